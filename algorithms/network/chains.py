"""A survey as chains of readings between junctions, which is a far smaller graph.

A *junction* is a node that has not exactly two readings, or node 0. A *chain* is the series of
readings from one junction to the next. A *step* is a reading in its place on a chain, signed for
the direction of the chain. A *stretch*, or series class, is a set of chains that lie in exactly
the same loops, so that no loop closure can tell them apart.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..numerics.arrays import Array, renumber


@dataclass(frozen=True)
class StepGroups:
    """Consecutive steps in groups. Group c has the steps from `start[c]` up to `start[c + 1]`."""

    start: Array

    @cached_property
    def of_step(self) -> Array:
        """The group of each step."""
        return np.repeat(np.arange(len(self.start) - 1), np.diff(self.start))

    def total(self, by_step: Array) -> Array:
        """Sum values over each group."""
        return np.add.reduceat(by_step, self.start[:-1])

    def cumulative(self, by_step: Array) -> Array:
        """Sum values from the start of each group up to and including each step."""
        # Subtracting each group's total at the next start keeps rounding errors inside a group.
        steps = by_step.copy()
        steps[self.start[1:-1]] -= self.total(by_step)[:-1]
        summed = np.cumsum(steps, axis=0)
        carried_over = (summed - by_step)[self.start[:-1]]
        return summed - carried_over[self.of_step]


@dataclass(frozen=True)
class Chains(StepGroups):
    """The readings in walking order, chain after chain. Junction 0 is node 0."""

    #: For each step: its reading, and +1 if the chain passes from rear to front, or else −1.
    reading: Array
    sign: Array
    #: The node at which each step arrives.
    arrival: Array
    #: The junctions at the start and the end of each chain.
    tail: Array
    head: Array
    #: The node of each junction.
    junction_node: Array

    def by_reading(self, by_step: Array) -> Array:
        """Reorder values from the order of the steps to that of the readings."""
        result = np.empty_like(by_step)
        result[self.reading] = by_step
        return result

    def steps(self, chains: Array) -> Array:
        """List the steps of some chains, one chain after another."""
        return np.concatenate([np.arange(self.start[c], self.start[c + 1]) for c in chains])

    @cached_property
    def series_class(self) -> Array:
        """A number that chains share if they lie in exactly the same loops; −1 if in no loop.

        Each loop of a spanning tree gets a random 62-bit tag. A chain's signature is the exclusive
        or of the tags of the loops that pass through it.
        """
        count = len(self.junction_node)
        links = sparse.coo_matrix((np.ones(len(self.tail)), (self.tail, self.head)), (count, count))
        order, parent = csgraph.breadth_first_order(links.tocsr(), 0, directed=False)
        tree_chains = tree_links(self.tail, self.head, parent)[1:]
        tag = np.random.default_rng(0).integers(1, 2**62, len(self.tail))
        tag[tree_chains] = 0
        at_junction = np.zeros(count, np.int64)
        np.bitwise_xor.at(at_junction, np.r_[self.tail, self.head], np.r_[tag, tag])
        subtree_tag = at_junction.tolist()
        parents = parent.tolist()
        for junction in order[:0:-1].tolist():
            subtree_tag[parents[junction]] ^= subtree_tag[junction]
        tag[tree_chains] = subtree_tag[1:]
        # The leading 0 makes the empty signature the first class, which then becomes −1.
        return renumber(np.r_[0, tag])[0][1:] - 1


def tree_links(tail: Array, head: Array, parent: Array) -> Array:
    """Find the first edge that joins each vertex of a tree to its parent; −1 at a root."""
    child = np.where(parent[head] == tail, head, np.where(parent[tail] == head, tail, -1))
    vertex, first = np.unique(child, return_index=True)
    link = np.full(len(parent), -1)
    link[vertex[vertex >= 0]] = first[vertex >= 0]
    return link


def find_chains(rear: Array, front: Array, node_count: int) -> Chains:
    """Split a connected graph at node 0 and at every node that has not exactly two readings."""
    # Arc 2i runs along reading i and arc 2i + 1 against it, so `arc ^ 1` is the opposite arc.
    origin = np.column_stack([rear, front]).ravel()
    arc_count = len(origin)
    arcs = np.arange(arc_count)
    target = origin[arcs ^ 1]
    is_junction = np.bincount(origin, minlength=node_count) != 2
    is_junction[0] = True

    # Two arcs leave a node inside a chain. Their sum, less the arc that leads back, leads onward.
    sum_of_leaving = np.bincount(origin, arcs, node_count).astype(np.intp)
    onward = sum_of_leaving[target] - (arcs ^ 1)
    continues = ~is_junction[target]
    first_arcs = np.flatnonzero(is_junction[origin])

    # In this graph each arc points to its successor, and one extra vertex to every first arc.
    pointer = np.r_[0, np.cumsum(continues), continues.sum() + len(first_arcs)]
    successors = np.r_[onward[continues], first_arcs]
    shape = (arc_count + 1, arc_count + 1)
    graph = sparse.csr_matrix((np.ones(len(successors)), successors, pointer), shape)
    order = csgraph.breadth_first_order(graph, arc_count, return_predecessors=False)[1:]
    path = csgraph.connected_components(graph[:arc_count, :arc_count], directed=False)[1]

    # Each chain was found in both directions. Keep one, and sort the arcs chain by chain.
    order = order[path[order] < path[order ^ 1]]
    order = order[np.argsort(path[order], kind="stable")].astype(np.intp)
    start = np.r_[np.flatnonzero(is_junction[origin[order]]), len(order)]
    junction = np.cumsum(is_junction) - 1
    return Chains(
        reading=order >> 1,
        sign=1.0 - 2.0 * (order & 1),
        arrival=target[order],
        start=start,
        tail=junction[origin[order[start[:-1]]]],
        head=junction[target[order[start[1:] - 1]]],
        junction_node=np.flatnonzero(is_junction),
    )
