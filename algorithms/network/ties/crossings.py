"""Ties between lines that cross, or nearly meet, with no station in common.

Two segments come closest where they intersect, or at an end of one of them. Those five places are
found for all the near pairs at once, which takes shapely 3 to 30 times as long.
"""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...i18n import format_list, tr
from ...numerics.arrays import Array, components, group_rows, renumber
from ...numerics.polyline import nearest_on_segments
from ...numerics.position_outliers import long_steps
from ..readings import Readings, previous_in_run
from ..topology import Network
from .steps import misplaced_stations, near_pairs

# These values are empirical.
#: The default tolerance is a quarter of the typical step, but at most this many metres.
_MAX_DEFAULT_TOLERANCE = 2.0
#: A crossing this close to a station, in metres, is at that station.
_SAME_PLACE = 0.005
#: A link between two stations gets at least this fraction of a reading's variance.
_MIN_LINK_VARIANCE = 0.01

#: For each reading that is cut: its new stations, and how far along it each lies.
_Cuts = dict[int, dict[int, float]]


@dataclass(frozen=True)
class CrossingTies:
    """The result of `tie_crossings`: a new network, whose readings are made from the old ones.

    A new reading is `share` times old reading `source`, plus `other_share` times `other`.

    Attributes
    ----------
    names : list of str
        The old stations, and then those at the crossings, which are named X1, X2 …
    position : ndarray, shape (stations, 2)
        Their eastings and northings, in metres.
    rear, front : ndarray of int, shape (new readings,)
        The stations of each new reading.
    source, other : ndarray of int, shape (new readings,)
        The old readings that make each new one. `other` matters only in a fixed-base run.
    share, other_share : ndarray, shape (new readings,)
        The fractions of those readings. Both are 0 for a link between two nearby stations.
    variance : ndarray, shape (new readings,)
        The variance of each new reading, as a fraction of that of its `source`.
    station : ndarray of int, shape (ties,)
        The station at each tie.
    readings : ndarray of int, shape (ties, 2)
        The two old readings that meet at each tie.
    along : ndarray, shape (ties,)
        How far along the first of them the tie lies, from 0 to 1.
    gap : ndarray, shape (ties,)
        The distance between the two lines at each tie, in metres.
    origin : ndarray of int, shape (old readings,)
        The station that the crew came from: the rear station, or the rover's previous station.
    tolerance : float
        The largest gap that was tied, as given or by default, in metres.
    warnings : tuple of str
        They name misplaced stations, and ties on unusually long steps.
    """

    names: list[str]
    position: Array
    rear: Array
    front: Array
    source: Array
    share: Array
    other: Array
    other_share: Array
    variance: Array
    station: Array
    readings: Array
    along: Array
    gap: Array
    origin: Array
    tolerance: float
    warnings: tuple[str, ...] = ()

    def spread(self, values: Array) -> Array:
        """Convert a quantity that adds up along a line from the old readings to the new ones."""
        from_other = np.where(self.other_share > 0, self.other_share * values[self.other], 0)
        return self.share * values[self.source] + from_other


class _NewReading(NamedTuple):
    """One row of the new readings, with the meanings that `CrossingTies` gives."""

    source: int
    rear: int
    front: int
    share: float
    other: int
    other_share: float
    variance: float


