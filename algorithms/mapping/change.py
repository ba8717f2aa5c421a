"""The change between two surveys of the same ground.

Each survey has its own zero, in each of its connected parts. So a change is only ever known against
the ground that is taken to have stayed as it was.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import special
from scipy.spatial import cKDTree

from ..errors import InputError
from ..i18n import format_list, tr
from ..numerics.arrays import (
    MAD_TO_SIGMA,
    Array,
    ArrayLike,
    factorize,
    group_mean,
    group_rows,
    robust_scale,
)
from ..progress import Progress, silent
from .matching import Matches, match_stations

#: The fewest stations that can outvote one that has changed.
_FEWEST = 3


@dataclass(frozen=True)
class Visit:
    """The stations of one survey: eastings and northings in metres, and potentials in mV."""

    points: Array
    value: Array
    #: Standard errors, NaN where unknown. Those of a `tied` survey are against its part's mean.
    sigma: Array | None = None
    #: Labels that tell the connected parts.
    part: ArrayLike | None = None
    #: Whether the potentials were summed along lines, so that neighbours share their errors.
    tied: bool = False


@dataclass(frozen=True)
class Zero:
    """The stations that lie in one part of each survey."""

    parts: tuple[str, str]
    #: How much higher the later survey reads there, in mV; NaN if the stations are too few.
    shift: float
    stations: int
    #: The number of stable stations that the shift is taken from; 0 if it is taken from all.
    stable: int


@dataclass(frozen=True)
class Comparison:
    matches: Matches
    #: For each match: the change in mV and its standard error, NaN where they cannot be known.
    change: Array
    sigma: Array
    changed: Array
    zeros: tuple[Zero, ...]
    #: The scatter of the differences, in mV, that the stated errors do not explain.
    unstated: float
    warnings: tuple[str, ...]


def compare_surveys(
    now: Visit,
    before: Visit,
    tolerance: float | None = None,
    stable: Array | None = None,
    progress: Progress = silent,
) -> Comparison:
    """Match stations by position, and give the change in mV that is left without the zeros.

        change = now − before − shift

    The shift is the difference that most stations of a part share, or those marked `stable`. The
    error joins the stated errors, that of the shift, and the scatter that they leave unexplained,
    which may grow with the slope and the gap between the two positions. A station has `changed`
    if its change lies outside the 95% limits.

    >>> points, old = np.c_[np.arange(0.0, 160, 20), np.zeros(8)], np.arange(8.0)
    >>> new = old - 85 + 60 * (np.arange(8) == 5)
    >>> found = compare_surveys(Visit(points + 1, new, np.ones(8)), Visit(points, old, np.ones(8)))
    >>> np.flatnonzero(found.changed).tolist(), float(found.change[5]), found.zeros[0].shift
    ([5], 60.0, -85.0)
    """
    matches = match_stations(now.points, before.points, tolerance)
    progress(0.4)
    sides = (now, matches.now), (before, matches.before)
    difference = now.value[matches.now] - before.value[matches.before]
    labels = [_parts(visit)[rows].tolist() for visit, rows in sides]
    group, parts = factorize(zip(*labels))
    marked = np.zeros(len(group), bool) if stable is None else stable[matches.now]
    if stable is not None and not marked.any():
        raise InputError(
            tr("No matched station lies in the stable area. Draw it over stations of both surveys.")
        )
    held = np.bincount(group, marked).astype(int)
    anchor = marked | (held == 0)[group]
    known = (held > 0) | (np.bincount(group) >= _FEWEST)
    if not known.any():
        raise InputError(
            tr(
                "Too few stations match ({count}) to tell a change from the difference of the "
                "zeros. Raise TOLERANCE, or give a STABLE_AREA.",
                count=len(group),
            )
        )
    own = [_variances(visit)[rows] for visit, rows in sides]
    stated, shift = own[0] + own[1], np.full(len(parts), np.nan)
    for number, rows in enumerate(group_rows(group)):
        rows = rows[anchor[rows]]
        if known[number]:
            shift[number] = _common_level(difference[rows], np.sqrt(np.median(stated[rows])))
    change, anchors = difference - shift[group], np.bincount(group, anchor)
    progress(0.7)

    # Errors that are shared do not average out, unless the whole part is averaged.
    shared = np.zeros(len(parts))
    for (visit, rows), variance in zip(sides, own):
        if visit.tied:
            part = factorize(_parts(visit).tolist())[0]
            whole = group_mean(group, np.bincount(part)[part[rows]])
            shared += np.bincount(group, variance * anchor) / anchors * (1 - anchors / whole)
    slip = (np.minimum(*(_slopes(visit)[rows] for visit, rows in sides)) * matches.gap) ** 2 / 2
    tested = anchor & known[group] & (anchors[group] >= _FEWEST)
    extra, share, freedom = _unexplained(change[tested], stated[tested], slip[tested])
    if not (stated.any() or freedom):
        extra = np.nan
    variance = stated + extra + share * slip + _rounding(now.value, before.value)
    of_shift = shared + 1.1 * np.bincount(group, variance * anchor) / anchors**2
    sigma = np.where(known[group], np.sqrt(variance + of_shift[group]), np.nan)
    # An error that is mostly estimated, from a few stations, is itself uncertain.
    freedom = max(freedom, 1) / np.clip(np.nan_to_num(1 - stated / variance), 1e-3, 1) ** 2
    changed = np.abs(np.nan_to_num(change / sigma)) > special.stdtrit(freedom, 0.975)
    sizes = np.bincount(group).tolist()
    zeros = tuple(map(Zero, parts, shift.tolist(), sizes, held.tolist()))
    doubts = [*_doubts(matches, zeros, stable is not None, difference, stated, extra)]
    if not stated.any():
        doubts += _check_widespread(now.points[matches.now], change, before.value, extra)
    return Comparison(matches, change, sigma, changed, zeros, float(np.sqrt(extra)), tuple(doubts))


def _parts(visit: Visit) -> Array:
    return np.full(len(visit.value), "") if visit.part is None else np.asarray(visit.part, str)


def _variances(visit: Visit) -> Array:
    """A station with no stated error is given the usual one."""
    if visit.sigma is None or np.isnan(visit.sigma).all():
        return np.zeros(len(visit.value))
    return np.nan_to_num(visit.sigma, nan=np.nanmedian(visit.sigma)) ** 2


def _slopes(visit: Visit) -> Array:
    """In mV/m, towards the two nearest stations."""
    if len(visit.value) < 3:
        return np.zeros(len(visit.value))
    distance, near = cKDTree(visit.points, balanced_tree=False).query(visit.points, [2, 3])
    rise = np.abs(visit.value[near] - visit.value[:, None]).sum(axis=1)
    return np.divide(rise, distance.sum(axis=1), out=0 * rise, where=distance.any(axis=1))


def _rounding(*surveys: Array) -> float:
    """The variance from the last digit written, and at least that from a meter's 0.1 mV."""
    return sum((1.0 if not (values % 1).any() else 0.01) / 12 for values in surveys)


