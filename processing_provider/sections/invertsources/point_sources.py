"""The poles and dipoles as a layer, with the columns that `forwardsources` reads."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.numerics import Array
from ....algorithms.sections import PointSources, Strike
from ...toolkit.features import POINT
from ...toolkit.inputs.traverses import Traverse
from ...toolkit.job import Job
from ...toolkit.outputs import wkb
from ...toolkit.symbology.sources import source_style


def write_sources(job: Job, traverse: Traverse, point_fit: PointSources) -> None:
    sources = point_fit.sources
    profile = traverse.profile

    def values_of(attribute: str) -> Array:
        return np.array([getattr(source, attribute) for source in sources], float)

    distance = values_of("distance")
    depth = values_of("depth")
    strength = values_of("strength")
    direction = values_of("angle")
    moment_along, moment_up = values_of("moment").reshape(-1, 2).T
    elevation = profile.ground(distance) - depth
    is_pole = np.isnan(direction)
    # The equivalent shape factor is 0 for a line pole and 1 for a line dipole. The potential of a
    # point source falls off faster by one power of distance, which adds 0.5.
    shape_factor = np.where(is_pole, 0.0, 1.0)
    current_column = "source_mam"
    if point_fit.strike == Strike.COMPACT:
        shape_factor += 0.5
        current_column = "source_ma"
    columns: dict[str, Any] = {
        "profile": [traverse.name] * len(sources),
        "dist_m": distance,
        "depth_m": depth,
        "elev_m": elevation if profile.has_elevation else np.full(len(sources), np.nan),
        "kind": [source.kind.value for source in sources],
        "shape_q": shape_factor,
        "strength": strength,
        current_column: np.where(is_pole, strength, np.nan),
        "moment_x": moment_along,
        "moment_z": moment_up,
        "angle_deg": direction,
    }
    for prefix, quantity in (("dist", "distance"), ("depth", "depth"), ("size", "strength")):
        intervals = np.reshape([source.limits[quantity] for source in sources], (-1, 2))
        columns[f"{prefix}_lo"], columns[f"{prefix}_hi"] = intervals.T
    columns["rms_mv"] = np.full(len(sources), profile.misfit(point_fit.predicted))
    columns["doubt"] = np.array([bool(source.caution) for source in sources], bool)
    columns["note"] = [source.caution for source in sources]
    # Unlike angle_deg, this column has the same meaning in the layers of the profile methods.
    columns["posdir_deg"] = direction
    points = wkb.points(traverse.course.place(distance, elevation))
    job.output.layer("SOURCES", POINT, traverse.course.crs, points, columns, source_style)
