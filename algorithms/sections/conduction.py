"""Electrical conduction in a section: −∇·σ∇φ = s, by finite elements.

No current crosses the ground surface, and φ = 0 on the distant sides and bottom of the mesh.

A source that is long across the line makes a 2-D problem. A compact source in 2-D ground makes a
2.5-D problem: φ = ∫ u dk / π over the wavenumbers k across the line, where −∇·σ∇u + k²σu = s. The
integral is taken by the trapezoid rule in ln k.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..numerics.arrays import Array
from ..numerics.linalg import Factor, Sparse
from ..progress import Progress, silent
from .mesh import Mesh

#: The step in ln k. It is empirical, and gives about ten wavenumbers.
_LOG_STEP = 1.1
#: The wavenumbers run from the first number over the greatest distance between a source and a
#: station to the second number over the least such distance. Both are empirical.
_MIN_WAVENUMBER = 0.1
_MAX_WAVENUMBER = 8
#: Stations are solved for in batches of this size, to bound the memory (empirical).
_BATCH_SIZE = 16
#: The factors of all the wavenumbers are kept only if they have this many nodes in all, for which
#: SuperLU reserves about 0.5 GB. Larger ones are computed one at a time, whenever they are needed.
_MOST_KEPT_NODES = 150_000


class Conduction:
    """The solver on a padded mesh, with a resistivity in ohm·m for each triangle.

    Without `ranges`, sources are long across the line and in mA/m. With `ranges`, which are the
    least and the greatest distance in metres between a source and a station, sources are compact
    and in mA. Potentials are in mV.
    """

    def __init__(
        self,
        mesh: Mesh,
        resistivity: Array,
        ranges: tuple[float, float] | None = None,
        progress: Progress = silent,
    ) -> None:
        self.mesh = mesh
        self.resistivity = resistivity
        between_sides = (mesh.node_x > mesh.x[0]) & (mesh.node_x < mesh.x[-1])
        free = np.flatnonzero(between_sides & (mesh.node_depth < mesh.depth[-1]))
        self._free = free
        self._stiffness = mesh.stiffness(1 / resistivity)[free][:, free]
        self._cached_factors: list[tuple[float, Factor]] = []
        if ranges is None:
            self._weights = np.ones(1)
            self._cached_factors = [(1.0, Factor(self._stiffness))]
            return
        # The least distance is no greater than the greatest, so there are always some wavenumbers.
        lowest = _MIN_WAVENUMBER / ranges[1]
        highest = _MAX_WAVENUMBER / min(ranges)
        self._wavenumbers = np.exp(np.arange(np.log(lowest), np.log(highest), _LOG_STEP))
        self._weights = _LOG_STEP * self._wavenumbers / np.pi
        # Below the first wavenumber, differences of u no longer change, so the first weight takes
        # the sum of all the weights below it.
        self._weights[0] /= 1 - np.exp(-_LOG_STEP)
        self._mass = mesh.mass(1 / resistivity)[free][:, free]
        if len(self._wavenumbers) * len(free) <= _MOST_KEPT_NODES:
            self._cached_factors = list(self._factors(progress))

    def potential(self, load: Array, progress: Progress = silent) -> Array:
        """Return the potential at every node, given the current that enters at each node."""
        free_load = load[self._free]
        potential = np.zeros(load.shape)
        potential[self._free] = sum(
            weight * factor.solve(free_load) for weight, factor in self._factors(progress)
        )
        return potential

    def at_stations(self, distance: Array, loads: Sparse, progress: Progress = silent) -> Array:
        """Return the potential at each station for each row of `loads`: (stations, loads).

        By reciprocity this takes one solution for each station, however many loads there are.
        """
        stations = self.mesh.at(distance, 0 * distance)[:, self._free]
        free_loads = loads[:, self._free]
        potentials = np.zeros((len(distance), loads.shape[0]))
        for number, (weight, factor) in enumerate(self._factors(silent)):
            for start in range(0, len(distance), _BATCH_SIZE):
                progress((number + start / len(distance)) / len(self._weights))
                batch = slice(start, start + _BATCH_SIZE)
                green_functions = factor.solve(stations[batch].toarray().T)
                potentials[batch] += weight * (free_loads @ green_functions).T
        return potentials

    def _factors(self, progress: Progress) -> Iterator[tuple[float, Factor]]:
        """Yield the quadrature weight and the factorised matrix of each wavenumber."""
        if self._cached_factors:
            yield from self._cached_factors
            return
        for number, (wavenumber, weight) in enumerate(zip(self._wavenumbers, self._weights)):
            progress(number / len(self._wavenumbers))
            yield weight, Factor(self._stiffness + wavenumber**2 * self._mass)
