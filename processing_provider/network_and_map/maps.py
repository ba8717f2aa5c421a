"""What maps and trends share: the check of their stations, and the place of a grid."""

from __future__ import annotations

import numpy as np

from ...algorithms.i18n import tr
from ...algorithms.mapping import Grid
from ...algorithms.numerics import Array
from ..toolkit.inputs.table import Table
from ..toolkit.outputs.backends.geotiff import Placement


def check_one_zero(table: Table, rows: Array) -> None:
    """Warn if the stations in `rows` belong to several connected parts, each with its own zero."""
    parts = set(np.array(table.texts(table.find("part")))[rows].tolist()) - {""}
    if len(parts) > 1:
        table.log.warn(
            tr(
                "The stations come from {count} disconnected parts. Unless each part is tied to a "
                "known potential, the steps between them on the map mean nothing.",
                count=len(parts),
            )
        )


def placement(grid: Grid, scale: Array) -> Placement:
    """Return GDAL's geotransform of a grid. `scale` is the metres in a map unit along x and y."""
    x_scale, y_scale = scale
    west, width = grid.west / x_scale, grid.cell / x_scale
    north, height = grid.north / y_scale, grid.cell / y_scale
    return west, width, 0.0, north, 0.0, -height
