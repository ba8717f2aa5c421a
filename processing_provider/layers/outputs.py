"""The outputs of one run: written, styled, and removed again if the run does not finish."""

from __future__ import annotations

import contextlib
import glob
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import repeat
from pathlib import Path
from threading import Thread
from typing import TYPE_CHECKING, Any, Callable

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsWkbTypes,
)

from ...algorithms.arrays import Array
from ...algorithms.errors import InputError
from ...algorithms.language import tr
from ..compat import make_field
from ..styles import Style, keep_style
from .destinations import place_of, unwritable
from .raster import Placement, write_geotiff

if TYPE_CHECKING:
    from ..job import Job
    from ..reports.page import Page
    from .table import Table

#: Values by field name: arrays of numbers, NaN for NULL, or lists of text, "" for NULL.
#: An integer array is NULL where it is masked.
Columns = Mapping[str, Any]

POINT, POINT_Z = QgsWkbTypes.Type.Point, QgsWkbTypes.Type.PointZ
LINE, NO_GEOMETRY = QgsWkbTypes.Type.LineString, QgsWkbTypes.Type.NoGeometry
_COMPANIONS = (".shx", ".dbf", ".prj", ".cpg")
_BATCH = 10_000


class Outputs:
    """Each method takes an output's name. It goes to its parameter's destination, or to `path`."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._files: list[Path] = []
        self._closing: list[tuple[Thread, Callable[[], None]]] = []

    def layer(
        self,
        name: str,
        wkb_type: Any,
        crs: Any,
        geometries: Iterable[Any] | None,
        columns: Columns,
        style: Style | None = None,
        *,
        copy: tuple[Table, Sequence[int]] | None = None,
        path: Path | None = None,
    ) -> None:
        """Write features. With `copy`, each also gets the other fields of one row of a table.

        With no `geometries`, it gets that row's geometry too.
        """
        fields, values = QgsFields(), zip(*map(_plain, columns.values()))
        if copy is None:
            features = _new_features(geometries or (), map(list, values))
        else:
            table, rows = copy
            replaced = {field.casefold() for field in columns}
            keep = [i for i, f in enumerate(table.fields) if f.name().casefold() not in replaced]
            for index in keep:
                fields.append(table.fields.at(index))
            features = _copied_features(table, rows, keep, geometries, values)
        for field, column in columns.items():
            kind = column.dtype.kind if isinstance(column, np.ndarray) else "U"
            fields.append(make_field(field, {"f": float, "U": str, "O": str}.get(kind, int)))
        *held, uri = self._open(name, fields, wkb_type, crs, path)
        finish = partial(self._finish, name, uri, style, raster=False)
        try:
            count = self._fill(held[0], uri, features)
        except BaseException:
            held.clear()
            raise
        if count >= _BATCH and Path(uri).resolve() in self._files:
            # Closing a large file builds its index, which can go on while the next is written.
            self._closing.append((Thread(target=held.clear), finish))
            self._closing[-1][0].start()
        else:
            held.clear()
            finish()

    def extended(
        self,
        name: str,
        table: Table,
        columns: Columns,
        style: Style | None = None,
        rows: Sequence[int] | None = None,
    ) -> None:
        """Write the features of an input, or some `rows` of it, with more fields."""
        rows = range(len(table)) if rows is None else rows
        self.layer(name, table.wkb_type, table.crs, None, columns, style, copy=(table, rows))

    def raster(
        self,
        name: str,
        bands: Mapping[str, Array],
        placement: Placement,
        crs: Any,
        style: Style | None = None,
        *,
        path: Path | None = None,
    ) -> None:
        path = path or Path(self._job.value("OutputLayer", name))
        if path.suffix.lower() not in (".tif", ".tiff"):
            raise InputError(tr("Rasters are written as GeoTIFF. End {path} with .tif.", path=path))
        self._files.append(path)
        write_geotiff(path, bands, placement, crs)
        self._finish(name, str(path), style, raster=True)

    def text(self, name: str, path: Path, content: str) -> None:
        self._files.append(path)
        try:
            path.write_text(content, "utf-8")
        except OSError as error:
            raise unwritable(path, error.strerror) from None
        self._job.results[name] = str(path)

    def report(self, page: Page) -> None:
        content = page.html(self._job.warnings, self._job.settings())
        self.text("REPORT", Path(self._job.value("FileOutput", "REPORT")), content)

    def complete(self) -> None:
        for thread, finish in self._closing:
            thread.join()
            finish()

    def discard(self) -> None:
        """Remove the files that this run has begun, and do not load them."""
        for thread, _ in self._closing:
            thread.join()
        for path in self._files:
            suffixes = [
                path.suffix,
                ".qml",
                f"{path.suffix}.aux.xml",
                *(_COMPANIONS if path.suffix == ".shp" else ()),
            ]
            journals = path.parent.glob(glob.escape(path.name) + "-[sw][ha][ml]")
            for file in [*map(path.with_suffix, suffixes), *journals]:
                with contextlib.suppress(OSError):
                    file.unlink()
        loads = self._job.context.layersToLoadOnCompletion()
        gone = {*map(str, self._files), *map(str, self._job.results.values())}
        self._job.context.setLayersToLoadOnCompletion({k: loads[k] for k in loads if k not in gone})

    def _open(
        self, name: str, fields: QgsFields, wkb_type: Any, crs: Any, path: Path | None
    ) -> tuple[Any, str]:
        job = self._job
        try:
            if path:
                sink, uri = QgsProcessingUtils.createFeatureSink(
                    str(path), job.context, fields, wkb_type, crs
                )
            else:
                fresh_ids = QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
                sink, uri = job.value("Sink", name, fields, wkb_type, crs, fresh_ids)
        except QgsProcessingException as error:
            raise unwritable(path or job.label(name), error) from None
        if sink is None:
            raise InputError(tr("Choose a destination for {output}.", output=job.label(name)))
        temporary = job.context.temporaryLayerStore().mapLayer(uri)
        if temporary is not None:
            temporary.setCrs(crs)  # One with no CRS would otherwise claim to be in degrees.
        place = place_of(uri)
        if place and not place[1] and place[0].is_file():
            self._files.append(place[0])
        return sink, uri

    def _fill(self, sink: Any, uri: str, features: Iterable[QgsFeature]) -> int:
        add, fast, count = sink.addFeature, QgsFeatureSink.Flag.FastInsert, 0
        try:
            for count, feature in enumerate(features):
                if not count % _BATCH:
                    self._job.check_cancelled()
                if not add(feature, fast):
                    raise unwritable(uri, sink.lastError())
            sink.flushBuffer()
        finally:
            del sink, add  # A traceback must not keep the file open.
        return count

    def _finish(self, name: str, uri: str, style: Style | None, raster: bool) -> None:
        self._job.results[name] = uri
        if style:
            keep_style(uri, style, raster, self._job.context)


def _new_features(geometries: Iterable[Any], rows: Iterable[list]) -> Iterator[QgsFeature]:
    feature = QgsFeature()
    for geometry, row in zip(geometries, rows):
        feature.setGeometry(geometry)
        feature.setAttributes(row)
        yield feature


def _copied_features(
    table: Table,
    rows: Sequence[int],
    keep: list[int],
    geometries: Iterable[Any] | None,
    added: Iterable[tuple],
) -> Iterator[QgsFeature]:
    """Kept values are never converted to Python, which is faster and cannot change them."""
    dropped = sorted(set(range(len(table.fields))) - set(keep), reverse=True)
    for row, geometry, values in zip(rows, geometries or repeat(None), added):
        feature = QgsFeature(table.features[row])
        for index in dropped:
            feature.deleteAttribute(index)
        feature.resizeAttributes(len(keep) + len(values))
        for index, value in enumerate(values, len(keep)):
            if value is not None:
                feature.setAttribute(index, value)
        if geometry is not None:
            feature.setGeometry(geometry)
        yield feature


def _plain(column: Any) -> list:
    """Python values, with None for NULL: a sink drops features that hold numpy scalars."""
    if not isinstance(column, np.ndarray):
        return [text or None for text in column]
    if column.dtype.kind == "f" and not np.isfinite(column).all():
        column = np.ma.masked_invalid(column)
    return (column.astype(int) if column.dtype.kind == "b" else column).tolist()
