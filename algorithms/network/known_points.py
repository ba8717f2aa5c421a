"""Which station each point of known potential stands for, by its name and its position."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..i18n import tr
from ..numerics.arrays import Array, typical_spacing
from .topology import Network

#: Two fixes of one station by handheld GPS seldom differ by more than this, in metres,
_GPS_SCATTER = 6.0
#: and hardly ever by more than this. Both values are empirical.
_GPS_WORST = 15.0


@dataclass(frozen=True)
class PointMatches:
    #: For each point, its station, or −1 if it has none.
    station: Array
    #: For each point, whether a station has its name.
    has_namesake: Array
    #: The distance within which a point matches by position, in metres.
    radius: float
    #: A sentence for each point whose name and position disagree.
    conflicts: list[str]


def match_points(
    network: Network, names: Sequence[str | None], position: Array, tolerance: float | None
) -> PointMatches:
    """Match points to stations, and check each name against its position.

    A name decides unless its station is further away than GPS error explains. Crews often number
    their stations afresh each year, so the position decides then.

    Parameters
    ----------
    network
        The stations.
    names, position
        The points. Either may be missing, as None or NaN. Positions are in metres.
    tolerance
        The snapping tolerance in metres, if one is given.

    Returns
    -------
    PointMatches
    """
    spacing = typical_spacing(network.position)
    radius = max(tolerance or 0.0, spacing / 4)
    by_folded_name = {name.casefold(): station for station, name in enumerate(network.names)}
    by_exact_name = {name: station for station, name in enumerate(network.names)}
    given_names = [name or "" for name in names]
    namesake = np.array(
        [by_exact_name.get(name, by_folded_name.get(name.casefold(), -1)) for name in given_names],
        np.intp,
    )
    placed = np.isfinite(position).all(axis=1)
    nearest = np.full(len(names), -1, np.intp)
    if placed.any():
        distance, closest = cKDTree(network.position, balanced_tree=False).query(position[placed])
        nearest[placed] = np.where(distance <= radius, closest, -1)
    station = np.where(namesake >= 0, namesake, nearest)
    from_namesake = np.hypot(*(position - network.position[namesake]).T)
    conflicts = []
    for row in np.flatnonzero((namesake >= 0) & placed & (from_namesake > radius)).tolist():
        if nearest[row] >= 0:
            if from_namesake[row] > max(_GPS_SCATTER, spacing / 2):
                station[row] = nearest[row]
        elif from_namesake[row] > max(_GPS_WORST, spacing):
            station[row] = -1
        elif from_namesake[row] <= _GPS_SCATTER:
            continue
        conflicts.append(
            _describe_conflict(network, given_names[row], from_namesake[row], station[row])
        )
    # A point with a name of its own, beside a station that is matched by name, is another station.
    by_name = (namesake >= 0) & (station == namesake)
    has_name = np.array([bool(name) for name in names], bool)
    station[has_name & (namesake < 0) & np.isin(station, station[by_name])] = -1
    return PointMatches(station, namesake >= 0, radius, conflicts)


def _describe_conflict(network: Network, name: str, distance: float, station: int) -> str:
    if station < 0:
        return tr(
            "“{name}” is {distance:.0f} m away, at no station, and was not used",
            name=name,
            distance=distance,
        )
    return tr(
        "“{name}” is {distance:.0f} m away, and was applied to station “{station}”",
        name=name,
        distance=distance,
        station=network.names[station],
    )
