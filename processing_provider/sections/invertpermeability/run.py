"""Invert the profile, and write the section of hydraulic conductivity."""

from __future__ import annotations

from enum import IntEnum

from ....algorithms.formatting import format_number
from ....algorithms.i18n import tr
from ....algorithms.sections import FlowSection, PermeabilityOptions, invert_permeability
from ...toolkit.inputs import ranges
from ...toolkit.job import Job
from .. import aquifers
from ..section import SectionRun


class Method(IntEnum):
    """The options of METHOD."""

    SMOOTH = 0
    COMPACT = 1


def run(job: Job) -> None:
    section_run = SectionRun(job)
    cells, setting = aquifers.read_setting(section_run)
    wells = aquifers.read_wells(section_run, cells)
    noise = ranges.parameter_within(job.args, "NOISE", ranges.NOISE)
    options = PermeabilityOptions(
        flux=ranges.parameter_within(job.args, "FLUX", ranges.FLUX),
        least=job.args.positive("K_MIN"),
        most=job.args.positive("K_MAX"),
        compact=job.args.choice("METHOD") == Method.COMPACT,
        iterations=job.args.count("ITERATIONS"),
    )
    progress = job.log.stage(0.05, 0.9)
    section = invert_permeability(cells, setting, noise, wells, options, progress, job.log.info)
    limitation = tr(
        "This method detects horizontal channels (high conductivity) and vertical barriers (low "
        "conductivity). It has little sensitivity to horizontal barriers and vertical channels. "
        "It does not resolve depth: the smoothing sets the depth at which a body appears."
    )
    aquifers.write_inversion(section_run, section, setting, wells, _findings(section), limitation)


def _findings(section: FlowSection) -> list[str]:
    """Give the highest and the lowest hydraulic conductivity, where they are well constrained."""
    conductivity = section.values["k_ms"]
    distance = section.cells.distance
    extremes = section.extremes
    findings = []
    if extremes and extremes.highest is not None:
        findings.append(
            tr(
                "The hydraulic conductivity is highest, {k} m/s, at {distance} m along the line.",
                k=format_number(conductivity[extremes.highest], 2),
                distance=format_number(distance[extremes.highest]),
            )
        )
    if extremes and extremes.lowest is not None:
        findings.append(
            tr(
                "The hydraulic conductivity is lowest, {k} m/s, at {distance} m along the line.",
                k=format_number(conductivity[extremes.lowest], 2),
                distance=format_number(distance[extremes.lowest]),
            )
        )
    if extremes and extremes.is_uniform:
        findings.append(tr("The data require no contrast in hydraulic conductivity."))
    elif not findings:
        findings.append(
            tr(
                "The highest and lowest hydraulic conductivities are poorly constrained, and are "
                "not quoted. See the warnings."
            )
        )
    return findings
