"""Read the readings and the checks, correct, and write."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.fieldbook import (
    Correction,
    Detrend,
    TimeSeries,
    correct_drift,
    names_crew,
    read_log,
)
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array, factorize, group_rows
from ....algorithms.tables import (
    DateOrder,
    Dialect,
    Sheet,
    Zone,
    describe_columns,
    fill_down,
    parse_times,
    read_times,
    stated_zone,
    zone_of,
)
from ...toolkit.inputs import ranges
from ...toolkit.inputs.electrodes import polarity_and_gain
from ...toolkit.inputs.sheets import read_sheet
from ...toolkit.inputs.table import Table
from ...toolkit.job import Job
from ...toolkit.reporting.page import Page
from ...toolkit.symbology import vectors
from .closures import loop_closures
from .report import drift_report

#: The mV in one unit, for each option of CHECKS_UNIT and BASE_UNIT.
_UNITS = (None, 1.0, 1e3, 1e-3)


def run(job: Job) -> None:
    table = job.table("INPUT", "line", or_table=True)
    detrend = Detrend(job.args.choice("DETREND"))
    has_base_log = job.args.given("BASE_LOG")
    has_correction = job.args.given("CHECKS") or has_base_log or detrend != Detrend.NONE
    if not has_base_log:
        job.args.leave_unused("BASE_LEVEL")
    if has_correction:
        job.args.leave_unused("PASS_THROUGH")
    elif job.args.flag("PASS_THROUGH"):
        message = tr("No checks were given, so no drift was removed.")
        job.log.info(message)
        _write_unchanged(job, table)
        if job.args.given("REPORT"):
            job.report(Page(job.title, [message]))
        return
    readings, polarity, gain = _read_readings(job, table)
    checks = _read_log(job, "CHECKS", "CHECKS_", readings)
    base = _read_log(job, "BASE_LOG", "BASE_", readings)
    correction = correct_drift(
        readings,
        polarity,
        gain,
        checks,
        base,
        base_level=ranges.optional_within(job.args, "BASE_LEVEL", ranges.POTENTIAL),
        detrend=detrend,
        describe=table.describe_in_layer,
        excluded=table.excluded,
        book=table.texts(table.find("book")),
    )
    job.log.warn(*correction.warnings)
    job.log.progress(0.4)
    _write_corrected(job, table, correction)
    if job.args.given("REPORT"):
        closures = loop_closures(job, table, correction.value)
        job.report(drift_report(job.title, table, readings, checks, base, correction, closures))


def _read_readings(job: Job, table: Table) -> tuple[TimeSeries, Array, Array]:
    """Return the readings, their polarities and their gains."""
    field = table.require("dv_mv", "VALUE_FIELD")
    value = table.numbers(field)
    table.usable(field, value)
    try:
        time, zone = _reading_times(job, table)
    except InputError:
        if job.args.given("CHECKS") or job.args.given("BASE_LOG") or job.args.given("TIME_FIELD"):
            raise
        # A trend alone can be fitted in row order.
        time, zone = np.full(len(value), np.nan), None
    line = np.array(table.texts(table.find("line", "LINE_FIELD")), object)
    electrodes = np.array(table.texts(table.find("electrodes", "PAIR_FIELD")), object)
    all_time_texts = table.texts(table.find("time", "TIME_FIELD"))
    books = group_rows(factorize(table.texts(table.find("book")))[0])
    # Neither a pair of electrodes nor a date carries over from one field book to the next.
    for rows in books:
        electrodes[rows] = fill_down(electrodes[rows])
        time_texts = [all_time_texts[row] for row in rows.tolist()]
        if len(books) > 1 and all(map(_has_no_date, time_texts)):
            time[rows] = parse_times(time_texts)[0]
            if zone and not zone_of(time_texts):
                time[rows] -= zone.offset
    readings = TimeSeries(time, value, line, electrodes, zone=zone, crew=_read_crews(job, table))
    polarity, gain = polarity_and_gain(table)
    return readings, polarity, gain


def _has_no_date(text: str) -> bool:
    """Return whether a text is empty, or starts with a time of day."""
    return bool(re.match(r"\d\d?:|$", text))


def _read_crews(job: Job, table: Table) -> Array | None:
    if job.args.given("CREW_FIELD"):
        fields = [table.require("crew", "CREW_FIELD")]
    else:
        fields = [name for name in table.fields.names() if names_crew(name) and name != "book"]
    return np.array(fill_down(table.texts(fields[0])), object) if fields else None


def _reading_times(job: Job, table: Table) -> tuple[Array, Zone | None]:
    """Return the times in seconds, and their zone. Bare numbers are read as in a field book."""
    field = table.find("time", "TIME_FIELD")
    order = DateOrder(job.args.choice("DATE_ORDER"))
    texts = table.texts(field)
    first_text = next(filter(None, texts), "")
    if field and re.fullmatch(r"[\d.,]+", first_text):
        ids = np.array([feature.id() for feature in table.features])
        dialect = Dialect(date_order=order, columns={"time": field})
        sheet = Sheet(table.name, [field], [texts], ids, dialect)
        time, zone = read_times(sheet)
        if np.isfinite(time).any():
            job.log.warn(*sheet.warnings)
            return time, zone
    time = table.times(field, order)
    zone = zone_of(texts)
    if zone is None and (zone := stated_zone([field or ""], [])):
        time -= zone.offset
    return time, zone


def _read_log(job: Job, name: str, prefix: str, readings: TimeSeries) -> TimeSeries | None:
    """Read the table in the parameter `name`, whose settings start with `prefix`."""
    if not job.args.given(name):
        return None
    sheet = read_sheet(job.args, job.log, name, prefix)[0]
    sheet.dialect = replace(sheet.dialect, unit=_UNITS[job.args.choice(f"{prefix}UNIT")])
    log = read_log(sheet, readings)
    job.log.info(*describe_columns(sheet))
    job.log.warn(*sheet.warnings)
    return log


def _write_unchanged(job: Job, table: Table) -> None:
    value = table.numbers(table.require("dv_mv", "VALUE_FIELD"))
    job.output.extended("OUTPUT", table.some(), {"dv_mv": value}, vectors.measurements)


def _write_corrected(job: Job, table: Table, correction: Correction) -> None:
    """Write the readings. After a second correction, raw_mv stays and drift_mv is the total."""
    raw = table.numbers(table.require("dv_mv", "VALUE_FIELD"))
    drift = correction.drift
    earlier_raw = table.numbers(table.find("raw_mv"))
    if np.isfinite(earlier_raw).any():
        job.log.warn(
            tr(
                "The readings of “{layer}” were corrected before, since they have values in "
                "raw_mv. This correction is added to the earlier one.",
                layer=table.name,
            )
        )
        earlier_drift = table.numbers(table.find("drift_mv"))
        raw = np.where(np.isnan(earlier_raw), raw, earlier_raw)
        drift = np.where(np.isnan(drift), earlier_drift, drift + np.nan_to_num(earlier_drift))
    columns = {"dv_mv": correction.value, "raw_mv": raw, "drift_mv": drift}
    job.output.extended("OUTPUT", table.some(), columns, vectors.measurements)
