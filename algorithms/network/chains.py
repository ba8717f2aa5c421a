"""A survey as chains of readings between junctions, which is a far smaller graph."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..numerics.arrays import Array, renumber


@dataclass(frozen=True)
class Runs:
    """Steps in runs. Run c is the steps from `start[c]` up to `start[c + 1]`."""

    start: Array

    @cached_property
    def of_step(self) -> Array:
        return np.repeat(np.arange(len(self.start) - 1), np.diff(self.start))

    def total(self, by_step: Array) -> Array:
        """The sum over each run."""
        return np.add.reduceat(by_step, self.start[:-1])

    def running(self, by_step: Array) -> Array:
        """The sum from the start of its run up to and including each step."""
        # Taking each run's total off at the next start keeps rounding local to a run.
        steps = by_step.copy()
        steps[self.start[1:-1]] -= self.total(by_step)[:-1]
        summed = np.cumsum(steps, axis=0)
        return summed - (summed - by_step)[self.start[:-1]][self.of_step]


@dataclass(frozen=True)
class Chains(Runs):
    """Readings in walking order, chain after chain. Junction 0 is node 0."""

    #: Reading numbers, and +1 or −1 for whether the chain passes each from rear to front.
    reading: Array
    sign: Array
    #: The node that each of those steps arrives at.
    arrival: Array
    #: The junctions at the two ends of each chain, and the node of each junction.
    tail: Array
    head: Array
    junction_node: Array

    def by_reading(self, by_step: Array) -> Array:
        """Put values that follow the steps back in the order of the readings."""
        result = np.empty_like(by_step)
        result[self.reading] = by_step
        return result

    def steps(self, chains: Array) -> Array:
        """The steps of some chains, one chain after another."""
        return np.concatenate([np.arange(self.start[c], self.start[c + 1]) for c in chains])

    @cached_property
    def stretch(self) -> Array:
        """A number shared by chains that lie in exactly the same loops; −1 if in none.

        No closure can tell such chains apart. Each loop of a spanning tree gets a random
        62-bit tag, and a chain's signature is the exclusive or of the tags that pass through it.
        """
        count = len(self.junction_node)
        links = sparse.coo_matrix((np.ones(len(self.tail)), (self.tail, self.head)), (count, count))
        order, parent = csgraph.breadth_first_order(links.tocsr(), 0, directed=False)
        link = tree_links(self.tail, self.head, parent)
        tag = np.random.default_rng(0).integers(1, 2**62, len(self.tail))
        tag[link[1:]] = 0
        at_junction = np.zeros(count, np.int64)
        np.bitwise_xor.at(at_junction, np.r_[self.tail, self.head], np.r_[tag, tag])
        below, parents = at_junction.tolist(), parent.tolist()
        for junction in order[:0:-1].tolist():
            below[parents[junction]] ^= below[junction]
        tag[link[1:]] = below[1:]
        return renumber(np.r_[0, tag])[0][1:] - 1


def tree_links(tail: Array, head: Array, parent: Array) -> Array:
    """For each vertex of a tree, the first edge that joins it to its parent; −1 at a root."""
    child = np.where(parent[head] == tail, head, np.where(parent[tail] == head, tail, -1))
    vertex, first = np.unique(child, return_index=True)
    link = np.full(len(parent), -1)
    link[vertex[vertex >= 0]] = first[vertex >= 0]
    return link


def find_chains(rear: Array, front: Array, node_count: int) -> Chains:
    """Split a connected graph at node 0 and at every node that has not exactly two readings."""
    # Dart 2i runs along reading i, and dart 2i + 1 against it.
    origin = np.column_stack([rear, front]).ravel()
    darts = len(origin)
    is_junction = np.bincount(origin, minlength=node_count) != 2
    is_junction[0] = True
    every = np.arange(darts)
    target = origin[every ^ 1]
    onward = np.bincount(origin, every, node_count).astype(np.intp)[target] - (every ^ 1)
    passes, starts = ~is_junction[target], np.flatnonzero(is_junction[origin])
    pointer = np.r_[0, np.cumsum(passes), passes.sum() + len(starts)]
    successors = np.r_[onward[passes], starts]
    graph = sparse.csr_matrix((np.ones(len(successors)), successors, pointer), (darts + 1,) * 2)
    order = csgraph.breadth_first_order(graph, darts, return_predecessors=False)[1:]
    path = csgraph.connected_components(graph[:darts, :darts], directed=False)[1]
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
