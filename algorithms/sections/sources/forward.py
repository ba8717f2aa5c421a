"""The potential of buried currents along a profile."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ...numerics.arrays import Array
from ...profiles import Profile
from ...progress import Progress, silent
from ..cells import Cells
from ..conduction import Conduction
from ..mesh import Mesh, graded
from ..properties import Property, evaluate_property

#: The even part of the mesh has at most about this many nodes, which is twice what the default
#: cells can ask for. The mesh is refined around the sources in any case.
_MAX_NODES = 60_000
#: The even part also has at most about these numbers of columns and rows (empirical).
_MAX_COLUMNS = 1000
_MAX_ROWS = 300
#: The mesh is refined around each source with at least this fraction of the largest current, so
#: that this many elements lie between the source and the stations. Both are empirical.
_MIN_REFINED_CURRENT = 1e-3
_ELEMENTS_TO_SOURCE = 14
#: The refined elements are no smaller than the profile's length over this number (empirical).
_MAX_REFINEMENT = 4000
#: The two poles that stand for a dipole lie its depth over this number from its centre (empirical).
_DEPTH_TO_POLE_OFFSET = 20


class Strike(IntEnum):
    """The extent of a source across the line.

    Attributes
    ----------
    LONG
        A line source of infinite length (2-D), with its current in mA/m.
    COMPACT
        A point source under the line (2.5-D), with its current in mA.
    """

    LONG = 0
    COMPACT = 1


def forward_sources(
    cells: Cells,
    distance: Array,
    depth: Array,
    current: Array,
    resistivity: Property = 100.0,
    strike: Strike = Strike.LONG,
    moment: Array | None = None,
    progress: Progress = silent,
) -> Array:
    """Model the SP of buried poles and dipoles along a profile.

    The function solves −∇·σ∇φ = s with no current through the ground surface. In a level half-space
    a current I at a distance r gives −(ρI / π) ln r if it is long across the line, and ρI / 2πr if
    it is compact.

    Parameters
    ----------
    cells : Cells
        The profile, and the cell size that sets the size of the mesh's elements.
    distance, depth : ndarray, shape (sources,)
        The position of each source, in metres along the profile and below the ground.
    current : ndarray, shape (sources,)
        The current of each source (+) or sink (−): in mA/m if long, and in mA if compact.
    resistivity : float or callable
        The resistivity in ohm·m: uniform, or a function of distance and depth.
    strike : Strike
        Whether the sources are long across the line or compact.
    moment : ndarray, shape (sources, 2), optional
        The dipole moments along the line and upwards, in the current's unit times metres.
    progress : callable, optional
        Receives the fraction done, and may raise to cancel.

    Returns
    -------
    ndarray, shape (stations,)
        The SP in mV, relative to the first station.

    Examples
    --------
    >>> cells = source_cells(make_profile(np.arange(0, 201, 10), np.zeros(21)))
    >>> found = forward_sources(cells, np.array([100.0]), np.array([20.0]), np.array([1.0]), 100.0)
    >>> round(float(found[10])), round(float(100 / np.pi * np.log(np.hypot(100, 20) / 20)))
    (52, 52)
    """
    profile = cells.profile
    stations = np.unique(profile.distance)
    given_count = len(current)
    if moment is not None and moment.any():
        poles = _dipoles_as_poles(profile, distance, depth, moment)
        distance, depth, current = np.hstack([[distance, depth, current], poles])
    # The poles of a dipole nearly cancel, so each of them needs a node at its exact position.
    on_node = np.arange(len(current)) >= given_count
    refined = on_node | (np.abs(current) >= _MIN_REFINED_CURRENT * np.abs(current).max())
    beyond_ends = np.maximum(np.maximum(stations[0] - distance, distance - stations[-1]), 0)
    to_stations = np.hypot(depth, beyond_ends)
    fine = np.maximum(to_stations / _ELEMENTS_TO_SOURCE, profile.length / _MAX_REFINEMENT)[refined]

    ends = [min(stations[0], distance.min()), max(stations[-1], distance.max())]
    length = ends[1] - ends[0]
    bottom = max(cells.depth_edges[-1], 1.5 * depth.max())
    size = max(
        min(cells.width / 2, cells.height),
        length / _MAX_COLUMNS,
        bottom / _MAX_ROWS,
        np.sqrt(length * bottom / _MAX_NODES),
    )
    thinned_stations = stations[:: 1 + len(stations) // _MAX_COLUMNS]
    node_x = graded(
        np.r_[thinned_stations, stations[-1], ends, distance[on_node]],
        size,
        near=distance[refined],
        fine=fine,
        rate=0.05,
    )
    node_depth = graded(
        np.r_[0, bottom, depth[on_node]],
        size,
        near=np.r_[depth[refined], 0],
        fine=np.r_[fine, fine.min()],
        rate=0.06,
    )
    mesh = Mesh(node_x, node_depth, profile.ground).padded(growth=1.1)

    ranges = None
    if strike == Strike.COMPACT:
        ranges = _ELEMENTS_TO_SOURCE * fine.min(), np.hypot(length, bottom)
    conduction = Conduction(mesh, evaluate_property(resistivity, *mesh.centres), ranges, progress)
    potential = conduction.potential(mesh.at(distance, depth).T @ current, progress)
    at_stations = mesh.at(profile.distance, 0 * profile.distance) @ potential
    return at_stations - at_stations[0]


def _dipoles_as_poles(profile: Profile, distance: Array, depth: Array, moment: Array) -> Array:
    """Replace each dipole by a pair of poles parallel to the ground, and a vertical pair.

    The three rows of the result hold the distances, depths and currents of the poles.
    """
    poles = []
    for x, z, (along, up) in zip(distance, depth, moment):
        if not along and not up:
            continue
        offset = z / _DEPTH_TO_POLE_OFFSET
        slope = np.diff(profile.ground([x - offset, x + offset]))[0] / (2 * offset)
        for side in (-1, 1):
            poles.append((x + side * offset, z, side * along / (2 * offset)))
            # On a slope the first pair has a vertical moment too, which this pair takes back.
            poles.append((x, z + side * offset, side * (slope * along - up) / (2 * offset)))
    return np.transpose(poles)
