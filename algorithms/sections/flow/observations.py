"""Potentials and heads in wells as linear readings of the head at the aquifer's nodes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array
from ..data import Data, Section
from .darcy import Aquifer
from .extremes import Extremes


@dataclass(frozen=True)
class Wells:
    """In metres. The depth is that of the screen."""

    distance: Array
    depth: Array
    head: Array
    sigma: Array


@dataclass(frozen=True)
class FlowSection(Section):
    #: Trial values of λ in the last smooth step, their ABIC, and the λ that was chosen.
    abic: tuple[Array, Array, float]
    head_drop: float
    #: In m²/s; NaN where the method does not give it.
    flux: float
    #: The predicted head in each well.
    well_heads: Array
    #: Of the permeability, where that was inverted for.
    extremes: Extremes | None = None


class Observations:
    """All rows are weighted to have the noise of a usual station."""

    def __init__(
        self, aquifer: Aquifer, data: Data, wells: Wells | None, potentials: Array
    ) -> None:
        """`potentials` is the matrix of `Aquifer.potentials`."""
        self.aquifer, self.data, self.wells = aquifer, data, wells
        observation_matrix, values, weight = potentials, data.value, data.weight
        if not observation_matrix.any():
            raise InputError(tr("With a coupling of zero, flow makes no potential. Give another."))
        if wells:
            observation_matrix = np.r_[
                observation_matrix, aquifer.mesh.at(wells.distance, wells.depth).toarray()
            ]
            values, weight = np.r_[values, wells.head], np.r_[weight, data.noise / wells.sigma]
        self._weight, self._stations = weight, len(data.value)
        self.observation_matrix, self.values = observation_matrix * weight[:, None], weight * values
        #: The patterns of an unknown zero of the potentials, and of the heads.
        is_station = np.arange(len(values)) < self._stations
        self.offsets = weight[:, None] * np.c_[is_station, ~is_station][:, : 2 if wells else 1]

    def fit(self, unit: Array, extra: Array | float = 0.0) -> tuple[float, float, Array]:
        """For the readings of a `unit` flow: the best head drop and base, and the residuals."""
        design = np.c_[unit, self.offsets]
        terms = np.linalg.lstsq(design, self.values - extra, rcond=None)[0]
        base = terms[2] if self.wells else self.aquifer.drive.base
        return float(terms[0]), float(base), self.values - extra - design @ terms

    def predictions(self, residual: Array) -> tuple[Array, Array]:
        """The potentials at the profile's stations, and the heads in the wells."""
        predicted = (self.values - residual) / self._weight
        return self.data.at_stations(predicted[: self._stations]), predicted[self._stations :]

    def rms(self, residual: Array) -> float:
        return self.data.profile.misfit(self.predictions(residual)[0])

    def doubts(self, residual: Array, head: Array, disagree: bool = False) -> list[str]:
        """For the `head` in each cell. `disagree` is other evidence against the wells."""
        warnings, noise, cells = [], self.data.noise, self.aquifer.cells
        rms = self.data.misfit(self.predictions(residual)[0])
        off = np.abs(head - cells.elevation - cells.depth).max()
        if cells.profile.has_elevation and off > max(
            2 * cells.depth_edges[-1], np.ptp(cells.profile.elevation)
        ):
            warnings.append(
                tr(
                    "The head lies up to {off:.3g} m from the ground, which is unlikely. Check the "
                    "coupling, the resistivity, and that any wells give heads as elevations.",
                    off=off,
                )
            )
        if rms > 1.6 * max(noise, 2 * self.data.floor):
            warnings.append(
                tr(
                    "The inversion stalled at a misfit of {rms:.3g} mV, where the noise is "
                    "{noise:.3g} mV. This flow cannot explain the profile: check the zones, the "
                    "depth and the resistivity, and do not trust the section.",
                    rms=rms,
                    noise=noise,
                )
            )
        if disagree or (np.abs(residual[self._stations :]) > 4 * noise).any():
            warnings.append(
                tr("The wells disagree with the potentials. Check their heads and the coupling.")
            )
        return warnings
