"""Steady Darcy flow, ∇·k∇h = 0, and its streaming potential, ∇·σ∇φ = −∇·l∇h."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...numerics.arrays import Array, ArrayLike
from ...numerics.linalg import Factor, Sparse
from ...progress import Progress, silent
from ..cells import Cells
from ..conduction import Conduction
from ..mesh import Mesh, graded
from ..properties import Property, evaluate_property
from .boundary_conditions import (
    MM_A_YEAR,
    BoundaryConditions,
    Flow,
    boundary_conditions,
    check_water_table,
)
from .zones import Zones


@dataclass(frozen=True)
class FlowSetting:
    zones: Zones
    #: In m/s, A/m² and ohm·m. In an inversion the permeability is one number, the background.
    permeability: Property = 1e-6
    coupling: Property = 1e-4
    resistivity: Property = 100.0
    flow: Flow = Flow.ZONES
    #: For `Flow.RAIN`, in mm a year; and for `Flow.WATER_TABLE`, in metres under the ground.
    rain: float | None = None
    water_depth: float = 0.0


@dataclass(frozen=True)
class FlowModel:
    cells: Cells
    values: dict[str, Array]
    #: In mV at each station, from the first.
    potential: Array
    #: In m²/s and m.
    flux: float
    head_drop: float


class UnitFlow:
    """The flow under a unit of a `drive`, which by default is the aquifer's own."""

    def __init__(
        self, aquifer: Aquifer, permeability: Array, drive: BoundaryConditions | None = None
    ) -> None:
        self.aquifer, self.drive = aquifer, drive or aquifer.drive
        self.permeability, free = permeability * self.drive.wet, self.drive.free
        matrix = aquifer.mesh.stiffness(self.permeability)
        rows = matrix[free]
        self._factor = Factor(rows[:, free], None if drive else aquifer.order)
        aquifer.order = aquifer.order if drive else self._factor.order
        self.head = self.drive.head.copy()
        self.head[free] = self._factor.solve(self.drive.load[free] - rows @ self.head)
        #: The water that enters and leaves, in m²/s, and the fall of its head in metres.
        exchange, inlet = matrix @ self.head, self.drive.inlet
        if self.drive.flow == Flow.WATER_TABLE:
            inlet = inlet & (exchange > 0)
        self.inflow = float(exchange[inlet].sum())
        self.outflow = -float(exchange[self.drive.top & ~inlet].sum())
        self.fall = (
            1.0 if self.drive.flow == Flow.ZONES else float(np.ptp(self.head[self.drive.top]))
        )

    def jacobian(self, observation_matrix: Array) -> Array:
        """The derivatives of `observation_matrix` @ head by each cell's ln k: one adjoint solve a reader."""
        aquifer, mesh = self.aquifer, self.aquifer.mesh
        push = np.einsum("tij,tj->ti", mesh.elements, self.head[mesh.triangles])
        by_cell = aquifer.members @ mesh.corners(-push * self.permeability[:, None])
        free = self.drive.free
        return (by_cell[:, free] @ self._factor.solve(observation_matrix[:, free].T)).T

    def on_cells(self, drop: float, base: float, scale: float = 1.0) -> dict[str, Array]:
        """The head over `base` and the flux, for `drop` units of drive and k times `scale`."""
        mesh, mean = self.aquifer.mesh, self.aquifer.mean
        flux = -drop * scale * (mean @ (mesh.gradient(self.head) * self.permeability[:, None]))
        head = base + drop * (self.aquifer.node_mean @ self.head)
        return {"head_m": head, "qx_ms": flux[:, 0], "qz_ms": flux[:, 1], "q_ms": np.hypot(*flux.T)}


