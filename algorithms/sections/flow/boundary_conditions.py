"""The boundary conditions of the flow: two zones, rain, or a water table under the terrain."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array
from ..mesh import Mesh
from .zones import Zone, Zones

#: One millimetre a year, in m/s.
MM_A_YEAR = 1e-3 / (365.25 * 86400)
#: Ground is level if its relief is under this fraction of the section's length (empirical).
_LEVEL_RELIEF = 1e-5
#: A water table may lie down to this fraction of the aquifer's depth (empirical).
_MAX_WATER_DEPTH = 0.9
#: A node is in a zone within this fraction of the section's length. That is twice the distance
#: within which `mesh.graded` merges nodes.
_NODE_TOLERANCE = 2e-7


class Flow(IntEnum):
    """The boundary conditions at the top of the aquifer. Its sides and bottom are impermeable.

    Attributes
    ----------
    ZONES
        The head is fixed in a recharge zone and in a discharge zone, with no flow elsewhere.
    RAIN
        The head is fixed in the discharge zone, and rain infiltrates evenly elsewhere.
    WATER_TABLE
        The head is the elevation of a water table at a constant depth, with dry ground above it.
    """

    ZONES = 0
    RAIN = 1
    WATER_TABLE = 2


@dataclass(frozen=True)
class BoundaryConditions:
    """The conditions on a mesh for a unit forcing.

    The unit is a head drop of 1 m between zones, rain of 1 m/s, or the water table as it is given.
    """

    flow: Flow
    #: The indices of the nodes whose head is unknown.
    free: Array
    #: The fixed head of each node, in metres above `base_head`; 0 at the free nodes.
    head: Array
    #: The water that is supplied to each node, in m²/s.
    inflow: Array
    #: Whether each node lies where water may enter, on the top of the saturated ground, and in the
    #: discharge zone.
    inlet: Array
    top: Array
    outlet: Array
    #: Whether each triangle is saturated.
    saturated: Array
    #: The elevation of the water in the discharge zone, which is its head unless wells set another.
    base_head: float


def boundary_conditions(
    mesh: Mesh, flow: Flow, zones: Zones, water_depth: float = 0.0
) -> BoundaryConditions:
    """Apply a kind of flow to a mesh. A water table takes the row nearest to `water_depth`."""
    if flow != Flow.WATER_TABLE:
        water_depth = 0.0
    top_depth = mesh.depth[np.abs(mesh.depth - water_depth).argmin()]
    top = mesh.node_depth == top_depth
    tolerance = _NODE_TOLERANCE * np.ptp(mesh.x)

    def nodes_in(zone: Zone) -> Array:
        return top & (mesh.node_x >= zone[0] - tolerance) & (mesh.node_x <= zone[1] + tolerance)

    outlet = nodes_in(zones.discharge)
    base_head = float(mesh.ground(np.linspace(*zones.discharge, 20)).mean() - top_depth)
    head = np.zeros(mesh.size)
    inflow = np.zeros(mesh.size)
    if flow == Flow.RAIN:
        inlet = top & ~outlet
        fixed = outlet
        # Each node takes the rain on half of the interval to either side.
        inflow[top] = np.convolve(np.diff(mesh.x), [0.5, 0.5])
    elif flow == Flow.WATER_TABLE:
        inlet = top
        fixed = mesh.node_depth <= top_depth
        head = np.where(fixed, mesh.ground(mesh.node_x) - top_depth - base_head, 0.0)
    else:
        inlet = nodes_in(zones.recharge)
        fixed = inlet | outlet
        head[inlet] = 1.0
    saturated = mesh.centres[1] > top_depth
    free = np.flatnonzero(~fixed)
    return BoundaryConditions(flow, free, head, inflow, inlet, top, outlet, saturated, base_head)


def is_level(elevation: Array, length: float) -> bool:
    """Return whether the ground is too level for a water table under it to drive any flow."""
    return bool(np.ptp(elevation) < _LEVEL_RELIEF * length)


def check_water_table(elevation: Array, length: float, depth: float, bottom: float) -> None:
    """Refuse a water table under level ground, or one too near the `bottom` of the aquifer."""
    if is_level(elevation, length):
        raise InputError(
            tr(
                "A water table that follows level ground drives no flow. Give the stations their "
                "elevations, or choose another FLOW."
            )
        )
    if not 0 <= depth <= _MAX_WATER_DEPTH * bottom:
        raise InputError(
            tr(
                "The water table, {depth:g} m down, must lie well above the bottom of the aquifer "
                "at {bottom:g} m. Raise DEPTH, or lower WATER_DEPTH.",
                depth=depth,
                bottom=bottom,
            )
        )
