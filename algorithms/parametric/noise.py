"""The noise model: a family of candidate covariances, each with a prior probability.

The noise of a survey is seldom white. The ground adds noise that is correlated over tens of metres,
summed gradient readings accumulate their errors as a random walk, and a gridded map has smooth
errors. Every candidate has the form

    C = S + νB

where S is the part that neighbours share, B is the error of the readings and ν is the nugget. The
overall scale of C is left free. Lags and correlation lengths are in station spacings.

A geometry supplies its lags, lists its candidates with the functions below, and gives their priors:
see profiles/noise.py and volumes/sources/noise.py.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import partial
from typing import Callable, NamedTuple, Protocol

import numpy as np
from scipy import linalg, sparse

from ..numerics.arrays import Array
from ..numerics.blas import product
from ..numerics.covariance import exponential
from ..progress import Progress, silent

#: A whitening operator W, with W C Wᵀ = I. It takes values of shape (…, stations, columns).
Whitener = Callable[[Array], Array]

#: A series is represented in the grid search by its first nugget above this. Empirical.
_REPRESENTATIVE_NUGGET = 0.2


class NoiseKind(Enum):
    """The classes of covariance among which the prior probability is divided."""

    WHITE = auto()
    RANDOM_WALK = auto()
    ROUGH = auto()
    SMOOTH = auto()


@dataclass(frozen=True)
class CovarianceSeries:
    """The candidates S + νB that differ only in their nugget ν."""

    kind: NoiseKind
    #: Returns S, of shape (bins, bins). The matrices are large, so each is made when it is needed.
    shared: Callable[[], Array]
    #: B, of shape (bins, bins).
    readings: Array
    nuggets: Sequence[float]
    #: The prior weight of each nugget among the candidates of this kind. None gives each 1.
    weights: Sequence[float] | None = None
    #: Whether the grid search for a new source is always repeated under one of these candidates.
    is_representative: bool = False


class CovarianceLabel(NamedTuple):
    """One candidate covariance."""

    series: CovarianceSeries
    nugget: float
    weight: float


def white_series(readings: Array) -> CovarianceSeries:
    """White noise, which is the error of the readings alone."""
    return CovarianceSeries(NoiseKind.WHITE, partial(np.zeros_like, readings), readings, [1.0])


def rough_covariance(lag: Array, length: float) -> Array:
    """An exponential covariance, scaled so that neighbours differ alike at any correlation length.

    It tends to a random walk as the length grows.
    """
    return length * exponential(lag / length)


def smooth_series(
    correlation: Callable[[Array], Array],
    lag: Array,
    lengths: Array,
    readings: Array,
    nuggets: Sequence[float],
    weight: float = 1.0,
) -> list[CovarianceSeries]:
    """Smooth noise with a given correlation function: one series for each correlation length."""

    def covariance(length: float) -> Array:
        return correlation(lag / length)

    weights = [weight] * len(nuggets)
    return [
        CovarianceSeries(NoiseKind.SMOOTH, partial(covariance, length), readings, nuggets, weights)
        for length in lengths.tolist()
    ]


class Whitening(Protocol):
    """The whitening operators of all the candidates, by one way of factoring them."""

    #: ln det C and the trace of C⁻¹ for each candidate.
    log_det: Array
    inverse_trace: Array

    def whiten_all(self, columns: Array) -> Array:
        """Whiten columns under every candidate. The shape is (candidates, bins, columns)."""

    def whiten(self, index: int, values: Array) -> Array:
        """Whiten values of shape (…, stations, columns) under one candidate."""


class NoiseModel:
    """The candidate covariances of some data.

    Parameters
    ----------
    value
        The potentials in mV.
    series
        The candidates. The first must be white noise.
    priors
        The prior probability of each kind of noise, which its candidates share by their weights.
    error_floor
        The error of the forward model, as a fraction of the range of the data.
    whitening
        The factors of `series`.

    Attributes
    ----------
    data
        The potentials divided by their range.
    size
        The number of independent data, which is that of the bins if stations were averaged.
    labels
        What each candidate is. A `covariance_index` is a position in this list.
    log_det
        For each candidate, ln det C less twice the logarithm of its prior probability.
    floor
        For each candidate, the whitened sum of squares that the error of the forward model gives.
    """

    def __init__(
        self,
        value: Array,
        series: Sequence[CovarianceSeries],
        priors: Mapping[NoiseKind, float],
        error_floor: float,
        whitening: Whitening,
    ) -> None:
        self.data = value / np.ptp(value)
        self.size = len(series[0].readings)
        self.labels = [
            CovarianceLabel(one, nugget, weight)
            for one in series
            for nugget, weight in zip(one.nuggets, one.weights or [1.0] * len(one.nuggets))
        ]
        self.log_det = whitening.log_det - 2 * np.log(_prior_probabilities(self.labels, priors))
        self.floor = error_floor**2 * whitening.inverse_trace
        self._whitening = whitening
        self._whiteners = [partial(whitening.whiten, index) for index in range(len(self.labels))]

    def whiten_all(self, columns: Array) -> Array:
        """Whiten columns under every candidate. The shape is (candidates, bins, columns)."""
        return self._whitening.whiten_all(columns)

    def whitener(self, covariance_index: int) -> Whitener:
        """The operator of one candidate. It is always the same object, and so can key a cache."""
        return self._whiteners[covariance_index]

    def representatives(self, preferred: int) -> list[int]:
        """The indices of a few candidates that stand for all in a grid search.

        They are white noise, the `preferred` candidate, and one of each representative series.
        """
        first_of_series: dict[int, int] = {}
        for index, label in enumerate(self.labels):
            if label.series.is_representative and label.nugget > _REPRESENTATIVE_NUGGET:
                first_of_series.setdefault(id(label.series), index)
        return list({0, preferred, *first_of_series.values()})


def _prior_probabilities(
    labels: Sequence[CovarianceLabel], priors: Mapping[NoiseKind, float]
) -> list[float]:
    totals = dict.fromkeys(NoiseKind, 0.0)
    for label in labels:
        totals[label.series.kind] += label.weight
    return [priors[series.kind] * weight / totals[series.kind] for series, _, weight in labels]


class CholeskyWhitening:
    """Whitening by the Cholesky factor of each candidate, for stations in order along a line.

    Each whitened value is what a bin adds to those before it, so it still has a position on the
    line. `average` is the sparse matrix, of shape (bins, stations), that averages into the bins.
    """

    def __init__(self, series: Sequence[CovarianceSeries], average: sparse.csr_matrix) -> None:
        covariances = []
        for one in series:
            shared = one.shared()
            covariances += [shared + nugget * one.readings for nugget in one.nuggets]
        lower = np.linalg.cholesky(covariances)
        self._average = average
        self._inverse = np.array([linalg.lapack.dtrtri(factor, lower=1)[0] for factor in lower])
        self.log_det = 2 * np.log(np.einsum("kii->ki", lower)).sum(axis=1)
        self.inverse_trace = np.einsum("kij,kij->k", self._inverse, self._inverse)

    def whiten_all(self, columns: Array) -> Array:
        return self._inverse @ (self._average @ columns)

    def whiten(self, index: int, values: Array) -> Array:
        columns = np.moveaxis(values, -2, 0)
        white = self._inverse[index] @ (self._average @ columns.reshape(len(columns), -1))
        return np.moveaxis(white.reshape(len(white), *columns.shape[1:]), 0, -2)


class EigenWhitening:
    """Whitening by the generalised eigenvectors of S and B, for the large matrices of a map.

    One decomposition serves every nugget of a series: in its basis C is diagonal, with the
    eigenvalues plus ν.
    """

    def __init__(self, series: Sequence[CovarianceSeries], progress: Progress = silent) -> None:
        bases, series_index, scales, log_det, inverse_trace = [], [], [], [], []
        for number, one in enumerate(series):
            progress(number / len(series))
            eigenvalues, vectors = linalg.eigh(one.shared(), one.readings, check_finite=False)
            bases.append(vectors.T)
            readings_log_det = np.linalg.slogdet(one.readings)[1]
            squared_norms = (vectors**2).sum(axis=0)
            for nugget in one.nuggets:
                variance = np.maximum(eigenvalues, 0) + nugget
                series_index.append(number)
                scales.append(variance**-0.5)
                log_det.append(readings_log_det + np.log(variance).sum())
                inverse_trace.append((squared_norms / variance).sum())
        self._bases = np.array(bases)
        self._series_index = np.array(series_index)
        self._scales = np.array(scales)
        self.log_det = np.array(log_det)
        self.inverse_trace = np.array(inverse_trace)

    def whiten_all(self, columns: Array) -> Array:
        return product(self._bases, columns)[self._series_index] * self._scales[..., None]

    def whiten(self, index: int, values: Array) -> Array:
        # The table of trial sources is in single precision, and stays so.
        basis = self._bases[self._series_index[index]].T.astype(values.dtype, copy=False)
        rotated = product(values.swapaxes(-1, -2), basis)
        return (rotated * self._scales[index].astype(values.dtype)).swapaxes(-1, -2)
