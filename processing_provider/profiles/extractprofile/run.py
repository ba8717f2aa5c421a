"""Profiles along drawn lines, from a raster or from stations."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.i18n import format_list, tr
from ....algorithms.numerics import Array, Polyline, round_step, typical_spacing
from ....algorithms.profiles import corridor, even_distances
from ...toolkit.features import POINT
from ...toolkit.inputs.elevations import Dem, station_elevations
from ...toolkit.inputs.lines import named_lines
from ...toolkit.inputs.metric_frame import reproject
from ...toolkit.inputs.raster import Raster
from ...toolkit.inputs.repeats import RepeatSurveys
from ...toolkit.inputs.stations import mapped_field
from ...toolkit.inputs.table import Table
from ...toolkit.inputs.traverses import about
from ...toolkit.job import Job
from ...toolkit.outputs import wkb
from ...toolkit.outputs.columns import joined
from ...toolkit.symbology import vectors

#: A profile's name, its line, and its columns.
Part = tuple[str, Polyline, dict[str, Any]]


def run(job: Job) -> None:
    table = job.table("INPUT", "line")
    if job.args.given("RASTER") == job.args.given("STATIONS"):
        raise InputError(
            tr(
                "Give either {raster} or {stations}: one of them supplies the potentials.",
                raster=job.args.label("RASTER"),
                stations=job.args.label("STATIONS"),
            )
        )
    lines = named_lines(table, "PROFILE_FIELD", join=False)
    stations = job.optional_table("STATIONS", "point")
    parts = _gather(job, table, lines, stations) if stations else _sample(job, table, lines)
    kept = []
    for name, line, part in parts:
        if len(part["dist_m"]):
            place = table.ground.to_map(line.at(part["dist_m"]))
            kept.append({"profile": [name] * len(place), **part, "place": place})
        else:
            job.log.warn(about(name, tr("The line meets no data, and gives no profile.")))
    if not kept:
        raise InputError(
            tr("No line meets any data. Draw it over the map or the stations, or raise WIDTH.")
        )
    columns = joined(kept)
    place, rows = columns.pop("place"), columns.pop("rows", None)
    if job.args.given("DEM"):
        columns["elev_m"] = _from_dem(job, table, place, columns)
    style = vectors.diverging("sp_mv", columns["sp_mv"])
    copy = stations.some(rows.tolist()) if stations else None
    job.output.layer("OUTPUT", POINT, table.crs, wkb.points(place), columns, style, copy=copy)


def _from_dem(job: Job, table: Table, place: Array, columns: dict[str, Any]) -> Array:
    def name(rows: Array) -> str:
        return format_list(
            tr(
                "{profile} at {distance:.5g} m",
                profile=columns["profile"][row],
                distance=columns["dist_m"][row],
            )
            for row in rows.tolist()
        )

    # The stations' own elevations are compared with the DEM where the stations stand.
    stood = columns.pop("stood", place)
    dem = Dem(job.args, job.log, stood, table.crs, columns.get("elev_m"))
    height = dem.elevations(place, table.crs, name)
    missing = np.flatnonzero(np.isnan(height))
    if len(missing):
        job.log.warn(
            tr(
                "{count} points lie off the DEM or in its blanks, and have no elevation: {points}.",
                count=len(missing),
                points=name(missing),
            )
        )
    return height


def _sample(job: Job, table: Table, lines: dict[str, Polyline]) -> list[Part]:
    raster = Raster(job.args, "RASTER")
    spacing = job.args.positive("SPACING") or _cell_size(raster, table, next(iter(lines.values())))
    job.log.info(tr("The raster is sampled every {spacing:g} m.", spacing=spacing))
    parts = []
    for number, (name, line) in enumerate(lines.items()):
        job.log.progress(0.8 * number / len(lines))
        distance = even_distances(line, spacing)
        value = raster.at(table.ground.to_map(line.at(distance)), table.crs)
        known = np.isfinite(value)
        if known.any() and not known.all():
            blank = tr(
                "{count} of {total} points lie where the raster is blank, and were left out.",
                count=int((~known).sum()),
                total=len(known),
            )
            job.log.warn(about(name, blank))
        parts.append((name, line, {"dist_m": distance[known], "sp_mv": value[known]}))
    return parts


def _cell_size(raster: Raster, table: Table, line: Polyline) -> float:
    context = table.args.context
    start = reproject(table.ground.to_map(line.vertices[:1]), table.crs, raster.crs, context)
    ends = table.ground.to_metres(reproject(start + raster.steps, raster.crs, table.crs, context))
    return float(f"{np.hypot(*(ends - line.vertices[0]).T).min():.2g}")


def _gather(job: Job, table: Table, lines: dict[str, Polyline], stations: Table) -> list[Part]:
    field = mapped_field(stations)
    value, points = stations.numbers(field), stations.points(table.ground)
    usable = stations.usable(field, value, points)
    width = job.args.positive("WIDTH") or round_step(4 * typical_spacing(points[usable]) or 1.0)
    job.log.info(tr("The corridor is {width:g} m wide.", width=width))
    repeats, found = RepeatSurveys(stations, value), []
    for number, (name, line) in enumerate(lines.items()):
        job.log.progress(0.8 * number / len(lines))
        inside, distance, gap = corridor(line, points[usable], width)
        # Passes along the line are seen in the order of the layer, not in that of the distances.
        order = np.argsort(inside)
        rows = usable[inside[order]]
        surveys, warnings = repeats.split(name, rows, points[rows], distance[order])
        job.log.warn(*(about(name, text) for text in warnings))
        for survey, members in surveys.items():
            some = np.sort(order[members])
            found.append((survey, line, usable[inside[some]], distance[some], gap[some]))
    has_dem = job.args.given("DEM")
    used = usable[:0] if has_dem else np.concatenate([part[2] for part in found])
    height = station_elevations(stations, usable, used=used)
    parts = []
    for name, line, rows, distance, gap in found:
        columns = {"dist_m": distance, "sp_mv": value[rows], "offset_m": gap, "rows": rows}
        if np.isfinite(height).any():
            columns["elev_m"] = height[rows]
        if has_dem:
            columns["stood"] = table.ground.to_map(points[rows])
        parts.append((name, line, columns))
    return parts
