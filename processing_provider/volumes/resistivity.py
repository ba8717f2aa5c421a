"""The resistivity of the ground, from a number or from a volume."""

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
    job: Job, ground: MetricFrame, stations: Array, terrain: Terrain
) -> Resistivity:
    uniform = ranges.parameter_within(job.args, "RESISTIVITY", ranges.RESISTIVITY)
    table = job.optional_table("RESISTIVITY_VOLUME", "point")
    if table is None:
        return uniform or 0.0
    field = table.require("rho_ohmm")
    # Air may have any high value, and is left out below.
    value = ranges.field_within(table, field, ranges.RESISTIVITY._replace(most=np.inf))
    places, height = table.points(ground), model_elevations(table, table.heights())
    job.log.check_cancelled()
    if np.isnan(height).all():
        depth = ranges.field_within(table, table.require("depth_m"), ranges.DEPTH)
        height = terrain.at(np.nan_to_num(places)) - depth
    rows = table.usable(field, value, places, height)
    if (value[rows] >= AIR).all():
        raise InputError(tr("Every point of “{layer}” is air. Check rho_ohmm.", layer=table.name))
    rows = rows[value[rows] < AIR]
    volume = Volume(np.c_[places, height][rows], value[rows])
    job.log.warn(*check_cover(volume, stations, terrain))
    return volume
