"""The outputs of one run: written, styled, and removed again if the run does not finish."""

from __future__ import annotations

import contextlib
import glob
from collections.abc import Iterable, Mapping, Sequence
from itertools import islice, repeat
from pathlib import Path
from typing import TYPE_CHECKING, Any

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


class Outputs:
    """Each method takes an output's name. It goes to its parameter's destination, or to `path`."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._files: list[Path] = []

    def layer(
        self,
        name: str,
        wkb_type: Any,
        crs: Any,
        geometries: Iterable[Any],
        columns: Columns,
        style: Style | None = None,
        *,
        copy: tuple[Table, Sequence[int]] | None = None,
        path: Path | None = None,
    ) -> None:
        """Write features. With `copy`, each also gets the other fields of one row of a table."""
        fields, values = QgsFields(), [_plain(column) for column in columns.values()]
        kept: Iterable[list] = repeat([])
        if copy:
            table, rows = copy
            replaced = {field.casefold() for field in columns}
            keep = [i for i, f in enumerate(table.fields) if f.name().casefold() not in replaced]
            for index in keep:
                fields.append(table.fields.at(index))
            kept = (table.rows[row] for row in rows)
            if len(keep) < len(table.fields):
                kept = ([row[i] for i in keep] for row in kept)
        for field, column in columns.items():
            kind = column.dtype.kind if isinstance(column, np.ndarray) else "U"
            fields.append(make_field(field, {"f": float, "U": str, "O": str}.get(kind, int)))
        sink, uri = self._open(name, fields, wkb_type, crs, path)
        try:
            self._fill(sink, uri, zip(geometries, kept, zip(*values)))
        finally:
            del sink
        self._finish(name, uri, style, raster=False)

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
        geometries = (table.features[row].geometry() for row in rows)
        self.layer(name, table.wkb_type, table.crs, geometries, columns, style, copy=(table, rows))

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

    def discard(self) -> None:
        """Remove the files that this run has begun, and do not load them."""
        for path in self._files:
            suffixes = [path.suffix, ".qml", *(_COMPANIONS if path.suffix == ".shp" else ())]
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

    def _fill(self, sink: Any, uri: str, rows: Iterable[tuple]) -> None:
        rows, feature = iter(rows), QgsFeature()
        fast = QgsFeatureSink.Flag.FastInsert
        while batch := list(islice(rows, 10000)):
            self._job.check_cancelled()
            for geometry, kept, added in batch:
                feature.setGeometry(geometry)
                feature.setAttributes([*kept, *added])
                if not sink.addFeature(feature, fast):
                    raise unwritable(uri, sink.lastError())
        sink.flushBuffer()

    def _finish(self, name: str, uri: str, style: Style | None, raster: bool) -> None:
        self._job.results[name] = uri
        if style:
            keep_style(uri, style, raster, self._job.context)


def _plain(column: Any) -> list:
    """Python values, with None for NULL: a sink drops features that hold numpy scalars."""
    if not isinstance(column, np.ndarray):
        return [text or None for text in column]
    if column.dtype.kind == "f" and not np.isfinite(column).all():
        column = np.ma.masked_invalid(column)
    return (column.astype(int) if column.dtype.kind == "b" else column).tolist()
