"""Poles and dipoles in a volume, as a problem for the search that profiles use."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache, partial

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ...numerics.arrays import Array, rms
from ...numerics.blas import product
from ...parametric.covariances import Weigher
from ...parametric.reml import Rated
from ...parametric.stepwise import CurrentSearch, SourceKind
from ...parametric.varpro import STEP, Body, Fit, Projection
from ...progress import Progress, silent
from ..fem.green import Green

_TERMS = {SourceKind.POLE: np.s_[:1], SourceKind.DIPOLE: np.s_[1:]}
_MOST_TRIALS_AT_A_DEPTH = 1500


class Trials:
    """A lattice of places, as fine as each depth needs, and their potentials."""

    def __init__(self, green: Green, progress: Progress = silent) -> None:
        bins, mesh = green.bins, green.mesh
        self.shallowest = 0.25 * min(bins.spacing, mesh.cell)
        self.deepest = max(1.5 * bins.size, mesh.core[1, 2])
        top, tree, found = max(0.8 * bins.spacing, 0.5 * mesh.cell), cKDTree(bins.points), []
        count = 2 + int(np.log(max(bins.size / 2 / top, 1)) / np.log(1.6))
        for depth in np.geomspace(min(top, bins.size / 4), bins.size / 2, count):
            step = max(0.7 * depth, bins.size / 400)
            axes = (np.arange(low - step, high + 2 * step, step) for low, high in mesh.core.T[:2])
            grid = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)
            gap = tree.query(grid)[0]
            near = np.argsort(gap, kind="stable")[
                : min((gap < 2 * depth).sum(), _MOST_TRIALS_AT_A_DEPTH)
            ]
            found.append(np.c_[grid[near], np.full(len(near), depth)])
        self.places = np.concatenate(found)
        parts: list[Array] = []
        for rows in np.array_split(self.places, 1 + len(self.places) // 100):
            progress(100 * len(parts) / len(self.places))
            terms = green.potentials(rows)
            terms -= terms.mean(axis=1, keepdims=True)
            parts.append((terms / np.linalg.norm(terms, axis=1, keepdims=True)).astype("f4"))
        self._terms = np.concatenate(parts)
        self.weighed = lru_cache(6)(self._weighed)

    def _weighed(self, weigh: Weigher) -> tuple[Array, Array]:
        """Of the shape (places, 4, bins), and their products with each other."""
        terms = np.ascontiguousarray(weigh(self._terms).swapaxes(1, 2), "f4")
        return terms, np.einsum("pan,pbn->pab", terms, terms).astype(float)


class Currents(Projection):
    """A source's parameters are x, y and log depth, in units of the survey's size.

    Amplitudes times the range of the data are its current, or its moment east, north and up.
    """

    def __init__(self, green: Green, trials: Trials, extras: Array) -> None:
        bins = green.bins
        self.green, self.trials, self.size = green, trials, bins.size
        self.origin = bins.points.min(axis=0)
        self.x = (bins.points - self.origin) / self.size
        weight = np.sqrt(np.median(bins.variance) / bins.variance).astype("f4")
        super().__init__(bins.value, bins.zeros, extras, partial(np.multiply, weight[:, None]))

    def metres(self, parameters: Array) -> Array:
        """Rows of x, y and depth under the mesh's surface."""
        x, y, depth = np.reshape(parameters, (-1, 3)).T
        return np.c_[x, y, np.exp(depth)] * self.size + [*self.origin, 0]

    def potentials(self, model: SourceKind, parameters: Array) -> Array:
        return self.green.potentials(self.metres(parameters))[..., _TERMS[model]]

    def columns(self, bodies: Sequence[Body]) -> list[Array]:
        """All at once, which takes hardly longer than one."""
        every = self.green.potentials(self.metres(np.array([place for _, place in bodies])))
        return [own[:, _TERMS[kind]] for (kind, _), own in zip(bodies, every)]

    def design(self, bodies: Sequence[Body]) -> Array:
        if not bodies:
            return self.trend
        return np.hstack([self.trend, self.weigh(np.hstack(self.columns(bodies)))])

    def slopes(self, fit: Fit) -> Array:
        places = np.array([place for _, place in fit.bodies])[:, None] + STEP * np.eye(4, 3, -1)
        every = self.green.potentials(self.metres(places)).reshape(len(places), 4, -1, 4)
        potential = (every @ self.strengths(fit)[:, None, :, None])[..., 0] / self.range
        return self.weigh(np.concatenate(potential[:, 1:] - potential[:, :1]).T / STEP)

    def strengths(self, fit: Fit) -> Array:
        """Rows of a current and a moment."""
        used = np.zeros((len(fit.bodies), 4), bool)
        for row, (kind, _) in zip(used, fit.bodies):
            row[_TERMS[kind]] = True
        strengths = np.zeros(used.shape)
        strengths[used] = fit.amplitudes[self.background :] * self.range
        return strengths

    def bounds(self, model: SourceKind) -> list[tuple[float, float]]:
        depths = np.log(np.array([self.trials.shallowest, self.trials.deepest]) / self.size)
        return [*((-0.3, end + 0.3) for end in self.x.max(axis=0)), tuple(depths)]

    def candidates(self, model: SourceKind, others: Sequence[Body], count: int) -> list[Body]:
        (basis, rest), own = self.unexplained(others), _TERMS[model]
        terms, products = self.trials.weighed(self.weigh)
        known = np.c_[basis, rest / (np.linalg.norm(rest) + 1e-300)].astype("f4")
        shares = product(terms, known)[:, own]
        taken, cross = shares[..., :-1].astype(float), shares[..., -1:].astype(float)
        whole = products[:, own, own]
        # Single precision cannot tell what is left of a trial that lies on an earlier source.
        normal = whole * (1 + 1e-4 * np.eye(len(whole[0]))) - taken @ taken.swapaxes(1, 2)
        gain = (cross * np.linalg.solve(normal, cross)).sum(axis=(1, 2))
        places, found = self.trials.places, []
        for _ in range(count):
            best = places[gain.argmax()]
            found.append(np.r_[(best[:2] - self.origin) / self.size, np.log(best[2] / self.size)])
            close = np.linalg.norm(places[:, :2] - best[:2], axis=1) < 1.5 * best[2]
            gain[close & (np.abs(np.log(places[:, 2] / best[2])) < 1)] = -1
        return [(model, parameters) for parameters in found]


class VolumeSearch(CurrentSearch):
    def criterion(self, rated: Rated) -> float:
        """Two sources at one place cancel, and with huge strengths mimic a third kind."""
        places = rated.problem.metres(np.array([place for _, place in rated.fit.bodies]))
        close = cdist(places, places) < 0.1 * places[:, 2]
        return super().criterion(rated) + 1e4 * (close.sum() > len(places))

    def is_futile(self, before: Array, after: Array) -> bool:
        """In clean data, a further source would fit the mesh's error, which follows the anomaly."""
        near = cKDTree(self.bare.x).query(self.bare.x, 5)[1]
        local = np.abs(before - np.median(before))[near].max(axis=1)
        return rms((after - before) / (0.002 * np.ptp(before) + 0.03 * local)) < 0.6
