"""The noise over a map: white, rough or smooth ground, and the walk of tied stations.

Each covariance is S + νB. B is the error of the readings, and S is shared between neighbours. One
decomposition of S and B serves every ν.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache, partial
from typing import NamedTuple

import numpy as np
from scipy import linalg
from scipy.spatial.distance import cdist

from ...numerics.arrays import Array
from ...numerics.blas import product
from ...parametric.covariances import Covariances, Weigher, matern
from ...progress import Progress, silent
from ..stations import Bins
from .random_walk import walks

#: The share of the range to which the mesh's potentials are right.
EXACT = 0.004
#: The prior chances of white noise, walks, rough ground and smooth ground.
_CHANCES = {"white": 0.3, "walk": 0.3, "rough": 0.25, "smooth": 0.15}


class Sort(NamedTuple):
    shape: str
    #: The number of the walk that is S or B, if any.
    walk: int | None
    nugget: float


class Noise(Covariances):
    def __init__(self, bins: Bins, progress: Progress = silent) -> None:
        self.size, self.data = len(bins), bins.value / np.ptp(bins.value)
        self.walks, self.sorts = walks(bins), []
        pairs, turns, rows = list(_pairs(bins, self.walks)), [], []
        for number, (sort, shared, own, nuggets) in enumerate(pairs):
            progress(number / len(pairs))
            power, axes = linalg.eigh(shared(), own, check_finite=False)
            turns.append(axes.T)
            base = np.linalg.slogdet(own)[1]
            for nugget in nuggets:
                variance = np.maximum(power, 0) + nugget
                floor = EXACT**2 * ((axes**2).sum(axis=0) / variance).sum()
                rows.append((number, variance**-0.5, base + np.log(variance).sum(), floor))
                self.sorts.append(sort._replace(nugget=nugget))
        self._turns = np.array(turns)
        self._turn, self._scale, volume, self.floor = map(np.array, zip(*rows))
        shapes = [sort.shape for sort in self.sorts]
        chance = [_CHANCES[shape] / shapes.count(shape) for shape in shapes]
        self.volume = volume - 2 * np.log(chance)
        self.weigher = cache(self.weigher)  # type: ignore[method-assign]

    def whitened(self, columns: Array) -> Array:
        turned = product(self._turns, columns)
        return turned[self._turn] * self._scale[..., None]

    def weigher(self, kind: int) -> Weigher:
        """One kind always gives the same object, by which what it has weighed can be kept."""
        return partial(_weigh, self._turns[self._turn[kind]], self._scale[kind])

    def samples(self, also: int) -> list[int]:
        rough = next(i for i, s in enumerate(self.sorts) if s.shape == "walk" and s.nugget > 0.2)
        return list({0, also, rough})


def _weigh(turn: Array, scale: Array, values: Array) -> Array:
    turned = product(values.swapaxes(-1, -2), turn.T.astype(values.dtype, copy=False))
    return (turned * scale.astype(values.dtype)).swapaxes(-1, -2)


def _pairs(bins: Bins, walked: list[Array]) -> Iterator[tuple]:
    """A label, what makes S, B, and the values of ν."""
    lag = cdist(bins.points, bins.points) / bins.spacing
    white = np.diag(bins.variance / np.median(bins.variance))
    rough, smooth = np.geomspace(0.01, 100, 7), np.geomspace(1e-6, 3, 9)
    yield Sort("white", None, 1), partial(np.zeros_like, white), white, [1.0]
    for number, walk in enumerate(walked):
        yield Sort("walk", number, 0), walk.copy, white, rough
    for reach in (2, 6, 20, 10 * lag.max()):
        yield Sort("rough", None, 0), partial(_exponential, lag, reach), white, rough
    for reach in np.geomspace(1.2, max(lag.max() / 5, 2), 5).tolist():
        yield Sort("smooth", None, 0), partial(matern, lag / reach), white, smooth
    for number, walk in enumerate(walked):
        for reach in np.geomspace(2, max(lag.max() / 5, 3), 3).tolist():
            own = walk + 0.1 * white
            yield Sort("smooth", number, 0), partial(matern, lag / reach), own, smooth[:-2]


def _exponential(lag: Array, reach: float) -> Array:
    return reach * np.exp(-lag / reach)
