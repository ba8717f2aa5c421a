"""An imported resistivity model as section cells and a raster."""

from __future__ import annotations

import numpy as np

from ....algorithms.formats.resistivity import (
    LENGTH_UNITS,
    ImportedSection,
    Quantity,
    Vertical,
    read_section,
)
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ....algorithms.sections import ScatteredProperty
from ...toolkit.inputs.sheets import read_dialect
from ...toolkit.job import Job
from ..cells import Image, write_image, write_points
from .figure import resistivity_figure
from .placement import SectionPlacement

#: The raster's number of pixels along the section, and from its top to its base.
_RASTER_COLUMNS = 400
_RASTER_ROWS = 100
#: The ground surface is drawn from this percentage of the cells, the shallowest. Empirical.
_SHALLOW_PERCENT = 25


def run(job: Job) -> None:
    args = job.args
    placement = SectionPlacement(job)
    has_crs = placement.crs.isValid()
    model = read_section(
        args.path("INPUT"),
        read_dialect(args),
        vertical=Vertical(args.choice("VERTICAL")),
        to_metres=placement.to_metres if has_crs else None,
        quantity=Quantity(args.choice("QUANTITY")),
        horizontal_unit=LENGTH_UNITS[args.choice("HORIZONTAL_UNIT")],
        vertical_unit=LENGTH_UNITS[args.choice("VERTICAL_UNIT")],
        locate=placement.along_drawn_line,
        prefer_degrees=not has_crs or placement.crs.isGeographic(),
        to_crs=placement.to_crs,
    )
    job.log.info(*model.notes)
    job.log.warn(*model.warnings)
    _write_section(job, model, placement)


def _write_section(job: Job, model: ImportedSection, placement: SectionPlacement) -> None:
    """Write the cells as points, and the raster and the figure if they are asked for."""
    path, distance = placement.path(model)
    elevation, depth, area = (
        np.full(len(distance), np.nan) if column is None else column
        for column in (model.elevation, model.depth, model.area)
    )
    values = {"rho_ohmm": model.resistivity}
    if model.sensitivity is not None:
        values["sensitiv"] = model.sensitivity
    write_points(job, "OUTPUT", path, distance, elevation, depth, area, values)
    if not any(map(job.args.given, ("SECTION", "FRAME", "FIGURE"))):
        return
    image = _image(distance, elevation, depth, model.resistivity)
    if image is None:
        job.log.warn(tr("The cells lie on one line, so no picture of them was written."))
        return
    write_image(job, path, image, values)
    if job.args.given("FIGURE"):
        job.figure([resistivity_figure(image, model.resistivity, path.route(image.span))])


def _range_without_padding(coordinate: Array) -> Array:
    """Return the range of a coordinate, without the few huge cells that pad a mesh.

    The range ends at most half the width of the central 80% of the cells beyond those cells.
    """
    low, high = np.percentile(coordinate, [10, 90])
    extremes = [coordinate.min(), coordinate.max()]
    return np.clip(extremes, 1.5 * low - 0.5 * high, 1.5 * high - 0.5 * low)


def _image(distance: Array, elevation: Array, depth: Array, resistivity: Array) -> Image | None:
    """Give each pixel below the ground its nearest cell. Return None if the cells span no area."""
    height = np.where(np.isfinite(elevation), elevation, -depth)
    span = _range_without_padding(distance)
    heights = _range_without_padding(height)
    if not (np.ptp(span) and np.ptp(heights)):
        return None
    shallow = np.flatnonzero(depth <= np.percentile(depth, _SHALLOW_PERCENT))
    shallow = shallow[np.argsort(distance[shallow])]
    ground = (height + depth)[shallow]
    heights[1] = ground.max()
    cells = ScatteredProperty(distance, -height, resistivity)

    def surface(x: Array) -> Array:
        return np.interp(x, distance[shallow], ground)

    def cell_at(x: Array, z: Array) -> Array:
        return np.where((z <= surface(x)) & cells.covers(x, -z), cells.nearest(x, -z), -1)

    pixel = np.array([np.ptp(span) / _RASTER_COLUMNS, np.ptp(heights) / _RASTER_ROWS])
    return Image(span, heights, pixel, cell_at, surface, bool(np.isfinite(elevation).any()))
