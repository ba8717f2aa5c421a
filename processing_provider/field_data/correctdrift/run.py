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
    idle = not (
        job.args.given("CHECKS") or job.args.given("BASE_LOG") or job.args.choice("DETREND")
    )
    job.args.leave_unused(
        *["PASS_THROUGH"] * (not idle), *["BASE_LEVEL"] * (not job.args.given("BASE_LOG"))
    )
    if idle and job.args.flag("PASS_THROUGH"):
        said = tr("No checks were given, so no drift was removed.")
        job.log.info(said)
        write_unchanged(job, table)
        if job.args.given("REPORT"):
            job.report(Page(job.title, [said]))
        return
    readings, polarity, gain = read_readings(job, table)
    checks = read_series(job, "CHECKS", "CHECKS_", readings)
    base = read_series(job, "BASE_LOG", "BASE_", readings)
    correction = correct_drift(
        readings,
        polarity,
        gain,
        checks,
        base,
        ranges.optional_within(job.args, "BASE_LEVEL", ranges.POTENTIAL),
        Detrend(job.args.choice("DETREND")),
        table.describe,
        table.excluded,
        table.texts(table.find("book")),
    )
    job.log.warn(*correction.warnings)
    job.log.progress(0.4)
    write_corrected(job, table, correction)
    if job.args.given("REPORT"):
        closures = loop_closures(job, table, correction.value)
        job.report(drift_report(job.title, table, readings, (checks, base), correction, closures))


def read_readings(job: Job, table: Table) -> tuple[TimeSeries, Array, Array]:
    """The readings, their polarities and their gains."""
    field = table.require("dv_mv", "VALUE_FIELD")
    value = table.numbers(field)
    table.usable(field, value)
    try:
        time, zone = _reading_times(job, table)
    except InputError:
        if job.args.given("CHECKS") or job.args.given("BASE_LOG") or job.args.given("TIME_FIELD"):
            raise
        time, zone = value * np.nan, None
    line = np.array(table.texts(table.find("line", "LINE_FIELD")), object)
    pair = np.array(table.texts(table.find("electrodes", "PAIR_FIELD")), object)
    written = table.texts(table.find("time", "TIME_FIELD"))
    books = group_rows(factorize(table.texts(table.find("book")))[0])
    # Neither a pair nor a date carries over from one book to the next.
    for rows in books:
        pair[rows] = fill_down(pair[rows])
        own = [written[row] for row in rows.tolist()]
        if len(books) > 1 and all(re.match(r"\d\d?:|$", text) for text in own):
            time[rows] = parse_times(own)[0]
            if zone and not zone_of(own):
                time[rows] -= zone.offset
    owners = [name for name in table.fields.names() if names_crew(name) and name != "book"]
    if job.args.given("CREW_FIELD"):
        owners = [table.require("crew", "CREW_FIELD")]
    crew = np.array(fill_down(table.texts(owners[0])), object) if owners else None
    return TimeSeries(time, value, line, pair, None, zone, crew), *polarity_and_gain(table)


def _reading_times(job: Job, table: Table) -> tuple[Array, Zone | None]:
    """The time field as seconds. Bare numbers are read as they would be in a field book."""
    field = table.find("time", "TIME_FIELD")
    order = DateOrder(job.args.choice("DATE_ORDER"))
    texts = table.texts(field)
    if field and re.fullmatch(r"[\d.,]+", next(filter(None, texts), "")):
        ids = np.array([feature.id() for feature in table.features])
        dialect = Dialect(date_order=order, columns={"time": field})
        sheet = Sheet(table.name, [field], [texts], ids, dialect)
        time, zone = read_times(sheet)
        if np.isfinite(time).any():
            job.log.warn(*sheet.warnings)
            return time, zone
    time, zone = table.times(field, order), zone_of(texts)
    if zone is None and (zone := stated_zone([field or ""], [])):
        time -= zone.offset
    return time, zone


def read_series(job: Job, name: str, prefix: str, readings: TimeSeries) -> TimeSeries | None:
    if not job.args.given(name):
        return None
    sheet = read_sheet(job.args, job.log, name, prefix)[0]
    sheet.dialect = replace(sheet.dialect, unit=_UNITS[job.args.choice(f"{prefix}UNIT")])
    log = read_log(sheet, readings)
    job.log.info(*describe_columns(sheet))
    job.log.warn(*sheet.warnings)
    return log


def write_unchanged(job: Job, table: Table) -> None:
    value = table.numbers(table.require("dv_mv", "VALUE_FIELD"))
    job.output.extended("OUTPUT", table.some(), {"dv_mv": value}, vectors.measurements)


def write_corrected(job: Job, table: Table, correction: Correction) -> None:
    field = table.require("dv_mv", "VALUE_FIELD")
    raw, drift = table.numbers(field), correction.drift
    first = table.numbers(table.find("raw_mv"))
    if np.isfinite(first).any():
        job.log.warn(
            tr("These readings were corrected before. This correction comes on top of that.")
        )
        earlier = table.numbers(table.find("drift_mv"))
        raw = np.where(np.isnan(first), raw, first)
        drift = np.where(np.isnan(drift), earlier, drift + np.nan_to_num(earlier))
    columns = {"dv_mv": correction.value, "raw_mv": raw, "drift_mv": drift}
    job.output.extended("OUTPUT", table.some(), columns, vectors.measurements)
