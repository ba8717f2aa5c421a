"""The potential at the stations of poles and dipoles in a volume."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array, ArrayLike
from ...progress import Progress, silent, stage
from ..resistivity import Resistivity, Volume, conductivities, interfaces, resistivity_at
from ..terrain import Terrain, is_smooth, level
from .dissection import Solver
from .elements import stiffness
from .interpolation import source_vector, station_matrix, surface_at
from .mesh import Mesh, TooLarge, build_mesh

#: The mesh is refined only as far as this `Mesh.work`, which takes about five seconds.
_MAX_WORK = 8e9

# The numbers below are empirical.
#: Refinement may in any case multiply the work of the unrefined mesh by this factor.
_MAX_WORK_RATIO = 2.5
#: The mesh is refined around this many of the strongest sources, so that this many cells lie
#: between each and its nearest station.
_MAX_REFINED_SOURCES = 12
_CELLS_TO_SOURCE = 5
#: This many degrees of refinement are tried, from the finest.
_REFINEMENT_TRIALS = 16
#: By default the survey takes the first of these numbers of cells each way that resolves the
#: terrain. A resistivity volume takes at least the second.
_COARSE_CELLS = 20
_MEDIUM_CELLS = 40
_FINE_CELLS = 64
#: A source is unresolved if it lies within this many cells of a station, and if its peak exceeds
#: this fraction of the range of the SP.
_MIN_RESOLVED_CELLS = 1.5
_MIN_PEAK_FRACTION = 0.05
#: A source within this many metres of a station is at the station.
_MIN_DISTANCE = 1e-6


@dataclass(frozen=True)
class Potentials:
    """The result of `forward_volume`.

    Attributes
    ----------
    value : ndarray, shape (stations,)
        The SP in mV, relative to the first station.
    mesh : Mesh
        The finite-element mesh that was used.
    unresolved : ndarray of int
        The indices of the strong sources that lie too near a station for that mesh.
    """

    value: Array
    mesh: Mesh
    unresolved: Array


def factorise(mesh: Mesh, resistivity: Resistivity, progress: Progress) -> Solver:
    """Assemble and factorise the conduction problem on a mesh."""
    matrix = stiffness(mesh, conductivities(mesh, resistivity, stage(progress, 0, 0.2)))
    try:
        return Solver(matrix, mesh.shape, stage(progress, 0.25, 1))
    except np.linalg.LinAlgError:
        raise InputError(
            tr(
                "The resistivities differ too widely for the potentials to be computed. Raise the "
                "lowest ones to at least a millionth of the highest."
            )
        ) from None


def forward_volume(
    stations: ArrayLike,
    places: ArrayLike,
    strengths: ArrayLike,
    terrain: Terrain | None = None,
    resistivity: Resistivity = 100.0,
    cell_size: float | None = None,
    progress: Progress = silent,
) -> Potentials:
    """Model the SP of poles and dipoles in three dimensions, under real terrain.

    The function solves −∇·σ∇φ = Σ (I − m·∇) δ, with no current through the ground surface. The mesh
    is built after Miller et al. (2018), and refined around the sources.

    Parameters
    ----------
    stations : array_like, shape (stations, 2)
        The x and y of the stations, in metres.
    places : array_like, shape (sources, 3)
        The x, y and depth below the ground of each source, in metres.
    strengths : array_like, shape (sources, 4)
        The current I in mA, and the dipole moment m in mA·m to the east, to the north and upwards.
    terrain : Terrain, optional
        The ground surface. By default it is level at 0.
    resistivity : float or Volume
        The resistivity, in ohm·m.
    cell_size : float, optional
        The width of the mesh's cells under the stations, in metres. By default it is automatic.
    progress : callable, optional
        Receives the fraction done, and may raise to cancel.

    Returns
    -------
    Potentials
        The SP at the stations, and the sources that the mesh does not resolve.

    Raises
    ------
    InputError
        If a source lies above the ground or at a station, or if the cell size is unusable.

    Examples
    --------
    >>> stations = [[400, 0], [0, 0], [0, 300]]
    >>> found = forward_volume(stations, [[0, 0, 300]], [[1000, 0, 0, 0]]).value
    >>> exact = 100 * 1000 / (2 * np.pi * np.array([500, 300, 424.3]))
    >>> bool(np.allclose(found, exact - exact[0], atol=0.2))
    True
    """
    stations, places, strengths = (np.asarray(a, float) for a in (stations, places, strengths))
    terrain = terrain or level()
    if (places[:, 2] < 0).any():
        raise InputError(tr("A source lies above the ground. Depths are positive down."))
    elevation = terrain.at(places) - places[:, 2]
    positions = np.c_[places[:, :2], elevation]
    distance = cKDTree(np.c_[stations, terrain.at(stations)]).query(positions)[0]
    if distance.min() < _MIN_DISTANCE:
        raise InputError(
            tr("A source lies at a station, where its potential is infinite. Give it a depth.")
        )
    # This estimates the potential of each source at its nearest station, in units of ρ/2π.
    moment = np.linalg.norm(strengths[:, 1:], axis=1)
    peak = np.abs(strengths[:, 0]) / distance + moment / distance**2
    strong = np.argsort(-peak, kind="stable")[:_MAX_REFINED_SOURCES]
    mesh = _refined_mesh(
        stations, places[strong], distance[strong], terrain, resistivity, cell_size
    )

    # The mesh smooths the terrain. A source keeps its elevation, so its depth changes a little.
    mesh_depth = np.maximum(surface_at(mesh, places) - elevation, 0)
    solver = factorise(mesh, resistivity, stage(progress, 0, 0.9))
    currents = source_vector(mesh, np.c_[places[:, :2], mesh_depth], strengths)
    potential = solver.solve(currents, stage(progress, 0.9, 1))[:, 0]
    value = station_matrix(mesh, stations) @ potential

    cell_width = np.maximum(
        np.interp(places[:, 0], mesh.x, np.gradient(mesh.x)),
        np.interp(places[:, 1], mesh.y, np.gradient(mesh.y)),
    )
    peak_mv = peak * resistivity_at(resistivity, positions) / (2 * np.pi)
    is_strong = peak_mv > _MIN_PEAK_FRACTION * np.ptp(value)
    is_too_near = distance < _MIN_RESOLVED_CELLS * cell_width
    return Potentials(value - value[0], mesh, np.flatnonzero(is_strong & is_too_near))


def _default_cell(
    stations: Array, size: float, terrain: Terrain, resistivity: Resistivity
) -> float:
    """Return the cell width in metres that resolves the terrain under a survey `size` wide."""
    mean_side = np.sqrt(np.maximum(np.ptp(stations, axis=0), size / 2).prod())
    counts = [_MEDIUM_CELLS] if isinstance(resistivity, Volume) else [_COARSE_CELLS, _MEDIUM_CELLS]
    for count in counts:
        if is_smooth(terrain, stations, mean_side / count):
            return mean_side / count
    return mean_side / _FINE_CELLS


def _refined_mesh(
    stations: Array,
    sources: Array,
    distance: Array,
    terrain: Terrain,
    resistivity: Resistivity,
    cell: float | None,
) -> Mesh:
    """Build the mesh that is finest around the sources, within the limits of work and memory.

    `sources` holds rows of x, y and depth, and `distance` is from each to its nearest station.
    """
    size = max(np.ptp(stations, axis=0).max(), distance.min())
    if cell and cell > size:
        raise InputError(
            tr(
                "Cells of {cell:g} m are too large for a survey {size:.3g} m wide. Lower "
                "CELL_SIZE, or clear it.",
                cell=cell,
                size=size,
            )
        )
    default_cell = _default_cell(stations, size, terrain, resistivity)
    cell = cell or default_cell
    core = np.array([[*stations.min(axis=0), 0], [*stations.max(axis=0), size / 4]])
    levels = interfaces(resistivity, terrain, core)
    # A chosen size scales the cells around the sources too, so that the answer converges.
    wanted = distance / _CELLS_TO_SOURCE * np.clip(cell / default_cell, 0.5, 4)
    unrefined = build_mesh(terrain, core, cell, levels=levels)
    max_work = max(_MAX_WORK, _MAX_WORK_RATIO * unrefined.work)
    finest = max(wanted.min(), 1e-4 * cell)
    coarsest = max(wanted.max(), 4 * cell)
    for smallest_cell in np.geomspace(finest, coarsest, _REFINEMENT_TRIALS):
        refinements = np.c_[sources, wanted.clip(smallest_cell)]
        try:
            mesh = build_mesh(terrain, core, cell, refinements=refinements, levels=levels)
        except TooLarge:
            continue
        if mesh.work <= max_work:
            return mesh
    refinements = np.c_[sources, np.maximum(distance, 4 * cell)]
    return build_mesh(terrain, core, cell, refinements=refinements, levels=levels)
