"""A profile as the data of an inversion."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..numerics.arrays import Array, group_mean, rms
from ..profiles import Profile
from ..profiles.profile import check_stations
from .cells import Cells

MAX_STATIONS = 400
#: An estimated noise is at least this share of the profile's range: the mesh's own error.
FLOOR = 0.002


class Data:
    """Stations at one distance are averaged, and so are neighbours if there are very many."""

    def __init__(self, profile: Profile, noise: float | None = None) -> None:
        check_stations(profile, 6)
        self.profile = profile
        places, group = np.unique(profile.distance, return_inverse=True)
        group = group // math.ceil(len(places) / MAX_STATIONS)
        sigma = np.ones(len(group)) if profile.sigma is None else profile.sigma
        # No station counts for more than nine usual ones, not even the reference.
        share = np.minimum(np.median(sigma) / sigma, 3.0) ** 2
        total = np.bincount(group, share)
        self.distance = group_mean(group, profile.distance)
        self.value = np.bincount(group, share * profile.value) / total
        #: The noise of a usual station over that of each datum.
        self.weight = np.sqrt(total)
        self.floor = FLOOR * float(np.ptp(profile.value)) + 1e-9
        self.noise_given = noise is not None
        self.noise = noise or float(f"{max(profile.noise(), self.floor):.5g}")

    @property
    def known_noise(self) -> tuple[float, bool]:
        """For ABIC: the noise and True if it was given, or else the least it can be and False."""
        return self.noise if self.noise_given else self.floor, self.noise_given

    def misfit(self, predicted: Array) -> float:
        """The RMS misfit at the profile's stations, weighted to compare with the noise."""
        residual = self.value - np.interp(self.distance, self.profile.distance, predicted)
        return rms(self.weight * residual)

    def at_stations(self, predicted: Array) -> Array:
        """A prediction at every station of the profile, at the level that fits the data."""
        level = np.average(self.value - predicted, weights=self.weight**2)
        return np.interp(self.profile.distance, self.distance, predicted) + level


@dataclass(frozen=True)
class Section:
    """What every inversion returns."""

    cells: Cells
    #: Values on the cells, by the name of their field.
    values: dict[str, Array]
    #: The potential at each station of the profile.
    predicted: Array
    #: The noise that was given or estimated, in mV.
    noise: float
    #: The RMS misfit after each iteration, in mV.
    misfits: list[float]
    warnings: list[str]

    @property
    def rms(self) -> float:
        return self.cells.profile.misfit(self.predicted)
