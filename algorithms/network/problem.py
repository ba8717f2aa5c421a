"""The adjustment as linear algebra: readings between nodes, and the roughness of a solution."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse

from ..numerics.arrays import Array
from ..numerics.linalg import Sparse, incidence
from .datum import Constraints, Datum, build_datum
from .readings import (
    Readings,
    pairs_and_gains,
    previous_in_run,
    values_and_variances,
    walked_steps,
)
from .smoothing.minsley import roughness_operator
from .topology import Network

#: A station is a turning point if the unit vectors to its neighbours sum to more than this. On a
#: line, that is a bend of about 41°. The value is empirical.
_MAX_STRAIGHT_RESULTANT = 0.7
#: The roughness takes no spacing as less than this fraction of the median. Stations that almost
#: coincide would otherwise be forced to one potential. The value is empirical.
_MIN_RELATIVE_SPACING = 0.05


@dataclass(frozen=True)
class Problem:
    """The equations `design` @ u ≈ `value`, where u holds the potentials of nodes 1, 2 …"""

    network: Network
    datum: Datum
    #: The readings as they were measured, in mV.
    measured: Array
    #: The rear stations and values that are adjusted. With `spread_closure` they are those of the
    #: steps of the walk. Known potentials have been moved into the values.
    rear: Array
    value: Array
    #: The variance of each reading: in mV² if the noise was given, and otherwise relative.
    variance: Array
    #: In a fixed-base run, the reading at the rover's previous station; elsewhere −1.
    previous: Array
    #: For each reading: the label of its electrode pair, and what an offset of 1 mV adds to it.
    pair: Array
    gain: Array
    spread_closure: bool

    @cached_property
    def pairs(self) -> tuple[Array, Array]:
        """The distinct labels of the electrode pairs, and each reading's index among them."""
        first = np.r_[0, np.flatnonzero(np.diff(self.pair)) + 1]
        labels, index = np.unique(self.pair[first], return_inverse=True)
        return labels, np.repeat(index, np.diff(np.r_[first, len(self.pair)]))

    @cached_property
    def offset_design(self) -> Sparse:
        """What an offset of 1 mV in each electrode pair adds to `value`: readings by pairs."""
        labels, index = self.pairs
        count = len(self.value)
        design = sparse.csr_matrix(
            (self.gain.copy(), index.copy(), np.arange(count + 1)), (count, len(labels))
        )
        if self.spread_closure:
            has_previous = sparse.diags((self.previous >= 0).astype(float))
            design = design - has_previous @ design[self.previous]
        design.eliminate_zeros()
        return design

    def without_offsets(self, offsets: Array) -> Problem:
        """Return the problem with an offset, in mV, removed for each of `pairs`."""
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
        """The connectivity matrix A of Minsley et al. (2008, eq. 2), without node 0's column."""
        node = self.datum.node
        return incidence(node[self.rear], node[self.network.front], self.datum.node_count)[:, 1:]

    @cached_property
    def roughness(self) -> tuple[Sparse, Array]:
        """W and w such that W u + w is Minsley's roughness AᵀX²A v, with a row for each station.

        The operator is built on all stations before any is fixed, so that the reference does not
        change it. The vector w comes from the known potentials.
        """
        return self._laplacian(2)

    @cached_property
    def curvature(self) -> tuple[Sparse, Array]:
        """W and w for AᵀXA v: the change of slope, which uneven spacing does not disturb."""
        return self._laplacian(1)

    @cached_property
    def turning(self) -> Array:
        """Whether even a plane has curvature at each station: at ends, corners and T-junctions."""
        links, spacing = self._neighbours
        direction = links @ self.network.position / spacing[:, None]
        return np.hypot(*(links.T @ direction).T) > _MAX_STRAIGHT_RESULTANT

    @cached_property
    def _neighbours(self) -> tuple[Sparse, Array]:
        """A matrix that joins each pair of neighbours on the walk once, and their spacings."""
        network = self.network
        count = len(network.names)
        origin = walked_steps(network, self.measured, self.previous)[0]
        low, high = np.sort([origin, network.front], axis=0)
        pairs = np.unique(low * count + high)
        links = incidence(pairs // count, pairs % count, count)
        spacing = np.hypot(*(links @ network.position).T)
        floor = _MIN_RELATIVE_SPACING * np.median(spacing[spacing > 0]) if spacing.any() else 1.0
        return links, np.maximum(spacing, floor)

    def _laplacian(self, power: int) -> tuple[Sparse, Array]:
        links, spacing = self._neighbours
        operator = roughness_operator(links, spacing, power)
        count = len(self.network.names)
        to_stations = sparse.csr_matrix((np.ones(count), (np.arange(count), self.datum.node)))
        return (operator @ to_stations[:, 1:]).tocsr(), operator @ self.datum.fixed_potential


def build_problem(
    network: Network, readings: Readings, constraints: Constraints, spread_closure: bool = False
) -> Problem:
    """Set up the adjustment. With `spread_closure`, fixed-base runs become steps of a walk."""
    measured, variance = values_and_variances(network, readings)
    datum = build_datum(network, constraints)
    previous = previous_in_run(network, readings)
    if spread_closure:
        rear, value = walked_steps(network, measured, previous)
    else:
        rear, value = network.rear, measured
    value = value - (datum.fixed_potential[network.front] - datum.fixed_potential[rear])
    pair, gain = pairs_and_gains(readings, len(value))
    return Problem(
        network, datum, measured, rear, value, variance, previous, pair, gain, spread_closure
    )
