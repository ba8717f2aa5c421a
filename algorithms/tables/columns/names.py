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
_JUMP = 2.5


@dataclass(frozen=True)
class Names:
    """Object arrays with an entry for each row, "" where unknown."""

    line: Array
    station: Array
    rear: Array


def fill_down(cells: Iterable[str], marks: tuple[str, ...] = ("", *DITTOS)) -> list[str]:
    """Empty cells and ditto marks, or other `marks`, take the value above, as in a merged cell."""
    last = ""
    return [last := (last if cell in marks else cell) for cell in cells]


def find_names(sheet: Sheet) -> None:
    """Take the columns that headings name."""
    rear, front = sheet.find("rear"), sheet.find("front")
    if rear is None or front is None:
        sheet.taken.pop("front", None)
        sheet.find("station")
    if rear is None:
        sheet.find("reference")
    sheet.find("line")


def read_names(sheet: Sheet, place: Array, value: Array, finished: bool = False) -> Names:
    """Take any others that the values show, and read them all.

    In a table of `finished` potentials, a line does not start with an empty reading.
    """
    taken, shared = sheet.taken, {"-": "", "–": "", "—": ""}
    if "front" not in taken:
        _infer_stations(sheet, place[:SAMPLE, :2])
    station = names_in(sheet, taken.get("front", taken.get("station")), shared)
    starts = _fresh_starts(station[:SAMPLE], place[:SAMPLE, :2], value[:SAMPLE])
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
    """Whether a line starts below a note, which may be worded `alike` to the first title."""
    row = after.start
    steps = np.hypot(*np.diff(place[before.start : row + 1, :2], axis=0).T)
    usual = steps[:-1][steps[:-1] > 0]
    jumps = bool(len(usual) and steps[-1] > _JUMP * np.median(usual))
    if value is None:
        return jumps and alike
    goes_on = bool(station[row]) and station[row] == station[row - 1]
    return not abs(value[row]) > 0 and (jumps or (alike and not goes_on))


def names_in(sheet: Sheet, column: int | None, shared: dict[str, str]) -> Array:
    """`shared` holds each name once, however often it stands in a long book."""
    if column is None:
        return np.full(len(sheet), "", object)
    cells = sheet.columns[column]
    return np.array(fill_down(map(shared.setdefault, *tee(cells)), DITTOS), object)


def read_lines(sheet: Sheet, starts: Array) -> Array:
    """The line of each row. `starts` marks the first rows where a new one may well begin."""
    if sheet.is_open("line"):
        counts = {}
        for column in labels(sheet):
            cells = np.array(in_one_case(fill_down(sheet.columns[column][:SAMPLE])), object)
            changes = np.flatnonzero(cells[1:] != cells[:-1]) + 1
            is_line = (
                0 < len(changes) < len(cells) / 2 and cells[0] and starts[changes].mean() >= 0.75
            )
            if (
                is_line
                and not mentions(sheet.headings[column], "remarks", "equipment")
                and len(set(cells.tolist())) > len(changes) / 2
                and not _are_stations(sheet, cells)
            ):
                counts[column] = len(changes)
        if counts:
            evidence = tr("it changes where the walk starts afresh")
            sheet.infer("line", max(counts, key=counts.__getitem__), evidence)
    if "line" not in sheet.taken and sheet.parts is not None:
        titles = {part: line_name(part) for part in sheet.members}
        return np.array([titles[part] for part in sheet.parts.tolist()], object)
    lines = fill_down(names_in(sheet, sheet.taken.get("line"), {}).tolist())
    return lines_in_one_case(np.array(lines, object), starts)


def labels(sheet: Sheet) -> list[int]:
    """The unknown columns that could hold names: those with no unit."""
    headings = sheet.headings
    return [
        i
        for i in sheet.unknown()
        if not (has_foreign_unit(headings[i]) or unit_factor(headings[i], VOLTS))
    ]


