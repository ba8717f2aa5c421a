"""Recognising the electrode array of a field book from its columns, loops, signs and words.

Read with the right array, a field book closes its loops, and stations that are near each other
have similar potentials. That evidence outweighs any heading.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array, components, rms, robust_scale
from ..numerics.linalg import Factor, incidence
from ..tables.headings import tokens, unit_length
from ..tables.vocabulary import mentions
from .book import Book
from .layouts import Layout
from .pairing import Pairs, lines_of, pair_fixed_base, pair_gradient, repeats_with_zero
from .stations import Stations

# The thresholds are empirical unless their comments give a reason.

#: The array is judged from this many rows at the start of the field book.
_MAX_ROWS = 20_000

#: A file is a logger's if it has more than this many intervals, their median is at most this many
#: seconds, and the clock advances in more than this share of them.
_LOGGER_MIN_INTERVALS, _LOGGER_MAX_SECONDS, _LOGGER_ADVANCING_SHARE = 20, 5, 0.3

#: A loop misfit, in mV for each reading, with which any crew would be content.
_GOOD_MISFIT = 0.4
#: Fewer loops than this may close by chance.
_MANY_LOOPS = 3
#: The best array must have under this share of the misfit of the second best. The stricter share
#: holds if the loops are few and their misfit is not small.
_MISFIT_RATIO, _STRICT_MISFIT_RATIO = 0.2, 0.03
#: A misfit is small if it is under this share of the RMS reading, and under this many mV.
_SMALL_MISFIT_SHARE, _SMALL_MISFIT_MV = 0.1, 3.0
#: A book with no first reading is fixed base only if its misfit is within this share of the RMS
#: reading.
_FIXED_BASE_MISFIT_SHARE = 0.05
#: Steps close a loop within their noise if the misfit is under this many standard deviations of
#: the noise, and under this share of the RMS reading.
_NOISE_FACTOR, _NOISE_MISFIT_SHARE = 3.5, 0.5

#: The signs alternate if the autocorrelation of the readings is below the first of these, or below
#: the second if the headings are in unknown words. Noise at the stations alone gives −0.5.
_ALTERNATING, _ALTERNATING_IF_FOREIGN = -0.85, -0.7
#: That test needs more than this many pairs of successive readings.
_MIN_SIGN_PAIRS = 6
#: The signs also alternate if more than this share of successive readings differ in sign, and
#: their count exceeds a half by this many √n, which is 2.6 standard deviations of a fair coin.
_SIGN_CHANGE_SHARE, _SIGN_CHANGE_MARGIN = 0.7, 1.3
#: From this autocorrelation up, a book titled "leapfrog" has had its signs corrected already.
_SIGNS_CORRECTED = 0.3
#: Above this autocorrelation, readings are too smooth for their loops to show leapfrog.
_SMOOTH = 0.75
#: Steps with unknown headings are taken as gradient from this autocorrelation up. The second value
#: holds if the RMS reading is under `_WEAK_SIGNAL_MV`: a few mV of noise at the stations then give
#: leapfrog readings an autocorrelation of about 0.5.
_GRADIENT_LIKE, _GRADIENT_LIKE_IF_WEAK, _WEAK_SIGNAL_MV = 0.2, 0.65, 5
#: That test needs at least this many rows.
_MIN_ROWS_FOR_AUTOCORRELATION = 10
#: Readings are firmly steps if they change from row to row by over this share of their RMS.
_STEP_ROUGHNESS = 0.8

#: Stations are neighbours across the walk within this many station spacings, if more than this
#: many rows lie between them.
_NEIGHBOUR_SPACINGS, _NEIGHBOUR_ROW_GAP = 1.6, 4
#: The comparison of neighbours needs this many stations, and this many pairs of neighbours.
_MIN_STATIONS, _MIN_NEIGHBOUR_PAIRS = 8, 4
#: Neighbours disagree above the first `_cross_line_ratio`, and agree below the second.
_NEIGHBOURS_DISAGREE, _NEIGHBOURS_AGREE = 4, 2

#: The readings of a field book in each array that it could have.
Candidates = dict[Layout, Pairs]


class Detection(NamedTuple):
    """An electrode array, the evidence for it in words, and whether that evidence is firm."""

    layout: Layout
    evidence: str
    is_firm: bool


class _Adjustment(NamedTuple):
    """An unweighted least-squares adjustment, in mV."""

    potential: Array
    sum_of_squares: float
    loops: int


def is_towed(book: Book, dipole_length: float | None) -> bool:
    """Return whether readings have single positions, and a dipole length or a logger's pace."""
    if any(book.rear) or book.mark.any() or np.isfinite(book.rear_place[:, 0]).any():
        return False
    if dipole_length is not None:
        return True
    interval = np.diff(book.time[np.isfinite(book.time)])
    return bool(
        len(interval) > _LOGGER_MIN_INTERVALS
        and np.median(np.abs(interval)) <= _LOGGER_MAX_SECONDS
        and (interval > 0).mean() > _LOGGER_ADVANCING_SHARE
    )


