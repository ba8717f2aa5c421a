"""Replacing or appending to tables of a file that holds more than this run's results.

A database file is changed in place, in one transaction, so that layers which have it open are
safe. Any other file is changed as a copy.
"""

from __future__ import annotations

import contextlib
import shutil
import traceback
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal, ogr
from qgis.core import QgsDataSourceUri, QgsVectorLayer

from .....algorithms.errors import InputError
from .....algorithms.i18n import format_list, tr
from ...datasources.uri import layer_names
from ..destinations import Destination, not_taken
from ..stored_styles import store_style
from ..transaction import PendingWrite
from .files import Replacement, exists, scratch_folder
from .formats import gdal_failures, is_whole
from .geopackage import OPTIONAL


def table_names(path: str) -> list[str]:
    return [name for name in layer_names(path) if name != "layer_styles"]


def table_to_append(destination: Destination) -> str:
    """The table that is named, or else the file's only one, or the one with the file's name."""
    place = destination.place
    names = table_names(place.path)
    wanted = place.table or (names[0] if len(names) == 1 else Path(place.path).stem)
    for name in names:
        if name.lower() == wanted.lower():
            return name
    raise InputError(
        tr(
            "{path} has no layer “{name}” to append to. Its layers are: {names}. Choose one, or "
            "write a new layer.",
            path=place.path,
            name=wanted,
            names=format_list(names) or "–",
        )
    )


def refresh_geopackage(path: str) -> None:
    """Let QGIS see that a GeoPackage has changed, by opening a table of it by name.

    QGIS 3.22 frees memory that it still uses if it first finds that out as it loads a style.
    """
    options = QgsVectorLayer.LayerOptions()
    options.loadDefaultStyle = False
    for name in table_names(path)[:1]:
        QgsVectorLayer(f"{path}|layername={name}", name, "ogr", options)


@dataclass(frozen=True)
class _Entry:
    destination: Destination
    table: str
    draft: Path
    style: str


