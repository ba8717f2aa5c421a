"""Sections as grids that GDAL reads, with distance along x."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

import numpy as np

from ....errors import InputError
from ....i18n import tr
from ...raster_band import read_band
from ..options import Options
from ..units import chosen_by_user, sensitivity_among, with_role
from .model import ImportedSection, in_ohm_metres, with_sensitivity_values, with_vertical

_SUFFIXES = ".tif .tiff .nc .img .vrt .bil .sdat .gxf .ers .rst .gpkg".split()
#: The first bytes of Surfer, TIFF, netCDF, HDF and ESRI ASCII grids.
_SIGNATURES = re.compile(
    rb"DS[ABR][AB]|II[*+]\0|MM\0[*+]|CDF[\1\2]|\x89HDF|(\xef\xbb\xbf)?\s*(?i:ncols)\s"
)
#: The largest grid that is read, since each of its cells becomes a point. Empirical.
_MOST_CELLS = 2_000_000


def is_grid(path: Path, data: bytes) -> bool:
    return path.suffix.lower() in _SUFFIXES or bool(_SIGNATURES.match(data))


def read_grid(path: Path, options: Options) -> ImportedSection:
    """Read the band of resistivities, and that of sensitivities if the grid has one."""
    from osgeo import gdal

    try:
        grid = gdal.Open(str(path))
    except RuntimeError:
        grid = None
    if grid is None or not grid.RasterCount or not grid.GetGeoTransform(can_return_null=True):
        raise InputError(tr("The grid is damaged or has no axes. Export it again as a GeoTIFF."))
    if grid.RasterXSize * grid.RasterYSize > _MOST_CELLS:
        raise InputError(tr("The grid has over {limit} cells. Resample it.", limit=_MOST_CELLS))
    bands = [grid.GetRasterBand(n + 1) for n in range(grid.RasterCount)]
    names = [_label(band) for band in bands]
    written_by_plugin = [n for n, band in enumerate(bands) if band.GetDescription() == "rho_ohmm"]
    candidates = (
        written_by_plugin or with_role(names, "resistivity") or with_role(names, "conductivity")
    )
    number = candidates[0] if candidates else 0
    if wanted := options.columns.get("resistivity"):
        number = chosen_by_user(names, wanted, "RESISTIVITY_COLUMN")
    band = bands[number]
    values = read_band(band)
    geotransform = np.reshape(grid.GetGeoTransform(), (2, 3))
    row, column = np.nonzero(np.isfinite(values))
    if not len(row):
        raise InputError(tr("The grid is blank throughout. Choose another file."))
    distance, z = geotransform @ [np.ones(len(row)), column + 0.5, row + 0.5]
    note = tr("Read {count} cells of band {band} of a grid.", count=len(row), band=band.GetBand())
    area = np.full(len(row), abs(np.linalg.det(geotransform[:, 1:])))
    model = ImportedSection(distance, values[row, column], area=area, notes=[note])
    model = in_ohm_metres(model, names[number], options.quantity)
    if sensitivity_bands := sensitivity_among(names, options.columns.get("sensitivity", "")):
        model = with_sensitivity_values(
            model, read_band(bands[sensitivity_bands[0]])[row, column], names[sensitivity_bands[0]]
        )
    return with_vertical(model, z, options.vertical)


def _label(band: Any) -> str:
    """Return a band's name, followed by its unit in brackets if it has one."""
    name = band.GetDescription() or band.GetMetadataItem("NETCDF_VARNAME") or ""
    unit = band.GetUnitType()
    return f"{name} ({unit})".lstrip() if unit else name
