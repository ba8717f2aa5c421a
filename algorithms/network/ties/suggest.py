"""Where to measure next: the new readings that most reduce the stations' mean variance.

With C the covariance of the potentials and x = C (e_a − e_b), a reading between a and b takes
x xᵀ / (σ² + x_a − x_b) from C. Ties are chosen greedily, each after the earlier ones.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import Delaunay, cKDTree

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array
from ...numerics.linalg import Factor, weighted_gram
from ...progress import Progress, silent
from ..datum import Constraints
from ..least_squares import solve_problem
from ..offsets.tilt import Tilt, find_tilt
from ..problem import Problem, pose
from ..quality.noise import assess_noise
from ..readings import Readings
from ..topology import Network
from .reverse_walk import ReverseWalk, reverse_walk
from .slips import slipped_stations

#: Up to this many stations every pair is weighed exactly. Beyond, a sketch of C makes a short list.
EXACT_STATIONS = 1500
_SKETCH, _SHORT_LIST, _MOST_PAIRS = 32, 24, 300_000


@dataclass(frozen=True)
class Ties:
    """New readings in order of merit."""

    rear: Array
    front: Array
    #: Per cent of the mean variance left by the earlier ties; NaN for a tie that joins two parts.
    gain: Array
    max_length: float
    warnings: tuple[str, ...]
    #: If the loops cannot see an electrode offset: what one would do, and how to measure it.
    tilt: Tilt | None = None
    walk: ReverseWalk | None = None


def suggest_ties(
    network: Network,
    readings: Readings,
    count: int = 5,
    max_length: float | None = None,
    reference: str | None = None,
    progress: Progress = silent,
) -> Ties:
    """Rank new readings between existing stations by how much they would lower the errors.

    A tie's gain is the share, in per cent, that it takes from the mean variance of the stations
    against the `reference`. Each tie is as noisy as the survey's median reading, and at most
    `max_length` metres long: by default five typical readings, or the longest if that is more.

    Where the loops cannot see an electrode offset, each tie runs against the survey's own way, so
    that it measures one, and a walk back along a line is proposed too.

    >>> walk = [(0, 0), (50, 0), (50, 50), (0, 50)]
    >>> ties = suggest_ties(build_network(walk[:-1], walk[1:]), Readings([1, 2, 3]), count=1)
    >>> ties.rear.tolist(), ties.front.tolist(), ties.gain.round(1).tolist()
    ([0], [3], [58.3])
    """
    constraints = Constraints(reference)
    problem = pose(network, readings, constraints)
    new, plain = float(np.median(problem.variance)), solve_problem(problem)
    scale = assess_noise(problem, plain, readings.sigma is not None).scale
    tilt = find_tilt(problem, plain, scale)
    walk = reverse_walk(problem, tilt) if tilt else None
    ends = np.c_[network.rear, network.front]
    slipped, doubts = slipped_stations(network, ends)
    longest = network.length[~slipped[ends].any(axis=1)].max(initial=0)
    reach = max_length or float(max(5 * np.median(network.length), longest))
    chosen, warnings = _joins(network, problem.datum.part - 1, reach, count)
    gains = [np.nan] * len(chosen)
    if len(chosen) < count:
        if chosen:
            rear, front = np.r_[ends, chosen].T
            sigma = np.sqrt(np.r_[problem.variance, np.full(len(chosen), new)])
            joined = Network(network.names, network.position, rear, front)
            problem = pose(joined, Readings(np.zeros(len(sigma)), sigma), constraints)
            plain = solve_problem(problem)
        covariance = _Covariance(problem, new, float(plain.potential_variance.sum()))
        placed = np.flatnonzero(~slipped)
        pairs = placed[_candidates(network.position[placed], reach)]
        while len(chosen) < count and len(pairs):
            progress(len(chosen) / count)
            pair, gain = covariance.add_best(pairs)
            # Either way round gains alike, but only a tie against the walk measures an offset.
            along = tilt and tilt.shift[pair[1]] > tilt.shift[pair[0]]
            chosen.append((pair[1], pair[0]) if along else pair)
            gains.append(gain)
    if not chosen:
        raise InputError(
            tr(
                "No two stations are within {length:g} m of each other. Allow a longer wire.",
                length=reach,
            )
        )
    rear, front = np.array(chosen, np.intp).T
    return Ties(rear, front, np.array(gains), reach, doubts + warnings, tilt, walk)


def _joins(
    network: Network, part: Array, reach: float, count: int
) -> tuple[list[tuple[int, int]], tuple[str, ...]]:
    """The shortest ties that join the parts (Kruskal's method, on a triangulation's edges)."""
    if not part.any():
        return [], ()
    points = network.position - network.position.mean(axis=0)
    corners = (
        Delaunay(points, qhull_options="QJ").simplices
        if len(points) > 3
        else np.array([[0, 1, len(points) - 1]])
    )
    edges = np.sort(np.r_[corners[:, :2], corners[:, 1:], corners[:, ::2]])
    edges = edges[part[edges[:, 0]] != part[edges[:, 1]]]
    length = np.hypot(*(points[edges[:, 0]] - points[edges[:, 1]]).T)
    label = np.arange(part.max() + 1)
    joins: list[tuple[int, int]] = []
    for edge in np.argsort(length, kind="stable").tolist():
        a, b = edges[edge].tolist()
        if label[part[a]] == label[part[b]] or len(joins) == count:
            continue
        if length[edge] > reach:
            return joins, (
                tr(
                    "Parts of the survey stay disconnected: the nearest stations, {a} and {b}, "
                    "are {length:.0f} m apart. Join them with a longer wire or a new line.",
                    a=network.names[a],
                    b=network.names[b],
                    length=length[edge],
                ),
            )
        label[label == label[part[a]]] = label[part[b]]
        joins.append((a, b))
    return joins, ()


def _candidates(points: Array, reach: float) -> Array:
    """Pairs of stations within reach. A large survey is thinned until they are few enough."""
    reach = min(reach, 1.001 * float(np.hypot(*np.ptp(points, axis=0))))
    kept, cell = np.arange(len(points)), reach / 64
    while True:
        tree = cKDTree(points[kept], balanced_tree=False)
        probes = points[kept[:: 1 + len(kept) // 300]]
        each = np.mean(tree.query_ball_point(probes, reach, return_length=True)) - 1
        if len(points) <= EXACT_STATIONS or each * len(kept) / 2 <= _MOST_PAIRS or cell > reach / 2:
            pairs = kept[tree.query_pairs(reach * (1 + 1e-9), output_type="ndarray")]
            return pairs[np.lexsort(pairs.T[::-1])]
        index, cell = np.floor(points / cell), 2 * cell
        kept = np.sort(np.unique(index[:, 0] + 1j * index[:, 1], return_index=True)[1])


class _Covariance:
    """C as a factor less the ties added so far, and a means to score pairs without solving."""

    def __init__(self, problem: Problem, new: float, trace: float) -> None:
        self.node, self.new, self.added = (
            problem.datum.node,
            new,
            np.zeros((0, problem.datum.node_count)),
        )
        self.factor = Factor(weighted_gram(problem.design, 1 / problem.variance))
        self.trace = trace
        self.exact, self.random = len(self.node) <= EXACT_STATIONS, np.random.default_rng(0)
        if self.exact:
            # C and C².
            self.first = self._solve(np.eye(self.factor.size))
            self.first = np.c_[np.zeros(len(self.first)), self.first]
            self.second = self.first @ self.first
        else:
            # Columns whose covariances are C and C².
            noise = (
                self.random.normal(size=(len(problem.value), _SKETCH))
                / np.sqrt(problem.variance)[:, None]
            )
            self.first = self._solve(problem.design.T @ noise)
            self.second = self._solve(self.random.normal(size=(self.factor.size, _SKETCH)))

    def add_best(self, pairs: Array) -> tuple[tuple[int, int], float]:
        """Add the best of the pairs of stations. Returns it, and its gain in per cent."""
        blocks = np.array_split(self.node[pairs], 1 + len(pairs) // 20_000)
        score = np.concatenate(
            [
                self._size(self.second, *b.T) / (self.new + self._size(self.first, *b.T))
                for b in blocks
            ]
        )
        short = np.argsort(-score, kind="stable")[:_SHORT_LIST]
        a, b = self.node[pairs[short]].T
        each, links = np.arange(len(short)), np.zeros((len(self.first), len(short)))
        links[a, each] += 1
        links[b, each] -= 1
        columns = self._solve(links[1:]) - self.added.T @ (self.added[:, a] - self.added[:, b])
        total = self.new + columns[a, each] - columns[b, each]
        drop = (columns**2).sum(axis=0) / total
        best = int(np.argmax(drop))
        self._update(columns[:, best], total[best], a[best], b[best])
        gain = 100 * drop[best] / self.trace
        self.trace -= drop[best]
        rear, front = pairs[short[best]].tolist()
        return (rear, front), float(gain)

    def _solve(self, right: Array) -> Array:
        return np.r_[np.zeros((1, right.shape[1])), self.factor.solve(right)]

    def _size(self, matrix: Array, a: Array, b: Array) -> Array:
        if self.exact:
            return matrix[a, a] + matrix[b, b] - 2 * matrix[a, b]
        difference = matrix[a] - matrix[b]
        return np.einsum("ij,ij->i", difference, difference) / _SKETCH

    def _update(self, x: Array, total: float, a: int, b: int) -> None:
        self.added = np.r_[self.added, [x / np.sqrt(total)]]
        if self.exact:
            mixed = np.outer(self.first @ x - x * (x @ x) / total / 2, x / total)
            self.second -= mixed + mixed.T
            self.first -= np.outer(x, x / total)
        else:
            reading = np.sqrt(self.new) * self.random.normal(size=_SKETCH)
            self.first += np.outer(x / total, reading - self.first[a] + self.first[b])
            self.second -= np.outer(x / total, self.second[a] - self.second[b])
