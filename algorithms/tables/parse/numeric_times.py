"""Times that are bare numbers: elapsed time, Unix time, day numbers, and clocks with no colons."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from ...numerics.arrays import Array
from ..headings import SECONDS, tokens
from ..vocabulary import plain, words
from .dates import DAY
from .numbers import is_missing, parse_numbers
from .times import SPREADSHEET_EPOCH, format_times

_PACKED_HEADING = re.compile(r"(?i)h+.?mm(.?ss)?|hour.?minute")
_SAYS_ELAPSED = re.compile(r"elaps|since start|run.?time|ecoul|transcurr|trascors|verstrich")
_SAYS_OF_DAY = re.compile(r"midnight|of.?day|minuit|medianoche|mitternacht")
#: Units that the vocabulary does not list, in seconds.
_MORE_UNITS = {
    **dict.fromkeys(("ms", "msec", "millis", "milliseconds"), 1e-3),
    **dict.fromkeys(("secondes", "segundos", "seg", "secondi", "sekunden", "sek", "detik"), 1.0),
    "days": DAY,
}
#: The range of Unix times that is recognised, in seconds: from 1998 to 2096.
_UNIX = (9e8, 4e9)
#: The range of a spreadsheet's day numbers that is recognised: from 1982 to 2064.
_DAY_NUMBERS = (30_000, 60_000)
#: Crews are taken to be out from this time of day, in seconds. The value is empirical.
_EARLIEST_WORK = 5 * 3600
#: A log covers a whole day if it has entries in more than this many hours. It is empirical.
_HOURS_OF_WHOLE_DAY = 20
#: A count that begins within this many seconds of zero is elapsed time. Hardly any field day
#: begins before 01:00.
ELAPSED_START = 3600.0


class Origin(Enum):
    """What a number of seconds counts from."""

    START = auto()
    MIDNIGHT = auto()
    UNIX = auto()


@dataclass(frozen=True)
class Counted:
    """Times as seconds from an origin; NaN where there is none."""

    seconds: Array
    origin: Origin


def time_unit(heading: str) -> float | None:
    """Find the unit of time in a heading such as "Time (s)" or "elapsed_min".

    Parameters
    ----------
    heading
        The heading of a column.

    Returns
    -------
    float or None
        The seconds in one unit, or None if the heading names none.
    """
    if _PACKED_HEADING.search(heading):
        return None
    sizes = {word: size for kind, size in SECONDS.items() for word in words(kind)} | _MORE_UNITS
    named = [word for word in tokens(heading) if word in sizes]
    # "Heure" and "Hora" name the column, unless they are all that its heading says.
    if len(tokens(heading)) > 1:
        named = [word for word in named if word not in words("time") or word != tokens(heading)[0]]
    return sizes[named[-1]] if named else None


def names_packed_clock(heading: str) -> bool:
    """Tell whether a heading says that its times have no colons.

    Parameters
    ----------
    heading
        The heading of a column, such as "HHMMSS".

    Returns
    -------
    bool
    """
    return bool(_PACKED_HEADING.search(heading))


def read_numeric_times(
    cells: list[str], heading: str, decimal: str = "", dated: bool = False
) -> list[str] | Counted:
    """Interpret a time column whose cells may be bare numbers.

    Parameters
    ----------
    cells, heading
        The column.
    decimal
        The decimal mark, or "" to judge it from the cells.
    dated
        Whether the table has a column of dates too.

    Returns
    -------
    list of str or Counted
        Seconds if the numbers count from an origin. Otherwise texts for `parse_times`, which are
        the cells themselves if they are not numbers or cannot be interpreted.
    """
    says_elapsed = bool(_SAYS_ELAPSED.search(plain(heading)))
    first = next((cell for cell in cells if not is_missing(cell)), "")
    if re.search(r"(?i)(?<![h:])\bm+:s+\b", heading) and first.count(":") == 1:
        return _stopwatch([cell and f"0:{cell}" for cell in cells], heading, True) or cells
    if re.fullmatch(r"\d+:\d\d:\d\d(\.\d+)?", first):
        return _stopwatch(cells, heading, says_elapsed) or cells
    unit = time_unit(heading)
    suffix = re.fullmatch(r"[\d.,]+ ?(s|sec|min)", first)
    if suffix:
        unit = time_unit(suffix[1])
    numbers = [cell.removesuffix(suffix[1]).strip() for cell in cells] if suffix else cells
    if not (suffix or re.fullmatch(r"[+-]?\d[\d.,'’\s]*([eE][+-]?\d+)?", first)):
        return cells
    if unit == 1 and not decimal:
        decimal = _decimal_of_seconds(numbers)
    values, bad = parse_numbers(numbers, decimal or None)
    known = values[np.isfinite(values)]
    if bad or not len(known):
        return cells
    for per_second in (1, 1000):
        if _UNIX[0] < known.min() / per_second and known.max() / per_second < _UNIX[1]:
            return Counted(values / per_second, Origin.UNIX)
    # A dotted clock, such as 8.45, has whole hundredths that stay under 60.
    hundredths = np.round(known * 100, 6)
    dotted = (hundredths % 1 == 0).all() and (hundredths % 100 < 60).all() and (known % 1).any()
    in_day_numbers = _DAY_NUMBERS[0] < known.min() and known.max() < _DAY_NUMBERS[1]
    packed = None if says_elapsed else _packed_clock(cells, values, heading, dated)
    # Crews head a clock such as 8.45 or 0845 with "h". But 8.25 and 8.5 alone are decimal hours.
    if unit == 3600 and not (hundredths % 25).any():
        dotted = False
    is_clock = unit == 3600 and not says_elapsed and (packed or (dotted and known.min() >= 1))
    if unit and not is_clock and not (unit == DAY and in_day_numbers):
        return _with_origin(values * unit, heading)
    if packed:
        return packed
    if in_day_numbers and (known % 1).any():
        return format_times(np.round((values + SPREADSHEET_EPOCH) * DAY))
    if known.min() >= 0 and known.max() < 1 and (hundredths % 1).any():
        return _clock_texts(np.round(values * DAY))
    if dotted and known.min() >= 0 and known.max() <= 24 and not says_elapsed:
        return _clock_texts(3600 * np.floor(values) + 60 * np.round(values % 1 * 100))
    return cells


def _decimal_of_seconds(cells: Sequence[str]) -> str:
    """Return the decimal mark of whole seconds such as 900 and 1,800, or "" if they do not tell."""
    marked = [cell for cell in cells if re.search("[.,]", cell)]
    if marked and any(map(str.isdecimal, cells)):
        for thousands, decimal in ((",", "."), (".", ",")):
            grouped = re.compile(rf"[1-9]\d{{0,2}}([{thousands}]\d{{3}})+")
            if all(map(grouped.fullmatch, marked)):
                return decimal
    return ""


def _clock_texts(seconds: Array) -> list[str]:
    texts = format_times(seconds)
    return ["24:00" if time == DAY else text for time, text in zip(seconds.tolist(), texts)]


def _with_origin(seconds: Array, heading: str) -> Counted:
    """Decide whether a count of seconds starts at midnight or at the start of the work."""
    within_a_day = np.nanmax(seconds) <= DAY
    wraps = np.diff(seconds[np.isfinite(seconds)]).min(initial=0) < ELAPSED_START - DAY
    if _SAYS_OF_DAY.search(plain(heading)) or (within_a_day and wraps):
        return Counted(seconds, Origin.MIDNIGHT)
    if _SAYS_ELAPSED.search(plain(heading)) or np.nanmin(seconds) < ELAPSED_START:
        return Counted(seconds, Origin.START)
    return Counted(seconds, Origin.MIDNIGHT if within_a_day else Origin.START)


def _stopwatch(cells: Sequence[str], heading: str, says_elapsed: bool) -> Counted | None:
    """Read hours, minutes and seconds that are headed as elapsed, or rise steadily past 24 h."""
    last = next(cell for cell in reversed(cells) if not is_missing(cell))
    if not (says_elapsed or re.match(r"(2[5-9]|[3-9]\d|\d{3,}):", last)):
        return None
    seconds = np.full(len(cells), np.nan)
    for row, cell in enumerate(cells):
        if match := re.fullmatch(r"(\d+):([0-5]?\d|(?<=^0:)\d+):([0-5]\d(?:\.\d+)?)", cell):
            seconds[row] = 3600 * int(match[1]) + 60 * int(match[2]) + float(match[3])
        elif not is_missing(cell):
            return None
    steps = np.diff(seconds[np.isfinite(seconds)])
    # One mistyped hour at the end of a column is a leap, and is left to be refused.
    steady = len(steps) > 1 and steps.min() >= 0 and steps[-1] <= 2 * steps[:-1].max()
    return _with_origin(seconds, heading) if says_elapsed or steady else None


def _packed_clock(
    cells: Sequence[str], values: Array, heading: str, dated: bool
) -> list[str] | None:
    """Read clock times from HHMMSS or HHMM, whose leading zeros a spreadsheet may have dropped."""
    known = values[np.isfinite(values)]
    digits = [re.split("[.,]", cell)[0] for cell in cells if not is_missing(cell)]
    widths = set(map(len, digits))
    if known.min() < 0 or max(widths) > 6:
        return None
    stated = _PACKED_HEADING.search(heading)
    padded = widths in ({4}, {6}) and any(text.startswith("0") for text in digits)
    has_seconds = max(widths) > 4 or bool(stated and stated[1])
    if not has_seconds and (known % 1).any():
        return None
    if widths == {5} and not stated and (known % 1).any():
        return None  # These are a spreadsheet's day numbers.
    clock = values if has_seconds else 100 * values
    hours, minutes, seconds = clock // 10_000, clock // 100 % 100, clock % 100
    total = 3600 * hours + 60 * minutes + seconds
    if np.nanmax(minutes) > 59 or np.nanmax(seconds) >= 60 or np.nanmax(total) > DAY:
        return None
    # A count from zero could pass for a clock, so one with no other evidence must begin at an
    # hour when crews are out, or else go through the evening of a whole day.
    begins = total[np.isfinite(total)][0]
    whole_day = (
        np.nanmax(hours) >= 23
        and len(set(hours[np.isfinite(hours)].tolist())) > _HOURS_OF_WHOLE_DAY
    )
    if stated or padded or begins >= _EARLIEST_WORK or whole_day or (dated and has_seconds):
        return _clock_texts(total)
    return None
