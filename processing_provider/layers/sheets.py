"""Files and layers as tables of text, for the one table reader."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ...algorithms.fieldbook import DateOrder, Dialect, Sheet, read_table
from ..parameters import is_table_file
from .destinations import place_of, source_uri
from .table import Table

if TYPE_CHECKING:
    from ..job import Job


def read_dialect(job: Job, prefix: str = "") -> Dialect:
    """The values of `parameters.table_options`. Column settings may start with `prefix`."""
    names = [definition.name() for definition in job.algorithm.parameterDefinitions()]
    columns = {
        name[len(prefix) : -len("_COLUMN")].lower(): job.text(name)
        for name in names
        if name.startswith(prefix) and name.endswith("_COLUMN")
    }
    unit, order, decimal = (
        job.choice(n) if job.has(n) else 0 for n in ("UNIT", "DATE_ORDER", "DECIMAL")
    )
    return Dialect(
        job.text("ENCODING"),
        job.text("SHEET"),
        ("", ".", ",")[decimal],
        DateOrder(order),
        (None, 1.0, 1e3, 1e-3)[unit],
        columns,
        prefix,
    )


def read_file(job: Job) -> Sheet:
    return read_table(job.path("INPUT"), read_dialect(job))


def read_sheet(job: Job, name: str, prefix: str = "") -> tuple[Sheet, Table | None]:
    """A table input, and its features unless it is a plain file.

    Such a file is read afresh, because QGIS takes titles for headings and 007 for 7.
    """
    dialect, given = read_dialect(job, prefix), job.parameters[name]
    uri = source_uri(given, job.context, look_up=True)
    place, layer = place_of(uri), job.value("VectorLayer", name)
    partial = getattr(given, "selectedFeaturesOnly", False) or "subset=" in uri
    if place and is_table_file(place[0]) and not (partial or (layer and layer.isSpatial())):
        return read_table(place[0], replace(dialect, sheet=dialect.sheet or place[1])), None
    table = job.table(name)
    fields = [field for field in table.fields.names() if field.casefold() != "fid"]
    if all(table.fields.field(f).isNumeric() or "," not in "".join(table.texts(f)) for f in fields):
        dialect = replace(dialect, decimal=dialect.decimal or ".")
    ids = np.array([feature.id() for feature in table.features])
    return Sheet(table.name, fields, [table.texts(field) for field in fields], ids, dialect), table
