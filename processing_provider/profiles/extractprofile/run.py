"""Profiles along drawn lines, from a raster or from stations."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.arrays import Array, round_step, typical_spacing
from ....algorithms.errors import InputError
from ....algorithms.language import tr
from ....algorithms.polyline import Polyline
from ....algorithms.profiles.extraction import corridor, even_distances
from ...toolkit.features import POINT
from ...toolkit.inputs.ground import reproject
from ...toolkit.inputs.lines import named_lines
from ...toolkit.inputs.raster import Raster
from ...toolkit.inputs.stations import mapped_field
from ...toolkit.inputs.table import Table
from ...toolkit.inputs.traverses import about
from ...toolkit.job import Job
from ...toolkit.looks import vectors
from ...toolkit.outputs import wkb
from ...toolkit.outputs.columns import joined

Part = dict[str, Any]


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
    for (name, line), part in zip(lines.items(), parts):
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
        columns["elev_m"] = Raster(job.args, "DEM").at(place, table.crs)
        missing = int(np.isnan(columns["elev_m"]).sum())
        if missing:
            job.log.warn(
                tr("{count} points lie off the terrain model and have no elevation.", count=missing)
            )
    style = vectors.diverging("sp_mv", columns["sp_mv"])
    copy = stations.some(rows.tolist()) if stations else None
    job.output.layer("OUTPUT", POINT, table.crs, wkb.points(place), columns, style, copy=copy)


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
        parts.append({"dist_m": distance[known], "sp_mv": value[known]})
    return parts


def _cell_size(raster: Raster, table: Table, line: Polyline) -> float:
    context = table.args.context
    start = reproject(table.ground.to_map(line.vertices[:1]), table.crs, raster.crs, context)
    ends = table.ground.to_metres(reproject(start + raster.steps, raster.crs, table.crs, context))
    return float(f"{np.hypot(*(ends - line.vertices[0]).T).min():.2g}")


def _gather(job: Job, table: Table, lines: dict[str, Polyline], stations: Table) -> list[Part]:
    field = mapped_field(stations)
    value, points, height = (
        stations.numbers(field),
        stations.points(table.ground),
        stations.heights(),
    )
    usable = stations.usable(field, value, points)
    width = job.args.positive("WIDTH") or round_step(4 * typical_spacing(points[usable]) or 1.0)
    job.log.info(tr("The corridor is {width:g} m wide.", width=width))
    parts = []
    for number, line in enumerate(lines.values()):
        job.log.progress(0.8 * number / len(lines))
        inside, distance, gap = corridor(line, points[usable], width)
        rows: Array = usable[inside]
        parts.append({"dist_m": distance, "sp_mv": value[rows], "offset_m": gap, "rows": rows})
        if np.isfinite(height).any():
            parts[-1]["elev_m"] = height[rows]
    return parts
