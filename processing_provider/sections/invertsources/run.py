"""Invert the profile, and write the section of currents and the poles and dipoles."""

from __future__ import annotations

from enum import IntEnum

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
from .figure import sources_figure
from .point_sources import write_sources
from .report import sources_report, summarise


class Method(IntEnum):
    """The options of METHOD."""

    COMPACT = 0
    SMOOTH = 1


def run(job: Job) -> None:
    section_run = SectionRun(job)
    cells = source_cells(section_run.profile, read_cell_sizes(job))
    options = SourceOptions(
        compact=job.args.choice("METHOD") == Method.COMPACT,
        depth_weight=job.args.number("DEPTH_WEIGHT"),
        noise_ratio=job.args.positive("NOISE_RATIO"),
        mask=job.args.flag("MASK"),
        balanced=job.args.flag("BALANCED"),
        strike=Strike(job.args.choice("STRIKE")),
    )
    resistivity = read_resistivity(job, cells)
    noise = ranges.parameter_within(job.args, "NOISE", ranges.NOISE)

    # The search for poles and dipoles takes most of the time, so it runs only if an output uses it.
    needs_search = any(job.args.given(name) for name in ("SOURCES", "REPORT", "FIGURE"))
    cells_done = 0.3 if needs_search else 0.85
    section = invert_sources(cells, resistivity, noise, options, job.log.stage(0.05, cells_done))
    point_fit = None
    if needs_search:
        progress = job.log.stage(cells_done, 0.85)
        point_fit = find_sources(cells, resistivity, options.strike, progress)
        job.log.warn(*point_fit.warnings)
        if job.args.given("SOURCES"):
            write_sources(job, section_run.traverse, point_fit)

    summary = summarise(section, point_fit)
    section_run.write_inversion(section, summary)
    section_run.write_report_and_figure(
        lambda: sources_report(section, point_fit, summary), sources_figure(section, point_fit)
    )
