"""The forward problem: steady Darcy flow, and the streaming potential that it causes.

The equation numbers are those of Ozaki et al. (2014), whose symbols are listed in `ozaki.py`.

    Eq. 1   ∇·k∇h = −q                  Eq. 4   F₁(k) H = Q             `UnitFlow`
    Eq. 3   ∇·σ∇φ = −∇·l∇h              Eq. 5   F₂(σ) Φ = −F₃(l) H      `Aquifer`

Eq. 3 says that the total current of Eq. 2, j = −σ∇φ − l∇h, is conserved. As in the paper, the code
calls the hydraulic conductivity k, in m/s, the permeability.
"""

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

# All of these numbers are empirical.
#: The mesh of an inversion has at least these numbers of elements along the aquifer and down it.
_MIN_MESH_COLUMNS = 160
_MIN_MESH_ROWS = 16
#: The even part of a mesh has at most this many rows.
_MAX_MESH_ROWS = 200
#: Elements are this many times smaller where the flow is singular, and grow at this rate.
_REFINEMENT = 5
_GRADING_RATE = 0.5
#: The mesh of a forward model is this many times finer than that of an inversion, and has nodes at
#: no more than this many stations.
_FORWARD_DETAIL = 2.0
_MAX_STATION_NODES = 1000


@dataclass(frozen=True)
class FlowSetting:
    """The properties of an aquifer, and its boundary conditions.

    Each property is a uniform value, or a function of distance and depth in metres.

    Attributes
    ----------
    zones : Zones
        The recharge and discharge zones.
    permeability : float or callable
        The hydraulic conductivity, in m/s. An inversion takes its geometric mean as the background.
    coupling : float or callable
        The streaming current coefficient, in A/m².
    resistivity : float or callable
        The electrical resistivity, in ohm·m.
    flow : Flow
        The kind of boundary conditions.
    rain : float or None
        For `Flow.RAIN`, the rain that infiltrates, in mm a year.
    water_depth : float
        For `Flow.WATER_TABLE`, the depth of the water table below the ground, in metres.
    """

    zones: Zones
    permeability: Property = 1e-6
    coupling: Property = 1e-4
    resistivity: Property = 100.0
    flow: Flow = Flow.ZONES
    rain: float | None = None
    water_depth: float = 0.0


@dataclass(frozen=True)
class FlowModel:
    """The result of `forward_flow`.

    Attributes
    ----------
    cells : Cells
        The model cells.
    values : dict of str to ndarray, shape (cells,)
        The head ``head_m``; the Darcy flux ``qx_ms`` along the line, ``qz_ms`` upwards and its
        magnitude ``q_ms``; the properties ``k_ms``, ``rho_ohmm`` and ``l_am2``; the SP ``sp_mv``;
        and, under a water table, the ``saturated`` fraction of each cell.
    potential : ndarray, shape (stations,)
        The SP in mV, relative to the first station.
    flux : float
        The water that passes through the aquifer, in m²/s (m³/s for each metre across the line).
    head_drop : float
        The range of the head along the top of the aquifer, in metres.
    """

    cells: Cells
    values: dict[str, Array]
    potential: Array
    flux: float
    head_drop: float


class UnitFlow:
    """The solution of Eq. 4 for a unit forcing, with a `permeability` in each triangle.

    The head is linear in the forcing, so any other flow is a multiple of this one. By default the
    boundary conditions are the aquifer's own.
    """

    def __init__(
        self, aquifer: Aquifer, permeability: Array, boundary: BoundaryConditions | None = None
    ) -> None:
        self.aquifer = aquifer
        self.boundary = boundary or aquifer.boundary
        self.permeability = np.where(self.boundary.saturated, permeability, 0.0)
        free = self.boundary.free
        stiffness = aquifer.mesh.stiffness(self.permeability)  # F₁(k)
        free_rows = stiffness[free]
        if boundary is None:
            self._factor = Factor(free_rows[:, free], aquifer.elimination_order)
            aquifer.elimination_order = self._factor.order
        else:
            self._factor = Factor(free_rows[:, free])

        #: The head H at each node, in metres above the base head.
        self.head = self.boundary.head.copy()
        # Q holds the water that is supplied, and the effect of the fixed heads.
        self.head[free] = self._factor.solve(self.boundary.inflow[free] - free_rows @ self.head)

        nodal_inflow = stiffness @ self.head
        inlet = self.boundary.inlet
        if self.boundary.flow == Flow.WATER_TABLE:
            inlet = inlet & (nodal_inflow > 0)
        #: The water that enters and leaves the aquifer, in m²/s.
        self.inflow = float(nodal_inflow[inlet].sum())
        self.outflow = -float(nodal_inflow[self.boundary.top & ~inlet].sum())
        #: The range of the head along the top of the aquifer, in metres.
        self.head_drop = 1.0
        if self.boundary.flow != Flow.ZONES:
            self.head_drop = float(np.ptp(self.head[self.boundary.top]))

    def jacobian(self, observation_matrix: Array) -> Array:
        """Return the derivatives of `observation_matrix` @ H by each cell's ln k (Eq. 8).

        Eq. 4 gives ∂H/∂ln k = −F₁⁻¹ (∂F₁/∂ln k) H. F₁ is symmetric, so one adjoint solution for
        each observation gives a whole row of the result, whose shape is (observations, cells).
        """
        mesh = self.aquifer.mesh
        element_flows = np.einsum("tij,tj->ti", mesh.element_stiffness, self.head[mesh.triangles])
        by_triangle = mesh.corner_sums(-element_flows * self.permeability[:, None])
        by_cell = self.aquifer.cell_sum @ by_triangle
        free = self.boundary.free
        adjoint_heads = self._factor.solve(observation_matrix[:, free].T)
        return (by_cell[:, free] @ adjoint_heads).T

    def on_cells(self, forcing: float, base_head: float, k_scale: float = 1.0) -> dict[str, Array]:
        """Return the head and the Darcy flux in each cell, for `forcing` units.

        The permeability is multiplied by `k_scale`, and `base_head` is added to the head.
        """
        aquifer = self.aquifer
        k_gradient = aquifer.mesh.gradient(self.head) * self.permeability[:, None]
        flux = -forcing * k_scale * (aquifer.cell_mean @ k_gradient)
        head = base_head + forcing * (aquifer.cell_mean_of_nodes @ self.head)
        return {"head_m": head, "qx_ms": flux[:, 0], "qz_ms": flux[:, 1], "q_ms": np.hypot(*flux.T)}


