"""The one profile of a section algorithm, and the writing of what is found under it."""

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


def read_cell_sizes(job: Job) -> CellSizes:
    return CellSizes(*(job.args.positive(name) for name in ("DEPTH", "CELL_WIDTH", "CELL_HEIGHT")))


class SectionRun:
    def __init__(self, job: Job, with_values: bool = True) -> None:
        self.job, self.traverses = job, Traverses(job.args, job.log, with_values)
        job.args.leave_unused(*["VALUE_FIELD"] * (not with_values))
        self.traverse = self.traverses.single()
        self.profile = self.traverse.profile
        if not self.profile.length:
            raise InputError(tr("There are too few points with a position: two are needed."))

    def write_profile(self, potential: Array) -> None:
        write_stations(
            self.job.output, "OUTPUT", self.traverses, [(self.traverse, {"sp_mv": potential})]
        )

    def write_inversion(self, section: Section, verdict: list[str]) -> None:
        job = self.job
        job.log.info(*verdict)
        if len(np.unique(self.profile.distance)) > MAX_STATIONS:
            job.log.warn(
                tr("Neighbouring stations were averaged, to at most {limit}.", limit=MAX_STATIONS)
            )
        job.log.warn(*section.warnings)
        job.set_numbers(RMS=section.rms)
        self.write_cells("OUTPUT", section.cells, section.values)
        write_fit(job.output, self.traverses, [(self.traverse, section.predicted)])

    def write_cells(self, name: str, cells: Cells, values: Mapping[str, Array]) -> None:
        """The first of the `values` colours the layer and the raster."""
        job, course, profile = self.job, self.traverse.course, self.profile
        if job.args.given(name):
            area = np.full(cells.count, cells.width * cells.height)
            write_points(
                job, name, course, cells.distance, cells.elevation, cells.depth, area, values
            )

        def cell_at(distance: Array, elevation: Array) -> Array:
            return cells.containing(distance, profile.ground(distance) - elevation)

        heights = [profile.elevation.min() - cells.depth_edges[-1], profile.elevation.max()]
        pixel = np.array([cells.width, cells.height]) / (3 if np.ptp(profile.elevation) else 1)
        span = cells.x_edges[[0, -1]]
        image = Image(
            span, np.array(heights), pixel, cell_at, profile.ground, profile.has_elevation
        )
        write_image(job, course, image, values)

    def write_pages(self, report: Callable[[], Page], plate: FigureSpec) -> None:
        """The report and the figure, if they were asked for."""
        if self.job.args.given("REPORT"):
            self.job.report(report())
        if self.job.args.given("FIGURE"):
            note = f"{plate.note} {self.traverse.route()}"
            self.job.figure([replace(plate, name=self.traverse.name, note=note)])
