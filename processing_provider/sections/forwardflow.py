"""Groundwater flow and its streaming potential."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...algorithms.language import tr
from ..toolkit import parameters as p
from ..toolkit.algorithm import Algorithm

if TYPE_CHECKING:
    from ..toolkit.job import Job


class ForwardFlow(Algorithm):
    def displayName(self) -> str:
        return tr("Model groundwater flow")

    def define(self) -> list[Any]:
        return [
            *p.profile(with_values=False),
            p.layer("BODIES", tr("Bodies"), p.POLYGONS),
            p.number("HEAD_DROP", tr("Head drop (m)")),
            p.flux(),
            *p.flow(),
            *p.section(),
            p.sink("OUTPUT", tr("Modelled profile"), p.POINTS),
            p.sink("CELLS", tr("Section cells"), p.POINTS, create=False),
            *p.section_raster(create=False),
            p.report(),
            p.result("FLUX_USED", tr("Flux (m²/s)")),
        ]

    def execute(self, job: Job) -> None:
        from ...algorithms.sections import forward_flow
        from ..layers import aquifers
        from ..layers.sections import SectionRun
        from ..reports.aquifers import flow_verdict, forward_report

        run = SectionRun(job, with_values=False)
        cells, setting = aquifers.read_setting(run)
        setting, edges = aquifers.with_bodies(job, cells, setting)
        drop, flux = aquifers.read_drive(job, cells, setting)
        model = forward_flow(cells, setting, drop, flux, edges, job.log.stage(0.05, 0.85))
        job.log.info(flow_verdict(model))
        job.set_numbers(FLUX_USED=model.flux)
        run.write_profile(model.potential)
        run.write_cells("CELLS", cells, model.values)
        if job.args.given("REPORT"):
            job.report(forward_report(self.displayName(), model, setting.zones))
