"""Read the readings and constraints, adjust, and write stations, residuals and loops."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.network import (
    Adjustment,
    Constraints,
    Diagnosis,
    Loops,
    Method,
    Offsets,
    Settings,
    Tradeoff,
    adjust_network,
    diagnose,
    find_loops,
    match_known_points,
)
from ...toolkit.features import LINE, POINT
from ...toolkit.inputs import ranges
from ...toolkit.inputs.measurements import Measurements
from ...toolkit.job import Job
from ...toolkit.outputs import wkb
from ...toolkit.outputs.columns import Columns
from ...toolkit.symbology import vectors
from . import style
from .offsets import aside_residuals, feature_offsets
from .report import adjustment_page
from .verdict import adjustment_verdict, adjustment_warnings


def run(job: Job) -> None:
    settings = Settings(
        Method(job.args.choice("METHOD")),
        Tradeoff(job.args.choice("TRADEOFF")),
        job.args.optional("LAMBDA"),
        job.args.number("MISFIT_FACTOR"),
        spread_closure=job.args.choice("FIXED_BASE") == 1,
        ensemble=job.args.flag("ENSEMBLE"),
        offsets=Offsets(job.args.choice("OFFSETS")),
    )
    survey = Measurements(job.args, job.log, keep_closures=settings.spread_closure)
    constraints = read_constraints(job, survey)
    job.args.leave_unused(*_unused(settings, constraints))
    result = adjust_network(
        survey.network, survey.readings, constraints, settings, job.log.stage(0.2, 0.7)
    )
    diagnosis = diagnose(result)
    job.log.info(*adjustment_verdict(survey, result, diagnosis))
    job.log.warn(
        *result.warnings, *diagnosis.warnings, *adjustment_warnings(survey, result, diagnosis)
    )
    if job.args.given("LOOPS") or job.args.given("REPORT"):
        loops = find_loops(result, job.log.stage(0.7, 0.8))
    write_stations(job, survey, result)
    if job.args.given("RESIDUALS"):
        write_residuals(job, survey, result, diagnosis)
    if job.args.given("LOOPS"):
        write_loops(job, survey, loops)
    if job.args.given("REPORT"):
        job.report(adjustment_page(survey, result, loops, diagnosis))
    job.set_numbers(
        REDUNDANCY=result.problem.redundancy,
        NOISE=result.noise.sigma,
        MISFIT=result.misfit,
        LAMBDA_USED=result.smoothing,
        SUSPECTS=int(diagnosis.suspect.sum()),
    )


def _unused(settings: Settings, constraints: Constraints) -> Iterator[str]:
    smooths = settings.method in (Method.SMOOTH_L2, Method.SMOOTH_L1)
    tradeoff = Tradeoff.TARGET_MISFIT if settings.ensemble else settings.tradeoff
    yield from ["ENSEMBLE"] * (not smooths) + ["TRADEOFF"] * (not smooths or settings.ensemble)
    for option, name in ((0, "MISFIT_FACTOR"), (2, "LAMBDA")):
        if not smooths or tradeoff != option:
            yield name
    if constraints.fixed and not constraints.reference:
        yield "REFERENCE_VALUE"
    if not settings.spread_closure:
        yield "FIXED_BASE"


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
    reference = job.args.text("REFERENCE") or (None if fixed else survey.reference)
    level = ranges.parameter_within(job.args, "REFERENCE_VALUE", ranges.POTENTIAL) or 0.0
    return Constraints(reference, level, fixed, lakes)


def write_stations(job: Job, survey: Measurements, result: Adjustment) -> None:
    datum = result.problem.datum
    columns = {
        "station": survey.network.names,
        "line": survey.station_lines(),
        "sp_mv": result.potential,
        "sigma_mv": result.standard_error,
        "elev_m": survey.station_elevations(),
        "part": result.part,
        "sigma_rel": result.relative_error,
        "fixed": np.isin(np.arange(len(result.part)), np.r_[datum.known, datum.own_zeros]),
    }
    if result.envelope is not None:
        columns["sp_min"], columns["sp_max"] = result.envelope
    look = vectors.diverging("sp_mv", result.potential)
    job.output.layer("OUTPUT", POINT, survey.table.crs, wkb.points(survey.places), columns, look)


def write_residuals(
    job: Job, survey: Measurements, result: Adjustment, diagnosis: Diagnosis
) -> None:
    skipped = tr("skipped: no value, no geometry, or both ends at one station")
    columns: dict[str, Any] = {
        "resid_mv": survey.by_feature(result.residual),
        "std_resid": survey.by_feature(result.standardised),
        "redundancy": survey.by_feature(result.redundancy),
        "suspect": survey.by_feature(diagnosis.suspect, False),
        "cause": survey.by_feature(diagnosis.cause, "skipped").tolist(),
        "reason": survey.by_feature(diagnosis.reason, skipped).tolist(),
        "offset_mv": feature_offsets(survey, result),
    }
    aside = np.flatnonzero(survey.table.excluded)
    columns["resid_mv"][aside] = aside_residuals(survey, result, aside)
    for row, known in zip(aside.tolist(), np.isfinite(columns["resid_mv"][aside])):
        columns["cause"][row] = "excluded"
        columns["reason"][row] = (
            tr("set aside") if known else tr("set aside, and no other readings join its stations")
        )
    job.output.extended("RESIDUALS", survey.table.some(), columns, style.residuals(result.residual))


def write_loops(job: Job, survey: Measurements, loops: Loops) -> None:
    places = survey.places
    columns: Columns = {
        "loop": np.arange(1, len(loops) + 1),
        "closure_mv": loops.closure,
        "expect_mv": loops.expected,
        "readings": np.diff(loops.start),
        "length_m": loops.length,
        "offset_mv": loops.offset,
    }
    rings = wkb.lines(places[loops.stations(loop)] for loop in range(len(loops)))
    job.output.layer("LOOPS", LINE, survey.table.crs, rings, columns, style.loops)
