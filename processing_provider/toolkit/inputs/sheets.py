"""Files and layers as tables of text, for the one table reader."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsApplication

from ....algorithms.tables import (
    DITTOS,
    DateOrder,
    Dialect,
    Sheet,
    heading_role,
    in_one_case,
    read_table,
    use_own_words,
)
from ..arguments import Arguments
from ..datasources.uri import parse_source
from ..log import RunLog
from ..parameters import is_table_file
from .table import Table

#: The file in the user's QGIS profile that adds to the vocabulary.
OWN_WORDS = "self_potential_words.txt"
#: The prefix of the parameters that belong to a table of station positions, not to the field book.
STATIONS_PREFIX = "STATIONS_"
#: The meaning of each option of DECIMAL, and of UNIT in mV. The first option is automatic.
_DECIMAL_MARKS = ("", ".", ",")
_UNIT_FACTORS = (None, 1.0, 1e3, 1e-3)


def read_dialect(args: Arguments, prefix: str = "") -> Dialect:
    """Read the values of `parameters.table_options`. Column settings may start with `prefix`."""
    use_own_words(Path(QgsApplication.qgisSettingsDirPath()) / OWN_WORDS)
    names = [definition.name() for definition in args.definitions()]
    columns = {
        name[len(prefix) : -len("_COLUMN")].lower(): args.text(name)
        for name in names
        if name.startswith(prefix)
        and name.endswith("_COLUMN")
        and (prefix or not name.startswith(STATIONS_PREFIX))
    }
    unit, order, decimal = (
        args.choice(n) if args.has(n) else 0 for n in ("UNIT", "DATE_ORDER", "DECIMAL")
    )
    return Dialect(
        args.text("ENCODING"),
        args.text("SHEET"),
        _DECIMAL_MARKS[decimal],
        DateOrder(order),
        _UNIT_FACTORS[unit],
        columns,
        prefix,
    )


def read_file(args: Arguments, log: RunLog) -> Sheet:
    """Read the file INPUT as a table of text."""
    return read_table(args.path("INPUT"), read_dialect(args), log.stage(0, 0.2))


def read_sheet(
    args: Arguments, log: RunLog, name: str, prefix: str = "", dialect: Dialect | None = None
) -> tuple[Sheet, Table | None]:
    """Read a table input as text. Its features are returned too, unless it is a plain file.

    A plain file is read with our own reader, because QGIS takes titles for headings and 007 for 7.
    If a `dialect` is given, it replaces the run's settings.
    """
    dialect = dialect or read_dialect(args, prefix)
    layer = args.snapshots.get(name)
    place = layer.place if layer is not None else parse_source(str(args.bare(name)))
    if is_table_file(place.path) and (layer is None or args.source(name).is_plain_table):
        sheet = dialect.sheet or place.table or ""
        return read_table(place.path, replace(dialect, sheet=sheet)), None
    table = Table(args, log, name)
    fields = [field for field in table.fields.names() if not _is_feature_id(table, field)]
    if all(table.fields.field(f).isNumeric() or "," not in "".join(table.texts(f)) for f in fields):
        dialect = replace(dialect, decimal=dialect.decimal or ".")
    ids = np.array([feature.id() for feature in table.features])
    return Sheet(table.name, fields, [table.texts(field) for field in fields], ids, dialect), table


def _is_feature_id(table: Table, field: str) -> bool:
    """Whether a field is the one in which a GeoPackage numbers its features."""
    return field.casefold() == "fid" and table.values(field) == [f.id() for f in table.features]


def add_pages(columns: dict[str, Any], title: str, sheet: Sheet, rows: Any) -> None:
    """Add the columns book, sheet (for a workbook) and row, which locate features in their file."""
    columns["book"] = [title] * len(rows)
    sheets_read = [name for name, was_read in sheet.sheets.items() if was_read]
    if len(sheet.sheets) > 1:
        if len(sheets_read) > 1 and sheet.parts is not None:
            columns["sheet"] = np.asarray(sheet.parts)[rows].tolist()
        else:
            columns["sheet"] = sheets_read * len(rows)
    columns["row"] = sheet.rows[rows].astype(np.int32)


def _electrodes_heading(sheet: Sheet, headings: list[str]) -> str | None:
    """The heading of the column that names the pair of electrodes, if there is one."""
    setting = sheet.dialect.columns.get("electrodes")
    if setting == "-":
        return None
    if setting:
        column = sheet.chosen("electrodes")[0]
        return sheet.headings[column] or f"column{column + 1}"
    return next((heading for heading in headings if heading_role(heading)[0] == "electrodes"), None)


def add_other_columns(columns: dict[str, Any], sheet: Sheet, rows: Any, reserved: str) -> None:
    """Keep the user's own columns, under names that clash with none of the `reserved` fields."""
    others = sheet.others()
    pairs = _electrodes_heading(sheet, list(others))
    for heading, values in others.items():
        name = "electrodes" if heading == pairs else re.sub('"', "'", heading)
        if heading != pairs and name.casefold() == "electrodes":
            name += "_"
        is_numbers = isinstance(values, np.ndarray)
        source = rows
        if heading == pairs:
            values = values if is_numbers else in_one_case(list(values))
            # A pair is often named once, on a row that holds no reading.
            named = np.isfinite(values) if is_numbers else [v not in ("", *DITTOS) for v in values]
            source = np.maximum.accumulate(np.where(named, np.arange(len(values)), 0))[rows]
        while name.casefold() in {"fid", "geom", *reserved.split(), *map(str.casefold, columns)}:
            name += "_"
        columns[name] = (
            np.asarray(values)[source] if is_numbers else [values[i] for i in source.tolist()]
        )
