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
from .heading_rows import count_known_roles
from .splitting import VALUE, Batch, Row
from .titles import DATE, add_line_column, find_titles, split_line_title

_NUMBER = re.compile(r"\s*[-+−]?\d*[.,]?\d+\s*")
#: A short name with a digit in it, such as "P12" or "12a".
_STATION_NAME = re.compile(r"\S{0,12}\d\S{0,4}")


def add_data_rows(
    sheet: Sheet,
    batches: Iterable[Batch],
    comments: Mapping[int, Row],
    width: int,
    last: int,
    spaced: bool,
) -> None:
    """Sort the rows under the headings into data, titles and notes, and put them in a sheet.

    Parameters
    ----------
    sheet : Sheet
        A table that has only its headings so far. It is changed in place.
    batches : iterable of Batch
        The rows under the headings.
    comments : mapping of int to Row
        The comments and the rows above the headings, by number. They may hold titles of lines.
    width : int
        The number of columns.
    last : int
        The index of the last column that holds numbers.
    spaced : bool
        Whether spaces separate the cells.
    """
    columns = [Cells() for _ in range(width)]
    numbers: list[int] = []
    heading_names = {_without_unit(heading) for heading in sheet.headings}
    needs_titles = all(heading_role(heading)[0] != "line" for heading in sheet.headings)
    titles = find_titles(comments) if needs_titles else {}
    order: list[int] = []  # Where each column stands, below headings that are in a new order.
    in_other_table = False
    for rows, row_numbers, is_last in batches:
        # Elsewhere a full row that starts with such a word belongs to a line of that name.
        ends_in_total = (
            is_last and len(rows) > 2 and _is_total(rows[-1][0]) and rows[-1][0] != rows[-2][0]
        )
        suspect_starts = {cell for cell in {row[0] for row in rows} if not cell or _is_total(cell)}
        kept = []
        for written, number, below in zip(rows, row_numbers, [*rows[1:], []]):
            row = [written[i] for i in order] if len(written) == len(order) else written
            is_complete = len(row) == width > last and bool(VALUE.match(row[last]))
            if is_complete:
                in_other_table = False
            if needs_titles and not any(written[2:]) and (title := find_titles({number: written})):
                titles.update(title)
                continue
            may_be_title = width < 3 or not is_complete
            if in_other_table or (may_be_title and _is_block_title(written, below, spaced)):
                sheet.notes[number] = _note_text(written, spaced)
                continue
            is_final_total = ends_in_total and row is rows[-1]
            if not is_final_total and (
                (is_complete and row[0] not in suspect_starts)
                or _is_data(row, width, is_complete)
                or (not numbers and _only_names_a_station(row, sheet.headings))
            ):
                if spaced and not is_complete and _may_lack_a_cell(row, width, last):
                    sheet.short_rows.add(number)
                if len(row) != width:
                    row = _fit_to_width(row, width, last, spaced, number)
                kept.append(row)
                numbers.append(number)
                continue
            filled = [cell.strip() for cell in row if cell.strip()]
            repeats_headings = set(map(_without_unit, filled)) <= heading_names
            if repeats_headings and len(filled) > 1:
                order = _order_of_columns(sheet, written, number) or order
            elif not (repeats_headings or all(map(is_unit, filled))):
                sheet.notes[number] = _note_text(written, spaced)
                in_other_table = bool(numbers) and _heads_other_table(written, below, width)
        for column, cells in zip(columns, zip(*kept)):
            column.extend(unescape_formulas(list(map(str.strip, cells))))
    sheet.rows = np.array(numbers, np.int64)
    headings = sheet.headings or [""] * width
    used = [i for i in range(width) if headings[i] or any(columns[i])]
    sheet.headings = unescape_formulas([headings[i] for i in used])
    sheet.columns = [columns[i] for i in used]
    if numbers:
        _name_lines(sheet, titles)
    sheet.warn_of_notes()


