"""Invert the profile, and write the section of hydraulic head."""

from __future__ import annotations

from ....algorithms.i18n import tr
from ....algorithms.sections import invert_head
from ...toolkit.inputs import ranges
from ...toolkit.job import Job
from .. import aquifers
from ..section import SectionRun


def run(job: Job) -> None:
    section_run = SectionRun(job)
    cells, setting = aquifers.read_setting(section_run)
    job.args.leave_unused("PERMEABILITY")
    wells = aquifers.read_wells(section_run, cells)
    noise = ranges.parameter_within(job.args, "NOISE", ranges.NOISE)
    section = invert_head(cells, setting, noise, wells, job.log.stage(0.05, 0.85))
    limitation = tr(
        "Differences in head are inversely proportional to the assumed streaming current "
        "coefficient and resistivity, and all the SP is taken to be streaming potential. The data "
        "constrain the head only near the surface; at depth it is a smooth extrapolation. Its "
        "absolute level comes from the wells or, without wells, from the ground elevation of the "
        "discharge zone."
    )
    aquifers.write_inversion(section_run, section, setting, wells, [], limitation)
