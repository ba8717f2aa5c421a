"""The potential of line currents."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...algorithms.language import tr
from ..toolkit import parameters as p
from ..toolkit.algorithm import Algorithm

if TYPE_CHECKING:
    from ..toolkit.job import Job


class ForwardSources(Algorithm):
    def displayName(self) -> str:
        return tr("Model current sources")

    def define(self) -> list[Any]:
        return [
            *p.profile(with_values=False),
            p.layer("SOURCES", tr("Sources"), p.TABLE),
            *p.section(),
            p.sink("OUTPUT", tr("Modelled profile"), p.POINTS),
            p.report(),
        ]

    def execute(self, job: Job) -> None:
        from ...algorithms.sections import forward_sources, source_cells
        from ..layers.currents import read_currents
        from ..layers.sections import SectionRun, read_layout, read_resistivity
        from ..reports.currents import forward_report

        run = SectionRun(job, with_values=False)
        cells, sources = (
            source_cells(run.profile, read_layout(job)),
            read_currents(job, run.profile),
        )
        potential = forward_sources(cells, *sources, read_resistivity(job, cells))
        run.write_profile(potential)
        if job.args.given("REPORT"):
            job.report(forward_report(run.profile, potential, *sources))
