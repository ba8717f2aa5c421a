"""Conduction: −∇·σ∇φ = s, with no current through the ground surface and φ = 0 far away.

For a compact source in ground that is long across the line, φ = ∫ u dk / π over the wavenumbers k
across it, where −∇·σ∇u + k²σu = s. That is summed by the trapezoid rule in ln k.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..linalg import Factor, Sparse
from ..progress import Progress, silent
from .mesh import Mesh

_STEP = 1.1


class Conduction:
    """On a padded mesh with a resistivity for each triangle. Currents in mA/m give mV.

    With `ranges`, the least and the greatest distance that matter, they are compact and in mA.
    """

    def __init__(
        self,
        mesh: Mesh,
        resistivity: Array,
        ranges: tuple[float, float] | None = None,
        progress: Progress = silent,
    ) -> None:
        self.mesh, self.resistivity = mesh, resistivity
        inner = (mesh.node_x > mesh.x[0]) & (mesh.node_x < mesh.x[-1])
        self._free = free = np.flatnonzero(inner & (mesh.node_depth < mesh.depth[-1]))
        matrix = mesh.stiffness(1 / resistivity)[free][:, free]
        if ranges is None:
            self._terms = [(1.0, Factor(matrix))]
            return
        waves = np.exp(np.arange(np.log(0.1 / ranges[1]), np.log(8 / ranges[0]), _STEP))
        weights = _STEP * waves / np.pi
        # Below the first wavenumber, differences of u no longer change.
        weights[0] /= 1 - np.exp(-_STEP)
        mass, self._terms = mesh.mass(1 / resistivity)[free][:, free], []
        for wave, weight in zip(waves, weights):
            progress(len(self._terms) / len(waves))
            self._terms.append((weight, Factor(matrix + wave**2 * mass)))

    def potential(self, load: Array) -> Array:
        """At every node, for the currents that enter at the nodes."""
        result, inside = np.zeros(load.shape), load[self._free]
        result[self._free] = sum(weight * factor.solve(inside) for weight, factor in self._terms)
        return result

    def at_stations(self, distance: Array, loads: Sparse, progress: Progress = silent) -> Array:
        """By reciprocity, the potential at stations for each row of `loads`."""
        stations, blocks = self.mesh.at(distance, 0 * distance), []
        for start in range(0, len(distance), 16):
            progress(start / len(distance))
            blocks.append((loads @ self.potential(stations[start : start + 16].toarray().T)).T)
        return np.concatenate(blocks)
