"""From lines of text to rows of cells, whatever separates them."""

from __future__ import annotations

import csv
import heapq
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from ...errors import InputError
from ...i18n import tr
from ..headings import heading_role
from ..parse.numbers import FORMULA_ERROR

#: A cell that starts like a number, a date, a time or an angle.
VALUE = re.compile(r"""\s*['"(]?(?:[-+−–‐‑]\s?|[NSEWO]\s?(?=\d+\s?[°º.,]))?[.,]?\d""")
_COMMENT = re.compile(r"""\s*"?(#(?!N/?[AV])|//|%|!|/(?=[\sA-Za-z=*]|--|$))+\s*""")
#: A first cell that starts with # and is data: a failed formula, or a number too wide for its cell.
_ERROR_CELL = re.compile(rf"""\s*"?(?:(?:{FORMULA_ERROR})"?[,;|\s]|#{{3,}}"?[,;\t]"?[-+]?\d)""")
#: A first cell that holds only #, with the separator after it and then a word.
_NUMBER_SIGN = re.compile(r"""\s*("?)#\1 *([,;|\t]) *"?[^\W\d]""")
_DATE = r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}"
_CLOCK = r"\d\d?:\d\d[\d:.]*(?: [AaPp][Mm]\b)?"
_ANGLE = r"""(?:[NSEW] )?-?\d+[°º] ?[\d.,]+['′’]?(?: ?[\d.,]+["″])?(?: ?[NSEWO]\b)?"""
#: One cell between spaces: a quoted text, a time, an angle, a word with its unit, or a word.
_WORD = re.compile(
    rf""""([^"]*)"|((?:{_DATE} )?{_CLOCK}|{_ANGLE}|[^\s(\[]+ [(\[][^)\]]*[)\]]|[^ \t]+)"""
)
#: A line with none of these signs has no cell that holds a space.
_MAY_JOIN_WORDS = re.compile(r"""[:°º"(\[]""")
_DECIMAL_COMMA = re.compile(r"[^\d,]?[\d.]*,\d+([eE][-+]?\d+)?|\w?-?\d+[°º][^,]*,\d+[^,]*")

#: A rule, such as "=====", that decorates a title.
_RULE = r"[-=*_~+#<>–—─━═]{2,}"
_RULED = re.compile(
    rf'\s*"?(?P<before>{_RULE}) *(?P<text>[(\[]?[^\W_][^\t]*?) *(?P<after>{_RULE})?"?[\s,;]*'
)
_UNDERLINED = re.compile(r"\s*(?P<text>[^\W_][^\t=]*?) *={3,}[\s,;]*")
_BARE_NUMBER = re.compile(r"[-+−]?\d+(\.\d+)?")

Row = list[str]

# These sizes are empirical. They bound the time and the memory that a long file takes.
_BATCH_ROWS = 1000
#: The columns of a longer file are not looked for by how they line up.
_MAX_ALIGNED_ROWS = 50_000
#: The separator is judged from this many rows at the top, and from one in every so many below.
_SAMPLE_ROWS = 400
_SAMPLE_STRIDE = 997
#: In a table that tabs line up, at most this many sampled rows have another number of cells.
_MAX_ODD_ROWS = 3


class Batch(NamedTuple):
    """Consecutive rows of a file."""

    rows: list[Row]
    #: The line number of each row, from 1.
    numbers: list[int]
    is_last: bool


def split_lines(lines: list[str]) -> tuple[Iterator[Batch], dict[int, Row], bool]:
    """Split the lines of a text file into cells.

    Returns
    -------
    batches : iterator of Batch
        The rows that are neither empty nor comments. A title between rules is a single cell.
    comments : dict
        The cells of each comment, by its line number.
    spaced : bool
        Whether spaces separate the cells.
    """
    declared = re.fullmatch(r'"?sep=(.)"?\s*', lines[0], re.I)
    marked = _comment_marks(lines)
    ruled = [n for n, line in enumerate(lines) if title_in_rules(line) and n not in marked]
    titles = [([lines[n].strip(' \t,;"')], n + 1) for n in ruled]
    body = lines
    if marked or ruled or declared:
        left_out = {*marked, *ruled}
        if declared:
            left_out.add(0)
        body = ["" if n in left_out else line for n, line in enumerate(lines)]
    sample = [
        line
        for line in body[:_SAMPLE_ROWS] + body[_SAMPLE_ROWS::_SAMPLE_STRIDE]
        if re.search(r"\d", line)
    ]
    delimiter = declared[1] if declared else _find_delimiter(sample)
    spaced = delimiter == " "
    rows: Iterator[tuple[Row, int]]
    if spaced:
        numbers = [n + 1 for n, line in enumerate(body) if line.strip()]
        comments = {n + 1: _split_at_spaces(lines[n][end:]) for n, end in marked.items()}
        rows = zip(_split_spaced([body[n - 1] for n in numbers]), numbers)
    else:
        comments = {
            n + 1: cells
            for n, end in marked.items()
            for cells, _ in islice(_split_delimited([lines[n][end:]], delimiter, strict=False), 1)
        }
        rows = _split_delimited(_with_dittos(body, delimiter), delimiter)
        if delimiter == "\t":
            rows = _without_alignment_tabs(rows)
    if titles:
        rows = iter(heapq.merge(rows, titles, key=lambda numbered: numbered[1]))
    return _batches(rows), comments, spaced


