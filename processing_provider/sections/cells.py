"""Values under a profile, as points and as a framed raster."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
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
from . import raster_geometry, style


def write_points(
    job: Job,
    name: str,
    course: ProfilePath,
    distance: Array,
    elevation: Array,
    depth: Array,
    area: Array,
    values: Mapping[str, Array],
) -> None:
    height = np.where(np.isfinite(elevation), elevation, -depth)
    points = wkb.points(np.c_[course.place(distance, height), height])
    columns = {"dist_m": distance, "elev_m": elevation, "depth_m": depth, "area_m2": area, **values}
    field = next(iter(values))
    look = scales.cell_style(field, scales.scale_of(field, values[field]))
    # On the map they pile up on the line, and the raster shows them better.
    job.output.layer(
        name, POINT_Z, course.crs, points, columns, unticked(look, job.args.given("SECTION"))
    )


@dataclass(frozen=True)
class Image:
    """`cell_at` gives the number of the value at distances and elevations, or −1."""

    span: Array
    heights: Array
    pixel: Array
    cell_at: Callable[[Array, Array], Array]
    #: The elevation of the ground at some distances.
    surface: Callable[[Array], Array]
    has_elevation: bool

    def cells_in(self, view: raster_geometry.SectionRaster) -> Array:
        low, high = self.heights
        shown = (view.elevation >= low) & (view.elevation <= high) & np.isfinite(view.distance)
        cell = np.full(shown.shape, -1)
        cell[shown] = self.cell_at(view.distance[shown], view.elevation[shown])
        return cell


def write_image(job: Job, course: ProfilePath, image: Image, values: Mapping[str, Array]) -> None:
    """The outputs SECTION and FRAME, if they were asked for."""
    if not (job.args.given("SECTION") or job.args.given("FRAME")):
        return
    crs, ends, (span, heights) = ProfilePath().crs, np.zeros((0, 2)), (image.span, image.heights)
    if course.line and course.ground and job.args.choice("PLACEMENT") == 0:
        crs, ground = course.crs, course.ground
        line = Polyline(ground.unwrapped(ground.to_map(course.line.vertices)), course.line.distance)
        pixel, gap = min(image.pixel.min(), np.ptp(span) / 500), job.args.optional("SECTION_GAP")
        view = raster_geometry.fold_onto_map(line, span, heights, pixel, ground.scale, gap or 0.0)
        ends = line.at(span)
    else:
        view = raster_geometry.on_axes(span, heights, tuple(image.pixel))
    if job.args.given("SECTION"):
        _write_raster(job, view, image.cells_in(view), values, crs)
    if job.args.given("FRAME"):
        _write_frame(job, view, ends, image, crs)


def _write_raster(
    job: Job,
    view: raster_geometry.SectionRaster,
    cell: Array,
    values: Mapping[str, Array],
    crs: Any,
) -> None:
    def pixels(column: Array) -> Array:
        return np.append(column, np.nan).astype(np.float32)[cell]

    field, bands = next(iter(values)), {name: pixels(column) for name, column in values.items()}
    scale = scales.scale_of(field, values[field])
    opacity = pixels(scales.opacity(scale, values[field], scales.sensitivity_alpha(values)))
    placement = view.west, view.pixel[0], 0.0, view.north, 0.0, -view.pixel[1]
    job.output.raster("SECTION", bands, placement, crs, scales.raster_style(scale), opacity)


def _write_frame(
    job: Job, view: raster_geometry.SectionRaster, ends: Array, image: Image, crs: Any
) -> None:
    outline, x, has_elevation = view.outline(), np.linspace(*view.span, 200), image.has_elevation
    parts = [
        ("frame", np.nan, "", outline),
        ("ground", np.nan, "", view.place(x, image.surface(x))),
    ]
    parts += [("leader", np.nan, "", np.array(pair)) for pair in zip(ends, outline)]
    ticks = list(view.ticks())
    top = max(value for is_distance, value, _ in ticks if not is_distance)
    for is_distance, value, path in ticks:
        kind = "distance" if is_distance else "elevation" if has_elevation else "depth"
        is_named, value = not is_distance and value == top, -value if kind == "depth" else value
        name = tr("Elevation") if has_elevation else tr("Depth")
        parts.append(
            (kind, value + 0.0, f"{name} " * is_named + f"{format_number(value, 7)} m", path)
        )
    kinds, numbers, labels, paths = zip(*parts)
    columns = {"kind": list(kinds), "value_m": np.array(numbers), "label": list(labels)}
    job.output.layer("FRAME", LINE, crs, wkb.lines(paths), columns, style.frame)
