"""Robust trends of potential with elevation or position.

Least trimmed squares (Rousseeuw 1984) finds the trend that most stations share, and Tukey's
biweight refines it. Both are in `numerics.robust`. The gradient's error is in `trend_error`.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array
from ..numerics.robust import BIWEIGHT_EFFICIENCY, biweight_regression
from ..progress import Progress, silent
from .trend_error import trend_error


class TrendKind(IntEnum):
    """The form of a trend. The numbers are the options of the parameter TREND.

    Attributes
    ----------
    ELEVATION
        A straight line against elevation.
    PLANE
        A plane in easting and northing.
    QUADRATIC
        A polynomial of the second degree in easting and northing.
    """

    ELEVATION = 0
    PLANE = 1
    QUADRATIC = 2


#: The fewest stations for each trend: one more than its number of coefficients.
_MIN_STATIONS = {TrendKind.ELEVATION: 3, TrendKind.PLANE: 4, TrendKind.QUADRATIC: 7}
#: The largest condition number of the design matrix, beyond which the stations lie at one elevation
#: or along one line. Empirical.
_MAX_CONDITION = {TrendKind.ELEVATION: 1e4, TrendKind.PLANE: 1e4, TrendKind.QUADRATIC: 1e6}


@dataclass(frozen=True)
class Trend:
    """A trend that was fitted to n stations.

    Attributes
    ----------
    value : ndarray, shape (n,)
        The trend at every station, in mV. NaN where the elevation or position is unknown.
    gradient : float
        In mV/m: the change with elevation, or the steepest slope at the centroid of the fitted
        stations.
    bearing : float
        The direction in which a surface rises, in degrees clockwise from north. NaN for elevation.
    weight : ndarray, shape (n,)
        Each station's weight in the fit, from 0 for an outlier to 1. NaN if it took no part.
    explained : float
        The share of the fitted stations' weighted variance that the trend removes.
    gradient_error : float
        The standard error of the gradient, in mV/m. NaN if the stations are too few to tell.
    """

    value: Array
    gradient: float
    bearing: float
    weight: Array
    explained: float
    gradient_error: float = np.nan


def fit_trend(
    kind: TrendKind,
    points: Array,
    elevation: Array,
    value: Array,
    fitted: Array | None = None,
    progress: Progress = silent,
) -> Trend:
    """Fit a trend to the potentials of stations, and reject the stations that lie far from it.

    The trend is a + b × elevation, or a plane or a quadratic in easting and northing. Most of the
    stations must follow it. The gradient's standard error allows for the spatial correlation of the
    residuals.

    Parameters
    ----------
    kind : TrendKind
        The form of the trend.
    points : ndarray, shape (n, 2)
        Eastings and northings in metres, NaN where unknown.
    elevation : ndarray, shape (n,)
        Metres, NaN where unknown. Only a trend with elevation uses them.
    value : ndarray, shape (n,)
        Potentials in mV, NaN where unknown.
    fitted : ndarray of bool, shape (n,), optional
        The stations to fit. By default all are fitted.
    progress : callable, optional
        Receives the share of the work that is done.

    Returns
    -------
    Trend
        The trend at all the stations, with its gradient.

    Raises
    ------
    InputError
        If the stations are too few, or lie at one elevation or along one line.

    Examples
    --------
    >>> height = np.arange(1000.0, 1100, 10)
    >>> value = -2 * (height - 1000) + 500 * (height == 1090)
    >>> round(fit_trend(TrendKind.ELEVATION, np.zeros((10, 2)), height, value).gradient, 6)
    -2.0
    """
    regressors = elevation[:, None] if kind == TrendKind.ELEVATION else points
    used = np.isfinite(regressors).all(axis=1) & np.isfinite(value)
    if fitted is not None:
        used &= fitted
    design, length_scale = _design_matrix(kind, regressors, used)

    coefficients, used_weights = biweight_regression(design[used], value[used])
    trend = design @ coefficients
    residual = value - trend
    weights = np.full(len(value), np.nan)
    weights[used] = used_weights
    mean = np.average(value[used], weights=used_weights)
    total_squares = used_weights @ (value[used] - mean) ** 2
    explained = float(1 - used_weights @ residual[used] ** 2 / (total_squares or 1.0))

    # The gradient is the combination of the linear coefficients that points up the slope.
    linear_terms = slice(1, 1 + regressors.shape[1])
    slope = coefficients[linear_terms] / length_scale
    combination = np.zeros(design.shape[1])
    combination[linear_terms] = slope / np.linalg.norm(slope) if slope.any() else 1
    inliers = np.flatnonzero(used)[used_weights > 0]
    inliers = inliers[np.isfinite(points[inliers]).all(axis=1)]
    error = trend_error(points[inliers], design[inliers], residual[inliers], combination, progress)
    error = float(error / np.sqrt(BIWEIGHT_EFFICIENCY) / length_scale)

    if kind == TrendKind.ELEVATION:
        return Trend(trend, float(slope[0]), np.nan, weights, explained, error)
    bearing = float(np.degrees(np.arctan2(*slope)) % 360)
    return Trend(trend, float(np.hypot(*slope)), bearing, weights, explained, error)


def _design_matrix(kind: TrendKind, regressors: Array, used: Array) -> tuple[Array, float]:
    """Return the design matrix of all the stations, and the length in metres that scales it.

    The columns are a constant, the centred and scaled regressors, and any quadratic terms.
    """
    if used.sum() < _MIN_STATIONS[kind]:
        raise InputError(
            tr(
                "This trend needs at least {needed} stations with values, and has {count}. Check "
                "the elevations, or widen the area of the fit.",
                needed=_MIN_STATIONS[kind],
                count=int(used.sum()),
            )
        )
    length_scale = float(np.ptp(regressors[used], axis=0).max()) or 1.0
    scaled = (regressors - regressors[used].mean(axis=0)) / length_scale
    design = np.c_[np.ones(len(scaled)), scaled]
    if kind == TrendKind.QUADRATIC:
        design = np.c_[design, scaled**2, scaled[:, 0] * scaled[:, 1]]
    if np.linalg.cond(design[used]) > _MAX_CONDITION[kind]:
        raise InputError(
            tr(
                "The stations do not constrain this trend: they lie at one elevation or along one "
                "line. Choose a simpler trend, or more stations."
            )
        )
    return design, length_scale
