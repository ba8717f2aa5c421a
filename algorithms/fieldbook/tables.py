"""The plugin's one table reader: it finds the table in a text file or a workbook."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from itertools import zip_longest
from pathlib import Path

import numpy as np

from ..errors import InputError
from ..formulas import as_typed
from ..language import listing, tr
from .decoding import decode_lines, read_bytes
from .headings import is_unit, meaning, plain
from .sheet import Dialect, Sheet
from .splitting import VALUE, Row, split_lines
from .spreadsheet import is_workbook, read_workbook
from .titles import add_line_column, find_titles

_SUMMARY = re.compile(
    r"(total|totale|totals|sum|somme|suma|somma|summe|gesamt|mean|average|moyenne|media|promedio"
    r"|mittelwert)\W*"
)


def read_table(path: Path | str, dialect: Dialect | None = None) -> Sheet:
    """Find the table in a CSV, TXT, DAT, XLSX or ODS file, and return its cells as text.

    The code page, the separator and the row of headings are judged from the content. Titles,
    comments and totals are passed over. A `dialect` settles what a file leaves open.

    >>> _ = Path("book.csv").write_text("Etna, day 1\\nStation;SP (mV)\\n007;1,5\\n008;-2,25\\n")
    >>> sheet = read_table("book.csv")
    >>> sheet.headings, sheet.texts(0), sheet.numbers(1).tolist()
    (['Station', 'SP (mV)'], ['007', '008'], [1.5, -2.25])
    """
    path, dialect = Path(path), dialect or Dialect()
    data = read_bytes(path)
    if is_workbook(data):
        return _best_sheet(path, dialect)
    lines, warnings = decode_lines(data, dialect.encoding)
    sheet = table_in_lines(path.name, lines, dialect)
    sheet.warnings[:0] = warnings
    return sheet


def table_in_lines(name: str, lines: list[str], dialect: Dialect) -> Sheet:
    return _table(name, dialect, *split_lines(lines))


def _best_sheet(path: Path, dialect: Dialect) -> Sheet:
    sheets = read_workbook(path)
    names = [name for name in sheets if plain(name) == plain(dialect.sheet)]
    if not dialect.sheet:
        scores = {
            name: max(map(_known, rows[:60]), default=-1) for name, (rows, _) in sheets.items()
        }
        names = [name for name in sheets if scores[name] == max(scores.values())]
    if len(names) != 1:
        raise InputError(
            tr(
                "The workbook has the sheets {names}. Say which one to read with SHEET.",
                names=listing(f"“{name}”" for name in sheets),
            )
        )
    sheet = _table(f"{path.name}: {names[0]}", dialect, *sheets[names[0]], {}, False)
    if not dialect.decimal and not any("," in "".join(column) for column in sheet.columns):
        sheet.dialect = replace(dialect, decimal=".")
    unread = [name for name, (rows, _) in sheets.items() if len(rows) > 1 and name != names[0]]
    if unread and not dialect.sheet:
        sheet.warnings.append(
            tr("These sheets were not read: {names}. SHEET chooses one.", names=listing(unread))
        )
    return sheet


def _known(row: Row) -> int:
    return len({meaning(cell.strip())[0] for cell in row if len(cell) < 60} - {""})


def _values(row: Row) -> frozenset[int]:
    return frozenset(i for i, cell in enumerate(row) if VALUE.match(cell))


def _table(
    name: str,
    dialect: Dialect,
    rows: list[Row],
    numbers: list[int],
    comments: Mapping[int, Row],
    spaced: bool,
) -> Sheet:
    patterns = [_values(row) for row in rows[:400]]
    usual = Counter(filter(None, patterns))
    if not usual:
        raise InputError(
            tr("“{name}” holds no table of numbers. Choose the file with the data.", name=name)
        )
    numeric = max(usual, key=lambda pattern: (usual[pattern] * len(pattern), len(pattern)))
    start = next(n for n, pattern in enumerate(patterns) if pattern >= numeric)
    width = Counter(len(r) for r, p in zip(rows, patterns) if p >= numeric).most_common(1)[0][0]
    above = {
        numbers[n]: rows[n] for n in range(start) if 2 * len(patterns[n] & numeric) < len(numeric)
    }
    above.update({n: row for n, row in comments.items() if n < numbers[start] and not _values(row)})
    top, headings = _headings(above, width, numeric, spaced)
    if not top:
        while (
            start and len(rows[start - 1]) == width and 2 * len(patterns[start - 1]) >= len(numeric)
        ):
            start -= 1
    first = int(np.searchsorted(numbers, top, "right")) if top else start
    while top and first < start and not patterns[first] and _is_units(rows[first]):
        units = [cell.strip(" ()[]") for cell in rows[first]]
        if spaced and len(units) != len(headings):
            volts = [unit for unit in units if meaning(unit)[0] == "value"][:1] or [""]
            units = [volts[0] if meaning(heading)[0] == "value" else "" for heading in headings]
        pairs = zip_longest(headings, units, fillvalue="")
        headings = [f"{h} ({u})".strip() if u.strip("-") else h for h, u in pairs]
        first += 1
    titles: dict[int, str] = {}
    if all(meaning(heading)[0] != "line" for heading in headings):
        short = {
            n: row for n, row in zip(numbers, rows) if row[0][:1].isalpha() and not any(row[2:])
        }
        titles = find_titles({**short, **comments})
    if max(titles, default=0) <= numbers[start]:
        titles = {}
    body = [n for n in range(first, len(rows)) if numbers[n] not in titles]
    sheet = Sheet(name, headings, [], np.array(numbers, int)[body], dialect)
    _fill(sheet, [rows[n] for n in body], len(headings) if top else width, numeric, spaced)
    if titles:
        add_line_column(sheet, titles)
    hidden = [n for n, row in comments.items() if n > top and _values(row) >= numeric]
    if hidden:
        sheet.warnings.append(
            tr("These rows are commented out and were not read: {rows}.", rows=listing(hidden))
        )
    return sheet


def _is_units(row: Row) -> bool:
    filled = [cell.strip() for cell in row if cell.strip()]
    return 2 * sum(map(is_unit, filled)) >= len(filled) and any(
        re.search(r"\w|°", c) for c in filled
    )


def _headings(
    above: Mapping[int, Row], width: int, numeric: frozenset[int], spaced: bool
) -> tuple[int, Row]:
    """The number of the row that heads the table, or 0, and its cells."""
    fitting = {}
    for number, cells in above.items():
        row = [" ".join(cell.split()) for cell in cells]
        if spaced and len(row) > width:
            row = _rejoined(row, width)
        covered = sum(bool(row[i]) for i in numeric if i < len(row))
        if (2 * covered > len(numeric) or _known(row) > 1) and (
            len(row) == width or _known(row) > (1 if spaced else 0)
        ):
            fitting[number] = row
    if not fitting:
        return 0, []
    top = max(fitting, key=lambda n: (not _is_units(fitting[n]), _known(fitting[n]), n))
    return top, fitting[top]


def _rejoined(row: Row, width: int) -> Row:
    """Headings between spaces, with "SP mV" or "Date Time" put back together."""
    joined: Row = []
    for place, word in enumerate(row):
        surplus = len(joined) + len(row) - place > width
        stamp = joined and (meaning(joined[-1])[0], meaning(word)[0]) == ("date", "time")
        if joined and surplus and (is_unit(word) or stamp):
            joined[-1] += " " + word
        else:
            joined.append(word)
    return joined


def _fill(sheet: Sheet, rows: list[Row], width: int, numeric: frozenset[int], spaced: bool) -> None:
    """Give a sheet its columns, without notes between the rows, repeated headings or totals."""
    last, keep, notes = max(numeric), [], []
    names = {plain(heading.split(" (")[0]) for heading in sheet.headings}
    # Elsewhere a full row that starts with such a word belongs to a line of that name.
    total = (
        len(rows) > 2
        and _SUMMARY.fullmatch(rows[-1][0].strip().casefold())
        and rows[-1][0] != rows[-2][0]
    )
    for place, row in enumerate(rows[:-1] if total else rows):
        ordinary = len(row) == width > last and VALUE.match(row[last])
        if not (ordinary and row[0][:1] not in "TSMAGPtsmagp") and not _is_data(
            row, width, ordinary
        ):
            filled = [cell.strip() for cell in row if cell.strip()]
            repeated = {plain(cell.split(" (")[0]) for cell in filled} <= names
            if not (repeated or all(map(is_unit, filled))):
                notes.append(place)
            continue
        if len(row) != width:
            rows[place] = _fitted(row, width, last, spaced, int(sheet.rows[place]))
        keep.append(place)
    if total:
        notes.append(len(rows) - 1)
    if notes:
        sheet.warnings.append(
            tr(
                "Skipped {rows} of “{name}” as notes or totals, such as “{text}”.",
                rows=sheet.describe(notes),
                name=sheet.name,
                text=" ".join(filter(None, rows[notes[0]]))[:60],
            )
        )
    sheet.rows = sheet.rows[keep]
    kept = rows if len(keep) == len(rows) else [rows[place] for place in keep]
    columns = [[row[i].strip() for row in kept] for i in range(width)]
    headings = sheet.headings or [""] * width
    used = [i for i in range(width) if headings[i] or any(columns[i])]
    sheet.headings, sheet.columns = (
        as_typed([headings[i] for i in used]),
        [as_typed(columns[i]) for i in used],
    )


def _is_data(row: Row, width: int, ordinary: object) -> bool:
    first = next((cell.strip() for cell in row if cell.strip()), "")
    if _SUMMARY.fullmatch(first.casefold()) and (width < 4 or not all(row[:2])):
        return False
    if ordinary:
        return True
    filled = [cell for cell in row if cell.strip()]
    if width == len(row) == 2 and filled == row[:1] and re.fullmatch(r"\S{0,12}\d\S{0,4}", first):
        return True  # A station with no reading.
    if len(filled) < 2 or _values(row):
        return len(filled) > 1
    named = len(filled) == width or any(re.search(r"\d", cell) for cell in filled[:3])
    return named and _known(row) < 2 and not all(map(is_unit, filled))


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
