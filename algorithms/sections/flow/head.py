"""Ozaki's linear step: from the potentials to the water head."""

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


def invert_head(
    cells: Cells,
    setting: FlowSetting,
    noise: float | None = None,
    wells: Wells | None = None,
    progress: Progress = silent,
) -> FlowSection:
    """The water head in metres under a profile, from its potentials (Ozaki et al. 2014).

    The potentials are linear in the head, through ∇·σ∇φ = −∇·l∇h, if the resistivity and the
    coupling are known and all of the anomaly comes from the flow. The head is that of uniform
    ground, plus the smooth departure from it that ABIC allows for a `noise` in mV.

    >>> x = np.arange(0, 161, 10)
    >>> zones = choose_zones(flat := make_profile(x, 0 * x))
    >>> read = forward_flow(zones.cells(flat), FlowSetting(zones), head_drop=5.0).potential
    >>> section = invert_head(zones.cells(make_profile(x, read)), FlowSetting(zones), noise=0.1)
    >>> round(float(section.head_drop), 1)
    5.0
    """
    data = Data(cells.profile, noise)
    aquifer = Aquifer(cells, setting, data.distance)
    uniform = UnitFlow(aquifer, np.ones(len(aquifer.mesh.area))).head
    section = _solve(aquifer, data, wells, aquifer.potentials(stage(progress, 0, 0.9)), uniform)
    section.warnings.extend(check_boundary_conditions(aquifer, data))
    return section


def _solve(
    aquifer: Aquifer, data: Data, wells: Wells | None, potentials: Array, uniform: Array
) -> FlowSection:
    cells, mesh = aquifer.cells, aquifer.mesh
    seen = Observations(aquifer, data, wells, potentials)
    to_nodes = sparse.kron(_between(cells.depth_edges, mesh.depth), _between(cells.x_edges, mesh.x))
    kernel, unit = (to_nodes.T @ seen.observation_matrix.T).T, seen.observation_matrix @ uniform
    blind = nuisance_projector(np.c_[unit, seen.offsets])
    rows = blind @ kernel
    step = DataSpaceSolver(
        rows, Smoothness(cells, np.ptp(cells.x_edges) / 4).times(rows), blind @ seen.values
    )
    trials, abic = step.abic(*data.known_noise)
    damping = float(trials[abic.argmin()])
    departure = step.model(damping)
    drop, base, residual = seen.fit(unit, kernel @ departure)
    head = drop * uniform + to_nodes @ departure
    drive = aquifer.drive
    outlet = head[drive.outlet].mean()
    fall = (
        head[drive.inlet].mean() - outlet if drive.flow == Flow.ZONES else np.ptp(head[drive.top])
    )
    values = {
        "head_m": base + aquifer.node_mean @ head - (0 if wells else outlet),
        "sensitiv": sensitivity(rows),
        "resolution": step.resolution(damping),
        **aquifer.wetness,
    }
    predicted, heads = seen.predictions(residual)
    disagree = False
    if wells and len(wells.head) > 1:
        # A smooth head can bend to any wells, so they are set against the potentials alone.
        alone = _solve(aquifer, data, None, potentials, uniform).values["head_m"]
        at = np.hypot(
            cells.distance - wells.distance[:, None], cells.depth - wells.depth[:, None]
        ).argmin(axis=1)
        disagree = np.ptp(alone[at] - wells.head) > 0.2 * np.ptp(alone) + 4 * wells.sigma.max()
    return FlowSection(
        cells,
        values,
        predicted,
        data.noise,
        [seen.rms(residual)],
        seen.doubts(residual, values["head_m"], disagree),
        (trials, abic, damping),
        float(fall),
        np.nan,
        heads,
    )


def _between(edges: Array, nodes: Array) -> Sparse:
    """Linear interpolation from the middles of intervals to nodes."""
    index, share = locate((edges[1:] + edges[:-1]) / 2, nodes)
    entries = np.c_[1 - share, share].ravel(), np.c_[index, index + 1].ravel()
    return sparse.csr_matrix(
        (*entries, 2 * np.arange(len(nodes) + 1)), (len(nodes), len(edges) - 1)
    )
