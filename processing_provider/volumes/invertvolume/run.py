"""Invert the stations in three dimensions, and write the outputs that were asked for."""

from __future__ import annotations

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.numerics import Array, factorize, far_points
from ....algorithms.volumes import Inversion, Stations, invert_volume
from ...toolkit.inputs import ranges
from ...toolkit.inputs.stations import is_tied, mapped_field
from ...toolkit.inputs.table import Table
from ...toolkit.job import Job
from ...toolkit.symbology import vectors
from ..resistivity import read_resistivity
from ..terrain import read_terrain
from .cells import write_cells
from .figure import sources_figure
from .point_sources import write_sources
from .report import doubt_warnings, summarise, volume_report


def run(job: Job) -> None:
    table = job.table("INPUT", "point")
    noise = ranges.parameter_within(job.args, "NOISE", ranges.NOISE)
    depth = job.args.positive("DEPTH")
    cell_size = job.args.positive("CELL_SIZE")
    rows, stations = _read_stations(table)
    terrain = read_terrain(job, table, rows)
    frame = table.ground
    resistivity = read_resistivity(job, frame, stations.points, terrain)
    progress = job.log.stage(0.05, 0.9)
    inversion = invert_volume(stations, terrain, resistivity, noise, depth, cell_size, progress)

    summary = summarise(inversion, frame)
    job.log.info(*inversion.notes, *summary)
    job.log.warn(*inversion.warnings, *doubt_warnings(inversion, frame))
    if inversion.spikes.any():
        job.log.warn(
            tr(
                "These stations are outliers among their neighbours, so no source was fitted to "
                "them: {stations}. Measure them again, or set exclude to 1 in “{layer}”.",
                stations=table.name_stations(rows[inversion.spikes != 0]),
                layer=table.name,
            )
        )
    job.set_numbers(RMS=inversion.rms)
    write_cells(job, inversion, resistivity, frame)
    if job.args.given("SOURCES"):
        write_sources(job, inversion, frame)
    if job.args.given("FIT"):
        _write_fit(job, table, rows, inversion)
    if job.args.given("REPORT"):
        job.report(volume_report(inversion, frame, summary, job.log.check_cancelled))
    if job.args.given("FIGURE"):
        job.figure([sources_figure(inversion, frame)])


def _write_fit(job: Job, table: Table, rows: Array, inversion: Inversion) -> None:
    residuals = inversion.stations.value - inversion.image.predicted
    columns = {
        "calc_mv": inversion.image.predicted,
        "list_mv": inversion.listing.predicted,
        "resid_mv": residuals,
    }
    style = vectors.diverging("resid_mv", residuals)
    job.output.extended("FIT", table.some(rows.tolist()), columns, style)


def _read_stations(table: Table) -> tuple[Array, Stations]:
    """Return the usable rows of the layer, and their stations."""
    field = mapped_field(table)
    points = table.points()
    value = ranges.field_within(table, field, ranges.POTENTIAL)
    rows = table.usable(field, value, points)
    rows = table.without_strays(rows, far_points(points[rows]))

    def group_numbers(column: str) -> Array:
        return factorize(np.array(table.texts(table.find(column)), object)[rows])[0]

    error = table.numbers(table.find("sigma_mv"))[rows]
    relative_error = table.numbers(table.find("sigma_rel"))[rows]
    part = group_numbers("part")
    line = group_numbers("line")
    if not is_tied(table, error):
        return rows, Stations(points[rows], value[rows], _fill_errors(error), None, part, line)
    if not np.isfinite(relative_error).any():
        # An error against a reference station includes the error of that reference.
        relative_error = error / np.sqrt(2)
    return rows, Stations(points[rows], value[rows], None, _fill_errors(relative_error), part, line)


def _fill_errors(errors: Array) -> Array | None:
    """Give the median standard error to stations that have none. Return None if none has one."""
    is_known = errors > 0
    if not is_known.any():
        return None
    return np.where(is_known, errors, np.median(errors[is_known]))