def _common_level(values: Array, stated: float) -> float:
    """Tukey's biweight from the middle of the shortest half, which a change nearby cannot move."""
    ordered, half = np.sort(values), len(values) // 2 + 1
    width = ordered[half - 1 :] - ordered[: len(values) - half + 1]
    level = float(np.median(ordered[width.argmin() :][:half] if len(values) > 2 else values))
    cut = 4.685 * max(MAD_TO_SIGMA * width.min() / 2, stated)
    # The shortest half is too wide where many stations have changed, so it is taken again.
    inside = np.abs(values - level) <= cut
    if 0 < inside.sum() < len(values):
        return _common_level(values[inside], stated) if inside.sum() >= half else level
    for _ in range(20 if cut else 0):
        level = float(
            np.average(values, weights=np.maximum(1 - ((values - level) / cut) ** 2, 0) ** 2)
        )
    return level


def _unexplained(change: Array, stated: Array, slip: Array) -> tuple[float, float, float]:
    """The further variance and the share of `slip` that fit best, and their degrees of freedom.

    One station in five may have changed by any amount.
    """
    if len(change) < _FEWEST:
        return 0.0, 0.0, 0.0
    some = slice(None, None, 1 + len(change) // 4000)
    squares, stated, slip = change[some] ** 2, stated[some] + 1e-4, slip[some]
    usual = max(float(np.median(squares)), 1e-6)
    wide = np.maximum(100 * usual, 25 * stated)
    changed = 0.2 / (np.pi * np.sqrt(wide) * (1 + squares / wide))
    scores = {}
    for extra in (0.0, *(usual * np.geomspace(0.02, 8, 40)).tolist()):
        for share in (0.0, 0.25, 0.5, 1.0, 2.0):
            variance = stated + extra + share * slip
            steady = 0.8 * np.exp(-squares / variance / 2) / np.sqrt(2 * np.pi * variance)
            scores[extra, share] = np.log(steady + changed).sum() - (extra > 0) - (share > 0)
    extra, share = max(scores, key=scores.__getitem__)
    # Giving some of the widest differences to change leaves the rest a little too narrow.
    return 1.25 * extra, 1.25 * share, 0.4 * (len(change) - 1)


def _doubts(
    matches: Matches,
    zeros: tuple[Zero, ...],
    has_area: bool,
    difference: Array,
    stated: Array,
    extra: float,
) -> Iterator[str]:
    def named(chosen: list[Zero]) -> str:
        return format_list(
            tr("{now} (earlier {before})", now=now or "–", before=before or "–")
            for now, before in (zero.parts for zero in chosen)
        )

    if not (matches.gap.any() or difference.any()):
        yield tr("The two layers hold the same survey. Choose the earlier one in BEFORE.")
    if lost := [zero for zero in zeros if np.isnan(zero.shift)]:
        yield tr(
            "These parts, of this survey and the earlier one, have too few stations in common to "
            "find their zero, and get no change: {parts}.",
            parts=named(lost),
        )
    if has_area and (free := [z for z in zeros if not z.stable and z not in lost]):
        yield tr(
            "These parts, of this survey and the earlier one, have no station in the stable area, "
            "so their zero was taken from all their stations: {parts}.",
            parts=named(free),
        )
    if np.median(matches.gap) > 0.3 * matches.spacing:
        yield tr(
            "Matched stations lie {gap:.2g} m apart, and the stations only {spacing:.2g} m, so "
            "some may be matched wrongly. Do not trust a change where the potential is steep.",
            gap=np.median(matches.gap),
            spacing=matches.spacing,
        )
    if extra > 8 * np.mean(stated) > 0:
        yield tr(
            "The differences scatter by {scatter:.3g} mV, far more than the stated errors allow, "
            "and the errors were widened to match. If the ground has changed nearly everywhere, "
            "give a STABLE_AREA.",
            scatter=np.sqrt(extra),
        )


def _check_widespread(points: Array, change: Array, before: Array, extra: float) -> list[str]:
    """Noise differs from one station to the next. What neighbours share is not noise."""
    known = np.isfinite(change)
    if known.sum() < 10 or not np.sqrt(extra) > 0.1 * np.std(before):
        return []
    points, change = points[known], change[known]
    nearest = cKDTree(points, balanced_tree=False).query(points[:20_000], [2])[1][:, 0]
    if robust_scale(change[:20_000] - change[nearest]) > 0.7 * np.sqrt(extra):
        return []
    warning = tr(
        "The surveys differ nearly everywhere, by about {scatter:.3g} mV, and that was taken as "
        "their error, so a change may be hidden. Check that both have the same sign, unit and "
        "CRS. If the ground has changed so widely, give a STABLE_AREA.",
        scatter=np.sqrt(extra),
    )
    return [warning]
