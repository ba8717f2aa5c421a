"""The search for poles and dipoles under a profile."""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Array
from ...parametric.reml import Rated
from ...parametric.stepwise import EXACT, CurrentSearch, SourceKind
from ...parametric.varpro import Fit
from ...profiles import Profile
from ...profiles.mapped import if_mapped, places
from ...profiles.noise import Noise
from ...profiles.problem import Separable
from ...progress import Progress
from .green import Green


class Currents(Separable):
    """Amplitudes times the profile's range are currents, or moments along the line and upwards."""

    def __init__(self, profile: Profile, green: Green, terrain: bool) -> None:
        super().__init__(profile, 1, terrain)
        self.green = green

    def potentials(self, model: SourceKind, parameters: Array) -> Array:
        start, length = self.profile.distance[0], self.profile.length
        place = start + length * parameters[:, 0], length * np.exp(parameters[:, 1])
        return (
            self.green.pole(*place)[..., None]
            if model is SourceKind.POLE
            else self.green.dipole(*place)
        )

    def bounds(self, model: SourceKind) -> list[tuple[float, float]]:
        start, length = self.profile.distance[0], self.profile.length
        (left, right), (top, bottom) = self.green.across, self.green.down
        across = (left - start) / length, (right - start) / length
        return [across, (np.log(top / length), np.log(bottom / length))]


class PointSearch(CurrentSearch):
    """A long profile's bins follow the sources, and one from a map gets a noise of its own."""

    noise: Noise

    def __init__(self, profile: Profile, green: Green, progress: Progress) -> None:
        self._profile = profile
        bare, hilly = (Currents(profile, green, terrain) for terrain in (False, True))
        super().__init__(bare, hilly, Noise(profile, exact=EXACT), profile.noise(), progress)

    def focused(self, fit: Fit) -> Noise:
        if self.noise.size == len(self._profile.distance):
            return self.noise
        return Noise(self._profile, places(self.bare, fit.bodies), exact=EXACT)

    def reviewed(self, rated: Rated) -> Noise:
        return if_mapped(self.noise, rated.problem, rated.fit)
