"""Invert a profile for permeability."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...algorithms.language import tr
from ..toolkit import parameters as p
from ..toolkit.algorithm import Algorithm

if TYPE_CHECKING:
    from ..toolkit.job import Job


class InvertPermeability(Algorithm):
    def displayName(self) -> str:
        return tr("Invert for permeability")

    def define(self) -> list[Any]:
        return [
            *p.profile(),
            p.choice("METHOD", tr("Method"), [tr("smooth"), tr("compact")]),
            p.noise(),
            p.flux(),
            *p.flow(),
            *p.wells(),
            *p.section(),
            *p.advanced(
                p.count("ITERATIONS", tr("Most iterations"), 15, 1, 200),
                p.number("K_MIN", tr("Least permeability (m/s)"), decimals=14),
                p.number("K_MAX", tr("Greatest permeability (m/s)"), decimals=12),
            ),
            *p.inversion_outputs(),
        ]

    def execute(self, job: Job) -> None:
        from ...algorithms.sections import PermeabilityOptions, invert_permeability
        from ..layers import aquifers
        from ..layers.sections import SectionRun

        run = SectionRun(job)
        cells, setting = aquifers.read_setting(run)
        wells, noise = aquifers.read_wells(run, cells), job.args.positive("NOISE")
        flux, least, most = map(job.args.positive, ("FLUX", "K_MIN", "K_MAX"))
        options = PermeabilityOptions(
            job.args.choice("METHOD") == 1, job.args.count("ITERATIONS"), flux, least, most
        )
        progress = job.log.stage(0.05, 0.9)
        section = invert_permeability(cells, setting, noise, wells, options, progress, job.log.info)
        aquifers.write_inversion(run, section, setting, wells)
