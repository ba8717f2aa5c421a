"""A check that a resistivity volume lies under its survey.

Every position takes the resistivity of the volume's nearest point, so a misplaced volume would
otherwise be used without any sign of the mistake.
"""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array, typical_spacing
from .resistivity import Volume
from .terrain import Terrain

# All of these numbers are empirical.
#: At most about this many stations are checked, each against this many of the nearest columns.
_MAX_STATIONS = 2000
_NEAR_COLUMNS = 12
#: A volume is refused if it lies farther from every station than this many widths of the survey,
#: and than this many spacings of its own columns.
_REFUSED_WIDTHS = 2
_REFUSED_SPACINGS = 3
#: A station is covered if a column lies within this many spacings, or this fraction of the width.
_COVERED_SPACINGS = 2
_COVERED_WIDTH = 0.2
#: A warning is given if less than this fraction of the stations is covered.
_MIN_COVERAGE = 0.8
#: The datum is suspect if more than this fraction of the volume's thickness lies in the air, or if
#: its top is deeper than its thickness and than this fraction of the survey's width.
_MAX_IN_AIR = 0.5
_MAX_TOP_DEPTH = 0.25


def check_cover(volume: Volume, stations: Array, terrain: Terrain) -> list[str]:
    """Check that a resistivity volume lies under the stations, and on the datum of the terrain.

    Parameters
    ----------
    volume : Volume
        The resistivity model.
    stations : ndarray, shape (stations, 2)
        The x and y of the stations, in metres.
    terrain : Terrain
        The ground surface.

    Returns
    -------
    list of str
        Warnings of partial coverage and of a suspect vertical datum.

    Raises
    ------
    InputError
        If the volume lies far from the stations, or wholly above the ground.

    Examples
    --------
    >>> layers = Volume(np.array([[0, 0, -10], [0, 0, -50.0]]), np.array([300, 30.0]))
    >>> stations = np.array([[0.0, 0], [100, 0], [0, 100]])
    >>> check_cover(layers, stations, terrain_through_stations(stations, np.zeros(3)))
    []
    """
    # The points that share an x and a y form a column, with a top and a bottom elevation.
    xy = volume.points[:, 0] + 1j * volume.points[:, 1]
    unique_xy, column = np.unique(xy, return_inverse=True)
    columns = np.c_[unique_xy.real, unique_xy.imag]
    top = np.full(len(columns), -np.inf)
    bottom = np.full(len(columns), np.inf)
    np.maximum.at(top, column, volume.points[:, 2])
    np.minimum.at(bottom, column, volume.points[:, 2])

    width = max(np.ptp(stations, axis=0).max(), 1.0)
    spacing = typical_spacing(columns)
    stations = stations[:: 1 + len(stations) // _MAX_STATIONS]
    gaps, near = cKDTree(columns).query(stations, range(1, min(len(columns), _NEAR_COLUMNS) + 1))
    if gaps.min() > max(_REFUSED_WIDTHS * width, _REFUSED_SPACINGS * spacing):
        raise InputError(
            tr(
                "The resistivity volume lies {distance:.3g} m from the nearest station. Check the "
                "CRS of both layers, or choose another volume.",
                distance=gaps.min(),
            )
        )
    warnings = []
    covered = gaps[:, 0] < max(_COVERED_SPACINGS * spacing, _COVERED_WIDTH * width)
    # A single column of points is a layered earth, which extends without limit.
    if covered.mean() < _MIN_COVERAGE and len(columns) > 1:
        warnings.append(
            tr(
                "The resistivity volume is under only {share:.0f}% of the stations. The others "
                "take its nearest values.",
                share=100 * covered.mean(),
            )
        )
    ground = terrain.at(stations)
    top_height = np.median(top[near].max(axis=1) - ground)
    bottom_height = np.median(bottom[near].min(axis=1) - ground)
    if bottom_height > 0:
        raise InputError(
            tr(
                "The whole resistivity volume lies above the ground, whose elevation is about "
                "{ground:.4g} m. Give a DEM on the volume's vertical datum, or check the volume's "
                "elevations.",
                ground=np.median(ground),
            )
        )
    thickness = top_height - bottom_height
    if top_height > _MAX_IN_AIR * thickness or -top_height > max(thickness, _MAX_TOP_DEPTH * width):
        warnings.append(
            tr(
                "The top of the resistivity volume is at an elevation of about {top:.4g} m, and "
                "the ground at {ground:.4g} m. Check that both have the same vertical datum.",
                top=np.median(ground) + top_height,
                ground=np.median(ground),
            )
        )
    return warnings