def title_in_rules(line: str) -> str:
    """Return the text of a title that rules set off, or "" if the line is no such title.

    Dashes or stars may also stand for missing values in a row of data. A title is told from such
    a row by having no numbers, or only one if the rules enclose it or it follows a word for a line.

    >>> [title_in_rules(line) for line in ("===== L100N =====", "--- Line 2", "--- 20 4.5 ---")]
    ['L100N', 'Line 2', '']
    """
    match = _RULED.fullmatch(line)
    if not match and "===" in line:
        match = _UNDERLINED.fullmatch(line)
    if not match:
        return ""
    text = match["text"]
    cells = re.split(r"[\s,;|]+", text)
    numbers = [cell for cell in cells if _BARE_NUMBER.fullmatch(cell)]
    if not any(map(str.isalpha, text)) and len(cells) > 1:
        return ""
    if len(cells) > 1 and heading_role(cells[0])[0] == "line":
        return text if len(numbers) <= 1 or "=" in line else ""
    # No meter writes equals signs for a missing value.
    if "==" in line:
        return text
    if match["after"]:
        return text if len(numbers) <= 1 and all(map(str.isdecimal, numbers)) else ""
    return "" if any(map(VALUE.match, cells)) else text


def _comment_marks(lines: list[str]) -> dict[int, int]:
    """Map the index of each line that is a comment to the position at which its text starts."""
    marked = {n: m.end() for n, line in enumerate(lines) if (m := _COMMENT.match(line))}
    marked = {n: end for n, end in marked.items() if not _ERROR_CELL.match(lines[n])}
    numbered = [n for n in marked if re.match(r"#\d", lines[n])]
    if 2 * len(numbered) > sum(map(bool, lines)) - len(marked) + len(numbered):
        # Most rows start like "#12", so those are the names of stations.
        marked = {n: end for n, end in marked.items() if not re.match(r"#\d", lines[n])}
    return {n: end for n, end in marked.items() if not _heads_row_numbers(lines, n)}


def _heads_row_numbers(lines: list[str], index: int) -> bool:
    """Tell whether a line is a row of headings whose first, "#", stands over the rows' numbers."""
    found = _NUMBER_SIGN.match(lines[index])
    if not found:
        return False
    quote, separator = found.groups()
    below = next((line for line in lines[index + 1 : index + 6] if VALUE.match(line)), "")
    if separator == "\t" and not quote:
        # A tab may also just follow the mark of a comment. The rows then have one cell fewer.
        return below.count("\t") >= lines[index].rstrip().count("\t")
    return bool(below) or index == 0


def _batches(rows: Iterator[tuple[Row, int]]) -> Iterator[Batch]:
    """Group the rows, to save memory. Only an empty file gives an empty batch."""
    batch = list(islice(rows, _BATCH_ROWS))
    while True:
        following = list(islice(rows, _BATCH_ROWS))
        yield Batch([row for row, _ in batch], [number for _, number in batch], not following)
        if not following:
            return
        batch = following


def _split_at_spaces(line: str) -> Row:
    """Split a line at spaces. A quoted text, a date with its time, or "SP (mV)" is one cell."""
    if not _MAY_JOIN_WORDS.search(line):
        return line.split()
    return [quoted or plain for quoted, plain in _WORD.findall(line)]


def _find_delimiter(sample: list[str]) -> str:
    """Return the separator that most rows of numbers have: a tab, ";", "|", "," or a space."""
    unquoted = [re.sub(r'"[^"]*"(?![NSEWO]\b)', "q", line) for line in sample]
    data = [line for line in unquoted if len(re.findall(r"\d+", line)) > 1] or unquoted
    for mark in "\t;|":
        if 2 * sum(mark in line.strip(" ") for line in data) > len(data):
            return mark
    comma_separated = sum("," in line and not _has_only_decimal_commas(line) for line in data)
    return "," if 2 * comma_separated >= max(len(data), 1) else " "


