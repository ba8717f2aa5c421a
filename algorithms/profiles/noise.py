"""The noise along a profile, which is seldom white: the covariances that every method weighs.

Ground noise is correlated over tens of metres, summed gradient readings walk at random, and samples
of a map are smooth.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np
from scipy import linalg, sparse

from ..numerics.arrays import Array
from ..parametric.covariances import Covariances, Weigher, matern
from .profile import Profile

#: No fit counts as better than this share of the profile's range, so that rounding is not fitted.
EXACT = 2e-5
#: The same for a profile from a map, whose values between the stations are only interpolated.
_MAPPED = 0.015
_FEWEST_BINS, _MOST_BINS = 24, 160
#: The prior chances of white, rough and smooth noise: at stations, and in a map.
_CHANCES, _MAPPED_CHANCES = (0.3, 0.6, 0.1), (0.01, 0.29, 0.7)


class Noise(Covariances):
    """A long profile is averaged in bins, finest near each (distance, depth) of `focus`.

    So is one sampled from a map, whose errors change over a `wiggle` of so many metres.
    The potentials that are fitted are `exact` to that share of the range.
    """

    def __init__(
        self,
        profile: Profile,
        focus: Sequence[tuple[float, float]] = (),
        wiggle: float = 0.0,
        exact: float = EXACT,
    ) -> None:
        self.exact = exact
        most = np.clip(profile.length / (wiggle or 1e-300), _FEWEST_BINS, _MOST_BINS)
        self.profile, self.is_mapped, label = profile, bool(wiggle), _bins(profile, focus, most)
        sigma = np.ones(len(label)) if profile.sigma is None else profile.sigma
        # A small error is often only one against a reference nearby, so it earns no extra weight.
        weight = np.minimum(np.median(sigma) / sigma, 1.0) ** 2
        total = np.bincount(label, weight)
        self._average = sparse.csr_matrix((weight / total[label], (label, np.arange(len(label)))))
        x, self.size = self._average @ profile.distance, len(total)
        lag = np.abs(x - x[:, None]) / np.median(np.diff(x))
        family = _covariances(
            lag, np.median(total) / total, _MAPPED_CHANCES if wiggle else _CHANCES
        )
        self.kinds, chances, covariances = zip(*family)
        lower = np.linalg.cholesky(covariances)
        self._whiten = np.array([linalg.lapack.dtrtri(one, lower=1)[0] for one in lower])
        self.volume = 2 * np.log(np.einsum("kii->ki", lower)).sum(axis=1) - 2 * np.log(chances)
        self.floor = (_MAPPED if wiggle else exact) ** 2 * np.einsum(
            "kij,kij->k", self._whiten, self._whiten
        )
        self.data = profile.value / np.ptp(profile.value)

    def whitened(self, columns: Array) -> Array:
        return self._whiten @ (self._average @ columns)

    def weigher(self, kind: int) -> Weigher:
        return partial(_weigh, self._average, self._whiten[kind])

    def samples(self, also: int) -> list[int]:
        return list({0, also, self.kinds.index((6, 0.3)), self.kinds.index((np.inf, 0.3))})


def _weigh(average: sparse.csr_matrix, whiten: Array, values: Array) -> Array:
    columns = np.moveaxis(values, -2, 0)
    white = whiten @ (average @ columns.reshape(len(columns), -1))
    return np.moveaxis(white.reshape(len(white), *columns.shape[1:]), 0, -2)


def _covariances(
    lag: Array, own: Array, chances: Sequence[float]
) -> Iterator[tuple[tuple, float, Array]]:
    """Each one's label, prior chance and matrix. `own` is each bin's share of white noise."""
    yield (), chances[0], np.diag(own)
    span, white, poor = lag.max(), np.diag(own), np.diag(np.maximum(own - 1, 0))
    reaches, nuggets = (2, 6, np.inf), (0.01, 0.3, 2, 10)
    for reach in reaches:
        # A walk is a correlation that reaches far beyond the profile.
        length = min(reach, 100 * span)
        shared = length * np.exp(-lag / length) + poor
        for nugget in nuggets:
            # Summed gradient readings are a bare walk, and are the commonest case.
            share = (4 if (reach, nugget) == (np.inf, 0.01) else 1) / 15
            yield (reach, nugget), chances[1] * share, shared + nugget * white
    # A Gaussian, as of a smoothed field, fits only near its own reach. A Matérn of order 5/2, as
    # of a gridded one, is more forgiving.
    for is_gaussian, count in ((True, 12), (False, 4)):
        for reach in np.geomspace(2, max(span / 5, 3), count).tolist():
            h = lag / reach
            shared = np.exp(-h * h / 2) if is_gaussian else matern(h)
            for nugget in (1e-7, 1e-5, 1e-3, 3e-2):
                yield (reach, nugget, is_gaussian), chances[2] / 8 / count, shared + nugget * white


def _bins(profile: Profile, focus: Sequence[tuple[float, float]], most: float) -> Array:
    places, label = np.unique(profile.distance, return_inverse=True)
    if len(places) <= most:
        return label
    density = np.full(len(places), 1 / len(places))
    for distance, depth in focus:
        near = np.gradient(places) / np.hypot(places - distance, max(depth, profile.spacing))
        density += near / near.sum() / len(focus)
    edges = np.cumsum(density) - density / 2
    return np.unique((edges * most / density.sum()).astype(int), return_inverse=True)[1][label]
