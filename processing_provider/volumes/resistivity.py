"""The resistivity of the ground, from a number or from a volume."""

from __future__ import annotations

import numpy as np

from ...algorithms.arrays import Array
from ...algorithms.errors import InputError
from ...algorithms.language import tr
from ...algorithms.volumes import Terrain, Volume
from ...algorithms.volumes.coverage import check_cover
from ...algorithms.volumes.resistivity import AIR, Resistivity
from ..toolkit.inputs.elevations import model_elevations
from ..toolkit.inputs.ground import Ground
from ..toolkit.job import Job


def read_resistivity(job: Job, ground: Ground, stations: Array, terrain: Terrain) -> Resistivity:
    uniform = job.args.positive("RESISTIVITY")
    table = job.optional_table("RESISTIVITY_VOLUME", "point")
    if table is None:
        return uniform or 0.0
    field = table.require("rho_ohmm")
    value, places, height = table.numbers(field), table.points(ground), table.heights()
    height = model_elevations(table, height)
    job.log.check_cancelled()
    if np.isnan(height).all():
        depth = table.numbers(table.require("depth_m"))
        height = terrain.at(np.nan_to_num(places)) - depth
    rows = table.usable(field, value, places, height)
    table.check_positive(field, value)
    if (value[rows] >= AIR).all():
        raise InputError(tr("Every point of “{layer}” is air. Check rho_ohmm.", layer=table.name))
    rows = rows[value[rows] < AIR]
    volume = Volume(np.c_[places, height][rows], value[rows])
    job.log.warn(*check_cover(volume, stations, terrain))
    return volume
