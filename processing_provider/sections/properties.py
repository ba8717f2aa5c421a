"""The resistivity and the coupling of the ground, from a number or from a section."""

from __future__ import annotations

import numpy as np

from ...algorithms.language import tr
from ...algorithms.sections import Cells, hang_section
from ...algorithms.sections.properties import Property
from ..toolkit.inputs.elevations import model_elevations
from ..toolkit.job import Job


def read_resistivity(job: Job, cells: Cells) -> Property:
    uniform = job.args.positive("RESISTIVITY")
    if not job.args.given("RESISTIVITY_SECTION"):
        return uniform or 0.0
    return read_property(job, "RESISTIVITY_SECTION", "rho_ohmm", cells, positive=True)


def read_property(job: Job, name: str, standard: str, cells: Cells, positive: bool) -> Property:
    table = job.table(name)
    field = table.require(standard)
    value, distance = table.numbers(field), table.numbers(table.require("dist_m"))
    elevation, depth = table.numbers(table.find("elev_m")), table.numbers(table.find("depth_m"))
    elevation = model_elevations(table, elevation)
    upright = elevation if np.isfinite(elevation).any() else table.numbers(table.require("depth_m"))
    rows = table.usable(field, value, distance, upright)
    if positive:
        table.check_positive(field, value)
    section, doubts = hang_section(cells, distance[rows], elevation[rows], depth[rows], value[rows])
    job.log.warn(
        *(tr("The section “{layer}”: {doubt}.", layer=table.name, doubt=d) for d in doubts)
    )
    return section
