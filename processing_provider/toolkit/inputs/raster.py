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

_TILE = 512


class Raster:
    """One band, through the layer's provider, which knows its options and its no-data."""

    def __init__(self, args: Arguments, name: str, band: int = 1) -> None:
        layer = args.raster(name)
        self.crs, self._context = stated(layer.crs), args.context
        self._band = band
        self._provider, box = layer.provider, layer.extent
        #: The number of columns and of rows.
        self.size = np.array([self._provider.xSize(), self._provider.ySize()], np.int64)
        if not self.size.all() or self._provider.dataType(1) == Qgis.DataType.ARGB32:
            raise InputError(
                tr(
                    "{parameter} needs a raster file. Export it as a GeoTIFF.",
                    parameter=args.label(name),
                )
            )
        self._middle, (columns, rows) = box.center().x(), self.size.tolist()
        #: The corner of the first cell, and the steps of a column and of a row, in map units.
        self.corner = np.array([box.xMinimum(), box.yMaximum()])
        self.steps = np.diag([box.width() / columns, -box.height() / rows])
        dataset = _dataset(layer)
        #: The CRS as the file states it, with any vertical part.
        self.wkt: str = _full_wkt(dataset) or (wkt_of(self.crs) if self.crs.isValid() else "")
        #: The unit that the file states for the band's values, if any.
        self.unit: str = dataset.GetRasterBand(band).GetUnitType() if dataset else ""
        self._turned = dataset if _is_turned(dataset) else None
        if self._turned:
            axes = np.reshape(self._turned.GetGeoTransform(), (2, 3)).T
            self.corner, self.steps = axes[0], axes[1:]
            self.size = np.array([self._turned.RasterXSize, self._turned.RasterYSize], np.int64)

    def beyond(self, points: Array, crs: Any) -> Array:
        """By how many cells each point lies outside the raster."""
        cell = self._cells(points, crs)
        return np.maximum(-cell, cell - self.size).max(axis=1).clip(0)

    def at(self, points: Array, crs: Any, reach: float = 1e-6) -> Array:
        """Bilinear; NaN in no-data. The edge goes on outwards for a `reach` of so many cells."""
        cell, size = self._cells(points, crs), self.size
        inside = np.flatnonzero(((cell >= -reach) & (cell <= size + reach)).all(axis=1))
        cell, result = np.clip(cell[inside] - 0.5, 0, size - 1), np.full(len(points), np.nan)
        for rows in group_rows(cell // _TILE @ [1, size[0]]):
            low = cell[rows].min(axis=0).astype(int)
            high = np.minimum(cell[rows].max(axis=0).astype(int) + 2, size)
            values = self.window(low, high)
            at, known = (cell[rows] - low).T[::-1], np.isfinite(values)
            total, weight = (
                map_coordinates(v, at, order=1, mode="nearest")
                for v in (np.where(known, values, 0), 1.0 * known)
            )
            result[inside[rows]] = total / np.where(weight >= 0.5, weight, np.nan)
        return result

    def _cells(self, points: Array, crs: Any) -> Array:
        places = reproject(points, crs, self.crs, self._context)
        places = unwrapped(places, self._middle, full_turn(self.crs, self._context))
        return (places - self.corner) @ np.linalg.inv(self.steps)

    def window(self, low: Array, high: Array) -> Array:
        """The cells from the column and row `low` up to `high`, by rows; NaN for no-data."""
        if self._turned:
            window = (*low.tolist(), *(high - low).tolist())
            values = read_band(self._turned.GetRasterBand(self._band), window)
        else:
            values, last = self._block(self._band, low, high), self._provider.bandCount()
            if has_alpha_band(self._provider):
                values[self._block(last, low, high) == 0] = np.nan
        for span in self._provider.userNoDataValues(self._band):
            low_end, high_end = self._rounded(np.array([span.min(), span.max()]))
            inside, level = np.ones(values.shape, bool), self._rounded(values)
            for end, beyond in ((low_end, np.less), (high_end, np.greater)):
                # NaN leaves an end open, and `contains` knows whether the end itself belongs.
                closed = span.contains(span.min() if beyond is np.less else span.max())
                inside &= ~beyond(level, end) & (closed | (level != end))
            values[inside] = np.nan
        return values

    def _block(self, band: int, low: Array, high: Array) -> Array:
        corners = self.corner + np.array([low, high]) @ self.steps
        box, (width, height) = QgsRectangle(*corners.ravel().tolist()), (high - low).tolist()
        block = self._provider.block(band, box, width, height)
        if not (block.isValid() and block.convert(Qgis.DataType.Float64)):
            raise InputError(tr("The raster is damaged or cut short. Export or copy it again."))
        values = np.frombuffer(block.data().data(), float).reshape(height, width).copy()
        if block.hasNoDataValue():
            values[self._rounded(values) == self._rounded(np.array(block.noDataValue()))] = np.nan
        return values

    def _rounded(self, values: Array) -> Array:
        """−9999.9 is another number in single precision, which a file may once have had."""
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


def _is_turned(dataset: Any) -> bool:
    """Whether a raster is not north-up. QGIS would move such a one by up to half a cell."""
    axes = dataset.GetGeoTransform(can_return_null=True) if dataset else None
    return bool(axes and (axes[2] or axes[4] or axes[5] > 0))


def _full_wkt(dataset: Any) -> str:
    """GDAL leaves out the vertical CRS of an older GeoTIFF, unless it is asked for it."""
    if dataset is None:
        return ""
    option = "GTIFF_REPORT_COMPD_CS"
    before = gdal.GetThreadLocalConfigOption(option, None)
    gdal.SetThreadLocalConfigOption(option, "YES")
    try:
        return dataset.GetProjection()
    finally:
        gdal.SetThreadLocalConfigOption(option, before)
