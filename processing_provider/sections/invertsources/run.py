"""Invert the profile, and write the section of currents."""

from __future__ import annotations

from ....algorithms.sections import SourceOptions, invert_sources, source_cells
from ...toolkit.job import Job
from ..properties import read_resistivity
from ..section import SectionRun, read_cell_sizes
from .report import sources_report, sources_verdict


def run(job: Job) -> None:
    line = SectionRun(job)
    cells = source_cells(line.profile, read_cell_sizes(job))
    options = SourceOptions(
        job.args.choice("METHOD") == 0,
        job.args.number("DEPTH_WEIGHT"),
        job.args.positive("NOISE_RATIO"),
        job.args.flag("MASK"),
        job.args.flag("BALANCED"),
    )
    resistivity, noise = read_resistivity(job, cells), job.args.positive("NOISE")
    section = invert_sources(cells, resistivity, noise, options, job.log.stage(0.05, 0.85))
    line.write_inversion(section, sources_verdict(section), lambda: sources_report(section))
