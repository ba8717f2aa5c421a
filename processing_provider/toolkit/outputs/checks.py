"""What is refused before any work: an output that cannot be written, or would replace an input."""

from __future__ import annotations

import contextlib
import os
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsRasterLayer

from ....algorithms.errors import InputError
from ....algorithms.language import tr
from ..arguments import Arguments
from ..places import Place, parse_place, place_of_layer
from .destinations import Destination, unwritable
from .files import hidden_folder, is_virtual, real_path
from .tables import table_to_append

#: How a message names a parameter, and one place that it uses.
Use = tuple[str, Place]
_ARCHIVED = re.compile(r"(?i)(?:/vsi(?:zip|tar|gzip|7z)/)+\{?(.+?\.(?:zip|tar|tgz|gz|7z))\b")


def check_destinations(destinations: Iterable[Destination], inputs: Iterable[Use]) -> None:
    taken = list(inputs)
    for destination in destinations:
        place = destination.place
        if place.path and not is_virtual(place.path):
            _check_writable(destination)
        if destination.mapping is not None and place.path:
            place = replace(place, table=table_to_append(destination))
        spellings = [place, replace(place, path=str(real_path(place.path)))][: 1 + bool(place.path)]
        for other, used in taken:
            if any(spelling.overlaps(used) for spelling in spellings):
                raise InputError(
                    tr(
                        "{output} would overwrite {other} in {path}. Choose another file.",
                        output=destination.label,
                        other=other,
                        path=destination.where,
                    )
                )
        taken.append((destination.label, place))


def input_places(args: Arguments) -> Iterator[Use]:
    """Every file and table that the inputs are read from."""
    for definition in args.definitions():
        name, kind = definition.name(), definition.type()
        if kind not in ("source", "raster", "file") or not args.given(name):
            continue
        layer = None if kind == "file" else args.layer(name)
        if layer is not None:
            places: Iterable[Place] = _behind_layer(layer)
        else:
            # The only database that is read as a plain file is a raster in a GeoPackage.
            places = _behind_file(replace(parse_place(str(args.bare(name))), table=""))
        yield from ((args.label(name), place) for place in places)


def _behind_layer(layer: Any) -> Iterator[Place]:
    place = place_of_layer(layer)
    if isinstance(layer, QgsRasterLayer):
        yield from _behind_file(replace(place, table=place.table or ""))
        return
    if place.in_database_file and place.table is None:
        number = re.search(r"\|layerid=(\d+)", layer.source())
        with contextlib.suppress(RuntimeError, AttributeError):
            dataset = gdal.OpenEx(place.path, gdal.OF_VECTOR)
            place = replace(
                place, table=dataset.GetLayer(int(number[1]) if number else 0).GetName()
            )
    yield from _behind_file(place)
    for join in layer.vectorJoins():
        if join.joinLayer() is not None:
            yield from _behind_layer(join.joinLayer())


def _behind_file(place: Place) -> Iterator[Place]:
    """A file, the archive that holds it, and the files that it only points to."""
    yield place
    if place.path and os.path.islink(place.path):
        yield replace(place, path=os.path.realpath(place.path))
    if archive := _ARCHIVED.match(place.path):
        yield Place("ogr", archive[1])
    if place.path.lower().endswith(".vrt"):
        with contextlib.suppress(RuntimeError, AttributeError):
            for file in gdal.OpenEx(place.path).GetFileList()[1:]:
                yield from _behind_file(Place("ogr", file))


def _check_writable(destination: Destination) -> None:
    path, is_folder = real_path(destination.place.path), destination.kind == "folderDestination"
    try:
        if path.exists() and not (path.is_dir() if is_folder else path.is_file()):
            raise OSError(0, tr("a file or folder of that name is in the way"))
        if path.exists() and not os.access(path, os.W_OK):
            raise OSError(0, tr("it is read-only"))
        hidden_folder(_nearest_existing(path) if is_folder else path.parent).rmdir()
    except OSError as error:
        raise unwritable(destination.where, error.strerror) from None
    if destination.replaces_file and path.is_file():
        try:
            os.rename(path, path)  # Windows refuses this while the file is open.
        except OSError:
            raise InputError(
                tr(
                    "{path} is in use, and cannot be replaced. Remove its layer from the project "
                    "and close it in other programs, or choose another file.",
                    path=destination.where,
                )
            ) from None


def _nearest_existing(path: Path) -> Path:
    return next((folder for folder in (path, *path.parents) if folder.exists()), path)
