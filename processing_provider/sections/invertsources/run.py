"""Invert the profile, and write the section of currents."""

from __future__ import annotations

from ....algorithms.sections import (
    SourceOptions,
    Strike,
    find_sources,
    invert_sources,
    source_cells,
)
from ...toolkit.inputs import ranges
from ...toolkit.job import Job
from ..properties import read_resistivity
from ..section import SectionRun, read_cell_sizes
from .figure import sources_plate
from .point_sources import write_sources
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
        Strike(job.args.choice("STRIKE")),
    )
    resistivity = read_resistivity(job, cells)
    noise = ranges.parameter_within(job.args, "NOISE", ranges.NOISE)
    listed = any(map(job.args.given, ("SOURCES", "REPORT", "FIGURE")))
    split, found = 0.3 if listed else 0.85, None
    section = invert_sources(cells, resistivity, noise, options, job.log.stage(0.05, split))
    if listed:
        found = find_sources(cells, resistivity, options.strike, job.log.stage(split, 0.85))
        job.log.warn(*found.warnings)
    if found and job.args.given("SOURCES"):
        write_sources(job, line.traverse, found)
    verdict = sources_verdict(section, found)
    line.write_inversion(section, verdict)
    line.write_pages(lambda: sources_report(section, found, verdict), sources_plate(section, found))
