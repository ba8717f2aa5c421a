"""What maps and trends share: the check of their stations, and the place of a grid."""

from __future__ import annotations

import numpy as np

from ...algorithms.i18n import tr
from ...algorithms.mapping import Grid
from ...algorithms.numerics import Array
from ..toolkit.inputs.table import Table
from ..toolkit.outputs.backends.geotiff import Placement


def check_one_zero(table: Table, rows: Array) -> None:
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
    x, y = scale
    return grid.west / x, grid.cell / x, 0.0, grid.north / y, 0.0, -grid.cell / y