class Aquifer:
    """The mesh of the ground under the cells, with its boundary conditions and its coupling to SP.

    The sides and the bottom are impermeable. The mesh is `detail` times finer than an inversion
    needs, and has nodes at the distances and the depths of any further `edges`.
    """

    def __init__(
        self,
        cells: Cells,
        setting: FlowSetting,
        stations: Array,
        detail: float = 1.0,
        edges: tuple[ArrayLike, ArrayLike] = ((), ()),
    ) -> None:
        self.cells = cells
        self.setting = setting
        self.stations = stations
        self.mesh = _build_mesh(cells, setting, stations, detail, edges)
        self.boundary = boundary_conditions(
            self.mesh, setting.flow, setting.zones, setting.water_depth
        )
        #: The cell of each triangle.
        self.cell = cells.containing(*self.mesh.centres)
        #: In each cell, these take the mean and the sum of triangles, and the mean of nodes.
        self.cell_mean = self.mesh.averaging(self.cell, cells.count)
        self.cell_sum = self.cell_mean.sign()
        self.cell_mean_of_nodes = self.cell_mean @ self.mesh.triangle_means()
        #: The ordering of the first factorisation of F₁, which the later ones reuse.
        self.elimination_order: Array | None = None

    @cached_property
    def conduction(self) -> Conduction:
        """The electrical problem F₂(σ), on a mesh that is padded far beyond the aquifer."""
        padded = self.mesh.padded()
        return Conduction(padded, evaluate_property(self.setting.resistivity, *padded.centres))

    @property
    def saturation(self) -> Array:
        """The fraction of each cell that lies below the top of the water."""
        return self.cell_mean @ self.boundary.saturated

    @property
    def saturation_column(self) -> dict[str, Array]:
        """The output column of the saturation, which exists only under a water table."""
        if self.setting.flow != Flow.WATER_TABLE:
            return {}
        return {"saturated": self.saturation.round(6)}

    def streaming_sources(self, boundary: BoundaryConditions) -> Sparse:
        """Return −F₃(l) of Eq. 5, with the shape (aquifer nodes, nodes of the padded mesh).

        Each row holds the currents in mA/m that 1 m of head at one node of the aquifer causes.
        """
        mesh = self.mesh
        coupling = evaluate_property(self.setting.coupling, *mesh.centres)
        coupling_matrix = mesh.stiffness(np.where(boundary.saturated, coupling, 0.0))
        to_padded_mesh = self.conduction.mesh.at(mesh.node_x, mesh.node_depth)
        return -1000 * coupling_matrix @ to_padded_mesh  # From A to mA.

    def head_to_sp(self, progress: Progress = silent) -> Array:
        """Return −F₂⁻¹ F₃ of Eq. 6, from the head at the nodes to the SP at the stations (mV/m)."""
        sources = self.streaming_sources(self.boundary)
        return self.conduction.at_stations(self.stations, sources, progress)


