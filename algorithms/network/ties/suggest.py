"""Where to measure next: the new readings that most reduce the mean variance of the stations.

Let C be the covariance of the potentials, and x = C (e_a − e_b). A new reading between stations a
and b subtracts x xᵀ / (σ² + x_a − x_b) from C. Ties are chosen greedily, one after another.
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
from ..problem import Problem, build_problem
from ..quality.noise import assess_noise
from ..readings import Readings
from ..topology import Network
from .reverse_walk import ReverseWalk, reverse_walk
from .steps import misplaced_stations

# These values are empirical.
#: By default a tie may be this many typical readings long.
_DEFAULT_LENGTH_FACTOR = 5
#: Up to this many stations, every pair is scored exactly. Beyond, a random sketch of C is used.
MAX_EXACT_STATIONS = 1500
#: The number of random columns in the sketch.
_SKETCH_SIZE = 32
#: The number of best-scoring pairs whose gains are then computed exactly.
_SHORT_LIST_SIZE = 24
#: A large survey is thinned until it has this many pairs, which are scored in blocks.
_MAX_PAIRS = 300_000
_PAIRS_PER_BLOCK = 20_000


@dataclass(frozen=True)
class Ties:
    """The result of `suggest_ties`: new readings, the most useful first.

    Attributes
    ----------
    rear, front : ndarray of int, shape (ties,)
        The stations of each tie.
    gain : ndarray, shape (ties,)
        The percentage that each tie removes from the mean variance which the earlier ties leave.
        It is NaN for a tie that joins two parts of the survey.
    max_length : float
        The longest tie that was allowed, in metres.
    warnings : tuple of str
        They name misplaced stations, and parts that no tie can join.
    tilt : Tilt or None
        The effect of a common electrode offset, if the loops cannot detect one.
    walk : ReverseWalk or None
        In that case, a walk that would measure the offset.
    """

    rear: Array
    front: Array
    gain: Array
    max_length: float
    warnings: tuple[str, ...]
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

    A tie's gain is the percentage that it removes from the mean variance of the stations. Each tie
    is taken to be as noisy as the survey's median reading.

    Where the loops cannot detect an electrode offset, each tie runs against the direction of the
    survey, so that it measures the offset. A walk back along a line is then proposed too.

    Parameters
    ----------
    network : Network
        The stations and the readings made so far.
    readings : Readings
        Their values in mV, and their noise.
    count : int
        The number of ties to suggest.
    max_length : float, optional
        The longest tie, in metres. The default is five typical readings, or the longest reading if
        that is more.
    reference : str, optional
        The station that the variances are relative to. The default is the first rear station.
    progress : callable, optional
        Receives the fraction done, and may raise an exception to cancel.

    Returns
    -------
    Ties
        Those that join disconnected parts come first.

    Examples
    --------
    >>> walk = [(0, 0), (50, 0), (50, 50), (0, 50)]
    >>> ties = suggest_ties(build_network(walk[:-1], walk[1:]), Readings([1, 2, 3]), count=1)
    >>> ties.rear.tolist(), ties.front.tolist(), ties.gain.round(1).tolist()
    ([0], [3], [58.3])
    """
    constraints = Constraints(reference)
    problem = build_problem(network, readings, constraints)
    lsq = solve_problem(problem)
    tie_variance = float(np.median(problem.variance))
    scale = assess_noise(problem, lsq, readings.sigma is not None).scale
    tilt = find_tilt(problem, lsq, scale)
    walk = reverse_walk(problem, tilt) if tilt else None
    ends = np.c_[network.rear, network.front]
    misplaced, position_warnings = misplaced_stations(network, ends)
    if not max_length:
        longest = network.length[~misplaced[ends].any(axis=1)].max(initial=0)
        max_length = float(max(_DEFAULT_LENGTH_FACTOR * np.median(network.length), longest))

    chosen, join_warnings = _join_parts(network, problem.datum.part - 1, max_length, count)
    gains = [np.nan] * len(chosen)
    if len(chosen) < count:
        if chosen:
            rear, front = np.r_[ends, chosen].T
            sigma = np.sqrt(np.r_[problem.variance, np.full(len(chosen), tie_variance)])
            joined = Network(network.names, network.position, rear, front)
            problem = build_problem(joined, Readings(np.zeros(len(sigma)), sigma), constraints)
            lsq = solve_problem(problem)
        covariance = _Covariance(problem, tie_variance, float(lsq.potential_variance.sum()))
        usable = np.flatnonzero(~misplaced)
        pairs = usable[_candidate_pairs(network.position[usable], max_length)]
        while len(chosen) < count and len(pairs):
            progress(len(chosen) / count)
            (start, end), gain = covariance.add_best(pairs)
            # Both directions gain alike, but only a tie against the walk measures an offset.
            if tilt and tilt.shift[end] > tilt.shift[start]:
                start, end = end, start
            chosen.append((start, end))
            gains.append(gain)
    if not chosen:
        raise InputError(
            tr(
                "No two stations are within {length:g} m of each other. Allow a longer wire.",
                length=max_length,
            )
        )
    rear, front = np.array(chosen, np.intp).T
    warnings = position_warnings + join_warnings
    return Ties(rear, front, np.array(gains), max_length, warnings, tilt, walk)


