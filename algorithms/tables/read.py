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
from .files.concatenate import is_alike, side_by_side, stacked
from .files.data_rows import fill
from .files.decoding import decode_lines, read_bytes
from .files.heading_rows import count_known, find_headings, with_next_row
from .files.instruments import place_electrodes, table_lines
from .files.splitting import VALUE, Batch, Row, split_lines, title_in_rules
from .files.spreadsheet import is_workbook, read_workbook
from .sheet import Sheet
from .values import Dialect
from .vocabulary import plain


def read_table(
    path: Path | str, dialect: Dialect | None = None, progress: Progress = silent
) -> Sheet:
    """Find the table in a CSV, TXT, DAT, XLSX or ODS file, and return its cells as text.

    The code page, the separator and the row of headings are judged from the content. Titles,
    comments and totals are passed over. Sheets that are alike, and lines that stand side by side,
    are put one under another. A `dialect` settles what a file leaves open.

    >>> _ = Path("book.csv").write_text("Etna, day 1\\nStation;SP (mV)\\n007;1,5\\n008;-2,25\\n")
    >>> sheet = read_table("book.csv")
    >>> sheet.headings, sheet.texts(0), sheet.numbers(1).tolist()
    (['Station', 'SP (mV)'], ['007', '008'], [1.5, -2.25])
    """
    path, dialect = Path(path), dialect or Dialect()
    data = read_bytes(path)
    if is_workbook(data):
        sheet = _from_workbook(path, dialect)
        sheet.file = path.name
        return sheet
    lines, warnings = decode_lines(data, dialect.encoding)
    del data
    lines, codes = table_lines(lines)
    sheet = table_in_lines(path.name, lines, dialect, progress)
    sheet.warnings[:0], sheet.codes, sheet.file = warnings, codes, path.name
    place_electrodes(sheet)
    return sheet


def table_in_lines(
    name: str, lines: list[str], dialect: Dialect, progress: Progress = silent
) -> Sheet:
    batches, comments, spaced = split_lines(lines)

    def reported() -> Iterator[Batch]:
        for batch in batches:
            progress(max(batch[1], default=0) / len(lines))
            yield batch

    return _blocks(name, dialect, reported(), comments, spaced)


def _from_workbook(path: Path, dialect: Dialect) -> Sheet:
    """The sheet that is named, or else the likeliest with all the others that are like it."""
    found, sheets, texts = read_workbook(path), {}, []
    for name, (rows, numbers, _) in found.items():
        if plain(name) == plain(dialect.sheet) or not dialect.sheet:
            if dialect.sheet or len(found) == 1 or any(map(_values, rows[1:400])):
                batches = iter([(rows, numbers, True)])
                try:
                    sheets[name] = _blocks(f"{path.name}: {name}", dialect, batches, {}, False)
                except InputError:
                    if dialect.sheet or len(found) == 1 or max(map(count_known, rows[:60])) > 2:
                        raise
            if name not in sheets:
                texts += [" ".join(row) for row in rows[:60]]
    scores = {name: count_known(sheet.headings) for name, sheet in sheets.items()}
    best = [name for name in sheets if scores[name] == max(scores.values())]
    alike = [n for n in sheets if n in best[:1] or is_alike(sheets[best[0]], sheets[n])]
    if not best or set(best) - set(alike):
        raise InputError(
            tr(
                "The workbook has the sheets {names}. Say which one to read with SHEET.",
                names=format_list(f"“{name}”" for name in found),
            )
        )
    sheet = stacked(path.name, {n: sheets[n] for n in alike}) if alike[1:] else sheets[alike[0]]
    sheet.titles += texts
    first_row = sheets[alike[0]].rows[:1]
    comments = found[alike[0]].comments
    sheet.preamble = [text for number, text in comments.items() if (number < first_row).all()]
    sheet.sheets = {name: name in alike for name in found}
    if not dialect.decimal and not any("," in "".join(column) for column in sheet.columns):
        sheet.dialect = replace(dialect, decimal=".")
    unread = [name for name in sheets if name not in alike and len(sheets[name].columns) > 1]
    if unread:
        sheet.warnings.append(
            tr("These sheets were not read: {names}. SHEET chooses one.", names=format_list(unread))
        )
    return sheet


def _blocks(
    name: str, dialect: Dialect, batches: Iterator[Batch], comments: Mapping[int, Row], spaced: bool
) -> Sheet:
    first = next(batches)
    blocks = dict(side_by_side(first[0])) if not spaced else {}
    if len(blocks) < 2:
        return _table(name, dialect, first, batches, comments, spaced)
    every, parts = [row for batch in (first, *batches) for row in zip(*batch[:2])], {}
    for line, columns in blocks.items():
        own = [(row[columns], number) for row, number in every if any(row[columns])]
        batch = [row for row, _ in own], [number for _, number in own], True
        parts[line] = _table(name, dialect, batch, iter(()), comments, spaced)
    return stacked(name, parts)


def _values(row: Row) -> frozenset[int]:
    return frozenset(i for i, cell in enumerate(row) if VALUE.match(cell))


def _table(
    name: str,
    dialect: Dialect,
    head: Batch,
    rest: Iterator[Batch],
    comments: Mapping[int, Row],
    spaced: bool,
) -> Sheet:
    """The data are the rows whose cells of numbers stand in the most usual places."""
    rows, numbers, ends = head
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
    above = {n: row for n, row in above.items() if len(row) != 1 or not title_in_rules(row[0])}
    top, headings = find_headings(above, width, numeric, spaced)
    if not top:
        while (
            start and len(rows[start - 1]) == width and 2 * len(patterns[start - 1]) >= len(numeric)
        ):
            start -= 1
    first = int(np.searchsorted(numbers, top, "right")) if top else start
    while top and first < start and (fuller := with_next_row(headings, rows[first], spaced)):
        headings, first = fuller, first + 1
    sheet = Sheet(name, headings, [], np.zeros(0, int), dialect)
    before = {**dict(zip(numbers[:first], rows[:first])), **comments}
    sheet.titles = [" ".join(row) for n, row in before.items() if n < (top or numbers[start])]
    sheet.comments = {n: " ".join(row).strip() for n, row in comments.items() if n > numbers[start]}
    sheet.preamble = [" ".join(row) for n, row in comments.items() if 0 < top < n < numbers[start]]
    batches = chain([(rows[first:], numbers[first:], ends)], rest)
    fill(sheet, batches, before, len(headings) if top else width, max(numeric), spaced)
    hidden = [n for n, row in comments.items() if n > top and _values(row) >= numeric]
    if hidden:
        sheet.warnings.append(
            tr("These rows are commented out and were not read: {rows}.", rows=format_list(hidden))
        )
    return sheet
