"""One station under two names, as when a ring closes on "1 (close)" or "BASE"."""

from __future__ import annotations

import re

import numpy as np
from scipy.spatial import cKDTree

from ..numerics.arrays import Array, components
from ..tables.vocabulary import mentions, plain
from .book import Book

#: Two readings of one station agree within this many mV, or this share of their size. Both are
#: several times what crews achieve, so that a repeat is not taken for another station.
_REPEAT_MV, _REPEAT_SHARE = 2.0, 0.1
#: Metres within which two positions are the same but for rounding.
_SAME_PLACE = 0.25


def reads_afresh(value: Array, line: Array) -> Array:
    """Whether each row has a reading that is no repeat of the row above, on the same line."""
    above = np.nan_to_num(np.roll(value, 1))
    differs = np.abs(value - above) > np.maximum(_REPEAT_MV, _REPEAT_SHARE * np.abs(above))
    return np.r_[False, line[1:] == line[:-1]] & differs & (value != 0)


def is_extra_station(first: str, second: str) -> bool:
    """Whether one name marks an extra station beside the other, as "12a", "12'" or "12 bis" do."""
    short, long = sorted((_spelling(first), _spelling(second)), key=len)
    added = " ".join(long[len(short) :])
    if not short or not added or long[: len(short)] != short:
        return False
    return len(added) == 1 or mentions(added, "extra station")


def same_stations(
    names: Array, place: Array, ends: Array, book: Book, step: float, scatter: float
) -> Array:
    """For each station, the number of the first that is the same.

    Two names are one station if they stand at the very same place. If one is a respelling of the
    other, or a word for the base, they may lie as far apart as a GPS may `scatter`. They are not
    one if the book measures a potential between them. `ends` holds the rear station, or −1, and
    the front station of each entry of the `book`.
    """
    walk = ends[:, 1]
    reach, count = min(scatter, 0.4 * step), len(names)
    distance, near = cKDTree(place, balanced_tree=False).query(place, 2, distance_upper_bound=reach)
    own = np.flatnonzero(np.isfinite(distance[:, 1]))
    other, apart = near[own].sum(axis=1) - own, distance[own, 1]
    # Of three at one place, the search may return two without the one that it was asked about.
    other = np.where((near[own] == own[:, None]).any(axis=1), other, near[own, 0])
    # A GPS that has not renewed its fix gives successive stations one place.
    moved = np.diff(walk) != 0
    stale = moved & (np.diff(place[walk], axis=0) == 0).all(axis=1)
    frozen = np.isin(np.arange(count), np.r_[walk[1:][stale], walk[:-1][stale]])
    same = (
        (apart <= min(_SAME_PLACE, step / 20))
        & ~frozen[own]
        & ~frozen[other]
        & (stale.sum() <= moved.sum() / 10)
    )
    for n in np.flatnonzero(~same)[:20_000].tolist():
        same[n] = _is_respelt(names[own[n]], names[other[n]])
    if same.any():
        same[same] = ~_are_measured_apart(names, place, np.c_[own, other][same], ends, book)
    label = components(count, own[same], other[same])
    return np.unique(label, return_index=True)[1][label]


def _are_measured_apart(names: Array, place: Array, pairs: Array, ends: Array, book: Book) -> Array:
    """Whether the book has a reading from one station of each pair to the other."""

    def among(first: Array, second: Array, rows: Array) -> Array:
        links = np.sort(np.c_[first, second][rows]).astype(np.int64) @ [len(names), 1]
        return np.isin(np.sort(pairs).astype(np.int64) @ [len(names), 1], links)

    rear, front = ends.T
    above, reads = np.roll(front, 1), np.abs(book.value) > 0
    follows = np.r_[False, book.line[1:] == book.line[:-1]]
    afresh = among(above, front, reads_afresh(book.value, book.line))
    linked = among(above, front, reads & follows) | among(rear, front, reads & (rear >= 0))
    apart = np.zeros(len(pairs), bool)
    for n in np.flatnonzero(linked).tolist():
        first, second = names[pairs[n]]
        if not _is_respelt(first, second):
            # At the very same place, a reading from the base closes a loop.
            apart[n] = np.ptp(place[pairs[n]], axis=0).any()
        elif _spelling(first) != _spelling(second):
            # "12 (again)" repeats a reading, and "1 (close)" returns to the base.
            apart[n] = afresh[n] and np.ptp(place[pairs[n]], axis=0).any()
    # A line that passes a base on its way has a station beside it, and does not close on it.
    passed = np.isin(pairs.max(axis=1), front[follows & np.roll(follows, -1) & reads])
    for n in np.flatnonzero(passed & linked).tolist():
        earlier, later = np.sort(pairs[n])
        if _is_base(names[earlier]) and not mentions(names[later], "reference"):
            apart[n] |= np.hypot(*(place[earlier] - place[later])) > _SAME_PLACE
    return apart


def _is_base(name: str) -> bool:
    return name.isalpha() and mentions(name, "reference")


def _is_respelt(first: str, second: str) -> bool:
    if is_extra_station(first, second):
        return False
    short, long = sorted((_spelling(first), _spelling(second)), key=len)
    remarked = long[: len(short)] == short and len("".join(long[len(short) :])) > 2
    remarked = remarked and not any(part.isdigit() for part in long[len(short) :])
    return bool(short and (short == long or remarked)) or _is_base(first) or _is_base(second)


def _spelling(name: str) -> list[str]:
    parts = re.findall(r"\d+(?:[.,]\d+)?|[^\W\d_]+|^-|['′’]", plain(name))
    return [part.lstrip("0") or "0" if part.isdigit() else part for part in parts]