class Aquifer:
    """The ground under the cells, closed to water at its sides and bottom.

    Its mesh is `detail` times finer than an inversion needs, with nodes at the further `edges`.
    """

    def __init__(
        self,
        cells: Cells,
        setting: FlowSetting,
        stations: Array,
        detail: float = 1.0,
        edges: tuple[ArrayLike, ArrayLike] = ((), ()),
    ) -> None:
        self.cells, self.setting, self.stations = cells, setting, stations
        (start, end), bottom, zones = cells.x_edges[[0, -1]], cells.depth_edges[-1], setting.zones
        wide, high = (end - start) / 160 / detail, min(bottom / 16, (end - start) / 160) / detail
        high = max(high, bottom / 200)
        # The flow is singular where a zone ends, and at the corners of bodies.
        tips = [x for x in (*zones.recharge, *zones.discharge) if start < x < end]
        along, down = np.clip(edges[0], start, end), np.clip(edges[1], 0, bottom)
        if setting.flow == Flow.WATER_TABLE:
            check_water_table(cells.profile.elevation, end - start, setting.water_depth, bottom)
            down = np.r_[down, setting.water_depth]
        fine = min(wide, high, np.ptp(zones.recharge) / 4, np.ptp(zones.discharge) / 4) / 5
        x = graded(np.r_[cells.x_edges, stations, tips, along], wide, np.r_[tips, along], fine, 0.5)
        depth = graded(np.r_[cells.depth_edges, down], high, np.r_[0, down], fine, 0.5)
        self.mesh = mesh = Mesh(x, depth, cells.profile.ground)
        self.drive = boundary_conditions(mesh, setting.flow, zones, setting.water_depth)
        self.cell = cells.containing(*mesh.centres)
        self.mean = mesh.averaging(self.cell, cells.count)
        self.members = self.mean.sign()
        self.node_mean = self.mean @ mesh.corners(np.full(3, 1 / 3))
        self.order: Array | None = None

    @cached_property
    def ground(self) -> Conduction:
        wider = self.mesh.padded()
        return Conduction(wider, evaluate_property(self.setting.resistivity, *wider.centres))

    @property
    def wetness(self) -> dict[str, Array]:
        """Under a water table: the share of each cell that lies below it."""
        is_table = self.setting.flow == Flow.WATER_TABLE
        return {"saturated": (self.mean @ self.drive.wet).round(6)} if is_table else {}

    def loads(self, drive: BoundaryConditions) -> Sparse:
        """The mA/m at the nodes of the padded `ground`, for 1 m of head at each of ours."""
        mesh = self.mesh
        coupling_matrix = mesh.stiffness(
            evaluate_property(self.setting.coupling, *mesh.centres) * drive.wet
        )
        return -1000 * coupling_matrix @ self.ground.mesh.at(mesh.node_x, mesh.node_depth)

    def potentials(self, progress: Progress = silent) -> Array:
        """The matrix from the heads at the nodes to the potentials at the stations, in mV/m."""
        return self.ground.at_stations(self.stations, self.loads(self.drive), progress)


def forward_flow(
    cells: Cells,
    setting: FlowSetting,
    head_drop: float = 1.0,
    flux: float | None = None,
    edges: tuple[ArrayLike, ArrayLike] = ((), ()),
    progress: Progress = silent,
) -> FlowModel:
    """Model steady groundwater flow, and its streaming potential (Ozaki et al. 2014).

        ∇·k∇h = 0        then        ∇·σ∇φ = −∇·l∇h

    The head h is level in each zone, and `head_drop` metres lower in the second, unless a `flux`
    in m²/s overrides that. The aquifer is closed elsewhere, saturated, and long across the line.
    The setting may instead have rain on all the ground, which leaves at the discharge zone, or a
    water table under the terrain, above which the ground is dry and carries no streaming current.
    `edges` are the distances and depths of sharp changes, which the mesh then follows.

    Through 16 m of uniform ground, the flux is about k × depth × drop / length:

    >>> profile = make_profile(np.arange(0, 161, 20), np.zeros(9))
    >>> zones = choose_zones(profile)
    >>> model = forward_flow(zones.cells(profile), FlowSetting(zones, 1e-5), head_drop=2.0)
    >>> f"{model.flux:.1e} m²/s", bool(model.potential[-1] > 0)
    ('2.0e-06 m²/s', True)
    """
    profile = cells.profile
    stations = np.unique(profile.distance)
    aquifer = Aquifer(cells, setting, stations[:: 1 + len(stations) // 1000], 2.0, edges)
    centres = aquifer.mesh.centres
    permeability = evaluate_property(setting.permeability, *centres)
    flow = UnitFlow(aquifer, permeability)
    progress(0.4)
    drop = head_drop / flow.fall if flux is None else flux / flow.inflow
    if setting.flow == Flow.WATER_TABLE:
        drop = 1.0
    elif setting.flow == Flow.RAIN and setting.rain:
        drop = setting.rain * MM_A_YEAR
    ground, loads = aquifer.ground, aquifer.loads(aquifer.drive)
    progress(0.9)
    potential = ground.potential(drop * (loads.T @ flow.head))
    found = ground.mesh.at(profile.distance, 0 * profile.distance) @ potential
    values = {
        **flow.on_cells(drop, aquifer.drive.base),
        "k_ms": np.exp(aquifer.mean @ np.log(permeability)),
        "rho_ohmm": np.exp(aquifer.mean @ np.log(evaluate_property(setting.resistivity, *centres))),
        "l_am2": aquifer.mean @ evaluate_property(setting.coupling, *centres),
        "sp_mv": ground.mesh.at(cells.distance, cells.depth) @ potential - found[0],
        **aquifer.wetness,
    }
    return FlowModel(cells, values, found - found[0], drop * flow.inflow, drop * flow.fall)
