"""GeoTIFFs and contours, through GDAL."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem

from ...algorithms.arrays import Array, groups
from ...algorithms.bands import read_band
from ...algorithms.errors import InputError
from ...algorithms.language import tr
from .destinations import unwritable
from .ground import reproject

if TYPE_CHECKING:
    from ..job import Job

#: GDAL's affine transform: x₀, dx per column, dx per row, y₀, dy per column, dy per row.
Placement = tuple[float, float, float, float, float, float]
NO_DATA = -3.4028234663852886e38


def write_geotiff(path: Path, bands: Mapping[str, Array], placement: Placement, crs: Any) -> None:
    """A compressed file with one named band for each array. NaN becomes no-data."""
    options = ["COMPRESS=DEFLATE", "PREDICTOR=3", "TILED=YES", "BIGTIFF=IF_SAFER"]
    try:
        dataset = _dataset("GTiff", str(path), bands, placement, options)
        if crs.isValid():
            variant = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL
            dataset.SetProjection(crs.toWkt(variant))
        dataset.FlushCache()
    except RuntimeError as error:
        raise unwritable(path, error) from None


def sample(job: Job, name: str, points: Array, crs: Any) -> Array:
    """A raster input's first band at some points, bilinear; NaN outside it or in no-data."""
    from scipy.ndimage import map_coordinates

    layer = job.raster(name)
    dataset = gdal.Open(layer.source()) if layer.providerType() == "gdal" else None
    if dataset is None:
        raise InputError(
            tr(
                "{parameter} needs a raster file. Export it as a GeoTIFF.",
                parameter=job.label(name),
            )
        )
    inverse = np.reshape(gdal.InvGeoTransform(dataset.GetGeoTransform()), (2, 3))
    cell = reproject(points, crs, layer.crs(), job.context) @ inverse[:, 1:].T + inverse[:, 0]
    size, band = np.array([dataset.RasterXSize, dataset.RasterYSize]), dataset.GetRasterBand(1)
    inside = np.flatnonzero(((cell >= -1e-6) & (cell <= size + 1e-6)).all(axis=1))
    cell, result = np.clip(cell[inside] - 0.5, 0, size - 1), np.full(len(points), np.nan)
    for rows in groups(cell // 512 @ [1, size[0]]):
        low = cell[rows].min(axis=0).astype(int)
        high = np.minimum(cell[rows].max(axis=0).astype(int) + 2, size)
        values = read_band(band, (*low.tolist(), *(high - low).tolist()))
        at, known = (cell[rows] - low).T[::-1], np.isfinite(values)
        total, weight = (
            map_coordinates(v, at, order=1, mode="nearest")
            for v in (np.nan_to_num(values), 1.0 * known)
        )
        result[inside[rows]] = total / np.where(weight >= 0.5, weight, np.nan)
    return result


def contours(values: Array, placement: Placement, interval: float) -> tuple[list[Array], Array]:
    """The vertices and the level of each contour line."""
    grid = _dataset("MEM", "", {"value": values}, placement, [])
    store = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")
    layer = store.CreateLayer("contours", geom_type=ogr.wkbLineString)
    layer.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
    gdal.ContourGenerate(grid.GetRasterBand(1), interval, 0, [], 1, NO_DATA, layer, -1, 0)
    lines = [(np.array(f.geometry().GetPoints())[:, :2], f.GetField(0)) for f in layer]
    return [path for path, _ in lines], np.array([level for _, level in lines], float).round(9)


def _dataset(
    driver: str, path: str, bands: Mapping[str, Array], placement: Placement, options: list[str]
) -> Any:
    rows, columns = next(iter(bands.values())).shape
    maker = gdal.GetDriverByName(driver)
    dataset = maker.Create(path, columns, rows, len(bands), gdal.GDT_Float32, options)
    if dataset is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    dataset.SetGeoTransform([float(number) for number in placement])
    for number, (name, values) in enumerate(bands.items(), 1):
        band = dataset.GetRasterBand(number)
        band.SetDescription(name)
        band.SetNoDataValue(NO_DATA)
        cells = np.where(np.isfinite(values), values, NO_DATA).astype(np.float32)
        if band.WriteRaster(0, 0, columns, rows, cells.tobytes()):
            raise RuntimeError(gdal.GetLastErrorMsg())
    return dataset
