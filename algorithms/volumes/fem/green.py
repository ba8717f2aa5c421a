"""Green's functions: the SP in each bin of stations, for a source anywhere in the mesh.

By reciprocity, that SP equals the potential G at the source of a current that enters at the
stations. G is singular at the stations, so the table that is kept and interpolated holds G·r, where
r is the distance to them.
"""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Array
from ...numerics.blas import product
from ...progress import Progress, stage
from ..resistivity import Resistivity
from ..stations import BlockMeans
from .forward import factorise
from .interpolation import (
    cubic_weights,
    source_vector,
    station_matrix,
    surface_at,
    tricubic_weights,
)
from .mesh import Mesh

#: In the mesh, the current of one station has a radius of about this many cells (empirical).
_STATION_RADIUS = 0.3


class Green:
    """The Green's functions of all the bins, from one solution of the mesh for each."""

    def __init__(
        self, mesh: Mesh, bins: BlockMeans, resistivity: Resistivity, progress: Progress
    ) -> None:
        self.mesh = mesh
        self.bins = bins
        solver = factorise(mesh, resistivity, stage(progress, 0, 0.5))
        # The solver is needed later only to tell apart the stations of one bin.
        self._solver = solver if bins.is_coarse else None
        points = bins.stations.points
        self._station_matrix = station_matrix(mesh, points)
        stations = np.c_[points, surface_at(mesh, points)]
        self._centre = bins.average @ stations
        # Neither a bin nor a station in the mesh is a point, so r² includes their squared radius.
        squared_offset = ((stations - self._centre[bins.label]) ** 2).sum(axis=1)
        self._squared_radius = bins.average @ squared_offset + (_STATION_RADIUS * mesh.cell) ** 2

        currents = (bins.average @ self._station_matrix).T.astype("f4").toarray(order="C")
        #: G·r, of the shape (nodes, bins). It is large, so it is made from G in place.
        self._table = solver.solve(currents, stage(progress, 0.5, 0.9))
        grid = self._table.reshape(*mesh.shape, -1)
        for axis, axis_filter in enumerate(mesh.axis_filters):
            matrix = axis_filter.toarray().astype("f4")
            other_axis = 1 if axis == 0 else 0
            for plane in np.moveaxis(grid, (other_axis, axis), (0, 1)):
                progress(0.9 + 0.03 * axis)
                plane[...] = product(matrix, plane.reshape(len(matrix), -1)).reshape(plane.shape)
        for x_index, plane in enumerate(grid):
            progress(0.99)
            plane *= self._distances(x_index, np.s_[:], mesh.depth)

    def potentials(self, points: Array) -> Array:
        """Return the SP in mV of unit sources at rows of x, y and depth: (points, bins, 4).

        The last axis is for a pole of 1 mA, and dipoles of 1 mA·m to the east, north and upwards.
        """
        nodes, weights, elevation = tricubic_weights(self.mesh, points)
        terms = product(weights, self._table[nodes].astype(float))
        offset = np.c_[points[:, :2], elevation][..., None] - self._centre.T
        r_squared = (offset**2).sum(axis=1, keepdims=True) + self._squared_radius
        # A dipole's potential is ∇G = (∇(G·r) − G·r · offset / r²) / r.
        terms[:, 1:] -= terms[:, :1] * offset / r_squared
        return (terms / np.sqrt(r_squared)).swapaxes(1, 2)

    def on_columns(self, x_index: int, y_indices: slice, depth: Array) -> Array:
        """Return the SP in mV of 1 mA poles under a row of surface nodes: (y, depths, bins)."""
        nodes, weights = cubic_weights(self.mesh.depth, depth)
        interpolation = np.zeros((len(depth), len(self.mesh.depth)), "f4")
        np.put_along_axis(interpolation, nodes, weights[0], 1)
        columns = self._table.reshape(*self.mesh.shape, -1)[x_index, y_indices]
        return product(interpolation, columns) / self._distances(x_index, y_indices, depth)

    def at_stations(self, in_bins: Array, points: Array, strengths: Array) -> Array:
        """Extend the modelled SP of the bins to every station.

        Within a bin, the stations differ as the sources at `points` with `strengths` make them.
        """
        label = self.bins.label
        if self._solver is None or not len(points):
            return in_bins[label]
        potential = self._solver.solve(source_vector(self.mesh, points, strengths))[:, 0]
        of_sources = self._station_matrix @ potential
        return of_sources + (in_bins - self.bins.average @ of_sources)[label]

    def _distances(self, x_index: int, y_indices: slice, depth: Array) -> Array:
        """Return r from the bins to points under a row of surface nodes: (y, depths, bins)."""
        mesh = self.mesh
        x, y, z = self._centre.T
        horizontal_squared = (
            (mesh.x[x_index] - x) ** 2 + (mesh.y[y_indices, None] - y) ** 2 + self._squared_radius
        )
        surface_height = (mesh.surface[x_index, y_indices, None] - z).astype("f4")
        vertical = surface_height[:, None] - depth.astype("f4")[:, None]
        return np.sqrt(horizontal_squared.astype("f4")[:, None] + vertical**2)
