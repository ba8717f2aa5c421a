"""Rank the new readings that would improve a survey most."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...algorithms.language import tr
from ..toolkit import parameters as p
from ..toolkit.algorithm import Algorithm

if TYPE_CHECKING:
    from ..toolkit.job import Job


class SuggestTies(Algorithm):
    def displayName(self) -> str:
        return tr("Suggest where to measure next")

    def define(self) -> list[Any]:
        return [
            *p.measurements(),
            p.count("COUNT", tr("Number of ties"), 5, 1, 200),
            p.number("MAX_LENGTH", tr("Length of the wire (m)")),
            *p.advanced(p.text("REFERENCE", tr("Reference station"))),
            p.sink("OUTPUT", tr("Suggested ties"), p.LINES),
        ]

    def execute(self, job: Job) -> None:
        from ...algorithms.network import suggest_ties
        from ..layers.adjustment import write_ties
        from ..toolkit.inputs.measurements import Measurements

        survey = Measurements(job.args, job.log)
        ties = suggest_ties(
            survey.network,
            survey.readings,
            job.args.count("COUNT"),
            job.args.positive("MAX_LENGTH"),
            job.args.text("REFERENCE") or None,
            job.log.stage(0.1, 0.95),
        )
        job.log.info(tr("Ties are at most {length:.4g} m long.", length=ties.max_length))
        job.log.warn(*ties.warnings)
        write_ties(job, survey, ties)