def _has_only_decimal_commas(line: str) -> bool:
    """Tell whether a line has several cells between spaces, whose commas are decimal marks."""
    cells = line.split()
    return (
        len(cells) > 1
        and all(_DECIMAL_COMMA.fullmatch(cell) for cell in cells if re.search(r",\S", cell))
        and not any(re.search(r"\d,$|^,", cell) for cell in cells)
    )


def _with_dittos(lines: list[str], delimiter: str) -> list[str]:
    """Replace the quotation marks by ditto marks, if each of them is a cell of its own."""
    quoted = (line.split(delimiter) for line in lines if '"' in line)
    are_dittos = any('"' in line for line in lines) and all(
        cell.strip() == '"' for cells in quoted for cell in cells if '"' in cell
    )
    return [line.replace('"', "〃") for line in lines] if are_dittos else lines


def _split_delimited(
    lines: list[str], delimiter: str, strict: bool = True
) -> Iterator[tuple[Row, int]]:
    """Yield each filled row with its line number. `strict` checks the quotation marks."""
    reader = csv.reader((line + "\n" for line in lines), delimiter=delimiter, skipinitialspace=True)
    start = 1
    try:
        for row in reader:
            if reader.line_num > start and strict:
                _check_quotes(row, delimiter)
            if any(row):
                yield row, start
            start = reader.line_num + 1
    except csv.Error:
        raise InputError(
            tr("Row {row} opens a quotation mark and never closes it. Remove it.", row=start)
        ) from None


def _without_alignment_tabs(numbered: Iterator[tuple[Row, int]]) -> Iterator[tuple[Row, int]]:
    """Drop the empty cells, if the tabs that make them only line the columns up."""
    head = list(islice(numbered, _SAMPLE_ROWS))
    rows = [row for row, _ in head]
    cell_counts = Counter(sum(map(bool, row)) for row in rows)
    gap_patterns = {tuple(map(bool, row)) for row in rows}
    is_aligned = False
    if len(gap_patterns) > len(cell_counts):
        usual_count, frequency = cell_counts.most_common(1)[0]
        lengths = {len(row) for row in rows if sum(map(bool, row)) == usual_count}
        is_aligned = (
            frequency >= len(rows) - _MAX_ODD_ROWS
            and usual_count == max(cell_counts)
            and len(lengths) > 1
        )
    for row, number in chain(head, numbered):
        yield [cell for cell in row if cell] if is_aligned else row, number


def _check_quotes(row: Row, delimiter: str) -> None:
    """Raise `csv.Error` if a cell that spans lines has swallowed the rows below it."""
    for cell in row:
        if any(line.count(delimiter) >= max(len(row) - 1, 2) for line in cell.split("\n")[1:]):
            raise csv.Error


def _split_spaced(lines: list[str]) -> Iterable[Row]:
    """Split lines at spaces, or else at the positions where their columns line up."""
    if len(lines) > _MAX_ALIGNED_ROWS:
        return map(_split_at_spaces, lines)
    rows = [_split_at_spaces(line) for line in lines]
    data = [n for n, row in enumerate(rows) if sum(bool(VALUE.match(c)) for c in row[:8]) > 1]
    if not data:
        return rows
    first = next((n for n in range(data[0] - 1, -1, -1) if not re.search(r"\d", lines[n])), 0)
    if len({len(row) for row in rows[first:]}) == 1:
        return rows
    # Columns that are lined up may have empty cells, and names with a space.
    used = {i for line in lines[first:] for i, letter in enumerate(line) if letter != " "}
    starts = [i for i in sorted(used) if i - 1 not in used and i - 2 not in used]
    cut = [[line[a:b].strip() for a, b in zip(starts, [*starts[1:], None])] for line in lines]
    fused = any(re.search(r"(^| )[-\d.,]+ +[-\d.,]+( |$)", cell) for n in data for cell in cut[n])
    if len(starts) > 1 and not fused and all(cut[first]):
        return [re.split(r"\s{2,}", line.strip()) for line in lines[:first]] + cut[first:]
    wide = [re.split(r"\s{2,}", line.strip()) for line in lines]
    return wide if len({len(row) for row in wide[first:]}) == 1 and len(wide[-1]) > 1 else rows
