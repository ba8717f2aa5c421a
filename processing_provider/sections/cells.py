"""Values under a profile, as points and as a raster."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Callable

import numpy as np

from ...algorithms.arrays import Array
from ...algorithms.polyline import Polyline
from ...algorithms.sections import picture
from ..toolkit.features import POINT_Z
from ..toolkit.inputs.traverses import Course
from ..toolkit.job import Job
from ..toolkit.outputs import wkb
from . import style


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
        name, POINT_Z, course.crs, points, columns, style.cells(*next(iter(values.items())))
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
    job.output.raster("SECTION", bands, placement, crs, style.raster(*next(iter(values.items()))))
