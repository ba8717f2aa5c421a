"""Give lines that cross a common station."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...algorithms.language import tr
from ..toolkit import parameters as p
from ..toolkit.algorithm import Algorithm

if TYPE_CHECKING:
    from ..toolkit.job import Job


class TieCrossings(Algorithm):
    def displayName(self) -> str:
        return tr("Tie crossing lines")

    def define(self) -> list[Any]:
        return [
            *p.measurements(),
            p.number("TOLERANCE", tr("Largest gap to tie (m)"), least=0),
            p.sink("OUTPUT", tr("Tied measurements"), p.LINES),
            p.sink("CROSSINGS", tr("Crossings"), p.POINTS),
        ]

    def execute(self, job: Job) -> None:
        from ...algorithms.network import tie_crossings
        from ..layers.crossings import write_tied
        from ..toolkit.inputs.measurements import Measurements

        survey = Measurements(job.args, job.log, keep_closures=True)
        job.log.progress(0.3)
        tied = tie_crossings(survey.network, survey.readings, job.args.optional("TOLERANCE"))
        job.log.warn(*tied.warnings)
        job.log.progress(0.6)
        write_tied(job, survey, tied)
