"""Read the current sources, and write their SP at the stations."""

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
from .report import forward_figure, forward_report

#: A source is refused beyond this many lengths of the profile from its middle. It is empirical.
_MAX_PROFILE_LENGTHS = 20


def run(job: Job) -> None:
    section_run = SectionRun(job, with_values=False)
    profile = section_run.profile
    cells = source_cells(profile, read_cell_sizes(job))
    strike = Strike(job.args.choice("STRIKE"))
    distance, depth, current, moment = _read_sources(job, profile, strike)
    resistivity = read_resistivity(job, cells)
    progress = job.log.stage(0.05, 0.9)
    potential = forward_sources(
        cells, distance, depth, current, resistivity, strike, moment, progress
    )
    section_run.write_profile(potential)
    figure = forward_figure(profile, potential, distance, depth, current, moment)
    section_run.write_report_and_figure(lambda: forward_report(figure, potential), figure)


def _read_sources(job: Job, profile: Profile, strike: Strike) -> tuple[Array, Array, Array, Array]:
    """Return the distance, the depth, the current and the moment of each source."""
    table = job.table(job.args.needed("SOURCES"))
    distance = table.numbers(table.require("dist_m"))
    depth = table.numbers(table.require("depth_m"))
    if strike == Strike.COMPACT:
        expected, alternative = "source_ma", "source_mam"
    else:
        expected, alternative = "source_mam", "source_ma"
    field = table.find(expected) or table.find(alternative)
    moment = np.column_stack(
        [ranges.field_within(table, table.find(f"moment_{axis}"), ranges.MOMENT) for axis in "xz"]
    )
    if field is None and np.isnan(moment).all():
        table.require(expected)  # This raises the usual error for a missing column.
    if field and not table.find(expected):
        job.log.warn(
            tr(
                "The column “{field}” of “{layer}” is for the other STRIKE, and was read as "
                "“{expected}”. Check {parameter}.",
                field=field,
                layer=table.name,
                expected=expected,
                parameter=job.args.label("STRIKE"),
            )
        )
    current = ranges.field_within(table, field, ranges.CURRENT)
    # A dipole needs no current. A row with neither keeps its NaN, and is left out.
    has_no_moment = np.isnan(moment).all(axis=1)
    current = np.where(has_no_moment, current, np.nan_to_num(current))
    rows = table.usable(field or "moment_z", distance, depth, current)

    from_middle = np.hypot(distance - profile.distance.mean(), depth)
    is_too_far = from_middle[rows] > _MAX_PROFILE_LENGTHS * profile.length
    misplaced = rows[(depth[rows] <= 0) | is_too_far]
    if len(misplaced):
        raise InputError(
            tr(
                "A source must lie below the ground and within {count} lengths of the profile. "
                "Correct dist_m and depth_m, which is positive down, in {features} of “{layer}”.",
                count=_MAX_PROFILE_LENGTHS,
                features=table.describe(misplaced),
                layer=table.name,
            )
        )
    return distance[rows], depth[rows], current[rows], np.nan_to_num(moment[rows])
