"""Model the flow, and write its potential and its cells."""

from __future__ import annotations

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.i18n import tr
from ....algorithms.sections import Cells, Flow, FlowSetting, forward_flow
from ...toolkit.inputs import ranges
from ...toolkit.job import Job
from .. import aquifers
from ..flow_report import flow_verdict
from ..section import SectionRun
from .bodies import with_bodies
from .report import forward_plate, forward_report


def run(job: Job) -> None:
    line = SectionRun(job, with_values=False)
    cells, setting = aquifers.read_setting(line)
    setting, edges = with_bodies(job, cells, setting)
    drop, flux = read_drive(job, cells, setting)
    model = forward_flow(cells, setting, drop, flux, edges, job.log.stage(0.05, 0.85))
    job.log.info(flow_verdict(model, setting))
    flooded = (model.values["head_m"] - cells.elevation - cells.depth).max()
    if (
        setting.flow == Flow.RAIN
        and line.profile.has_elevation
        and flooded > cells.depth_edges[-1] / 4
    ):
        job.log.warn(
            tr(
                "The head rises up to {height:.3g} m above the ground, so this ground cannot take "
                "so much rain. Lower it, or raise the permeability.",
                height=flooded,
            )
        )
    job.set_numbers(FLUX_USED=model.flux)
    line.write_profile(model.potential)
    line.write_cells("CELLS", cells, model.values)
    line.write_pages(
        lambda: forward_report(job.title, model, setting), forward_plate(model, setting)
    )


def read_drive(job: Job, cells: Cells, setting: FlowSetting) -> tuple[float, float | None]:
    """The head drop and the flux, of which the second overrides the first."""
    drop = ranges.parameter_within(job.args, "HEAD_DROP", ranges.HEAD_DIFFERENCE)
    flux = ranges.parameter_within(job.args, "FLUX", ranges.FLUX)
    if setting.flow == Flow.WATER_TABLE:
        aquifers.warn_unused(job, "FLUX")
    if setting.flow == Flow.WATER_TABLE or (setting.flow == Flow.RAIN and setting.rain):
        return 1.0, None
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
