"""The warning that an import gives for elevations that are not terrain."""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from ..i18n import tr
from ..numerics.arrays import Array
from ..numerics.elevation_outliers import (
    DEEPEST_DITCH,
    LEAST_OUTLIER,
    bad_station_elevations,
    no_data_codes,
)

#: A table of up to this many rows is checked whole, which takes some hundredths of a second.
_MAX_ROWS_CHECKED_WHOLE = 20_000
#: In a longer table, this many rows on each side of a suspect step are checked. That is several
#: times the six neighbours with which a station is compared.
_CONTEXT_ROWS = 25
#: If over this share of a long table is suspect, its rows are not in the order of a walk, and the
#: rows around the suspect ones would be most of the table.
_UNORDERED_SHARE = 0.01


def false_elevation_warnings(
    positions: Array, elevation: Array, describe: Callable[[Array], str]
) -> list[str]:
    """Warn of the stations whose elevations are no-data codes, false zeros or outliers.

    The check is `bad_station_elevations`. Its search for neighbours is slow in a long table, so
    it runs only where the elevation jumps from one row to the next.

    Parameters
    ----------
    positions : ndarray, shape (n,) or (n, 2)
        The distance along a profile, or x and y, in metres and in the order of the file.
    elevation : ndarray, shape (n,)
        Metres, with NaN where unknown.
    describe : callable
        Names the stations with the given indices.

    Returns
    -------
    list of str
        One warning, or none if every elevation is plausible.

    Examples
    --------
    >>> elevation = np.array([800.0, 801, 0, 803, 804])
    >>> warnings = false_elevation_warnings(20.0 * np.arange(5), elevation, str)
    >>> len(warnings), "[2]" in warnings[0]
    (1, True)
    """
    rows = np.flatnonzero(np.isfinite(elevation))
    suspect = _is_suspect(elevation[rows])
    if not suspect.any():
        return []
    if len(rows) > _MAX_ROWS_CHECKED_WHOLE:
        if suspect.mean() > _UNORDERED_SHARE and np.isfinite(positions[rows]).all():
            # The leaves of a k-d tree put stations that are near each other in successive rows.
            points = positions[rows].reshape(len(rows), -1)
            rows = rows[cKDTree(points, balanced_tree=False).indices]
            suspect = _is_suspect(elevation[rows])
        rows = np.sort(rows[ndimage.maximum_filter1d(suspect, 2 * _CONTEXT_ROWS + 1)])
    bad = rows[bad_station_elevations(positions[rows], elevation[rows])]
    if not len(bad):
        return []
    warning = tr(
        "The elevations of these stations are no-data codes, or lie far above or below those of "
        "their neighbours, as when a GPS loses its fix and writes 0: {stations}. They were "
        "imported unchanged. Correct or clear them, and import again.",
        stations=describe(bad),
    )
    return [warning]


def _is_suspect(elevation: Array) -> Array:
    """Mark the codes, the rows after a large step, and all zeros if a step leads to any."""
    step = np.abs(np.diff(elevation, prepend=elevation[:1]))
    suspect = no_data_codes(elevation) | (step > LEAST_OUTLIER)
    is_zero = elevation == 0
    beside_zero = is_zero | np.roll(is_zero, 1)
    if (step[beside_zero] > DEEPEST_DITCH).any():
        suspect |= is_zero
    return suspect
