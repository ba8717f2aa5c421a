"""Which readings share a station: by name, or by ends that meet."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..errors import InputError
from ..i18n import format_list, tr
from ..numerics.arrays import (
    Array,
    ArrayLike,
    components,
    factorize,
    group_mean,
    renumber,
    typical_spacing,
)
from .letter_case import has_case_variants, unify_case

#: The largest survey that is accepted.
MAX_READINGS = 5_000_000

# These thresholds are empirical.
#: The default snapping tolerance is at most this, in metres,
_MAX_DEFAULT_TOLERANCE = 1.0
#: and at most a quarter of this percentile of the lengths of the readings.
_SHORT_READING_PERCENTILE = 5
#: Two ends of one name are an error if they are this fraction of a station spacing apart: the name
#: has then been used twice. From `_SCATTER_FRACTION`, they get a warning.
_REUSED_NAME_FRACTION = 0.9
_SCATTER_FRACTION = 0.25
#: An end snaps to this many neighbours at most, so that a huge tolerance cannot exhaust memory.
_MAX_SNAP_NEIGHBOURS = 8


@dataclass(frozen=True)
class Network:
    """The stations of a survey, and the two of them that each reading joins.

    Attributes
    ----------
    names : sequence of str
        The name of each station.
    position : ndarray, shape (stations, 2)
        The easting and northing of each station, in metres.
    rear, front : ndarray of int, shape (readings,)
        The numbers of the stations at the rear and the front electrode, from 0.
    end : ndarray of int, shape (stations,), or None
        The end of a reading that gave each station its position: 2 × the reading's number, plus 1
        for a front end.
    warnings : tuple of str
        They name the stations whose recorded positions disagree.
    """

    names: Sequence[str]
    position: Array
    rear: Array
    front: Array
    end: Array | None = None
    warnings: tuple[str, ...] = ()

    @property
    def length(self) -> Array:
        """The distance between the electrodes of each reading, in metres."""
        return np.hypot(*(self.position[self.front] - self.position[self.rear]).T)

    @property
    def parts(self) -> Array:
        """The connected part of the survey that each station is in, numbered from 0."""
        return components(len(self.names), self.rear, self.front)

    def station(self, name: str) -> int:
        """Find the number of the station with this name, in either letter case if it is unique."""
        try:
            return self.names.index(name)
        except ValueError:
            similar = [other for other in self.names if _simplified(other) == _simplified(name)]
        if len(similar) == 1 and similar[0].casefold() == name.casefold():
            return self.names.index(similar[0])
        raise InputError(
            tr(
                "No station is named “{name}”. Use a name from the readings, such as {names}.",
                name=name,
                names=format_list(similar or self.names[:3]),
            )
        )


def check_size(readings: int) -> None:
    """Refuse a survey beyond the limit, before any work is spent on it.

    Parameters
    ----------
    readings : int
        The number of readings.

    Raises
    ------
    InputError
        If there are more than `MAX_READINGS`.

    Examples
    --------
    >>> check_size(1000)
    """
    if readings > MAX_READINGS:
        raise InputError(
            tr(
                "There are {count} readings, and the limit is {limit}. "
                "Select a part of the survey, or average the logger's readings first.",
                count=readings,
                limit=MAX_READINGS,
            )
        )


def build_network(
    rear_position: ArrayLike,
    front_position: ArrayLike,
    rear_names: Sequence[str | None] | None = None,
    front_names: Sequence[str | None] | None = None,
    tolerance: float | None = None,
) -> Network:
    """Find the stations of a survey from the two ends of each reading.

    Ends with one name are one station, in either letter case if they meet. An end with no name
    joins the nearest named station within `tolerance` metres, or else the other nameless ends
    within it, and is named S1, S2 …
    The default tolerance is 1 m, or a quarter of the shorter readings if that is less.

    Parameters
    ----------
    rear_position, front_position : array_like, shape (readings, 2)
        The eastings and northings of the two electrodes, in metres.
    rear_names, front_names : sequence of str or None, optional
        The names of the stations at the two electrodes. Any may be None or empty.
    tolerance : float, optional
        The snapping tolerance, in metres.

    Returns
    -------
    Network
        The stations, numbered in the order in which the readings reach them.

    Examples
    --------
    >>> network = build_network([(0, 0), (50, 0.2)], [(50, 0), (50, 40)])
    >>> network.names, network.rear.tolist(), network.front.tolist()
    (['S1', 'S2', 'S3'], [0, 1], [1, 2])
    """
    rear, front = np.asarray(rear_position, float), np.asarray(front_position, float)
    if not len(rear):
        raise InputError(tr("There are no readings. Choose a layer or selection that has some."))
    check_size(len(rear))
    ends = np.stack([rear, front], axis=1).reshape(-1, 2)
    if not np.isfinite(ends).all():
        raise InputError(tr("Some positions are not numbers. Give every reading two ends."))
    length = np.hypot(*(front - rear).T)
    if tolerance is None:
        tolerance = _default_tolerance(length)
    labels: list[str | None] = [None] * len(ends)
    for side, given in enumerate((rear_names, front_names)):
        if given is not None:
            labels[side::2] = [name or None for name in given]
    station, names = factorize(labels)
    if has_case_variants(names):
        short_length = float(np.percentile(length, _SHORT_READING_PERCENTILE))
        labels = unify_case(labels, ends, max(tolerance, short_length / 4))
        station, names = factorize(labels)
    named = np.ones(len(ends), bool)
    if None in names:
        named = station != names.index(None)
        station[~named] = _snap(ends[~named], ends[named], station[named], len(names), tolerance)
    station, first = renumber(station)
    station_names = _fill_names([labels[end] for end in first.tolist()], labels, station, named)
    end, warnings = _position_stations(ends, station, first, named, station_names, tolerance)
    return Network(station_names, ends[end], station[0::2], station[1::2], end, warnings)


def locate_ends(
    network: Network, names: Sequence[str], places: Array, tolerance: float | None = None
) -> Array:
    """Find the stations at the ends of further readings, such as rejected ones.

    Parameters
    ----------
    network : Network
        The stations.
    names : sequence of str
        The name of each end. An end with an empty name is matched by its position.
    places : ndarray, shape (ends, 2)
        Eastings and northings, in metres.
    tolerance : float, optional
        The snapping tolerance in metres, with the default of `build_network`.

    Returns
    -------
    ndarray of int, shape (ends,)
        Station numbers; −1 where no station matches.

    Examples
    --------
    >>> network = build_network([(0, 0)], [(50, 0)], ["A"], ["B"])
    >>> locate_ends(network, ["b", "", "C"], np.array([(50, 0), (0, 0.2), (90, 0)])).tolist()
    [1, 0, -1]
    """
    by_name = {name: station for station, name in enumerate(network.names)}
    stations = np.array([by_name.get(name, -1) for name in names])
    unmatched = [end for end in np.flatnonzero(stations < 0).tolist() if names[end]]
    if unmatched:
        by_folded_name = {name.casefold(): station for name, station in by_name.items()}
        stations[unmatched] = [by_folded_name.get(names[end].casefold(), -1) for end in unmatched]
    nameless = np.array([not name for name in names]) & np.isfinite(places).all(axis=1)
    if nameless.any():
        radius = _default_tolerance(network.length) if tolerance is None else tolerance
        distance, nearest = cKDTree(network.position, balanced_tree=False).query(places[nameless])
        stations[nameless] = np.where(distance <= radius + 1e-9, nearest, -1)
    return stations


def _simplified(name: str) -> str:
    """Drop the spaces, letter case and leading zeros by which a name is often mistyped."""
    return name.strip().casefold().lstrip("0")


def _default_tolerance(length: Array) -> float:
    length = length[length > 0]
    if not len(length):
        return 0.0
    short_length = float(np.percentile(length, _SHORT_READING_PERCENTILE))
    return min(_MAX_DEFAULT_TOLERANCE, short_length / 4)


def _snap(nameless: Array, named: Array, station: Array, first_new: int, tolerance: float) -> Array:
    """Give station numbers to the positions of nameless ends.

    `named` holds the positions of the other ends, and `station` their numbers. New stations are
    numbered from `first_new`.
    """
    places, place = np.unique(nameless[:, 0] + 1j * nameless[:, 1], return_inverse=True)
    points = np.column_stack([places.real, places.imag])
    tree = cKDTree(points, balanced_tree=False)
    radius = tolerance * 1.000001 + 1e-9
    distance, near = tree.query(points, _MAX_SNAP_NEIGHBOURS, distance_upper_bound=radius)
    close = np.isfinite(distance)
    result = first_new + components(len(points), np.nonzero(close)[0], near[close])
    if len(named):
        distance, nearest = cKDTree(named).query(points)
        result = np.where(distance <= tolerance + 1e-9, station[nearest], result)
    return result[place]


def _fill_names(
    names: list[str | None], labels: list[str | None], station: Array, named: Array
) -> list[str]:
    """Name each station after any of its named ends, or else S1, S2 …"""
    if not named.all():
        for end in np.flatnonzero(named).tolist():
            names[station[end]] = labels[end]
    used = set(names)
    unused = (f"S{number}" for number in range(1, 2 * len(names) + 1) if f"S{number}" not in used)
    return [next(unused) if name is None else name for name in names]


def _position_stations(
    ends: Array, station: Array, first: Array, named: Array, names: list[str], tolerance: float
) -> tuple[Array, tuple[str, ...]]:
    """Put each station at its most central end, and check that a name means one place."""
    distance = np.hypot(*(ends - ends[first][station]).T)
    if not distance.any():
        return first, ()
    centre = np.column_stack([group_mean(station, column) for column in ends.T])
    from_centre = np.hypot(*(ends - centre[station]).T).round(6)
    order = np.lexsort((from_centre, station))
    central = order[np.searchsorted(station[order], np.arange(len(first)))]
    distance[~named] = 0
    if distance.max() <= tolerance:
        return central, ()
    spacing = typical_spacing(ends[first])
    worst = int(np.argmax(distance))
    if distance[worst] > _REUSED_NAME_FRACTION * spacing:
        reused = np.unique(station[distance > max(_REUSED_NAME_FRACTION * spacing, tolerance)])
        raise InputError(
            tr(
                "Station “{name}” is at two places {distance:.1f} m apart (stations affected: "
                "{names}). Give each place its own name or correct its position. If this is only "
                "GPS scatter, raise the snapping tolerance above that distance.",
                name=names[station[worst]],
                distance=distance[worst],
                names=format_list(names[i] for i in reused),
            )
        )
    scattered = np.unique(station[distance > max(tolerance, _SCATTER_FRACTION * spacing)])
    if not len(scattered):
        return central, ()
    return central, (
        tr(
            "The recorded positions of these stations differ by up to {distance:.1f} m: {names}. "
            "Each was taken as one station; check that it is.",
            distance=distance[worst],
            names=format_list(names[i] for i in scattered),
        ),
    )
