"""The adjustment as linear algebra: readings between nodes, and the roughness of a solution."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ..numerics.arrays import Array
from ..numerics.linalg import Sparse, incidence, weighted_gram
from .datum import Constraints, Datum, build_datum
from .readings import Readings, electrodes, previous_in_run, values_and_variances, walked_steps
from .topology import Network


@dataclass(frozen=True)
class Problem:
    """`design` @ u ≈ `value`, where u holds the potentials of nodes 1, 2 …"""

    network: Network
    datum: Datum
    #: The readings as they were measured.
    measured: Array
    #: The rear stations and values that are adjusted: steps of the walk if closures are spread.
    #: Known potentials have been moved into the values.
    rear: Array
    value: Array
    #: Absolute if the noise was given, otherwise relative.
    variance: Array
    #: The reading at the rover's last station in a fixed-base run, else −1.
    previous: Array
    #: For each reading: the label of its electrodes, and what 1 mV between them adds to it.
    pair: Array
    gain: Array
    spread_closure: bool

    @cached_property
    def pairs(self) -> tuple[Array, Array]:
        """The distinct labels of the electrodes, and each reading's place among them."""
        first = np.r_[0, np.flatnonzero(np.diff(self.pair)) + 1]
        labels, place = np.unique(self.pair[first], return_inverse=True)
        return labels, np.repeat(place, np.diff(np.r_[first, len(self.pair)]))

    @cached_property
    def offset_design(self) -> Sparse:
        """What 1 mV between each pair of electrodes adds to `value`."""
        (labels, place), count = self.pairs, len(self.value)
        design = sparse.csr_matrix(
            (self.gain.copy(), place.copy(), np.arange(count + 1)), (count, len(labels))
        )
        if self.spread_closure:
            design = design - sparse.diags(1.0 * (self.previous >= 0)) @ design[self.previous]
        design.eliminate_zeros()
        return design

    def without(self, offsets: Array) -> Problem:
        """The same readings, less an offset for each of `pairs`."""
        return replace(
            self,
            measured=self.measured - self.gain * offsets[self.pairs[1]],
            value=self.value - self.offset_design @ offsets,
        )

    @property
    def redundancy(self) -> int:
        """The number of independent loops."""
        return len(self.value) - self.datum.node_count + 1

    @cached_property
    def design(self) -> Sparse:
        node = self.datum.node
        return incidence(node[self.rear], node[self.network.front], self.datum.node_count)[:, 1:]

    @cached_property
    def roughness(self) -> tuple[Sparse, Array]:
        """W and w such that W u + w is Minsley's AᵀX²A v, with a row for each station.

        A joins each pair of neighbours on the walk once, and X holds their inverse distances.
        The operator is built on all stations before any is fixed, so it ignores the reference.
        """
        return self._laplacian(2)

    @cached_property
    def curvature(self) -> tuple[Sparse, Array]:
        """The same with X for X²: the change of slope, which uneven spacing does not disturb."""
        return self._laplacian(1)

    @cached_property
    def turning(self) -> Array:
        """The stations where even a plane has curvature: line ends, corners and T-junctions."""
        links, distance = self._neighbours
        return np.hypot(*(links.T @ (links @ self.network.position / distance[:, None])).T) > 0.7

    @cached_property
    def _neighbours(self) -> tuple[Sparse, Array]:
        network, count = self.network, len(self.network.names)
        origin = walked_steps(network, self.measured, self.previous)[0]
        low, high = np.sort([origin, network.front], axis=0)
        pairs = np.unique(low * count + high)
        links = incidence(pairs // count, pairs % count, count)
        distance = np.hypot(*(links @ network.position).T)
        # Stations that all but coincide would otherwise be welded to one potential.
        floor = 0.05 * np.median(distance[distance > 0]) if distance.any() else 1.0
        return links, np.maximum(distance, floor)

    def _laplacian(self, power: int) -> tuple[Sparse, Array]:
        (links, distance), count = self._neighbours, len(self.network.names)
        operator = weighted_gram(links, 1 / distance**power)
        to_stations = sparse.csr_matrix((np.ones(count), (np.arange(count), self.datum.node)))
        return (operator @ to_stations[:, 1:]).tocsr(), operator @ self.datum.offset


def pose(
    network: Network, readings: Readings, constraints: Constraints, spread_closure: bool = False
) -> Problem:
    """Set up the adjustment. `spread_closure` adjusts fixed-base runs as steps of a walk."""
    measured, variance = values_and_variances(network, readings)
    datum = build_datum(network, constraints)
    previous = previous_in_run(network, readings)
    rear, value = network.rear, measured
    if spread_closure:
        rear, value = walked_steps(network, measured, previous)
    value = value - (datum.offset[network.front] - datum.offset[rear])
    pair, gain = electrodes(readings, len(value))
    return Problem(
        network, datum, measured, rear, value, variance, previous, pair, gain, spread_closure
    )
