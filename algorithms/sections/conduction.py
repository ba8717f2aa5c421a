"""Conduction: −∇·σ∇φ = s, with no current through the ground surface and φ = 0 far away.

For a compact source in ground that is long across the line, φ = ∫ u dk / π over the wavenumbers k
across it, where −∇·σ∇u + k²σu = s. That is summed by the trapezoid rule in ln k.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..numerics.arrays import Array
from ..numerics.linalg import Factor, Sparse
from ..progress import Progress, silent
from .mesh import Mesh

_STEP = 1.1
#: The factors of all the wavenumbers are kept only if they have this many nodes in all, for which
#: SuperLU reserves about 0.5 GB. Larger ones are computed one at a time, whenever they are needed.
_MOST_KEPT_NODES = 150_000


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
        self._matrix = mesh.stiffness(1 / resistivity)[free][:, free]
        self._kept: list[tuple[float, Factor]] = []
        if ranges is None:
            self._weights = np.ones(1)
            self._kept = [(1.0, Factor(self._matrix))]
            return
        # The least distance is no greater than the greatest, so there are always some wavenumbers.
        self._waves = np.exp(np.arange(np.log(0.1 / ranges[1]), np.log(8 / min(ranges)), _STEP))
        self._weights = _STEP * self._waves / np.pi
        # Below the first wavenumber, differences of u no longer change.
        self._weights[0] /= 1 - np.exp(-_STEP)
        self._mass = mesh.mass(1 / resistivity)[free][:, free]
        if len(self._waves) * len(free) <= _MOST_KEPT_NODES:
            self._kept = list(self._terms(progress))

    def potential(self, load: Array, progress: Progress = silent) -> Array:
        """At every node, for the currents that enter at the nodes."""
        result, inside = np.zeros(load.shape), load[self._free]
        terms = self._terms(progress)
        result[self._free] = sum(weight * factor.solve(inside) for weight, factor in terms)
        return result

    def at_stations(self, distance: Array, loads: Sparse, progress: Progress = silent) -> Array:
        """By reciprocity, the potential at stations for each row of `loads`."""
        stations = self.mesh.at(distance, 0 * distance)[:, self._free]
        inside, result = loads[:, self._free], np.zeros((len(distance), loads.shape[0]))
        for number, (weight, factor) in enumerate(self._terms(silent)):
            for start in range(0, len(distance), 16):
                progress((number + start / len(distance)) / len(self._weights))
                solved = factor.solve(stations[start : start + 16].toarray().T)
                result[start : start + 16] += weight * (inside @ solved).T
        return result

    def _terms(self, progress: Progress) -> Iterator[tuple[float, Factor]]:
        """The weight and the factorised matrix of each wavenumber."""
        if self._kept:
            yield from self._kept
            return
        for number, (wave, weight) in enumerate(zip(self._waves, self._weights)):
            progress(number / len(self._waves))
            yield weight, Factor(self._matrix + wave**2 * self._mass)
