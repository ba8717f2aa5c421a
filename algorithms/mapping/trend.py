"""Robust trends of potential with elevation or position.

Least trimmed squares (Rousseeuw 1984) finds the trend that most stations share. Tukey's biweight,
(1 − (r/c)²)² with c about 4.7 times their scatter, then refines it.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array, robust_scale
from ..progress import Progress, silent
from .trend_error import trend_error

#: That of the biweight, against least squares.
_EFFICIENCY = 0.95


class TrendKind(IntEnum):
    ELEVATION = 0
    PLANE = 1
    QUADRATIC = 2


@dataclass(frozen=True)
class Trend:
    #: At every station; NaN where its elevation or position is unknown.
    value: Array
    #: mV per metre of elevation, or the steepest slope in the middle of the fitted stations.
    gradient: float
    #: The direction of that slope, clockwise from north; NaN for elevation.
    bearing: float
    #: Each station's weight in the fit, from 0 to 1; NaN if it took no part.
    weight: Array
    #: The share of the fitted stations' weighted variance that the trend removes.
    explained: float
    #: The standard error of the gradient; NaN if the stations are too few to tell.
    gradient_error: float = np.nan


def fit_trend(
    kind: TrendKind,
    points: Array,
    elevation: Array,
    value: Array,
    fitted: Array | None = None,
    progress: Progress = silent,
) -> Trend:
    """Fit a trend to the potentials, in mV, of the stations marked `fitted`, or of all.

    The trend is a + b × elevation, a plane or a quadratic in easting and northing, all in metres.
    Its gradient is in mV/m. Most of the stations must follow it: the rest are set aside. The
    gradient's standard error allows for the correlation of the residuals in space.

    >>> height = np.arange(1000.0, 1100, 10)
    >>> value = -2 * (height - 1000) + 500 * (height == 1090)
    >>> round(fit_trend(TrendKind.ELEVATION, np.zeros((10, 2)), height, value).gradient, 6)
    -2.0
    """
    inputs = elevation[:, None] if kind == TrendKind.ELEVATION else points
    used = np.isfinite(inputs).all(axis=1) & np.isfinite(value)
    used &= True if fitted is None else fitted
    needed = (3, 4, 7)[kind]
    if used.sum() < needed:
        raise InputError(
            tr(
                "This trend needs at least {needed} stations with values, and has {count}. Check "
                "the elevations, or widen the area of the fit.",
                needed=needed,
                count=int(used.sum()),
            )
        )
    scale = float(np.ptp(inputs[used], axis=0).max()) or 1.0
    u = (inputs - inputs[used].mean(axis=0)) / scale
    design = np.c_[np.ones(len(u)), u]
    if kind == TrendKind.QUADRATIC:
        design = np.c_[design, u**2, u[:, 0] * u[:, 1]]
    if np.linalg.cond(design[used]) > 1e4 ** (1 + (kind == TrendKind.QUADRATIC) / 2):
        raise InputError(
            tr(
                "The stations cannot fix this trend: they lie at one elevation or along one line. "
                "Choose a simpler trend, or more stations."
            )
        )
    terms, weight = _robust_fit(design[used], value[used])
    trend, weights = design @ terms, np.full(len(u), np.nan)
    weights[used] = weight
    slope = terms[1 : 1 + u.shape[1]] / scale
    spread = weight @ (value[used] - np.average(value[used], weights=weight)) ** 2
    explained = 1 - weight @ (value - trend)[used] ** 2 / (spread or 1.0)
    kept = np.flatnonzero(used)[weight > 0]
    kept = kept[np.isfinite(points[kept]).all(axis=1)]
    along = np.zeros(design.shape[1])
    along[1 : 1 + len(slope)] = slope / np.linalg.norm(slope) if slope.any() else 1
    error = trend_error(points[kept], design[kept], (value - trend)[kept], along, progress)
    error = float(error / np.sqrt(_EFFICIENCY) / scale)
    if kind == TrendKind.ELEVATION:
        return Trend(trend, float(slope[0]), np.nan, weights, float(explained), error)
    bearing = float(np.degrees(np.arctan2(*slope)) % 360)
    return Trend(trend, float(np.hypot(*slope)), bearing, weights, float(explained), error)


def _trimmed_fit(design: Array, value: Array) -> Array:
    """The best fit to 70% of the stations. An anomaly on a summit cannot tilt it."""
    rng, terms = np.random.default_rng(0), design.shape[1]
    some = rng.permutation(len(value))[:1000]
    design, value = design[some], value[some]
    keep, best = max(int(np.ceil(0.7 * len(value))), terms + 1), (np.inf, np.zeros(terms))
    for _ in range(150):
        rows = rng.choice(len(value), terms, replace=False)
        for _ in range(4):
            fit = np.linalg.lstsq(design[rows], value[rows], rcond=None)[0]
            squares = (value - design @ fit) ** 2
            rows = np.argsort(squares)[:keep]
        best = min(best, (squares[rows].sum(), fit), key=lambda trial: trial[0])
    return best[1]


def _robust_fit(design: Array, value: Array) -> tuple[Array, Array]:
    floor = 1e-9 * (float(np.ptp(value)) or 1.0)

    def fit(weight: Array) -> Array:
        weighted = design.T * weight
        return np.linalg.lstsq(weighted @ design, weighted @ value, rcond=None)[0]

    residual = value - design @ _trimmed_fit(design, value)
    # A few stations can be fitted exactly, which says nothing about the scatter.
    scatter = robust_scale(np.sort(np.abs(residual))[design.shape[1] :])
    cut = 4.685 * max(scatter * (1 + 5 / (len(value) - design.shape[1])), floor)
    for _ in range(50):
        weight = np.maximum(1 - (residual / cut) ** 2, 0) ** 2
        terms = fit(weight)
        residual = value - design @ terms
    return terms, weight
