"""The values of a raster input, as its layer shows them."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import Qgis, QgsProviderRegistry, QgsRectangle
from scipy.ndimage import map_coordinates

from ....algorithms.errors import InputError
from ....algorithms.formats.raster_band import read_band
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array, group_rows
from ..arguments import Arguments
from ..compat import has_alpha_band
from ..crs import stated, wkt_of
from ..datasources.snapshots import RasterSnapshot
from .metric_frame import full_turn, reproject, unwrapped

#: Points are interpolated in square tiles of this many cells a side, to limit the memory used.
_TILE = 512
#: An interpolated value needs at least this share of its bilinear weight in cells with data.
_MIN_VALID_WEIGHT = 0.5


class Raster:
    """One band of a raster input, read through QGIS so that the layer's no-data settings apply."""

    def __init__(self, args: Arguments, name: str, band: int = 1) -> None:
        layer = args.raster(name)
        self.crs = stated(layer.crs)
        self._context = args.context
        self._band = band
        self._provider = layer.provider
        box = layer.extent
        #: The number of columns and of rows.
        self.size = np.array([self._provider.xSize(), self._provider.ySize()], np.int64)
        if not self.size.all() or self._provider.dataType(1) == Qgis.DataType.ARGB32:
            raise InputError(
                tr(
                    "{parameter} needs a raster file. Export it as a GeoTIFF.",
                    parameter=args.label(name),
                )
            )
        self._middle = box.center().x()
        columns, rows = self.size.tolist()
        #: The corner of the first cell, and the steps of a column and of a row, in map units.
        self.corner = np.array([box.xMinimum(), box.yMaximum()])
        self.steps = np.diag([box.width() / columns, -box.height() / rows])
        dataset = _dataset(layer)
        #: The CRS as the file states it, with any vertical part.
        self.wkt: str = _full_wkt(dataset) or (wkt_of(self.crs) if self.crs.isValid() else "")
        #: The unit that the file states for the band's values, if any.
        self.unit: str = dataset.GetRasterBand(band).GetUnitType() if dataset else ""
        self._rotated = dataset if _is_rotated(dataset) else None
        if self._rotated:
            axes = np.reshape(self._rotated.GetGeoTransform(), (2, 3)).T
            self.corner, self.steps = axes[0], axes[1:]
            self.size = np.array([self._rotated.RasterXSize, self._rotated.RasterYSize], np.int64)

    def beyond(self, points: Array, crs: Any) -> Array:
        """Return the distance of each point outside the raster, in cells. It is 0 inside."""
        cell = self._cells(points, crs)
        return np.maximum(-cell, cell - self.size).max(axis=1).clip(0)

    def at(self, points: Array, crs: Any, reach: float = 1e-6) -> Array:
        """Interpolate bilinearly at points given in `crs`, with NaN where there are no data.

        The values at the edge of the raster are continued outwards for `reach` cells.
        """
        cell = self._cells(points, crs)
        inside = np.flatnonzero(((cell >= -reach) & (cell <= self.size + reach)).all(axis=1))
        # From here on, whole numbers are the centres of cells.
        cell = np.clip(cell[inside] - 0.5, 0, self.size - 1)
        tile = cell // _TILE @ [1, self.size[0]]
        result = np.full(len(points), np.nan)
        for rows in group_rows(tile):
            low = cell[rows].min(axis=0).astype(int)
            high = np.minimum(cell[rows].max(axis=0).astype(int) + 2, self.size)
            values = self.window(low, high)
            known = np.isfinite(values)
            position = (cell[rows] - low).T[::-1]
            total = map_coordinates(np.where(known, values, 0), position, order=1, mode="nearest")
            weight = map_coordinates(known.astype(float), position, order=1, mode="nearest")
            result[inside[rows]] = total / np.where(weight >= _MIN_VALID_WEIGHT, weight, np.nan)
        return result

    def _cells(self, points: Array, crs: Any) -> Array:
        """Return the fractional column and row of each point, from the raster's corner."""
        places = reproject(points, crs, self.crs, self._context)
        places = unwrapped(places, self._middle, full_turn(self.crs, self._context))
        return (places - self.corner) @ np.linalg.inv(self.steps)

    def window(self, low: Array, high: Array) -> Array:
        """Read the cells from the column and row `low` up to `high`, with NaN for no data."""
        if self._rotated:
            window = (*low.tolist(), *(high - low).tolist())
            values = read_band(self._rotated.GetRasterBand(self._band), window)
        else:
            values = self._block(self._band, low, high)
            if has_alpha_band(self._provider):
                alpha = self._block(self._provider.bandCount(), low, high)
                values[alpha == 0] = np.nan
        for no_data in self._provider.userNoDataValues(self._band):
            values[self._in_range(values, no_data)] = np.nan
        return values

    def _in_range(self, values: Array, span: Any) -> Array:
        """Return whether each value lies in a QgsRasterRange, whose end is NaN if unbounded."""
        low, high = self._rounded(np.array([span.min(), span.max()]))
        rounded = self._rounded(values)
        below = rounded < low if span.contains(span.min()) else rounded <= low
        above = rounded > high if span.contains(span.max()) else rounded >= high
        return ~(below | above)

    def _block(self, band: int, low: Array, high: Array) -> Array:
        corners = self.corner + np.array([low, high]) @ self.steps
        box = QgsRectangle(*corners.ravel().tolist())
        width, height = (high - low).tolist()
        block = self._provider.block(band, box, width, height)
        if not (block.isValid() and block.convert(Qgis.DataType.Float64)):
            raise InputError(tr("The raster is damaged or cut short. Export or copy it again."))
        values = np.frombuffer(block.data().data(), float).reshape(height, width).copy()
        if block.hasNoDataValue():
            values[self._rounded(values) == self._rounded(np.array(block.noDataValue()))] = np.nan
        return values

    def _rounded(self, values: Array) -> Array:
        """Round real values to single precision, so that they can be compared with no-data.

        A code such as −9999.9 is a different number if the file was once in single precision.
        """
        with np.errstate(over="ignore"):
            is_real = self._provider.dataType(1) in (Qgis.DataType.Float32, Qgis.DataType.Float64)
            return values.astype(np.float32) if is_real else values


def _dataset(layer: RasterSnapshot) -> Any:
    """The layer's file as GDAL opens it, or None."""
    if layer.place.provider != "gdal":
        return None
    registry = QgsProviderRegistry.instance()
    parts = registry.decodeUri("gdal", layer.source)
    options = parts.pop("openOptions", None) or []
    try:
        return gdal.OpenEx(registry.encodeUri("gdal", parts), gdal.OF_RASTER, open_options=options)
    except RuntimeError:
        return None


def _is_rotated(dataset: Any) -> bool:
    """Return whether a raster is not north-up. QGIS would shift it by up to half a cell."""
    axes = dataset.GetGeoTransform(can_return_null=True) if dataset else None
    return bool(axes and (axes[2] or axes[4] or axes[5] > 0))


def _full_wkt(dataset: Any) -> str:
    """Return a file's CRS with its vertical part, which GDAL omits for older GeoTIFFs."""
    if dataset is None:
        return ""
    option = "GTIFF_REPORT_COMPD_CS"
    before = gdal.GetThreadLocalConfigOption(option, None)
    gdal.SetThreadLocalConfigOption(option, "YES")
    try:
        return dataset.GetProjection()
    finally:
        gdal.SetThreadLocalConfigOption(option, before)
