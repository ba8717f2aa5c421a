"""The outputs of one run. No destination changes until all of them are ready."""

from __future__ import annotations

import traceback
from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, Callable, TypeVar

from qgis.core import QgsProcessingUtils, QgsWkbTypes

from ....algorithms.i18n import format_list, tr
from ....algorithms.numerics import Array
from ..arguments import Arguments
from ..datasources.uri import same_file
from ..features import POINT, Features
from ..log import RunLog
from ..main_thread import on_main_thread
from ..symbology import Style
from .backends.field_names import with_free_names
from .backends.files import Folder, Replacement, exists, is_virtual, replacement
from .backends.formats import fit_for
from .backends.geotiff import Placement, write_geotiff, write_opacity
from .backends.opening import open_table, prepare_memory_layer
from .backends.servers import ServerAppend, ServerTable, refused_by_server
from .backends.staging import StagedLayer, fill
from .backends.tables import Tables, refresh_geopackage, table_names, table_to_append
from .checks import check_destinations
from .columns import Columns, extended_features, mapped_onto, new_features
from .destinations import Destination, find_destinations, in_folder, unwritable
from .loading import load_at_the_end
from .stored_styles import is_free, marked, qml_for, qml_for_raster
from .transaction import PendingWrite, write_together

AnyWrite = TypeVar("AnyWrite", bound=PendingWrite)
#: Staged layers are finished first, since tables are filled from them. Files are moved last.
_ORDER = (StagedLayer, Tables, PendingWrite)


def _turn_of(write: PendingWrite) -> int:
    return next(turn for turn, kind in enumerate(_ORDER) if isinstance(write, kind))


