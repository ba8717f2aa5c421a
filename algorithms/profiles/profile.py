"""Potentials along a line, their noise and spikes, and the checks that every method makes."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..errors import InputError
from ..i18n import format_list, tr
from ..numerics.arrays import Array, ArrayLike, group_mean, rms, robust_scale
from ..numerics.elevation_outliers import bad_station_elevations

# All these values are empirical.

#: The noise is estimated from differences of this order, which a smooth anomaly hardly affects.
_DIFFERENCE_ORDER = 4
#: Differences beyond this many robust standard deviations are left out of the noise.
_CLIPPING = 3.5
#: The resolutions in mV to which a voltmeter may have been read.
_READING_RESOLUTIONS = (1.0, 0.1)
#: Spikes are sought on profiles of at least this many stations.
_MIN_STATIONS_FOR_SPIKES = 15
#: A spike lies off a cubic through its six neighbours by over this many times the noise, to which
#: this fraction of the range is added.
_SPIKE_TO_NOISE = 7
_SPIKE_RANGE_FRACTION = 2e-3
#: It is also over these multiples of the neighbours' own misfit and of the cubic's curvature term.
_SPIKE_TO_NEIGHBOURS = 8
_SPIKE_TO_CURVATURE = 2
#: A step between stations of over this many spacings is a gap. The warning says "five".
_GAP_IN_SPACINGS = 5
#: No standard error is taken as smaller than the median over this number.
_MAX_SIGMA_RATIO = 100


@dataclass(frozen=True)
class Profile:
    """Stations in order of distance, as `make_profile` gives them. A distance may repeat.

    Attributes
    ----------
    distance : ndarray of shape (stations,)
        The distances along the line, in metres.
    value : ndarray of shape (stations,)
        The potentials in mV.
    elevation : ndarray of shape (stations,)
        In metres. All are zero if `has_elevation` is false.
    has_elevation : bool
        Whether any elevation was given.
    sigma : ndarray of shape (stations,) or None
        The standard error of each potential, if they differ. Only the ratios are used.
    index : ndarray of shape (stations,)
        The position of each station in the arrays that the profile was made from.
    warnings : tuple of str
        What was odd about those arrays.
    """

    distance: Array
    value: Array
    elevation: Array
    has_elevation: bool
    sigma: Array | None
    index: Array
    warnings: tuple[str, ...] = ()

    @property
    def length(self) -> float:
        """The distance from the first station to the last, in metres."""
        return float(self.distance[-1] - self.distance[0])

    @property
    def spacing(self) -> float:
        """The median step between distinct distances, in metres."""
        steps = np.diff(np.unique(self.distance))
        return float(np.median(steps)) if len(steps) else 0.0

    def merged(self, values: Array, within: float = 0.0) -> tuple[Array, Array]:
        """Distances and `values`, averaged over stations no more than `within` metres apart."""
        group = np.cumsum(np.diff(self.distance, prepend=-np.inf) > within) - 1
        if within:
            # A long run of close stations is cut into pieces, so that it does not become one.
            group_start = self.distance[np.searchsorted(group, group)]
            piece = (self.distance - group_start) // (2 * within)
            is_first = (np.diff(group, prepend=-1) > 0) | (np.diff(piece, prepend=0) > 0)
            group = np.cumsum(is_first) - 1
        return group_mean(group, self.distance), group_mean(group, values)

    def ground(self, distance: ArrayLike) -> Array:
        """The elevation of the ground at some distances, in metres."""
        return np.interp(distance, self.distance, self.elevation)

    def misfit(self, predicted: Array) -> float:
        """The RMS misfit of a prediction at every station, in mV."""
        return rms(self.value - predicted)

    def roughness(self) -> tuple[Array, Array]:
        """Distances, and fourth differences there, scaled to have the variance of the noise."""
        x, value = self.merged(self.value)
        order = min(_DIFFERENCE_ORDER, len(x) - 1)
        window = np.arange(len(x) - order)[:, None] + np.arange(order + 1)
        # The weights of a divided difference allow for uneven steps.
        lags = (x[window][:, :, None] - x[window][:, None]) / (self.spacing or 1.0)
        weight = 1 / (lags + np.eye(order + 1)).prod(axis=2)
        differences = (weight * value[window]).sum(axis=1) / np.linalg.norm(weight, axis=1)
        return x[window].mean(axis=1), differences

    def noise(self) -> float:
        """The standard deviation in mV of the noise that neighbouring stations do not share."""
        _, differences = self.roughness()
        # Clipping keeps most of the efficiency that the median alone would lose.
        clipped = differences[np.abs(differences) <= _CLIPPING * robust_scale(differences)]
        return max(rms(clipped), self.rounding())

    def rounding(self) -> float:
        """The standard deviation in mV that comes of reading to whole or tenth millivolts, or 0."""
        for resolution in _READING_RESOLUTIONS:
            counts = (self.value - self.value[0]) / resolution
            if counts.any() and np.abs(counts - counts.round()).max() < 1e-4:
                return resolution / np.sqrt(12)
        return 0.0

    def spikes(self) -> Array:
        """The size of each station's spike in multiples of the noise, or 0 if it is no spike."""
        return np.abs(self.lone_errors()) / self._spike_noise()

    def lone_errors(self) -> Array:
        """The size of each station's spike in mV, with its sign, or 0 if it is no spike."""
        x, value = self.merged(self.value)
        error = np.zeros(len(x))
        if len(x) >= _MIN_STATIONS_FOR_SPIKES:
            inner = np.arange(3, len(x) - 3)
            neighbours = inner[:, None] + [-3, -2, -1, 1, 2, 3]
            offsets = x[neighbours] - x[inner, None]
            offsets = offsets / np.abs(offsets).max(axis=1, keepdims=True)
            design = offsets[..., None] ** np.arange(4)
            cubic = np.linalg.pinv(design) @ value[neighbours][..., None]
            neighbour_misfit = np.abs(value[neighbours] - (design @ cubic)[..., 0]).max(axis=1)
            departure = value[inner] - cubic[:, 0, 0]
            # A narrow anomaly also bends the curve through its neighbours, and a spike does not.
            least = np.maximum(
                _SPIKE_TO_NEIGHBOURS * neighbour_misfit,
                _SPIKE_TO_CURVATURE * np.abs(cubic[:, 2, 0]),
            )
            least = np.maximum(least, _SPIKE_TO_NOISE * self._spike_noise())
            error[inner] = np.where(np.abs(departure) > least, departure, 0.0)
        return error[np.unique(self.distance, return_inverse=True)[1]]

    def _spike_noise(self) -> float:
        return self.noise() + _SPIKE_RANGE_FRACTION * float(np.ptp(self.value)) + 1e-300


