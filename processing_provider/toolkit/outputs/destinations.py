"""Where each output of a run is to go."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
    QgsVectorFileWriter,
)

from ....algorithms.errors import InputError
from ....algorithms.i18n import tr
from ..arguments import Arguments
from ..datasources.uri import DataSource, parse_source
from ..reporting.titles import title

#: The formats in which a file holds several tables.
_CONTAINERS = ("GPKG", "SQLite", "XLSX", "ODS")
_TEMPORARY = "TEMPORARY_OUTPUT"


@dataclass(frozen=True)
class Destination:
    name: str
    #: How a message names the output.
    label: str
    #: The parameter's type: "sink", "rasterDestination", "fileDestination" or "folderDestination".
    kind: str
    place: DataSource
    #: GDAL's name for the format of a vector file.
    driver: str = ""
    #: What QGIS passes to a writer, such as `fileEncoding` and `layerOptions`.
    options: dict[str, Any] = field(default_factory=dict)
    #: The field mapping, if features are appended to what is there.
    mapping: Any = None
    #: The project that is to load the result, if any, and the layer's name.
    project: Any = None
    title: str = ""
    #: Whether the layer is loaded under that name, and not under its file's.
    keeps_title: bool = False

    @property
    def where(self) -> str:
        """For messages, which must not show a server's password."""
        return self.place.path or self.place.table or self.label

    @property
    def replaces_file(self) -> bool:
        """Whether a new file takes the place of the old. A database file is changed in place."""
        within = self.place.table is not None or self.mapping is not None
        return bool(self.place.path) and not (within and self.place.in_database_file)


def unwritable(where: object, cause: object) -> InputError:
    return InputError(
        tr(
            "{path} cannot be written: {cause}. Choose an existing folder that you may write to, "
            "and close any program that has the file open.",
            path=where,
            cause=" ".join(str(cause).split()).rstrip(". "),
        )
    )


def not_taken(where: object, cause: object) -> InputError:
    """For what a format's driver refuses, in a place that could be written to."""
    return InputError(
        tr(
            "{path} cannot be written: {cause}. Check that the disk has room and that no other "
            "program is using the file, or save the result as a new GeoPackage.",
            path=where,
            cause=" ".join(str(cause).split()).rstrip(". ") or tr("its format does not allow this"),
        )
    )


def find_destinations(args: Arguments) -> dict[str, Destination]:
    """The outputs that were asked for, by name."""
    found = {}
    for definition in args.algorithm.destinationParameterDefinitions():
        name = definition.name()
        if args.given(name):
            found[name] = _asked_for(args, definition)
        elif not definition.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional:
            raise InputError(tr("Choose a destination for {output}.", output=args.label(name)))
    return found


def in_folder(folder: Destination, name: str, file: str) -> Destination:
    """One of the files that an algorithm writes into its output folder."""
    suffix, path = Path(file).suffix, str(Path(folder.place.path) / file)
    kind = {".gpkg": "sink", ".tif": "rasterDestination"}.get(suffix, "fileDestination")
    driver = "GPKG" if kind == "sink" else ""
    return Destination(name, folder.label, kind, DataSource("ogr", path), driver)


def _asked_for(args: Arguments, definition: Any) -> Destination:
    """Read one output parameter, and refuse a file whose extension does not suit it."""
    name, kind = definition.name(), definition.type()
    text = str(args.bare(name))
    if kind != "sink":
        text = QgsProcessingParameters.parameterAsFileOutput(definition, text, args.context)
    elif text == _TEMPORARY:
        text = definition.generateTemporaryDestination()
    found = Destination(name, args.label(name), kind, DataSource("ogr", text))
    wrapped = args.parameters[name]
    if isinstance(wrapped, QgsProcessingOutputLayerDefinition):
        found = replace(
            found,
            options=dict(wrapped.createOptions),
            mapping=wrapped.remappingDefinition() if wrapped.useRemapping() else None,
            project=wrapped.destinationProject,
            title=wrapped.destinationName or title(args, name),
        )
    if kind == "rasterDestination" and not text.lower().endswith((".tif", ".tiff")):
        raise InputError(tr("Rasters are written as GeoTIFF. End {path} with .tif.", path=text))
    is_figure = kind == "fileDestination" and definition.defaultFileExtension() == "pdf"
    if is_figure and not text.lower().endswith((".pdf", ".svg", ".png")):
        raise InputError(tr("End {path} with .pdf, .svg or .png, to choose its format.", path=text))
    is_vtk = kind == "fileDestination" and definition.defaultFileExtension() == "vtk"
    if is_vtk and not text.lower().endswith(".vtk"):
        raise InputError(tr("End {path} with .vtk, by which ParaView knows its format.", path=text))
    return _for_features(found, text) if kind == "sink" else found


def _for_features(found: Destination, text: str) -> Destination:
    """Complete the destination of a vector output with its data source and its format."""
    place = parse_source(text)
    if place.provider == "memory":
        return replace(found, place=replace(place, uri=text), mapping=None)
    if not place.path:
        return replace(found, place=place)
    if place.table is None and "|" in text and (found.mapping is None or "layerid=" in text):
        raise InputError(
            tr(
                "{path} names no table. For one table of a file, end it with |layername= and the "
                "name. For the whole file, end it with the extension.",
                path=text,
            )
        )
    if re.match("(?i)layer_styles$|gpkg_|sqlite_|rtree_", place.table or ""):
        raise InputError(
            tr("The database keeps the name “{name}” for itself. Choose another.", name=place.table)
        )
    if place.provider == "spatialite":
        return replace(found, place=place, driver="SQLite")
    stem, suffix = os.path.splitext(place.path)
    driver = QgsVectorFileWriter.driverForExtension(suffix[1:]) if suffix else ""
    within = place.table is not None or found.mapping is not None
    if not (driver and within):
        driver = driver or "GPKG"
        place = replace(place, path=_with_ending(stem, suffix, driver))
    return replace(
        found,
        place=place if driver in _CONTAINERS else DataSource("ogr", place.path),
        driver=driver,
    )


def _with_ending(stem: str, suffix: str, driver: str) -> str:
    """The name that QGIS and GDAL will really give the file."""
    if driver == "ESRI Shapefile" and suffix.lower() == ".shp":
        return stem + ".shp"
    described = QgsVectorFileWriter.MetaData()
    QgsVectorFileWriter.driverMetadata(driver, described)
    endings = [f".{ending}" for ending in described.ext.split()]
    if not endings or suffix.lower() in endings:
        return stem + suffix
    return stem + suffix + endings[0]
