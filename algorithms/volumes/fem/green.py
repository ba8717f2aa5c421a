"""The potential in each bin of stations, for a source anywhere in the mesh.

By reciprocity it is the potential G there of a current that enters at the stations. What is kept
and interpolated is G·r, with r the distance to them, which has no singularity.
"""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Array
from ...numerics.blas import product
from ...progress import Progress, stage
from ..resistivity import Resistivity
from ..stations import Bins
from .forward import factorise
from .interpolation import cubic, on_surface, source_vector, surface_at, tricubic_weights
from .mesh import Mesh


class Green:
    def __init__(
        self, mesh: Mesh, bins: Bins, resistivity: Resistivity, progress: Progress
    ) -> None:
        self.mesh, self.bins = mesh, bins
        solver = factorise(mesh, resistivity, stage(progress, 0, 0.5))
        points = bins.stations.points
        self._reader = on_surface(mesh, points)
        members = np.c_[points, surface_at(mesh, points)]
        self._centre = bins.average @ members
        # A bin is no point, and neither is a station in the mesh.
        spread = ((members - self._centre[bins.label]) ** 2).sum(axis=1)
        self._blur = bins.average @ spread + (0.3 * mesh.cell) ** 2
        currents = (bins.average @ self._reader).T.astype("f4").toarray(order="C")
        self._smooth = solver.solve(currents, stage(progress, 0.5, 0.9))
        self._solver = solver if bins.is_coarse else None
        slabs = self._smooth.reshape(*mesh.shape, -1)
        for axis, spreading in enumerate(mesh.spreadings):
            blend = spreading.toarray().astype("f4")
            for sheet in np.moveaxis(slabs, (int(axis == 0), axis), (0, 1)):
                progress(0.9 + 0.03 * axis)
                sheet[...] = product(blend, sheet.reshape(len(blend), -1)).reshape(sheet.shape)
        for i, slab in enumerate(slabs):
            progress(0.99)
            slab *= self._distances(i, np.s_[:], mesh.depth)

    def potentials(self, points: Array) -> Array:
        """In mV at rows of x, y and depth: (points, bins, 4), for 1 mA and for each 1 mA·m."""
        nodes, weights, height = tricubic_weights(self.mesh, points)
        terms = product(weights, self._smooth[nodes].astype(float))
        offset = np.c_[points[:, :2], height][..., None] - self._centre.T
        square = (offset**2).sum(axis=1, keepdims=True) + self._blur
        terms[:, 1:] -= terms[:, :1] * offset / square
        return (terms / np.sqrt(square)).swapaxes(1, 2)

    def on_columns(self, i: int, rows: slice, depth: Array) -> Array:
        """The same for poles under some nodes: (rows, depths, bins)."""
        nodes, weights = cubic(self.mesh.depth, depth)
        blend = np.zeros((len(depth), len(self.mesh.depth)), "f4")
        np.put_along_axis(blend, nodes, weights[0], 1)
        smooth = product(blend, self._smooth.reshape(*self.mesh.shape, -1)[i, rows])
        return smooth / self._distances(i, rows, depth)

    def at_stations(self, in_bins: Array, points: Array, strengths: Array) -> Array:
        """A prediction for the bins, with what some sources change from station to station."""
        label = self.bins.label
        if self._solver is None or not len(points):
            return in_bins[label]
        each = self._reader @ self._solver.solve(source_vector(self.mesh, points, strengths))[:, 0]
        return each + (in_bins - self.bins.average @ each)[label]

    def _distances(self, i: int, rows: slice, depth: Array) -> Array:
        mesh, (x, y, z) = self.mesh, self._centre.T
        aside = (mesh.x[i] - x) ** 2 + (mesh.y[rows, None] - y) ** 2 + self._blur
        down = (mesh.surface[i, rows, None] - z).astype("f4")[:, None] - depth.astype("f4")[:, None]
        return np.sqrt(aside.astype("f4")[:, None] + down**2)