def _are_stations(sheet: Sheet, cells: Array) -> bool:
    """Whether a column that holds still names stations as they are reached, as a base's does."""
    column = sheet.taken.get("front", sheet.taken.get("station"))
    if column is None:
        return False
    names = np.array(sheet.columns[column][:SAMPLE], object)
    changes = np.flatnonzero(cells[1:] != cells[:-1]) + 1
    just_reached = (cells[changes] == names[changes]) | (cells[changes] == names[changes - 1])
    worded = not any(map(str.isdecimal, cells)) and set(cells.tolist()) <= set(names.tolist())
    return bool(worded or just_reached.all())


def _fresh_starts(station: Array, place: Array, value: Array) -> Array:
    """The rows with no step to them: no reading, a jump, or a station that was seen before."""
    step = np.r_[np.nan, np.hypot(*np.diff(place, axis=0).T)]
    usual = np.median(step[step > 0]) if (step > 0).any() else np.inf
    number = factorize(station.tolist())[0]
    seen = (number <= np.r_[-1, np.maximum.accumulate(number)[:-1]]) & (station != "")
    return ~(np.abs(value) > 0) | (step > _JUMP * usual) | seen


def _infer_stations(sheet: Sheet, place: Array) -> None:
    """The station, and the rear one if a second column runs one row behind it."""
    known = sheet.taken.get("station")
    if known is None and not sheet.is_open("station"):
        return
    pool = {i: np.array(sheet.columns[i][:SAMPLE], object) for i in labels(sheet)}
    pool = {i: cells for i, cells in pool.items() if _names_stations(cells)}
    if known is not None:
        pool[known] = np.array(sheet.columns[known][:SAMPLE], object)
    if sheet.is_open("rear") and "reference" not in sheet.taken:
        folded = {i: np.array([cell.casefold() for cell in pool[i]], object) for i in pool}
        for front, rear in ((a, b) for a in pool for b in pool if a != b):
            follows = folded[rear][1:] == folded[front][:-1]
            if follows.sum() > 2 and follows.mean() > 0.6 and known in (None, front, rear):
                if known == rear or (_is_count(pool[rear]) and known is not None):
                    return
                sheet.taken.pop("station", None)
                evidence = tr("the rear station of each row is the front one of the row above")
                sheet.infer("front", front, evidence)
                sheet.infer("rear", rear, evidence)
                return
    scores = {i: _keeps_to_places(cells, place) for i, cells in pool.items()}
    if known is None and scores and max(scores.values())[0] >= 0:
        evidence = tr("it changes from row to row, and keeps to one place")
        sheet.infer("station", max(scores, key=scores.__getitem__), evidence)


def _is_count(cells: Array) -> bool:
    return all(map(str.isdecimal, cells)) and bool((np.diff(cells.astype(float)) == 1).all())


def _names_stations(cells: Array) -> bool:
    filled = [cell for cell in cells.tolist() if cell]
    changes = (cells[1:] != cells[:-1]).mean() if len(cells) > 1 else 1.0
    if len(filled) < 0.8 * len(cells) or changes < 0.6 or np.median(list(map(len, filled))) > 16:
        return False
    if sum(bool(re.search(r"\d", cell)) for cell in filled) < len(filled) / 2:
        return len(set(filled)) > 0.8 * len(filled)
    if not all(re.fullmatch(r"-?\d+([.,]\d+)?", cell) for cell in filled):
        return True
    # Stations are numbered in even steps, and a measurement is not.
    steps = np.diff([float(cell.replace(",", ".")) for cell in filled]).round(6)
    return len(set(filled)) > 2 and np.unique(steps, return_counts=True)[1].max() >= 0.45 * len(
        steps
    )


def _keeps_to_places(cells: Array, place: Array) -> tuple[float, bool]:
    """How well a name recurs just where a place does, and if it is more than a row's number."""
    known = np.isfinite(place).all(axis=1) & (cells != "")
    worded = not _is_count(cells[cells != ""])
    if known.sum() < 3:
        return 0.0, worded
    number, place = factorize(cells[known].tolist())[0], place[known]
    step = np.median(np.hypot(*np.diff(place, axis=0).T))
    middle = np.column_stack([group_mean(number, axis) for axis in place.T])[number]
    again = np.bincount(number)[number] > 1
    together = np.hypot(*(place - middle).T) <= step / 3
    # Names that start afresh on each line recur at other places, and are still names.
    return float((again & together).mean()), worded
