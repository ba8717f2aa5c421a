"""The error of a fitted trend, where neighbouring stations share their errors.

A term of a trend is a weighted sum aᵀv of the potentials, so its variance is aᵀCa. C is a
covariance in space with a nugget. One survey tells its shape and range poorly, so many are tried.
Each is weighed by its restricted likelihood, which allows for what the trend took from the data.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import optimize, special
from scipy.spatial.distance import cdist

from ..numerics.arrays import Array, clusters, typical_spacing
from ..progress import Progress, silent

_MOST_CLUSTERS, _RANGES = 256, 9


def trend_error(
    points: Array, design: Array, residual: Array, along: Array, progress: Progress = silent
) -> float:
    """The standard error of `along` · terms, in a least-squares fit to `design`.

    It is the one whose 95% limits are those of all the covariances together. NaN with few points.
    """
    if len(points) < design.shape[1] + 3:
        return np.nan
    cluster = clusters(
        points, len(points) if len(points) <= 1.5 * _MOST_CLUSTERS else _MOST_CLUSTERS
    )
    count = np.bincount(cluster)
    points, design, residual = (
        np.column_stack([np.bincount(cluster, column) / count for column in array.T])
        for array in (points, design, residual[:, None])
    )
    if not residual.any():
        return 0.0
    freedom = len(count) - design.shape[1]
    weights = count * (design @ np.linalg.pinv(design.T * count @ design) @ along)
    scores, errors = [], []
    for number, (correlation, nuggets) in enumerate(_trials(points)):
        progress(number / (3 * _RANGES + 1))
        power, axes = np.linalg.eigh(correlation)
        x, r, a = axes.T @ design, axes.T @ residual[:, 0], axes.T @ weights
        for variance in np.maximum(power, 0) + nuggets[:, None]:
            normal, right = x.T / variance @ x, x.T @ (r / variance)
            squares = max(r @ (r / variance) - right @ np.linalg.pinv(normal) @ right, 1e-300)
            volume = np.log(variance).sum() + np.linalg.slogdet(normal)[1]
            scores.append(freedom * np.log(squares) + volume)
            errors.append(np.sqrt(squares / freedom * (a**2 @ variance)))
    chance = np.exp((min(scores) - np.array(scores)) / 2)
    chance[0] *= len(chance) - 1  # White noise counts as much as all the others.

    def missed(limit: float) -> float:
        return np.average(2 * special.stdtr(freedom, -limit / np.array(errors)), 0, chance) - 0.05

    return optimize.brentq(missed, 0, 5 * max(errors), xtol=1e-9 * max(errors)) / 1.96


def _trials(points: Array) -> Iterator[tuple[Array, Array]]:
    """Correlations from rough to smooth, each with the nuggets to try. White noise comes first."""
    yield np.zeros((len(points), len(points))), np.ones(1)
    distance, nuggets = cdist(points, points), np.geomspace(1e-5, 10, 13)
    least, size = (typical_spacing(points) or 1.0) / 2, distance.max() or 1.0
    for scale in np.geomspace(least, 4 * size, _RANGES):
        yield np.exp(-distance / scale), nuggets
    for scale in np.geomspace(least, size / 4, _RANGES):
        yield np.exp(-distance / scale) * (1 + distance / scale), nuggets
        yield np.exp(-((distance / scale / 2) ** 2)), nuggets
