"""Potentials along a line, and the checks that every method makes on them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..errors import InputError
from ..i18n import format_list, tr
from ..numerics.arrays import Array, ArrayLike, group_mean, rms, robust_scale
from ..numerics.elevation_outliers import bad_station_elevations


@dataclass(frozen=True)
class Profile:
    """Stations in order of distance, in metres and mV. A distance may repeat."""

    distance: Array
    value: Array
    #: Zero throughout if `has_elevation` is false.
    elevation: Array
    has_elevation: bool
    #: The standard deviation of each value, if they differ. Only their ratios are used.
    sigma: Array | None
    #: Each station's position in the arrays that it was made from.
    index: Array
    warnings: tuple[str, ...] = ()

    @property
    def length(self) -> float:
        return float(self.distance[-1] - self.distance[0])

    @property
    def spacing(self) -> float:
        """The median step between distinct distances."""
        steps = np.diff(np.unique(self.distance))
        return float(np.median(steps)) if len(steps) else 0.0

    def merged(self, values: Array, within: float = 0.0) -> tuple[Array, Array]:
        """Distances and `values`, averaged over stations no more than `within` metres apart."""
        label = np.cumsum(np.diff(self.distance, prepend=-np.inf) > within) - 1
        if within:
            # A long run of close stations is cut up, so that it does not become one.
            start = self.distance[np.searchsorted(label, label)]
            piece = (self.distance - start) // (2 * within)
            label = (
                np.cumsum((np.diff(label, prepend=-1) > 0) | (np.diff(piece, prepend=0) > 0)) - 1
            )
        return group_mean(label, self.distance), group_mean(label, values)

    def ground(self, distance: ArrayLike) -> Array:
        return np.interp(distance, self.distance, self.elevation)

    def misfit(self, predicted: Array) -> float:
        """The RMS misfit of a prediction at every station."""
        return rms(self.value - predicted)

    def roughness(self) -> tuple[Array, Array]:
        """Distances, and fourth differences there, scaled to have the variance of the noise."""
        x, value = self.merged(self.value)
        order = min(4, len(x) - 1)
        window = np.arange(len(x) - order)[:, None] + np.arange(order + 1)
        apart = (x[window][:, :, None] - x[window][:, None]) / (self.spacing or 1.0)
        weight = 1 / (apart + np.eye(order + 1)).prod(axis=2)
        rough = (weight * value[window]).sum(axis=1) / np.linalg.norm(weight, axis=1)
        return x[window].mean(axis=1), rough

    def noise(self) -> float:
        """The standard deviation of what changes from one station to the next."""
        rough = self.roughness()[1]
        # Clipping keeps most of the efficiency that the median alone would lose.
        usual = rough[np.abs(rough) <= 3.5 * robust_scale(rough)]
        return max(rms(usual), self.rounding())

    def rounding(self) -> float:
        """The noise that comes of reading to whole or tenth millivolts, if that was done."""
        for step in (1.0, 0.1):
            steps = (self.value - self.value[0]) / step
            if steps.any() and np.abs(steps - steps.round()).max() < 1e-4:
                return step / np.sqrt(12)
        return 0.0

    def spikes(self) -> Array:
        """How far each station stands off a smooth run of its neighbours, in noises; else 0."""
        return np.abs(self.lone_errors()) / self._spike_noise()

    def lone_errors(self) -> Array:
        """The same in mV, with its sign."""
        x, value = self.merged(self.value)
        error = np.zeros(len(x))
        if len(x) >= 15:
            near = np.arange(3, len(x) - 3)[:, None] + [-3, -2, -1, 1, 2, 3]
            apart = x[near] - x[3:-3, None]
            design = (apart / np.abs(apart).max(axis=1, keepdims=True))[..., None] ** np.arange(4)
            curve = np.linalg.pinv(design) @ value[near][..., None]
            scatter = np.abs(value[near] - (design @ curve)[..., 0]).max(axis=1)
            off = value[3:-3] - curve[:, 0, 0]
            # A narrow anomaly bends its neighbours too, and a spike does not.
            least = np.maximum(8 * scatter, 2 * np.abs(curve[:, 2, 0]))
            error[3:-3] = off * (np.abs(off) > np.maximum(7 * self._spike_noise(), least))
        return error[np.unique(self.distance, return_inverse=True)[1]]

    def _spike_noise(self) -> float:
        return self.noise() + 2e-3 * float(np.ptp(self.value)) + 1e-300


def make_profile(
    distance: ArrayLike,
    value: ArrayLike,
    elevation: ArrayLike | None = None,
    sigma: ArrayLike | None = None,
    describe: Callable[[Iterable[int]], str] = format_list,
) -> Profile:
    """Sort stations by distance in metres, and drop those with no value in mV.

    Missing and false elevations are interpolated, and with none the ground lies at 0. A lone spike,
    over seven times the noise off a cubic through its neighbours, gets a larger `sigma`. All that
    is told in the warnings, where `describe` names the rows.

    >>> profile = make_profile([0, 20, 10, 30], [1.5, -8, -4, np.nan])
    >>> profile.distance.tolist(), profile.value.tolist(), len(profile.warnings)
    ([0.0, 10.0, 20.0], [1.5, -4.0, -8.0], 2)
    """
    x, v = np.asarray(distance, float), np.asarray(value, float)
    known = np.flatnonzero(np.isfinite(x) & np.isfinite(v))
    if not len(known):
        raise InputError(tr("No station has both a distance and a value. Check their fields."))
    index = known[np.argsort(x[known], kind="stable")]
    steps, sorted_steps = np.diff(x[known]), np.diff(x[index])
    against = steps * (1 if (steps > 0).sum() >= (steps < 0).sum() else -1) < 0
    usual_step = np.median(sorted_steps[sorted_steps > 0]) if sorted_steps.any() else np.inf
    wide = sorted_steps > 5 * usual_step
    height = np.full(len(x), np.nan) if elevation is None else np.asarray(elevation, float)
    false = bad_station_elevations(x[index], height[index])
    have = np.isfinite(height[index]) & ~false
    found = [
        (np.setdiff1d(np.arange(len(x)), known), tr("Skipped, for lack of a distance or a value:")),
        (known[1:][against], tr("Out of order, and sorted by distance:")),
        (index[1:][sorted_steps == 0], tr("At a repeated distance, and all kept:")),
        (index[1:][wide], tr("After a gap of more than five steps:")),
        (index[~have & ~false & have.any()], tr("With no elevation, which was interpolated:")),
        (index[false], tr("With a no-data code or an outlier as elevation, which was not used:")),
    ]
    warnings = tuple(f"{text} {describe(rows.tolist())}." for rows, text in found if len(rows))
    height = np.where(have, height[index], np.nan)
    if have.any():
        height = np.where(have, height, np.interp(x[index], x[index][have], height[have]))
    errors = None if sigma is None else np.asarray(sigma, float)[index]
    if errors is not None and (errors > 0).any():
        # A reference station has no error by definition, and must not outweigh all the others.
        usual = float(np.median(errors[errors > 0]))
        errors = np.where(errors > 0, np.maximum(errors, usual / 100), usual)
    else:
        errors = None
    profile = Profile(
        x[index], v[index], np.nan_to_num(height), bool(have.any()), errors, index, warnings
    )
    spikes = profile.spikes()
    if not spikes.any():
        return profile
    warning = tr(
        "Lone spikes, which fits and inversions give little weight: {rows}. Check them.",
        rows=describe(index[spikes > 0].tolist()),
    )
    errors = (1.0 if errors is None else errors) * np.maximum(spikes, 1)
    return replace(profile, sigma=errors, warnings=(*warnings, warning))


def check_stations(profile: Profile, least: int) -> None:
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
    """Refuse a profile that is too short, or that has one value throughout."""
    check_stations(profile, least)
    if not np.ptp(profile.value) > 1e-9 * max(np.abs(profile.value).max(), 1e-9):
        raise InputError(
            tr("The profile is flat: all its stations have one value. Check the value field.")
        )
