"""The provenance of a report: the date, the versions, the inputs and the settings."""

from __future__ import annotations

import configparser
from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import Any

from qgis.core import Qgis

from ....algorithms.formatting import format_number
from ....algorithms.i18n import tr
from ..arguments import Arguments
from ..compat import is_null
from ..crs import crs_name

#: Each of these settings is used only if the other parameter is given.
_USED_ONLY_WITH = {"WELL_NOISE": "WELLS", "PLACEMENT": "SECTION", "SECTION_GAP": "SECTION"}
#: Each of these settings is not used if any of the other parameters is given.
_REPLACED_BY = {
    "RESISTIVITY": ("RESISTIVITY_SECTION", "RESISTIVITY_VOLUME"),
    "COUPLING": ("COUPLING_SECTION",),
}
#: The choices whose option 0 is automatic, and so is not worth reporting.
_AUTOMATIC_CHOICES = ("LAYOUT", "PLACING", "UNIT", "DECIMAL", "DATE_ORDER", "VERTICAL", "QUANTITY")
_FIGURE_SETTINGS = ("TITLE", "FIGURE_WIDTH")


def version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(Path(__file__).parents[3] / "metadata.txt", "utf-8")
    return metadata["general"]["version"]


def origin(crs: Any) -> list[tuple[str, str]]:
    """Return the labels and values of the date, the software and the CRS of the results."""
    return [
        (tr("Date"), date.today().isoformat()),
        (tr("Made with"), f"Self-Potential {version()}, QGIS {Qgis.QGIS_VERSION.split('-')[0]}"),
        (tr("CRS"), crs_name(crs)),
    ]


def settings(args: Arguments) -> Iterator[tuple[str, str]]:
    """Yield the label and the value of each input that had a part in the result."""
    for definition in args.definitions():
        name = definition.name()
        empty = not args.given(name) and is_null(definition.defaultValue())
        can_be_automatic = name in _AUTOMATIC_CHOICES and definition.type() == "enum"
        is_automatic = can_be_automatic and args.choice(name) == 0
        if not (definition.isDestination() or empty or is_automatic or _is_unused(args, name)):
            yield definition.description(), _value(args, definition)


def _is_unused(args: Arguments, name: str) -> bool:
    return (
        name in (*args.unused, *_FIGURE_SETTINGS)
        or (name in _USED_ONLY_WITH and not args.given(_USED_ONLY_WITH[name]))
        or any(map(args.given, _REPLACED_BY.get(name, ())))
    )


def _value(args: Arguments, definition: Any) -> str:
    name = definition.name()
    kind = definition.type()
    if kind in ("source", "raster"):
        return _layer(args, name)
    if kind == "multilayer":
        return ", ".join(map(str, args.paths(name)))
    if kind == "enum":
        return definition.options()[args.choice(name)]
    if kind == "boolean":
        return tr("yes") if args.flag(name) else tr("no")
    return format_number(args.number(name), 9) if kind == "number" else args.text(name)


def _layer(args: Arguments, name: str) -> str:
    """Name a layer and its file or table. A server's address may hold a password: omit it."""
    snapshot = args.snapshots.get(name)
    if snapshot is None:
        return str(args.bare(name))
    place = snapshot.place
    where = ", ".join(filter(None, [place.path, place.table]))
    if not where:
        where = tr("a temporary layer") if place.provider == "memory" else place.provider
    if snapshot.is_selection:
        where += "; " + tr("selected features only")
    return f"{snapshot.name} ({where})"
