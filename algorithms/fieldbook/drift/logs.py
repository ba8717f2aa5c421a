"""Electrode drift and natural variation, removed from readings by their times."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array
from ...tables.columns.names import fill_down
from ...tables.columns.potentials import read_potentials
from ...tables.columns.time_columns import read_table_times
from ...tables.headings import tokens
from ...tables.parse.dates import DATED, DAY
from ...tables.parse.time_zones import Zone
from ...tables.sheet import Sheet
from ...tables.vocabulary import mentions, words


@dataclass(frozen=True)
class TimeSeries:
    """Values in time. The texts are object arrays, "" where unknown."""

    time: Array
    value: Array
    line: Array
    electrodes: Array
    #: True for the first check of fresh electrodes.
    fresh: Array | None = None
    #: The zone in which the times were written. They are then held as UTC.
    zone: Zone | None = None
    #: The crew or the book that each value belongs to.
    crew: Array | None = None
    #: For elapsed times, the time from which they count: 0 if that is unknown.
    start: float | None = None

    @property
    def is_dated(self) -> bool:
        """Whether every known time has a date."""
        return bool(np.nanmin(self.time) > DATED)


def local_days(series: TimeSeries) -> set[float]:
    """List the days of a series on its own clock.

    Parameters
    ----------
    series
        The readings or a log.

    Returns
    -------
    set of float
        The start of each day in seconds from 1970. It is empty if the times have no dates.
    """
    local = series.time[series.time > DATED] + (series.zone.offset if series.zone else 0)
    return set(np.unique(local // DAY * DAY).tolist())


def read_log(sheet: Sheet, readings: TimeSeries | None = None) -> TimeSeries:
    """Read tip-to-tip checks, or a base station's record, as seconds and mV.

    Times with a date count from 1970, and others from midnight. A remark that the electrodes were
    changed starts a new pair. The days of the `readings`, if they are given, decide whether a date
    such as 24/05/14 has its day, its month or its year first.

    >>> _ = Path("checks.csv").write_text("Time,Offset (mV)\\n08:00,0.4\\n12:30,1.3\\n")
    >>> log = read_log(read_table("checks.csv"))
    >>> log.time.tolist(), log.value.tolist()
    ([28800.0, 45000.0], [0.4, 1.3])
    """
    expected = local_days(readings) if readings else ()
    time, zone, start = read_table_times(sheet, expected, required=True)
    if not {"time", "date"} & set(sheet.taken):
        raise sheet.missing("time")
    value = read_potentials(sheet, steady=True).value
    line, pair = (
        np.array(fill_down(sheet.texts(sheet.find(r))), object) for r in ("line", "electrodes")
    )
    crew = _read_crews(sheet)
    fresh = _read_changes(sheet)
    known = np.isfinite(value) & np.isfinite(time)
    if not known.any():
        raise InputError(
            tr("No row of “{name}” has both a time and a value. Fill them in.", name=sheet.name)
        )
    if not known.all():
        rows = sheet.describe(np.flatnonzero(~known))
        sheet.warnings.append(
            tr("Skipped {rows} of “{name}”: a value is missing.", rows=rows, name=sheet.name)
        )
    crew = None if crew is None else crew[known]
    # A change that is noted in a row with no value applies from the next check.
    fresh = np.diff(np.cumsum(fresh)[known], prepend=0) > 0
    return TimeSeries(time[known], value[known], line[known], pair[known], fresh, zone, crew, start)


def _read_crews(sheet: Sheet) -> Array | None:
    if sheet.is_open("crew"):
        column = next((i for i in sheet.free() if names_crew(sheet.headings[i])), None)
    else:
        column = sheet.find("crew")
    return None if column is None else np.array(fill_down(sheet.texts(column)), object)


def _read_changes(sheet: Sheet) -> Array:
    """Whether a note in each row says that the electrodes were changed."""
    if sheet.is_open("note"):
        columns = set(range(len(sheet.columns))) - set(sheet.taken.values())
    else:
        named = sheet.find("note")
        columns = set() if named is None else {named}
    fresh = np.zeros(len(sheet), bool)
    for column in columns:
        changes = {cell for cell in set(sheet.columns[column]) if _is_change(cell)}
        fresh |= [cell in changes for cell in sheet.columns[column]]
    return fresh


def names_crew(heading: str) -> bool:
    return "".join(tokens(heading)) in words("crew")


def _is_change(remark: str) -> bool:
    said = re.sub(r"(?i)\bno\b(?=[.\s]*\d)", "", remark)
    return (
        mentions(said, "any electrode") and mentions(said, "replaced") and not mentions(said, "not")
    )
