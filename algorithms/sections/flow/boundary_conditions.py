"""What drives the flow: two zones, rain, or a water table that follows the terrain."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array
from ..mesh import Mesh
from .zones import Zones

#: Metres a second in a millimetre a year.
MM_A_YEAR = 1e-3 / (365.25 * 86400)


class Flow(IntEnum):
    ZONES = 0
    RAIN = 1
    WATER_TABLE = 2


@dataclass(frozen=True)
class BoundaryConditions:
    """A unit of it: a head drop of 1 m, rain of 1 m/s, or the water table as it lies."""

    flow: Flow
    #: The nodes whose head is unknown, the others' head over `base`, and the water of each.
    free: Array
    head: Array
    load: Array
    #: Whether each node lies where the water enters, at the top of the water, and at the outlet.
    inlet: Array
    top: Array
    outlet: Array
    #: Whether each triangle is saturated.
    wet: Array
    #: The head at the outlet where no well says otherwise: the height of its water.
    base: float


def boundary_conditions(
    mesh: Mesh, flow: Flow, zones: Zones, water_depth: float = 0.0
) -> BoundaryConditions:
    """A water table lies in the row of nodes nearest to `water_depth`."""
    level = mesh.depth[np.abs(mesh.depth - water_depth * (flow == Flow.WATER_TABLE)).argmin()]
    top, slack = mesh.node_depth == level, 2e-7 * np.ptp(mesh.x)
    inlet, outlet = (
        top & (mesh.node_x >= low - slack) & (mesh.node_x <= high + slack)
        for low, high in (zones.recharge, zones.discharge)
    )
    base = float(mesh.ground(np.linspace(*zones.discharge, 20)).mean() - level)
    held, head, load = inlet | outlet, 1.0 * inlet, np.zeros(mesh.size)
    if flow == Flow.RAIN:
        held, head, inlet = outlet, 0 * head, top & ~outlet
        load[top] = np.convolve(np.diff(mesh.x), [0.5, 0.5])
    elif flow == Flow.WATER_TABLE:
        held, inlet = mesh.node_depth <= level, top
        head = held * (mesh.ground(mesh.node_x) - level - base)
    wet = mesh.centres[1] > level
    return BoundaryConditions(
        flow, np.flatnonzero(~held), head, load, inlet, top, outlet, wet, base
    )


def check_water_table(elevation: Array, length: float, depth: float, bottom: float) -> None:
    if np.ptp(elevation) < 1e-5 * length:
        raise InputError(
            tr(
                "A water table that follows level ground drives no flow. Give the stations their "
                "elevations, or choose another FLOW."
            )
        )
    if not 0 <= depth <= 0.9 * bottom:
        raise InputError(
            tr(
                "The water table, {depth:g} m down, must lie well above the bottom of the aquifer "
                "at {bottom:g} m. Raise DEPTH, or lower WATER_DEPTH.",
                depth=depth,
                bottom=bottom,
            )
        )
