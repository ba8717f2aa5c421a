"""Read the currents, and write their potential at the stations."""

from __future__ import annotations

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ....algorithms.profiles import Profile
from ....algorithms.sections import Strike, forward_sources, source_cells
from ...toolkit.inputs import ranges
from ...toolkit.job import Job
from ..properties import read_resistivity
from ..section import SectionRun, read_cell_sizes
from .report import forward_plate, forward_report


def run(job: Job) -> None:
    line = SectionRun(job, with_values=False)
    cells, strike = (
        source_cells(line.profile, read_cell_sizes(job)),
        Strike(job.args.choice("STRIKE")),
    )
    distance, depth, current, moment = read_currents(job, line.profile, strike)
    resistivity, progress = read_resistivity(job, cells), job.log.stage(0.05, 0.9)
    potential = forward_sources(
        cells, distance, depth, current, resistivity, strike, moment, progress
    )
    line.write_profile(potential)
    plate = forward_plate(line.profile, potential, distance, depth, current, moment)
    line.write_pages(lambda: forward_report(plate, potential), plate)


def read_currents(job: Job, profile: Profile, strike: Strike) -> tuple[Array, Array, Array, Array]:
    """The distance, the depth, the current and the moment of each source."""
    table = job.table(job.args.needed("SOURCES"))
    distance, depth = (table.numbers(table.require(field)) for field in ("dist_m", "depth_m"))
    own, other = ["source_mam", "source_ma"][:: -1 if strike else 1]
    field = table.find(own) or table.find(other)
    moment = np.column_stack(
        [ranges.field_within(table, table.find(f"moment_{axis}"), ranges.MOMENT) for axis in "xz"]
    )
    if field is None and np.isnan(moment).all():
        table.require(own)
    if field and not table.find(own):
        job.log.warn(
            tr(
                "The field “{field}” is for the other STRIKE, and was read as “{own}”. Check "
                "STRIKE.",
                field=field,
                own=own,
            )
        )
    current = ranges.field_within(table, field, ranges.CURRENT)
    current = np.where(np.isnan(moment).all(axis=1), current, np.nan_to_num(current))
    rows = table.usable(field or "moment_z", distance, depth, current)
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
    return distance[rows], depth[rows], current[rows], np.nan_to_num(moment[rows])
