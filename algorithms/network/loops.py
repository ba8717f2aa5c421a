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

#: For each junction: (neighbour, length, chain, +1 or −1 for the direction along the chain).
_Links = list[list[tuple[int, float, int, int]]]


@dataclass(frozen=True)
class Loops:
    """As many independent loops as the survey has redundant readings.

    A loop may close through an equipotential, or run from one known potential to another.
    """

    #: Loop k is the steps from `start[k]` up to `start[k + 1]`.
    start: Array
    #: Each step's reading, and the stations that it leaves and reaches.
    reading: Array
    leaves: Array
    reaches: Array
    #: The sum of the readings around each loop, and its standard deviation from noise alone.
    closure: Array
    expected: Array
    length: Array
    #: The part of each closure that the adjustment put down to electrode offsets; NaN if none.
    offset: Array

    def __len__(self) -> int:
        return len(self.closure)

    def stations(self, loop: int) -> Array:
        """The stations of a loop in walking order, ending where it began."""
        steps = slice(self.start[loop], self.start[loop + 1])
        visits = np.r_[
            np.c_[self.leaves[steps], self.reaches[steps]].ravel(), self.leaves[steps][0]
        ]
        return visits[np.r_[True, np.diff(visits) != 0] | (np.ptp(visits) == 0)]


def find_loops(adjustment: Adjustment, progress: Progress = silent) -> Loops:
    """Find the loops that a person would draw: the meshes of the network, not long detours.

    A closure is the signed sum of the readings around a loop, in mV, and would be 0 with no
    error. Independent errors give it a standard deviation of √Σσ². Lengths are in metres.

    >>> network = build_network([(0, 0), (30, 0), (0, 40)], [(30, 0), (0, 40), (0, 0)])
    >>> loops = find_loops(adjust_network(network, Readings([10, 5, -18], sigma=2.0)))
    >>> [round(abs(float(v[0])), 2) for v in (loops.closure, loops.expected, loops.length)]
    [3.0, 3.46, 120.0]
    """
    problem, chains = adjustment.problem, adjustment.least_squares.chains
    rear, front, position = problem.rear, problem.network.front, problem.network.position
    length = np.hypot(*(position[front] - position[rear]).T)
    cycles = _short_cycles(chains, chains.total(length[chains.reading] + 1e-6), progress)
    chain, way = np.array([link for cycle in cycles for link in cycle], np.intp).reshape(-1, 2).T
    size = np.diff(chains.start)[chain]
    bounds = np.r_[0, np.cumsum(size)]
    first = np.where(way > 0, chains.start[chain], chains.start[chain + 1] - 1)
    direction = np.repeat(way, size)
    step = np.repeat(first, size) + direction * (
        np.arange(bounds[-1]) - np.repeat(bounds[:-1], size)
    )
    reading, sign = chains.reading[step], chains.sign[step] * direction
    start = bounds[np.cumsum([0, *map(len, cycles)])]
    loop = np.repeat(np.arange(len(cycles)), np.diff(start))
    closure, offset = np.bincount(loop, sign * problem.value[reading]), np.full(len(cycles), np.nan)
    if adjustment.offsets:
        offset = np.bincount(
            loop, sign * (problem.offset_design @ adjustment.offsets.value)[reading]
        )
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


def _short_cycles(chains: Chains, length: Array, progress: Progress) -> list[list[tuple[int, int]]]:
    """Grow the graph from a shortest-path tree, closing each new chain by the shortest way back.

    Every cycle holds a chain that no earlier cycle has, so the cycles are independent.
    """
    count, by_length = len(chains.junction_node), np.argsort(length, kind="stable")
    tail, head, length = chains.tail[by_length], chains.head[by_length], length[by_length]
    low, high = np.minimum(tail, head), np.maximum(tail, head)
    best = np.unique(low * count + high, return_index=True)[1]
    graph = sparse.csr_matrix((length[best], (low[best], high[best])), shape=(count, count))
    distance, parent = csgraph.dijkstra(graph, False, 0, return_predecessors=True)
    in_tree = np.zeros(len(tail), bool)
    in_tree[tree_links(tail, head, parent)[1:]] = True
    order = np.lexsort((distance[tail] + distance[head] + length, ~in_tree))
    order = order[chains.stretch[by_length][order] >= 0]
    links: _Links = [[] for _ in range(count)]
    cycles: list[list[tuple[int, int]]] = []
    columns = (by_length, tail, head, length, in_tree)
    for chain, a, b, size, is_tree in zip(*(column[order].tolist() for column in columns)):
        if not is_tree:
            if len(cycles) % 2000 == 0:
                progress(len(cycles) / (len(tail) - count + 1))
            cycles.append([(chain, 1), *_shortest_path(links, b, a)])
        if a != b:
            links[a].append((b, size, chain, 1))
            links[b].append((a, size, chain, -1))
    return cycles


def _shortest_path(links: _Links, source: int, target: int) -> list[tuple[int, int]]:
    """Dijkstra's search from both ends. It stays local, unlike csgraph's, and so stays cheap."""
    reached: list[dict[int, tuple[float, int, int, int]]] = [
        {end: (0.0, -1, -1, 0)} for end in (source, target)
    ]
    queues = [[(0.0, source)], [(0.0, target)]]
    # Advancing the side that has done less work avoids unfolding a hub such as a lake.
    work = [0, 0]
    best, meeting = (0.0 if source == target else np.inf), source
    while queues[0] and queues[1] and queues[0][0][0] + queues[1][0][0] < best:
        cost = [work[side] + len(links[queues[side][0][1]]) for side in (0, 1)]
        side = int(cost[1] < cost[0])
        work[side] = cost[side]
        mine, theirs = reached[side], reached[1 - side]
        so_far, here = heapq.heappop(queues[side])
        for there, size, chain, way in links[here]:
            total = so_far + size
            if there not in mine or total < mine[there][0]:
                mine[there] = total, here, chain, way
                heapq.heappush(queues[side], (total, there))
                if there in theirs and total + theirs[there][0] < best:
                    best, meeting = total + theirs[there][0], there
    halves: list[list[tuple[int, int]]] = [[], []]
    for side, end in enumerate((source, target)):
        here = meeting
        while here != end:
            _, here, chain, way = reached[side][here]
            halves[side].append((chain, -way if side else way))
    return halves[0][::-1] + halves[1]