class Tables(PendingWrite):
    """All that a run changes in one file: in the file itself, or in the draft of a `copy`."""

    def __init__(self, path: str, copy: Replacement | None, check: Callable[[], None]) -> None:
        self.path, self._copy, self._check = path, copy, check
        self._folder = scratch_folder()
        self._entries: list[_Entry] = []
        self._dataset: Any = None

    def add(self, destination: Destination, table: str, style: str) -> Path:
        """Returns the GeoPackage in which the features are to be drafted."""
        draft = self._folder / f"{len(self._entries)}.gpkg"
        self._entries.append(_Entry(destination, table, draft, style))
        return draft

    def prepare(self) -> None:
        driver = self._entries[0].destination.driver
        failures: list[str] = []
        try:
            self._open(driver)
            with gdal_failures(failures):
                counts = {entry.table: self._write(entry) for entry in self._entries}
            if failures:
                raise RuntimeError(failures[0])
            if self._copy:
                with gdal_failures(failures):
                    self.commit()
                draft = self._copy.draft
                if failures or not all(is_whole(draft, driver, n, t) for t, n in counts.items()):
                    raise RuntimeError(tr("some features were lost as it was written"))
        except Exception as error:
            traceback.clear_frames(error.__traceback__)  # They would keep the files open.
            if isinstance(error, (RuntimeError, OSError)):
                raise not_taken(self.path, error) from None
            raise

    def commit(self) -> None:
        try:
            if self._in_transaction():
                _checked(self._dataset.CommitTransaction())
        except RuntimeError as error:
            raise not_taken(self.path, error) from None
        self._dataset = None

    def undo(self) -> None:
        with gdal_failures([]):
            with contextlib.suppress(RuntimeError):
                if self._in_transaction():
                    self._dataset.RollbackTransaction()
            # Not `Close()`: after a rollback it can crash GDAL 3.10.
            self._dataset = None

    def close(self) -> None:
        shutil.rmtree(self._folder, ignore_errors=True)

    def _in_transaction(self) -> bool:
        return self._dataset is not None and self._dataset.TestCapability(ogr.ODsCTransactions)

    def _open(self, driver: str) -> None:
        path = str(self._copy.draft) if self._copy else self.path
        if self._copy and not exists(self.path):
            spatialite = self._entries[0].destination.place.provider == "spatialite"
            options = ["SPATIALITE=YES"] if spatialite else []
            dataset = gdal.GetDriverByName(driver).Create(path, 0, 0, 0, gdal.GDT_Unknown, options)
        else:
            if self._copy:
                self._copy.start_from_old()
            dataset = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_UPDATE)
        _checked(dataset is None)
        if dataset.TestCapability(ogr.ODsCTransactions):
            # A lock that another program holds must show now, and not at the commit.
            gdal.ErrorReset()
            dataset.ExecuteSQL("BEGIN EXCLUSIVE")
            _checked(gdal.GetLastErrorType() >= gdal.CE_Failure)
            dataset.ExecuteSQL("END")
            _checked(dataset.StartTransaction())
        self._dataset = dataset

    def _write(self, entry: _Entry) -> int:
        """Returns the number of features that the table now has."""
        draft = gdal.OpenEx(str(entry.draft), gdal.OF_VECTOR)
        source, appends = draft.GetLayer(0), entry.destination.mapping is not None
        target = self._dataset.GetLayerByName(entry.table) if appends else self._new(entry, source)
        _checked(target is None)
        count, definition = target.GetFeatureCount() if appends else 0, target.GetLayerDefn()
        for number, old in enumerate(source):
            if not number % 10_000:
                self._check()
            new = ogr.Feature(definition)
            _checked(new.SetFrom(old) or target.CreateFeature(new))
        if entry.destination.driver == "GPKG":
            _copy_optional_dimensions(draft, self._dataset, entry.table)
        if entry.style:
            schema = None if entry.destination.place.provider == "spatialite" else ""
            store_style(self._dataset, entry.table, entry.style, schema)
        return count + source.GetFeatureCount()

    def _new(self, entry: _Entry, source: Any) -> Any:
        dataset, destination = self._dataset, entry.destination
        column = QgsDataSourceUri(destination.place.uri).geometryColumn() or "geom"
        for number in range(dataset.GetLayerCount()):
            if dataset.GetLayer(number).GetName() == entry.table:
                # The styles that a user saved are filed under the old column's name.
                column = dataset.GetLayer(number).GetGeometryColumn() or column
                _checked(dataset.DeleteLayer(number))
                break
        options = {
            "GPKG": [f"GEOMETRY_NAME={column}"],
            "SQLite": [f"GEOMETRY_NAME={column}", "LAUNDER=NO"],
        }.get(destination.driver, [])
        options = [*destination.options.get("layerOptions", []), *options]
        target = dataset.CreateLayer(
            entry.table, source.GetSpatialRef(), source.GetGeomType(), options
        )
        _checked(target is None)
        for field in source.schema:
            _checked(target.CreateField(field))
        return target


def _copy_optional_dimensions(draft: Any, target: Any, table: str) -> None:
    """If only some of a draft's geometries have Z or M, the table that takes them must say so."""
    rows = draft.ExecuteSQL("SELECT z, m FROM gpkg_geometry_columns")
    optional = [column for row in rows or () for column in "zm" if row[column] == OPTIONAL]
    draft.ReleaseResultSet(rows)
    name = table.replace("'", "''")
    for column in optional:
        # GDAL takes no bound parameters. The column is z or m, and the name is escaped.
        change = f"UPDATE gpkg_geometry_columns SET {column} = {OPTIONAL}"  # noqa: S608 # nosec
        target.ExecuteSQL(f"{change} WHERE table_name = '{name}'")


def _checked(failed: object) -> None:
    """GDAL returns an error or raises it, as some other plugin may have chosen."""
    if failed:
        raise RuntimeError(gdal.GetLastErrorMsg())