def tie_crossings(
    network: Network, readings: Readings, tolerance: float | None = None, only_parts: bool = False
) -> CrossingTies:
    """Give crossing lines a common station, taking the potential as linear along each step.

    A step that is crossed at a fraction t of its length becomes readings of t d and (1 − t) d, with
    variances t σ² and (1 − t) σ². A fixed-base run is crossed where the rover walked, and gains a
    reading there. Two stations within `tolerance` metres are linked by a reading of 0.

    Parameters
    ----------
    network : Network
        The stations and readings.
    readings : Readings
        It tells the fixed-base runs. The values are not used: pass them to `CrossingTies.spread`.
    tolerance : float, optional
        Lines that come within this many metres are tied. The default is 2 m, or a quarter of the
        typical step if that is less.
    only_parts : bool
        Whether to leave alone the lines that readings already connect.

    Returns
    -------
    CrossingTies
        The new stations and readings.

    Examples
    --------
    >>> network = build_network([(0, 0), (10, -5)], [(40, 0), (10, 5)])
    >>> values = np.array([8.0, 2.0])
    >>> tied = tie_crossings(network, Readings(values))
    >>> tied.position[tied.station].tolist(), tied.spread(values).tolist()
    ([[10.0, 0.0]], [2.0, 6.0, 1.0, 1.0])
    """
    previous = previous_in_run(network, readings)
    origin = np.where(previous >= 0, network.front[previous], network.rear)
    ends = np.c_[origin, network.front]
    segments = network.position[ends]
    length = np.hypot(*(segments[:, 1] - segments[:, 0]).T)
    typical_length = float(np.median(length[length > 0])) if length.any() else 1.0
    if tolerance is None:
        tolerance = min(_MAX_DEFAULT_TOLERANCE, typical_length / 4)

    # Find the pairs of steps that meet.
    misplaced, warnings = misplaced_stations(network, ends)
    usable = np.flatnonzero(~misplaced[ends].any(axis=1))

    def station_name(step: int) -> str:
        return network.names[network.front[usable[step]]]

    pair = usable[near_pairs(segments[usable], typical_length, tolerance, station_name)]
    if only_parts:
        part = network.parts[network.front]
        pair = pair[part[pair[:, 0]] != part[pair[:, 1]]]
    pair, along, gap = _meetings(pair, ends, segments, tolerance)
    warnings += _check_long_steps(network, ends, np.unique(pair))

    # A meeting at the end of a step takes that station. Any other gets a new station.
    at_end = np.where(along < 0.5, along, 1 - along) * length[pair] <= _SAME_PLACE
    existing = np.where(at_end, ends[pair, np.rint(along).astype(int)], -1)
    first_segment = segments[pair[:, 0]]
    place = first_segment[:, 0] + along[:, :1] * (first_segment[:, 1] - first_segment[:, 0])
    is_new = ~at_end.any(axis=1)
    names, position, new_station = _add_stations(network, place[is_new])
    station = existing.max(axis=1, initial=-1)
    station[is_new] = new_station

    # Cut the steps at the ties, and link two existing stations by a reading of 0.
    cuts: _Cuts = {}
    links: dict[tuple[int, int], _NewReading] = {}
    first_meeting: dict[object, int] = {}
    meetings = zip(station.tolist(), pair.tolist(), along.tolist(), existing.tolist())
    for meeting, (here, steps, fractions, at_stations) in enumerate(meetings):
        low, high = sorted(at_stations)
        if low >= 0:
            variance = max(gap[meeting] / length[steps[0]], _MIN_LINK_VARIANCE)
            link = _NewReading(steps[0], low, high, 0.0, steps[0], 0.0, variance)
            links.setdefault((low, high), link)
            first_meeting.setdefault((low, high), meeting)
            continue
        first_meeting.setdefault(here, meeting)
        for step, fraction, at_station in zip(steps, fractions, at_stations):
            if at_station < 0:
                cuts.setdefault(step, {})[here] = fraction
    source, rear, front, share, other, other_share, variances = _new_readings(
        network, previous, cuts, list(links.values())
    )
    ties = np.array(list(first_meeting.values()), int)
    return CrossingTies(
        names=names,
        position=position,
        rear=rear.astype(int),
        front=front.astype(int),
        source=source.astype(int),
        share=share,
        other=other.astype(int),
        other_share=other_share,
        variance=variances,
        station=station[ties],
        readings=pair[ties],
        along=along[ties, 0],
        gap=gap[ties],
        origin=origin,
        tolerance=tolerance,
        warnings=warnings,
    )


def _add_stations(network: Network, places: Array) -> tuple[list[str], Array, Array]:
    """Add stations at the places. Return all names and positions, and each place's station."""
    coincident = cKDTree(places).query_pairs(_SAME_PLACE, output_type="ndarray")
    number, first = renumber(components(len(places), *coincident.T))
    used = set(network.names)
    unused = (f"X{n}" for n in itertools.count(1) if f"X{n}" not in used)
    names = [*network.names, *itertools.islice(unused, len(first))]
    return names, np.r_[network.position, places[first]], len(network.names) + number


def _check_long_steps(network: Network, ends: Array, tied: Array) -> tuple[str, ...]:
    """Warn if any of the `tied` steps is far longer than the others."""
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


def _new_readings(
    network: Network, previous: Array, cuts: _Cuts, links: list[_NewReading]
) -> Array:
    """Assemble all the new readings, with a row for each field of `_NewReading`."""
    uncut = np.setdiff1d(np.arange(len(previous)), list(cuts))
    ones = np.ones(len(uncut))
    zeros = np.zeros(len(uncut))
    unchanged = np.c_[uncut, network.rear[uncut], network.front[uncut], ones, uncut, zeros, ones]
    made = np.reshape([*_pieces(network, previous, cuts), *links], (-1, len(_NewReading._fields)))
    table = np.r_[unchanged, made]
    source, _, _, share, *_ = table.T
    # Links, whose share is 0, go last, so that they interrupt no fixed-base run.
    return table[np.lexsort((source, share == 0))].T


