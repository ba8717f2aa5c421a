"""The last step of a compact inversion.

Last and Kubik's iteration cannot move a source once it has focused, so it often stops a few cells
from the best place. Here each cluster of cells slides as one source to where it fits best.
"""

from __future__ import annotations

import numpy as np
from scipy import ndimage
from scipy.optimize import least_squares

from ...numerics.arrays import Array
from ...numerics.tikhonov import DataSpaceSolver
from ...progress import Progress
from ..data import Data

_MOST_SOURCES = 16


class _Points:
    """Sources at fractional rows and columns, each shared among four cells."""

    def __init__(
        self, matrix: Array, values: Array, shape: tuple[int, int], noise: float, balanced: bool
    ) -> None:
        self.matrix, self.values, self.shape = matrix, values, shape
        self.noise, self.balanced = noise, balanced

    def shares(self, places: Array) -> tuple[Array, Array]:
        """The four cells of each source; its shares of them, and their slopes down and along."""
        corner = np.minimum(places.astype(int), np.array(self.shape) - 2)
        v, u = (places - corner).T
        cells = (corner @ [self.shape[1], 1])[:, None] + [0, 1, self.shape[1], self.shape[1] + 1]
        share = [(1 - v) * (1 - u), (1 - v) * u, v * (1 - u), v * u]
        return cells, np.array([share, [u - 1, -u, 1 - u, u], [v - 1, 1 - v, -v, v]])

    def columns(self, places: Array) -> Array:
        cells, shares = self.shares(places)
        return np.einsum("nsc,kcs->kns", self.matrix[:, cells], shares)

    def slide(self, places: Array, size: Array) -> tuple[float, Array, Array]:
        """The misfit, places and currents. Currents far above `size` are penalised."""
        count = len(size)
        prior = np.diag(self.noise / np.abs(size))
        if self.balanced:
            prior = np.r_[prior, np.full((1, count), 1e4 * self.noise / np.abs(size).max())]
        wanted = np.r_[self.values, np.zeros(len(prior))]

        def solve(flat: Array) -> tuple[Array, Array, Array]:
            design = np.r_[self.columns(flat.reshape(-1, 2))[0], prior]
            basis, upper = np.linalg.qr(design)
            current = np.linalg.solve(upper, basis.T @ wanted)
            return wanted - design @ current, current, basis

        def jacobian(flat: Array) -> Array:
            _, current, basis = solve(flat)
            slopes = np.moveaxis(self.columns(flat.reshape(-1, 2))[1:] * current, 0, 2)
            slopes = np.r_[slopes.reshape(-1, 2 * count), np.zeros((len(prior), 2 * count))]
            return basis @ (basis.T @ slopes) - slopes

        top = np.tile(np.array(self.shape) - 1.0, count)
        start = np.clip(places.ravel(), 1e-3, top - 1e-3)
        with np.errstate(divide="ignore", invalid="ignore"):
            found = least_squares(
                lambda p: solve(p)[0], start, jacobian, (0, top), ftol=1e-4, max_nfev=30
            )
        residual, current, _ = solve(found.x)
        return float((residual[: len(self.values)] ** 2).sum()), found.x.reshape(-1, 2), current


def relocate_clusters(
    current: Array, matrix: Array, values: Array, data: Data, balanced: bool, progress: Progress
) -> Array:
    """Move the clusters of a grid of currents, and drop those that the data do not need."""
    places, size = _clusters(current)
    if not (1 + balanced) <= len(size) <= min(_MOST_SOURCES, len(values) // 4):
        return current.ravel()
    points, count = _Points(matrix, values, current.shape, data.noise, balanced), len(values)
    squares, places, found = points.slide(places, size)
    while len(size) > 1 + balanced:
        progress(1)
        kept = [np.arange(len(size)) != weak for weak in np.argsort(np.abs(found))[:3]]
        tries = [(*points.slide(places[rest], size[rest]), rest) for rest in kept]
        fewer, *moved, rest = min(tries, key=lambda attempt: attempt[0])
        allowed = squares + 3 * np.log(count) * min(squares / count, 2 * data.noise**2)
        if fewer > (min(allowed, 1.4 * count * data.noise**2) if data.noise_given else allowed):
            break
        squares, (places, found), size = fewer, moved, size[rest]
    if squares > 1.6 * max(np.sum((values - matrix @ current.ravel()) ** 2), count * data.noise**2):
        return current.ravel()
    rows, variance = points.columns(places)[0], found**2 + 1e-300
    if balanced:
        rows = rows - (rows @ variance / variance.sum())[:, None]
    if data.noise_given or balanced:
        step = DataSpaceSolver(rows, rows * variance, values)
        found = step.model(max(step.damping_for(data.noise), data.noise**2))
    cells, shares = points.shares(places)
    return np.bincount(cells.ravel(), (shares[0] * found).T.ravel(), current.size)


def _clusters(current: Array) -> tuple[Array, Array]:
    """The centroid and the total of each patch of cells with one sign."""
    places, totals = [], []
    for sign in (1, -1):
        patch, count = ndimage.label(sign * current > 1e-4 * np.abs(current).max(), np.ones((3, 3)))
        for number in range(1, count + 1):
            inside = np.argwhere(patch == number)
            values = current[patch == number]
            places.append(values @ inside / values.sum())
            totals.append(values.sum())
    return np.array(places), np.array(totals)