def detect_layout(book: Book, stations: Stations) -> Detection:
    """Recognise the array by the columns, then the loops, then the signs, and last the words.

    Raises
    ------
    InputError
        If nothing in the field book tells.
    """
    book, stations = _first_rows(book, stations)
    layout = _from_columns(book, stations)
    if layout:
        return _shown_by_columns(layout)

    candidates = _candidates(book, stations)
    layout = _from_loops(book, stations, candidates)
    if layout:
        return Detection(layout, tr("the loops close only with this array"), True)
    # This comes after the loops: a gradient line too may start with a 0 where the last one ended.
    names_rear = (stations.rear >= 0).any()
    if not names_rear and repeats_with_zero(book, stations).any():
        return Detection(Layout.FIXED_BASE, tr("a station is repeated with a reading of 0"), True)

    value = candidates[Layout.GRADIENT].value
    if _signs_alternate(value, book.is_foreign):
        if names_rear:
            evidence = tr("each row names both stations, although the signs alternate")
            return Detection(Layout.GRADIENT, evidence, False)
        return Detection(Layout.LEAPFROG, tr("the signs of the readings alternate"), False)
    if names_rear:
        return _shown_by_columns(Layout.GRADIENT)
    if mentions(" ".join(book.sheet.titles), "leapfrog"):
        correlation = _autocorrelation(value)
        if correlation < _SIGNS_CORRECTED:
            return Detection(Layout.LEAPFROG, tr("stated in the title"), correlation < 0)
        evidence = tr("the title says leapfrog, but the signs do not alternate")
        return Detection(Layout.GRADIENT, evidence, False)
    return _from_words(book, stations, candidates)


def better_closing_layout(book: Book, stations: Stations, layout: Layout) -> Layout | None:
    """Return another array than `layout`, if the loops close with that array alone."""
    book, stations = _first_rows(book, stations)
    candidates = _candidates(book, stations)
    if layout not in candidates:
        return None
    closing = _from_loops(book, stations, candidates)
    return closing if closing != layout else None


def other_firm_layout(book: Book, stations: Stations, layout: Layout) -> Layout | None:
    """Return another array than `layout`, if the field book alone leaves no doubt of it."""
    with suppress(InputError):
        detection = detect_layout(book, stations)
        if detection.is_firm and detection.layout != layout:
            return detection.layout
    return None


def _shown_by_columns(layout: Layout) -> Detection:
    return Detection(layout, tr("shown by the columns"), True)


def _first_rows(book: Book, stations: Stations) -> tuple[Book, Stations]:
    first = np.arange(min(len(book.row), _MAX_ROWS))
    stations = replace(stations, front=stations.front[first], rear=stations.rear[first])
    return book.take(first), stations


def _from_columns(book: Book, stations: Stations) -> Layout | None:
    """Return the array that a column of polarities, bases or marks implies, if any does."""
    has_base_column = "reference" in book.sheet.taken
    if (book.polarity < 0).any() and not has_base_column:
        return Layout.LEAPFROG
    keeps_rear = (np.diff(stations.rear) == 0) & (stations.rear[1:] >= 0)
    only_front_moves = keeps_rear & (np.diff(stations.front) != 0)
    if has_base_column or book.mark.any() or 2 * only_front_moves.sum() > len(only_front_moves):
        return Layout.FIXED_BASE
    return Layout(book.shown_layout) if book.shown_layout else None


