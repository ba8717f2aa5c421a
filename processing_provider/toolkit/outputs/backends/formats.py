"""What each vector format needs so that it holds what it is given."""

from __future__ import annotations

import contextlib
import json
import re
import shutil
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsFeature, QgsField, QgsFields, QgsWkbTypes

from .....algorithms.errors import InputError
from .....algorithms.i18n import tr
from .....algorithms.tables import escape_formula
from ...crs import LOCAL_METRES, is_on_globe, make_crs
from ...features import NO_GEOMETRY, Features
from ..destinations import Destination

_DEGREES_ONLY = ("KML", "LIBKML", "GPX", "GeoJSONSeq")
#: Formats that must give back as many features as they were given.
_COUNTED = ("GPKG", "SQLite", "ESRI Shapefile", "CSV", "XLSX", "ODS", "GeoJSON", "FlatGeobuf")
#: Signs that a spreadsheet program has saved a workbook.
_OWN_WORK = re.compile(rb"<f[ >]|table:formula|<Application>|<meta:generator|^xl/(media|theme)/")


def fit_for(destination: Destination, features: Features) -> Features:
    """Adapt features to what the destination's format can hold, or refuse that format."""
    driver = destination.driver
    if features.wkb_type != NO_GEOMETRY and not is_on_globe(features.crs):
        if driver in _DEGREES_ONLY:
            raise InputError(
                tr(
                    "{path} can hold only longitudes and latitudes, and this result has no CRS. "
                    "Save it as a GeoPackage, or give the input its CRS.",
                    path=destination.where,
                )
            )
        # Before GDAL 3.9, a GeoPackage with no CRS claims to be in degrees.
        if driver == "GPKG" and not features.crs.isValid() and int(gdal.VersionInfo()) < 3090000:
            return replace(features, crs=make_crs(f"WKT:{LOCAL_METRES}"))
    if driver == "ESRI Shapefile" and QgsWkbTypes.hasZ(features.wkb_type):
        return replace(features, rows=map(_with_z, features.rows), records=None)
    # XLSX marks the type of each cell. So does ODS, but GDAL takes "of:=" there for a formula.
    if driver in ("CSV", "ODS"):
        return _without_formulas(features, "of:=" if driver == "ODS" else "")
    return features


def check_workbook(path: str) -> None:
    """Refuse a workbook with formulas or formats: GDAL rewrites every sheet as bare values."""
    with contextlib.suppress(OSError, zipfile.BadZipFile), zipfile.ZipFile(path) as book:
        if any(_OWN_WORK.search(name.encode() + book.read(name)) for name in book.namelist()):
            raise InputError(
                tr(
                    "Changing a sheet of {path} would lose the formulas, formats and pictures of "
                    "the whole workbook. Write to a new file, and copy the sheet from there.",
                    path=path,
                )
            )


def declare_local_metres(draft: Path) -> None:
    """Add a local CRS to a GeoJSON file, which would otherwise be read as degrees."""
    member = json.dumps({"type": "name", "properties": {"name": LOCAL_METRES}})
    plain = draft.rename(draft.with_name(f"_{draft.name}"))
    with plain.open("rb") as old, draft.open("wb") as new:
        new.write(old.read(1) + f'\n"crs": {member},'.encode())
        shutil.copyfileobj(old, new)
    plain.unlink()


@contextlib.contextmanager
def gdal_failures(found: list[str]) -> Iterator[None]:
    """Collect this thread's errors. The Shapefile driver reports a failed write and goes on."""

    def note(level: int, _: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            found.append(message)

    gdal.PushErrorHandler(note)
    try:
        yield
    finally:
        gdal.PopErrorHandler()


def is_whole(draft: Path, driver: str, count: int, table: str | None = None) -> bool:
    """Whether a file holds `count` features.

    Some formats are written only as they are closed, and then nothing reports a full disk.
    """
    if driver not in _COUNTED or not count:
        return draft.exists()
    if driver == "CSV":
        with draft.open("rb") as file:
            file.seek(max(draft.stat().st_size - 1, 0))
            if file.read() != b"\n":
                return False
    try:
        dataset = gdal.OpenEx(str(draft), gdal.OF_VECTOR)
        layer = dataset.GetLayerByName(table) if table else dataset.GetLayer(0)
        # With nothing but text in it, a sheet's headings are counted as a row.
        extra = layer.GetFeatureCount() - count
        return extra == 0 or (extra == 1 and driver in ("XLSX", "ODS", "CSV"))
    except (RuntimeError, AttributeError):
        return False


def _with_z(feature: QgsFeature) -> QgsFeature:
    """A Shapefile needs a Z for all its points or for none, and refuses NaN."""
    geometry = feature.geometry()
    if feature.hasGeometry() and geometry.get().addZValue(0):
        feature = QgsFeature(feature)
        feature.setGeometry(geometry)
    return feature


def _without_formulas(features: Features, start: str) -> Features:
    def safe(text: str) -> str:
        return escape_formula(text) if text.lstrip("'").startswith(start) else text

    fields = QgsFields()
    for field in map(QgsField, features.fields):
        field.setName(safe(field.name()))
        fields.append(field)

    def rows() -> Iterator[QgsFeature]:
        for feature in features.rows:
            for index, value in enumerate(feature.attributes()):
                if type(value) is str and safe(value) != value:
                    feature.setAttribute(index, safe(value))
            yield feature

    return replace(features, fields=fields, rows=rows(), records=None)
