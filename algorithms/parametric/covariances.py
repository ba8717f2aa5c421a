"""Kinds of noise, and how well sources explain the data under each.

The size of the noise is left free, and its kind is judged by the restricted likelihood. A score is
−2 ln of that, so the least is the best.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Callable

import numpy as np
from scipy import special

from ..numerics.arrays import Array
from ..numerics.blas import product

#: Takes values of the shape (…, stations, columns) to those whose noise is white.
Weigher = Callable[[Array], Array]


class Covariances(ABC):
    #: The potentials, in units of their range, and the number of bins that they are averaged in.
    data: Array
    size: int
    #: For each covariance: its log determinant less twice the log of its prior chance, and the
    #: least sum of squares that counts.
    volume: Array
    floor: Array

    @abstractmethod
    def whitened(self, columns: Array) -> Array:
        """Under every covariance: shape (covariances, bins, columns)."""

    @abstractmethod
    def weigher(self, kind: int) -> Weigher: ...

    @abstractmethod
    def samples(self, also: int) -> list[int]:
        """A few covariances that stand for all, to search under."""


class Scores:
    """Of any subset of some `groups` of columns, beside a `background` that is always fitted."""

    def __init__(self, noise: Covariances, background: Array, groups: Sequence[Array]) -> None:
        count, self._noise = background.shape[1], noise
        self._start = np.cumsum([0, *(group.shape[1] for group in groups)])
        white = noise.whitened(np.column_stack([background, *groups, noise.data]))
        rest, self._volume = white[..., count:], noise.volume
        size = np.linalg.norm(rest[..., :-1], axis=1, keepdims=True) + 1e-300
        if count:
            basis, spans, _ = np.linalg.svd(white[..., :count], full_matrices=False)
            rest = rest - basis @ (basis.transpose(0, 2, 1) @ rest)
            self._volume = noise.volume + 2 * np.log(spans).sum(axis=1)
        rest[..., :-1] /= size
        self._gram, self._freedom = product(rest.transpose(0, 2, 1), rest), noise.size - count

    def each(self, subset: Sequence[int]) -> Array:
        """Under each covariance."""
        used = [i for g in subset for i in range(self._start[g], self._start[g + 1])]
        squares, cross = self._gram[:, -1, -1], self._gram[:, used, -1:]
        if used:
            normal = self._gram[:, used][:, :, used] + 1e-13 * np.eye(len(used))
            squares = squares - (cross * np.linalg.solve(normal, cross)).sum(axis=(1, 2))
        return self._freedom * np.log(np.maximum(squares, 0) + self._noise.floor) + self._volume

    def __call__(self, subset: Sequence[int]) -> float:
        return together(self.each(subset))


def together(scores: Array) -> float:
    """The score of all the covariances at once."""
    return float(-2 * special.logsumexp(-scores / 2))


def matern(h: Array) -> Array:
    """The correlation of order 5/2, at a lag of so many reaches."""
    return (1 + h + h * h / 3) * np.exp(-h)
