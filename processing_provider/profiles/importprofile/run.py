"""Read a file of profiles, and write their stations."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import Any

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.fieldbook import false_elevation_warnings
from ....algorithms.formats.profile_table import ProfileTable, integrate_gradients, read_profiles
from ....algorithms.i18n import format_list, tr
from ....algorithms.numerics import (
    Array,
    Polyline,
    factorize,
    far_points_warning,
    gps_jumps,
    group_rows,
)
from ....algorithms.profiles import distances_between, make_profile
from ....algorithms.tables import Sheet, describe_columns, heading_role, spelt_as
from ...toolkit.features import NO_GEOMETRY, POINT
from ...toolkit.inputs.lines import named_lines
from ...toolkit.inputs.metric_frame import MetricFrame
from ...toolkit.inputs.positions import in_crs
from ...toolkit.inputs.sheets import add_other_columns, read_file
from ...toolkit.inputs.traverses import about
from ...toolkit.job import Job
from ...toolkit.outputs import wkb
from ...toolkit.symbology import vectors

#: Distances and a drawn line may disagree by this share of the line's length (empirical).
_LENGTH_TOLERANCE = 0.02


def run(job: Job) -> None:
    sheet = read_file(job.args, job.log)
    crs = job.args.value("Crs", "CRS")
    table = read_profiles(sheet, prefer_degrees=not crs.isValid() or crs.isGeographic())
    job.log.info(*describe_columns(sheet))
    job.log.warn(*sheet.warnings)
    place = table.place
    needs_positions = table.distance is None or not job.args.given("LINE")
    if needs_positions and np.isfinite(place[:, :2]).any():
        place, crs = in_crs(sheet, place, table, crs, job.context, job.log)

    distance = np.full(len(sheet), np.nan)
    label, names = factorize(table.name)
    rows_of_profile: dict[str, Array] = {}
    for name, rows in zip(names, group_rows(label)):
        job.log.check_cancelled()
        if table.distance is None:
            metres = MetricFrame(crs, place[rows, :2], job.context).to_metres(place[rows, :2])
            is_jump = gps_jumps(metres)
            if is_jump.any():
                warning = far_points_warning(sheet.describe(rows[is_jump].tolist()))
                job.log.warn(about(name, warning))
                rows, metres = rows[~is_jump], metres[~is_jump]
            distance[rows] = distances_between(metres)
        else:
            distance[rows] = table.distance[rows]
        if table.unit_length:
            gradient = table.value[rows] / table.unit_length
            table.value[rows] = integrate_gradients(distance[rows], gradient)
            table.sigma[rows] = np.nan
            job.log.warn(tr("The readings are gradients, and were summed to potentials."))
        try:
            describe = partial(_describe, sheet, rows)
            profile = make_profile(distance[rows], table.value[rows], describe=describe)
        except InputError as error:
            if len(names) == 1:
                raise
            job.log.warn(tr("No result. {why}", why=about(name, str(error))))
            continue
        job.log.warn(*(about(name, text) for text in profile.warnings))
        rows_of_profile[name] = rows[profile.index]
        _check_elevations(job, sheet, name, rows_of_profile[name], distance, place[:, 2])
    if not rows_of_profile:
        raise InputError(tr("No row has both a distance and an SP value. Check their columns."))

    rows = np.concatenate(list(rows_of_profile.values()))
    columns = _columns(job, sheet, table, rows, distance, place[:, 2])
    points = place[rows, :2]
    if job.args.given("LINE"):
        line_names = table.line or table.name
        profiles = [(line_names[some[0]], distance[some]) for some in rows_of_profile.values()]
        points, crs = _on_lines(job, profiles)
    if np.isfinite(points).any():
        style = vectors.diverging("sp_mv", columns["sp_mv"])
        job.output.layer("OUTPUT", POINT, crs, wkb.points(points), columns, style)
    else:
        no_crs = type(crs)()
        job.output.layer("OUTPUT", NO_GEOMETRY, no_crs, [b""] * len(rows), columns)


def _columns(
    job: Job, sheet: Sheet, table: ProfileTable, rows: Array, distance: Array, elevation: Array
) -> dict[str, Any]:
    """Return the fields of the `rows`. A profile with no name takes that of the file."""
    file_name = job.args.path("INPUT").stem
    columns: dict[str, Any] = {
        "profile": [table.name[row] or file_name for row in rows.tolist()],
        "dist_m": distance[rows],
        "sp_mv": table.value[rows],
    }
    for field, values in (("elev_m", elevation[rows]), ("sigma_mv", table.sigma[rows])):
        if np.isfinite(values).any():
            columns[field] = values
    add_other_columns(columns, sheet, rows, "elev_m sigma_mv calc_mv resid_mv")
    return columns


def _check_elevations(
    job: Job, sheet: Sheet, profile: str, rows: Array, distance: Array, elevation: Array
) -> None:
    """Warn of false elevations in the `rows` of one profile, naming stations or distances."""

    def name_stations(selected: Array) -> str:
        bad = rows[selected].tolist()
        names = [f"{distance[row]:.6g} m" for row in bad]
        for heading, cells in zip(sheet.headings, sheet.columns):
            if heading_role(heading)[0] == "station":
                names = [cells[row] or name for row, name in zip(bad, names)]
                break
        return f"{format_list(names)} ({sheet.describe(sorted(bad))})"

    warnings = false_elevation_warnings(distance[rows], elevation[rows], name_stations)
    job.log.warn(*(about(profile, text) for text in warnings))


def _describe(sheet: Sheet, rows: Array, selected: Iterable[int]) -> str:
    return sheet.describe(rows[list(selected)].tolist())


def _on_lines(job: Job, profiles: list[tuple[str, Array]]) -> tuple[Array, Any]:
    """Return the positions and the CRS of profiles, each given as a line's name and distances."""
    table = job.table("LINE", "line")
    lines = named_lines(table, None, join=True)
    names = spelt_as((name for name, _ in profiles), lines)
    if len(lines) == len(set(names)) == 1:
        lines = dict(zip(names, lines.values()))
    missing = [name for name in names if name not in lines]
    if missing:
        raise InputError(
            tr(
                "No line is named “{name}”. The lines are: {lines}. Name each line as its profile "
                "in a column “profile”, or, for a single profile, select one line.",
                name=missing[0],
                lines=format_list(lines),
            )
        )
    points = [
        _with_chainage(job, lines[name], along).at(along)
        for name, (_, along) in zip(names, profiles)
    ]
    return table.ground.to_map(np.concatenate(points)), table.crs


def _with_chainage(job: Job, line: Polyline, distance: Array) -> Polyline:
    """Return the line with its start at distance 0, or at the first distance if need be."""
    first, last = float(distance.min()), float(distance.max())
    tolerance = _LENGTH_TOLERANCE * line.length
    starts_before_line = first < -tolerance
    is_shifted_beyond_line = first > tolerance and last > line.length + tolerance
    start = first if starts_before_line or is_shifted_beyond_line else 0.0
    if start:
        job.log.info(
            tr("The start of the line was taken as the distance {start:g} m.", start=start)
        )
    if last - start > line.length + tolerance:
        job.log.warn(
            tr(
                "The data run {beyond:.4g} m beyond the end of the line, which was extended "
                "straight on. Check that it is the right line.",
                beyond=last - start - line.length,
            )
        )
    if last - start < line.length / 2:
        job.log.warn(
            tr(
                "The data end before the middle of the line. Check that their distances are in "
                "metres."
            )
        )
    return Polyline(line.vertices, line.distance + start)
