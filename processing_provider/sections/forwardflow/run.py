"""Model the groundwater flow, and write its SP and its cells."""

from __future__ import annotations

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.i18n import tr
from ....algorithms.sections import Cells, Flow, FlowModel, FlowSetting, forward_flow
from ...toolkit.inputs import ranges
from ...toolkit.job import Job
from .. import aquifers
from ..flow_report import describe_flow
from ..section import SectionRun
from .bodies import with_bodies
from .report import forward_figure, forward_report

#: A warning is given if the head rises above the ground by this fraction of the aquifer's depth.
#: It is empirical.
_MAX_FLOODING = 0.25
#: The hydraulic gradient that is assumed where the ground does not slope down to the discharge
#: zone. It is empirical.
_DEFAULT_GRADIENT = 0.01


def run(job: Job) -> None:
    section_run = SectionRun(job, with_values=False)
    cells, setting = aquifers.read_setting(section_run)
    setting, mesh_lines = with_bodies(job, cells, setting)
    drop, flux = _read_drop_and_flux(job, cells, setting)
    model = forward_flow(cells, setting, drop, flux, mesh_lines, job.log.stage(0.05, 0.85))
    job.log.info(describe_flow(model, setting))
    if setting.flow == Flow.RAIN and section_run.profile.has_elevation:
        _warn_of_flooding(job, cells, model)
    job.set_numbers(FLUX_USED=model.flux)
    section_run.write_profile(model.potential)
    section_run.write_cells("CELLS", cells, model.values)
    section_run.write_report_and_figure(
        lambda: forward_report(job.title, model, setting), forward_figure(model, setting)
    )


def _warn_of_flooding(job: Job, cells: Cells, model: FlowModel) -> None:
    above_ground = (model.values["head_m"] - cells.elevation - cells.depth).max()
    if above_ground > _MAX_FLOODING * cells.depth_edges[-1]:
        job.log.warn(
            tr(
                "The hydraulic head rises up to {height:.3g} m above the ground, so this ground "
                "cannot take so much rain. Lower the rain, or raise the hydraulic conductivity.",
                height=above_ground,
            )
        )


def _read_drop_and_flux(job: Job, cells: Cells, setting: FlowSetting) -> tuple[float, float | None]:
    """Return the head drop in metres and the flux in m²/s.

    `forward_flow` ignores the drop if a flux, the rain or a water table drives the flow. It is
    then returned as 1.
    """
    drop = ranges.parameter_within(job.args, "HEAD_DROP", ranges.HEAD_DIFFERENCE)
    flux = ranges.parameter_within(job.args, "FLUX", ranges.FLUX)
    if setting.flow == Flow.WATER_TABLE:
        aquifers.warn_unused(job, "FLUX")
        return 1.0, None
    if setting.flow == Flow.RAIN and setting.rain:
        return 1.0, None
    if drop and flux:
        raise InputError(tr("Give a head drop or a flux, not both: each follows from the other."))
    if not (drop or flux):
        recharge_elevation, discharge_elevation = aquifers.zone_elevations(
            cells.profile, setting.zones
        )
        if recharge_elevation > discharge_elevation:
            drop = float(recharge_elevation - discharge_elevation)
        else:
            drop = float(_DEFAULT_GRADIENT * np.ptp(cells.x_edges))
        job.log.warn(
            tr("With no head drop and no flux given, a drop of {drop:.4g} m was used.", drop=drop)
        )
    return drop or 1.0, flux
