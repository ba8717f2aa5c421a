"""Read the readings and constraints, adjust, and write stations, residuals and loops."""

from __future__ import annotations

from collections.abc import Iterator
from enum import IntEnum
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
from .offsets import feature_offsets, rejected_residuals
from .report import adjustment_page
from .verdict import adjustment_verdict, adjustment_warnings


class FixedBase(IntEnum):
    """The options of the parameter FIXED_BASE."""

    AS_MEASURED = 0
    SPREAD_CLOSURE = 1


def run(job: Job) -> None:
    settings = Settings(
        Method(job.args.choice("METHOD")),
        Tradeoff(job.args.choice("TRADEOFF")),
        job.args.optional("LAMBDA"),
        job.args.number("MISFIT_FACTOR"),
        spread_closure=job.args.choice("FIXED_BASE") == FixedBase.SPREAD_CLOSURE,
        ensemble=job.args.flag("ENSEMBLE"),
        offsets=Offsets(job.args.choice("OFFSETS")),
    )
    survey = Measurements(job.args, job.log, keep_closures=settings.spread_closure)
    constraints = read_constraints(job, survey)
    job.args.leave_unused(*_unused_parameters(settings, constraints))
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


def _unused_parameters(settings: Settings, constraints: Constraints) -> Iterator[str]:
    """Name the parameters that had no effect, so that the report leaves them out."""
    smooths = settings.method in (Method.SMOOTH_L2, Method.SMOOTH_L1)
    tradeoff = Tradeoff.TARGET_MISFIT if settings.ensemble else settings.tradeoff
    if not smooths:
        yield "ENSEMBLE"
    if not smooths or settings.ensemble:
        yield "TRADEOFF"
    if not smooths or tradeoff != Tradeoff.TARGET_MISFIT:
        yield "MISFIT_FACTOR"
    if not smooths or tradeoff != Tradeoff.GIVEN:
        yield "LAMBDA"
    if constraints.fixed and not constraints.reference:
        yield "REFERENCE_VALUE"
    if not settings.spread_closure:
        yield "FIXED_BASE"


def read_constraints(job: Job, survey: Measurements) -> Constraints:
    """Read the reference, the points of known potential and the equipotentials."""
    fixed: dict[int, float] = {}
    known = job.optional_table("FIXED")
    if known:
        field = known.require("sp_mv", "FIXED_VALUE_FIELD")
        value = known.numbers(field)
        names = known.texts(known.find("station"))
        rows = known.usable(field, value)
        places = known.points(survey.table.ground)[rows]
        fixed, warnings = match_known_points(
            survey.network, [names[row] for row in rows], places, value[rows], survey.tolerance
        )
        job.log.warn(*warnings)
    lakes = []
    polygons = job.optional_table("EQUIPOTENTIALS", "polygon")
    if polygons:
        lakes = polygons.covering(survey.places, survey.table.crs)
        ineffective = [row for row, stations in enumerate(lakes) if len(stations) < 2]
        if ineffective:
            job.log.warn(
                tr(
                    "These equipotentials of the layer “{layer}” cover fewer than two stations "
                    "and have no effect: {features}. Draw them over the stations that touch the "
                    "water.",
                    layer=polygons.name,
                    features=polygons.describe(ineffective),
                )
            )
    reference = job.args.text("REFERENCE") or (None if fixed else survey.reference)
    reference_value = ranges.parameter_within(job.args, "REFERENCE_VALUE", ranges.POTENTIAL) or 0.0
    return Constraints(reference, reference_value, fixed, lakes)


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
        "fixed": np.isin(np.arange(len(result.part)), np.r_[datum.known, datum.local_zeros]),
    }
    if result.envelope is not None:
        columns["sp_min"], columns["sp_max"] = result.envelope
    renderer = vectors.diverging("sp_mv", result.potential)
    job.output.layer(
        "OUTPUT", POINT, survey.table.crs, wkb.points(survey.places), columns, renderer
    )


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
    rejected = np.flatnonzero(survey.table.excluded)
    columns["resid_mv"][rejected] = rejected_residuals(survey, result, rejected)
    for row in rejected.tolist():
        columns["cause"][row] = "excluded"
        if np.isfinite(columns["resid_mv"][row]):
            columns["reason"][row] = tr("rejected")
        else:
            columns["reason"][row] = tr("rejected, and no other readings join its stations")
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
