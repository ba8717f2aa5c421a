"""The rows under the headings: which are data, and which are titles, notes or totals."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

import numpy as np

from ..errors import InputError
from ..formulas import as_typed
from ..language import tr
from .cells import Cells
from .heading_rows import count_known
from .headings import is_unit, meaning
from .sheet import Sheet
from .splitting import VALUE, Batch, Row
from .titles import add_line_column, find_titles
from .vocabulary import plain, words


def fill(
    sheet: Sheet,
    batches: Iterable[Batch],
    comments: Mapping[int, Row],
    width: int,
    last: int,
    spaced: bool,
) -> None:
    """Give a sheet its rows and columns. `last` is the last column that holds numbers.

    `comments` also holds the rows above the headings, which may give the first line's title.
    """
    columns, numbers = [Cells() for _ in range(width)], list[int]()
    names = {plain(heading.split(" (")[0]) for heading in sheet.headings}
    titled = all(meaning(heading)[0] != "line" for heading in sheet.headings)
    titles = find_titles(comments) if titled else {}
    for rows, row_numbers, ends in batches:
        # Elsewhere a full row that starts with such a word belongs to a line of that name.
        total = ends and len(rows) > 2 and _is_total(rows[-1][0]) and rows[-1][0] != rows[-2][0]
        totals = {cell for cell in {row[0] for row in rows} if not cell or _is_total(cell)}
        kept = []
        for row, number in zip(rows, row_numbers):
            ordinary = len(row) == width > last and VALUE.match(row[last])
            if titled and not any(row[2:]) and (title := find_titles({number: row})):
                titles.update(title)
            elif (total and row is rows[-1]) or not (
                (ordinary and row[0] not in totals)
                or _is_data(row, width, ordinary)
                or (not numbers and _only_names_a_station(row, sheet.headings))
            ):
                filled = [cell.strip() for cell in row if cell.strip()]
                repeated = {plain(cell.split(" (")[0]) for cell in filled} <= names
                if not (repeated or all(map(is_unit, filled))):
                    sheet.notes[number] = " ".join(filled)
            else:
                kept.append(row if len(row) == width else _fitted(row, width, last, spaced, number))
                numbers.append(number)
        for column, cells in zip(columns, zip(*kept)):
            column.extend(as_typed(list(map(str.strip, cells))))
    sheet.rows = np.array(numbers, np.int64)
    headings = sheet.headings or [""] * width
    used = [i for i in range(width) if headings[i] or any(columns[i])]
    sheet.headings = as_typed([headings[i] for i in used])
    sheet.columns = [columns[i] for i in used]
    if numbers and max(titles, default=0) > numbers[0]:
        add_line_column(sheet, dict(sorted(titles.items())))
    sheet.warn_of_notes()


def _is_total(cell: str) -> bool:
    return not cell[-1:].isdigit() and re.sub(r"\W+$", "", plain(cell.strip())) in words("total")


def _is_data(row: Row, width: int, ordinary: object) -> bool:
    first = next((cell.strip() for cell in row if cell.strip()), "")
    if _is_total(first) and (width < 4 or not all(row[:2])):
        return False
    if ordinary:
        return True
    filled = [cell for cell in row if cell.strip()]
    if width == len(row) == 2 and filled == row[:1] and re.fullmatch(r"\S{0,12}\d\S{0,4}", first):
        return True  # A station with no reading.
    if len(filled) < 2 or any(map(VALUE.match, row)):
        return len(filled) > 1
    named = len(filled) == width or any(re.search(r"\d", cell) for cell in filled[:3])
    return named and count_known(row) < 2 and not all(map(is_unit, filled))


def _only_names_a_station(row: Row, headings: list[str]) -> bool:
    """A day may start so, from a station that yesterday's book has placed."""
    filled = [(heading, cell.strip()) for heading, cell in zip(headings, row) if cell.strip()]
    return (
        len(filled) == 1
        and len(row) == len(headings)
        and meaning(filled[0][0])[0] == "station"
        and bool(re.fullmatch(r"\S{0,12}\d\S{0,4}", filled[0][1]))
    )


def _fitted(row: Row, width: int, last: int, spaced: bool, number: int) -> Row:
    """A row with as many cells as the table has columns, if that can be done safely."""
    if len(row) < width and not (spaced and len(row) <= last):
        return row + [""] * (width - len(row))
    surplus = [cell.strip() for cell in row[width:] if cell.strip()]
    if len(row) > width and (not surplus or surplus[0].startswith(("#", "//", "!"))):
        return row[:width]
    if len(row) > width and last < width - 1 and not VALUE.match(row[width - 1]):
        return [*row[: width - 1], (" " if spaced else ", ").join(row[width - 1 :])]
    raise InputError(
        tr(
            "Row {row} has {count} cells, but the table has {width} columns: “{text}”. Put a dash "
            "in empty cells and quotes around cells that hold the separator, or save the file "
            "with semicolons.",
            row=number,
            count=len(row),
            width=width,
            text=" | ".join(row)[:100],
        )
    )