def _candidates(book: Book, stations: Stations) -> Candidates:
    """Pair the rows in each possible array, with NaN for the rejected readings."""
    candidates = {
        Layout.GRADIENT: pair_gradient(book, stations, leapfrog=False),
        Layout.LEAPFROG: pair_gradient(book, stations, leapfrog=True),
    }
    if not (stations.rear >= 0).any():
        candidates[Layout.FIXED_BASE] = pair_fixed_base(book, stations)
    return {
        layout: replace(pairs, value=np.where(book.rejected[pairs.entry], np.nan, pairs.value))
        for layout, pairs in candidates.items()
    }


def _from_loops(book: Book, stations: Stations, candidates: Candidates) -> Layout | None:
    """Return the array with which the loops close far better than with any other, if one does."""
    misfits, loop_counts = {}, {}
    for layout, pairs in candidates.items():
        adjustment = _adjust(pairs, len(stations.names))
        loops = adjustment.loops
        if layout == Layout.FIXED_BASE:
            loops += _count_returns_to_base(book, stations, pairs)
        misfits[layout] = np.sqrt(adjustment.sum_of_squares / loops) if loops > 0 else np.inf
        loop_counts[layout] = loops

    value = np.nan_to_num(book.value)
    if loop_counts.get(Layout.FIXED_BASE, 0) > 0 and _autocorrelation(value) > _SMOOTH:
        # Smooth readings with alternate signs sum to nearly nothing, whatever they are.
        del misfits[Layout.LEAPFROG]
    best, second = sorted(misfits, key=lambda layout: (misfits[layout], loop_counts[layout]))[:2]
    if loop_counts[best] <= 0:
        return None
    has_few_loops = loop_counts[best] < _MANY_LOOPS
    rms_reading = rms(value)

    if best == Layout.FIXED_BASE:
        lacks_first_reading = np.isnan(book.value[0])
        if lacks_first_reading and misfits[best] > _FIXED_BASE_MISFIT_SHARE * rms_reading:
            return None
        if has_few_loops and (lacks_first_reading or book.differences):
            # A last step of nearly 0 proves nothing, if the steps also close within their noise.
            # The second difference of white noise has six times its variance.
            noise = robust_scale(np.diff(value[np.isfinite(book.value)], 2)) / np.sqrt(6)
            allowed = min(_NOISE_FACTOR * noise, _NOISE_MISFIT_SHARE * rms_reading)
            if misfits[Layout.GRADIENT] < allowed:
                return None

    second_closes_too = has_few_loops and misfits[second] < _GOOD_MISFIT
    if second_closes_too and (best != Layout.GRADIENT or book.is_foreign):
        return None
    # One loop may close by chance, so it must close far better, or be as good as crews achieve.
    is_small = misfits[best] < min(_SMALL_MISFIT_SHARE * rms_reading, _SMALL_MISFIT_MV)
    ratio = _STRICT_MISFIT_RATIO if has_few_loops and not is_small else _MISFIT_RATIO
    return best if misfits[best] < ratio * misfits[second] - 1e-6 else None


def _count_returns_to_base(book: Book, stations: Stations, pairs: Pairs) -> int:
    """Count the returns to a base that read exactly 0. They give no pair, but close a loop."""
    is_return = (book.value == 0) & np.isin(stations.front, pairs.rear)
    is_return &= ~repeats_with_zero(book, stations) & (book.line == np.roll(book.line, 1))
    return int(is_return[1:].sum())


def _signs_alternate(value: Array, has_unknown_headings: bool) -> bool:
    products = np.nan_to_num(value[1:] * value[:-1])
    changes = (products < 0).sum()
    count = np.count_nonzero(products)
    if changes > max(_SIGN_CHANGE_SHARE * count, count / 2 + _SIGN_CHANGE_MARGIN * np.sqrt(count)):
        return True
    limit = _ALTERNATING_IF_FOREIGN if has_unknown_headings else _ALTERNATING
    return bool(count > _MIN_SIGN_PAIRS and 2 * changes > count and _autocorrelation(value) < limit)


def _autocorrelation(value: Array) -> float:
    """Return the correlation about zero of each reading with the next: near −1 in leapfrog."""
    value = np.nan_to_num(value)
    return float(value[1:] @ value[:-1] / max(value @ value, 1e-30))


