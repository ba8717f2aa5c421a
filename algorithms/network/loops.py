"""Short independent loops of a survey, and how well each closes.

A tree of shortest paths spans the junctions. Every other chain is then added in turn, and closed
by the shortest way back through the chains that are already there.
"""

from __future__ import annotations

import heapq
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..numerics.arrays import Array
from ..progress import Progress, silent
from .adjust import Adjustment
from .chains import Chains, tree_links

#: A chain, and +1 or −1 for the direction in which a path runs along it.
_Leg = tuple[int, int]
#: For each junction, its links: the neighbour, the length, the chain and the direction along it.
_Links = list[list[tuple[int, float, int, int]]]


@dataclass(frozen=True)
class Loops:
    """A set of independent loops, as many as the survey has redundant readings.

    A loop may close through an equipotential, or run from one known potential to another.

    Attributes
    ----------
    start : ndarray of int, shape (loops + 1,)
        Loop k has the steps from `start[k]` up to `start[k + 1]`.
    reading : ndarray of int, shape (steps,)
        The reading of each step.
    leaves, reaches : ndarray of int, shape (steps,)
        The stations that each step leaves and reaches.
    closure : ndarray, shape (loops,)
        The signed sum of the readings around each loop, as they were read, in mV.
    expected : ndarray, shape (loops,)
        The standard deviation that noise alone gives to each closure, in mV.
    length : ndarray, shape (loops,)
        The length of each loop, in metres.
    offset : ndarray, shape (loops,)
        The part of each closure that electrode offsets explain, in mV; NaN if none were removed.
    """

    start: Array
    reading: Array
    leaves: Array
    reaches: Array
    closure: Array
    expected: Array
    length: Array
    offset: Array

    def __len__(self) -> int:
        return len(self.closure)

    def stations(self, loop: int) -> Array:
        """List the stations of a loop in walking order, ending where it began."""
        steps = slice(self.start[loop], self.start[loop + 1])
        leaves, reaches = self.leaves[steps], self.reaches[steps]
        visits = np.r_[np.c_[leaves, reaches].ravel(), leaves[0]]
        if np.ptp(visits) == 0:
            # The loop is one reading from a station to itself.
            return visits
        return visits[np.r_[True, np.diff(visits) != 0]]


def find_loops(adjustment: Adjustment, progress: Progress = silent) -> Loops:
    """Find the loops that a person would draw: the meshes of the network, not long detours.

    A closure is the signed sum of the readings around a loop, in mV, and would be 0 with no
    error. Independent errors give it a standard deviation of √Σσ².

    Parameters
    ----------
    adjustment : Adjustment
        The result of `adjust_network`.
    progress : callable, optional
        Receives the fraction done, and may raise an exception to cancel.

    Returns
    -------
    Loops
        The readings of each loop, its closure in mV and its length in metres.

    Examples
    --------
    >>> network = build_network([(0, 0), (30, 0), (0, 40)], [(30, 0), (0, 40), (0, 0)])
    >>> loops = find_loops(adjust_network(network, Readings([10, 5, -18], sigma=2.0)))
    >>> [round(abs(float(v[0])), 2) for v in (loops.closure, loops.expected, loops.length)]
    [3.0, 3.46, 120.0]
    """
    problem = adjustment.problem
    chains = adjustment.least_squares.chains
    rear, front = problem.rear, problem.network.front
    position = problem.network.position
    length = np.hypot(*(position[front] - position[rear]).T)
    # A chain of no length would be no edge in a sparse graph.
    cycles = _short_cycles(chains, chains.total(length[chains.reading] + 1e-6), progress)

    # Expand the legs of all cycles into their steps.
    legs = np.array([leg for cycle in cycles for leg in cycle], np.intp).reshape(-1, 2)
    chain, leg_direction = legs.T
    step_count = np.diff(chains.start)[chain]
    leg_start = np.r_[0, np.cumsum(step_count)]
    first_step = np.where(leg_direction > 0, chains.start[chain], chains.start[chain + 1] - 1)
    direction = np.repeat(leg_direction, step_count)
    index_in_leg = np.arange(leg_start[-1]) - np.repeat(leg_start[:-1], step_count)
    step = np.repeat(first_step, step_count) + direction * index_in_leg
    reading = chains.reading[step]
    sign = chains.sign[step] * direction
    start = leg_start[np.cumsum([0, *map(len, cycles)])]
    loop = np.repeat(np.arange(len(cycles)), np.diff(start))

    closure = np.bincount(loop, sign * problem.value[reading])
    offset = np.full(len(cycles), np.nan)
    if adjustment.offsets:
        reading_offset = problem.offset_design @ adjustment.offsets.value
        offset = np.bincount(loop, sign * reading_offset[reading])
        closure += offset
    return Loops(
        start,
        reading,
        leaves=np.where(sign > 0, rear[reading], front[reading]),
        reaches=np.where(sign > 0, front[reading], rear[reading]),
        closure=closure,
        expected=np.sqrt(np.bincount(loop, adjustment.reading_sigma[reading] ** 2)),
        length=np.bincount(loop, length[reading]),
        offset=offset,
    )