class Outputs:
    """Each method takes the name of an output. Making this object checks all the destinations."""

    def __init__(self, args: Arguments, log: RunLog) -> None:
        self._args, self._context, self._log = args, args.context, log
        self.destinations = find_destinations(args)
        check_destinations(self.destinations.values(), args)
        self._writes: list[PendingWrite] = []
        #: The identifier and the style of each output that has been staged.
        self._staged: dict[str, tuple[str, Style | None]] = {}
        self._style_files: list[Path] = []
        #: The order of drawing: points go above lines, and lines above rasters.
        self._heights: dict[str, int] = {}
        #: The CRS of the first layer that was written, for the report.
        self.crs: Any = None

    def layer(
        self,
        name: str,
        wkb_type: Any,
        crs: Any,
        shapes: Iterable[bytes],
        columns: Columns,
        style: Style | None = None,
        *,
        copy: Features | None = None,
    ) -> None:
        """Write features. With `copy`, each also gets the other fields of one of those."""
        if copy is None:
            features = new_features(wkb_type, crs, shapes, columns)
        else:
            old = replace(copy, wkb_type=wkb_type, crs=crs)
            features = extended_features(old, shapes, columns)
        self.features(name, features, style)

    def extended(
        self, name: str, old: Features, columns: Columns, style: Style | None = None
    ) -> None:
        """Write the features of an input with more fields."""
        self.features(name, extended_features(old, None, columns), style)

    def features(self, name: str, features: Features, style: Style | None = None) -> None:
        destination = self.destinations[name]
        self._heights[name] = 2 if QgsWkbTypes.flatType(features.wkb_type) == POINT else 1
        self.crs = features.crs if self.crs is None else self.crs
        if destination.mapping is None and destination.place.provider != "memory":
            features = self._renamed(destination, features)
        if destination.mapping is not None:
            uri, style = self._append(destination, features), None
        elif destination.place.on_server:
            uri = self._on_server(destination, features, style)
        elif not destination.place.path:
            uri = self._in_memory(destination, features, style)
        elif destination.place.table is not None:
            known = {table.lower(): table for table in table_names(destination.place.path)}
            table = known.get(destination.place.table.lower(), destination.place.table)
            qml = qml_for(features, style) if destination.place.in_database_file else ""
            uri = self._in_table(destination, table, features, qml)
        else:
            uri = self._in_file(destination, features, qml_for(features, style))
        self._staged[name] = uri, style

    def raster(
        self,
        name: str,
        bands: Mapping[str, Array],
        placement: Placement,
        crs: Any,
        style: Style | None = None,
        opacity: Array | None = None,
    ) -> None:
        """`opacity` runs from 0 to 1, and is NaN where the raster is blank."""

        def write(draft: Path) -> None:
            write_geotiff(draft, bands, placement, crs)
            if opacity is not None:
                write_opacity(draft, opacity)

        self.file(name, write, style)

    def text(self, name: str, content: str) -> None:
        self.file(name, lambda draft: draft.write_text(content, "utf-8"))

    def file(self, name: str, write: Callable[[Path], object], style: Style | None = None) -> None:
        """Have `write` make a file at the path that it is given. A `style` is for rasters."""
        destination = self.destinations[name]
        pending = self._add(replacement(destination.place.path))
        try:
            write(pending.draft)
        except (OSError, RuntimeError) as error:
            traceback.clear_frames(error.__traceback__)  # They would keep the file open.
            raise unwritable(destination.where, getattr(error, "strerror", error)) from None
        if style:
            self._style_beside(pending, qml_for_raster(pending.draft, style))
        self._staged[name] = pending.spelling, style

    def folder(self, name: str, files: Mapping[str, str], titles: Mapping[str, str]) -> None:
        """Declare the `files` of an output folder as outputs. Those with a title are loaded."""
        folder = self.destinations[name]
        self._add(Folder(folder.place.path))
        inside = {key: in_folder(folder, key, file) for key, file in files.items()}
        check_destinations(inside.values(), self._args)
        for key, title in titles.items():
            project = self._context.project()
            inside[key] = replace(inside[key], project=project, title=title, keeps_title=True)
        self.destinations.update(inside)
        self._staged[name] = folder.place.path, None

    def deliver(self) -> dict[str, str]:
        """Move everything into place, or nothing. Returns the identifier of each output."""
        changes = sorted(self._writes, key=_turn_of)
        write_together(changes, self._log.check_cancelled)
        for pending in changes:
            if isinstance(pending, ServerTable):
                pending.store_style()
        for path in {d.place.path for d in self.destinations.values() if d.driver == "GPKG"}:
            on_main_thread(partial(refresh_geopackage, path))
        drafted, self._staged = self._staged, {}
        for name, (uri, style) in drafted.items():
            destination = self.destinations[name]
            loads = destination.project is not None or destination.keeps_title
            if loads and destination.kind in ("sink", "rasterDestination"):
                load_at_the_end(self._context, destination, uri, style, self._heights.get(name, 0))
        return {name: uri for name, (uri, _) in drafted.items()}

    def close(self) -> None:
        """Remove the staged files, and the temporary layers that were not delivered."""
        for name, (uri, _) in self._staged.items():
            if self.destinations[name].place.provider == "memory":
                self._context.temporaryLayerStore().removeMapLayer(uri)
        with ExitStack() as closing:
            for pending in self._writes:
                closing.callback(pending.close)

    def _add(self, pending: AnyWrite) -> AnyWrite:
        self._writes.append(pending)
        return pending

    def _renamed(self, destination: Destination, features: Features) -> Features:
        features, changes = with_free_names(destination, features)
        if changes:
            self._log.info(
                tr(
                    "{path} cannot hold some fields under their own names, so they were renamed: "
                    "{changes}.",
                    path=destination.where,
                    changes=format_list(changes),
                )
            )
        return features

    def _in_memory(self, destination: Destination, features: Features, style: Style | None) -> str:
        """Make a temporary layer. Returns its id."""
        shape = features.fields, features.wkb_type, features.crs
        prepare_memory_layer(features.crs)
        sink, uri = QgsProcessingUtils.createFeatureSink(
            destination.place.uri, self._context, *shape
        )
        self._staged[destination.name] = uri, None
        fill(sink, features.rows, destination.where, self._log.check_cancelled)
        layer = self._context.temporaryLayerStore().mapLayer(uri)
        layer.setCrs(features.crs)  # One with no CRS would otherwise claim to be in degrees.
        layer.setCustomProperty("OnConvertFormatRegeneratePrimaryKey", True)
        if style and layer.isSpatial():
            style(layer)
        return uri

    def _in_file(self, destination: Destination, features: Features, qml: str) -> str:
        """Stage a file that replaces the whole destination. Returns its address."""
        features = fit_for(destination, features)
        inside = destination.place.in_database_file
        pending = self._add(replacement(destination.place.path))
        draft = self._add(
            StagedLayer(pending.draft, destination.driver, destination, qml if inside else "")
        )
        draft.write(features, destination.options, self._context, self._log.check_cancelled)
        if not inside and destination.driver not in ("CSV", "XLSX", "ODS"):
            self._style_beside(pending, qml)
        uri = pending.spelling.removesuffix(pending.path.suffix) + draft.path.suffix
        named = destination.options.get("layerName") if inside else None
        return f"{uri}|layername={named}" if named else uri

    def _in_table(self, destination: Destination, table: str, features: Features, qml: str) -> str:
        """Stage one table of a file that may hold others. Returns its address."""
        place = destination.place
        shared = (c for c in self._writes if isinstance(c, Tables))
        tables = next((c for c in shared if same_file(c.path, place.path)), None)
        if tables is None:
            in_place = place.in_database_file and exists(place.path)
            copy = None if in_place else self._add(replacement(place.path))
            tables = self._add(Tables(place.path, copy, self._log.check_cancelled))
        draft = self._add(StagedLayer(tables.add(destination, table, qml), "GPKG", destination))
        options = {"fileEncoding": "UTF-8", "layerOptions": ["SPATIAL_INDEX=NO", "GEOMETRY_NAME=_"]}
        features = fit_for(destination, features)
        draft.write(features, options, self._context, self._log.check_cancelled)
        if place.provider == "spatialite":
            return f"spatialite://{place.uri}"
        if place.table is None and not place.in_database_file:
            return place.path
        return f"{place.path}|layername={table}"

    def _on_server(self, destination: Destination, features: Features, style: Style | None) -> str:
        table = self._add(ServerTable(destination, qml_for(features, style), self._log))
        table.write(features)
        return f"{destination.place.provider}://{table.uri.uri(False)}"

    def _append(self, destination: Destination, features: Features) -> str:
        """Stage features for an existing layer, which keeps its own style. Returns its address."""
        place, mapping = destination.place, destination.mapping
        if place.path:
            table = table_to_append(destination)
            target = open_table(f"{place.path}|layername={table}", table, "ogr")
            features = mapped_onto(features, mapping, target, self._context)
            del target
            return self._in_table(destination, table, features, "")
        target = open_table(place.uri, place.table or "", place.provider)
        if not target.isValid():
            raise refused_by_server(destination, tr("it was not found"))
        features = mapped_onto(features, mapping, target, self._context, keys=True)
        self._add(ServerAppend(destination, target, features))
        return f"{place.provider}://{place.uri}"

    def _style_beside(self, dataset: Replacement, qml: str) -> None:
        """Stage a style file, unless one of the user's own is in the way.

        QGIS looks for the style of map.tif and of map.shp in the same file, map.qml.
        """
        file = Path(dataset.spelling).with_suffix(".qml")
        if is_virtual(dataset.spelling):
            dataset.draft.with_suffix(".qml").write_text(qml, "utf-8")
        elif is_free(file, dataset.path) and not any(same_file(file, f) for f in self._style_files):
            self._style_files.append(file)
            pending = self._add(replacement(str(file)))
            try:
                if qml:
                    pending.draft.write_bytes(marked(qml, dataset.path))
            except OSError as error:
                raise unwritable(file, error.strerror) from None
        elif qml:
            self._log.warn(
                tr(
                    "{style} holds another style, and was left as it is. To keep this result's "
                    "style with {path}, give it another name or remove that file.",
                    style=file,
                    path=dataset.path.name,
                )
            )
