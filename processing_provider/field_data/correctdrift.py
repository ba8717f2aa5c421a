"""Remove electrode drift and natural variation from measurements."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...algorithms.language import tr
from ..toolkit import parameters as p
from ..toolkit.algorithm import Algorithm

if TYPE_CHECKING:
    from ..toolkit.job import Job


class CorrectDrift(Algorithm):
    def displayName(self) -> str:
        return tr("Correct drift")

    def define(self) -> list[Any]:
        trends = [tr("nothing"), tr("its mean"), tr("a linear trend")]
        return [
            p.layer("INPUT", tr("Measurements"), p.LINES),
            p.layer("CHECKS", tr("Tip-to-tip checks"), p.TABLE),
            p.layer("BASE_LOG", tr("Base-station log"), p.TABLE),
            p.choice("DETREND", tr("Remove from each line"), trends),
            *p.advanced(
                p.field("VALUE_FIELD", tr("Reading field (mV; default dv_mv)")),
                p.field("TIME_FIELD", tr("Time field (default time)")),
                p.field("LINE_FIELD", tr("Line field (default line)")),
                p.number("BASE_LEVEL", tr("Quiet level of the base log (mV)")),
                p.text("CHECKS_VALUE_COLUMN", tr("Offset column of the checks")),
                p.text("BASE_VALUE_COLUMN", tr("Reading column of the base log")),
                p.date_order(),
                p.flag("PASS_THROUGH", tr("Go on if there is nothing to correct with")),
            ),
            *p.table_options(),
            p.sink("OUTPUT", tr("Corrected measurements"), p.LINES),
        ]

    def execute(self, job: Job) -> None:
        from ...algorithms.fieldbook import Detrend, correct_drift
        from ..layers import drift

        table = job.table("INPUT", "line", or_table=True)
        idle = not (
            job.args.given("CHECKS") or job.args.given("BASE_LOG") or job.args.choice("DETREND")
        )
        if idle and job.args.flag("PASS_THROUGH"):
            job.log.info(tr("No checks were given, so no drift was removed."))
            drift.write_unchanged(job, table)
            return
        correction = correct_drift(
            *drift.read_readings(job, table),
            drift.read_series(job, "CHECKS", "CHECKS_"),
            drift.read_series(job, "BASE_LOG", "BASE_"),
            job.args.optional("BASE_LEVEL"),
            Detrend(job.args.choice("DETREND")),
            table.describe,
        )
        job.log.warn(*correction.warnings)
        drift.write_corrected(job, table, correction)
