"""The poles and dipoles as a layer, with the fields that `forwardsources` reads."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.sections import PointSources
from ...toolkit.features import POINT
from ...toolkit.inputs.traverses import Traverse
from ...toolkit.job import Job
from ...toolkit.outputs import wkb
from ...toolkit.symbology.sources import source_style


def write_sources(job: Job, traverse: Traverse, found: PointSources) -> None:
    sources, profile = found.sources, traverse.profile
    rows = [(s.distance, s.depth, s.strength, s.angle, *s.moment) for s in sources]
    distance, depth, strength, angle, along, up = np.reshape(rows, (-1, 6)).T
    height, is_pole = profile.ground(distance) - depth, np.isnan(angle)
    columns: dict[str, Any] = {
        "profile": [traverse.name] * len(sources),
        "dist_m": distance,
        "depth_m": depth,
        "elev_m": height if profile.has_elevation else height * np.nan,
        "kind": [source.kind.value for source in sources],
        "shape_q": ~is_pole + 0.5 * found.strike,
        "strength": strength,
        "source_ma" if found.strike else "source_mam": np.where(is_pole, strength, np.nan),
        "moment_x": along,
        "moment_z": up,
        "angle_deg": angle,
    }
    for field, key in (("dist", "distance"), ("depth", "depth"), ("size", "strength")):
        limits = np.reshape([source.limits[key] for source in sources], (-1, 2))
        columns[f"{field}_lo"], columns[f"{field}_hi"] = limits.T
    columns["rms_mv"] = np.full(len(sources), profile.misfit(found.predicted))
    columns["doubt"] = np.array([bool(source.caution) for source in sources], bool)
    columns["note"] = [source.caution for source in sources]
    points = wkb.points(traverse.course.place(distance, height))
    job.output.layer("SOURCES", POINT, traverse.course.crs, points, columns, source_style)
