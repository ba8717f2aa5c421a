"""Files and layers as tables of text, for the one table reader."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ....algorithms.fieldbook import DateOrder, Dialect, Sheet, read_table
from ..parameters import is_table_file
from ..places import parse_place, place_of_layer
from .table import Table

if TYPE_CHECKING:
    from ..job import Job


def read_dialect(job: Job, prefix: str = "") -> Dialect:
    """The values of `parameters.table_options`. Column settings may start with `prefix`."""
    names = [definition.name() for definition in job.args.definitions()]
    columns = {
        name[len(prefix) : -len("_COLUMN")].lower(): job.args.text(name)
        for name in names
        if name.startswith(prefix) and name.endswith("_COLUMN")
    }
    unit, order, decimal = (
        job.args.choice(n) if job.args.has(n) else 0 for n in ("UNIT", "DATE_ORDER", "DECIMAL")
    )
    return Dialect(
        job.args.text("ENCODING"),
        job.args.text("SHEET"),
        ("", ".", ",")[decimal],
        DateOrder(order),
        (None, 1.0, 1e3, 1e-3)[unit],
        columns,
        prefix,
    )


def read_file(job: Job) -> Sheet:
    return read_table(job.args.path("INPUT"), read_dialect(job))


def read_sheet(job: Job, name: str, prefix: str = "") -> tuple[Sheet, Table | None]:
    """A table input, and its features unless it is a plain file.

    Such a file is read afresh, because QGIS takes titles for headings and 007 for 7.
    """
    dialect, layer = read_dialect(job, prefix), job.args.layer(name)
    place = place_of_layer(layer) if layer is not None else parse_place(str(job.args.bare(name)))
    if is_table_file(place.path) and _is_its_file(job.args.parameters[name], layer):
        sheet = dialect.sheet or place.table or ""
        return read_table(place.path, replace(dialect, sheet=sheet)), None
    table = job.table(name)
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
