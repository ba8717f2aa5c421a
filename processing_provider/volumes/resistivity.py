"""Read the resistivity of the ground, as a number or as a 3-D model."""

from __future__ import annotations

import numpy as np

from ...algorithms.errors import InputError
from ...algorithms.i18n import tr
from ...algorithms.numerics import Array
from ...algorithms.volumes import AIR, Resistivity, Terrain, Volume, check_cover
from ..toolkit.inputs import ranges
from ..toolkit.inputs.elevations import model_elevations
from ..toolkit.inputs.metric_frame import MetricFrame
from ..toolkit.job import Job


def read_resistivity(
    job: Job, frame: MetricFrame, stations: Array, terrain: Terrain
) -> Resistivity:
    """Read the resistivity, and warn if its model misses the `stations`, given in metres."""
    uniform = ranges.parameter_within(job.args, "RESISTIVITY", ranges.RESISTIVITY)
    table = job.optional_table("RESISTIVITY_VOLUME", "point")
    if table is None:
        return uniform or 0.0
    field = table.require("rho_ohmm")
    # Air may have any high value, and is left out below.
    value = ranges.field_within(table, field, ranges.RESISTIVITY._replace(most=np.inf))
    points = table.points(frame)
    elevation = model_elevations(table, table.heights())
    job.log.check_cancelled()
    if np.isnan(elevation).all():
        depth = ranges.field_within(table, table.require("depth_m"), ranges.DEPTH)
        elevation = terrain.at(np.nan_to_num(points)) - depth
    rows = table.usable(field, value, points, elevation)
    if (value[rows] >= AIR).all():
        raise InputError(tr("Every point of “{layer}” is air. Check rho_ohmm.", layer=table.name))
    rows = rows[value[rows] < AIR]
    volume = Volume(np.c_[points, elevation][rows], value[rows])
    job.log.warn(*check_cover(volume, stations, terrain))
    return volume
