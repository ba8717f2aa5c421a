"""Relocation of the focused currents, which is the last step of a compact inversion.

Last and Kubik's iteration cannot move a source once it has focused, so it often stops a few cells
from the best position. Here each cluster of cells is moved, as one point source, to where it fits
best. This step is not in the published method.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import ndimage
from scipy.optimize import least_squares

from ...numerics.arrays import Array
from ...numerics.tikhonov import DataSpaceSolver
from ...progress import Progress
from ..data import Data
from .last_kubik import zero_sum_kernel

#: A point source has three unknowns: its distance, depth and current.
_UNKNOWNS = 3

# The numbers below are empirical.
#: A cell belongs to a cluster if its current exceeds this fraction of the largest.
_CLUSTER_THRESHOLD = 1e-4
#: Nothing is relocated if there are more clusters than this, or fewer data for each.
_MAX_CLUSTERS = 16
_MIN_DATA_PER_CLUSTER = 4
#: At each round, this many of the weakest clusters are tried for removal.
_REMOVAL_CANDIDATES = 3
#: The test for removal estimates the variance from the residuals, up to this multiple of noise².
_MAX_VARIANCE_RATIO = 2
#: If the noise was given, no removal may raise the mean squared residual above this times noise².
_MAX_REMOVAL_MISFIT = 1.4
#: The relocation is abandoned if its sum of squared residuals is this many times that of the
#: focused currents, and of the noise.
_MAX_MISFIT_GROWTH = 1.6
#: The weight of the equation that makes the currents sum to zero, relative to their prior.
_BALANCE_WEIGHT = 1e4


class _ClusterFit(NamedTuple):
    """Point sources that have been fitted to the data."""

    #: The sum of the squared residuals, in mV².
    squares: float
    #: The fractional row and column of each source.
    positions: Array
    current: Array
    #: The total current of each cluster before relocation, which scales the prior of its source.
    initial_current: Array


class _ClusterProblem:
    """Point sources at fractional rows and columns, each shared bilinearly among four cells."""

    def __init__(
        self, kernel: Array, observed: Array, shape: tuple[int, int], noise: float, balanced: bool
    ) -> None:
        self.kernel = kernel
        self.observed = observed
        self.shape = shape
        self.noise = noise
        self.balanced = balanced

    def bilinear_weights(self, positions: Array) -> tuple[Array, Array]:
        """Return the four cells of each source, and its weights in them: (3, 4, sources).

        The first axis holds the weights and their derivatives by row and by column.
        """
        corner = np.minimum(positions.astype(int), np.array(self.shape) - 2)
        v, u = (positions - corner).T
        columns = self.shape[1]
        cells = (corner @ [columns, 1])[:, None] + [0, 1, columns, columns + 1]
        weights = [(1 - v) * (1 - u), (1 - v) * u, v * (1 - u), v * u]
        by_row = [u - 1, -u, 1 - u, u]
        by_column = [v - 1, 1 - v, -v, v]
        return cells, np.array([weights, by_row, by_column])

    def responses(self, positions: Array) -> Array:
        """Return the data of unit sources, and their two derivatives: (3, data, sources)."""
        cells, weights = self.bilinear_weights(positions)
        return np.einsum("nsc,kcs->kns", self.kernel[:, cells], weights)

    def fit(self, positions: Array, initial_current: Array) -> _ClusterFit:
        """Fit the positions by variable projection, with the currents as the linear unknowns.

        A Gaussian prior penalises currents that are far above `initial_current`.
        """
        count = len(initial_current)
        prior = np.diag(self.noise / np.abs(initial_current))
        if self.balanced:
            weight = _BALANCE_WEIGHT * self.noise / np.abs(initial_current).max()
            prior = np.r_[prior, np.full((1, count), weight)]
        target = np.r_[self.observed, np.zeros(len(prior))]

        def solve(parameters: Array) -> tuple[Array, Array, Array]:
            design = np.r_[self.responses(parameters.reshape(-1, 2))[0], prior]
            basis, upper = np.linalg.qr(design)
            current = np.linalg.solve(upper, basis.T @ target)
            return target - design @ current, current, basis

        def jacobian(parameters: Array) -> Array:
            _, current, basis = solve(parameters)
            derivatives = self.responses(parameters.reshape(-1, 2))[1:] * current
            of_data = np.moveaxis(derivatives, 0, 2).reshape(-1, 2 * count)
            of_target = np.r_[of_data, np.zeros((len(prior), 2 * count))]
            return basis @ (basis.T @ of_target) - of_target

        upper_bounds = np.tile(np.array(self.shape) - 1.0, count)
        start = np.clip(positions.ravel(), 1e-3, upper_bounds - 1e-3)
        with np.errstate(divide="ignore", invalid="ignore"):
            solution = least_squares(
                lambda p: solve(p)[0], start, jacobian, (0, upper_bounds), ftol=1e-4, max_nfev=30
            )
        residual, current, _ = solve(solution.x)
        squares = float((residual[: len(self.observed)] ** 2).sum())
        return _ClusterFit(squares, solution.x.reshape(-1, 2), current, initial_current)

    def refit_without(self, fit: _ClusterFit, source: int) -> _ClusterFit:
        """Remove one source, and fit the others again."""
        others = np.arange(len(fit.current)) != source
        return self.fit(fit.positions[others], fit.initial_current[others])


def relocate_clusters(
    current: Array, kernel: Array, observed: Array, data: Data, balanced: bool, progress: Progress
) -> Array:
    """Move the clusters of a grid of currents, and remove those that the data do not need.

    `current` has the shape (rows, columns), and the result is flat. `kernel` and `observed` are
    those of the compact inversion. The currents are returned unchanged if they form too many
    clusters, or if point sources fit much worse.
    """
    positions, totals = _find_clusters(current)
    count = len(observed)
    min_clusters = 2 if balanced else 1
    if not min_clusters <= len(totals) <= min(_MAX_CLUSTERS, count // _MIN_DATA_PER_CLUSTER):
        return current.ravel()

    problem = _ClusterProblem(kernel, observed, current.shape, data.noise, balanced)
    fit = problem.fit(positions, totals)
    while len(fit.current) > min_clusters:
        progress(1)
        weakest = np.argsort(np.abs(fit.current))[:_REMOVAL_CANDIDATES]
        trials = [problem.refit_without(fit, source) for source in weakest]
        reduced = min(trials, key=lambda trial: trial.squares)
        if reduced.squares > _removal_limit(fit.squares, count, data):
            break
        fit = reduced

    focused_squares = np.sum((observed - kernel @ current.ravel()) ** 2)
    if fit.squares > _MAX_MISFIT_GROWTH * max(focused_squares, count * data.noise**2):
        return current.ravel()

    final_current = fit.current
    if data.noise_given or balanced:
        # One more linear step brings the misfit to the noise, and makes a zero sum exact.
        responses = problem.responses(fit.positions)[0]
        variance = fit.current**2 + 1e-300
        if balanced:
            responses = zero_sum_kernel(responses, variance)
        solver = DataSpaceSolver(responses, responses * variance, observed)
        final_current = solver.model(max(solver.discrepancy_damping(data.noise), data.noise**2))
    cells, weights = problem.bilinear_weights(fit.positions)
    return np.bincount(cells.ravel(), (weights[0] * final_current).T.ravel(), current.size)


def _removal_limit(squares: float, count: int, data: Data) -> float:
    """Return the largest sum of squares at which the Bayesian criterion prefers one source less."""
    variance = min(squares / count, _MAX_VARIANCE_RATIO * data.noise**2)
    limit = squares + _UNKNOWNS * np.log(count) * variance
    if data.noise_given:
        return min(limit, _MAX_REMOVAL_MISFIT * count * data.noise**2)
    return limit


def _find_clusters(current: Array) -> tuple[Array, Array]:
    """Return the centroid and the total current of each connected patch of cells of one sign."""
    centroids = []
    totals = []
    threshold = _CLUSTER_THRESHOLD * np.abs(current).max()
    for sign in (1, -1):
        labels, count = ndimage.label(sign * current > threshold, np.ones((3, 3)))
        for label in range(1, count + 1):
            values = current[labels == label]
            centroids.append(values @ np.argwhere(labels == label) / values.sum())
            totals.append(values.sum())
    return np.array(centroids), np.array(totals)
