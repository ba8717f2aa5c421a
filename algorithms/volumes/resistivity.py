"""A resistivity volume, and the conductivity that it gives to each cell of a mesh."""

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

#: A resistivity of this many ohm·m or more is air: 10⁷, less a margin for rounding.
AIR = 0.99e7

# The numbers below are empirical.
#: A cell is sampled inside if its corners and its centre differ by more than this factor.
_MIXED_CONTRAST = 1.5
#: Such a cell takes this range of samples along each axis, as the total number allows.
_SAMPLES_PER_AXIS = (2, 6)
_MAX_SAMPLES = 1_500_000
#: The samples are looked up in batches of about this size, to bound the memory.
_BATCH_SIZE = 100_000
#: An interface is a jump of resistivity by more than this factor. The mesh follows this many.
_INTERFACE_CONTRAST = 2
_MAX_INTERFACES = 4
#: Interfaces are sought at this many depths, under a square grid of this many points a side.
_INTERFACE_DEPTHS = 2000
_INTERFACE_GRID = 4


@dataclass(frozen=True)
class Volume:
    """A 3-D resistivity model, in which each position takes the value of the nearest point.

    Attributes
    ----------
    points : ndarray, shape (points, 3)
        The x, y and elevation of each point, in metres.
    resistivity : ndarray, shape (points,)
        The resistivity, in ohm·m.

    Examples
    --------
    >>> layers = Volume(np.array([[0, 0, -10], [0, 0, -50.0]]), np.array([300, 30.0]))
    >>> layers.at(np.array([[9, 9, -35]])).tolist()
    [30.0]
    """

    points: Array
    resistivity: Array

    def at(self, places: Array) -> Array:
        """Return the resistivity at rows of x, y and elevation."""
        return self.resistivity[self.nearest(places)]

    def nearest(self, places: Array) -> Array:
        """Return the index of the point that is nearest to each row of x, y and elevation."""
        # From far outside, very many points are about equally near, and the search is slow.
        within = np.clip(places, self._tree.mins, self._tree.maxes)
        return self._tree.query(within)[1]

    @cached_property
    def _tree(self) -> cKDTree:
        return cKDTree(self.points, balanced_tree=False, compact_nodes=False)


#: A uniform resistivity in ohm·m, or a 3-D model.
Resistivity = Union[float, Volume]


def resistivity_at(resistivity: Resistivity, places: Array) -> Array:
    """Evaluate a uniform or a 3-D resistivity at some positions.

    Parameters
    ----------
    resistivity : float or Volume
        The resistivity, in ohm·m.
    places : ndarray, shape (positions, 3)
        The x, y and elevation of each position, in metres.

    Returns
    -------
    ndarray, shape (positions,)
        The resistivity, in ohm·m.

    Examples
    --------
    >>> resistivity_at(250.0, np.array([[0, 0, -10.0]])).tolist()
    [250.0]
    """
    if isinstance(resistivity, Volume):
        return resistivity.at(places)
    return np.full(len(places), float(resistivity))


def interfaces(resistivity: Resistivity, terrain: Terrain, core: Array) -> list[float]:
    """Return the depths at which the resistivity jumps under most of a survey, strongest first.

    `core` is that of the `Mesh`. The search goes down to twice its depth.
    """
    if not isinstance(resistivity, Volume):
        return []
    axes = np.linspace(*core[:, :2], _INTERFACE_GRID).T
    columns = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 1, 2)
    depth = 2 * core[1, 2] * np.linspace(0, 1, _INTERFACE_DEPTHS) ** 2
    elevation = terrain.at(columns) - depth
    positions = np.dstack([np.broadcast_to(columns, (*elevation.shape, 2)), elevation])
    jump = np.median(np.abs(np.diff(np.log(resistivity.at(positions)))), axis=0)
    strongest = np.argsort(-jump)[:_MAX_INTERFACES]
    return [
        float(depth[i : i + 2].mean()) for i in strongest if jump[i] > np.log(_INTERFACE_CONTRAST)
    ]


def conductivities(mesh: Mesh, resistivity: Resistivity, progress: Progress = silent) -> Array:
    """Return the conductivity of each cell along x, y and z, in S/m: (3, x, y, depth).

    A cell that an interface crosses conducts in series across it, and in parallel along it.
    """
    shape = tuple(count - 1 for count in mesh.shape)
    if not isinstance(resistivity, Volume):
        return np.full((3, *shape), 1 / resistivity)
    x, y, depth = np.meshgrid(mesh.x, mesh.y, mesh.depth, indexing="ij")
    nodes = np.stack([x, y, mesh.surface[..., None] - depth], axis=-1)
    # Each of these slices picks one of the eight corners of every cell from an array of nodes.
    corner_slices = [
        np.s_[i : i + shape[0], j : j + shape[1], k : k + shape[2]]
        for i, j, k in product((0, 1), repeat=3)
    ]
    corners = np.array([nodes[corner] for corner in corner_slices]).reshape(8, -1, 3)
    at_centres = resistivity.at(corners.mean(axis=0))
    conductivity = np.tile(1 / at_centres, (3, 1))
    progress(0)

    at_nodes = resistivity.at(nodes)
    probes = np.array([at_centres, *(at_nodes[corner].ravel() for corner in corner_slices)])
    mixed = np.flatnonzero(probes.max(axis=0) > _MIXED_CONTRAST * probes.min(axis=0))
    count = int(np.clip(np.cbrt(_MAX_SAMPLES / max(len(mixed), 1)), *_SAMPLES_PER_AXIS))
    fractions = (np.arange(count) + 0.5) / count
    linear = np.c_[1 - fractions, fractions]
    trilinear = np.kron(np.kron(linear, linear), linear)
    batches = np.array_split(mixed, 1 + len(mixed) * count**3 // _BATCH_SIZE)
    for number, batch in enumerate(batches):
        progress(number / len(batches))
        samples = resistivity.at(np.einsum("sc,cnx->nsx", trilinear, corners[:, batch]))
        samples = samples.reshape(-1, count, count, count)
        for axis in range(3):
            series_resistivity = samples.mean(axis=1 + axis)
            conductivity[axis, batch] = (1 / series_resistivity).mean(axis=(1, 2))
    return conductivity.reshape(3, *shape)
