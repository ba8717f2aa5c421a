"""How near two positions must be to count as one station.

Distances are in metres, and `spacing` is the median distance between successive stations. All the
figures are empirical. They allow for a handheld GPS, and keep neighbouring stations apart.
"""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import Array

#: Two positions within this distance are the same but for rounding.
ROUNDING = 0.25
#: Two fixes of one station by a handheld GPS may differ by this distance.
GPS_ERROR = 6.0
#: Stations with different names are not joined across more than this share of the spacing.
MAX_SPACING_SHARE = 0.4


def gps_scatter(spacing: float) -> float:
    """Return how far two fixes of one station may differ without a warning."""
    return max(spacing / 5, GPS_ERROR)


def rounding_tolerance(spacing: Array | float) -> Array:
    """Return the distance within which positions are the same, whatever their names."""
    return np.minimum(ROUNDING, spacing / 20)


def snap_tolerance(spacing: float) -> float:
    """Return the distance within which rows with no names are one station."""
    return min(1.0, spacing / 4)


def same_name_tolerance(spacing: float) -> float:
    """Return the distance beyond which one name on two lines suggests that each numbers afresh."""
    return min(spacing / 2, gps_scatter(spacing))


def rename_distance(spacing: float) -> float:
    """Return the distance beyond which a name is split, once lines are known to number afresh."""
    return min(spacing / 4, 3)


def mistyped_distance(spacing: float) -> float:
    """Return the distance beyond which one name at two positions is an error."""
    return max(2 * spacing, 15)


def line_end_tolerance(spacing: Array) -> Array:
    """Return the distance for joining two books' stations that end a line or share a name."""
    return np.minimum(MAX_SPACING_SHARE * spacing, np.maximum(spacing / 10, GPS_ERROR))


def mid_line_tolerance(spacing: Array) -> Array:
    """Return the distance for joining two books' stations where their lines merely pass."""
    return np.minimum(spacing / 4, np.clip(spacing / 7, 2, GPS_ERROR))
