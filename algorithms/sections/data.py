"""The data that enter the inversion of a profile, and the section that comes out."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..numerics.arrays import Array, group_mean, rms
from ..profiles import Profile
from ..profiles.profile import check_stations
from .cells import Cells

#: Above this number of stations, neighbours are averaged. Each datum costs one solution of the
#: mesh; the limit is empirical.
MAX_STATIONS = 400
#: A profile with fewer stations is refused (empirical).
_MIN_STATIONS = 6
#: An estimated noise is at least this fraction of the profile's range: the mesh's own error.
_NOISE_FLOOR = 0.002
#: No station's weight 1/σ exceeds this multiple of the median station's, not even that of the
#: reference station, whose standard error is near zero. The cap is empirical.
_MAX_WEIGHT = 3.0


class Data:
    """The weighted data of a profile, and their noise in mV, which is estimated if not given.

    Stations at the same distance are averaged into one datum, and so are neighbouring stations if
    there are more than `MAX_STATIONS`.
    """

    def __init__(self, profile: Profile, noise: float | None = None) -> None:
        check_stations(profile, _MIN_STATIONS)
        self.profile = profile
        distances, group = np.unique(profile.distance, return_inverse=True)
        group = group // math.ceil(len(distances) / MAX_STATIONS)
        sigma = np.ones(len(group)) if profile.sigma is None else profile.sigma
        precision = np.minimum(np.median(sigma) / sigma, _MAX_WEIGHT) ** 2
        group_precision = np.bincount(group, precision)
        self.distance = group_mean(group, profile.distance)
        self.value = np.bincount(group, precision * profile.value) / group_precision
        #: The noise of the median station divided by the noise of each datum.
        self.weight = np.sqrt(group_precision)
        #: The lower bound of an estimated noise, in mV.
        self.floor = _NOISE_FLOOR * float(np.ptp(profile.value)) + 1e-9
        self.noise_given = noise is not None
        self.noise = noise or float(f"{max(profile.noise(), self.floor):.5g}")

    @property
    def abic_noise(self) -> tuple[float, bool]:
        """The arguments of `DataSpaceSpectrum.abic`: the given noise, or else its lower bound."""
        if self.noise_given:
            return self.noise, True
        return self.floor, False

    @property
    def attainable_misfit(self) -> float:
        """The RMS misfit in mV that a correct model should reach, given noise and mesh error."""
        return max(self.noise, 2 * self.floor)

    def misfit(self, predicted: Array) -> float:
        """Return the weighted RMS misfit of the SP that is modelled at the profile's stations."""
        residual = self.value - np.interp(self.distance, self.profile.distance, predicted)
        return rms(self.weight * residual)

    def at_stations(self, predicted: Array) -> Array:
        """Interpolate the modelled data to every station, and shift them to the observed level."""
        level = np.average(self.value - predicted, weights=self.weight**2)
        return np.interp(self.profile.distance, self.distance, predicted) + level


@dataclass(frozen=True)
class Section:
    """The result of inverting a profile.

    Attributes
    ----------
    cells : Cells
        The model cells.
    values : dict of str to ndarray, shape (cells,)
        The values on the cells, by the name of their output column, which gives the unit.
    predicted : ndarray, shape (stations,)
        The modelled SP at each station of the profile, in mV.
    noise : float
        The standard deviation of the noise, as given or estimated, in mV.
    misfits : list of float
        The RMS misfit after each iteration, in mV.
    warnings : list of str
        Reasons not to trust the section, in the user's language.
    rms : float
        The final RMS misfit, in mV.
    """

    cells: Cells
    values: dict[str, Array]
    predicted: Array
    noise: float
    misfits: list[float]
    warnings: list[str]

    @property
    def rms(self) -> float:
        return self.cells.profile.misfit(self.predicted)
