"""The inputs of the flow algorithms, and the outputs of their inversions."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ...algorithms.errors import InputError
from ...algorithms.i18n import format_list, tr
from ...algorithms.profiles import Profile
from ...algorithms.sections import (
    Cells,
    Flow,
    FlowSection,
    FlowSetting,
    Property,
    Wells,
    Zones,
    choose_zones,
    end_to_end_rise,
)
from ..toolkit.inputs import ranges
from ..toolkit.job import Job
from .flow_report import flow_verdict, inversion_plate, inversion_report
from .plots import fit_verdict
from .properties import read_property, read_resistivity
from .section import SectionRun, read_cell_sizes

#: In A/m². It is a million times less than the least that the dialog can show.
_LEAST_COUPLING = 1e-15


def read_setting(run: SectionRun) -> tuple[Cells, FlowSetting]:
    """Unless zones are given, water flows as the potentials say, or, with none, downhill."""
    job, profile = run.job, run.profile
    coupling: Property = ranges.parameter_within(job.args, "COUPLING", ranges.COUPLING) or 0.0
    if 0 < abs(job.args.number("COUPLING")) < _LEAST_COUPLING:
        raise InputError(
            tr(
                "{parameter} is too near zero for flow to make any potential. Correct or clear it.",
                parameter=job.args.label("COUPLING"),
            )
        )
    signal = end_to_end_rise(profile.value) * job.args.number("COUPLING")
    ends = [
        [job.args.optional(f"{zone}_{end}") for end in ("FROM", "TO")]
        for zone in ("RECHARGE", "DISCHARGE")
    ]
    zones = choose_zones(
        profile, ends[0], ends[1], (signal or -end_to_end_rise(profile.elevation)) >= 0
    )
    flow, sizes = Flow(job.args.choice("FLOW")), read_cell_sizes(job)
    rain = ranges.parameter_within(job.args, "RAIN", ranges.RAIN)
    water_depth = job.args.optional("WATER_DEPTH") or 0.0
    _describe(job, profile, flow, zones)
    cells = zones.cells(profile, sizes)
    if flow == Flow.WATER_TABLE and water_depth and not sizes.depth:
        # The default aquifer is deepened to hold the table, which must be at a possible depth.
        length = float(np.ptp(cells.x_edges))
        if water_depth > length:
            raise InputError(
                tr(
                    "A water table {depth:g} m down is too deep for a section {length:.4g} m long. "
                    "Lower WATER_DEPTH to less than that length.",
                    depth=water_depth,
                    length=length,
                )
            )
        cells = zones.cells(profile, replace(sizes, depth=cells.depth_edges[-1] + water_depth))
    if job.args.given("COUPLING_SECTION"):
        coupling = read_property(job, "COUPLING_SECTION", "l_am2", cells, ranges.COUPLING)
    permeability = ranges.parameter_within(job.args, "PERMEABILITY", ranges.HYDRAULIC_CONDUCTIVITY)
    resistivity = read_resistivity(job, cells)
    return cells, FlowSetting(
        zones, permeability or 0.0, coupling, resistivity, flow, rain, water_depth
    )


def _describe(job: Job, profile: Profile, flow: Flow, zones: Zones) -> None:
    ends = dict(zip("abcd", (*zones.recharge, *zones.discharge)))
    high, low = profile.ground([np.mean(zones.recharge), np.mean(zones.discharge)])
    if flow == Flow.ZONES:
        job.log.info(
            tr(
                "Water enters from {a:.4g} to {b:.4g} m, and leaves from {c:.4g} to {d:.4g} m.",
                **ends,
            )
        )
    elif flow == Flow.RAIN:
        job.log.info(
            tr("Rain falls on all the ground, and leaves from {c:.4g} to {d:.4g} m.", **ends)
        )
    if flow != Flow.WATER_TABLE and high < low - 0.005 * profile.length:
        job.log.warn(tr("The water flows uphill. Check the zones and the sign of the coupling."))
    unused = {
        Flow.ZONES: ["RAIN", "WATER_DEPTH"],
        Flow.RAIN: ["WATER_DEPTH", *["FLUX", "HEAD_DROP"] * job.args.given("RAIN")],
        Flow.WATER_TABLE: ["RAIN", "HEAD_DROP"],
    }
    warn_unused(job, *unused[flow])


def warn_unused(job: Job, *names: str) -> None:
    job.args.leave_unused(*names)
    given = [
        job.args.label(name) for name in names if job.args.given(name) and job.args.number(name)
    ]
    if given:
        job.log.warn(
            tr("Not used with this kind of flow: {parameters}.", parameters=format_list(given))
        )


def read_wells(run: SectionRun, cells: Cells) -> Wells | None:
    job, course = run.job, run.traverse.course
    table = job.optional_table("WELLS")
    if table is None:
        return None
    field, bottom = table.require("head_m"), cells.depth_edges[-1]
    gap = np.zeros(len(table))
    if table.find("dist_m") or table.kind != "point":
        distance = table.numbers(table.require("dist_m"))
    elif course.line:
        distance, gap = course.line.extended().project(np.nan_to_num(table.points(course.ground)))
    else:
        distance = table.ends[:, 0, 0]
    head = ranges.field_within(table, field, ranges.HEAD)
    depth = table.numbers(table.find("depth_m"))
    sigma = ranges.field_within(table, table.find("sigma_m"), ranges.HEAD_DIFFERENCE)
    depth, sigma = (
        np.nan_to_num(depth, nan=bottom / 2),
        np.nan_to_num(
            sigma, nan=ranges.parameter_within(job.args, "WELL_NOISE", ranges.HEAD_DIFFERENCE)
        ),
    )
    rows, (start, end) = table.usable(field, head, distance), cells.x_edges[[0, -1]]
    inside = (
        (distance >= start)
        & (distance <= end)
        & (depth >= 0)
        & (depth <= bottom)
        & (gap < (end - start) / 4)
    )
    if not inside[rows].all():
        text = tr(
            "These wells lie outside the aquifer, and cannot be used: {features}. Check their "
            "distances and depths, or enlarge the aquifer.",
            features=table.describe(rows[~inside[rows]]),
        )
        if not inside[rows].any():
            raise InputError(text)
        job.log.warn(text)
    rows = rows[inside[rows]]
    return Wells(distance[rows], depth[rows], head[rows], sigma[rows])


def write_inversion(
    run: SectionRun, section: FlowSection, setting: FlowSetting, wells: Wells | None, *found: str
) -> None:
    """What was `found` follows the fit and the flow in the verdict."""
    verdict = [fit_verdict(section), flow_verdict(section, setting), *found]
    run.write_inversion(section, verdict)
    report = partial(inversion_report, run.job.title, verdict, section, setting, wells)
    run.write_pages(report, inversion_plate(section, setting, wells))
