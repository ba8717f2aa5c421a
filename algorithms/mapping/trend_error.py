"""The standard error of a fitted trend, where the residuals of neighbours are correlated.

A coefficient of a trend is a weighted sum aᵀv of the potentials, so its variance is aᵀCa, where C
is a spatial covariance with a nugget. One survey constrains the shape and the correlation length of
C poorly, so the result is averaged over many covariances. Each is weighted by its restricted
likelihood (REML), which allows for the degrees of freedom that the trend took from the data.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import optimize, special
from scipy.spatial.distance import cdist

from ..numerics.arrays import Array, clusters, typical_spacing
from ..numerics.covariance import exponential, gaussian, matern32
from ..progress import Progress, silent

#: A survey of more stations than the first number is averaged into the second number of clusters,
#: since each correlation matrix costs an eigendecomposition. Empirical.
_MAX_STATIONS = 384
_CLUSTER_COUNT = 256
#: The number of correlation lengths that are tried for each of the three shapes. Empirical.
_LENGTH_COUNT = 9
#: The nuggets that are tried, as shares of the correlated variance. Empirical.
_NUGGETS = np.geomspace(1e-5, 10, 13)
#: With fewer degrees of freedom than this, no error is given. Empirical.
_MIN_DEGREES_OF_FREEDOM = 3
#: The half-width of a normal 95% confidence interval, in standard errors.
_Z_95 = 1.96


def trend_error(
    points: Array, design: Array, residual: Array, combination: Array, progress: Progress = silent
) -> float:
    """Estimate the standard error of a linear combination of least-squares coefficients.

    Parameters
    ----------
    points : ndarray, shape (n, 2)
        The positions of the stations, in metres.
    design : ndarray, shape (n, p)
        The design matrix of the trend.
    residual : ndarray, shape (n,)
        The potentials less the trend, in mV.
    combination : ndarray, shape (p,)
        The factor of each coefficient.
    progress : callable, optional
        Receives the share of the work that is done.

    Returns
    -------
    float
        The half-width of the model-averaged 95% confidence interval, divided by 1.96. NaN if the
        stations are too few.
    """
    if len(points) < design.shape[1] + _MIN_DEGREES_OF_FREEDOM:
        return np.nan
    cluster = clusters(points, len(points) if len(points) <= _MAX_STATIONS else _CLUSTER_COUNT)
    count = np.bincount(cluster)

    def cluster_means(array: Array) -> Array:
        return np.column_stack([np.bincount(cluster, column) / count for column in array.T])

    points = cluster_means(points)
    design = cluster_means(design)
    residual = cluster_means(residual[:, None])[:, 0]
    if not residual.any():
        return 0.0
    degrees_of_freedom = len(count) - design.shape[1]
    # These are the weights a, for which the estimate is aᵀv.
    weights = count * (design @ np.linalg.pinv(design.T * count @ design) @ combination)

    deviances = []
    errors = []
    for number, (correlation, nuggets) in enumerate(_candidate_correlations(points)):
        progress(number / (3 * _LENGTH_COUNT + 1))
        # In the basis of its eigenvectors the covariance is diagonal, whatever the nugget.
        eigenvalues, eigenvectors = np.linalg.eigh(correlation)
        rotated_design = eigenvectors.T @ design
        rotated_residual = eigenvectors.T @ residual
        rotated_weights = eigenvectors.T @ weights
        for variance in np.maximum(eigenvalues, 0) + nuggets[:, None]:
            deviance, sill = _reml_fit(rotated_design, rotated_residual, variance)
            deviances.append(deviance)
            errors.append(np.sqrt(sill * (rotated_weights**2 @ variance)))
    probability = np.exp((min(deviances) - np.array(deviances)) / 2)
    # White noise has as much prior weight as all the other covariances together.
    probability[0] *= len(probability) - 1
    return _mixture_half_width(np.array(errors), probability, degrees_of_freedom) / _Z_95


def _reml_fit(design: Array, residual: Array, variance: Array) -> tuple[float, float]:
    """Return −2 ln of the restricted likelihood, and the best factor of a diagonal covariance."""
    degrees_of_freedom = len(residual) - design.shape[1]
    normal = design.T / variance @ design
    right = design.T @ (residual / variance)
    squares = residual @ (residual / variance) - right @ np.linalg.pinv(normal) @ right
    squares = max(squares, 1e-300)
    log_det = np.log(variance).sum() + np.linalg.slogdet(normal)[1]
    return degrees_of_freedom * np.log(squares) + log_det, squares / degrees_of_freedom


def _mixture_half_width(errors: Array, probability: Array, degrees_of_freedom: int) -> float:
    """Return the half-width of the central 95% of a mixture of Student's t distributions."""

    def excess_tail(half_width: float) -> float:
        tails = 2 * special.stdtr(degrees_of_freedom, -half_width / errors)
        return np.average(tails, weights=probability) - 0.05

    return optimize.brentq(excess_tail, 0, 5 * max(errors), xtol=1e-9 * max(errors))


def _candidate_correlations(points: Array) -> Iterator[tuple[Array, Array]]:
    """Yield correlation matrices, each with the nuggets to try.

    White noise comes first. The others are exponential, Matérn with ν = 3/2, and Gaussian.
    """
    yield np.zeros((len(points), len(points))), np.ones(1)
    distance = cdist(points, points)
    shortest = (typical_spacing(points) or 1.0) / 2
    survey_size = distance.max() or 1.0
    for length in np.geomspace(shortest, 4 * survey_size, _LENGTH_COUNT):
        yield exponential(distance / length), _NUGGETS
    for length in np.geomspace(shortest, survey_size / 4, _LENGTH_COUNT):
        yield matern32(distance / length), _NUGGETS
        yield gaussian(distance / (np.sqrt(2) * length)), _NUGGETS
