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

MAX_READINGS = 5_000_000


@dataclass(frozen=True)
class Network:
    """Stations, and the pair of them that each reading joins."""

    names: Sequence[str]
    #: Easting and northing of each station, shape (stations, 2).
    position: Array
    #: Station numbers, one for each reading.
    rear: Array
    front: Array
    #: The line end at which each station stands: 2 × reading, plus 1 for a front end.
    end: Array | None = None
    warnings: tuple[str, ...] = ()

    @property
    def length(self) -> Array:
        """The distance between the electrodes of each reading."""
        return np.hypot(*(self.position[self.front] - self.position[self.rear]).T)

    @property
    def parts(self) -> Array:
        """For each station, a number from 0 that it shares with all that readings join it to."""
        return components(len(self.names), self.rear, self.front)

    def station(self, name: str) -> int:
        """The number of the station with this name."""
        try:
            return self.names.index(name)
        except ValueError:
            alike = [other for other in self.names if _loose(other) == _loose(name)]
        if len(alike) == 1 and alike[0].casefold() == name.casefold():
            return self.names.index(alike[0])
        raise InputError(
            tr(
                "No station is named “{name}”. Use a name from the readings, such as {names}.",
                name=name,
                names=format_list(alike or self.names[:3]),
            )
        )


def check_size(readings: int) -> None:
    """Refuse a survey beyond the limit, before any work is spent on it."""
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

    Positions are eastings and northings in metres, one pair for each reading.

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
    if tolerance is None:
        tolerance = _default_tolerance(np.hypot(*(front - rear).T))
    labels: list[str | None] = [None] * len(ends)
    for side, given in enumerate((rear_names, front_names)):
        if given is not None:
            labels[side::2] = [name or None for name in given]
    station, names = factorize(labels)
    if has_case_variants(names):
        near = max(tolerance, float(np.percentile(np.hypot(*(front - rear).T), 5)) / 4)
        labels = unify_case(labels, ends, near)
        station, names = factorize(labels)
    named = np.ones(len(ends), bool)
    if None in names:
        named = station != names.index(None)
        station[~named] = _snap(ends[~named], ends[named], station[named], len(names), tolerance)
    station, first = renumber(station)
    station_names = _fill_names([labels[end] for end in first.tolist()], labels, station, named)
    end, warnings = _place(ends, station, first, named, station_names, tolerance)
    return Network(station_names, ends[end], station[0::2], station[1::2], end, warnings)


def locate_ends(
    network: Network, names: Sequence[str], places: Array, tolerance: float | None = None
) -> Array:
    """The station of each further line end, by its name or else its place; −1 if it has none."""
    number = {name: station for station, name in enumerate(network.names)}
    found = np.array([number.get(name, -1) for name in names])
    unmatched = [end for end in np.flatnonzero(found < 0).tolist() if names[end]]
    if unmatched:
        folded = {name.casefold(): station for name, station in number.items()}
        found[unmatched] = [folded.get(names[end].casefold(), -1) for end in unmatched]
    free = np.array([not name for name in names]) & np.isfinite(places).all(axis=1)
    if free.any():
        reach = _default_tolerance(network.length) if tolerance is None else tolerance
        distance, nearest = cKDTree(network.position, balanced_tree=False).query(places[free])
        found[free] = np.where(distance <= reach + 1e-9, nearest, -1)
    return found


def _loose(name: str) -> str:
    return name.strip().casefold().lstrip("0")


def _default_tolerance(length: Array) -> float:
    length = length[length > 0]
    return min(1.0, float(np.percentile(length, 5)) / 4) if len(length) else 0.0


def _snap(free: Array, named: Array, station: Array, taken: int, tolerance: float) -> Array:
    """Station numbers for nameless ends; new stations are numbered from `taken`."""
    places, place = np.unique(free[:, 0] + 1j * free[:, 1], return_inverse=True)
    points = np.column_stack([places.real, places.imag])
    tree = cKDTree(points, balanced_tree=False)
    # A bounded number of neighbours keeps a far too large tolerance from exhausting memory.
    distance, near = tree.query(points, 8, distance_upper_bound=tolerance * 1.000001 + 1e-9)
    close = np.isfinite(distance)
    result = taken + components(len(points), np.nonzero(close)[0], near[close])
    if len(named):
        distance, nearest = cKDTree(named).query(points)
        result = np.where(distance <= tolerance + 1e-9, station[nearest], result)
    return result[place]


def _fill_names(
    names: list[str | None], labels: list[str | None], station: Array, named: Array
) -> list[str]:
    if not named.all():
        for end in np.flatnonzero(named).tolist():
            names[station[end]] = labels[end]
    used = set(names)
    fresh = (f"S{number}" for number in range(1, 2 * len(names) + 1) if f"S{number}" not in used)
    return [next(fresh) if name is None else name for name in names]


def _place(
    ends: Array, station: Array, first: Array, named: Array, names: list[str], tolerance: float
) -> tuple[Array, tuple[str, ...]]:
    """Put each station at its most central end, and check that a name means one place."""
    apart = np.hypot(*(ends - ends[first][station]).T)
    if not apart.any():
        return first, ()
    centre = np.column_stack([group_mean(station, column) for column in ends.T])
    order = np.lexsort((np.hypot(*(ends - centre[station]).T).round(6), station))
    central = order[np.searchsorted(station[order], np.arange(len(first)))]
    apart[~named] = 0
    if apart.max() <= tolerance:
        return central, ()
    # GPS scatter is ordinary, but at about a station's spacing the name has been used twice.
    spacing = typical_spacing(ends[first])
    worst = int(np.argmax(apart))
    if apart[worst] > 0.9 * spacing:
        raise InputError(
            tr(
                "Station “{name}” is at two places {distance:.1f} m apart (stations affected: "
                "{names}). Give each place its own name or correct its position. If this is only "
                "GPS scatter, raise the snapping tolerance above that distance.",
                name=names[station[worst]],
                distance=apart[worst],
                names=format_list(
                    names[i] for i in np.unique(station[apart > max(0.9 * spacing, tolerance)])
                ),
            )
        )
    loose = np.unique(station[apart > max(tolerance, spacing / 4)])
    if not len(loose):
        return central, ()
    return central, (
        tr(
            "The recorded positions of these stations differ by up to {distance:.1f} m: {names}. "
            "Each was taken as one station; check that it is.",
            distance=apart[worst],
            names=format_list(names[i] for i in loose),
        ),
    )
