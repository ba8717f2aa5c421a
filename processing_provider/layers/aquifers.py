"""The inputs and outputs of the flow algorithms."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...algorithms.arrays import Array
from ...algorithms.errors import InputError
from ...algorithms.language import tr
from ...algorithms.sections import Cells, FlowSection, FlowSetting, Wells, choose_zones
from ...algorithms.sections.properties import Property, evaluate
from ...algorithms.sections.zones import rise
from ..reports.aquifers import inversion_report, inversion_verdict
from ..toolkit.inputs import geometry
from ..toolkit.inputs.table import Table
from ..toolkit.job import Job
from .sections import SectionRun, check_positive, read_layout, read_property, read_resistivity

_MOST_EDGES = 24


def read_setting(run: SectionRun) -> tuple[Cells, FlowSetting]:
    """Unless zones are given, water flows as the potentials say, or, with none, downhill."""
    job, profile = run.job, run.profile
    coupling: Property = job.args.number("COUPLING")
    signal = rise(profile.value) * job.args.number("COUPLING")
    ends = [
        [job.args.optional(f"{zone}_{end}") for end in ("FROM", "TO")]
        for zone in ("RECHARGE", "DISCHARGE")
    ]
    zones = choose_zones(profile, ends[0], ends[1], (signal or -rise(profile.elevation)) >= 0)
    job.log.info(
        tr(
            "Water enters from {a:g} to {b:g} m, and leaves from {c:g} to {d:g} m.",
            **dict(zip("abcd", (*zones.recharge, *zones.discharge))),
        )
    )
    if (
        profile.ground(np.mean(zones.recharge))
        < profile.ground(np.mean(zones.discharge)) - 0.005 * profile.length
    ):
        job.log.warn(tr("The water flows uphill. Check the zones and the sign of the coupling."))
    cells = zones.cells(profile, read_layout(job))
    if job.args.given("COUPLING_SECTION"):
        coupling = read_property(job, "COUPLING_SECTION", "l_am2", cells, positive=False)
    return cells, FlowSetting(
        zones, job.args.positive("PERMEABILITY") or 0.0, coupling, read_resistivity(job, cells)
    )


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


def with_bodies(
    job: Job, cells: Cells, setting: FlowSetting
) -> tuple[FlowSetting, tuple[Array, Array]]:
    """The setting with the polygons' properties, and the distances and depths of their corners."""
    table = job.optional_table("BODIES", "polygon")
    if table is None:
        return setting, (np.zeros(0), np.zeros(0))
    fields = {"permeability": "k_ms", "resistivity": "rho_ohmm", "coupling": "l_am2"}
    if not any(map(table.find, fields.values())):
        table.require("k_ms")
    properties = {}
    for name, field in fields.items():
        values = table.numbers(table.find(field))
        if name != "coupling":
            check_positive(table, field, values)
        properties[name] = _overlaid(getattr(setting, name), table, values, cells)
    setting = FlowSetting(setting.zones, **properties)
    outlines = [geometry.vertices(feature.geometry()) for feature in table.features]
    depths = [cells.profile.ground(outline[:, 0]) - outline[:, 1] for outline in outlines]
    spans = cells.x_edges[[0, -1]], cells.depth_edges[[0, -1]]
    missing = [
        row
        for row, (outline, depth) in enumerate(zip(outlines, depths))
        if not len(depth)
        or any(v.max() <= s[0] or v.min() >= s[1] for v, s in zip((outline[:, 0], depth), spans))
    ]
    if missing:
        text = tr(
            "These bodies miss the aquifer: {features}. Draw them with x as the distance along the "
            "profile and y as the elevation.",
            features=table.describe(missing),
        )
        if len(missing) == len(table):
            raise InputError(text)
        job.log.warn(text)
    along, down = (np.unique(np.concatenate(v)) for v in ([o[:, 0] for o in outlines], depths))
    return setting, (along[:: 1 + len(along) // _MOST_EDGES], down[:: 1 + len(down) // _MOST_EDGES])


def _overlaid(background: Property, table: Table, values: Array, cells: Cells) -> Property:
    def value(distance: Array, depth: Array) -> Array:
        result, points = (
            evaluate(background, distance, depth),
            np.c_[distance, cells.profile.ground(distance) - depth],
        )
        for row in np.flatnonzero(np.isfinite(values)).tolist():
            result[geometry.covered(table.features[row].geometry(), points)] = values[row]
        return result

    return value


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
    head, depth = table.numbers(field), table.numbers(table.find("depth_m"))
    sigma = table.numbers(table.find("sigma_m"))
    check_positive(table, "sigma_m", sigma)
    depth, sigma = (
        np.nan_to_num(depth, nan=bottom / 2),
        np.nan_to_num(sigma, nan=job.args.positive("WELL_NOISE")),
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
    run: SectionRun, section: FlowSection, setting: FlowSetting, wells: Wells | None
) -> None:
    report = partial(inversion_report, run.job.title, section, setting.zones, wells)
    run.write_inversion(section, inversion_verdict(section), report)
