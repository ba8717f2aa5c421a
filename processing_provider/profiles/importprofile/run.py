"""A file's profiles as a layer."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import Any

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.fieldbook import false_elevation_warnings
from ....algorithms.formats.profile_table import integrate_gradients, read_profiles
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


def run(job: Job) -> None:
    sheet, crs = read_file(job.args, job.log), job.args.value("Crs", "CRS")
    found = read_profiles(sheet, prefer_degrees=not crs.isValid() or crs.isGeographic())
    job.log.info(*describe_columns(sheet))
    job.log.warn(*sheet.warnings)
    place, distance = found.place, np.full(len(sheet), np.nan)
    if np.isfinite(place[:, :2]).any() and (found.distance is None or not job.args.given("LINE")):
        place, crs = in_crs(sheet, place, found, crs, job.context, job.log)
    label, names = factorize(found.name)
    kept: dict[str, Array] = {}
    for name, rows in zip(names, group_rows(label)):
        job.log.check_cancelled()
        if found.distance is None:
            metres = MetricFrame(crs, place[rows, :2], job.context).to_metres(place[rows, :2])
            stray = gps_jumps(metres)
            if stray.any():
                job.log.warn(about(name, far_points_warning(sheet.describe(rows[stray].tolist()))))
                rows, metres = rows[~stray], metres[~stray]
        distance[rows] = (
            distances_between(metres) if found.distance is None else found.distance[rows]
        )
        if found.unit_length:
            found.value[rows] = integrate_gradients(
                distance[rows], found.value[rows] / found.unit_length
            )
            found.sigma[rows] = np.nan
            job.log.warn(tr("The readings are gradients, and were summed to potentials."))
        try:
            describe = partial(_describe, sheet, rows)
            profile = make_profile(distance[rows], found.value[rows], describe=describe)
        except InputError as error:
            if len(names) == 1:
                raise
            job.log.warn(tr("No result. {why}", why=about(name, str(error))))
            continue
        job.log.warn(*(about(name, text) for text in profile.warnings))
        kept[name] = rows[profile.index]
        _check_elevations(job, sheet, name, kept[name], distance, place[:, 2])
    if not kept:
        raise InputError(tr("No station has both a distance and a value. Check their fields."))
    rows = np.concatenate(list(kept.values()))
    columns: dict[str, Any] = {
        "profile": [found.name[row] or job.args.path("INPUT").stem for row in rows.tolist()],
        "dist_m": distance[rows],
        "sp_mv": found.value[rows],
    }
    for field, values in (("elev_m", place[rows, 2]), ("sigma_mv", found.sigma[rows])):
        if np.isfinite(values).any():
            columns[field] = values
    add_other_columns(columns, sheet, rows, "elev_m sigma_mv calc_mv resid_mv")
    points = place[rows, :2]
    if job.args.given("LINE"):
        lines = found.line or found.name
        points, crs = _on_lines(job, [(lines[some[0]], distance[some]) for some in kept.values()])
    if np.isfinite(points).any():
        style = vectors.diverging("sp_mv", columns["sp_mv"])
        job.output.layer("OUTPUT", POINT, crs, wkb.points(points), columns, style)
    else:
        nothing = [b""] * len(rows)
        job.output.layer("OUTPUT", NO_GEOMETRY, type(crs)(), nothing, columns)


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


def _describe(sheet: Sheet, rows: Array, some: Iterable[int]) -> str:
    return sheet.describe(rows[list(some)].tolist())


def _on_lines(job: Job, profiles: list[tuple[str, Array]]) -> tuple[Array, Any]:
    """The positions of profiles, each given by the name of its line and its distances."""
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
                "in a field “profile”, or, for a single profile, select one line.",
                name=missing[0],
                lines=format_list(lines),
            )
        )
    points = [
        laid_along(job, lines[name], along).at(along) for name, (_, along) in zip(names, profiles)
    ]
    return table.ground.to_map(np.concatenate(points)), table.crs


def laid_along(job: Job, line: Polyline, distance: Array) -> Polyline:
    """The line with the chainage of a profile: its start is 0, or the first distance if need be."""
    first, last = float(distance.min()), float(distance.max())
    slack = 0.02 * line.length
    start = first if first < -slack or (last > line.length + slack and first > slack) else 0.0
    if start:
        job.log.info(
            tr("The start of the line was taken as the distance {start:g} m.", start=start)
        )
    if last - start > line.length + slack:
        job.log.warn(
            tr(
                "The data run {beyond:.4g} m beyond the end of the line, which was extended "
                "straight on. Check that it is the right line.",
                beyond=last - start - line.length,
            )
        )
    if last - start < line.length / 2:
        job.log.warn(
            tr("The data end before the middle of the line. Check that they are in metres.")
        )
    return Polyline(line.vertices, line.distance + start)
