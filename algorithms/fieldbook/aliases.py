"""One station under two names, as when a loop closes on "1 (close)" or "BASE"."""

from __future__ import annotations

import re

import numpy as np
from scipy.spatial import cKDTree

from ..numerics.arrays import Array, components
from ..tables.vocabulary import mentions, plain
from .book import Book
from .tolerances import MAX_SPACING_SHARE, ROUNDING, gps_scatter, rounding_tolerance

#: Two readings of one station agree within this many mV, or this share of their size. Both are
#: several times what crews achieve, so that a repeat is not taken for another station.
_REPEAT_MV, _REPEAT_SHARE = 2.0, 0.1
#: If the position fails to change in more than one of this many steps, the GPS is too slow for
#: equal positions to prove anything (empirical).
_STEPS_PER_STALE_FIX = 10
#: The spellings of at most this many nearby pairs are compared, which bounds the time.
_MAX_COMPARED_NAMES = 20_000
#: A suffix of at least this many letters is a remark, as in "1 (close)" (empirical).
_MIN_REMARK_LENGTH = 3


def is_new_reading(value: Array, line: Array) -> Array:
    """Return whether each row has a reading that is no repeat of the row above, on its line."""
    above = np.nan_to_num(np.roll(value, 1))
    differs = np.abs(value - above) > np.maximum(_REPEAT_MV, _REPEAT_SHARE * np.abs(above))
    return np.r_[False, line[1:] == line[:-1]] & differs & (value != 0)


def is_extra_station(first: str, second: str) -> bool:
    """Return whether one name marks an extra station beside the other, as "12a" or "12 bis" do."""
    short, long = sorted((_name_parts(first), _name_parts(second)), key=len)
    suffix = " ".join(long[len(short) :])
    if not short or not suffix or long[: len(short)] != short:
        return False
    return len(suffix) == 1 or mentions(suffix, "extra station")


def find_aliases(names: Array, metres: Array, ends: Array, book: Book, spacing: float) -> Array:
    """Find the names that stand for one station.

    Two names are one station if they stand at the very same position. If one is a respelling of
    the other, or a word for the base, they may lie as far apart as a GPS scatters. They are not
    one station if the field book measures a potential between them.

    Parameters
    ----------
    names : ndarray of str, shape (n,)
        The distinct names.
    metres : ndarray, shape (n, 2)
        Their positions in ground metres.
    ends : ndarray of int, shape (entries, 2)
        The index of the rear name, or −1, and of the front name in each entry of the book.
    book : Book
        The field book.
    spacing : float
        The median distance between successive stations, in metres.

    Returns
    -------
    ndarray of int, shape (n,)
        For each name, the index of the first name of the same station.
    """
    count = len(names)
    radius = min(gps_scatter(spacing), MAX_SPACING_SHARE * spacing)
    tree = cKDTree(metres, balanced_tree=False)
    distance, nearest = tree.query(metres, 2, distance_upper_bound=radius)
    first = np.flatnonzero(np.isfinite(distance[:, 1]))
    # Of three at one position, the search may return two without the one that it was asked about.
    includes_itself = (nearest[first] == first[:, None]).any(axis=1)
    second = np.where(includes_itself, nearest[first].sum(axis=1) - first, nearest[first, 0])

    # A GPS that has not renewed its fix gives successive stations one position.
    walk = ends[:, 1]
    has_moved = np.diff(walk) != 0
    is_stale = has_moved & (np.diff(metres[walk], axis=0) == 0).all(axis=1)
    has_stale_fix = np.isin(np.arange(count), np.r_[walk[1:][is_stale], walk[:-1][is_stale]])
    is_same = (
        (distance[first, 1] <= rounding_tolerance(spacing))
        & ~has_stale_fix[first]
        & ~has_stale_fix[second]
        & (is_stale.sum() <= has_moved.sum() / _STEPS_PER_STALE_FIX)
    )
    for n in np.flatnonzero(~is_same)[:_MAX_COMPARED_NAMES].tolist():
        is_same[n] = _is_respelt(names[first[n]], names[second[n]])
    if is_same.any():
        pairs = np.c_[first, second][is_same]
        is_same[is_same] = ~_are_measured_apart(names, metres, pairs, ends, book)
    label = components(count, first[is_same], second[is_same])
    return np.unique(label, return_index=True)[1][label]


def _are_measured_apart(
    names: Array, metres: Array, pairs: Array, ends: Array, book: Book
) -> Array:
    """Return whether the field book has a reading from one station of each pair to the other."""

    def is_linked_by(start: Array, end: Array, entries: Array) -> Array:
        links = np.sort(np.c_[start, end][entries]).astype(np.int64) @ [len(names), 1]
        return np.isin(np.sort(pairs).astype(np.int64) @ [len(names), 1], links)

    rear, front = ends.T
    previous = np.roll(front, 1)
    is_nonzero = np.abs(book.value) > 0
    continues_line = np.r_[False, book.line[1:] == book.line[:-1]]
    has_new_reading = is_linked_by(previous, front, is_new_reading(book.value, book.line))
    is_linked = is_linked_by(previous, front, is_nonzero & continues_line)
    is_linked |= is_linked_by(rear, front, is_nonzero & (rear >= 0))

    is_apart = np.zeros(len(pairs), bool)
    for n in np.flatnonzero(is_linked).tolist():
        first, second = names[pairs[n]]
        positions_differ = np.ptp(metres[pairs[n]], axis=0).any()
        if not _is_respelt(first, second):
            # At the very same position, a reading from the base closes a loop.
            is_apart[n] = positions_differ
        elif _name_parts(first) != _name_parts(second):
            # "12 (again)" repeats a reading, and "1 (close)" returns to the base.
            is_apart[n] = has_new_reading[n] and positions_differ

    # A line that passes a base on its way has a station beside it, and does not close on it.
    mid_line_stations = front[continues_line & np.roll(continues_line, -1) & is_nonzero]
    is_passed = np.isin(pairs.max(axis=1), mid_line_stations)
    for n in np.flatnonzero(is_passed & is_linked).tolist():
        earlier, later = np.sort(pairs[n])
        if is_word_for_base(names[earlier]) and not mentions(names[later], "reference"):
            is_apart[n] |= np.hypot(*(metres[earlier] - metres[later])) > ROUNDING
    return is_apart


def is_word_for_base(name: str) -> bool:
    """Return whether a name is a word such as "base" or "ref", with no number."""
    return name.isalpha() and mentions(name, "reference")


def _is_respelt(first: str, second: str) -> bool:
    """Return whether two names differ only in spelling or a remark, or one stands for the base."""
    if is_extra_station(first, second):
        return False
    short, long = sorted((_name_parts(first), _name_parts(second)), key=len)
    suffix = long[len(short) :]
    adds_remark = (
        long[: len(short)] == short
        and len("".join(suffix)) >= _MIN_REMARK_LENGTH
        and not any(part.isdigit() for part in suffix)
    )
    if short and (short == long or adds_remark):
        return True
    return is_word_for_base(first) or is_word_for_base(second)


def _name_parts(name: str) -> list[str]:
    """Split a name into words, primes, a leading minus, and numbers without leading zeros."""
    parts = re.findall(r"\d+(?:[.,]\d+)?|[^\W\d_]+|^-|['′’]", plain(name))
    return [(part.lstrip("0") or "0") if part.isdigit() else part for part in parts]
