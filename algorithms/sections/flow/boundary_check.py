"""Whether uniform ground, under another kind of flow, explains a profile.

Inverted under the wrong flow, uniform ground comes back with strong contrasts that are not there.
"""

from __future__ import annotations

import numpy as np

from ...i18n import tr
from ...numerics.arrays import rms
from ..data import Data
from .boundary_conditions import BoundaryConditions, Flow, boundary_conditions
from .darcy import Aquifer, UnitFlow

#: The depths of a water table that are tried, as shares of the aquifer's.
_DEPTHS = (0.0, 0.12, 0.3)


def check_boundary_conditions(aquifer: Aquifer, data: Data) -> list[str]:
    """A warning that names it, if there is one."""
    setting, mesh = aquifer.setting, aquifer.mesh
    trials = [(flow, 0.0) for flow in (Flow.ZONES, Flow.RAIN)]
    if np.ptp(aquifer.cells.profile.elevation) > 1e-5 * np.ptp(mesh.x):
        trials += [(Flow.WATER_TABLE, share * mesh.depth[-1]) for share in _DEPTHS]
    own, least = _misfit(aquifer, data, aquifer.drive), max(data.noise, 2 * data.floor)
    if own < 1.1 * least:
        return []
    misfit, flow = min(
        (_misfit(aquifer, data, boundary_conditions(mesh, flow, setting.zones, depth)), flow)
        for flow, depth in trials
        if flow != setting.flow
    )
    gain = len(data.value) * (own**2 - misfit**2) / max(misfit, least) ** 2
    if not (gain > 16 and misfit < max(1.4 * least, 0.35 * own)):
        return []
    names = [
        tr("with flow between two zones"),
        tr("under rain"),
        tr("under a water table that follows the terrain"),
    ]
    warning = tr(
        "Uniform ground {flow} explains the profile, to {rms:.3g} mV. What this section shows may "
        "then come only from the wrong kind of flow. Set FLOW to {number}.",
        flow=names[flow],
        rms=misfit,
        number=int(flow),
    )
    return [warning]


def _misfit(aquifer: Aquifer, data: Data, drive: BoundaryConditions) -> float:
    """Of uniform ground, with any zero and any strength of the flow in its own direction."""
    head = UnitFlow(aquifer, np.ones(len(drive.wet)), drive).head
    potential = aquifer.ground.potential(aquifer.loads(drive).T @ head)
    found = aquifer.ground.mesh.at(data.distance, 0 * data.distance) @ potential
    unit, value = (
        data.weight * (series - np.average(series, weights=data.weight**2))
        for series in (found, data.value)
    )
    return rms(value - max(unit @ value, 0) / (unit @ unit + 1e-300) * unit)