def _from_words(book: Book, stations: Stations, candidates: Candidates) -> Detection:
    """Choose between gradient and fixed base, where no loop and no sign tells."""
    heading = book.sheet.headings[book.sheet.taken["value"]]
    if mentions(" ".join(tokens(heading)), "gradient") or unit_length(heading):
        return _shown_by_columns(Layout.GRADIENT)
    text = " ".join(book.sheet.titles) + " " + heading
    says_gradient = mentions(text, "gradient")
    if says_gradient != mentions(text, "fixed base"):
        layout = Layout.GRADIENT if says_gradient else Layout.FIXED_BASE
        return Detection(layout, tr("stated in the title"), True)

    value = np.nan_to_num(book.value)
    if all(np.isnan(book.value[entries[[0, -1]]]).any() for entries in lines_of(book)):
        least = _GRADIENT_LIKE_IF_WEAK if rms(value) < _WEAK_SIGNAL_MV else _GRADIENT_LIKE
        is_long = len(book.row) >= _MIN_ROWS_FOR_AUTOCORRELATION
        if book.is_foreign and is_long and _autocorrelation(value) < least:
            raise InputError(
                tr(
                    "Each reading is a step, but nothing tells whether the electrodes leapfrogged "
                    "and so reversed every other sign. Choose the electrode array with LAYOUT."
                )
            )
        evidence = tr("each line has one station without a reading")
        return Detection(Layout.GRADIENT, evidence, book.differences)

    as_gradient = _cross_line_ratio(candidates[Layout.GRADIENT], stations)
    as_fixed_base = _cross_line_ratio(candidates[Layout.FIXED_BASE], stations)
    if as_gradient > _NEIGHBOURS_DISAGREE and as_fixed_base < _NEIGHBOURS_AGREE:
        evidence = tr("neighbouring stations have similar potentials only with this array")
        return Detection(Layout.FIXED_BASE, evidence, False)
    if book.differences:
        # Potentials against a base change little from row to row, whereas steps may change much.
        # The heading "potential difference" proves nothing, since every reading is one.
        is_rough = rms(np.diff(value)) > _STEP_ROUGHNESS * rms(value)
        is_firm = is_rough and not mentions(heading, "potential")
        return Detection(Layout.GRADIENT, tr("the heading calls the readings differences"), is_firm)
    raise InputError(
        tr(
            "Nothing in the field book tells whether each reading is a step from the station "
            "before or a potential against a fixed base. Choose the electrode array with LAYOUT."
        )
    )


def _adjust(pairs: Pairs, station_count: int) -> _Adjustment:
    """Solve for the potentials, with the first station of each connected part at zero."""
    pairs = pairs.where(np.isfinite(pairs.value))
    part = components(station_count, pairs.rear, pairs.front)
    is_free: Array = np.ones(station_count, bool)
    is_free[np.unique(part, return_index=True)[1]] = False
    matrix = incidence(pairs.rear, pairs.front, station_count)[:, is_free]
    potential = np.zeros(station_count)
    potential[is_free] = Factor(matrix.T @ matrix).solve(matrix.T @ pairs.value)
    residual = pairs.value - matrix @ potential[is_free]
    return _Adjustment(potential, float(residual @ residual), len(pairs.value) - int(is_free.sum()))


def _cross_line_ratio(pairs: Pairs, stations: Stations) -> float:
    """Return the mean difference in potential across the walk over that along it, or NaN.

    Both are taken between stations that stand about one spacing apart.
    """
    count = len(stations.names)
    walk = stations.front[np.isin(stations.front, pairs.front)]
    if len(walk) < _MIN_STATIONS:
        return np.nan
    potential = _adjust(pairs, count).potential
    part = components(count, pairs.rear, pairs.front)
    position = stations.metres[walk]
    spacing = np.median(np.hypot(*np.diff(position, axis=0).T))
    near = cKDTree(position).query_pairs(_NEIGHBOUR_SPACINGS * spacing, output_type="ndarray")
    first, second = walk[near[np.abs(near[:, 0] - near[:, 1]) > _NEIGHBOUR_ROW_GAP]].T
    across = np.abs(potential[first] - potential[second])[part[first] == part[second]]
    along = np.abs(np.diff(potential[walk]))
    if len(across) < _MIN_NEIGHBOUR_PAIRS or not along.any():
        return np.nan
    return float(across.mean() / along.mean())
