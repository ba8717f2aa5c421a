"""Every file and table that a run reads, however indirectly."""

from __future__ import annotations

import contextlib
import os
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer, QgsVirtualLayerDefinition
from qgis.PyQt.QtCore import QUrl

from .uri import DataSource, layer_names, source_of_layer

#: How a message names a parameter, and one place that it uses.
Use = tuple[str, DataSource]
_ARCHIVED = re.compile(r"(?i)(?:/vsi(?:zip|tar|gzip|7z)/)+\{?(.+?\.(?:zip|tar|tgz|gz|7z))\b")


def behind_layer(layer: Any) -> Iterator[DataSource]:
    """A layer's own place, and those of what it joins or queries. For the main thread only."""
    place = source_of_layer(layer)
    if isinstance(layer, QgsRasterLayer):
        yield from behind_file(replace(place, table=place.table or ""))
        return
    if place.in_database_file:
        query = layer.subsetString() if re.match(r"(?i)\s*select", layer.subsetString()) else ""
        own = [place.table] if place.table else [] if query else layer_names(place.path)[:1]
        for table in _tables_read(place.path, own, query) or [None]:
            yield from behind_file(replace(place, table=table))
    else:
        yield from behind_file(place)
    others = [join.joinLayer() for join in layer.vectorJoins()]
    if layer.providerType() == "virtual":
        project = QgsProject.instance()
        others += [project.mapLayer(need.layerId()) for need in layer.dependencies()]
        definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(layer.source().encode()))
        embedded = (source for source in definition.sourceLayers() if not source.isReferenced())
        others += [QgsVectorLayer(source.source(), "", source.provider()) for source in embedded]
    for other in others:
        if other is not None:
            yield from behind_layer(other)


def _tables_read(path: str, own: list[str], query: str) -> list[Any]:
    """Some tables of a database, and those that a query or their views may name."""
    views: dict[str, str] = {}
    with contextlib.suppress(RuntimeError, AttributeError, TypeError):
        dataset = gdal.OpenEx(path, gdal.OF_VECTOR)
        rows = dataset.ExecuteSQL("SELECT name, sql FROM sqlite_master WHERE type = 'view'")
        views = {row["name"].lower(): row["sql"] for row in rows}
        dataset.ReleaseResultSet(rows)
    names, found = {*views, *(name.lower() for name in layer_names(path))}, [n.lower() for n in own]
    pending = [query, *(views.get(name, "") for name in found)]
    while pending:
        text = pending.pop()
        for name in names - set(found):
            if re.search(rf"(?i)(?<!\w){re.escape(name)}(?!\w)", text):
                found.append(name)
                pending.append(views.get(name, ""))
    return found


def behind_file(place: DataSource) -> Iterator[DataSource]:
    """A file, the archive or the folder that holds it, and the files that it only points to."""
    yield place
    if not place.path:
        return
    if os.path.islink(place.path):
        yield replace(place, path=os.path.realpath(place.path))
    if os.path.isdir(place.path):
        files = Path(place.path).iterdir()
        yield from (DataSource("ogr", str(f)) for f in files if place.table in (None, f.stem))
    if archive := _ARCHIVED.match(place.path):
        yield DataSource("ogr", archive[1])
    if place.path.lower().endswith(".vrt"):
        with contextlib.suppress(RuntimeError, AttributeError):
            for file in gdal.OpenEx(place.path).GetFileList()[1:]:
                yield from behind_file(DataSource("ogr", file))
