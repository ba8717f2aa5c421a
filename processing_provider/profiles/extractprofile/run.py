"""Extract profiles along drawn lines, from a raster or from stations."""

from __future__ import annotations

from typing import Any, NamedTuple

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

#: The default width of the corridor, in station spacings. It is empirical.
_CORRIDOR_SPACINGS = 4


class _Extracted(NamedTuple):
    """One profile.

    Beside the output's columns, a profile of stations has "rows", their rows in the input, and,
    with a DEM, "surveyed_at", their map coordinates before they were projected onto the line.
    """

    name: str
    line: Polyline
    columns: dict[str, Any]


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
    if stations:
        profiles = _from_stations(job, table, lines, stations)
    else:
        profiles = _from_raster(job, table, lines)

    parts = []
    for name, line, columns in profiles:
        if len(columns["dist_m"]):
            positions = table.ground.to_map(line.at(columns["dist_m"]))
            parts.append({"profile": [name] * len(positions), **columns, "position": positions})
        else:
            job.log.warn(about(name, tr("The line meets no data, and gives no profile.")))
    if not parts:
        raise InputError(
            tr("No line meets any data. Draw it over the map or the stations, or raise WIDTH.")
        )
    columns = joined(parts)
    positions = columns.pop("position")
    rows = columns.pop("rows", None)
    if job.args.given("DEM"):
        surveyed_at = columns.pop("surveyed_at", positions)
        columns["elev_m"] = _dem_elevations(job, table, positions, surveyed_at, columns)
    style = vectors.diverging("sp_mv", columns["sp_mv"])
    copy = stations.some(rows.tolist()) if stations else None
    job.output.layer("OUTPUT", POINT, table.crs, wkb.points(positions), columns, style, copy=copy)


def _dem_elevations(
    job: Job, table: Table, positions: Array, surveyed_at: Array, columns: dict[str, Any]
) -> Array:
    """Read the DEM at the `positions` on the lines, and warn of points that it does not cover."""

    def name_points(rows: Array) -> str:
        return format_list(
            tr(
                "{profile} at {distance:.5g} m",
                profile=columns["profile"][row],
                distance=columns["dist_m"][row],
            )
            for row in rows.tolist()
        )

    # The surveyed elevations are checked against the DEM at the true positions of the stations.
    dem = Dem(job.args, job.log, surveyed_at, table.crs, columns.get("elev_m"))
    elevation = dem.elevations(positions, table.crs, name_points)
    missing = np.flatnonzero(np.isnan(elevation))
    if len(missing):
        job.log.warn(
            tr(
                "{count} points lie off the DEM or on its no-data cells, and have no elevation: "
                "{points}.",
                count=len(missing),
                points=name_points(missing),
            )
        )
    return elevation


def _from_raster(job: Job, table: Table, lines: dict[str, Polyline]) -> list[_Extracted]:
    """Sample the raster at even distances along each line."""
    raster = Raster(job.args, "RASTER")
    first_line = next(iter(lines.values()))
    spacing = job.args.positive("SPACING") or _cell_size(raster, table, first_line)
    job.log.info(tr("The raster is sampled every {spacing:g} m.", spacing=spacing))
    profiles = []
    for number, (name, line) in enumerate(lines.items()):
        job.log.progress(0.8 * number / len(lines))
        distance = even_distances(line, spacing)
        value = raster.at(table.ground.to_map(line.at(distance)), table.crs)
        has_data = np.isfinite(value)
        if has_data.any() and not has_data.all():
            warning = tr(
                "{count} of {total} points lie where the raster is blank, and were left out.",
                count=int((~has_data).sum()),
                total=len(has_data),
            )
            job.log.warn(about(name, warning))
        columns = {"dist_m": distance[has_data], "sp_mv": value[has_data]}
        profiles.append(_Extracted(name, line, columns))
    return profiles


def _cell_size(raster: Raster, table: Table, line: Polyline) -> float:
    """Return the shorter side of a raster cell at the start of a line, in metres, to two digits."""
    context = table.args.context
    start = reproject(table.ground.to_map(line.vertices[:1]), table.crs, raster.crs, context)
    next_cells = reproject(start + raster.steps, raster.crs, table.crs, context)
    sides = table.ground.to_metres(next_cells) - line.vertices[0]
    return float(f"{np.hypot(*sides.T).min():.2g}")


def _from_stations(
    job: Job, table: Table, lines: dict[str, Polyline], stations: Table
) -> list[_Extracted]:
    """Project the stations in a corridor onto each line. Each repeat survey gives a profile."""
    field = mapped_field(stations)
    value = stations.numbers(field)
    points = stations.points(table.ground)
    usable = stations.usable(field, value, points)
    width = job.args.positive("WIDTH")
    if not width:
        width = round_step(_CORRIDOR_SPACINGS * typical_spacing(points[usable]) or 1.0)
    job.log.info(
        tr(
            "Stations were gathered from a corridor {width:g} m wide, centred on each line.",
            width=width,
        )
    )

    repeats = RepeatSurveys(stations, value)
    profiles = []
    for number, (name, line) in enumerate(lines.items()):
        job.log.progress(0.8 * number / len(lines))
        inside, distance, offset = corridor(line, points[usable], width)
        # Repeated passes along the line show in the order of the layer, not of the distances.
        layer_order = np.argsort(inside)
        rows = usable[inside[layer_order]]
        surveys, warnings = repeats.split(name, rows, points[rows], distance[layer_order])
        job.log.warn(*(about(name, text) for text in warnings))
        for survey, members in surveys.items():
            chosen = np.sort(layer_order[members])
            survey_rows = usable[inside[chosen]]
            columns = {
                "dist_m": distance[chosen],
                "sp_mv": value[survey_rows],
                "offset_m": offset[chosen],
                "rows": survey_rows,
            }
            profiles.append(_Extracted(survey, line, columns))

    has_dem = job.args.given("DEM")
    used = usable[:0] if has_dem else np.concatenate([part.columns["rows"] for part in profiles])
    elevation = station_elevations(stations, usable, used=used)
    for _, _, columns in profiles:
        if np.isfinite(elevation).any():
            columns["elev_m"] = elevation[columns["rows"]]
        if has_dem:
            columns["surveyed_at"] = table.ground.to_map(points[columns["rows"]])
    return profiles
