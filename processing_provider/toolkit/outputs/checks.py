"""What is refused before any work: an output that cannot be written, or would replace an input."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from ....algorithms.errors import InputError
from ....algorithms.i18n import tr
from ..arguments import Arguments
from ..datasources.dependencies import Use, behind_file
from ..datasources.uri import DataSource, parse_source
from .backends.files import hidden_folder, is_virtual, real_path
from .backends.formats import check_workbook
from .backends.tables import table_to_append
from .destinations import Destination, unwritable


def check_destinations(destinations: Iterable[Destination], args: Arguments) -> None:
    """Raise `InputError` if an output is unwritable, or would replace data that are in use."""
    taken = list(_input_places(args))
    for destination in destinations:
        place = destination.place
        if place.path and not is_virtual(place.path):
            _check_writable(destination)
        if destination.mapping is not None and place.path:
            place = replace(place, table=table_to_append(destination))
        spellings = [place]
        if place.path:
            spellings.append(replace(place, path=str(real_path(place.path))))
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
        for name, used in args.being_edited:
            # Saving the edits would put them on whichever new features have the old numbers.
            if destination.mapping is None and place.overlaps(used):
                raise InputError(
                    tr(
                        "The layer “{layer}” has unsaved edits, and {output} would replace it. "
                        "Save or discard them, or choose another file.",
                        layer=name,
                        output=destination.label,
                    )
                )
        if destination.driver in ("XLSX", "ODS") and place.table is not None:
            check_workbook(place.path)


def _input_places(args: Arguments) -> Iterator[Use]:
    """Every file and table that a run reads, with the parameter through which it does."""
    for definition in args.definitions():
        name, kind = definition.name(), definition.type()
        places: list[DataSource] = []
        if kind == "multilayer":
            for path in args.paths(name):
                places += behind_file(DataSource("ogr", str(path), ""))
        elif (snapshot := args.snapshots.get(name)) is not None:
            places = snapshot.places
        elif kind in ("source", "raster", "file") and args.given(name):
            # The only database that is read as a plain file is a raster in a GeoPackage.
            places += behind_file(replace(parse_source(str(args.bare(name))), table=""))
        yield from ((args.label(name), place) for place in places)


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