def _short_cycles(chains: Chains, length: Array, progress: Progress) -> list[list[_Leg]]:
    """Grow the graph from a shortest-path tree, closing each new chain by the shortest way back.

    Every cycle holds a chain that no earlier cycle has, so the cycles are independent.
    """
    count = len(chains.junction_node)
    by_length = np.argsort(length, kind="stable")
    tail, head, length = chains.tail[by_length], chains.head[by_length], length[by_length]
    low, high = np.minimum(tail, head), np.maximum(tail, head)
    # Of parallel chains, only the shortest can be in the tree.
    shortest = np.unique(low * count + high, return_index=True)[1]
    graph = sparse.csr_matrix((length[shortest], (low[shortest], high[shortest])), (count, count))
    distance, parent = csgraph.dijkstra(graph, directed=False, indices=0, return_predecessors=True)
    in_tree = np.zeros(len(tail), bool)
    in_tree[tree_links(tail, head, parent)[1:]] = True

    # The tree comes first, and then the other chains, from junction 0 outwards.
    order = np.lexsort((distance[tail] + distance[head] + length, ~in_tree))
    order = order[chains.series_class[by_length][order] >= 0]
    links: _Links = [[] for _ in range(count)]
    cycles: list[list[_Leg]] = []
    columns = [column[order].tolist() for column in (by_length, tail, head, length, in_tree)]
    for chain, start, end, chain_length, is_in_tree in zip(*columns):
        if not is_in_tree:
            if len(cycles) % 2000 == 0:
                progress(len(cycles) / (len(tail) - count + 1))
            cycles.append([(chain, 1), *_shortest_path(links, end, start)])
        if start != end:
            links[start].append((end, chain_length, chain, 1))
            links[end].append((start, chain_length, chain, -1))
    return cycles


def _shortest_path(links: _Links, source: int, target: int) -> list[_Leg]:
    """Run Dijkstra's search from both ends. Unlike csgraph's, it stays local and so is cheap."""
    # For each side and each junction reached: the distance, and the last junction and leg before.
    reached: list[dict[int, tuple[float, int, int, int]]] = [
        {end: (0.0, -1, -1, 0)} for end in (source, target)
    ]
    queues = [[(0.0, source)], [(0.0, target)]]
    work = [0, 0]
    shortest = 0.0 if source == target else np.inf
    meeting = source
    while queues[0] and queues[1] and queues[0][0][0] + queues[1][0][0] < shortest:
        # Advancing the side that has done less work avoids expanding a hub, such as a lake.
        cost = [work[side] + len(links[queues[side][0][1]]) for side in (0, 1)]
        side = 1 if cost[1] < cost[0] else 0
        work[side] = cost[side]
        this_side, other_side = reached[side], reached[1 - side]
        so_far, junction = heapq.heappop(queues[side])
        for neighbour, length, chain, direction in links[junction]:
            total = so_far + length
            if neighbour not in this_side or total < this_side[neighbour][0]:
                this_side[neighbour] = total, junction, chain, direction
                heapq.heappush(queues[side], (total, neighbour))
                if neighbour in other_side and total + other_side[neighbour][0] < shortest:
                    shortest = total + other_side[neighbour][0]
                    meeting = neighbour
    halves: list[list[_Leg]] = [[], []]
    for side, end in enumerate((source, target)):
        junction = meeting
        while junction != end:
            _, junction, chain, direction = reached[side][junction]
            halves[side].append((chain, direction if side == 0 else -direction))
    return halves[0][::-1] + halves[1]
