"""Placing the rows of a book on traverse lines that were drawn or tracked."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from enum import IntEnum

import numpy as np

from ..errors import InputError
from ..i18n import format_list, tr
from ..numerics.arrays import Array, factorize
from ..numerics.polyline import Polyline
from ..tables.columns.letter_case import in_one_case
from ..tables.parse.numbers import parse_numbers
from .book import Book
from .pairing import lines_of


class PlacementMethod(IntEnum):
    DETECT = 0
    CHAINAGE = 1
    EVENLY = 2
    PROJECT = 3


def place_along(
    book: Book,
    names: Sequence[str],
    lines: Sequence[Polyline],
    placing: PlacementMethod = PlacementMethod.DETECT,
    stretch: bool = False,
    towed: bool = False,
) -> tuple[Book, str]:
    """The book with positions in the metres of the lines, and a note of how it was placed.

    Its own positions, if it has any, must be in those metres too. With `stretch`, each line's
    greatest chainage is put at its end.

    >>> _ = Path("book.csv").write_text("Chainage,dV\\n0,0\\n20,4.5\\n40,2\\n")
    >>> line = Polyline([(0, 0), (30, 0), (30, 30)])
    >>> book, _ = place_along(read_book(read_table("book.csv")), ["West"], [line])
    >>> book.place[:, :2].tolist()
    [[0.0, 0.0], [20.0, 0.0], [30.0, 10.0]]
    """
    column = (
        book.sheet.find("distance")
        if placing in (PlacementMethod.DETECT, PlacementMethod.CHAINAGE)
        else None
    )
    located = np.isfinite(book.place[:, :2]).all(axis=1)
    if placing == PlacementMethod.PROJECT and not located.any():
        raise InputError(tr("The readings have no positions to project. Choose another PLACING."))
    book = replace(book, line=_matched(book, names, lines, located), rear_place=book.place * np.nan)
    if not located.any():
        spellings = np.array(in_one_case([*book.station, *book.rear]), object)
        book = replace(book, station=spellings[: len(located)], rear=spellings[len(located) :])
    by_name = dict(zip(names, lines))
    if placing == PlacementMethod.DETECT and column is not None:
        placing = PlacementMethod.CHAINAGE
    elif placing == PlacementMethod.DETECT:
        placing = PlacementMethod.PROJECT if located.any() else _by_names(book, by_name)
    if column is not None and any(book.rear) and not any(book.station):
        book = replace(book, station=np.array(book.sheet.texts(column), object))
    if placing == PlacementMethod.CHAINAGE:
        chainage, bad = parse_numbers(book.station.tolist())
        if column is not None or bad or not np.isfinite(chainage).any():
            chainage = book.sheet.metres(book.sheet.require("distance"))
        book = replace(book, distance=chainage)
    if not towed:
        book = _with_starts(book, placing)
    place = book.place.copy()
    for entries in lines_of(book):
        line = by_name[book.line[entries[0]]]
        if placing == PlacementMethod.CHAINAGE:
            distance = _chainage(book, entries, line, stretch)
        elif placing == PlacementMethod.EVENLY:
            distance = _even(book, entries) * line.length
        else:
            distance = _projected(book, entries, line)
        place[entries, :2] = line.at(distance)
    how = [tr("by chainage"), tr("evenly, in order"), tr("by projecting points")][placing - 1]
    return replace(book, place=place), tr("Placing: {how}.", how=how)


def _by_names(book: Book, lines: dict[str, Polyline]) -> PlacementMethod:
    """Station names are chainages if they are numbers that end at each line's length."""
    numbers, bad = parse_numbers(book.station.tolist())
    if bad or not np.isfinite(numbers).all():
        return PlacementMethod.EVENLY
    runs = {book.line[entries[0]]: np.unique(numbers[entries]) for entries in lines_of(book)}
    if all(abs(run[-1] / lines[name].length - 1) < 0.02 for name, run in runs.items()):
        return PlacementMethod.CHAINAGE
    if any(np.diff(run, 2).round(6).any() for run in runs.values()):
        book.sheet.warnings.append(
            tr("The stations were spaced evenly. If their names are chainages, set PLACING.")
        )
    return PlacementMethod.EVENLY


