"""Where outputs go, and the checks that are made on those places before any work."""

from __future__ import annotations

import os
import re
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)

from ...algorithms.errors import InputError
from ...algorithms.language import tr

if TYPE_CHECKING:
    from ..job import Job

#: A file, and the table in it if only that one is meant.
Place = tuple[Path, str]


def place_of(uri: str) -> Place | None:
    """The file behind a layer's source or a destination; None for memory and servers."""
    table = re.match(r"""ogr:dbname='(.+)' table="(.+?)\"""", uri)
    if table:
        return Path(table[1]).resolve(), table[2]
    if uri.startswith("file://"):
        from qgis.PyQt.QtCore import QUrl

        return Path(QUrl(uri).toLocalFile()).resolve(), ""
    if uri == "TEMPORARY_OUTPUT" or re.match(r"\w\w+[:?]|/vsi", uri):
        return None
    name = re.search(r"\|layername=([^|]+)", uri)
    return Path(uri.split("|")[0]).resolve(), name[1] if name else ""


def check_destinations(job: Job) -> None:
    """Refuse an output that cannot be written, or that would replace an input or another output."""
    taken = dict(_places(job, destinations=False))
    for name, (path, table) in _places(job, destinations=True):
        for other, (used, used_table) in taken.items():
            if path == used and (table == used_table or not table or not used_table):
                if table and not used_table and table != used.stem:
                    continue
                raise InputError(
                    tr(
                        "{output} would overwrite {other} in {path}. Choose another file.",
                        output=job.label(name),
                        other=job.label(other),
                        path=path,
                    )
                )
        taken[name] = path, table
        is_folder = job.algorithm.parameterDefinition(name).type() == "folderDestination"
        try:
            if path.is_dir() != is_folder and path.exists():
                raise OSError(0, tr("a file or folder of that name is in the way"))
            if path.exists() and not os.access(path, os.W_OK):
                raise OSError(0, tr("it is read-only"))
            if is_folder:
                path.mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=path if is_folder else path.parent).close()
        except OSError as error:
            raise unwritable(path, error.strerror) from None


def unwritable(path: object, cause: object) -> InputError:
    return InputError(
        tr(
            "{path} cannot be written: {cause}. Choose an existing folder that you may write to, "
            "and close any program that has the file open.",
            path=path,
            cause=str(cause).rstrip(". "),
        )
    )


def _places(job: Job, destinations: bool) -> Iterator[tuple[str, Place]]:
    for definition in job.algorithm.parameterDefinitions():
        name = definition.name()
        is_input = definition.type() in ("source", "raster", "file")
        if job.given(name) and (definition.isDestination() if destinations else is_input):
            place = place_of(source_uri(job.parameters[name], job.context, look_up=is_input))
            if place:
                yield name, place


def source_uri(value: Any, context: Any, look_up: bool) -> str:
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    elif isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.value(context.expressionContext())[0]
    if look_up and isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, context, False) or value
    return value.source() if isinstance(value, QgsMapLayer) else str(value)
