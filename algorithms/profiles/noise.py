"""The 77 candidate covariances of a profile, and the bins in which a long profile is averaged."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np
from scipy import sparse

from ..numerics.arrays import Array
from ..numerics.covariance import gaussian, matern52
from ..parametric.noise import (
    CholeskyWhitening,
    CovarianceSeries,
    NoiseKind,
    NoiseModel,
    rough_covariance,
    smooth_series,
    white_series,
)
from ..parametric.thresholds import CLOSED_FORM_ERROR_FLOOR, GRIDDED_ERROR_FLOOR
from .profile import Profile

# All these values are empirical. Lengths are in station spacings.

#: The prior probability of each kind of noise: at stations, and in samples of a grid.
_PRIORS = {
    NoiseKind.WHITE: 0.3,
    NoiseKind.ROUGH: 0.32,
    NoiseKind.RANDOM_WALK: 0.28,
    NoiseKind.SMOOTH: 0.1,
}
_GRIDDED_PRIORS = {
    NoiseKind.WHITE: 0.01,
    NoiseKind.ROUGH: 0.29 * 8 / 15,
    NoiseKind.RANDOM_WALK: 0.29 * 7 / 15,
    NoiseKind.SMOOTH: 0.7,
}
#: The correlation lengths of rough noise. That of a random walk is so many lengths of the profile.
_SHORT_LENGTH = 2
_LONG_LENGTH = 6
_WALK_LENGTH_IN_PROFILES = 100
_ROUGH_NUGGETS = (0.01, 0.3, 2, 10)
_SMOOTH_NUGGETS = (1e-7, 1e-5, 1e-3, 3e-2)
#: Summed gradient readings give a walk with almost no nugget, which is the commonest case.
_WALK_WEIGHTS = (4, 1, 1, 1)
#: A Gaussian covariance, as of a smoothed field, fits only near its own correlation length, so more
#: lengths are tried than for a Matérn covariance. The two have the same prior in all.
_GAUSSIAN_LENGTHS = 12
_MATERN_LENGTHS = 4

#: A profile is averaged into no more bins than this, and samples of a grid into no fewer.
_MAX_BINS = 160
_MIN_GRIDDED_BINS = 24

#: A profile with this many stations or fewer is never taken for samples of a grid.
_MAX_UNTESTED_STATIONS = 30
#: Residuals are smooth if their slopes change by less than this fraction of their size. The ratio
#: is 1.4 for a random walk, and more for white noise.
_SMOOTH_SLOPE_RATIO = 0.8
#: A profile has no noise of its own if that is below both these fractions: of the range of the
#: data, and of the residuals.
_QUIET_RANGE_FRACTION = 1e-3
_QUIET_RESIDUAL_FRACTION = 0.2
#: Residuals below this fraction of the range are those of an exact fit, however smooth they are.
_EXACT_FIT_FRACTION = 5 * CLOSED_FORM_ERROR_FLOOR

#: The distance and the depth, in metres, of each source near which the bins are to be finest.
Focus = Sequence[tuple[float, float]]


def profile_noise_model(
    profile: Profile, focus: Focus = (), error_floor: float = CLOSED_FORM_ERROR_FLOOR
) -> NoiseModel:
    """The noise model of a profile that was measured at its stations."""
    return _noise_model(profile, _bins(profile, focus, _MAX_BINS), _PRIORS, error_floor)


def gridded_noise_model(
    profile: Profile, predicted: Array, focus: Focus, error_floor: float
) -> NoiseModel | None:
    """The noise model of a profile sampled from a grid, or None if the residuals show no grid.

    Such samples hold no more information than the stations behind the grid, and much of the error
    of gridding looks like small bodies. They are averaged over the correlation length of the
    residuals. `error_floor` is that of the potentials `predicted`.
    """
    x, residual = profile.merged(profile.value - predicted)
    residual_std = np.std(residual)
    data_range = np.ptp(profile.value)
    is_exact = residual_std < max(_EXACT_FIT_FRACTION, error_floor) * data_range
    if len(x) <= _MAX_UNTESTED_STATIONS or is_exact:
        return None
    slope = np.diff(residual) / np.diff(x)
    is_smooth = np.std(np.diff(slope)) < _SMOOTH_SLOPE_RATIO * np.std(slope)
    # Enough bodies can take the smoothness out, but a grid still has no noise of its own.
    quiet = min(_QUIET_RANGE_FRACTION * data_range, _QUIET_RESIDUAL_FRACTION * residual_std)
    if not (is_smooth or profile.noise() < quiet):
        return None
    correlation_length = float(residual_std / np.std(slope))
    bin_count = np.clip(profile.length / correlation_length, _MIN_GRIDDED_BINS, _MAX_BINS)
    bins = _bins(profile, focus, bin_count)
    return _noise_model(profile, bins, _GRIDDED_PRIORS, GRIDDED_ERROR_FLOOR)


def _noise_model(
    profile: Profile, bins: Array, priors: dict[NoiseKind, float], error_floor: float
) -> NoiseModel:
    """`bins` holds the number of each station's bin."""
    sigma = np.ones(len(bins)) if profile.sigma is None else profile.sigma
    # A small error is often only one against a reference nearby, so it earns no extra weight.
    weight = np.minimum(np.median(sigma) / sigma, 1.0) ** 2
    bin_weight = np.bincount(bins, weight)
    average = sparse.csr_matrix((weight / bin_weight[bins], (bins, np.arange(len(bins)))))
    x = average @ profile.distance
    lag = np.abs(x - x[:, None]) / np.median(np.diff(x))
    series = _candidates(lag, np.median(bin_weight) / bin_weight)
    whitening = CholeskyWhitening(series, average)
    return NoiseModel(profile.value, series, priors, error_floor, whitening)


