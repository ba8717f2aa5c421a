"""The columns that name stations and lines, by their headings or by how their values behave.

A station's name changes from row to row and keeps to one place. A line's name holds still, and
changes where the walk starts afresh.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from itertools import tee

import numpy as np

from ...i18n import tr
from ...numerics.arrays import Array, factorize, group_mean
from ..files.concatenate import line_name
from ..headings import VOLTS, has_foreign_unit, unit_factor
from ..sheet import Sheet
from ..values import SAMPLE
from ..vocabulary import mentions
from .blocks import split_at_titles
from .letter_case import in_one_case, lines_in_one_case, spelt_as

DITTOS = ('"', "〃")
#: A step of this many station spacings is a move to another line. One skipped station makes 2.
JUMP_SPACINGS = 2.5

# The thresholds below are empirical. They apply to columns whose headings are unknown.
#: A column names lines if at least this share of its changes fall where a line may start.
_MIN_CHANGES_AT_STARTS = 0.75
#: A column names rear stations if it repeats the front station of the row above in at least this
#: many rows, and in over this share of the rows.
_MIN_FOLLOWING_ROWS = 3
_MIN_FOLLOWING_SHARE = 0.6
#: A column of station names fills this share of the rows, changes in this share of them, and has
#: names whose median length is at most this.
_MIN_FILLED_SHARE = 0.8
_MIN_CHANGING_SHARE = 0.6
_MAX_NAME_LENGTH = 16
#: If the names are words, over this share of them differ.
_MIN_DISTINCT_SHARE = 0.8
#: If the names are numbers, this share of the steps between them are equal.
_MIN_EVEN_STEP_SHARE = 0.45


@dataclass(frozen=True)
class Names:
    """The names in each row of a table, as object arrays with "" where a name is unknown."""

    line: Array
    station: Array
    rear: Array


def fill_down(cells: Iterable[str], marks: tuple[str, ...] = ("", *DITTOS)) -> list[str]:
    """Give empty cells and ditto marks the value above them, as in a merged cell.

    Parameters
    ----------
    cells : iterable of str
        A column.
    marks : tuple of str
        The texts that stand for the value above.

    Returns
    -------
    list of str

    Examples
    --------
    >>> fill_down(["A", "", "〃", "B"])
    ['A', 'A', 'A', 'B']
    """
    filled = []
    last = ""
    for cell in cells:
        if cell not in marks:
            last = cell
        filled.append(last)
    return filled


def find_names(sheet: Sheet) -> None:
    """Give their roles to the columns of stations, bases and lines that headings name."""
    rear, front = sheet.find("rear"), sheet.find("front")
    if rear is None or front is None:
        sheet.taken.pop("front", None)
        sheet.find("station")
    if rear is None:
        sheet.find("reference")
    sheet.find("line")


def read_names(sheet: Sheet, place: Array, value: Array, finished: bool = False) -> Names:
    """Read the names of lines and stations. Columns with unknown headings are told by their values.

    Parameters
    ----------
    sheet : Sheet
        The table, after `find_names`.
    place : ndarray, shape (rows, 3)
        x, y and elevation of each row.
    value : ndarray, shape (rows,)
        The reading of each row, in mV.
    finished : bool
        Whether the values are finished SP. A line then does not start with an empty reading.

    Returns
    -------
    Names
    """
    taken = sheet.taken
    shared = {"-": "", "–": "", "—": ""}  # A dash stands for no name.
    if "front" not in taken:
        _infer_stations(sheet, place[:SAMPLE, :2])
    station = names_in(sheet, taken.get("front", taken.get("station")), shared)
    starts = _possible_line_starts(station[:SAMPLE], place[:SAMPLE, :2], value[:SAMPLE])
    starts_line = partial(_starts_line, station, place, None if finished else value)
    line = split_at_titles(sheet, read_lines(sheet, starts), starts_line)
    if "line" not in taken and sheet.parts is not None:
        # A day's sheet may go on with yesterday's line, and then has no row to start from.
        goes_on = np.r_[False, (sheet.parts[1:] != sheet.parts[:-1]) & (np.abs(value[1:]) > 0)]
        if not ({"rear", "reference"} & set(taken)):
            for row in np.flatnonzero(goes_on & np.isfinite(np.roll(value, 1))).tolist():
                line[sheet.parts == sheet.parts[row]] = line[row - 1]
    rear = names_in(sheet, taken.get("rear", taken.get("reference")), shared)
    if any(rear):
        rear[:] = spelt_as(rear.tolist(), station.tolist())
    return Names(line, station, rear)


def _starts_line(
    station: Array, place: Array, value: Array | None, before: slice, after: slice, alike: bool
) -> bool:
    """Tell whether a line starts below a note, which may be worded `alike` to the first title."""
    row = after.start
    steps = np.hypot(*np.diff(place[before.start : row + 1, :2], axis=0).T)
    usual = steps[:-1][steps[:-1] > 0]
    jumps = bool(len(usual) and steps[-1] > JUMP_SPACINGS * np.median(usual))
    if value is None:
        return jumps and alike
    goes_on = bool(station[row]) and station[row] == station[row - 1]
    return not abs(value[row]) > 0 and (jumps or (alike and not goes_on))


def names_in(sheet: Sheet, column: int | None, shared: dict[str, str]) -> Array:
    """Read a column of names. `shared` stores each name once, however often a long book has it."""
    if column is None:
        return np.full(len(sheet), "", object)
    cells = sheet.columns[column]
    return np.array(fill_down(map(shared.setdefault, *tee(cells)), DITTOS), object)


def read_lines(sheet: Sheet, starts: Array) -> Array:
    """Return the line of each row. `starts` marks the sampled rows at which a line may start."""
    if sheet.is_open("line"):
        _infer_line_column(sheet, starts)
    if "line" not in sheet.taken and sheet.parts is not None:
        titles = {part: line_name(part) for part in sheet.members}
        return np.array([titles[part] for part in sheet.parts.tolist()], object)
    lines = fill_down(names_in(sheet, sheet.taken.get("line"), {}).tolist())
    return lines_in_one_case(np.array(lines, object), starts)


def _infer_line_column(sheet: Sheet, starts: Array) -> None:
    """Of the unknown columns that change where lines start, take the one that changes most."""
    change_counts = {}
    for column in labels(sheet):
        cells = np.array(in_one_case(fill_down(sheet.columns[column][:SAMPLE])), object)
        changes = np.flatnonzero(cells[1:] != cells[:-1]) + 1
        if (
            0 < len(changes) < len(cells) / 2
            and cells[0]
            and starts[changes].mean() >= _MIN_CHANGES_AT_STARTS
            and not mentions(sheet.headings[column], "remarks", "equipment")
            and len(set(cells.tolist())) > len(changes) / 2
            and not _names_bases(sheet, cells)
        ):
            change_counts[column] = len(changes)
    if change_counts:
        evidence = tr("it changes where a new line starts")
        sheet.infer("line", max(change_counts, key=change_counts.__getitem__), evidence)


def labels(sheet: Sheet) -> list[int]:
    """List the unknown columns that could hold names, because their headings have no unit."""
    headings = sheet.headings
    return [
        i
        for i in sheet.unknown()
        if not (has_foreign_unit(headings[i]) or unit_factor(headings[i], VOLTS))
    ]


def _names_bases(sheet: Sheet, cells: Array) -> bool:
    """Tell whether a column that seldom changes names stations as they are reached."""
    column = sheet.taken.get("front", sheet.taken.get("station"))
    if column is None:
        return False
    names = np.array(sheet.columns[column][:SAMPLE], object)
    changes = np.flatnonzero(cells[1:] != cells[:-1]) + 1
    just_reached = (cells[changes] == names[changes]) | (cells[changes] == names[changes - 1])
    worded = not any(map(str.isdecimal, cells)) and set(cells.tolist()) <= set(names.tolist())
    return bool(worded or just_reached.all())


def _possible_line_starts(station: Array, place: Array, value: Array) -> Array:
    """Mark the rows that have no reading, follow a jump, or return to an earlier station."""
    step = np.r_[np.nan, np.hypot(*np.diff(place, axis=0).T)]
    usual = np.median(step[step > 0]) if (step > 0).any() else np.inf
    number = factorize(station.tolist())[0]
    is_revisit = (number <= np.r_[-1, np.maximum.accumulate(number)[:-1]]) & (station != "")
    return ~(np.abs(value) > 0) | (step > JUMP_SPACINGS * usual) | is_revisit


def _infer_stations(sheet: Sheet, place: Array) -> None:
    """Find the column of stations, and that of rear stations if one runs a row behind it."""
    known = sheet.taken.get("station")
    if known is None and not sheet.is_open("station"):
        return
    candidates = {i: np.array(sheet.columns[i][:SAMPLE], object) for i in labels(sheet)}
    candidates = {i: cells for i, cells in candidates.items() if _could_name_stations(cells)}
    if known is not None:
        candidates[known] = np.array(sheet.columns[known][:SAMPLE], object)
    if sheet.is_open("rear") and "reference" not in sheet.taken:
        folded = {
            i: np.array([cell.casefold() for cell in candidates[i]], object) for i in candidates
        }
        for front, rear in ((a, b) for a in candidates for b in candidates if a != b):
            follows = folded[rear][1:] == folded[front][:-1]
            is_rear = follows.sum() >= _MIN_FOLLOWING_ROWS and follows.mean() > _MIN_FOLLOWING_SHARE
            if is_rear and known in (None, front, rear):
                if known == rear or (_is_count(candidates[rear]) and known is not None):
                    return
                sheet.taken.pop("station", None)
                evidence = tr("the rear station of each row is the front one of the row above")
                sheet.infer("front", front, evidence)
                sheet.infer("rear", rear, evidence)
                return
    scores = {i: _station_score(cells, place) for i, cells in candidates.items()}
    if known is None and scores and max(scores.values())[0] >= 0:
        evidence = tr("it changes from row to row, and each name stays at one position")
        sheet.infer("station", max(scores, key=scores.__getitem__), evidence)


def _is_count(cells: Array) -> bool:
    """Tell whether the cells are whole numbers that rise by 1, as the numbers of rows do."""
    return all(map(str.isdecimal, cells)) and bool((np.diff(cells.astype(float)) == 1).all())


def _could_name_stations(cells: Array) -> bool:
    """Tell whether a column's cells are short, and change from row to row as names do."""
    filled = [cell for cell in cells.tolist() if cell]
    changing_share = (cells[1:] != cells[:-1]).mean() if len(cells) > 1 else 1.0
    if (
        len(filled) < _MIN_FILLED_SHARE * len(cells)
        or changing_share < _MIN_CHANGING_SHARE
        or np.median(list(map(len, filled))) > _MAX_NAME_LENGTH
    ):
        return False
    if sum(bool(re.search(r"\d", cell)) for cell in filled) < len(filled) / 2:
        return len(set(filled)) > _MIN_DISTINCT_SHARE * len(filled)
    if not all(re.fullmatch(r"-?\d+([.,]\d+)?", cell) for cell in filled):
        return True
    if len(set(filled)) <= 2:
        return False
    # Stations are numbered in even steps, and a measurement is not.
    steps = np.diff([float(cell.replace(",", ".")) for cell in filled]).round(6)
    even_steps = np.unique(steps, return_counts=True)[1].max()
    return even_steps >= _MIN_EVEN_STEP_SHARE * len(steps)


def _station_score(cells: Array, place: Array) -> tuple[float, bool]:
    """Rank a column as the names of stations.

    Returns
    -------
    share : float
        The share of rows whose name recurs within a third of a step of its mean position.
    is_name : bool
        Whether the column is more than a count of the rows. This breaks ties.
    """
    known = np.isfinite(place).all(axis=1) & (cells != "")
    is_name = not _is_count(cells[cells != ""])
    if known.sum() < 3:
        return 0.0, is_name
    station = factorize(cells[known].tolist())[0]
    place = place[known]
    step = np.median(np.hypot(*np.diff(place, axis=0).T))
    mean_place = np.column_stack([group_mean(station, axis) for axis in place.T])[station]
    recurs = np.bincount(station)[station] > 1
    is_near = np.hypot(*(place - mean_place).T) <= step / 3
    # Names that start afresh on each line recur at other places, and are still names.
    return float((recurs & is_near).mean()), is_name
