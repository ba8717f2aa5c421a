"""The plugin's one table reader: it finds the table in a text file or a workbook."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import chain
from pathlib import Path

import numpy as np

from ..errors import InputError
from ..i18n import format_list, tr
from ..progress import Progress, silent
from .files.concatenate import concatenate, have_same_headings, side_by_side
from .files.data_rows import add_data_rows
from .files.decoding import decode_lines, read_bytes
from .files.heading_rows import count_known_roles, find_headings, with_next_row
from .files.instruments import place_electrodes, table_lines
from .files.splitting import VALUE, Batch, Row, split_lines, title_in_rules
from .files.spreadsheet import Worksheet, is_workbook, read_workbook
from .sheet import Sheet
from .values import Dialect
from .vocabulary import plain

# These limits are empirical. They keep the search quick in a long file.
#: The number of rows, from the top, in which the columns of numbers are looked for.
_ROWS_FOR_PATTERN = 400
#: The number of rows of a sheet with no table that are searched for headings and titles.
_ROWS_FOR_TITLES = 60
#: A sheet with this many known headings in one row is meant as data, so its errors are reported.
_MIN_KNOWN_HEADINGS = 3


def read_table(
    path: Path | str, dialect: Dialect | None = None, progress: Progress = silent
) -> Sheet:
    """Find the table in a CSV, TXT, DAT, XLSX or ODS file, and return its cells as text.

    The code page, the separator and the row of headings are judged from the content. Titles,
    comments and totals are passed over. Sheets that are alike, and lines that stand side by side,
    are put one under another.

    Parameters
    ----------
    path : Path or str
        The file.
    dialect : Dialect, optional
        The settings that decide what the file leaves open.
    progress : callable, optional
        It is called with the fraction of a text file that has been read.

    Returns
    -------
    Sheet
        The headings and the cells. No column has a role yet.

    Examples
    --------
    >>> _ = Path("book.csv").write_text("Etna, day 1\\nStation;SP (mV)\\n007;1,5\\n008;-2,25\\n")
    >>> sheet = read_table("book.csv")
    >>> sheet.headings, sheet.texts(0), sheet.numbers(1).tolist()
    (['Station', 'SP (mV)'], ['007', '008'], [1.5, -2.25])
    """
    path = Path(path)
    dialect = dialect or Dialect()
    data = read_bytes(path)
    if is_workbook(data):
        sheet = _from_workbook(path, dialect)
        sheet.file = path.name
        return sheet
    lines, warnings = decode_lines(data, dialect.encoding)
    del data
    lines, codes = table_lines(lines)
    sheet = table_in_lines(path.name, lines, dialect, progress)
    sheet.warnings[:0] = warnings
    sheet.codes = codes
    sheet.file = path.name
    place_electrodes(sheet)
    return sheet


def table_in_lines(
    name: str, lines: list[str], dialect: Dialect, progress: Progress = silent
) -> Sheet:
    """Find the table in some lines of text. Messages call the table `name`."""
    batches, comments, spaced = split_lines(lines)

    def reported() -> Iterator[Batch]:
        for batch in batches:
            progress(max(batch.numbers, default=0) / len(lines))
            yield batch

    return _read_blocks(name, dialect, reported(), comments, spaced)


def _from_workbook(path: Path, dialect: Dialect) -> Sheet:
    """Read the sheet that is named, or else the likeliest one with all the others like it."""
    worksheets = read_workbook(path)
    tables, other_text = _tables_in_workbook(path.name, worksheets, dialect)
    scores = {name: count_known_roles(table.headings) for name, table in tables.items()}
    best = [name for name in tables if scores[name] == max(scores.values())]
    chosen = [
        name
        for name, table in tables.items()
        if name == best[0] or have_same_headings(tables[best[0]], table)
    ]
    if not best or set(best) - set(chosen):
        raise InputError(
            tr(
                "The workbook has the sheets {names}. Say which one to read with SHEET.",
                names=format_list(f"“{name}”" for name in worksheets),
            )
        )
    first = tables[chosen[0]]
    sheet = concatenate(path.name, {n: tables[n] for n in chosen}) if len(chosen) > 1 else first
    sheet.titles += other_text
    comments = worksheets[chosen[0]].comments
    sheet.preamble = [text for number, text in comments.items() if (number < first.rows[:1]).all()]
    sheet.sheets = {name: name in chosen for name in worksheets}
    if not dialect.decimal and not any("," in "".join(column) for column in sheet.columns):
        sheet.dialect = replace(dialect, decimal=".")
    unread = [name for name in tables if name not in chosen and len(tables[name].columns) > 1]
    if unread:
        sheet.warnings.append(
            tr(
                "These sheets were not read: {names}. To read one of them, name it in SHEET.",
                names=format_list(unread),
            )
        )
    return sheet


def _tables_in_workbook(
    file: str, worksheets: Mapping[str, Worksheet], dialect: Dialect
) -> tuple[dict[str, Sheet], list[str]]:
    """Return the table of each sheet that has one, and the first rows of the others as text."""
    tables: dict[str, Sheet] = {}
    other_text = []
    is_required = bool(dialect.sheet) or len(worksheets) == 1
    for name, (rows, numbers, _) in worksheets.items():
        if dialect.sheet and plain(name) != plain(dialect.sheet):
            continue
        top_rows = rows[:_ROWS_FOR_TITLES]
        if is_required or any(map(_numeric_columns, rows[1:_ROWS_FOR_PATTERN])):
            batches = iter([Batch(rows, numbers, is_last=True)])
            try:
                tables[name] = _read_blocks(f"{file}: {name}", dialect, batches, {}, spaced=False)
            except InputError:
                if is_required or max(map(count_known_roles, top_rows)) >= _MIN_KNOWN_HEADINGS:
                    raise
        if name not in tables:
            other_text += [" ".join(row) for row in top_rows]
    return tables, other_text


def _read_blocks(
    name: str, dialect: Dialect, batches: Iterator[Batch], comments: Mapping[int, Row], spaced: bool
) -> Sheet:
    """Read one table, or several that stand side by side under a repeated row of headings."""
    first = next(batches)
    blocks = {} if spaced else dict(side_by_side(first.rows))
    if len(blocks) < 2:
        return _read_block(name, dialect, first, batches, comments, spaced)
    numbered = [pair for batch in (first, *batches) for pair in zip(batch.rows, batch.numbers)]
    parts = {}
    for line, columns in blocks.items():
        filled = [(row[columns], number) for row, number in numbered if any(row[columns])]
        batch = Batch([row for row, _ in filled], [number for _, number in filled], is_last=True)
        parts[line] = _read_block(name, dialect, batch, iter(()), comments, spaced)
    return concatenate(name, parts)


def _numeric_columns(row: Row) -> frozenset[int]:
    """Return the positions of the cells that start like a number. They are the row's pattern."""
    return frozenset(column for column, cell in enumerate(row) if VALUE.match(cell))


