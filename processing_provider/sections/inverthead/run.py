"""Invert the profile, and write the section of heads."""

from __future__ import annotations

from ....algorithms.i18n import tr
from ....algorithms.sections import invert_head
from ...toolkit.inputs import ranges
from ...toolkit.job import Job
from .. import aquifers
from ..section import SectionRun


def run(job: Job) -> None:
    line = SectionRun(job)
    cells, setting = aquifers.read_setting(line)
    job.args.leave_unused("PERMEABILITY")
    wells = aquifers.read_wells(line, cells)
    noise = ranges.parameter_within(job.args, "NOISE", ranges.NOISE)
    section = invert_head(cells, setting, noise, wells, job.log.stage(0.05, 0.85))
    limit = tr(
        "The profile fixes the head near the ground. Deeper down, the head is only a smooth "
        "continuation. Its level comes from the wells, or else from the ground at the outlet."
    )
    aquifers.write_inversion(line, section, setting, wells, limit)
