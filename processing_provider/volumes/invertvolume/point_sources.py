"""The poles and dipoles as a layer, with the fields that `forwardvolume` reads."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.numerics import Array, rms
from ....algorithms.volumes import Inversion, VolumeSource
from ...toolkit.features import POINT_Z
from ...toolkit.inputs.metric_frame import MetricFrame
from ...toolkit.job import Job
from ...toolkit.outputs import wkb
from ...toolkit.symbology.sources import source_style


def on_the_map(source: VolumeSource, ground: MetricFrame) -> Array:
    """Rows for x and y in map coordinates: the source's own, and its two limits."""
    x, y = source.x, source.y
    ends = [(x, y), *((e, y) for e in source.limits["x"]), *((x, e) for e in source.limits["y"])]
    places = ground.to_map(np.array(ends))
    return np.array([places[:3, 0], places[[0, 3, 4], 1]])


def write_sources(job: Job, found: Inversion, ground: MetricFrame) -> None:
    sources = found.listing.sources
    depth, height, strength, *moment = np.transpose(
        [(s.depth, s.elevation, s.strength, *s.moment) for s in sources]
    )
    east, north = np.transpose([on_the_map(source, ground) for source in sources], (1, 2, 0))
    is_pole = np.isnan(moment[0])
    columns: dict[str, Any] = {
        "kind": [source.kind.value for source in sources],
        "depth_m": depth,
        "elev_m": height,
        "shape_q": ~is_pole + 0.5,
        "strength": strength,
        "source_ma": np.where(is_pole, strength, np.nan),
        **dict(zip(("moment_x", "moment_y", "moment_z"), moment)),
    }
    limits = {"east": east[1:], "north": north[1:]}
    for field, key in (("depth", "depth"), ("size", "strength")):
        limits[field] = np.transpose([source.limits[key] for source in sources])
    for field, ends in limits.items():
        columns[f"{field}_lo"], columns[f"{field}_hi"] = ends
    columns["rms_mv"] = np.full(len(sources), rms(found.stations.value - found.listing.predicted))
    columns["doubt"] = np.array([bool(source.caution) for source in sources], bool)
    columns["note"] = [source.caution for source in sources]
    points = wkb.points(np.c_[east[0], north[0], height])
    job.output.layer("SOURCES", POINT_Z, ground.crs, points, columns, source_style)
