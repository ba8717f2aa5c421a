"""The rows under the headings: which are data, and which are titles, notes or totals."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ..headings import METRES, VOLTS, heading_role, is_unit, unit_factor
from ..parse.cells import Cells
from ..sheet import Sheet
from ..vocabulary import plain, words
from .csv_escape import unescape_formulas
from .heading_rows import count_known
from .splitting import VALUE, Batch, Row
from .titles import DATE, add_line_column, find_titles, split_line_title

_NUMBER = re.compile(r"\s*[-+−]?\d*[.,]?\d+\s*")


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
    titled = all(heading_role(heading)[0] != "line" for heading in sheet.headings)
    titles = find_titles(comments) if titled else {}
    order: list[int] = []  # Where each column stands, below headings that are in a new order.
    in_other_table = False
    for rows, row_numbers, ends in batches:
        # Elsewhere a full row that starts with such a word belongs to a line of that name.
        total = ends and len(rows) > 2 and _is_total(rows[-1][0]) and rows[-1][0] != rows[-2][0]
        totals = {cell for cell in {row[0] for row in rows} if not cell or _is_total(cell)}
        kept = []
        for written, number, below in zip(rows, row_numbers, [*rows[1:], []]):
            row = [written[i] for i in order] if len(written) == len(order) else written
            ordinary = len(row) == width > last and VALUE.match(row[last])
            in_other_table = in_other_table and not ordinary
            if titled and not any(written[2:]) and (title := find_titles({number: written})):
                titles.update(title)
            elif in_other_table or (
                (width < 3 or not ordinary) and _is_block_title(written, below, spaced)
            ):
                sheet.notes[number] = _joined(written, spaced)
            elif (total and row is rows[-1]) or not (
                (ordinary and row[0] not in totals)
                or _is_data(row, width, ordinary)
                or (not numbers and _only_names_a_station(row, sheet.headings))
            ):
                filled = [cell.strip() for cell in row if cell.strip()]
                repeated = {plain(cell.split(" (")[0]) for cell in filled} <= names
                if repeated and len(filled) > 1:
                    order = _order_of_columns(sheet, written, number) or order
                elif not (repeated or all(map(is_unit, filled))):
                    sheet.notes[number] = _joined(written, spaced)
                    in_other_table = bool(numbers) and _heads_other_table(written, below, width)
            else:
                kept.append(row if len(row) == width else _fitted(row, width, last, spaced, number))
                numbers.append(number)
                if spaced and len(row) < width:
                    sheet.short_rows.add(number)
        for column, cells in zip(columns, zip(*kept)):
            column.extend(unescape_formulas(list(map(str.strip, cells))))
    sheet.rows = np.array(numbers, np.int64)
    headings = sheet.headings or [""] * width
    used = [i for i in range(width) if headings[i] or any(columns[i])]
    sheet.headings = unescape_formulas([headings[i] for i in used])
    sheet.columns = [columns[i] for i in used]
    if numbers and max(titles, default=0) > numbers[0]:
        if min(titles) > numbers[0]:
            # The first title often says more than the others: "Line A, 14 May".
            opening = [*sheet.titles, *(t for n, t in sheet.notes.items() if n < numbers[0])]
            for name, _ in filter(None, map(split_line_title, opening)):
                titles[0] = name
        add_line_column(sheet, dict(sorted(titles.items())))
    sheet.warn_of_notes()


def _joined(row: Row, spaced: bool) -> str:
    """The text of a note. In a title, a comma shows where the next cell began."""
    filled = [cell.strip() for cell in row if cell.strip()]
    return (", " if not spaced and filled and find_titles({0: filled[:1]}) else " ").join(filled)


def _is_block_title(row: Row, below: Row, spaced: bool) -> bool:
    """Whether a row with a number or a date in it is a title, such as "Day 2, 14/05/2024"."""
    if below and DATE.fullmatch(row[0]) and not any(row[1:]):
        return not DATE.match(below[0])
    if not below or not re.match(r"[^\W\d_]{3}", row[0]):
        return False
    word = re.split(r"[\W\d]", row[0])[0]
    if not below[0] or below[0].startswith(word):
        return False  # The rows themselves start with that word.
    if heading_role(word)[0] in ("line", "date") and (spaced or len(row) < len(below)):
        return not spaced or word == row[0].rstrip(":.")
    if any(_NUMBER.fullmatch(cell) for cell in row):
        return False
    displaced = [cell for cell, under in zip(row[1:], below[1:]) if _NUMBER.fullmatch(under)]
    return any(map(DATE.search, displaced)) or bool(find_titles({0: row[:1]}))


def _heads_other_table(row: Row, below: Row, width: int) -> bool:
    """Whether a row heads a narrower table below the data, such as one of electrode checks."""
    cells, values = ([cell for cell in line if cell.strip()] for line in (row, below))
    is_narrower = len(cells) == len(values) < width
    return is_narrower and count_known(row) > 1 and any(map(VALUE.match, values))


def _order_of_columns(sheet: Sheet, row: Row, number: int) -> list[int]:
    """Where each column stands below a repeated row of headings. Its unit must not change."""
    again = [" ".join(cell.split()) for cell in row]
    ours, theirs = ([plain(h.split(" (")[0]) for h in line] for line in (sheet.headings, again))
    if sorted(ours) != sorted(theirs):
        return []
    order = [0] * len(ours)
    for own, other in zip(*(np.argsort(names, kind="stable").tolist() for names in (ours, theirs))):
        order[own] = other
    for heading, column in zip(sheet.headings, order):
        units = [unit_factor(text, {**VOLTS, **METRES}) for text in (heading, again[column])]
        if None not in units and units[0] != units[1]:
            raise InputError(
                tr(
                    "Row {row} heads a column “{new}” that was “{old}” above. Write all its "
                    "values in one unit, or put the blocks in separate files.",
                    row=number,
                    new=again[column],
                    old=heading,
                )
            )
    return order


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
        and heading_role(filled[0][0])[0] == "station"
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
