"""The values of a raster band that GDAL has opened."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array

__all__ = ["read_band"]


def read_band(band: Any, window: tuple[int, ...] = ()) -> Array:
    """Read the values of a raster band, with its scale and offset applied.

    Parameters
    ----------
    band : osgeo.gdal.Band
        A band of an open data set.
    window : tuple of int, optional
        The first column, the first row, the width and the height, in cells. By default the whole
        band is read.

    Returns
    -------
    ndarray, shape (height, width)
        The values in the band's own unit, and NaN for no data.

    Examples
    --------
    >>> from osgeo import gdal  # doctest: +SKIP
    >>> raster = gdal.GetDriverByName("MEM").Create("", 3, 2)  # doctest: +SKIP
    >>> read_band(raster.GetRasterBand(1)).shape  # doctest: +SKIP
    (2, 3)
    """
    from osgeo import gdal

    window = window or (0, 0, band.XSize, band.YSize)
    width, height = window[2:]
    cells = band.ReadRaster(*window, buf_type=gdal.GDT_Float64)
    if cells is None:
        raise InputError(tr("The raster is damaged or cut short. Export or copy it again."))
    is_valid = np.frombuffer(band.GetMaskBand().ReadRaster(*window), np.uint8) > 0
    values = np.where(is_valid, np.frombuffer(cells, float), np.nan).reshape(height, width)
    return values * (band.GetScale() or 1.0) + (band.GetOffset() or 0.0)