def _matched(book: Book, names: Sequence[str], lines: Sequence[Polyline], located: Array) -> Array:
    """The drawn line of each entry."""
    if not any(book.line):
        if len(lines) == 1:
            return np.full(len(located), names[0], object)
        if located.all():
            gaps = [line.project(book.place[:, :2])[1] for line in lines]
            return np.array(names, object)[_stay_on_line(np.array(gaps))]
    known = {name.casefold(): name for name in names} | {name: name for name in names}
    used = list(dict.fromkeys(book.line.tolist()))
    if len(used) == len(lines) == 1:
        known[used[0]] = names[0]
    lost = [name for name in used if name not in known and name.casefold() not in known]
    if lost:
        raise InputError(
            tr(
                "The readings name lines that are not drawn: {lost}. The drawn lines are: {names}. "
                "Make the names agree, or choose LINE_FIELD and LINE_COLUMN.",
                lost=format_list(f"“{name}”" for name in lost),
                names=format_list(f"“{name}”" for name in names),
            )
        )
    return np.array([known.get(name) or known[name.casefold()] for name in book.line], object)


def _stay_on_line(gaps: Array) -> Array:
    """The nearest line to each point, except that a walk keeps its line through a crossing."""
    best = gaps.argmin(axis=0)
    slack = 4 * np.median(gaps.min(axis=0)) + 1e-6
    for point in range(len(best)):
        for other in (point - 1, point + 1):
            if (
                0 <= other < len(best)
                and gaps[best[other], point] <= gaps[best[point], point] + slack
            ):
                best[point] = best[other]
                break
    return best


def _with_starts(book: Book, placing: PlacementMethod) -> Book:
    """Add a row at the start of each line whose first reading comes from there."""
    starts = []
    for entries in lines_of(book):
        first, rear = entries[0], book.rear[entries[0]]
        if rear:
            wanted = rear not in book.station[: first + 1] or placing == PlacementMethod.EVENLY
            wanted = wanted and rear != book.station[first]
        else:
            reads = abs(book.value[first]) > 0 and np.isfinite(book.value[entries[-1]])
            wanted = reads and placing != PlacementMethod.PROJECT and book.distance[first] != 0
        if wanted:
            starts.append(first)
    entries = np.sort(np.r_[starts, np.arange(len(book.row))].astype(int))
    book, added = book.take(entries), np.r_[np.diff(entries) == 0, False]
    book.station[added], book.value[added], book.distance[added] = book.rear[added], 0.0, 0.0
    if "distance" not in book.sheet.taken:
        book.distance[added] = np.nan_to_num(parse_numbers(book.rear[added].tolist())[0])
    book.mark[added], book.place[added] = False, np.nan
    return book


def _chainage(book: Book, entries: Array, line: Polyline, stretch: bool) -> Array:
    distance = book.distance[entries]
    longest = np.nanmax(np.r_[distance, 1e-9])
    if stretch:
        return distance * line.length / longest
    outside = np.abs(distance - line.length / 2) > 0.52 * line.length
    if outside.any():
        raise InputError(
            tr(
                "The chainage in {rows} lies off the line “{name}”, which is {length:.1f} m long. "
                "Correct it, draw the line longer, or set STRETCH.",
                rows=book.describe(entries[outside]),
                name=book.line[entries[0]],
                length=line.length,
            )
        )
    return distance


def _even(book: Book, entries: Array) -> Array:
    """Shares of the length. A repeated station keeps its place, unless it closes a ring."""
    names = book.station[entries]
    if not all(names):
        again = (book.value[entries] == 0) & book.mark[entries]
        order = np.cumsum(~again | (np.arange(len(names)) == 0)) - 1.0
    else:
        order = factorize(names.tolist())[0].astype(float)
        if len(order) > 3 and order[-1] == 0 and "reference" not in book.sheet.taken:
            order[-1] = order.max() + 1
    return order / max(order.max(), 1)


def _projected(book: Book, entries: Array, line: Polyline) -> Array:
    distance = np.where(book.station[entries] == book.rear[entries], 0.0, np.nan)
    known = np.isfinite(book.place[entries, :2]).all(axis=1)
    if known.any():
        distance[known], gap = line.project(book.place[entries[known], :2])
        far = entries[known][gap > max(25, 0.02 * line.length)]
        if len(far):
            book.sheet.warnings.append(
                tr(
                    "The points in {rows} were moved up to {gap:.0f} m onto the line “{name}”. "
                    "Check that they belong to it.",
                    rows=book.describe(far),
                    gap=gap.max(),
                    name=book.line[entries[0]],
                )
            )
    return distance