def _pieces(network: Network, previous: Array, cuts: _Cuts) -> list[_NewReading]:
    """Divide the readings that are cut into pieces."""
    pieces = []
    has_successor = set(previous.tolist())
    for reading, fractions in cuts.items():
        rear = int(network.rear[reading])
        before = int(previous[reading])
        stops = [*sorted(fractions.items(), key=lambda cut: cut[1]), (network.front[reading], 1.0)]
        done = 0.0
        for station, fraction in stops:
            if before >= 0:
                # In a fixed-base run, interpolate between the rover's two readings.
                piece = _NewReading(reading, rear, station, fraction, before, 1 - fraction, 1.0)
            elif reading in has_successor:
                # The first reading of a run is interpolated from the base.
                piece = _NewReading(reading, rear, station, fraction, 0, 0.0, 1.0)
            else:
                share = max(fraction - done, 1e-9)
                piece = _NewReading(reading, rear, station, share, reading, 0.0, share)
                rear = station
                done = fraction
            pieces.append(piece)
    return pieces


def _meetings(
    pair: Array, ends: Array, segments: Array, tolerance: float
) -> tuple[Array, Array, Array]:
    """Choose the pairs of steps to tie. Return them, how far along each they meet, and the gap."""
    along, gap = _closest_approach(segments[pair[:, 0]], segments[pair[:, 1]])
    near = gap <= max(tolerance, _SAME_PLACE)
    pair, along, gap = pair[near], along[near], gap[near]
    # The four combinations of an end of the first step with an end of the second.
    a = ends[pair[:, 0]][:, [0, 0, 1, 1]]
    b = ends[pair[:, 1]][:, [0, 1, 0, 1]]
    shares_station = (a == b).any(axis=1)
    crosses = (gap <= _SAME_PLACE) & ~shares_station

    # Pairs of steps that run side by side have a combination of ends in common, and make one
    # encounter. It is tied once, where it is closest, unless it has a crossing or common station.
    key = np.minimum(a, b).astype(np.int64) * (int(ends.max()) + 1) + np.maximum(a, b)
    combination = np.unique(key.ravel(), return_inverse=True)[1]
    count = len(pair)
    encounter = components(5 * count, np.repeat(np.arange(count), 4), count + combination)[:count]
    untied = np.flatnonzero(~np.isin(encounter, encounter[shares_station | crosses]))
    closest = [untied[rows[gap[untied[rows]].argmin()]] for rows in group_rows(encounter[untied])]
    chosen = np.sort(np.r_[np.flatnonzero(crosses), closest].astype(int))
    return pair[chosen], along[chosen], gap[chosen]


def _closest_approach(first: Array, second: Array) -> tuple[Array, Array]:
    """Find where each pair of segments comes closest, as fractions of each, and the gap."""
    fractions = []
    gaps = []
    for end in (0, 1):
        at_end = np.full(len(first), float(end))
        on_second, gap = nearest_on_segments(first[:, end], second[:, 0], second[:, 1])
        fractions.append(np.c_[at_end, on_second])
        gaps.append(gap)
        on_first, gap = nearest_on_segments(second[:, end], first[:, 0], first[:, 1])
        fractions.append(np.c_[on_first, at_end])
        gaps.append(gap)

    # The intersection. With vectors as complex numbers, the cross product is Im(conj(a) b).
    a = (first[:, 1] - first[:, 0]) @ [1, 1j]
    b = (second[:, 1] - second[:, 0]) @ [1, 1j]
    between = (second[:, 0] - first[:, 0]) @ [1, 1j]
    determinant = (a.conj() * b).imag
    determinant = np.where(determinant != 0, determinant, np.nan)
    crossing = np.c_[(between.conj() * b).imag, (between.conj() * a).imag] / determinant[:, None]
    fractions.append(crossing)
    gaps.append(np.where(((crossing >= 0) & (crossing <= 1)).all(axis=1), 0.0, np.inf))

    best = np.argmin(gaps, axis=0)
    rows = np.arange(len(first))
    return np.array(fractions)[best, rows], np.array(gaps)[best, rows]
