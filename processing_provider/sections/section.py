"""The run that the section algorithms share: read one profile, and write the section under it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Callable

import numpy as np

from ...algorithms.errors import InputError
from ...algorithms.i18n import tr
from ...algorithms.numerics import Array
from ...algorithms.sections import MAX_STATIONS, Cells, CellSizes, Section
from ..toolkit.fits import write_fit, write_stations
from ..toolkit.inputs.traverses import Traverses
from ..toolkit.job import Job
from ..toolkit.reporting.figure import FigureSpec
from ..toolkit.reporting.page import Page
from .cells import Image, write_image, write_points

#: Under terrain, a cell spans this many pixels each way, so that the rows can follow the slope.
#: The number is empirical.
_PIXELS_PER_SLOPING_CELL = 3


def read_cell_sizes(job: Job) -> CellSizes:
    depth = job.args.positive("DEPTH")
    width = job.args.positive("CELL_WIDTH")
    height = job.args.positive("CELL_HEIGHT")
    return CellSizes(depth, width, height)


class SectionRun:
    """The single profile of a run, and the writing of its outputs.

    A forward model reads the profile without its SP values.
    """

    def __init__(self, job: Job, with_values: bool = True) -> None:
        self.job = job
        self.traverses = Traverses(job.args, job.log, with_values)
        if not with_values:
            job.args.leave_unused("VALUE_FIELD")
        self.traverse = self.traverses.single()
        self.profile = self.traverse.profile
        if not self.profile.length:
            raise InputError(
                tr("There are too few points with a position. Give a profile of at least two.")
            )

    def write_profile(self, potential: Array) -> None:
        """Write the stations with the SP of a forward model, in mV."""
        parts = [(self.traverse, {"sp_mv": potential})]
        write_stations(self.job.output, "OUTPUT", self.traverses, parts)

    def write_inversion(self, section: Section, summary: list[str]) -> None:
        """Log the summary and the warnings, and write the cells, the raster and the fit."""
        job = self.job
        job.log.info(*summary)
        if len(np.unique(self.profile.distance)) > MAX_STATIONS:
            job.log.warn(
                tr(
                    "Neighbouring stations were averaged, since the inversion takes at most "
                    "{limit} stations.",
                    limit=MAX_STATIONS,
                )
            )
        job.log.warn(*section.warnings)
        job.set_numbers(RMS=section.rms)
        self.write_cells("OUTPUT", section.cells, section.values)
        write_fit(job.output, self.traverses, [(self.traverse, section.predicted)])

    def write_cells(self, name: str, cells: Cells, values: Mapping[str, Array]) -> None:
        """Write the cells to the output `name` and as a raster, coloured by the first `values`."""
        job = self.job
        path = self.traverse.course
        profile = self.profile
        if job.args.given(name):
            area = np.full(cells.count, cells.width * cells.height)
            write_points(
                job, name, path, cells.distance, cells.elevation, cells.depth, area, values
            )

        def cell_at(distance: Array, elevation: Array) -> Array:
            return cells.containing(distance, profile.ground(distance) - elevation)

        span = cells.x_edges[[0, -1]]
        bottom = profile.elevation.min() - cells.depth_edges[-1]
        heights = np.array([bottom, profile.elevation.max()])
        pixel = np.array([cells.width, cells.height])
        if np.ptp(profile.elevation):
            pixel = pixel / _PIXELS_PER_SLOPING_CELL
        image = Image(span, heights, pixel, cell_at, profile.ground, profile.has_elevation)
        write_image(job, path, image, values)

    def write_report_and_figure(self, build_report: Callable[[], Page], figure: FigureSpec) -> None:
        """Write the outputs REPORT and FIGURE, if they were asked for."""
        if self.job.args.given("REPORT"):
            self.job.report(build_report())
        if self.job.args.given("FIGURE"):
            note = f"{figure.note} {self.traverse.route()}"
            self.job.figure([replace(figure, name=self.traverse.name, note=note)])
