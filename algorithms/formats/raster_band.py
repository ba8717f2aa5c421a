"""The values of a raster band that GDAL has opened."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array

__all__ = ["read_band"]


def read_band(band: Any, window: tuple[int, ...] = ()) -> Array:
    """A window of column, row, width and height, or all of it: scaled, and NaN for no-data."""
    from osgeo import gdal

    window = window or (0, 0, band.XSize, band.YSize)
    cells = band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
    if cells is None:
        raise InputError(tr("The raster is damaged or cut short. Export or copy it again."))
    valid = np.frombuffer(band.GetMaskBand().ReadRaster(*window), np.uint8) > 0
    values = np.where(valid, np.frombuffer(cells, float), np.nan).reshape(window[3], window[2])
    return values * (band.GetScale() or 1.0) + (band.GetOffset() or 0.0)
