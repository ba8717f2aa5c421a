"""The inputs of the groundwater flow algorithms, and the outputs of their inversions."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ...algorithms.errors import InputError
from ...algorithms.i18n import format_list, tr
from ...algorithms.numerics import Array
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
from ..toolkit.inputs.table import Table
from ..toolkit.job import Job
from .flow_report import describe_flow, inversion_figure, inversion_report
from .plots import describe_fit
from .properties import read_property, read_resistivity
from .section import SectionRun, read_cell_sizes

#: The smallest coupling that is accepted, in A/m². It is a millionth of the smallest that the
#: dialog can show.
_MIN_COUPLING = 1e-15
#: Flow counts as uphill if the discharge zone lies higher than the recharge zone by this fraction
#: of the profile's length. It is empirical.
_UPHILL_SLOPE = 0.005
#: A well is used if it lies within this fraction of the section's length from the line. It is
#: empirical.
_MAX_WELL_OFFSET = 0.25


def read_setting(run: SectionRun) -> tuple[Cells, FlowSetting]:
    """Read the cells of the aquifer, its properties and its boundary conditions."""
    job = run.job
    coupling: Property = ranges.parameter_within(job.args, "COUPLING", ranges.COUPLING) or 0.0
    if 0 < abs(job.args.number("COUPLING")) < _MIN_COUPLING:
        raise InputError(
            tr(
                "{parameter} is too near zero for flow to make any potential. Correct or clear it.",
                parameter=job.args.label("COUPLING"),
            )
        )
    zones = _read_zones(job, run.profile)
    flow = Flow(job.args.choice("FLOW"))
    sizes = read_cell_sizes(job)
    rain = ranges.parameter_within(job.args, "RAIN", ranges.RAIN)
    water_depth = job.args.optional("WATER_DEPTH") or 0.0
    _log_boundaries(job, run.profile, flow, zones)
    warn_unused(job, *_unused_parameters(job, flow))

    cells = zones.cells(run.profile, sizes)
    if flow == Flow.WATER_TABLE and water_depth and not sizes.depth:
        # The default aquifer is deepened so that it holds the water table.
        _check_water_depth(water_depth, float(np.ptp(cells.x_edges)))
        deepened = replace(sizes, depth=cells.depth_edges[-1] + water_depth)
        cells = zones.cells(run.profile, deepened)
    if job.args.given("COUPLING_SECTION"):
        coupling = read_property(job, "COUPLING_SECTION", "l_am2", cells, ranges.COUPLING)
    permeability = ranges.parameter_within(job.args, "PERMEABILITY", ranges.HYDRAULIC_CONDUCTIVITY)
    resistivity = read_resistivity(job, cells)
    setting = FlowSetting(
        zones, permeability or 0.0, coupling, resistivity, flow, rain, water_depth
    )
    return cells, setting


def _read_zones(job: Job, profile: Profile) -> Zones:
    """Read the zones. By default, water flows as the SP indicates or, with no SP, downhill."""
    recharge = [job.args.optional("RECHARGE_FROM"), job.args.optional("RECHARGE_TO")]
    discharge = [job.args.optional("DISCHARGE_FROM"), job.args.optional("DISCHARGE_TO")]
    # With a positive coupling, the SP rises along the flow.
    sense = end_to_end_rise(profile.value) * job.args.number("COUPLING")
    if not sense:
        sense = -end_to_end_rise(profile.elevation)
    return choose_zones(profile, recharge, discharge, sense >= 0)


def _check_water_depth(water_depth: float, section_length: float) -> None:
    if water_depth > section_length:
        raise InputError(
            tr(
                "A water table {depth:g} m down is too deep for a section {length:.4g} m long. "
                "Lower WATER_DEPTH to less than that length.",
                depth=water_depth,
                length=section_length,
            )
        )


def _log_boundaries(job: Job, profile: Profile, flow: Flow, zones: Zones) -> None:
    """Say where the water enters and leaves, and warn if it flows uphill."""
    if flow == Flow.WATER_TABLE:
        return
    a, b = zones.recharge
    c, d = zones.discharge
    if flow == Flow.ZONES:
        text = tr(
            "The recharge zone is assumed to lie from {a:.4g} to {b:.4g} m along the profile, and "
            "the discharge zone from {c:.4g} to {d:.4g} m.",
            a=a,
            b=b,
            c=c,
            d=d,
        )
    else:
        text = tr(
            "Rain is assumed to fall on all the ground, and to leave between {c:.4g} and "
            "{d:.4g} m along the profile.",
            c=c,
            d=d,
        )
    job.log.info(text)
    recharge_elevation, discharge_elevation = zone_elevations(profile, zones)
    if recharge_elevation < discharge_elevation - _UPHILL_SLOPE * profile.length:
        job.log.warn(
            tr(
                "The water flows uphill. Check the zones and the sign of the streaming current "
                "coefficient."
            )
        )


def zone_elevations(profile: Profile, zones: Zones) -> Array:
    """Return the ground elevation at the middle of the recharge and of the discharge zone."""
    return profile.ground([np.mean(zones.recharge), np.mean(zones.discharge)])


def _unused_parameters(job: Job, flow: Flow) -> list[str]:
    if flow == Flow.ZONES:
        return ["RAIN", "WATER_DEPTH"]
    if flow == Flow.WATER_TABLE:
        return ["RAIN", "HEAD_DROP"]
    if job.args.given("RAIN"):
        return ["WATER_DEPTH", "FLUX", "HEAD_DROP"]
    return ["WATER_DEPTH"]


def warn_unused(job: Job, *names: str) -> None:
    """Leave some parameters out of the report, and warn of those that the user has set."""
    job.args.leave_unused(*names)
    given = [
        job.args.label(name) for name in names if job.args.given(name) and job.args.number(name)
    ]
    if given:
        job.log.warn(
            tr("Not used with this kind of flow: {parameters}.", parameters=format_list(given))
        )


def read_wells(run: SectionRun, cells: Cells) -> Wells | None:
    """Read the wells that lie in the aquifer. One with no depth is placed at mid-depth."""
    job = run.job
    table = job.optional_table("WELLS")
    if table is None:
        return None
    field = table.require("head_m")
    distance, offset = _locate_wells(run, table)
    head = ranges.field_within(table, field, ranges.HEAD)
    bottom = cells.depth_edges[-1]
    depth = np.nan_to_num(table.numbers(table.find("depth_m")), nan=bottom / 2)
    std = ranges.field_within(table, table.find("sigma_m"), ranges.HEAD_DIFFERENCE)
    default_std = ranges.parameter_within(job.args, "WELL_NOISE", ranges.HEAD_DIFFERENCE)
    std = np.nan_to_num(std, nan=default_std)

    rows = table.usable(field, head, distance)
    start, end = cells.x_edges[[0, -1]]
    inside = (distance >= start) & (distance <= end) & (depth >= 0) & (depth <= bottom)
    inside &= offset < _MAX_WELL_OFFSET * (end - start)
    if not inside[rows].all():
        text = tr(
            "These wells lie outside the aquifer, and cannot be used: {features}. Check their "
            "distances and depths in “{layer}”, or enlarge the aquifer.",
            features=table.name_stations(rows[~inside[rows]]),
            layer=table.name,
        )
        if not inside[rows].any():
            raise InputError(text)
        job.log.warn(text)
    rows = rows[inside[rows]]
    return Wells(distance[rows], depth[rows], head[rows], std[rows])


def _locate_wells(run: SectionRun, table: Table) -> tuple[Array, Array]:
    """Return each well's distance along the profile and its offset from the line, in metres."""
    path = run.traverse.course
    no_offset = np.zeros(len(table))
    if table.find("dist_m") or table.kind != "point":
        return table.numbers(table.require("dist_m")), no_offset
    if path.line:
        return path.line.extended().project(np.nan_to_num(table.points(path.ground)))
    # The profile is not on the map, so a point's x is its distance.
    return table.ends[:, 0, 0], no_offset


def write_inversion(
    run: SectionRun,
    section: FlowSection,
    setting: FlowSetting,
    wells: Wells | None,
    findings: list[str],
    limitation: str,
) -> None:
    """Write every output of a flow inversion.

    The summary gives the `findings` and the flow, and then the misfit and the `limitation`.
    """
    summary = [*findings, describe_flow(section, setting), describe_fit(section), limitation]
    run.write_inversion(section, summary)
    build_report = partial(inversion_report, run.job.title, summary, section, setting, wells)
    run.write_report_and_figure(build_report, inversion_figure(section, setting, wells))
