"""An imported resistivity model as section cells and a raster."""

from __future__ import annotations

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.formats.resistivity import (
    LENGTH_UNITS,
    ImportedSection,
    Quantity,
    Vertical,
    read_section,
)
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array, Polyline, typical_spacing
from ....algorithms.sections import ScatteredProperty
from ...toolkit.inputs.lines import named_lines
from ...toolkit.inputs.metric_frame import MetricFrame, reproject
from ...toolkit.inputs.sheets import read_dialect
from ...toolkit.inputs.table import Table
from ...toolkit.inputs.traverses import ProfilePath
from ...toolkit.job import Job
from ..cells import Image, write_image, write_points
from .figure import resistivity_plate

#: A route that is drawn by hand may miss the soundings by this share of its length.
_DRAWING_ERROR = 0.005


def run(job: Job) -> None:
    args = job.args
    crs = args.value("Crs", "CRS")

    def to_metres(places: Array) -> Array:
        return MetricFrame(crs, places, job.context).to_metres(places)

    model = read_section(
        args.path("INPUT"),
        read_dialect(args),
        Vertical(args.choice("VERTICAL")),
        to_metres if crs.isValid() else None,
        Quantity(args.choice("QUANTITY")),
        LENGTH_UNITS[args.choice("HORIZONTAL_UNIT")],
        LENGTH_UNITS[args.choice("VERTICAL_UNIT")],
        lambda places: _along_drawn_line(job, places),
    )
    write_imported(job, model)


def _along_drawn_line(job: Job, places: Array) -> Array | None:
    """The distances of soundings along LINE, if it is given and passes through them."""
    drawn, crs = single_line(job, "LINE"), job.args.value("Crs", "CRS")
    known = np.isfinite(places).all(axis=1)
    if not drawn or not known.any():
        return None
    table, line = drawn
    metres = table.ground.to_metres(reproject(places[known], crs, table.crs, job.context))
    distance = np.full(len(places), np.nan)
    distance[known], gap = line.extended().project(metres)
    # The soundings of a parallel line lie at least one spacing away, and must not be mixed in.
    tolerance = max(typical_spacing(metres) / 2, _DRAWING_ERROR * line.length)
    return distance if np.percentile(gap, 90) < tolerance else None


def write_imported(job: Job, model: ImportedSection) -> None:
    job.log.info(*model.notes)
    job.log.warn(*model.warnings)
    course, distance = _course(job, model)
    elevation, depth, area = (
        np.full(len(distance), np.nan) if v is None else v
        for v in (model.elevation, model.depth, model.area)
    )
    values = {"rho_ohmm": model.resistivity}
    if model.sensitivity is not None:
        values["sensitiv"] = model.sensitivity
    write_points(job, "OUTPUT", course, distance, elevation, depth, area, values)
    if not any(map(job.args.given, ("SECTION", "FRAME", "FIGURE"))):
        return
    image = _image(distance, elevation, depth, model.resistivity)
    if image is None:
        job.log.warn(tr("The cells lie on one line, so no picture of them was written."))
        return
    write_image(job, course, image, values)
    if job.args.given("FIGURE"):
        job.figure([resistivity_plate(image, model.resistivity, course.route(image.span))])


def _course(job: Job, model: ImportedSection) -> tuple[ProfilePath, Array]:
    """The way to the map, and each cell's distance, which a drawn line may set."""
    drawn, crs = single_line(job, "LINE"), job.args.value("Crs", "CRS")
    if drawn:
        table, line = drawn
        if model.place is not None:
            metres = table.ground.to_metres(reproject(model.place, crs, table.crs, job.context))
            distance, gap = line.extended().project(metres)
            if np.median(gap) < 0.2 * line.length:
                return ProfilePath(line, table.ground), distance
            job.log.warn(tr("The file's own coordinates lie far from the line, and were not used."))
        if not ((model.distance >= 0) & (model.distance <= line.length)).any():
            raise InputError(
                tr(
                    "The section starts at {start:g} m and misses the line, which is {length:.5g} "
                    "m long. Draw the line from the section's distance 0.",
                    start=model.distance.min(),
                    length=line.length,
                )
            )
        return ProfilePath(line, table.ground), model.distance
    if model.place is None:
        return ProfilePath(), model.distance
    if not crs.isValid():
        job.log.warn(tr("The file has map coordinates. Give their CRS to put it on the map."))
        return ProfilePath(), model.distance
    ground, order = MetricFrame(crs, model.place, job.context), np.argsort(model.distance)
    order = order[np.isfinite(model.place[order]).all(axis=1)]
    line = Polyline(ground.to_metres(model.place[order]), model.distance[order])
    return ProfilePath(line, ground), model.distance


def _image(distance: Array, elevation: Array, depth: Array, resistivity: Array) -> Image | None:
    """Each pixel takes the nearest cell. Padding, where the cells are few and huge, is left out."""
    height, bounds = np.where(np.isfinite(elevation), elevation, -depth), []
    for axis in (distance, height):
        low, high = np.percentile(axis, [10, 90])
        bounds.append(
            np.clip([axis.min(), axis.max()], 1.5 * low - 0.5 * high, 1.5 * high - 0.5 * low)
        )
    span, heights = bounds
    if not (np.ptp(span) and np.ptp(heights)):
        return None
    shallow = np.flatnonzero(depth <= np.percentile(depth, 25))
    shallow = shallow[np.argsort(distance[shallow])]
    heights[1] = (height + depth)[shallow].max()
    cells = ScatteredProperty(distance, -height, resistivity)

    def surface(x: Array) -> Array:
        return np.interp(x, distance[shallow], (height + depth)[shallow])

    def cell_at(x: Array, z: Array) -> Array:
        return np.where((z <= surface(x)) & cells.covers(x, -z), cells.nearest(x, -z), -1)

    pixel = np.array([np.ptp(span) / 400, np.ptp(heights) / 100])
    return Image(span, heights, pixel, cell_at, surface, bool(np.isfinite(elevation).any()))


def single_line(job: Job, name: str) -> tuple[Table, Polyline] | None:
    """The one line that places a section, if it is given."""
    table = job.optional_table(name, "line")
    if table is None:
        return None
    lines = list(named_lines(table, None, join=True).values())
    if len(lines) > 1:
        raise InputError(
            tr(
                "{parameter} holds {count} lines. Select one, and use selected features only.",
                parameter=job.args.label(name),
                count=len(lines),
            )
        )
    return table, lines[0]
