"""Read a file of finished potentials, and write its stations."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.fieldbook import StationTable, false_elevation_warnings, read_stations
from ....algorithms.i18n import format_list, tr
from ....algorithms.numerics import Array
from ....algorithms.tables import Sheet, describe_columns
from ...toolkit.features import POINT
from ...toolkit.inputs.metric_frame import MetricFrame
from ...toolkit.inputs.positions import in_crs
from ...toolkit.inputs.sheets import add_other_columns, add_pages, read_file
from ...toolkit.job import Job
from ...toolkit.outputs import wkb
from ...toolkit.symbology import vectors


def run(job: Job) -> None:
    sheet = read_file(job.args, job.log)
    crs = job.args.value("Crs", "CRS")
    stations = read_stations(sheet, prefer_degrees=not crs.isValid() or crs.isGeographic())
    place, crs = in_crs(sheet, stations.place, stations, crs, job.context, job.log)
    job.log.info(*describe_columns(sheet))
    job.log.warn(*sheet.warnings)
    frame = MetricFrame(crs, place[:, :2], job.context)  # It refuses metres given as degrees.
    rows = _complete_rows(job, sheet, np.c_[place[:, :2], stations.value])
    if np.isfinite(stations.place[rows, 2]).any():
        metres = frame.to_metres(place[rows, :2])
        describe = partial(_name_stations, sheet, stations, rows)
        job.log.warn(*false_elevation_warnings(metres, stations.place[rows, 2], describe))
    job.log.progress(0.5)
    columns = _columns(sheet, stations, rows)
    style = vectors.diverging("sp_mv", stations.value[rows])
    job.output.layer("OUTPUT", POINT, crs, wkb.points(place[rows, :2]), columns, style)


def _name_stations(sheet: Sheet, stations: StationTable, rows: Array, selected: Array) -> str:
    """Name `rows[selected]` by their stations, if those have names, and by their rows."""
    rows = rows[selected]
    where = sheet.describe(rows.tolist())
    if not all(stations.name[rows]):
        return where
    return f"{format_list(dict.fromkeys(stations.name[rows]))} ({where})"


def _complete_rows(job: Job, sheet: Sheet, numbers: Array) -> Array:
    """Return the rows in which all the `numbers` are known, and warn of the others."""
    known = np.isfinite(numbers).all(axis=1)
    if not known.any():
        raise InputError(
            tr(
                "No row of “{name}” has both a position and an SP value. Check its columns.",
                name=sheet.name,
            )
        )
    if not known.all():
        rows = sheet.describe(np.flatnonzero(~known))
        job.log.warn(
            tr("Skipped {rows} of “{name}”: a value is missing.", rows=rows, name=sheet.name)
        )
    return np.flatnonzero(known)


def _columns(sheet: Sheet, stations: StationTable, rows: Array) -> dict[str, Any]:
    names = stations.name[rows].tolist() if any(stations.name) else [f"S{row + 1}" for row in rows]
    columns = {"station": names, "sp_mv": stations.value[rows], "sigma_mv": stations.sigma[rows]}
    if any(stations.line):
        # Parts have zeros of their own, which later steps must know.
        is_part = "line" in sheet.taken and sheet.title(sheet.taken["line"]).casefold() == "part"
        columns["part" if is_part else "line"] = stations.line[rows].tolist()
    if np.isfinite(stations.place[:, 2]).any():
        columns["elev_m"] = stations.place[rows, 2]
    add_pages(columns, sheet.file, sheet, rows)
    if stations.rejected.any():
        columns["exclude"] = stations.rejected[rows]
    add_other_columns(columns, sheet, rows, "line elev_m sheet exclude")
    return columns
