"""The linear inversion of a profile for the hydraulic head, by Eq. 5 of Ozaki et al. (2014)."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array
from ...numerics.linalg import Sparse
from ...numerics.tikhonov import DataSpaceSolver, nuisance_projector, sensitivity
from ...progress import Progress, silent, stage
from ..cells import Cells
from ..data import Data
from ..mesh import locate
from ..smoothness import Smoothness
from .boundary_check import check_boundary_conditions
from .boundary_conditions import Flow
from .darcy import Aquifer, FlowSetting, UnitFlow
from .observations import FlowSection, Observations, Wells

#: The prior's correlation length, as a fraction of the section's length (empirical).
_CORRELATION_FRACTION = 0.25
#: The wells disagree with the SP if their differences from the head of the SP alone vary by more
#: than this fraction of that head's range, plus this many standard errors. Both are empirical.
_WELL_TOLERANCE = 0.2
_WELL_STANDARD_ERRORS = 4


def invert_head(
    cells: Cells,
    setting: FlowSetting,
    noise: float | None = None,
    wells: Wells | None = None,
    progress: Progress = silent,
) -> FlowSection:
    """Invert a profile for the hydraulic head under it (Ozaki et al. 2014).

    The SP is linear in the head, through ∇·σ∇φ = −∇·l∇h, if the resistivity and the streaming
    current coefficient are known and the flow causes the whole anomaly. The head is that of uniform
    ground plus a smooth departure, whose damping minimises ABIC.

    Parameters
    ----------
    cells : Cells
        The cells of the aquifer, with the observed profile.
    setting : FlowSetting
        The properties of the aquifer, and its boundary conditions. The permeability is not used.
    noise : float, optional
        The standard deviation of the noise, in mV. By default it is estimated.
    wells : Wells, optional
        Heads that were measured in wells. They also set the level of the head.
    progress : callable, optional
        Receives the fraction done, and may raise to cancel.

    Returns
    -------
    FlowSection
        Its values are the head ``head_m``, and ``sensitiv`` and ``resolution``, which run from 0
        to 1. Under a water table, ``saturated`` is the saturated fraction of each cell.

    Examples
    --------
    >>> x = np.arange(0, 161, 10)
    >>> zones = choose_zones(flat := make_profile(x, 0 * x))
    >>> read = forward_flow(zones.cells(flat), FlowSetting(zones), head_drop=5.0).potential
    >>> section = invert_head(zones.cells(make_profile(x, read)), FlowSetting(zones), noise=0.1)
    >>> round(float(section.head_drop), 1)
    5.0
    """
    data = Data(cells.profile, noise)
    aquifer = Aquifer(cells, setting, data.distance)
    uniform_head = UnitFlow(aquifer, np.ones(len(aquifer.mesh.area))).head
    head_to_sp = aquifer.head_to_sp(stage(progress, 0, 0.9))
    section = _solve(aquifer, data, wells, head_to_sp, uniform_head)
    section.warnings.extend(check_boundary_conditions(aquifer, data))
    return section


def _solve(
    aquifer: Aquifer, data: Data, wells: Wells | None, head_to_sp: Array, uniform_head: Array
) -> FlowSection:
    """Fit a multiple of the `uniform_head` at the nodes, plus a smooth departure in the cells."""
    cells, mesh, boundary = aquifer.cells, aquifer.mesh, aquifer.boundary
    observations = Observations(aquifer, data, wells, head_to_sp)
    cells_to_nodes = sparse.kron(
        _centres_to_nodes(cells.depth_edges, mesh.depth), _centres_to_nodes(cells.x_edges, mesh.x)
    )
    kernel = (cells_to_nodes.T @ observations.matrix.T).T
    unit_response = observations.matrix @ uniform_head

    projector = nuisance_projector(np.c_[unit_response, observations.offsets])
    projected = projector @ kernel
    prior = Smoothness(cells, _CORRELATION_FRACTION * np.ptp(cells.x_edges))
    solver = DataSpaceSolver(projected, prior.times(projected), projector @ observations.values)
    abic = solver.abic(*data.abic_noise)
    departure = solver.model(abic.best_damping)
    forcing, base_head, residual = observations.fit_forcing(unit_response, kernel @ departure)
    head = forcing * uniform_head + cells_to_nodes @ departure

    outlet_head = head[boundary.outlet].mean()
    if boundary.flow == Flow.ZONES:
        head_drop = head[boundary.inlet].mean() - outlet_head
    else:
        head_drop = np.ptp(head[boundary.top])
    cell_head = base_head + aquifer.cell_mean_of_nodes @ head
    if not wells:
        # The SP does not give the level of the head, so the discharge zone keeps the base head.
        cell_head -= outlet_head
    values = {
        "head_m": cell_head,
        "sensitiv": sensitivity(projected),
        "resolution": solver.resolution(abic.best_damping),
        **aquifer.saturation_column,
    }

    wells_disagree = False
    if wells and len(wells.head) > 1:
        # A smooth head can bend to fit any wells, so they are compared with the SP's own head.
        from_sp = _solve(aquifer, data, None, head_to_sp, uniform_head).values["head_m"]
        wells_disagree = _wells_disagree(cells, from_sp, wells)
    predicted, well_heads = observations.predictions(residual)
    return FlowSection(
        cells,
        values,
        predicted,
        data.noise,
        misfits=[observations.rms(residual)],
        warnings=observations.warnings(residual, cell_head, wells_disagree),
        abic=abic,
        head_drop=float(head_drop),
        flux=np.nan,
        well_heads=well_heads,
    )


def _wells_disagree(cells: Cells, head: Array, wells: Wells) -> bool:
    """Return whether the wells differ from the `head` in the cells by more than a constant."""
    separation = np.hypot(
        cells.distance - wells.distance[:, None], cells.depth - wells.depth[:, None]
    )
    differences = head[separation.argmin(axis=1)] - wells.head
    tolerance = _WELL_TOLERANCE * np.ptp(head) + _WELL_STANDARD_ERRORS * wells.sigma.max()
    return bool(np.ptp(differences) > tolerance)


def _centres_to_nodes(edges: Array, nodes: Array) -> Sparse:
    """Return the matrix that interpolates linearly from the centres of intervals to nodes."""
    index, fraction = locate((edges[1:] + edges[:-1]) / 2, nodes)
    weights = np.c_[1 - fraction, fraction].ravel()
    columns = np.c_[index, index + 1].ravel()
    pointers = 2 * np.arange(len(nodes) + 1)
    return sparse.csr_matrix((weights, columns, pointers), (len(nodes), len(edges) - 1))
