"""Repeat surveys of one line, which must not be merged into one profile."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..i18n import format_list
from ..numerics.arrays import Array, components, factorize, group_rows, rms, typical_spacing

# All these thresholds are empirical.

#: Fewer stations than this that are read again are a tie between two days' work.
_MIN_REPEATED = 4
#: Two readings are at one station within the first of these fractions of the station spacing.
#: Within the second they are on one stretch of the line, as infill at the midpoints is.
_SAME_STATION = 0.3
_SAME_STRETCH = 0.6
#: A repeat of less than this fraction of the stations is a check, and not another survey.
_MIN_REPEATED_FRACTION = 0.3
#: With no date to tell them apart, two passes are two surveys if they differ by more than this
#: fraction of the range of the values and this many mV. Ordinary drift is smaller.
_MIN_CHANGE_FRACTION = 0.05
_MIN_CHANGE_MV = 2.0
#: More labels than this name single readings or short stretches, and not surveys.
_MAX_LABELS = 60
#: Where every station was read twice, only the longer half of the steps are station spacings, so
#: the spacing is taken at this percentile.
_SPACING_PERCENTILE = 85


@dataclass(frozen=True)
class Surveys:
    """The surveys among the readings of one line."""

    #: The numbers of each survey's readings. There is one survey if the line was not repeated.
    rows: list[Array]
    #: The dates or books of each survey, or else its number; "" if there is only one.
    names: list[str]
    #: Whether a stretch that was covered twice remains within a single survey.
    overlaps: bool = False


def find_surveys(
    places: Array,
    along: Array,
    value: Array,
    labels: Sequence[Sequence[str]] = (),
    time: Array | None = None,
) -> Surveys:
    """Tell apart the surveys of a line that was measured more than once.

    A line that was continued on another day, or whose stations were each read several times, is
    one survey.

    Parameters
    ----------
    places : ndarray of shape (readings, 2)
        x and y in metres, in the order of the layer.
    along : ndarray of shape (readings,)
        The distance of each reading along the line, in metres.
    value : ndarray of shape (readings,)
        The potentials in mV.
    labels : sequence of sequence of str
        Columns that may name the surveys, such as dates or field books.
    time : ndarray of shape (readings,), optional
        The time of each reading, in any unit, if it is known.

    Returns
    -------
    Surveys
        The `rows` and the `names` of the surveys, and whether one still `overlaps` itself.

    Examples
    --------
    >>> x = np.tile(np.arange(6.0), 2)
    >>> find_surveys(np.c_[x, 0 * x], x, x, [["May"] * 6 + ["June"] * 6]).names
    ['May', 'June']
    """
    everything = np.arange(len(value))
    known = np.flatnonzero(np.isfinite(np.c_[places, along, value]).all(axis=1))
    if len(known) < 2 * _MIN_REPEATED:
        return Surveys([everything], [""])
    if time is not None and np.isfinite(time[known]).all():
        known = known[np.argsort(time[known], kind="stable")]
    candidates = [factorize(column) for column in labels]
    for passes in (_passes(along[known]), _visits(places[known], along[known])):
        label = np.zeros(len(value), int)
        label[known] = passes
        candidates.append((label, []))
    overlaps = False
    for number, (label, texts) in enumerate(candidates):
        parts = [known[rows] for rows in group_rows(label[known])]
        if not 1 < len(parts) <= _MAX_LABELS:
            continue
        surveys = _gather(places, parts, _SAME_STATION)
        sizes = sorted(map(len, surveys))
        is_repeated = len(surveys) > 1 and sizes[-2] >= _MIN_REPEATED_FRACTION * sizes[-1]
        if is_repeated and (
            texts or any(_differ(places, value, surveys[0], later) for later in surveys[1:])
        ):
            # Readings with no value stay with their label, so that they are reported later.
            surveys[0] = np.r_[surveys[0], np.flatnonzero(~np.isin(label, label[known]))]
            return _named_surveys(surveys, label, texts)
        # The last candidate only counts the readings at each station, and several are usual.
        if number < len(candidates) - 1:
            overlaps = overlaps or len(_gather(places, parts, _SAME_STRETCH)) > 1
    return Surveys([everything], [""], overlaps)


def _named_surveys(surveys: list[Array], label: Array, texts: Sequence[str]) -> Surveys:
    """Give each survey all the readings of its labels, and name it by their texts or its number."""
    rows = []
    names = []
    for number, survey in enumerate(surveys, 1):
        members = np.unique(label[survey])
        rows.append(np.flatnonzero(np.isin(label, members)))
        if texts:
            names.append(format_list([texts[member] or "–" for member in members], 2))
        else:
            names.append(str(number))
    return Surveys(rows, names)


def _passes(along: Array) -> Array:
    """Number the runs in which the distance only rises or only falls."""
    is_turn = np.zeros(len(along), bool)
    direction = 0.0
    for row, sign in enumerate(np.sign(np.diff(along)).tolist(), 1):
        if sign * direction < 0:
            is_turn[row] = True
            direction = 0.0
        elif sign:
            direction = sign
    return np.cumsum(is_turn)


def _visits(places: Array, along: Array) -> Array:
    """Count the earlier readings at each reading's station. Sorting by distance keeps these."""
    order = np.argsort(along, kind="stable")
    steps = np.linalg.norm(np.diff(places[order], axis=0), axis=1)
    same = steps <= _SAME_STATION * np.percentile(steps, _SPACING_PERCENTILE)
    visit = np.zeros(len(places), int)
    if same.any():
        for rows in group_rows(components(len(places), order[:-1][same], order[1:][same])):
            visit[rows] = np.arange(len(rows))
    return visit


def _gather(places: Array, parts: list[Array], tolerance: float) -> list[Array]:
    """Add each part to the first survey that it does not repeat, or else begin a survey with it."""
    surveys: list[Array] = []
    for part in parts:
        for number, survey in enumerate(surveys):
            if not _repeats(places[survey], places[part], tolerance):
                surveys[number] = np.r_[survey, part]
                break
        else:
            surveys.append(part)
    return surveys


def _repeats(first: Array, second: Array, tolerance: float) -> bool:
    """Whether most of the smaller set of stations lies within `tolerance` spacings of the other."""
    smaller, larger = sorted((np.unique(first, axis=0), np.unique(second, axis=0)), key=len)
    if len(smaller) < _MIN_REPEATED:
        return False
    near = cKDTree(larger).query(smaller)[0] <= tolerance * typical_spacing(larger)
    return bool(near.sum() >= max(_MIN_REPEATED, len(smaller) / 2))


def _differ(places: Array, value: Array, first: Array, second: Array) -> bool:
    """Whether two passes differ by a large amount that is not random from station to station."""
    gap, nearest = cKDTree(places[first]).query(places[second])
    is_same_station = gap <= _SAME_STATION * typical_spacing(places[first])
    change = (value[second] - value[first[nearest]])[is_same_station]
    if len(change) < _MIN_REPEATED:
        return False
    if np.abs(change).max() < max(_MIN_CHANGE_MV, _MIN_CHANGE_FRACTION * np.ptp(value[first])):
        return False
    # Von Neumann's ratio: for white noise the two sides agree to about 0.5 / √n.
    return rms(change) > (1 + 2 / np.sqrt(len(change))) * rms(np.diff(change)) / np.sqrt(2)
