"""Invert a profile for the water head."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...algorithms.language import tr
from ..toolkit import parameters as p
from ..toolkit.algorithm import Algorithm

if TYPE_CHECKING:
    from ..toolkit.job import Job


class InvertHead(Algorithm):
    def displayName(self) -> str:
        return tr("Invert for water head")

    def define(self) -> list[Any]:
        return [
            *p.profile(),
            p.noise(),
            *p.flow(),
            *p.wells(),
            *p.section(),
            *p.inversion_outputs(),
        ]

    def execute(self, job: Job) -> None:
        from ...algorithms.sections import invert_head
        from ..layers import aquifers
        from ..layers.sections import SectionRun

        run = SectionRun(job)
        cells, setting = aquifers.read_setting(run)
        wells = aquifers.read_wells(run, cells)
        section = invert_head(
            cells, setting, job.args.positive("NOISE"), wells, job.log.stage(0.05, 0.85)
        )
        aquifers.write_inversion(run, section, setting, wells)
