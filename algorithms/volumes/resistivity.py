"""A resistivity volume, and what it makes of each cell of a mesh."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Union

import numpy as np
from scipy.spatial import cKDTree

from ..numerics.arrays import Array
from ..progress import Progress, silent
from .fem.mesh import Mesh
from .terrain import Terrain

#: In ohm·m. From here on, a cell is air.
AIR = 0.99e7
#: A cell whose corners differ by more than this factor is sampled within.
_CONTRAST = 1.5
_MOST_SAMPLES = 1_500_000


@dataclass(frozen=True)
class Volume:
    """Ohm·m at rows of x, y and elevation in metres. Each place takes the nearest.

    >>> layers = Volume(np.array([[0, 0, -10], [0, 0, -50.0]]), np.array([300, 30.0]))
    >>> layers.at(np.array([[9, 9, -35]])).tolist()
    [30.0]
    """

    points: Array
    resistivity: Array

    def at(self, places: Array) -> Array:
        return self.resistivity[self.nearest(places)]

    def nearest(self, places: Array) -> Array:
        # From far outside, very many points are about equally near, and the search is slow.
        within = np.clip(places, self._tree.mins, self._tree.maxes)
        return self._tree.query(within)[1]

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self.points, balanced_tree=False, compact_nodes=False)


#: In ohm·m, if it is uniform.
Resistivity = Union[float, Volume]


def resistivity_at(resistivity: Resistivity, places: Array) -> Array:
    if isinstance(resistivity, Volume):
        return resistivity.at(places)
    return np.full(len(places), float(resistivity))


def interfaces(resistivity: Resistivity, terrain: Terrain, core: Array) -> list[float]:
    """The depths at which the resistivity jumps under most of a survey, the strongest first."""
    if not isinstance(resistivity, Volume):
        return []
    columns = np.stack(np.meshgrid(*np.linspace(*core[:, :2], 4).T), axis=-1).reshape(-1, 1, 2)
    depth = 2 * core[1, 2] * np.linspace(0, 1, 2000) ** 2
    height = terrain.at(columns) - depth
    places = np.dstack([np.broadcast_to(columns, (*height.shape, 2)), height])
    jump = np.median(np.abs(np.diff(np.log(resistivity.at(places)))), axis=0)
    strong = [i for i in np.argsort(-jump)[:4] if jump[i] > np.log(2)]
    return [float(depth[i : i + 2].mean()) for i in strong]


def conductivities(mesh: Mesh, resistivity: Resistivity, progress: Progress = silent) -> Array:
    """In S/m along x, y and z in each cell.

    A cell that a boundary crosses conducts in series across it, and in parallel along it.
    """
    shape = tuple(count - 1 for count in mesh.shape)
    if not isinstance(resistivity, Volume):
        return np.full((3, *shape), 1 / resistivity)
    x, y, depth = np.meshgrid(mesh.x, mesh.y, mesh.depth, indexing="ij")
    nodes = np.stack([x, y, mesh.surface[..., None] - depth], axis=-1)
    boxes = [np.s_[i:, j:, k:] for i, j, k in product((0, 1), repeat=3)]
    cells = np.s_[: shape[0], : shape[1], : shape[2]]
    corners = np.array([nodes[box][cells] for box in boxes]).reshape(8, -1, 3)
    middle = resistivity.at(corners.mean(axis=0))
    progress(0)
    around = resistivity.at(nodes)
    seen = np.array([middle, *(around[box][cells].ravel() for box in boxes)])
    result, mixed = (
        np.tile(1 / middle, (3, 1)),
        np.flatnonzero(seen.max(axis=0) > _CONTRAST * seen.min(axis=0)),
    )
    count = int(np.clip(np.cbrt(_MOST_SAMPLES / max(len(mixed), 1)), 2, 6))
    shares = (np.arange(count) + 0.5) / count
    line = np.c_[1 - shares, shares]
    blend = np.kron(np.kron(line, line), line)
    parts = np.array_split(mixed, 1 + len(mixed) * count**3 // 100_000)
    for number, some in enumerate(parts):
        progress(number / len(parts))
        inner = resistivity.at(np.einsum("sc,cnx->nsx", blend, corners[:, some]))
        inner = inner.reshape(-1, count, count, count)
        for axis in range(3):
            result[axis, some] = (1 / inner.mean(axis=1 + axis)).mean(axis=(1, 2))
    return result.reshape(3, *shape)
