"""The opacity of each cell of a map, which fades with the distance from the stations."""

from __future__ import annotations

import numpy as np
from scipy import ndimage
from scipy.spatial import cKDTree

from ....algorithms.mapping import Grid, default_reach
from ....algorithms.numerics import Array, typical_spacing

# All of these are empirical. A cell's remoteness runs from 0 at a station to 1 at the map's edge.
#: The opacity is computed on at most this many cells along a side, and then enlarged.
_MAX_SIDE = 600
#: A cell is opaque up to this remoteness.
_OPAQUE_REMOTENESS = 0.2
#: The greatest remoteness within a filled gap between lines.
_GAP_REMOTENESS = 0.55


def opacity(grid: Grid, value: Array, points: Array, is_cropped: bool = False) -> Array:
    """Compute an opacity of 1 at the stations, 0 at the map's edge, and NaN where `value` is NaN.

    Filled gaps between lines fade only in part. The sides of a map that `is_cropped` cut through
    the data, and do not count as an edge.
    """
    stride = 1 + max(grid.shape) // _MAX_SIDE
    rows, columns = (np.arange(0, count, stride) for count in grid.shape)
    centres = grid.centres(*(index.ravel() for index in np.meshgrid(rows, columns, indexing="ij")))
    to_station = cKDTree(points, balanced_tree=False).query(centres)[0].reshape(len(rows), -1)
    spacing = max(typical_spacing(points), grid.cell)
    remoteness = _GAP_REMOTENESS * np.minimum(to_station / default_reach(points, spacing), 1)
    is_drawn = np.pad(np.isfinite(value[::stride, ::stride]), 1, constant_values=is_cropped)
    if not is_drawn.all():
        to_blank = ndimage.distance_transform_edt(is_drawn)[1:-1, 1:-1] * stride * grid.cell
        to_edge = np.maximum(to_blank - grid.cell, 0)
        remoteness = np.maximum(remoteness, to_station / (to_station + to_edge + 1e-300))
    ramp = np.clip((1 - remoteness) / (1 - _OPAQUE_REMOTENESS), 0, 1)
    # However coarse the cells, those that hold a station keep their colour.
    ramp[to_station < stride * grid.cell] = 1
    smoothstep = (ramp**2 * (3 - 2 * ramp)).astype(np.float32)
    enlarged = smoothstep[np.ix_(*(np.arange(count) // stride for count in grid.shape))]
    enlarged[~np.isfinite(value)] = np.nan
    return enlarged
