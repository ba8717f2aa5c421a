"""How strongly each cell of a map is to be drawn."""

from __future__ import annotations

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from ....algorithms.mapping import Grid, default_reach
from ....algorithms.numerics import Array, typical_spacing

_MOST_ALONG = 600
#: A cell is at full strength while it has gone less than this share of the way to the map's edge.
_FULL = 0.2


def opacity(grid: Grid, value: Array, points: Array, is_cropped: bool = False) -> Array:
    """1 at the stations, falling to 0 at the map's edge, and NaN where `value` is.

    Gaps between lines that are filled fade less far. The sides of a map that `is_cropped` cut
    through the data, and are no edge.
    """
    skip = 1 + max(grid.shape) // _MOST_ALONG
    rows, columns = (np.arange(0, count, skip) for count in grid.shape)
    centres = grid.centres(*(index.ravel() for index in np.meshgrid(rows, columns, indexing="ij")))
    near = cKDTree(points, balanced_tree=False).query(centres)[0].reshape(len(rows), -1)
    spacing = max(typical_spacing(points), grid.cell)
    gone = 0.55 * np.minimum(near / default_reach(points, spacing), 1)
    drawn = np.pad(np.isfinite(value[::skip, ::skip]), 1, constant_values=is_cropped)
    if not drawn.all():
        room = ndimage.distance_transform_edt(drawn)[1:-1, 1:-1] * skip * grid.cell
        gone = np.maximum(gone, near / (near + np.maximum(room - grid.cell, 0) + 1e-300))
    # However coarse the cells, those that hold a station keep their colour.
    share = np.where(near < skip * grid.cell, 1, np.clip((1 - gone) / (1 - _FULL), 0, 1))
    smooth = (share**2 * (3 - 2 * share)).astype(np.float32)
    whole = smooth[np.ix_(*(np.arange(count) // skip for count in grid.shape))]
    whole[~np.isfinite(value)] = np.nan
    return whole