def _build_mesh(
    cells: Cells,
    setting: FlowSetting,
    stations: Array,
    detail: float,
    edges: tuple[ArrayLike, ArrayLike],
) -> Mesh:
    """Build the mesh of an `Aquifer`."""
    start, end = cells.x_edges[[0, -1]]
    bottom = cells.depth_edges[-1]
    zones = setting.zones
    coarsest_width = (end - start) / _MIN_MESH_COLUMNS
    width = coarsest_width / detail
    height = max(min(bottom / _MIN_MESH_ROWS, coarsest_width) / detail, bottom / _MAX_MESH_ROWS)

    # The flow is singular where a zone ends, and at the corners of bodies.
    zone_ends = [x for x in (*zones.recharge, *zones.discharge) if start < x < end]
    sharp_x = np.r_[zone_ends, np.clip(edges[0], start, end)]
    sharp_depth = np.clip(edges[1], 0, bottom)
    if setting.flow == Flow.WATER_TABLE:
        check_water_table(cells.profile.elevation, end - start, setting.water_depth, bottom)
        sharp_depth = np.r_[sharp_depth, setting.water_depth]
    narrowest_zone = min(np.ptp(zones.recharge), np.ptp(zones.discharge))
    fine = min(width, height, narrowest_zone / 4) / _REFINEMENT

    x = graded(np.r_[cells.x_edges, stations, sharp_x], width, sharp_x, fine, _GRADING_RATE)
    depth = graded(
        np.r_[cells.depth_edges, sharp_depth], height, np.r_[0, sharp_depth], fine, _GRADING_RATE
    )
    return Mesh(x, depth, cells.profile.ground)


def forward_flow(
    cells: Cells,
    setting: FlowSetting,
    head_drop: float = 1.0,
    flux: float | None = None,
    edges: tuple[ArrayLike, ArrayLike] = ((), ()),
    progress: Progress = silent,
) -> FlowModel:
    """Model steady groundwater flow and its streaming potential (Ozaki et al. 2014).

        ∇·k∇h = 0        then        ∇·σ∇φ = −∇·l∇h

    The aquifer is saturated, long across the line, and impermeable at its sides and bottom. Above
    a water table the ground is dry, and carries no streaming current.

    Parameters
    ----------
    cells : Cells
        The cells of the aquifer, with the profile whose SP is wanted.
    setting : FlowSetting
        The properties of the aquifer, and its boundary conditions.
    head_drop : float
        The drop in hydraulic head from the recharge zone to the discharge zone, in metres. It is
        not used if the flux or the rain is given, or under a water table.
    flux : float, optional
        The water that passes through the aquifer, in m²/s. It is not used if the rain is given, or
        under a water table.
    edges : tuple of two array_like
        The distances and the depths of sharp changes in the properties, in metres. The mesh has
        nodes there.
    progress : callable, optional
        Receives the fraction done, and may raise to cancel.

    Returns
    -------
    FlowModel
        The SP at the stations, and the head and the flux in the cells.

    Examples
    --------
    Through 16 m of uniform ground, the flux is about k × depth × drop / length:

    >>> profile = make_profile(np.arange(0, 161, 20), np.zeros(9))
    >>> zones = choose_zones(profile)
    >>> model = forward_flow(zones.cells(profile), FlowSetting(zones, 1e-5), head_drop=2.0)
    >>> f"{model.flux:.1e} m²/s", bool(model.potential[-1] > 0)
    ('2.0e-06 m²/s', True)
    """
    profile = cells.profile
    stations = np.unique(profile.distance)
    thinned_stations = stations[:: 1 + len(stations) // _MAX_STATION_NODES]
    aquifer = Aquifer(cells, setting, thinned_stations, _FORWARD_DETAIL, edges)
    centres = aquifer.mesh.centres
    permeability = evaluate_property(setting.permeability, *centres)
    flow = UnitFlow(aquifer, permeability)
    progress(0.4)
    if setting.flow == Flow.WATER_TABLE:
        forcing = 1.0
    elif setting.flow == Flow.RAIN and setting.rain:
        forcing = setting.rain * MM_A_YEAR
    elif flux is not None:
        forcing = flux / flow.inflow
    else:
        forcing = head_drop / flow.head_drop

    conduction = aquifer.conduction
    sources = aquifer.streaming_sources(aquifer.boundary)
    progress(0.9)
    potential = conduction.potential(forcing * (sources.T @ flow.head))
    at_stations = conduction.mesh.at(profile.distance, 0 * profile.distance) @ potential
    resistivity = evaluate_property(setting.resistivity, *centres)
    values = {
        **flow.on_cells(forcing, aquifer.boundary.base_head),
        "k_ms": np.exp(aquifer.cell_mean @ np.log(permeability)),
        "rho_ohmm": np.exp(aquifer.cell_mean @ np.log(resistivity)),
        "l_am2": aquifer.cell_mean @ evaluate_property(setting.coupling, *centres),
        "sp_mv": conduction.mesh.at(cells.distance, cells.depth) @ potential - at_stations[0],
        **aquifer.saturation_column,
    }
    return FlowModel(
        cells, values, at_stations - at_stations[0], forcing * flow.inflow, forcing * flow.head_drop
    )
