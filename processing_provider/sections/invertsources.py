"""Invert a profile for its current sources."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...algorithms.language import tr
from ..toolkit import parameters as p
from ..toolkit.algorithm import Algorithm

if TYPE_CHECKING:
    from ..toolkit.job import Job


class InvertSources(Algorithm):
    def displayName(self) -> str:
        return tr("Invert for current sources")

    def define(self) -> list[Any]:
        return [
            *p.profile(),
            p.choice("METHOD", tr("Method"), [tr("compact"), tr("smooth")]),
            p.noise(),
            *p.section(),
            p.flag("BALANCED", tr("No net current")),
            *p.advanced(
                p.number("DEPTH_WEIGHT", tr("Depth weighting"), 1, 0, 4),
                p.number("NOISE_RATIO", tr("Noise-to-signal ratio"), decimals=6),
                p.flag("MASK", tr("Sources only under the signal")),
            ),
            *p.inversion_outputs(),
        ]

    def execute(self, job: Job) -> None:
        from ...algorithms.sections import SourceOptions, invert_sources, source_cells
        from ..layers.sections import SectionRun, read_layout, read_resistivity
        from ..reports.currents import sources_report, sources_verdict

        run = SectionRun(job)
        cells = source_cells(run.profile, read_layout(job))
        options = SourceOptions(
            job.args.choice("METHOD") == 0,
            job.args.number("DEPTH_WEIGHT"),
            job.args.positive("NOISE_RATIO"),
            job.args.flag("MASK"),
            job.args.flag("BALANCED"),
        )
        resistivity, noise = read_resistivity(job, cells), job.args.positive("NOISE")
        section = invert_sources(cells, resistivity, noise, options, job.log.stage(0.05, 0.85))
        run.write_inversion(section, sources_verdict(section), lambda: sources_report(section))
