"""The line currents of a forward model."""

from __future__ import annotations

import numpy as np

from ...algorithms.arrays import Array
from ...algorithms.errors import InputError
from ...algorithms.language import tr
from ...algorithms.profiles import Profile
from ..toolkit.job import Job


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
