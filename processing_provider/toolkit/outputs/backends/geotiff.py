"""Arrays as GDAL rasters."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from .....algorithms.numerics import Array
from ...crs import wkt_of
from .formats import gdal_failures

#: GDAL's affine transform: x₀, dx per column, dx per row, y₀, dy per column, dy per row.
Placement = tuple[float, float, float, float, float, float]
NO_DATA = -3.4028234663852886e38
_OPTIONS = ["COMPRESS=DEFLATE", "PREDICTOR=3", "TILED=YES", "BIGTIFF=IF_SAFER"]


def write_geotiff(path: Path, bands: Mapping[str, Array], placement: Placement, crs: Any) -> None:
    """A compressed file with one named band for each array. Raises RuntimeError if it fails."""
    dataset = as_dataset(bands, placement, str(path))
    if crs.isValid():
        dataset.SetProjection(wkt_of(crs))
    failures: list[str] = []
    with gdal_failures(failures):
        del dataset
    if failures:
        raise RuntimeError(failures[0])


def write_opacity(raster: Path, opacity: Array) -> None:
    """As GDAL's mask file beside a raster, which itself stays as it is for other programs.

    QGIS reads that as a last band. Others take every cell above 0 as valid, so 0 is for NaN alone.
    """
    rows, columns = opacity.shape
    maker, options = gdal.GetDriverByName("GTiff"), ["COMPRESS=DEFLATE", "PREDICTOR=2", "TILED=YES"]
    bands = gdal.Open(str(raster)).RasterCount
    mask = maker.Create(f"{raster}.msk", columns, rows, 1, gdal.GDT_Byte, options)
    failures: list[str] = []
    if mask is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    for band in range(1, bands + 1):
        mask.SetMetadataItem(f"INTERNAL_MASK_FLAGS_{band}", str(gdal.GMF_PER_DATASET))
    cells = np.nan_to_num(np.clip(np.rint(255 * opacity), 1, 255)).astype(np.uint8)
    with gdal_failures(failures):
        mask.GetRasterBand(1).WriteRaster(0, 0, columns, rows, cells.tobytes())
        del mask
    if failures:
        raise RuntimeError(failures[0])


def as_dataset(bands: Mapping[str, Array], placement: Placement, path: str = "") -> Any:
    """A GeoTIFF, or with no `path` a raster in memory. NaN becomes no-data."""
    rows, columns = next(iter(bands.values())).shape
    maker, options = gdal.GetDriverByName("GTiff" if path else "MEM"), _OPTIONS if path else []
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
