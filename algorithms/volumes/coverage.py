"""Whether a resistivity volume lies under its survey. Any volume has a nearest point."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array, typical_spacing
from .resistivity import Volume
from .terrain import Terrain


def check_cover(volume: Volume, stations: Array, terrain: Terrain) -> list[str]:
    """Returns warnings, and refuses a volume that lies somewhere else."""
    plan = volume.points[:, 0] + 1j * volume.points[:, 1]
    places, column = np.unique(plan, return_inverse=True)
    top, bottom = np.full(len(places), -np.inf), np.full(len(places), np.inf)
    np.maximum.at(top, column, volume.points[:, 2])
    np.minimum.at(bottom, column, volume.points[:, 2])
    plan, size = np.c_[places.real, places.imag], max(np.ptp(stations, axis=0).max(), 1.0)
    stations, step = stations[:: 1 + len(stations) // 2000], typical_spacing(plan)
    gaps, near = cKDTree(plan).query(stations, range(1, min(len(plan), 12) + 1))
    if gaps.min() > max(2 * size, 3 * step):
        raise InputError(
            tr(
                "The resistivity volume lies {distance:.3g} m from the nearest station. Check the "
                "CRS of both layers, or choose another volume.",
                distance=gaps.min(),
            )
        )
    warnings, covered = [], gaps[:, 0] < max(2 * step, size / 5)
    # One column of points is a layered earth, which goes on for ever.
    if covered.mean() < 0.8 and len(plan) > 1:
        warnings.append(
            tr(
                "The resistivity volume is under only {share:.0f}% of the stations. The others "
                "take its nearest values.",
                share=100 * covered.mean(),
            )
        )
    ground = terrain.at(stations)
    rise, floor = (np.median(z - ground) for z in (top[near].max(axis=1), bottom[near].min(axis=1)))
    if floor > 0:
        raise InputError(
            tr(
                "All the resistivity volume lies above the ground, which is at about {ground:.4g} "
                "m. Give a DEM on its datum, or check its elevations.",
                ground=np.median(ground),
            )
        )
    if rise > (rise - floor) / 2 or -rise > max(rise - floor, size / 4):
        warnings.append(
            tr(
                "The top of the resistivity volume is at about {top:.4g} m, and the ground at "
                "{ground:.4g} m. Check that both have one datum.",
                top=np.median(ground) + rise,
                ground=np.median(ground),
            )
        )
    return warnings
