"""A test of whether uniform ground, under other boundary conditions, explains a profile.

If a profile over uniform ground is inverted under the wrong boundary conditions, the section shows
strong contrasts that do not exist.
"""

from __future__ import annotations

import numpy as np

from ...i18n import tr
from ...numerics.arrays import rms
from ..data import Data
from .boundary_conditions import BoundaryConditions, Flow, boundary_conditions, is_level
from .darcy import Aquifer, UnitFlow

# All of these numbers are empirical.
#: The depths of a water table that are tried, as fractions of the aquifer's depth.
_TRIAL_DEPTHS = (0.0, 0.12, 0.3)
#: Nothing is tried if uniform ground already fits within this multiple of the attainable misfit.
_GOOD_FIT = 1.1
#: Other boundary conditions are named if they lower χ² by more than this,
_MIN_CHI_SQUARE_GAIN = 16
#: and if they either fit within this multiple of the attainable misfit,
_ACCEPTABLE_FIT = 1.4
#: or leave less than this fraction of the misfit under the chosen conditions.
_MAX_MISFIT_FRACTION = 0.35


def check_boundary_conditions(aquifer: Aquifer, data: Data) -> list[str]:
    """Return a warning if uniform ground fits clearly better under another kind of flow."""
    setting, mesh = aquifer.setting, aquifer.mesh
    chosen_misfit = _uniform_misfit(aquifer, data, aquifer.boundary)
    attainable = data.attainable_misfit
    if chosen_misfit < _GOOD_FIT * attainable:
        return []

    trials = [(Flow.ZONES, 0.0), (Flow.RAIN, 0.0)]
    if not is_level(aquifer.cells.profile.elevation, np.ptp(mesh.x)):
        trials += [(Flow.WATER_TABLE, fraction * mesh.depth[-1]) for fraction in _TRIAL_DEPTHS]
    alternatives = []
    for flow, water_depth in trials:
        if flow != setting.flow:
            boundary = boundary_conditions(mesh, flow, setting.zones, water_depth)
            alternatives.append((_uniform_misfit(aquifer, data, boundary), flow))
    misfit, flow = min(alternatives)

    gain = len(data.value) * (chosen_misfit**2 - misfit**2) / max(misfit, attainable) ** 2
    fits_well = misfit < max(_ACCEPTABLE_FIT * attainable, _MAX_MISFIT_FRACTION * chosen_misfit)
    if not (gain > _MIN_CHI_SQUARE_GAIN and fits_well):
        return []
    descriptions = {
        Flow.ZONES: tr("with flow between two zones"),
        Flow.RAIN: tr("under rain"),
        Flow.WATER_TABLE: tr("under a water table that follows the terrain"),
    }
    warning = tr(
        "Uniform ground {flow} explains the profile, with an RMS misfit of {rms:.3g} mV. The "
        "contrasts in this section may therefore be artefacts of the wrong boundary conditions. "
        "Set FLOW to that kind of flow (in a script, FLOW = {number}).",
        flow=descriptions[flow],
        rms=misfit,
        number=int(flow),
    )
    return [warning]


def _uniform_misfit(aquifer: Aquifer, data: Data, boundary: BoundaryConditions) -> float:
    """Return the RMS misfit of uniform ground, in mV.

    The zero of the SP and the strength of the flow are fitted, but the flow may not reverse.
    """
    head = UnitFlow(aquifer, np.ones(len(boundary.saturated)), boundary).head
    conduction = aquifer.conduction
    potential = conduction.potential(aquifer.streaming_sources(boundary).T @ head)
    at_stations = conduction.mesh.at(data.distance, 0 * data.distance) @ potential
    modelled, observed = (
        data.weight * (series - np.average(series, weights=data.weight**2))
        for series in (at_stations, data.value)
    )
    strength = max(modelled @ observed, 0) / (modelled @ modelled + 1e-300)
    return rms(observed - strength * modelled)
