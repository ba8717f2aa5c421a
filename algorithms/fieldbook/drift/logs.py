"""Values in time: the readings, the tip-to-tip checks, and the log of a base station."""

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

#: The seconds in an hour.
HOUR = 3600


@dataclass(frozen=True)
class TimeSeries:
    """Values in time. Each array has the shape (n,), and texts are objects, "" where unknown.

    Attributes
    ----------
    time : ndarray
        Seconds from 1970, or from midnight if there is no date, with NaN where unknown.
    value : ndarray
        The values in mV.
    line : ndarray of str
        The line to which each value belongs.
    electrodes : ndarray of str
        The name of the pair of electrodes.
    fresh : ndarray of bool, optional
        True for the first check of new electrodes.
    zone : Zone, optional
        The time zone in which the times were written. They are then held as UTC.
    crew : ndarray of str, optional
        The crew or the field book to which each value belongs.
    start : float, optional
        For elapsed times, the time in seconds from which they count, or 0 if that is unknown.
    """

    time: Array
    value: Array
    line: Array
    electrodes: Array
    fresh: Array | None = None
    zone: Zone | None = None
    crew: Array | None = None
    start: float | None = None

    @property
    def is_dated(self) -> bool:
        """Whether every known time has a date."""
        return bool(np.nanmin(self.time) > DATED)

    @property
    def has_unknown_start(self) -> bool:
        """Whether the times are elapsed from a moment that the table does not give."""
        return self.start == 0

    @property
    def utc_offset(self) -> float:
        """The seconds to add to `time` for the clock on which the times were written."""
        return self.zone.offset if self.zone else 0


def local_days(series: TimeSeries) -> set[float]:
    """Return the start of each dated day of a series, on its own clock, in seconds from 1970."""
    local = series.time[series.time > DATED] + series.utc_offset
    return set(np.unique(local // DAY * DAY).tolist())


def read_log(sheet: Sheet, readings: TimeSeries | None = None) -> TimeSeries:
    """Read tip-to-tip checks, or the log of a base station.

    A remark that the electrodes were changed starts a new pair. Rows that lack a time or a value
    are skipped, with a warning in `sheet.warnings`.

    Parameters
    ----------
    sheet : Sheet
        The table, as `read_table` gives it.
    readings : TimeSeries, optional
        The readings to be corrected. Their days decide whether a date such as 24/05/14 has its
        day, its month or its year first.

    Returns
    -------
    TimeSeries
        Values in mV, and times in seconds: from 1970 if they have dates, or else from midnight.

    Examples
    --------
    >>> _ = Path("checks.csv").write_text("Time,Offset (mV)\\n08:00,0.4\\n12:30,1.3\\n")
    >>> log = read_log(read_table("checks.csv"))
    >>> log.time.tolist(), log.value.tolist()
    ([28800.0, 45000.0], [0.4, 1.3])
    """
    expected_days = local_days(readings) if readings else ()
    time, zone, start = read_table_times(sheet, expected_days, required=True)
    if not {"time", "date"} & set(sheet.taken):
        raise sheet.missing("time")
    value = read_potentials(sheet, steady=True).value
    line = _filled_texts(sheet, sheet.find("line"))
    electrodes = _filled_texts(sheet, sheet.find("electrodes"))
    crew = _read_crews(sheet)
    is_change = _read_electrode_changes(sheet)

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
    return TimeSeries(
        time=time[known],
        value=value[known],
        line=line[known],
        electrodes=electrodes[known],
        # A change that is noted in a row with no value applies from the next check.
        fresh=np.diff(np.cumsum(is_change)[known], prepend=0) > 0,
        zone=zone,
        crew=None if crew is None else crew[known],
        start=start,
    )


def names_crew(heading: str) -> bool:
    """Tell whether a heading names a column of crews or of field books.

    Parameters
    ----------
    heading : str
        The heading of a column, or the name of a field, in any language of the vocabulary.

    Returns
    -------
    bool
        Whether it is a word such as "Crew", "Team" or "Book".

    Examples
    --------
    >>> names_crew("Crew"), names_crew("Line")
    (True, False)
    """
    return "".join(tokens(heading)) in words("crew")


def _filled_texts(sheet: Sheet, column: int | None) -> Array:
    """Return the texts of a column, in which a blank repeats the text above."""
    return np.array(fill_down(sheet.texts(column)), object)


def _read_crews(sheet: Sheet) -> Array | None:
    if sheet.is_open("crew"):
        column = next((free for free in sheet.free() if names_crew(sheet.headings[free])), None)
    else:
        column = sheet.find("crew")
    return None if column is None else _filled_texts(sheet, column)


def _read_electrode_changes(sheet: Sheet) -> Array:
    """Return whether a note in each row says that the electrodes were changed."""
    if sheet.is_open("note"):
        columns = set(range(len(sheet.columns))) - set(sheet.taken.values())
    else:
        chosen = sheet.find("note")
        columns = set() if chosen is None else {chosen}
    is_change = np.zeros(len(sheet), bool)
    for column in columns:
        changes = set(filter(_says_electrodes_changed, set(sheet.columns[column])))
        is_change |= [cell in changes for cell in sheet.columns[column]]
    return is_change


def _says_electrodes_changed(remark: str) -> bool:
    # The "no" of "electrode no. 3" is no negation.
    text = re.sub(r"(?i)\bno\b(?=[.\s]*\d)", "", remark)
    return (
        mentions(text, "any electrode") and mentions(text, "replaced") and not mentions(text, "not")
    )
