"""Estimates that a minority of outliers cannot move: Tukey's biweight, and its starting values.

The biweight gives a residual r the weight (1 − (r/c)²)² inside a cutoff c, and 0 beyond it. Its
iteration finds the nearest minimum only, so it starts from an estimate that is already robust: the
shortest half of the values for a location, and least trimmed squares for a regression.
"""

from __future__ import annotations

import numpy as np

from .arrays import MAD_TO_SIGMA, Array, robust_scale

#: The cutoff c in standard deviations. This is the usual value, which gives the efficiency below.
BIWEIGHT_CUTOFF = 4.685
#: For normal errors, the variance of least squares divided by that of the biweight.
BIWEIGHT_EFFICIENCY = 0.95
#: The numbers of reweighting steps. Empirical.
_LOCATION_STEPS = 20
_REGRESSION_STEPS = 50
#: Least trimmed squares fits this share of the values, so the rest may be outliers. Empirical.
_TRIMMED_SHARE = 0.7
#: Its search uses at most this many values, this many random starts, and this many refits of each
#: start. Empirical: they bound its time.
_TRIMMED_SAMPLE = 1000
_TRIMMED_STARTS = 150
_TRIMMED_REFITS = 4


def biweight(residual: Array, cutoff: float) -> Array:
    """Return Tukey's weight of each residual: 1 at zero, falling to 0 at ±`cutoff`."""
    return np.maximum(1 - (residual / cutoff) ** 2, 0) ** 2


def biweight_location(values: Array, min_std: float) -> float:
    """Estimate the level that most of some values share.

    Parameters
    ----------
    values : ndarray, shape (n,)
        Finite values, in any unit.
    min_std : float
        The least standard deviation to assume for them, in the same unit.

    Returns
    -------
    float
        The biweight mean, started from the median of the shortest interval that holds over half
        of the values.
    """
    ordered = np.sort(values)
    half = len(values) // 2 + 1
    widths = ordered[half - 1 :] - ordered[: len(values) - half + 1]
    shortest_half = ordered[widths.argmin() :][:half] if len(values) > 2 else values
    level = float(np.median(shortest_half))
    cutoff = BIWEIGHT_CUTOFF * max(MAD_TO_SIGMA * widths.min() / 2, min_std)
    # Many outliers make the shortest half too wide, so it is found again without them.
    inside = np.abs(values - level) <= cutoff
    if 0 < inside.sum() < len(values):
        return biweight_location(values[inside], min_std) if inside.sum() >= half else level
    if cutoff:
        for _ in range(_LOCATION_STEPS):
            level = float(np.average(values, weights=biweight(values - level, cutoff)))
    return level


def biweight_regression(design: Array, values: Array) -> tuple[Array, Array]:
    """Fit a linear model by iteratively reweighted least squares, from least trimmed squares.

    Parameters
    ----------
    design : ndarray, shape (n, p)
        The design matrix, with n > p.
    values : ndarray, shape (n,)
        The observations.

    Returns
    -------
    coefficients : ndarray, shape (p,)
    weights : ndarray, shape (n,)
        The final weight of each observation, from 0 for an outlier to 1.
    """
    count, unknowns = design.shape
    residual = values - design @ least_trimmed_squares(design, values)
    # Any p observations can be fitted exactly, so the p smallest residuals are left out.
    std = robust_scale(np.sort(np.abs(residual))[unknowns:])
    small_sample_factor = 1 + 5 / (count - unknowns)
    min_std = 1e-9 * (float(np.ptp(values)) or 1.0)
    cutoff = BIWEIGHT_CUTOFF * max(std * small_sample_factor, min_std)
    for _ in range(_REGRESSION_STEPS):
        weights = biweight(residual, cutoff)
        weighted = design.T * weights
        coefficients = np.linalg.lstsq(weighted @ design, weighted @ values, rcond=None)[0]
        residual = values - design @ coefficients
    return coefficients, weights


def least_trimmed_squares(design: Array, values: Array) -> Array:
    """Return the coefficients that minimise the sum of the smallest 70% of the squared residuals.

    The estimator is that of Rousseeuw (1984). Each start fits as many random observations as there
    are unknowns, and is then refitted to the observations that lie nearest to it.
    """
    rng = np.random.default_rng(0)
    unknowns = design.shape[1]
    sample = rng.permutation(len(values))[:_TRIMMED_SAMPLE]
    design, values = design[sample], values[sample]
    kept_count = max(int(np.ceil(_TRIMMED_SHARE * len(values))), unknowns + 1)
    best_sum = np.inf
    best_coefficients = np.zeros(unknowns)
    for _ in range(_TRIMMED_STARTS):
        rows = rng.choice(len(values), unknowns, replace=False)
        for _ in range(_TRIMMED_REFITS):
            coefficients = np.linalg.lstsq(design[rows], values[rows], rcond=None)[0]
            squares = (values - design @ coefficients) ** 2
            rows = np.argsort(squares)[:kept_count]
        trimmed_sum = squares[rows].sum()
        if trimmed_sum < best_sum:
            best_sum, best_coefficients = trimmed_sum, coefficients
    return best_coefficients