def make_profile(
    distance: ArrayLike,
    value: ArrayLike,
    elevation: ArrayLike | None = None,
    sigma: ArrayLike | None = None,
    describe: Callable[[Iterable[int]], str] = format_list,
) -> Profile:
    """Sort stations by distance, and drop those that have no distance or no potential.

    Missing and false elevations are interpolated. An isolated spike, which lies over seven times
    the noise off a cubic through its neighbours, gets a larger standard error. The warnings of the
    profile report all of that.

    Parameters
    ----------
    distance : array_like of shape (stations,)
        The distances along the line, in metres.
    value : array_like of shape (stations,)
        The potentials in mV.
    elevation : array_like of shape (stations,), optional
        In metres. By default the ground is level at 0.
    sigma : array_like of shape (stations,), optional
        The standard error of each potential. Only the ratios are used.
    describe : callable, optional
        Names some stations for a warning, given their positions in these arrays.

    Returns
    -------
    Profile

    Raises
    ------
    InputError
        If no station has both a distance and a potential.

    Examples
    --------
    >>> profile = make_profile([0, 20, 10, 30], [1.5, -8, -4, np.nan])
    >>> profile.distance.tolist(), profile.value.tolist(), len(profile.warnings)
    ([0.0, 10.0, 20.0], [1.5, -4.0, -8.0], 2)
    """
    x = np.asarray(distance, float)
    potential = np.asarray(value, float)
    usable = np.flatnonzero(np.isfinite(x) & np.isfinite(potential))
    if not len(usable):
        raise InputError(
            tr("No station has both a distance and an SP value. Check those two columns.")
        )
    index = usable[np.argsort(x[usable], kind="stable")]
    height = np.full(len(x), np.nan) if elevation is None else np.asarray(elevation, float)
    height = height[index]
    is_false = bad_station_elevations(x[index], height)
    is_known = np.isfinite(height) & ~is_false
    has_elevation = bool(is_known.any())

    def named(rows: Array) -> str:
        return describe(rows.tolist())

    warnings = _distance_warnings(x, usable, index, named)
    if has_elevation:
        is_missing = ~is_known & ~is_false
        interpolated = np.interp(x[index], x[index][is_known], height[is_known])
        height = np.where(is_known, height, interpolated)
    else:
        is_missing = np.zeros(len(index), bool)
        height = np.zeros(len(index))
    warnings += _elevation_warnings(index[is_missing], index[is_false], named)
    errors = None if sigma is None else _usable_errors(np.asarray(sigma, float)[index])
    profile = Profile(
        x[index], potential[index], height, has_elevation, errors, index, tuple(warnings)
    )

    spikes = profile.spikes()
    if not spikes.any():
        return profile
    warning = tr(
        "These stations are isolated spikes, to which fits and inversions give little weight: "
        "{rows}. Check their readings.",
        rows=named(index[spikes > 0]),
    )
    errors = (1.0 if errors is None else errors) * np.maximum(spikes, 1)
    return replace(profile, sigma=errors, warnings=(*warnings, warning))


