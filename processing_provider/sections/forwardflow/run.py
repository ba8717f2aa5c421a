"""Model the flow, and write its potential and its cells."""

from __future__ import annotations

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.language import tr
from ....algorithms.sections import Cells, FlowSetting, forward_flow
from ...toolkit.job import Job
from .. import aquifers
from ..flow_report import flow_verdict
from ..section import SectionRun
from .bodies import with_bodies
from .report import forward_report


def run(job: Job) -> None:
    line = SectionRun(job, with_values=False)
    cells, setting = aquifers.read_setting(line)
    setting, edges = with_bodies(job, cells, setting)
    drop, flux = read_drive(job, cells, setting)
    model = forward_flow(cells, setting, drop, flux, edges, job.log.stage(0.05, 0.85))
    job.log.info(flow_verdict(model))
    job.set_numbers(FLUX_USED=model.flux)
    line.write_profile(model.potential)
    line.write_cells("CELLS", cells, model.values)
    if job.args.given("REPORT"):
        job.report(forward_report(job.title, model, setting.zones))


def read_drive(job: Job, cells: Cells, setting: FlowSetting) -> tuple[float, float | None]:
    """The head drop and the flux, of which the second overrides the first."""
    drop, flux = job.args.positive("HEAD_DROP"), job.args.positive("FLUX")
    if drop and flux:
        raise InputError(tr("Give a head drop or a flux, not both: each follows from the other."))
    if not (drop or flux):
        high, low = cells.profile.ground(
            [np.mean(setting.zones.recharge), np.mean(setting.zones.discharge)]
        )
        drop = float(high - low if high > low else 0.01 * np.ptp(cells.x_edges))
        job.log.warn(
            tr("With no head drop and no flux given, a drop of {drop:.4g} m was used.", drop=drop)
        )
    return drop or 1.0, flux
