"""Which stations of different field books stand at one position.

A crew starts and ends its lines on known stations, so a line's end may lie as far from one as a
GPS scatters. Two lines that merely pass each other must come closer. Stations are numbered book
after book, and distances are in ground metres.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.spatial import cKDTree

from ...numerics.arrays import Array, factorize, group_rows
from ...tables.columns.letter_case import name_key
from ..aliases import is_extra_station
from ..layouts import Layout
from ..survey import Survey
from ..tolerances import (
    ROUNDING,
    gps_scatter,
    line_end_tolerance,
    mid_line_tolerance,
    rounding_tolerance,
)

#: Each station is compared with this many of its nearest, itself included (empirical).
_NEIGHBOURS = 8
#: This many pairs of successive stations may show that two lines run side by side (empirical).
_MIN_PARALLEL_PAIRS = 4
#: The shift between two lines is real if it is this many times its scatter (empirical).
_SHIFT_TO_SCATTER = 4
#: It is also real if it is over this many standard errors, and over this many metres. A GPS is off
#: by a metre or two, and steadily so for hours.
_SHIFT_STANDARD_ERRORS, _GPS_BIAS = 3, 2.5
#: Lines whose shift scatters by no more than this many metres were laid out on a grid (empirical).
_GRID_SCATTER = ROUNDING / 5

#: The indices of two field books, and the distance between their lines.
SideBySide = tuple[int, int, float]


@dataclass(frozen=True)
class Matches:
    """The stations that several field books share.

    Attributes
    ----------
    first : ndarray of int
        For each station, the first that is the same.
    side_by_side : list of (int, int, float)
        Books whose lines seem to run side by side. Lines that were laid out exactly so leave no
        doubt, and are not listed.
    """

    first: Array
    side_by_side: list[SideBySide]


@dataclass(frozen=True)
class _AllStations:
    """For each station of all the books: its book, position and name, and a number for the name."""

    book: Array
    metres: Array
    name: Array
    name_number: Array


def match_across_books(surveys: Sequence[Survey], tolerance: float | None = None) -> Matches:
    """Match stations by position. No two stations of one field book are joined.

    If a `tolerance` in metres is given, it alone decides.
    """
    names = np.concatenate([survey.stations.names for survey in surveys])
    stations = _AllStations(
        book=np.repeat(np.arange(len(surveys)), [len(s.stations.names) for s in surveys]),
        metres=np.concatenate([survey.stations.metres for survey in surveys]),
        name=names,
        name_number=factorize(map(name_key, names.tolist()))[0],
    )
    spacings = np.array([_spacing(survey) for survey in surveys])
    radius = gps_scatter(spacings.max()) if tolerance is None else tolerance
    pairs = _candidate_pairs(stations, radius)
    gap = np.hypot(*(stations.metres[pairs[:, 1]] - stations.metres[pairs[:, 0]]).T)

    side_by_side: list[SideBySide] = []
    limit = np.full(len(pairs), float(radius))
    if tolerance is None and len(pairs):
        spacing = spacings[stations.book[pairs]].min(axis=1)
        limit, side_by_side = _default_tolerances(surveys, stations, pairs, gap, spacing)
    close = np.flatnonzero(gap <= limit + 1e-9)
    nearest_first = close[np.argsort(gap[close], kind="stable")]
    return Matches(_merge(pairs[nearest_first], stations.book), side_by_side)


def _candidate_pairs(stations: _AllStations, radius: float) -> Array:
    """Return the sorted pairs of stations of different books that lie within `radius`."""
    # A third axis keeps other names out of the search, however densely the stations stand.
    by_name = np.c_[stations.metres, 2 * (radius + 1) * stations.name_number]
    pairs = np.r_[_near_pairs(stations.metres, radius), _near_pairs(by_name, radius)]
    in_different_books = stations.book[pairs[:, 0]] != stations.book[pairs[:, 1]]
    return np.unique(np.sort(pairs[in_different_books]), axis=0)


def _near_pairs(points: Array, radius: float) -> Array:
    tree = cKDTree(points, balanced_tree=False)
    distance, other = tree.query(points, _NEIGHBOURS, distance_upper_bound=radius + 1e-6)
    return np.c_[np.nonzero(np.isfinite(distance))[0], other[np.isfinite(distance)]]


def _default_tolerances(
    surveys: Sequence[Survey], stations: _AllStations, pairs: Array, gap: Array, spacing: Array
) -> tuple[Array, list[SideBySide]]:
    """Return the distance within which each pair is one station, and the lines side by side.

    `gap` is the distance within each pair, and `spacing` the lesser station spacing of its books.
    """
    first, second = pairs.T
    books = stations.book[pairs]
    at_line_end = np.concatenate([_is_line_end(survey) for survey in surveys])[pairs].any(axis=1)
    same_name = stations.name_number[first] == stations.name_number[second]
    wide_tolerance = line_end_tolerance(spacing)
    tolerance = np.where(at_line_end | same_name, wide_tolerance, mid_line_tolerance(spacing))

    same_rare_name = same_name & _share_few_names(stations, books)
    tolerance[same_rare_name] = [gps_scatter(length) for length in spacing[same_rare_name].tolist()]
    is_towed = np.array([survey.layout == Layout.TOWED_DIPOLE for survey in surveys])
    tolerance[is_towed[books].any(axis=1) & ~at_line_end] = 0

    line_names = [name for survey in surveys for name in _line_of_stations(survey)]
    line = factorize(map(name_key, line_names))[0]
    has_line = np.array([bool(name) for name in line_names])
    is_revisit = same_name & (line[first] == line[second]) & has_line[first]
    may_be_parallel = (gap <= wide_tolerance) & ~is_revisit & ~same_rare_name
    side_by_side = []
    for rows in group_rows(books[:, 0] * len(surveys) + books[:, 1]):
        near = rows[may_be_parallel[rows]]
        shift, scatter = _steady_shift(pairs[near], stations.metres)
        if shift:
            tolerance[near] = np.minimum(tolerance[near], shift / 2)
        if shift and scatter > _GRID_SCATTER:
            earlier, later = books[rows[0]].tolist()
            side_by_side.append((earlier, later, shift))

    for n in np.flatnonzero((gap <= tolerance) & ~same_name).tolist():
        if is_extra_station(*stations.name[pairs[n]]):
            tolerance[n] = 0
    return np.maximum(tolerance, rounding_tolerance(spacing)), side_by_side


def _spacing(survey: Survey) -> float:
    """Return the median distance from one station to the next."""
    pairs, metres = survey.pairs, survey.stations.metres
    previous = pairs.rear
    if survey.layout == Layout.FIXED_BASE:
        same_base = np.r_[False, np.diff(pairs.rear) == 0]
        previous = np.where(same_base, np.roll(pairs.front, 1), pairs.rear)
    length = np.hypot(*(metres[pairs.front] - metres[previous]).T)
    return float(np.median(length[length > 0])) if length.any() else 1.0


def _is_line_end(survey: Survey) -> Array:
    """Return whether a walk starts or stops at each station."""
    pairs = survey.pairs
    count = len(survey.stations.names)
    is_rear = np.bincount(pairs.rear, minlength=count) > 0
    is_front = np.bincount(pairs.front, minlength=count) > 0
    is_end = is_rear & ~is_front if survey.layout == Layout.FIXED_BASE else is_rear ^ is_front
    for rows in group_rows(factorize(survey.book.line[pairs.entry].tolist())[0]):
        is_end[[pairs.rear[rows[0]], pairs.front[rows[-1]]]] = True
    return is_end


def _line_of_stations(survey: Survey) -> list[str]:
    line = np.full(len(survey.stations.names), "", object)
    line[survey.stations.front] = survey.book.line
    return line.tolist()


def _share_few_names(stations: _AllStations, books: Array) -> Array:
    """For pairs of books, return whether they share under half the names of the shorter.

    A name that both have is then no mere result of numbering from 1.
    """
    ones = np.ones(len(stations.book))
    has_name = sparse.csr_matrix((ones, (stations.book, stations.name_number)))
    shared = (has_name @ has_name.T).toarray()
    return shared[books[:, 0], books[:, 1]] < shared.diagonal()[books].min(axis=1) / 2


def _steady_shift(pairs: Array, metres: Array) -> tuple[float, float]:
    """Return the shift of a run of one book's stations from a run of the other's, and its scatter.

    The shift is 0 if the scatter explains it.
    """
    if not len(pairs):
        return 0.0, 0.0
    are_successive = (np.abs(np.diff(pairs, axis=0)) == 1).all(axis=1)
    in_run = pairs[np.r_[are_successive, False] | np.r_[False, are_successive]]
    if len(in_run) < _MIN_PARALLEL_PAIRS:
        return 0.0, 0.0
    offsets = metres[in_run[:, 1]] - metres[in_run[:, 0]]
    median_offset = np.median(offsets, axis=0)
    shift = float(np.hypot(*median_offset))
    scatter = float(np.median(np.hypot(*(offsets - median_offset).T)))
    exceeds_scatter = shift > max(ROUNDING, _SHIFT_TO_SCATTER * scatter)
    exceeds_bias = shift > max(_GPS_BIAS, _SHIFT_STANDARD_ERRORS * scatter / len(offsets) ** 0.5)
    return (shift if exceeds_scatter or exceeds_bias else 0.0), scatter


def _merge(pairs: Array, book: Array) -> Array:
    """Join each pair in turn, unless that would join two stations of one field book."""
    first = np.arange(len(book))
    # For the first station of each joined group: the group's station in each of its books.
    groups: dict[int, dict[int, int]] = {}
    for pair in pairs.tolist():
        low, high = sorted(first[pair].tolist())
        earlier, later = (groups.get(root) or {int(book[root]): root} for root in (low, high))
        if earlier.keys().isdisjoint(later):
            first[list(later.values())] = low
            groups[low] = {**earlier, **later}
            groups.pop(high, None)
    return first
