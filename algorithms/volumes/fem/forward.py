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
from .interpolation import on_surface, source_vector, surface_at
from .mesh import Mesh, TooLarge, build_mesh

#: So many cells lie between a source and the nearest station, for the so many strongest sources.
_FINE, _MOST_FOCI = 5, 12
#: Cells are made finer around the sources only within this work, of about five seconds.
_MOST_WORK = 8e9


@dataclass(frozen=True)
class Potentials:
    #: In mV, relative to the first station.
    value: Array
    mesh: Mesh
    #: The numbers of the sources that matter, and lie too near a station for that mesh.
    unresolved: Array


def factorise(mesh: Mesh, resistivity: Resistivity, progress: Progress) -> Solver:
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
    """Solve −∇·σ∇φ = Σ (I − m·∇) δ, with no current through the ground's surface.

    `stations` are rows of x and y, and `places` of x, y and depth, in metres. A row of `strengths`
    is a current I in mA, and a moment m in mA·m to the east, to the north and upwards. The
    `resistivity` is in ohm·m. The mesh is built after Miller et al. (2018), and made finer around
    the sources.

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
    height = terrain.at(places) - places[:, 2]
    gap = cKDTree(np.c_[stations, terrain.at(stations)]).query(np.c_[places[:, :2], height])[0]
    if gap.min() < 1e-6:
        raise InputError(
            tr("A source lies at a station, where its potential is infinite. Give it a depth.")
        )
    peak = np.abs(strengths[:, 0]) / gap + np.linalg.norm(strengths[:, 1:], axis=1) / gap**2
    strong = np.argsort(-peak, kind="stable")[:_MOST_FOCI]
    mesh = _mesh(stations, places[strong], gap[strong], terrain, resistivity, cell_size)
    under = np.c_[places[:, :2], np.maximum(surface_at(mesh, places) - height, 0)]
    solver = factorise(mesh, resistivity, stage(progress, 0, 0.9))
    potential = solver.solve(source_vector(mesh, under, strengths), stage(progress, 0.9, 1))[:, 0]
    value = on_surface(mesh, stations) @ potential
    width = np.max(
        [np.interp(at, a, np.gradient(a)) for at, a in zip(places.T, (mesh.x, mesh.y))], 0
    )
    local = resistivity_at(resistivity, np.c_[places[:, :2], height])
    matters = peak * local / (2 * np.pi) > 0.05 * np.ptp(value)
    return Potentials(value - value[0], mesh, np.flatnonzero(matters & (gap < 1.5 * width)))


def _mesh(
    stations: Array,
    places: Array,
    gap: Array,
    terrain: Terrain,
    resistivity: Resistivity,
    cell: float | None,
) -> Mesh:
    size = max(np.ptp(stations, axis=0).max(), gap.min())
    core = np.array([[*stations.min(axis=0), 0], [*stations.max(axis=0), size / 4]])
    side = np.sqrt(np.maximum(np.ptp(stations, axis=0), size / 2).prod())
    counts = [40] if isinstance(resistivity, Volume) else [20, 40]
    usual = side / next((n for n in counts if is_smooth(terrain, stations, side / n)), 64)
    if cell and cell > size:
        raise InputError(
            tr(
                "Cells of {cell:g} m are too large for a survey {size:.3g} m wide. Lower "
                "CELL_SIZE, or clear it.",
                cell=cell,
                size=size,
            )
        )
    # A chosen size scales the cells around the sources too, so that the answer converges.
    cell, levels = cell or usual, interfaces(resistivity, terrain, core)
    wanted = gap / _FINE * np.clip(cell / usual, 0.5, 4)
    plain = build_mesh(terrain, core, cell, levels=levels)
    for least in np.geomspace(max(wanted.min(), 1e-4 * cell), max(wanted.max(), 4 * cell), 16):
        try:
            mesh = build_mesh(terrain, core, cell, 1, np.c_[places, wanted.clip(least)], levels)
        except TooLarge:
            continue
        if mesh.work <= max(_MOST_WORK, 2.5 * plain.work):
            return mesh
    return build_mesh(terrain, core, cell, 1, np.c_[places, np.maximum(gap, 4 * cell)], levels)
