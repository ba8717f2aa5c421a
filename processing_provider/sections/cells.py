"""The model cells of a section as outputs: a layer of points, a raster, and the raster's frame."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum
from typing import Any, Callable

import numpy as np

from ...algorithms.formatting import format_number
from ...algorithms.i18n import tr
from ...algorithms.numerics import Array, Polyline
from ..toolkit.features import LINE, POINT_Z
from ..toolkit.inputs.traverses import ProfilePath
from ..toolkit.job import Job
from ..toolkit.outputs import wkb
from ..toolkit.symbology import scales
from ..toolkit.symbology.legends import unticked
from . import style
from .raster_geometry import SectionRaster, fold_onto_map, on_axes

# These counts are empirical.
#: On the map, a section is at least this many pixels long, so that its slanting edges are smooth.
_MIN_PIXELS_ON_MAP = 500
#: The number of vertices of the ground surface in the frame.
_GROUND_VERTICES = 200


class Placement(IntEnum):
    """The options of PLACEMENT."""

    ON_MAP = 0
    ON_AXES = 1


def write_points(
    job: Job,
    name: str,
    path: ProfilePath,
    distance: Array,
    elevation: Array,
    depth: Array,
    area: Array,
    values: Mapping[str, Array],
) -> None:
    """Write the centre of each cell to the output `name`, coloured by the first of the `values`."""
    z = np.where(np.isfinite(elevation), elevation, -depth)
    points = wkb.points(np.c_[path.place(distance, z), z])
    columns = {"dist_m": distance, "elev_m": elevation, "depth_m": depth, "area_m2": area, **values}
    field = next(iter(values))
    cell_style = scales.cell_style(field, scales.scale_of(field, values[field]))
    # On the map the points pile up on the line, so they are hidden if there is a raster too.
    cell_style = unticked(cell_style, job.args.given("SECTION"))
    job.output.layer(name, POINT_Z, path.crs, points, columns, cell_style)


@dataclass(frozen=True)
class Image:
    """What is needed to turn the cells of a section into pixels. Lengths are in metres."""

    #: The least and the greatest distance, and the least and the greatest elevation.
    span: Array
    heights: Array
    #: The width and the height of a pixel.
    pixel: Array
    #: Gives the index of the cell at some distances and elevations, or −1 where there is none.
    cell_at: Callable[[Array, Array], Array]
    #: Gives the elevation of the ground at some distances.
    surface: Callable[[Array], Array]
    has_elevation: bool

    def cells_in(self, raster: SectionRaster) -> Array:
        """Return the index of the cell that each pixel shows, or −1 for a blank pixel."""
        low, high = self.heights
        inside = (raster.elevation >= low) & (raster.elevation <= high)
        inside &= np.isfinite(raster.distance)
        cell = np.full(inside.shape, -1)
        cell[inside] = self.cell_at(raster.distance[inside], raster.elevation[inside])
        return cell


def write_image(job: Job, path: ProfilePath, image: Image, values: Mapping[str, Array]) -> None:
    """Write the outputs SECTION and FRAME, if they were asked for."""
    if not (job.args.given("SECTION") or job.args.given("FRAME")):
        return
    if path.line and path.ground and job.args.choice("PLACEMENT") == Placement.ON_MAP:
        crs = path.crs
        frame = path.ground
        line = Polyline(frame.unwrapped(frame.to_map(path.line.vertices)), path.line.distance)
        pixel = min(image.pixel.min(), np.ptp(image.span) / _MIN_PIXELS_ON_MAP)
        gap = job.args.optional("SECTION_GAP") or 0.0
        raster = fold_onto_map(line, image.span, image.heights, pixel, frame.scale, gap)
        line_ends = line.at(image.span)
    else:
        crs = ProfilePath().crs  # A profile that is not on the map has no CRS.
        raster = on_axes(image.span, image.heights, tuple(image.pixel))
        line_ends = np.zeros((0, 2))
    if job.args.given("SECTION"):
        _write_raster(job, raster, image.cells_in(raster), values, crs)
    if job.args.given("FRAME"):
        _write_frame(job, raster, line_ends, image, crs)


def _write_raster(
    job: Job, raster: SectionRaster, cell: Array, values: Mapping[str, Array], crs: Any
) -> None:
    def to_pixels(column: Array) -> Array:
        # The cell −1 picks the appended NaN.
        return np.append(column, np.nan).astype(np.float32)[cell]

    bands = {name: to_pixels(column) for name, column in values.items()}
    field = next(iter(values))
    scale = scales.scale_of(field, values[field])
    opacity = to_pixels(scales.opacity(scale, values[field], scales.sensitivity_alpha(values)))
    geotransform = raster.west, raster.pixel[0], 0.0, raster.north, 0.0, -raster.pixel[1]
    job.output.raster("SECTION", bands, geotransform, crs, scales.raster_style(scale), opacity)


def _write_frame(job: Job, raster: SectionRaster, line_ends: Array, image: Image, crs: Any) -> None:
    """Write the outline, the ground surface, the leaders to the ends of the line, and the ticks."""
    outline = raster.outline()
    x = np.linspace(*raster.span, _GROUND_VERTICES)
    parts = [
        ("frame", np.nan, "", outline),
        ("ground", np.nan, "", raster.place(x, image.surface(x))),
    ]
    for line_end, corner in zip(line_ends, outline):
        parts.append(("leader", np.nan, "", np.array([line_end, corner])))

    ticks = list(raster.ticks())
    highest = max(tick.value for tick in ticks if not tick.is_distance)
    axis_name = tr("Elevation") if image.has_elevation else tr("Depth")
    for tick in ticks:
        if tick.is_distance:
            kind, value = "distance", tick.value
        elif image.has_elevation:
            kind, value = "elevation", tick.value
        else:
            kind, value = "depth", -tick.value
        label = f"{format_number(value, 7)} m"
        if not tick.is_distance and tick.value == highest:
            label = f"{axis_name} {label}"
        parts.append((kind, value + 0.0, label, tick.ends))  # Adding 0 turns −0 into 0.
    kinds, numbers, labels, paths = zip(*parts)
    columns = {"kind": list(kinds), "value_m": np.array(numbers), "label": list(labels)}
    job.output.layer("FRAME", LINE, crs, wkb.lines(paths), columns, style.frame)
