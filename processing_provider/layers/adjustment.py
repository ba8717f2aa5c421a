"""The constraints that a tie adjustment reads, and the layers that it writes."""

from __future__ import annotations

import numpy as np

from ...algorithms.language import tr
from ...algorithms.network import (
    Adjustment,
    Constraints,
    Diagnosis,
    Loops,
    Ties,
    match_known_points,
)
from ..toolkit.features import LINE, POINT
from ..toolkit.inputs.measurements import Measurements
from ..toolkit.job import Job
from ..toolkit.looks import vectors
from ..toolkit.outputs import wkb
from ..toolkit.outputs.columns import Columns


def read_constraints(job: Job, survey: Measurements) -> Constraints:
    fixed: dict[int, float] = {}
    known = job.optional_table("FIXED")
    if known:
        field = known.require("sp_mv", "FIXED_VALUE_FIELD")
        value, names = known.numbers(field), known.texts(known.find("station"))
        rows = known.usable(field, value)
        places = known.points(survey.table.ground)[rows]
        fixed, warnings = match_known_points(
            survey.network, [names[row] for row in rows], places, value[rows], survey.tolerance
        )
        job.log.warn(*warnings)
    lakes = []
    waters = job.optional_table("EQUIPOTENTIALS", "polygon")
    if waters:
        lakes = waters.covering(survey.places, survey.table.crs)
        idle = [row for row, stations in enumerate(lakes) if len(stations) < 2]
        if idle:
            job.log.warn(
                tr(
                    "These equipotentials cover fewer than two stations and tie nothing: "
                    "{features}. Draw them over the stations that touch the water.",
                    features=waters.describe(idle),
                )
            )
    return Constraints(
        job.args.text("REFERENCE") or None, job.args.number("REFERENCE_VALUE"), fixed, lakes
    )


def write_stations(job: Job, survey: Measurements, result: Adjustment) -> None:
    columns = {
        "station": survey.network.names,
        "line": survey.station_lines(),
        "sp_mv": result.potential,
        "sigma_mv": result.standard_error,
        "elev_m": survey.station_elevations(),
        "part": result.part,
    }
    if result.envelope is not None:
        columns["sp_min"], columns["sp_max"] = result.envelope
    style = vectors.diverging("sp_mv", result.potential)
    job.output.layer("OUTPUT", POINT, survey.table.crs, wkb.points(survey.places), columns, style)


def write_residuals(
    job: Job, survey: Measurements, result: Adjustment, diagnosis: Diagnosis
) -> None:
    skipped = tr("skipped: no value, no geometry, or both ends at one station")
    columns = {
        "resid_mv": survey.by_feature(result.residual),
        "std_resid": survey.by_feature(result.standardised),
        "redundancy": survey.by_feature(result.redundancy),
        "suspect": survey.by_feature(diagnosis.suspect, False),
        "cause": survey.by_feature(diagnosis.cause, "skipped").tolist(),
        "reason": survey.by_feature(diagnosis.reason, skipped).tolist(),
    }
    job.output.extended(
        "RESIDUALS", survey.table.some(), columns, vectors.residuals(result.residual)
    )


def write_loops(job: Job, survey: Measurements, loops: Loops) -> None:
    places = survey.places
    columns: Columns = {
        "loop": np.arange(1, len(loops) + 1),
        "closure_mv": loops.closure,
        "expect_mv": loops.expected,
        "readings": np.diff(loops.start),
        "length_m": loops.length,
    }
    rings = wkb.lines(places[loops.stations(loop)] for loop in range(len(loops)))
    job.output.layer("LOOPS", LINE, survey.table.crs, rings, columns, vectors.loops)


def write_ties(job: Job, survey: Measurements, ties: Ties) -> None:
    names, position = survey.network.names, survey.network.position
    columns = {
        "rear": [names[i] for i in ties.rear],
        "front": [names[i] for i in ties.front],
        "rank": np.arange(1, len(ties.gain) + 1),
        "gain_pct": ties.gain,
        "length_m": np.hypot(*(position[ties.front] - position[ties.rear]).T),
    }
    lines = wkb.lines(survey.places[np.c_[ties.rear, ties.front]])
    job.output.layer("OUTPUT", LINE, survey.table.crs, lines, columns, vectors.ties)
