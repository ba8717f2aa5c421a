"""The resistivity and the coupling of the ground, from a number or from a section."""

from __future__ import annotations

import numpy as np

from ...algorithms.i18n import tr
from ...algorithms.sections import Cells, Property, place_section
from ..toolkit.inputs import ranges
from ..toolkit.inputs.elevations import model_elevations
from ..toolkit.job import Job


def read_resistivity(job: Job, cells: Cells) -> Property:
    uniform = ranges.parameter_within(job.args, "RESISTIVITY", ranges.RESISTIVITY)
    if not job.args.given("RESISTIVITY_SECTION"):
        return uniform or 0.0
    return read_property(job, "RESISTIVITY_SECTION", "rho_ohmm", cells, ranges.RESISTIVITY)


def read_property(
    job: Job, name: str, standard: str, cells: Cells, limits: ranges.Range
) -> Property:
    table = job.table(name)
    field = table.require(standard)
    value = ranges.field_within(table, field, limits)
    distance = ranges.field_within(table, table.require("dist_m"), ranges.DISTANCE)
    elevation = model_elevations(table, table.numbers(table.find("elev_m")))
    depth = ranges.field_within(table, table.find("depth_m"), ranges.DEPTH)
    upright = elevation if np.isfinite(elevation).any() else table.numbers(table.require("depth_m"))
    rows = table.usable(field, value, distance, upright)
    section, doubts = place_section(
        cells, distance[rows], elevation[rows], depth[rows], value[rows]
    )
    job.log.warn(
        *(tr("The section “{layer}”: {doubt}.", layer=table.name, doubt=d) for d in doubts)
    )
    return section
