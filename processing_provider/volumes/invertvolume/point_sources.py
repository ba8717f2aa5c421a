"""The poles and dipoles as a layer, with the columns that `forwardvolume` reads."""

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

#: The shape factors whose potentials fall off like those of a point pole and a point dipole.
_POLE_SHAPE_FACTOR = 0.5
_DIPOLE_SHAPE_FACTOR = 1.5


def map_coordinates(source: VolumeSource, frame: MetricFrame) -> Array:
    """Return a source's map coordinates, with shape (2, 3).

    The rows are x and y. Each holds the estimate, and the two ends of its confidence interval.
    """
    x_ends = [(x, source.y) for x in source.limits["x"]]
    y_ends = [(source.x, y) for y in source.limits["y"]]
    points = frame.to_map(np.array([(source.x, source.y), *x_ends, *y_ends]))
    return np.array([points[[0, 1, 2], 0], points[[0, 3, 4], 1]])


def point_source_misfit(inversion: Inversion) -> float:
    """Return the RMS misfit of the poles and dipoles, in mV."""
    return rms(inversion.stations.value - inversion.listing.predicted)


def write_sources(job: Job, inversion: Inversion, frame: MetricFrame) -> None:
    sources = inversion.listing.sources

    def values_of(attribute: str) -> Array:
        return np.array([getattr(source, attribute) for source in sources], float)

    elevation = values_of("elevation")
    strength = values_of("strength")
    moment_east, moment_north, moment_up = values_of("moment").T
    east, north = np.transpose([map_coordinates(source, frame) for source in sources], (1, 2, 0))
    is_pole = np.isnan(moment_east)
    columns: dict[str, Any] = {
        "kind": [source.kind.value for source in sources],
        "depth_m": values_of("depth"),
        "elev_m": elevation,
        "shape_q": np.where(is_pole, _POLE_SHAPE_FACTOR, _DIPOLE_SHAPE_FACTOR),
        "strength": strength,
        "source_ma": np.where(is_pole, strength, np.nan),
        "moment_x": moment_east,
        "moment_y": moment_north,
        "moment_z": moment_up,
    }
    intervals = {
        "east": east[1:],
        "north": north[1:],
        "depth": np.transpose([source.limits["depth"] for source in sources]),
        "size": np.transpose([source.limits["strength"] for source in sources]),
    }
    for prefix, ends in intervals.items():
        columns[f"{prefix}_lo"], columns[f"{prefix}_hi"] = ends
    columns["rms_mv"] = np.full(len(sources), point_source_misfit(inversion))
    columns["doubt"] = np.array([bool(source.caution) for source in sources], bool)
    columns["note"] = [source.caution for source in sources]
    points = wkb.points(np.c_[east[0], north[0], elevation])
    job.output.layer("SOURCES", POINT_Z, frame.crs, points, columns, source_style)
