"""Features written into a staging file, which takes its destination's place at the end."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal
from qgis.core import QgsFeature, QgsFeatureSink, QgsVectorFileWriter

from .....algorithms.i18n import tr
from ...crs import is_on_globe
from ...features import NO_GEOMETRY, Features
from ..destinations import Destination, not_taken
from ..stored_styles import store_style
from ..transaction import PendingWrite
from .formats import declare_local_metres, gdal_failures, is_whole
from .geopackage import can_fill, fill_table

_BATCH = 10_000


def fill(sink: Any, rows: Iterable[QgsFeature], where: str, check: Callable[[], None]) -> int:
    """Add features to a sink, calling `check` now and then. Returns their number."""
    add, fast, count = sink.addFeature, QgsFeatureSink.Flag.FastInsert, 0
    try:
        for count, feature in enumerate(rows, 1):
            if count % _BATCH == 1:
                check()
            if not add(feature, fast):
                raise not_taken(where, sink.lastError())
        if not sink.flushBuffer():
            raise not_taken(where, sink.lastError())
    finally:
        del sink, add  # A traceback must not keep the file open.
    return count


class StagedLayer(PendingWrite):
    """A staging file of features. If it is a database, the QML `style` is stored inside it."""

    def __init__(self, path: Path, driver: str, destination: Destination, style: str = "") -> None:
        self.path, self.count = path, 0
        self._driver, self._where, self._style = driver, destination.where, style
        self._local = False
        self._failures: list[str] = []

    def write(
        self,
        features: Features,
        options: Mapping[str, Any],
        context: Any,
        check: Callable[[], None],
    ) -> None:
        saving = QgsVectorFileWriter.SaveVectorOptions()
        saving.driverName, saving.layerName = self._driver, options.get("layerName", "")
        saving.fileEncoding = options.get("fileEncoding") or context.defaultEncoding() or "system"
        for name, usual in (
            ("datasourceOptions", QgsVectorFileWriter.defaultDatasetOptions),
            ("layerOptions", QgsVectorFileWriter.defaultLayerOptions),
        ):
            # An empty SRID would take its CRS from an SQLite table.
            chosen = options.get(name) or usual(self._driver)
            setattr(saving, name, [option for option in chosen if not option.endswith("=")])
        shape = features.fields, features.wkb_type, features.crs, context.transformContext()
        direct = self._driver == "GPKG" and can_fill(features)
        fresh_ids = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
        held = [QgsVectorFileWriter.create(str(self.path), *shape, saving, fresh_ids)]
        try:
            if held[0].hasError():
                raise not_taken(self._where, held[0].errorMessage())
            with gdal_failures(self._failures):
                self.count = fill(held[0], () if direct else features.rows, self._where, check)
        finally:
            with gdal_failures(self._failures):
                held.clear()
        if direct:
            try:
                self.count = fill_table(self.path, features, check)
            except sqlite3.Error as error:
                raise not_taken(
                    self._where, self._failures[0] if self._failures else error
                ) from None
        if features.wkb_type == NO_GEOMETRY and self._driver == "ESRI Shapefile":
            self.path = self.path.with_suffix(".dbf")
        self._local = features.wkb_type != NO_GEOMETRY and not is_on_globe(features.crs)

    def prepare(self) -> None:
        try:
            if self._failures:
                raise RuntimeError(self._failures[0])
            if self._local and self._driver == "GeoJSON":
                declare_local_metres(self.path)
            if not is_whole(self.path, self._driver, self.count):
                raise RuntimeError(tr("some features were lost as it was written"))
            if self._style:
                self._store_style()
        except (RuntimeError, OSError) as error:
            raise not_taken(self._where, error) from None

    def _store_style(self) -> None:
        dataset = gdal.OpenEx(str(self.path), gdal.OF_VECTOR | gdal.OF_UPDATE)
        try:
            store_style(dataset, dataset.GetLayer(0).GetName(), self._style)
        finally:
            del dataset
