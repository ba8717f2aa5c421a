"""Invert the profile, and write the section of permeability."""

from __future__ import annotations

from ....algorithms.language import tr
from ....algorithms.sections import FlowSection, PermeabilityOptions, invert_permeability
from ...toolkit.job import Job
from .. import aquifers
from ..section import SectionRun


def run(job: Job) -> None:
    line = SectionRun(job)
    cells, setting = aquifers.read_setting(line)
    wells, noise = aquifers.read_wells(line, cells), job.args.positive("NOISE")
    flux, least, most = map(job.args.positive, ("FLUX", "K_MIN", "K_MAX"))
    options = PermeabilityOptions(
        job.args.choice("METHOD") == 1, job.args.count("ITERATIONS"), flux, least, most
    )
    progress = job.log.stage(0.05, 0.9)
    section = invert_permeability(cells, setting, noise, wells, options, progress, job.log.info)
    aquifers.write_inversion(line, section, setting, wells, *_verdict(section))


def _verdict(section: FlowSection) -> tuple[str, str]:
    k, cells = section.values["k_ms"], section.cells
    found = tr(
        "The permeability is highest, {high:.2g} m/s, at {first:.4g} m along the line, and lowest, "
        "{low:.2g} m/s, at {second:.4g} m.",
        high=k.max(),
        first=cells.distance[k.argmax()],
        low=k.min(),
        second=cells.distance[k.argmin()],
    )
    limit = tr(
        "This method sees flat channels and upright barriers. It hardly sees flat barriers or "
        "upright channels, and it cannot tell depth: a body is drawn where the smoothing puts it."
    )
    uniform = tr("The data need no contrast of permeability.")
    return found if k.max() > 1.5 * k.min() else uniform, limit
