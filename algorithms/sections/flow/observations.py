"""The SP and the heads in wells, as linear observations of the head at the aquifer's nodes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array
from ..data import Data, Section
from .darcy import Aquifer
from .extremes import Extremes

# All of these numbers are empirical.
#: The head is implausible if it lies farther from the ground than this many times the aquifer's
#: depth, and farther than the relief.
_MAX_HEAD_OFFSET = 2
#: The inversion has stalled if its RMS misfit exceeds this multiple of the attainable misfit.
_STALLED_MISFIT = 1.6
#: A well disagrees with the SP if its residual exceeds this many standard errors.
_MAX_WELL_RESIDUAL = 4


@dataclass(frozen=True)
class Wells:
    """Hydraulic heads that were measured in wells.

    Attributes
    ----------
    distance : ndarray, shape (wells,)
        The distance of each well along the profile, in metres.
    depth : ndarray, shape (wells,)
        The depth of its screen below the ground, in metres.
    head : ndarray, shape (wells,)
        The hydraulic head, as an elevation in metres.
    sigma : ndarray, shape (wells,)
        The standard error of the head, in metres.
    """

    distance: Array
    depth: Array
    head: Array
    sigma: Array


@dataclass(frozen=True)
class FlowSection(Section):
    """The result of an inversion for the hydraulic head or the hydraulic conductivity.

    Attributes
    ----------
    cells, values, predicted, noise, misfits, warnings
        As in `Section`.
    abic : tuple of (ndarray, ndarray, float)
        The trial values of the damping λ in the last smooth step, their ABIC, and the chosen λ.
    head_drop : float
        The drop in hydraulic head along the top of the aquifer, in metres.
    flux : float
        The water that passes through the aquifer, in m²/s. It is NaN after a head inversion.
    well_heads : ndarray, shape (wells,)
        The modelled head in each well, in metres.
    extremes : Extremes or None
        The cells of the highest and the lowest hydraulic conductivity, if that was inverted for.
    """

    abic: tuple[Array, Array, float]
    head_drop: float
    flux: float
    well_heads: Array
    extremes: Extremes | None = None


class Observations:
    """The SP data, followed by the heads in any wells.

    Every observation is weighted so that its noise is that of the median station, in mV.
    `head_to_sp` is the matrix of `Aquifer.head_to_sp`.
    """

    def __init__(
        self, aquifer: Aquifer, data: Data, wells: Wells | None, head_to_sp: Array
    ) -> None:
        if not head_to_sp.any():
            raise InputError(
                tr(
                    "With a streaming current coefficient of zero, the flow causes no SP. Give "
                    "COUPLING another value."
                )
            )
        self.aquifer = aquifer
        self.data = data
        self.wells = wells
        self._sp_count = len(data.value)
        observation_matrix, values, weight = head_to_sp, data.value, data.weight
        offsets = np.ones((self._sp_count, 1))
        if wells:
            at_wells = aquifer.mesh.at(wells.distance, wells.depth).toarray()
            observation_matrix = np.r_[observation_matrix, at_wells]
            values = np.r_[values, wells.head]
            weight = np.r_[weight, data.noise / wells.sigma]
            is_sp = np.arange(len(values)) < self._sp_count
            offsets = np.c_[is_sp, ~is_sp]
        self._weight = weight
        #: The observation matrix, which takes the head at the nodes to the weighted observations.
        self.matrix = observation_matrix * weight[:, None]
        self.values = weight * values
        #: One column for the unknown zero of the SP and, with wells, one for that of the head.
        self.offsets = weight[:, None] * offsets

    def fit_forcing(
        self, unit_response: Array, known_part: Array | float = 0.0
    ) -> tuple[float, float, Array]:
        """Fit the observations, less a `known_part`, by a multiple of a unit flow and the offsets.

        The results are that multiple (the forcing), the base head in metres, and the residuals.
        """
        design = np.c_[unit_response, self.offsets]
        target = self.values - known_part
        coefficients = np.linalg.lstsq(design, target, rcond=None)[0]
        base_head = coefficients[2] if self.wells else self.aquifer.boundary.base_head
        return float(coefficients[0]), float(base_head), target - design @ coefficients

    def predictions(self, residual: Array) -> tuple[Array, Array]:
        """Return the modelled SP at the profile's stations, and the modelled heads in the wells."""
        predicted = (self.values - residual) / self._weight
        return self.data.at_stations(predicted[: self._sp_count]), predicted[self._sp_count :]

    def rms(self, residual: Array) -> float:
        """Return the RMS misfit of the SP, in mV."""
        return self.data.profile.misfit(self.predictions(residual)[0])

    def warnings(self, residual: Array, head: Array, wells_disagree: bool = False) -> list[str]:
        """Warn of an implausible `head` in the cells, of a poor fit, and of wells that disagree.

        `wells_disagree` is any evidence against the wells other than their residuals.
        """
        warnings = []
        cells = self.aquifer.cells
        noise = self.data.noise
        head_offset = np.abs(head - cells.elevation - cells.depth).max()
        plausible = max(_MAX_HEAD_OFFSET * cells.depth_edges[-1], np.ptp(cells.profile.elevation))
        if cells.profile.has_elevation and head_offset > plausible:
            warnings.append(
                tr(
                    "The hydraulic head lies up to {offset:.3g} m from the ground surface, which "
                    "is unlikely. Check the streaming current coefficient and the resistivity, and "
                    "that any wells give their heads as elevations.",
                    offset=head_offset,
                )
            )
        rms = self.data.misfit(self.predictions(residual)[0])
        if rms > _STALLED_MISFIT * self.data.attainable_misfit:
            warnings.append(
                tr(
                    "The inversion stalled at an RMS misfit of {rms:.3g} mV, while the noise is "
                    "{noise:.3g} mV. This flow cannot explain the profile: check the zones, the "
                    "depth and the resistivity, and do not trust the section.",
                    rms=rms,
                    noise=noise,
                )
            )
        well_residuals = np.abs(residual[self._sp_count :])
        if wells_disagree or (well_residuals > _MAX_WELL_RESIDUAL * noise).any():
            warnings.append(
                tr(
                    "The wells disagree with the SP. Check the heads in the WELLS layer, and the "
                    "streaming current coefficient."
                )
            )
        return warnings
