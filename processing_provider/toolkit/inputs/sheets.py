"""Files and layers as tables of text, for the one table reader."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....algorithms.arrays import Array
from ....algorithms.errors import InputError
from ....algorithms.fieldbook import DateOrder, Dialect, Sheet, read_table
from ....algorithms.fieldbook.headings import METRES, factor, meaning
from ....algorithms.language import tr
from ..arguments import Arguments
from ..crs import units_of
from ..log import RunLog
from ..parameters import is_table_file
from ..places import parse_place, place_of_layer
from .ground import reproject
from .table import Table


def read_dialect(args: Arguments, prefix: str = "") -> Dialect:
    """The values of `parameters.table_options`. Column settings may start with `prefix`."""
    names = [definition.name() for definition in args.definitions()]
    columns = {
        name[len(prefix) : -len("_COLUMN")].lower(): args.text(name)
        for name in names
        if name.startswith(prefix) and name.endswith("_COLUMN")
    }
    unit, order, decimal = (
        args.choice(n) if args.has(n) else 0 for n in ("UNIT", "DATE_ORDER", "DECIMAL")
    )
    return Dialect(
        args.text("ENCODING"),
        args.text("SHEET"),
        ("", ".", ",")[decimal],
        DateOrder(order),
        (None, 1.0, 1e3, 1e-3)[unit],
        columns,
        prefix,
    )


def read_file(args: Arguments) -> Sheet:
    return read_table(args.path("INPUT"), read_dialect(args))


def read_sheet(
    args: Arguments, log: RunLog, name: str, prefix: str = ""
) -> tuple[Sheet, Table | None]:
    """A table input, and its features unless it is a plain file.

    Such a file is read afresh, because QGIS takes titles for headings and 007 for 7.
    """
    dialect, layer = read_dialect(args, prefix), args.layer(name)
    place = place_of_layer(layer) if layer is not None else parse_place(str(args.bare(name)))
    if is_table_file(place.path) and _is_its_file(args.parameters[name], layer):
        sheet = dialect.sheet or place.table or ""
        return read_table(place.path, replace(dialect, sheet=sheet)), None
    table = Table(args, log, name)
    fields = [field for field in table.fields.names() if field.casefold() != "fid"]
    if all(table.fields.field(f).isNumeric() or "," not in "".join(table.texts(f)) for f in fields):
        dialect = replace(dialect, decimal=dialect.decimal or ".")
    ids = np.array([feature.id() for feature in table.features])
    return Sheet(table.name, fields, [table.texts(field) for field in fields], ids, dialect), table


def _is_its_file(given: Any, layer: Any) -> bool:
    """Whether an input is all of a file and no more: nothing chosen, edited, joined or placed."""
    if getattr(given, "selectedFeaturesOnly", False) or getattr(given, "featureLimit", -1) >= 0:
        return False
    if getattr(given, "filterExpression", ""):
        return False
    return layer is None or not (
        layer.isSpatial()
        or layer.isModified()
        or layer.subsetString()
        or layer.fields().count() != layer.dataProvider().fields().count()
    )


def in_crs(
    sheet: Sheet, place: Array, degrees: bool, crs: Any, context: Any, log: RunLog
) -> tuple[Array, Any]:
    """A file's positions and their CRS. Degrees are on WGS 84 unless `crs` is geographic."""
    stated = factor(sheet.headings[sheet.taken["x"]], METRES) if "x" in sheet.taken else None
    if stated and not degrees and not crs.isGeographic():
        ratio = stated / units_of(crs).metres
        if abs(ratio - 1) > 1e-3:
            log.warn(tr("The coordinates were converted to the unit of the CRS."))
            place = place * [ratio, ratio, 1]
    known = place[np.isfinite(place[:, :2]).all(axis=1), :2]
    wgs84 = QgsCoordinateReferenceSystem("EPSG:4326")
    if degrees and not crs.isValid():
        return place, wgs84
    if degrees and not crs.isGeographic():
        log.info(tr("Longitudes and latitudes were taken to be on WGS 84."))
        return np.c_[reproject(place[:, :2], wgs84, crs, context), place[:, 2]], crs
    if len(known) > 1 and not crs.isGeographic():
        steps = np.hypot(*np.diff(known, axis=0).T)
        if (np.abs(known) <= 180).all() and steps.any() and np.median(steps[steps > 0]) < 0.01:
            raise InputError(
                tr("The coordinates look like degrees. Choose a geographic CRS, such as EPSG:4326.")
            )
        if not crs.isValid():
            log.warn(
                tr("No CRS was given, so the coordinates are taken as metres on a local grid.")
            )
    return place, crs


def add_other_columns(columns: dict[str, Any], sheet: Sheet, rows: Any, reserved: str) -> None:
    """Keep the user's own columns, under names that clash with none of the `reserved` fields."""
    for heading, values in sheet.others().items():
        name = "electrodes" if meaning(heading)[0] == "electrodes" else re.sub('"', "'", heading)
        while name.casefold() in {"fid", "geom", *reserved.split(), *map(str.casefold, columns)}:
            name += "_"
        is_numbers = isinstance(values, np.ndarray)
        columns[name] = (
            np.asarray(values)[rows] if is_numbers else [values[i] for i in rows.tolist()]
        )
