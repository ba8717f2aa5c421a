"""Read both surveys, compare them, and write the change."""

from __future__ import annotations

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.mapping import Comparison, Visit, compare_surveys
from ....algorithms.numerics import Array, factorize, group_mean
from ...toolkit.crs import is_on_globe
from ...toolkit.inputs.metric_frame import MetricFrame
from ...toolkit.inputs.stations import is_tied
from ...toolkit.inputs.table import Table
from ...toolkit.job import Job
from . import style
from .report import comparison_report, comparison_verdict


def run(job: Job) -> None:
    later, earlier = job.table("INPUT", "point"), job.table(job.args.needed("BEFORE"), "point")
    if is_on_globe(later.crs) != is_on_globe(earlier.crs):
        job.log.warn(tr("Only one of the surveys has a CRS, and the other was taken to share it."))
    now, rows = read_visit(later, "VALUE_FIELD", later.ground)
    before, old_rows = read_visit(earlier, "BEFORE_FIELD", later.ground)
    stable, area = None, job.optional_table("STABLE_AREA", "polygon")
    if area:
        stable = np.zeros(len(rows), bool)
        stable[np.concatenate(area.covering(later.ends[rows, 0], later.crs))] = True
    found = compare_surveys(
        now, before, job.args.optional("TOLERANCE"), stable, job.log.stage(0.3, 0.7)
    )
    rows, old_rows = rows[found.matches.now], old_rows[found.matches.before]
    names, old_names = (
        np.array(table.texts(table.find("station")), object)[some]
        for table, some in ((later, rows), (earlier, old_rows))
    )
    job.log.info(*comparison_verdict(found, now, before, names))
    job.log.warn(*found.warnings)
    write_change(job, later, rows, found, before, old_names.tolist())
    if job.args.given("REPORT"):
        job.report(comparison_report(job.title, later.ground, found, now, before, names))
    job.set_numbers(
        MATCHED=len(rows), UNMATCHED=len(now.value) - len(rows), CHANGED=int(found.changed.sum())
    )


def read_visit(table: Table, parameter: str, ground: MetricFrame) -> tuple[Visit, Array]:
    """The usable stations, and their rows."""
    field = table.require("sp_mv", parameter)
    value, points = table.numbers(field), table.points(ground)
    rows = table.usable(field, value, points)
    part = np.array(table.texts(table.find("part")))[rows]
    sigma, relative = (table.numbers(table.find(name))[rows] for name in ("sigma_mv", "sigma_rel"))
    tied = is_tied(table, sigma)
    if np.isfinite(relative).any():
        sigma = relative
    elif tied:
        # Errors against a reference are smallest beside it. Against the mean they are not.
        number = factorize(part.tolist())[0]
        sigma = np.sqrt(np.maximum(sigma**2, group_mean(number, sigma**2)[number]))
    return Visit(points[rows], value[rows], sigma, part, tied), rows


def write_change(
    job: Job, table: Table, rows: Array, found: Comparison, before: Visit, names: list[str]
) -> None:
    columns = {
        "change_mv": found.change,
        "sigma_mv": found.sigma,
        "changed": np.ma.masked_array(found.changed.astype(int), np.isnan(found.sigma)),
        "before": names,
        "before_mv": before.value[found.matches.before],
        "gap_m": found.matches.gap,
    }
    if table.find("sigma_rel"):
        columns["sigma_rel"] = found.sigma
    job.output.extended("OUTPUT", table.some(rows.tolist()), columns, style.change(found))