def _join_parts(
    network: Network, part: Array, max_length: float, count: int
) -> tuple[list[tuple[int, int]], tuple[str, ...]]:
    """Find the shortest ties that join the parts, by Kruskal's method on a triangulation."""
    if not part.any():
        return [], ()
    points = network.position - network.position.mean(axis=0)
    if len(points) > 3:
        triangles = Delaunay(points, qhull_options="QJ").simplices
    else:
        triangles = np.array([[0, 1, len(points) - 1]])
    edges = np.sort(np.r_[triangles[:, :2], triangles[:, 1:], triangles[:, ::2]])
    edges = edges[part[edges[:, 0]] != part[edges[:, 1]]]
    length = np.hypot(*(points[edges[:, 0]] - points[edges[:, 1]]).T)
    merged_part = np.arange(part.max() + 1)
    joins: list[tuple[int, int]] = []
    for edge in np.argsort(length, kind="stable").tolist():
        a, b = edges[edge].tolist()
        if merged_part[part[a]] == merged_part[part[b]] or len(joins) == count:
            continue
        if length[edge] > max_length:
            return joins, (
                tr(
                    "Parts of the survey stay disconnected: the nearest stations, {a} and {b}, "
                    "are {length:.0f} m apart. Join them with a longer wire or a new line.",
                    a=network.names[a],
                    b=network.names[b],
                    length=length[edge],
                ),
            )
        merged_part[merged_part == merged_part[part[a]]] = merged_part[part[b]]
        joins.append((a, b))
    return joins, ()