def _distance_warnings(
    x: Array, usable: Array, index: Array, named: Callable[[Array], str]
) -> list[str]:
    """`usable` holds the kept rows in their given order, and `index` holds them sorted."""
    warnings = []
    skipped = np.setdiff1d(np.arange(len(x)), usable)
    if len(skipped):
        warnings.append(
            tr(
                "These stations have no distance or no SP value, and were skipped: {rows}.",
                rows=named(skipped),
            )
        )
    steps = np.diff(x[usable])
    direction = 1 if (steps > 0).sum() >= (steps < 0).sum() else -1
    out_of_order = usable[1:][steps * direction < 0]
    if len(out_of_order):
        warnings.append(
            tr(
                "These stations were out of order, and have been sorted by distance: {rows}.",
                rows=named(out_of_order),
            )
        )
    steps = np.diff(x[index])
    repeated = index[1:][steps == 0]
    if len(repeated):
        warnings.append(
            tr(
                "These stations are at a repeated distance, and were all kept: {rows}.",
                rows=named(repeated),
            )
        )
    spacing = np.median(steps[steps > 0]) if steps.any() else np.inf
    after_gap = index[1:][steps > _GAP_IN_SPACINGS * spacing]
    if len(after_gap):
        warnings.append(
            tr(
                "There is a gap of more than five station spacings before these stations: {rows}.",
                rows=named(after_gap),
            )
        )
    return warnings


def _elevation_warnings(missing: Array, false: Array, named: Callable[[Array], str]) -> list[str]:
    warnings = []
    if len(missing):
        warnings.append(
            tr(
                "These stations have no elevation, so it was interpolated: {rows}.",
                rows=named(missing),
            )
        )
    if len(false):
        warnings.append(
            tr(
                "The elevation of these stations is a no-data code or an outlier, and was not "
                "used: {rows}.",
                rows=named(false),
            )
        )
    return warnings


def _usable_errors(sigma: Array) -> Array | None:
    """Positive standard errors for all the stations, or None if no station has one."""
    is_positive = sigma > 0
    if not is_positive.any():
        return None
    # A reference station has no error by definition, and must not outweigh all the others.
    median = float(np.median(sigma[is_positive]))
    return np.where(is_positive, np.maximum(sigma, median / _MAX_SIGMA_RATIO), median)


def check_stations(profile: Profile, least: int) -> None:
    """Refuse a profile that has stations at fewer than `least` distances."""
    count = len(np.unique(profile.distance))
    if count < least:
        raise InputError(
            tr(
                "There are too few points: {count}, where at least {least} at different distances "
                "are needed. Use a longer profile or a closer spacing.",
                count=count,
                least=least,
            )
        )


def check_anomaly(profile: Profile, least: int) -> None:
    """Refuse a profile that has too few stations, or one value throughout."""
    check_stations(profile, least)
    if not np.ptp(profile.value) > 1e-9 * max(np.abs(profile.value).max(), 1e-9):
        raise InputError(
            tr("The profile is flat: all its stations have the same SP. Check the SP column.")
        )
