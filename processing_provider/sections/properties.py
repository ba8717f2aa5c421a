"""Read the resistivity and the coupling of the ground, as a number or as a section."""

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
    job: Job, parameter: str, column: str, cells: Cells, valid_range: ranges.Range
) -> Property:
    """Read a `column` of the section that a `parameter` names, and place it on the `cells`."""
    table = job.table(parameter)
    field = table.require(column)
    value = ranges.field_within(table, field, valid_range)
    distance = ranges.field_within(table, table.require("dist_m"), ranges.DISTANCE)
    elevation = model_elevations(table, table.numbers(table.find("elev_m")))
    depth = ranges.field_within(table, table.find("depth_m"), ranges.DEPTH)
    has_elevation = np.isfinite(elevation).any()
    vertical = elevation if has_elevation else table.numbers(table.require("depth_m"))
    rows = table.usable(field, value, distance, vertical)
    section, problems = place_section(
        cells, distance[rows], elevation[rows], depth[rows], value[rows]
    )
    for problem in problems:
        job.log.warn(tr("The section “{layer}”: {doubt}.", layer=table.name, doubt=problem))
    return section