def _name_lines(sheet: Sheet, titles: dict[int, str]) -> None:
    """Add a column of line names, if a title such as "Line B" stands among the rows."""
    first_row = sheet.rows[0]
    if max(titles, default=0) <= first_row:
        return
    if min(titles) > first_row:
        # The first title often says more than the others: "Line A, 14 May".
        opening = [*sheet.titles, *(text for n, text in sheet.notes.items() if n < first_row)]
        for name, _ in filter(None, map(split_line_title, opening)):
            titles[0] = name
    add_line_column(sheet, dict(sorted(titles.items())))


def _may_lack_a_cell(row: Row, width: int, last: int) -> bool:
    """Tell whether a row is short, or may be filled up by the words of a remark at its end."""
    if len(row) < width:
        return True
    return last < width - 1 and " " not in row[last] and not VALUE.match(row[last])


def _without_unit(heading: str) -> str:
    return plain(heading.split(" (")[0])


def _note_text(row: Row, spaced: bool) -> str:
    """Join the cells of a note. In a title, a comma shows where the next cell began."""
    filled = [cell.strip() for cell in row if cell.strip()]
    if not spaced and filled and find_titles({0: filled[:1]}):
        return ", ".join(filled)
    return " ".join(filled)


def _is_block_title(row: Row, below: Row, spaced: bool) -> bool:
    """Tell whether a row with a number or a date in it is a title, such as "Day 2, 14/05/2024"."""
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
    """Tell whether a row heads a narrower table below the data, such as one of electrode checks."""
    cells, values = ([cell for cell in line if cell.strip()] for line in (row, below))
    is_narrower = len(cells) == len(values) < width
    return is_narrower and count_known_roles(row) > 1 and any(map(VALUE.match, values))


def _order_of_columns(sheet: Sheet, row: Row, number: int) -> list[int]:
    """Find where each column stands below a repeated row of headings. Its unit must not change."""
    repeated = [" ".join(cell.split()) for cell in row]
    old_names = list(map(_without_unit, sheet.headings))
    new_names = list(map(_without_unit, repeated))
    if sorted(old_names) != sorted(new_names):
        return []
    order = np.zeros(len(old_names), int)
    order[np.argsort(old_names, kind="stable")] = np.argsort(new_names, kind="stable")
    for heading, column in zip(sheet.headings, order):
        units = [unit_factor(text, {**VOLTS, **METRES}) for text in (heading, repeated[column])]
        if None not in units and units[0] != units[1]:
            raise InputError(
                tr(
                    "Row {row} heads a column “{new}” that was “{old}” above. Write all its "
                    "values in one unit, or put the blocks in separate files.",
                    row=number,
                    new=repeated[column],
                    old=heading,
                )
            )
    return order.tolist()


def _is_total(cell: str) -> bool:
    return not cell[-1:].isdigit() and re.sub(r"\W+$", "", plain(cell.strip())) in words("total")


def _is_data(row: Row, width: int, is_complete: bool) -> bool:
    """Tell a row of data from a note or a total. A complete row has its last number."""
    first = next((cell.strip() for cell in row if cell.strip()), "")
    if _is_total(first) and (width < 4 or not all(row[:2])):
        return False
    if is_complete:
        return True
    filled = [cell for cell in row if cell.strip()]
    if width == len(row) == 2 and filled == row[:1] and _STATION_NAME.fullmatch(first):
        return True  # A station with no reading.
    if len(filled) < 2 or any(map(VALUE.match, row)):
        return len(filled) > 1
    named = len(filled) == width or any(re.search(r"\d", cell) for cell in filled[:3])
    return named and count_known_roles(row) < 2 and not all(map(is_unit, filled))


def _only_names_a_station(row: Row, headings: list[str]) -> bool:
    """Tell whether a row holds only a station's name.

    A day may start with such a row, at a station whose position is in yesterday's book.
    """
    filled = [(heading, cell.strip()) for heading, cell in zip(headings, row) if cell.strip()]
    return (
        len(filled) == 1
        and len(row) == len(headings)
        and heading_role(filled[0][0])[0] == "station"
        and bool(_STATION_NAME.fullmatch(filled[0][1]))
    )


def _fit_to_width(row: Row, width: int, last: int, spaced: bool, number: int) -> Row:
    """Give a row as many cells as the table has columns, or refuse it if that is not safe."""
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