def _candidates(lag: Array, variance: Array) -> list[CovarianceSeries]:
    """`variance` is that of the readings in each bin, relative to the median bin."""
    readings = np.diag(variance)
    # A poor reading keeps its excess variance even where the nugget is small.
    excess = np.diag(np.maximum(variance - 1, 0))
    span = lag.max()
    walk_length = _WALK_LENGTH_IN_PROFILES * span

    def rough(length: float) -> Array:
        return rough_covariance(lag, length) + excess

    series = [white_series(readings)]
    for kind, length, weights in (
        (NoiseKind.ROUGH, _SHORT_LENGTH, None),
        (NoiseKind.ROUGH, _LONG_LENGTH, None),
        (NoiseKind.RANDOM_WALK, walk_length, _WALK_WEIGHTS),
    ):
        shared = partial(rough, length)
        is_representative = length != _SHORT_LENGTH
        series.append(
            CovarianceSeries(kind, shared, readings, _ROUGH_NUGGETS, weights, is_representative)
        )
    for correlation, count in ((gaussian, _GAUSSIAN_LENGTHS), (matern52, _MATERN_LENGTHS)):
        # From two station spacings to a fifth of the profile.
        lengths = np.geomspace(2, max(span / 5, 3), count)
        series += smooth_series(correlation, lag, lengths, readings, _SMOOTH_NUGGETS, 1 / count)
    return series


def _bins(profile: Profile, focus: Focus, max_bins: float) -> Array:
    """The number of each station's bin. Stations at one distance always share a bin.

    Half of the bins are spread evenly over the stations, and half are drawn towards the `focus`.
    """
    distances, distance_index = np.unique(profile.distance, return_inverse=True)
    if len(distances) <= max_bins:
        return distance_index
    density = np.full(len(distances), 1 / len(distances))
    for distance, depth in focus:
        to_source = np.hypot(distances - distance, max(depth, profile.spacing))
        closeness = np.gradient(distances) / to_source
        density += closeness / closeness.sum() / len(focus)
    cumulative = np.cumsum(density) - density / 2
    bins = (cumulative * max_bins / density.sum()).astype(int)
    return np.unique(bins, return_inverse=True)[1][distance_index]
