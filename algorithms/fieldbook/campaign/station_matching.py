"""Which stations of different books stand at one place.

A crew starts and ends its lines on known stations, so a line's end may lie as far from one as a
GPS wanders. Two lines that merely pass each other must come closer.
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
from ..station_names import scatter
from ..survey import Survey

#: Metres within which two positions are one figure, but for rounding.
_COPIED = 0.25


@dataclass(frozen=True)
class Meetings:
    """Stations are numbered book after book."""

    #: For each station, the first that is the same.
    first: Array
    #: Two books, and the metres between them, where lines of theirs seem to run side by side.
    #: Lines that were laid out exactly so leave no doubt, and are not listed.
    beside: list[tuple[int, int, float]]


def find_meetings(surveys: Sequence[Survey], tolerance: float | None = None) -> Meetings:
    """With a `tolerance` in metres, that alone decides. No two stations of one book are joined."""
    sizes = [len(survey.stations.names) for survey in surveys]
    book = np.repeat(np.arange(len(surveys)), sizes)
    place = np.concatenate([survey.stations.metres for survey in surveys])
    names = np.concatenate([survey.stations.names for survey in surveys])
    name = factorize(map(name_key, names.tolist()))[0]
    steps = np.array([_step(survey) for survey in surveys])
    most = scatter(steps.max()) if tolerance is None else tolerance
    # The third axis keeps other names out of reach, however densely the stations stand.
    pairs = np.r_[_near(place, most), _near(np.c_[place, 2 * (most + 1) * name], most)]
    pairs = np.unique(np.sort(pairs[book[pairs[:, 0]] != book[pairs[:, 1]]]), axis=0)
    gap = np.hypot(*(place[pairs[:, 1]] - place[pairs[:, 0]]).T)
    beside: list[tuple[int, int, float]] = []
    reach = np.full(len(pairs), float(most))
    if tolerance is None and len(pairs):
        step = steps[book[pairs]].min(axis=1)
        wide = np.minimum(0.4 * step, np.maximum(step / 10, 6))
        at_end = np.concatenate([_ends(survey) for survey in surveys])[pairs].any(axis=1)
        alike = name[pairs[:, 0]] == name[pairs[:, 1]]
        reach = np.where(at_end | alike, wide, np.minimum(step / 4, np.clip(step / 7, 2, 6)))
        rare = alike & _share_few_names(book, name, book[pairs])
        reach[rare] = [scatter(length) for length in step[rare].tolist()]
        towed = np.array([survey.layout == Layout.TOWED_DIPOLE for survey in surveys])
        reach = np.where(towed[book[pairs]].any(axis=1) & ~at_end, 0, reach)
        line = factorize(name_key(text) for survey in surveys for text in _lines(survey))[0]
        unnamed = np.array([not text for survey in surveys for text in _lines(survey)])
        again = alike & (line[pairs[:, 0]] == line[pairs[:, 1]]) & ~unnamed[pairs[:, 0]]
        for rows in group_rows(book[pairs[:, 0]] * len(surveys) + book[pairs[:, 1]]):
            near = rows[(gap[rows] <= wide[rows]) & ~again[rows] & ~rare[rows]]
            apart, spread = _steady_offset(pairs[near], place)
            if apart:
                reach[near] = np.minimum(reach[near], apart / 2)
            if apart and spread > _COPIED / 5:
                beside.append((*book[pairs[rows[0]]].tolist(), apart))
        for n in np.flatnonzero((gap <= reach) & ~alike).tolist():
            if is_extra_station(*names[pairs[n]]):
                reach[n] = 0
        reach = np.maximum(reach, np.minimum(_COPIED, step / 20))
    close = np.flatnonzero(gap <= reach + 1e-9)
    return Meetings(_merged(pairs[close[np.argsort(gap[close], kind="stable")]], book), beside)


def _step(survey: Survey) -> float:
    """The usual distance from one station to the next."""
    pairs, place = survey.pairs, survey.stations.metres
    origin = pairs.rear
    if survey.layout == Layout.FIXED_BASE:
        same_base = np.r_[False, np.diff(pairs.rear) == 0]
        origin = np.where(same_base, np.roll(pairs.front, 1), pairs.rear)
    length = np.hypot(*(place[pairs.front] - place[origin]).T)
    return float(np.median(length[length > 0])) if length.any() else 1.0


def _near(points: Array, reach: float) -> Array:
    tree = cKDTree(points, balanced_tree=False)
    distance, other = tree.query(points, 8, distance_upper_bound=reach + 1e-6)
    return np.c_[np.nonzero(np.isfinite(distance))[0], other[np.isfinite(distance)]]


def _ends(survey: Survey) -> Array:
    """Whether a walk starts or stops at each station."""
    pairs, count = survey.pairs, len(survey.stations.names)
    left, reached = (np.bincount(end, minlength=count) > 0 for end in (pairs.rear, pairs.front))
    ends = left & ~reached if survey.layout == Layout.FIXED_BASE else left ^ reached
    for rows in group_rows(factorize(survey.book.line[pairs.entry].tolist())[0]):
        ends[[pairs.rear[rows[0]], pairs.front[rows[-1]]]] = True
    return ends


def _lines(survey: Survey) -> list[str]:
    line = np.full(len(survey.stations.names), "", object)
    line[survey.stations.front] = survey.book.line
    return line.tolist()


def _share_few_names(book: Array, name: Array, books: Array) -> Array:
    """Whether a name that both of two `books` have is no mere result of numbering from 1."""
    has = sparse.csr_matrix((np.ones(len(book)), (book, name)))
    shared = (has @ has.T).toarray()
    return shared[books[:, 0], books[:, 1]] < shared.diagonal()[books].min(axis=1) / 2


def _steady_offset(pairs: Array, place: Array) -> tuple[float, float]:
    """The shift of a run of one book's stations from a run of the other's, and its scatter.

    The shift is 0 if scatter explains it.
    """
    runs = (np.abs(np.diff(pairs, axis=0)) == 1).all(axis=1)
    offset = place[pairs[:, 1]] - place[pairs[:, 0]]
    offset = offset[np.r_[runs, False] | np.r_[False, runs]] if len(pairs) else offset
    if len(offset) < 4:
        return 0.0, 0.0
    shift = np.median(offset, axis=0)
    size, spread = np.hypot(*shift), np.median(np.hypot(*(offset - shift).T))
    # A GPS is off by a metre or two, and steadily so for hours.
    is_steady = size > max(_COPIED, 4 * spread) or size > max(2.5, 3 * spread / len(offset) ** 0.5)
    return float(size) if is_steady else 0.0, float(spread)


def _merged(pairs: Array, book: Array) -> Array:
    """Join each pair in turn, unless that would join two stations of one book."""
    first, members = np.arange(len(book)), dict[int, dict[int, int]]()
    for pair in pairs.tolist():
        low, high = sorted(first[pair].tolist())
        ours, theirs = (members.get(root) or {int(book[root]): root} for root in (low, high))
        if ours.keys().isdisjoint(theirs):
            first[list(theirs.values())] = low
            members[low] = {**ours, **theirs}
            members.pop(high, None)
    return first
