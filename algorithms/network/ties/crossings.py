"""Ties between lines that cross or nearly meet with no station in common.

Two segments come closest where they intersect, or at an end of one of them. Those five places are
found for all the near pairs at once, which takes shapely 3 to 30 times as long.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import count as numbers

import numpy as np
from scipy.spatial import cKDTree

from ...i18n import format_list, tr
from ...numerics.arrays import Array, components, group_rows, renumber
from ...numerics.polyline import nearest_on_segments
from ...numerics.position_outliers import long_steps
from ..readings import Readings, previous_in_run
from ..topology import Network
from .steps import near_pairs
from .slips import slipped_stations

#: A crossing this close to a station, in metres, is at that station.
_SAME_PLACE = 0.005
#: The least share of a reading's variance that a link between two stations gets.
_LINK_VARIANCE = 0.01


@dataclass(frozen=True)
class CrossingTies:
    """New readings: `share` of reading `source` plus `other_share` of reading `other`."""

    names: list[str]
    position: Array
    rear: Array
    front: Array
    source: Array
    share: Array
    other: Array
    other_share: Array
    #: The variance, as a share of the source's.
    variance: Array
    #: For each tie: its station, its two readings, how far along the first it lies, and the gap.
    station: Array
    readings: Array
    along: Array
    gap: Array
    #: The station that the walk came from, for each of the old readings.
    origin: Array
    tolerance: float
    warnings: tuple[str, ...] = ()

    def spread(self, values: Array) -> Array:
        """Anything that adds up along a line, for the new readings."""
        mixed = np.where(self.other_share > 0, self.other_share * values[self.other], 0)
        return self.share * values[self.source] + mixed


def tie_crossings(
    network: Network, readings: Readings, tolerance: float | None = None, only_parts: bool = False
) -> CrossingTies:
    """Give crossing lines a common station, taking the potential as linear along each step.

    A step that is crossed at a share t of its length becomes readings of t d and (1 − t) d, with
    variances t σ² and (1 − t) σ². A fixed-base run is crossed where the rover walked, and gains a
    reading there. Two stations within `tolerance` metres are linked by a reading of 0. With
    `only_parts`, lines that readings join already are left alone.

    >>> network = build_network([(0, 0), (10, -5)], [(40, 0), (10, 5)])
    >>> values = np.array([8.0, 2.0])
    >>> tied = tie_crossings(network, Readings(values))
    >>> tied.position[tied.station].tolist(), tied.spread(values).tolist()
    ([[10.0, 0.0]], [2.0, 6.0, 1.0, 1.0])
    """
    previous = previous_in_run(network, readings)
    origin = np.where(previous >= 0, network.front[previous], network.rear)
    ends = np.c_[origin, network.front]
    points = network.position[ends]
    length = np.hypot(*(points[:, 1] - points[:, 0]).T)
    step = float(np.median(length[length > 0])) if length.any() else 1.0
    tolerance = min(2.0, step / 4) if tolerance is None else tolerance
    slipped, warnings = slipped_stations(network, ends)
    walked = np.flatnonzero(~slipped[ends].any(axis=1))
    pair = walked[
        near_pairs(points[walked], step, tolerance, lambda i: network.names[ends[walked[i], 1]])
    ]
    if only_parts:
        part = network.parts[network.front]
        pair = pair[part[pair[:, 0]] != part[pair[:, 1]]]
    pair, along, gap = _meetings(pair, ends, points, tolerance)
    warnings += _long_steps(network, ends, np.unique(pair))
    at_end = np.where(along < 0.5, along, 1 - along) * length[pair] <= _SAME_PLACE
    existing = np.where(at_end, ends[pair, np.rint(along).astype(int)], -1)
    spot = points[pair[:, 0], 0] + along[:, :1] * np.diff(points[pair[:, 0]], axis=1)[:, 0]
    station, fresh = existing.max(axis=1, initial=-1), ~at_end.any(axis=1)
    close = cKDTree(spot[fresh]).query_pairs(_SAME_PLACE, output_type="ndarray")
    new, first = renumber(components(int(fresh.sum()), *close.T))
    station[fresh] = len(network.names) + new
    taken = set(network.names)
    free = (name for name in (f"X{n}" for n in numbers(1)) if name not in taken)
    names = [*network.names, *(next(free) for _ in first)]

    cuts: dict[int, dict[int, float]] = {}
    links: dict[tuple[int, int], tuple[int, float]] = {}
    kept: dict[object, int] = {}
    for tie, (two, where, old) in enumerate(zip(pair.tolist(), along.tolist(), existing.tolist())):
        here = int(station[tie])
        kept.setdefault((min(old), max(old)) if min(old) >= 0 else here, tie)
        if min(old) >= 0:
            share = max(gap[tie] / length[two[0]], _LINK_VARIANCE)
            links.setdefault((min(old), max(old)), (two[0], share))
        for reading, share, known in zip(two, where, old):
            if known < 0:
                cuts.setdefault(reading, {})[here] = share
    rows = _pieces(network, previous, cuts)
    rows += [(r, a, b, 0.0, r, 0.0, variance) for (a, b), (r, variance) in links.items()]
    whole = np.setdiff1d(np.arange(len(origin)), list(cuts))
    one = np.ones(len(whole))
    table = np.r_[
        np.c_[whole, network.rear[whole], network.front[whole], one, whole, 0 * one, one],
        np.reshape(rows, (-1, 7)),
    ]
    # Links go last, so that they interrupt no fixed-base run.
    table = table[np.lexsort((table[:, 0], table[:, 3] == 0))]
    source, rear, front, other = table[:, [0, 1, 2, 4]].astype(int).T
    ties = np.array(list(kept.values()), int)
    return CrossingTies(
        names, np.r_[network.position, spot[fresh][first]], rear, front,
        source, table[:, 3], other, table[:, 5], table[:, 6],
        station[ties], pair[ties], along[ties, 0], gap[ties], origin, tolerance, warnings,
    )  # fmt: skip


def _long_steps(network: Network, ends: Array, tied: Array) -> tuple[str, ...]:
    long = tied[long_steps(network.position, ends)[tied]]
    if not len(long):
        return ()
    return (
        tr(
            "Ties were made on steps far longer than the others: {steps}. Check their coordinates, "
            "and do not trust a potential that is interpolated so far.",
            steps=format_list(
                f"{network.names[a]} → {network.names[b]}" for a, b in ends[long].tolist()
            ),
        ),
    )


def _pieces(network: Network, previous: Array, cuts: dict[int, dict[int, float]]) -> list[tuple]:
    """Rows of source, rear, front, share, other, other share and variance."""
    rows, followed = [], set(previous.tolist())
    for reading, found in cuts.items():
        rear, before = int(network.rear[reading]), int(previous[reading])
        stops = [*sorted(found.items(), key=lambda cut: cut[1]), (network.front[reading], 1.0)]
        done = 0.0
        for station, share in stops:
            if before >= 0 or reading in followed:
                rest = (1 - share) * (before >= 0)
                rows.append((reading, rear, station, share, max(before, 0), rest, 1.0))
            else:
                part = max(share - done, 1e-9)
                rows.append((reading, rear, station, part, reading, 0.0, part))
                rear, done = station, share
    return rows


def _meetings(
    pair: Array, ends: Array, points: Array, tolerance: float
) -> tuple[Array, Array, Array]:
    """Pairs of steps to tie, how far along each they meet, and the gap between them."""
    along, gap = _approach(points[pair[:, 0]], points[pair[:, 1]])
    near = gap <= max(tolerance, _SAME_PLACE)
    pair, along, gap = pair[near], along[near], gap[near]
    a, b = ends[pair[:, 0]][:, [0, 0, 1, 1]], ends[pair[:, 1]][:, [0, 1, 0, 1]]
    joined = (a == b).any(axis=1)
    crosses = (gap <= _SAME_PLACE) & ~joined
    # Steps that run side by side make one encounter. It is tied once, where it is closest,
    # unless it already holds a crossing or a common station.
    corner = np.minimum(a, b).astype(np.int64) * (int(ends.max()) + 1) + np.maximum(a, b)
    corner = np.unique(corner.ravel(), return_inverse=True)[1]
    own = np.repeat(np.arange(len(pair)), 4)
    encounter = components(5 * len(pair), own, len(pair) + corner)[: len(pair)]
    loose = np.flatnonzero(~np.isin(encounter, encounter[joined | crosses]))
    closest = [loose[rows[gap[loose[rows]].argmin()]] for rows in group_rows(encounter[loose])]
    chosen = np.sort(np.r_[np.flatnonzero(crosses), closest].astype(int))
    return pair[chosen], along[chosen], gap[chosen]


def _approach(first: Array, second: Array) -> tuple[Array, Array]:
    """Where each pair of segments comes closest, as shares of their lengths, and the gap."""
    options, gaps = [], []
    for end in (0, 1):
        for points, other, order in ((first, second, 1), (second, first, -1)):
            share, gap = nearest_on_segments(points[:, end], other[:, 0], other[:, 1])
            options.append(np.c_[np.full(len(share), float(end)), share][:, ::order])
            gaps.append(gap)
    a, b, c = (
        vector @ [1, 1j]
        for vector in (
            first[:, 1] - first[:, 0],
            second[:, 1] - second[:, 0],
            second[:, 0] - first[:, 0],
        )
    )
    area = (a.conj() * b).imag
    cross = np.c_[(c.conj() * b).imag, (c.conj() * a).imag] / np.where(area, area, np.nan)[:, None]
    options.append(cross)
    gaps.append(np.where(((cross >= 0) & (cross <= 1)).all(axis=1), 0.0, np.inf))
    best, rows = np.argmin(gaps, axis=0), np.arange(len(first))
    return np.array(options)[best, rows], np.array(gaps)[best, rows]
