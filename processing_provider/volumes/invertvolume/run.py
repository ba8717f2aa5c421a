"""Invert the stations, and write what was asked for."""

from __future__ import annotations

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.numerics import Array, factorize, far_points
from ....algorithms.volumes import Stations, invert_volume
from ...toolkit.inputs import ranges
from ...toolkit.inputs.stations import is_tied, mapped_field
from ...toolkit.inputs.table import Table
from ...toolkit.job import Job
from ...toolkit.symbology import vectors
from ..resistivity import read_resistivity
from ..terrain import read_terrain
from .cells import write_cells
from .figure import sources_plate
from .point_sources import write_sources
from .report import distrust, volume_report, volume_verdict


def run(job: Job) -> None:
    table = job.table("INPUT", "point")
    noise = ranges.parameter_within(job.args, "NOISE", ranges.NOISE)
    depth, cell = map(job.args.positive, ("DEPTH", "CELL_SIZE"))
    rows, stations = read_stations(table)
    terrain, ground = read_terrain(job, table, rows), table.ground
    resistivity = read_resistivity(job, ground, stations.points, terrain)
    progress = job.log.stage(0.05, 0.9)
    found = invert_volume(stations, terrain, resistivity, noise, depth, cell, progress)

    verdict = volume_verdict(found, ground)
    job.log.info(*found.notes, *verdict)
    job.log.warn(*found.warnings, *distrust(found, ground))
    if found.spikes.any():
        job.log.warn(
            tr(
                "These stand far off their neighbours, so no source was fitted to them: "
                "{features}. Measure them again, or set exclude to 1.",
                features=table.describe(rows[found.spikes != 0]),
            )
        )
    job.set_numbers(RMS=found.rms)
    write_cells(job, found, resistivity, ground)
    if job.args.given("SOURCES"):
        write_sources(job, found, ground)
    if job.args.given("FIT"):
        predicted, left = found.image.predicted, stations.value - found.image.predicted
        columns = {"calc_mv": predicted, "list_mv": found.listing.predicted, "resid_mv": left}
        style = vectors.diverging("resid_mv", left)
        job.output.extended("FIT", table.some(rows.tolist()), dict(columns), style)
    if job.args.given("REPORT"):
        job.report(volume_report(found, ground, verdict, job.log.check_cancelled))
    if job.args.given("FIGURE"):
        job.figure([sources_plate(found, ground)])


def read_stations(table: Table) -> tuple[Array, Stations]:
    field, points = mapped_field(table), table.points()
    value = ranges.field_within(table, field, ranges.POTENTIAL)
    rows = table.usable(field, value, points)
    rows = table.without_strays(rows, far_points(points[rows]))
    sigma, relative = (table.numbers(table.find(name))[rows] for name in ("sigma_mv", "sigma_rel"))
    part, line = (
        factorize(np.array(table.texts(table.find(name)), object)[rows])[0]
        for name in ("part", "line")
    )
    if not is_tied(table, sigma):
        return rows, Stations(points[rows], value[rows], _complete(sigma), None, part, line)
    # The error against a reference holds that of the reference too.
    shared = _complete(relative if np.isfinite(relative).any() else sigma / np.sqrt(2))
    return rows, Stations(points[rows], value[rows], None, shared, part, line)


def _complete(errors: Array) -> Array | None:
    known = errors > 0
    return np.where(known, errors, np.median(errors[known])) if known.any() else None
