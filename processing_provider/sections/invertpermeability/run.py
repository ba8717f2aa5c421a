"""Invert the profile, and write the section of permeability."""

from __future__ import annotations

from ....algorithms.i18n import tr
from ....algorithms.sections import FlowSection, PermeabilityOptions, invert_permeability
from ...toolkit.inputs import ranges
from ...toolkit.job import Job
from .. import aquifers
from ..section import SectionRun


def run(job: Job) -> None:
    line = SectionRun(job)
    cells, setting = aquifers.read_setting(line)
    wells = aquifers.read_wells(line, cells)
    noise = ranges.parameter_within(job.args, "NOISE", ranges.NOISE)
    flux = ranges.parameter_within(job.args, "FLUX", ranges.FLUX)
    least, most = map(job.args.positive, ("K_MIN", "K_MAX"))
    options = PermeabilityOptions(
        job.args.choice("METHOD") == 1, job.args.count("ITERATIONS"), flux, least, most
    )
    progress = job.log.stage(0.05, 0.9)
    section = invert_permeability(cells, setting, noise, wells, options, progress, job.log.info)
    aquifers.write_inversion(line, section, setting, wells, *_verdict(section))


def _verdict(section: FlowSection) -> list[str]:
    k, distance, found, said = section.values["k_ms"], section.cells.distance, section.extremes, []
    if found and (cell := found.highest) is not None:
        said.append(
            tr(
                "The hydraulic conductivity is highest, {k:.2g} m/s, at {distance:.3g} m along the "
                "line.",
                k=k[cell],
                distance=distance[cell],
            )
        )
    if found and (cell := found.lowest) is not None:
        said.append(
            tr(
                "The hydraulic conductivity is lowest, {k:.2g} m/s, at {distance:.3g} m along the "
                "line.",
                k=k[cell],
                distance=distance[cell],
            )
        )
    if found and found.is_uniform:
        said.append(tr("The data need no contrast of permeability."))
    elif not said:
        said.append(
            tr("No extreme of the permeability is sound enough to quote: see the warnings.")
        )
    limit = tr(
        "This method sees flat channels and upright barriers. It hardly sees flat barriers or "
        "upright channels, and it cannot tell depth: a body is drawn where the smoothing puts it."
    )
    return [*said, limit]