def _candidate_pairs(points: Array, max_length: float) -> Array:
    """List the pairs of stations within `max_length`.

    A large survey is thinned to one station in each cell of ever coarser grids, until the pairs
    are few enough.
    """
    radius = min(max_length, 1.001 * float(np.hypot(*np.ptp(points, axis=0))))
    kept = np.arange(len(points))
    cell_size = radius / 64
    while True:
        tree = cKDTree(points[kept], balanced_tree=False)
        sample = points[kept[:: 1 + len(kept) // 300]]
        neighbours = np.mean(tree.query_ball_point(sample, radius, return_length=True)) - 1
        few_enough = len(points) <= MAX_EXACT_STATIONS or neighbours * len(kept) / 2 <= _MAX_PAIRS
        if few_enough or cell_size > radius / 2:
            pairs = kept[tree.query_pairs(radius * (1 + 1e-9), output_type="ndarray")]
            return pairs[np.lexsort(pairs.T[::-1])]
        cell = np.floor(points / cell_size)
        kept = np.sort(np.unique(cell[:, 0] + 1j * cell[:, 1], return_index=True)[1])
        cell_size *= 2


class _Covariance:
    """The covariance C of the nodes, as ties are added to the survey.

    A tie between a and b lowers the trace of C by uᵀC²u / (σ² + uᵀCu), where u = e_a − e_b. To
    score all pairs without solving, `c` and `c_squared` hold C and C². On a large survey they hold
    random columns that have those covariances.
    """

    def __init__(self, problem: Problem, tie_variance: float, trace: float) -> None:
        self.node = problem.datum.node
        self.tie_variance = tie_variance
        self.trace = trace
        # C is the inverse of the factorised matrix, less downdatesᵀ downdates.
        self.factor = Factor(weighted_gram(problem.design, 1 / problem.variance))
        self.downdates = np.zeros((0, problem.datum.node_count))
        self.is_exact = len(self.node) <= MAX_EXACT_STATIONS
        self.random = np.random.default_rng(0)
        if self.is_exact:
            columns = self._solve(np.eye(self.factor.size))
            self.c = np.c_[np.zeros(len(columns)), columns]
            self.c_squared = self.c @ self.c
        else:
            noise = self.random.normal(size=(len(problem.value), _SKETCH_SIZE))
            self.c = self._solve(problem.design.T @ (noise / np.sqrt(problem.variance)[:, None]))
            self.c_squared = self._solve(self.random.normal(size=(self.factor.size, _SKETCH_SIZE)))

    def add_best(self, pairs: Array) -> tuple[tuple[int, int], float]:
        """Add the best of these pairs of stations as a tie. Return it, and its gain in per cent."""
        blocks = np.array_split(self.node[pairs], 1 + len(pairs) // _PAIRS_PER_BLOCK)
        score = np.concatenate([self._score(*block.T) for block in blocks])
        short_list = np.argsort(-score, kind="stable")[:_SHORT_LIST_SIZE]

        a, b = self.node[pairs[short_list]].T
        column = np.arange(len(short_list))
        u = np.zeros((len(self.c), len(short_list)))
        u[a, column] += 1
        u[b, column] -= 1
        x = self._solve(u[1:]) - self.downdates.T @ (self.downdates[:, a] - self.downdates[:, b])
        closure_variance = self.tie_variance + x[a, column] - x[b, column]
        reduction = (x**2).sum(axis=0) / closure_variance
        best = int(np.argmax(reduction))
        self._add_tie(x[:, best], closure_variance[best], a[best], b[best])
        gain = 100 * reduction[best] / self.trace
        self.trace -= reduction[best]
        rear, front = pairs[short_list[best]].tolist()
        return (rear, front), float(gain)

    def _solve(self, right: Array) -> Array:
        """Solve the survey's normal equations, and add a row of zeros for node 0."""
        return np.r_[np.zeros((1, right.shape[1])), self.factor.solve(right)]

    def _score(self, a: Array, b: Array) -> Array:
        closure_variance = self.tie_variance + self._quadratic_form(self.c, a, b)
        return self._quadratic_form(self.c_squared, a, b) / closure_variance

    def _quadratic_form(self, matrix: Array, a: Array, b: Array) -> Array:
        """Compute uᵀMu for each pair of nodes, from the matrix M or from its sketch."""
        if self.is_exact:
            return matrix[a, a] + matrix[b, b] - 2 * matrix[a, b]
        difference = matrix[a] - matrix[b]
        return np.einsum("ij,ij->i", difference, difference) / _SKETCH_SIZE

    def _add_tie(self, x: Array, closure_variance: float, a: int, b: int) -> None:
        self.downdates = np.r_[self.downdates, [x / np.sqrt(closure_variance)]]
        kalman_gain = x / closure_variance
        if self.is_exact:
            half = np.outer(self.c @ x - x * (x @ x) / closure_variance / 2, kalman_gain)
            self.c_squared -= half + half.T
            self.c -= np.outer(x, kalman_gain)
        else:
            noise = np.sqrt(self.tie_variance) * self.random.normal(size=_SKETCH_SIZE)
            self.c += np.outer(kalman_gain, noise - self.c[a] + self.c[b])
            self.c_squared -= np.outer(kalman_gain, self.c_squared[a] - self.c_squared[b])
