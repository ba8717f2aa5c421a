"""Contour lines, through GDAL."""

from __future__ import annotations

import numpy as np
from osgeo import gdal, ogr

from ...algorithms.errors import InputError
from ...algorithms.i18n import tr
from ...algorithms.numerics import Array
from .outputs.backends.geotiff import NO_DATA, Placement, as_dataset
from .symbology.colours import contour_interval

#: A contour interval that gives more levels than this is refused. The number is empirical.
_MAX_LEVELS = 2000


def check_levels(values: Array, interval: float) -> None:
    """Raise `InputError` if a contour interval, in mV, is too small for the range of a grid."""
    if np.nanmax(values) - np.nanmin(values) > _MAX_LEVELS * interval:
        raise InputError(
            tr(
                "A contour interval of {interval:g} mV gives more than {limit} levels. "
                "Try {better:g} mV.",
                interval=interval,
                limit=_MAX_LEVELS,
                better=contour_interval(values),
            )
        )


def contours(values: Array, placement: Placement, interval: float) -> tuple[list[Array], Array]:
    """Return the vertices, in map coordinates, and the level of each contour line of a grid."""
    grid = as_dataset({"value": values}, placement)
    store = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")
    layer = store.CreateLayer("contours", geom_type=ogr.wkbLineString)
    layer.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
    gdal.ContourGenerate(grid.GetRasterBand(1), interval, 0, [], 1, NO_DATA, layer, -1, 0)
    lines = [(np.array(f.geometry().GetPoints())[:, :2], f.GetField(0)) for f in layer]
    return [path for path, _ in lines], np.array([level for _, level in lines], float).round(9)
