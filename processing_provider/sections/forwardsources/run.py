"""Read the currents, and write their potential at the stations."""

from __future__ import annotations

import numpy as np

from ....algorithms.arrays import Array
from ....algorithms.errors import InputError
from ....algorithms.language import tr
from ....algorithms.profiles import Profile
from ....algorithms.sections import forward_sources, source_cells
from ...toolkit.job import Job
from ..properties import read_resistivity
from ..section import SectionRun, read_cell_sizes
from .report import forward_report


def run(job: Job) -> None:
    line = SectionRun(job, with_values=False)
    cells, sources = (
        source_cells(line.profile, read_cell_sizes(job)),
        read_currents(job, line.profile),
    )
    potential = forward_sources(cells, *sources, read_resistivity(job, cells))
    line.write_profile(potential)
    if job.args.given("REPORT"):
        job.report(forward_report(line.profile, potential, *sources))


def read_currents(job: Job, profile: Profile) -> tuple[Array, Array, Array]:
    """The distance, the depth and the current of each source."""
    table = job.table(job.args.needed("SOURCES"))
    distance, depth, current = (
        table.numbers(table.require(f)) for f in ("dist_m", "depth_m", "source_mam")
    )
    rows = table.usable("source_mam", distance, depth, current)
    apart = np.hypot(distance - profile.distance.mean(), depth)
    wrong = rows[(depth[rows] <= 0) | (apart[rows] > 20 * profile.length)]
    if len(wrong):
        raise InputError(
            tr(
                "A source must lie below the ground and within 20 lengths of the profile. Correct "
                "dist_m and depth_m, which is positive down, in {features}.",
                features=table.describe(wrong),
            )
        )
    return distance[rows], depth[rows], current[rows]
