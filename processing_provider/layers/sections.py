"""The inputs and outputs that the section algorithms share."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Callable

import numpy as np

from ...algorithms.arrays import Array
from ...algorithms.errors import InputError
from ...algorithms.language import tr
from ...algorithms.polyline import Polyline
from ...algorithms.sections import Cells, Layout, Section, hang_section, picture
from ...algorithms.sections.data import MAX_STATIONS
from ...algorithms.sections.properties import Property
from ..styles import sections as styles
from ..toolkit.features import POINT_Z
from ..toolkit.fits import write_fit, write_stations
from ..toolkit.inputs.table import Table
from ..toolkit.inputs.traverses import Course, Traverses
from ..toolkit.job import Job
from ..toolkit.looks.page import Page
from ..toolkit.outputs import wkb


def read_layout(job: Job) -> Layout:
    return Layout(*(job.args.positive(name) for name in ("DEPTH", "CELL_WIDTH", "CELL_HEIGHT")))


def read_resistivity(job: Job, cells: Cells) -> Property:
    uniform = job.args.positive("RESISTIVITY")
    if not job.args.given("RESISTIVITY_SECTION"):
        return uniform or 0.0
    return read_property(job, "RESISTIVITY_SECTION", "rho_ohmm", cells, positive=True)


def read_property(job: Job, name: str, standard: str, cells: Cells, positive: bool) -> Property:
    table = job.table(name)
    field = table.require(standard)
    value, distance = table.numbers(field), table.numbers(table.require("dist_m"))
    elevation, depth = table.numbers(table.find("elev_m")), table.numbers(table.find("depth_m"))
    upright = elevation if np.isfinite(elevation).any() else table.numbers(table.require("depth_m"))
    rows = table.usable(field, value, distance, upright)
    if positive:
        check_positive(table, field, value)
    section, doubts = hang_section(cells, distance[rows], elevation[rows], depth[rows], value[rows])
    job.log.warn(
        *(tr("The section “{layer}”: {doubt}.", layer=table.name, doubt=d) for d in doubts)
    )
    return section


def check_positive(table: Table, field: str, values: Array) -> None:
    if (values <= 0).any():
        raise InputError(
            tr(
                "“{field}” must be above zero, and is not in {features} of “{layer}”. Correct it. "
                "It must not be a logarithm.",
                field=field,
                features=table.describe(np.flatnonzero(values <= 0)),
                layer=table.name,
            )
        )


class SectionRun:
    """The one profile of a section algorithm, and the writing of what is found under it."""

    def __init__(self, job: Job, with_values: bool = True) -> None:
        self.job, self.traverses = job, Traverses(job.args, job.log, with_values)
        self.traverse = self.traverses.single()
        self.profile = self.traverse.profile
        if not self.profile.length:
            raise InputError(tr("There are too few points with a position: two are needed."))

    def write_profile(self, potential: Array) -> None:
        write_stations(
            self.job.output, "OUTPUT", self.traverses, [(self.traverse, {"sp_mv": potential})]
        )

    def write_inversion(
        self, section: Section, verdict: list[str], report: Callable[[], Page]
    ) -> None:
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
        if job.args.given("REPORT"):
            job.report(report())

    def write_cells(self, name: str, cells: Cells, values: Mapping[str, Array]) -> None:
        """The first of the `values` colours the layer and the raster."""
        job, course, profile = self.job, self.traverse.course, self.profile
        if job.args.given(name):
            area = np.full(cells.count, cells.width * cells.height)
            write_points(
                job, name, course, cells.distance, cells.elevation, cells.depth, area, values
            )
        if job.args.given("SECTION"):

            def cell_at(distance: Array, elevation: Array) -> Array:
                return cells.containing(distance, profile.ground(distance) - elevation)

            heights = np.array(
                [profile.elevation.min() - cells.depth_edges[-1], profile.elevation.max()]
            )
            pixel = np.array([cells.width, cells.height]) / (3 if np.ptp(profile.elevation) else 1)
            write_raster(job, course, cells.x_edges[[0, -1]], heights, pixel, cell_at, values)


def write_points(
    job: Job,
    name: str,
    course: Course,
    distance: Array,
    elevation: Array,
    depth: Array,
    area: Array,
    values: Mapping[str, Array],
) -> None:
    height = np.where(np.isfinite(elevation), elevation, -depth)
    points = wkb.points(np.c_[course.place(distance, height), height])
    columns = {"dist_m": distance, "elev_m": elevation, "depth_m": depth, "area_m2": area, **values}
    job.output.layer(
        name, POINT_Z, course.crs, points, columns, styles.cells(*next(iter(values.items())))
    )


def write_raster(
    job: Job,
    course: Course,
    span: Array,
    heights: Array,
    pixel: Array,
    cell_at: Callable[[Array, Array], Array],
    values: Mapping[str, Array],
) -> None:
    """`cell_at` gives the number of the value at distances and elevations, or −1."""
    crs: Any = Course().crs
    if course.line and course.ground and job.args.choice("PLACEMENT") == 0:
        crs, line = (
            course.crs,
            Polyline(
                course.ground.unwrapped(course.ground.to_map(course.line.vertices)),
                course.line.distance,
            ),
        )
        view = picture.folded(
            line, span, heights, min(pixel.min(), np.ptp(span) / 500), course.ground.scale
        )
    else:
        view = picture.on_axes(span, heights, tuple(pixel))
    shown = (
        (view.elevation >= heights[0]) & (view.elevation <= heights[1]) & np.isfinite(view.distance)
    )
    cell = np.full(shown.shape, -1)
    cell[shown] = cell_at(view.distance[shown], view.elevation[shown])
    bands = {
        name: np.append(column, np.nan).astype(np.float32)[cell] for name, column in values.items()
    }
    placement = view.west, view.pixel[0], 0.0, view.north, 0.0, -view.pixel[1]
    job.output.raster("SECTION", bands, placement, crs, styles.raster(*next(iter(values.items()))))
