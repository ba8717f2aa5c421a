"""The input STATIONS: points, or a table of names and coordinates."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.fieldbook import read_waypoints
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ....algorithms.tables import Dialect, Sheet, column_uses, find_elevations, heading_role
from ...toolkit.inputs.positions import in_crs
from ...toolkit.inputs.sheets import STATIONS_PREFIX, read_dialect, read_sheet
from ...toolkit.inputs.table import Table
from ...toolkit.job import Job


@dataclass(frozen=True)
class Waypoints:
    names: list[str]
    #: x and y in `crs`, and the elevation in metres.
    places: Array
    crs: Any


def read_station_positions(job: Job, wanted: Collection[str], crs: Any) -> Waypoints:
    """Read STATIONS.

    Parameters
    ----------
    job : Job
        The run.
    wanted : collection of str
        The names of the stations in the books.
    crs : QgsCoordinateReferenceSystem
        The CRS of a table's eastings and northings. Points have their own.
    """
    # The sheet, the code page and the decimal mark that were given are those of the books.
    dialect = Dialect(
        columns={
            **read_dialect(job.args, STATIONS_PREFIX).columns,
            "station": job.args.text("NAME_FIELD"),
        },
        prefix=STATIONS_PREFIX,
        settings={"station": "NAME_FIELD"},
    )
    sheet, table = read_sheet(job.args, job.log, "STATIONS", dialect=dialect)
    if table and table.kind:
        return _from_points(job, sheet, table)
    names, found = read_waypoints(sheet, wanted, not crs.isValid() or crs.isGeographic())
    places, crs = in_crs(sheet, found.place, found, crs, job.context, job.log)
    taken = set(sheet.taken.values())
    uses = [f"“{title}” → {use}" for i, (title, use) in enumerate(column_uses(sheet)) if i in taken]
    job.log.info(
        tr(
            "Read {count} rows of “{name}”. Columns: {columns}.",
            count=len(sheet),
            name=sheet.name,
            columns="; ".join(uses),
        )
    )
    job.log.warn(*sheet.warnings)
    return Waypoints(names, places, crs)


def _from_points(job: Job, sheet: Sheet, points: Table) -> Waypoints:
    if points.kind != "point":
        raise InputError(
            tr(
                "{parameter} needs points, or a table of names and coordinates. Choose another "
                "layer.",
                parameter=job.args.label("STATIONS"),
            )
        )
    named = [field for field in points.fields.names() if heading_role(field)[0] == "station"]
    field = points.find("station", "NAME_FIELD") or points.find("name")
    field = field or (named[0] if named else points.require("station", "NAME_FIELD"))
    heights = np.full(len(points), np.nan)
    if sheet.is_open("elevation"):
        heights = points.heights()
    if np.isnan(heights).all():
        sheet.dialect = replace(
            sheet.dialect, columns={"elevation": sheet.dialect.columns["elevation"]}
        )
        heights = find_elevations(sheet)
        job.log.warn(*sheet.warnings)
    return Waypoints(points.texts(field), np.c_[points.ends[:, 0], heights], points.crs)
