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
_MOST_NODES = 60_000


class Strike(IntEnum):
    """How far a source reaches across the line."""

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
    """The potential in mV at the stations, against the first, of line currents in mA/m.

    It solves −∇·σ∇φ = s with no current through the ground surface, for sources that are long
    across the line. `distance` and `depth` are in metres, and `resistivity` in ohm·m. In a level
    half-space a current I at a distance r gives −(ρI / π) ln r.

    With a compact `strike` they are points under the line, in mA, and give ρI / 2πr. Each source
    may also have a dipole `moment`, along the line and upwards, in its current's unit times metres.

    >>> cells = source_cells(make_profile(np.arange(0, 201, 10), np.zeros(21)))
    >>> found = forward_sources(cells, np.array([100.0]), np.array([20.0]), np.array([1.0]), 100.0)
    >>> round(float(found[10])), round(float(100 / np.pi * np.log(np.hypot(100, 20) / 20)))
    (52, 52)
    """
    profile = cells.profile
    stations = np.unique(profile.distance)
    exact = np.zeros(len(current), bool)
    if moment is not None and moment.any():
        poles = _as_poles(profile, distance, depth, moment)
        distance, depth, current = np.hstack([[distance, depth, current], poles])
        exact = np.arange(len(current)) >= len(exact)
    strong = exact | (np.abs(current) >= 1e-3 * np.abs(current).max())
    beside = np.maximum(np.maximum(stations[0] - distance, distance - stations[-1]), 0)
    fine = np.maximum(np.hypot(depth, beside) / 14, profile.length / 4000)[strong]
    size = min(cells.width / 2, cells.height)
    stops = stations[:: 1 + len(stations) // 1000]
    ends = [min(stations[0], distance.min()), max(stations[-1], distance.max())]
    bottom = max(cells.depth_edges[-1], 1.5 * depth.max())
    size = max(size, (ends[1] - ends[0]) / 1000, bottom / 300)
    size = max(size, np.sqrt((ends[1] - ends[0]) * bottom / _MOST_NODES))
    x = graded(
        np.r_[stops, stations[-1], ends, distance[exact]], size, distance[strong], fine, 0.05
    )
    down = graded(
        np.r_[0, bottom, depth[exact]], size, np.r_[depth[strong], 0], np.r_[fine, fine.min()], 0.06
    )
    mesh = Mesh(x, down, profile.ground).padded(1.1)
    ranges = (14 * fine.min(), np.hypot(np.ptp(ends), bottom)) if strike else None
    ground = Conduction(mesh, evaluate_property(resistivity, *mesh.centres), ranges, progress)
    potential = ground.potential(mesh.at(distance, depth).T @ current, progress)
    found = mesh.at(profile.distance, 0 * profile.distance) @ potential
    return found - found[0]


def _as_poles(profile: Profile, distance: Array, depth: Array, moment: Array) -> Array:
    """Rows of distances, depths and currents: a pair along the ground and an upright one each."""
    poles = []
    for x, z, (along, up) in zip(distance, depth, moment):
        half = z / 20
        slope = np.diff(profile.ground([x - half, x + half]))[0] / (2 * half)
        for side in (-1, 1) if along or up else ():
            poles.append((x + side * half, z, side * along / (2 * half)))
            poles.append((x, z + side * half, side * (slope * along - up) / (2 * half)))
    return np.transpose(poles)