def _read_block(
    name: str,
    dialect: Dialect,
    head: Batch,
    rest: Iterator[Batch],
    comments: Mapping[int, Row],
    spaced: bool,
) -> Sheet:
    """Read one table. Its data are the rows whose numbers stand in the most usual columns."""
    rows, numbers = head.rows, head.numbers
    patterns = [_numeric_columns(row) for row in rows[:_ROWS_FOR_PATTERN]]
    counts = Counter(filter(None, patterns))
    if not counts:
        raise InputError(
            tr("“{name}” holds no table of numbers. Choose the file with the data.", name=name)
        )
    numeric = max(counts, key=lambda pattern: (counts[pattern] * len(pattern), len(pattern)))
    # `start` is the index of the first row that has all the usual numbers.
    start = next(n for n, pattern in enumerate(patterns) if pattern >= numeric)
    widths = Counter(len(row) for row, pattern in zip(rows, patterns) if pattern >= numeric)
    width = widths.most_common(1)[0][0]

    above = {
        numbers[n]: rows[n] for n in range(start) if 2 * len(patterns[n] & numeric) < len(numeric)
    }
    above.update(
        {n: row for n, row in comments.items() if n < numbers[start] and not _numeric_columns(row)}
    )
    above = {n: row for n, row in above.items() if len(row) != 1 or not title_in_rules(row[0])}
    heading_row, headings = find_headings(above, width, numeric, spaced)

    # `first` is the index of the first row of data, which may lack some numbers.
    if heading_row:
        first = int(np.searchsorted(numbers, heading_row, "right"))
        while first < start and (completed := with_next_row(headings, rows[first], spaced)):
            headings = completed
            first += 1
        width = len(headings)
    else:
        while (
            start and len(rows[start - 1]) == width and 2 * len(patterns[start - 1]) >= len(numeric)
        ):
            start -= 1
        first = start

    start_row = numbers[start]
    sheet = Sheet(name, headings, [], np.zeros(0, int), dialect)
    not_data = {**dict(zip(numbers[:first], rows[:first])), **comments}
    sheet.titles = [" ".join(row) for n, row in not_data.items() if n < (heading_row or start_row)]
    sheet.preamble = [
        " ".join(row) for n, row in comments.items() if 0 < heading_row < n < start_row
    ]
    sheet.comments = {n: " ".join(row).strip() for n, row in comments.items() if n > start_row}
    batches = chain([Batch(rows[first:], numbers[first:], head.is_last)], rest)
    add_data_rows(sheet, batches, not_data, width, max(numeric), spaced)
    commented_out = [
        n for n, row in comments.items() if n > heading_row and _numeric_columns(row) >= numeric
    ]
    if commented_out:
        sheet.warnings.append(
            tr(
                "These rows are commented out and were not read: {rows}.",
                rows=format_list(commented_out),
            )
        )
    return sheet
