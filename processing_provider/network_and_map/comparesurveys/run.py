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
from .report import comparison_report, comparison_summary


def run(job: Job) -> None:
    later = job.table("INPUT", "point")
    earlier = job.table(job.args.needed("BEFORE"), "point")
    if is_on_globe(later.crs) != is_on_globe(earlier.crs):
        job.log.warn(tr("Only one of the surveys has a CRS, and the other was taken to share it."))
    now, rows = read_visit(later, "VALUE_FIELD", later.ground)
    before, earlier_rows = read_visit(earlier, "BEFORE_FIELD", later.ground)
    stable = None
    if area := job.optional_table("STABLE_AREA", "polygon"):
        stable = np.zeros(len(rows), bool)
        stable[np.concatenate(area.covering(later.ends[rows, 0], later.crs))] = True
    comparison = compare_surveys(
        now, before, job.args.optional("TOLERANCE"), stable, job.log.stage(0.3, 0.7)
    )
    rows = rows[comparison.matches.now]
    names = _station_names(later)[rows]
    earlier_names = _station_names(earlier)[earlier_rows[comparison.matches.before]]
    job.log.info(*comparison_summary(comparison, now, before, names))
    job.log.warn(*comparison.warnings)
    write_change(job, later, rows, comparison, before, earlier_names.tolist())
    if job.args.given("REPORT"):
        job.report(comparison_report(job.title, later.ground, comparison, now, before, names))
    job.set_numbers(
        MATCHED=len(rows),
        UNMATCHED=len(now.value) - len(rows),
        CHANGED=int(comparison.changed.sum()),
    )


def _station_names(table: Table) -> Array:
    return np.array(table.texts(table.find("station")), object)


def read_visit(table: Table, parameter: str, ground: MetricFrame) -> tuple[Visit, Array]:
    """Read the usable stations of a layer, in the metres of `ground`. Return their rows too."""
    field = table.require("sp_mv", parameter)
    value = table.numbers(field)
    points = table.points(ground)
    rows = table.usable(field, value, points)
    part = np.array(table.texts(table.find("part")))[rows]
    sigma = table.numbers(table.find("sigma_mv"))[rows]
    relative = table.numbers(table.find("sigma_rel"))[rows]
    tied = is_tied(table, sigma)
    if np.isfinite(relative).any():
        sigma = relative
    elif tied:
        # Errors relative to a reference station are smallest beside it. Those relative to the mean
        # are not, so each station gets at least the mean variance of its part.
        number = factorize(part.tolist())[0]
        sigma = np.sqrt(np.maximum(sigma**2, group_mean(number, sigma**2)[number]))
    return Visit(points[rows], value[rows], sigma, part, tied), rows


def write_change(
    job: Job, table: Table, rows: Array, comparison: Comparison, before: Visit, names: list[str]
) -> None:
    """Write the matched `rows` of the later survey. `names` are those of the earlier stations."""
    columns = {
        "change_mv": comparison.change,
        "sigma_mv": comparison.sigma,
        "changed": np.ma.masked_array(comparison.changed.astype(int), np.isnan(comparison.sigma)),
        "before": names,
        "before_mv": before.value[comparison.matches.before],
        "gap_m": comparison.matches.gap,
    }
    if table.find("sigma_rel"):
        columns["sigma_rel"] = comparison.sigma
    job.output.extended("OUTPUT", table.some(rows.tolist()), columns, style.change(comparison))
