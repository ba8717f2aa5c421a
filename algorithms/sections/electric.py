"""Conduction: −∇·σ∇φ = s, with no current through the ground surface and φ = 0 far away."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..linalg import Factor, Sparse
from ..progress import Progress, silent
from .mesh import Mesh


class Conduction:
    """On a padded mesh with a resistivity for each triangle. Currents in mA/m give mV."""

    def __init__(self, mesh: Mesh, resistivity: Array) -> None:
        self.mesh, self.resistivity = mesh, resistivity
        inner = (mesh.node_x > mesh.x[0]) & (mesh.node_x < mesh.x[-1])
        self._free = np.flatnonzero(inner & (mesh.node_depth < mesh.depth[-1]))
        self._factor = Factor(mesh.stiffness(1 / resistivity)[self._free][:, self._free])

    def potential(self, load: Array) -> Array:
        """At every node, for the currents that enter at the nodes."""
        result = np.zeros(load.shape)
        result[self._free] = self._factor.solve(load[self._free])
        return result

    def at_stations(self, distance: Array, loads: Sparse, progress: Progress = silent) -> Array:
        """By reciprocity, the potential at stations for each row of `loads`."""
        stations, blocks = self.mesh.at(distance, 0 * distance), []
        for start in range(0, len(distance), 16):
            progress(start / len(distance))
            blocks.append((loads @ self.potential(stations[start : start + 16].toarray().T)).T)
        return np.concatenate(blocks)
