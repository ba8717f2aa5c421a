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
    """The named points of STATIONS."""

    names: list[str]
    #: x and y in `crs`, and the elevation in metres.
    places: Array
    crs: Any


def read_station_positions(job: Job, wanted: Collection[str], crs: Any) -> Waypoints:
    """Read STATIONS, as a layer of points or as a table.

    Parameters
    ----------
    job : Job
        The run.
    wanted : collection of str
        The names of the stations in the field books.
    crs : QgsCoordinateReferenceSystem
        The CRS of a table's eastings and northings. Points have their own.
    """
    # The sheet, the code page and the decimal mark that were given are those of the field books.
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
    prefer_degrees = not crs.isValid() or crs.isGeographic()
    names, coordinates = read_waypoints(sheet, wanted, prefer_degrees)
    places, crs = in_crs(sheet, coordinates.place, coordinates, crs, job.context, job.log)
    taken = set(sheet.taken.values())
    uses = [f"“{title}” → {use}" for i, (title, use) in enumerate(column_uses(sheet)) if i in taken]
    job.log.info(
        tr(
            "Read the station positions in “{name}”. Rows: {count}. Columns: {columns}.",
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
    field = points.find("station", "NAME_FIELD") or points.find("name")
    if not field:
        alike = [name for name in points.fields.names() if heading_role(name)[0] == "station"]
        field = alike[0] if alike else points.require("station", "NAME_FIELD")
    elevation = np.full(len(points), np.nan)
    if sheet.is_open("elevation"):
        elevation = points.heights()
    if np.isnan(elevation).all():
        sheet.dialect = replace(
            sheet.dialect, columns={"elevation": sheet.dialect.columns["elevation"]}
        )
        elevation = find_elevations(sheet)
        job.log.warn(*sheet.warnings)
    return Waypoints(points.texts(field), np.c_[points.ends[:, 0], elevation], points.crs)
