"""From lines of text to rows of cells, whatever separates them."""

from __future__ import annotations

import csv
import heapq
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice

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
_DATE, _CLOCK = r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}", r"\d\d?:\d\d[\d:.]*(?: [AaPp][Mm]\b)?"
_ANGLE = r"""(?:[NSEW] )?-?\d+[°º] ?[\d.,]+['′’]?(?: ?[\d.,]+["″])?(?: ?[NSEWO]\b)?"""
_WORD = re.compile(
    rf""""([^"]*)"|((?:{_DATE} )?{_CLOCK}|{_ANGLE}|[^\s(\[]+ [(\[][^)\]]*[)\]]|[^ \t]+)"""
)
_PLAIN = re.compile(r"""[:°º"(\[]""")
_DECIMAL_COMMA = re.compile(r"[^\d,]?[\d.]*,\d+([eE][-+]?\d+)?|\w?-?\d+[°º][^,]*,\d+[^,]*")

#: A rule, such as "=====", that decorates a title.
_RULE = r"[-=*_~+#<>–—─━═]{2,}"
_RULED = re.compile(
    rf'\s*"?(?P<before>{_RULE}) *(?P<text>[(\[]?[^\W_][^\t]*?) *(?P<after>{_RULE})?"?[\s,;]*'
)
_UNDERLINED = re.compile(r"\s*(?P<text>[^\W_][^\t=]*?) *={3,}[\s,;]*")
_BARE_NUMBER = re.compile(r"[-+−]?\d+(\.\d+)?")

Row = list[str]
#: Some rows, their line numbers, and whether they are the file's last.
Batch = tuple[list[Row], list[int], bool]
#: Rows in a batch, and in the longest file whose columns may be found by how they line up.
_BATCH, _LINED_UP = 1000, 50_000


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
    sample = [line for line in body[:400] + body[400::997] if re.search(r"\d", line)]
    delimiter = declared[1] if declared else _delimiter(sample)
    spaced = delimiter == " "
    rows: Iterator[tuple[Row, int]]
    if spaced:
        numbers = [n + 1 for n, line in enumerate(body) if line.strip()]
        comments = {n + 1: words(lines[n][end:]) for n, end in marked.items()}
        rows = zip(_spaced([body[n - 1] for n in numbers]), numbers)
    else:
        comments = {
            n + 1: cells
            for n, end in marked.items()
            for cells, _ in islice(_delimited([lines[n][end:]], delimiter, strict=False), 1)
        }
        rows = _delimited(_with_dittos(body, delimiter), delimiter)
        if delimiter == "\t":
            rows = _packed(rows)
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
    """For the index of each line that is a comment, the position at which its text starts."""
    marked = {n: m.end() for n, line in enumerate(lines) if (m := _COMMENT.match(line))}
    marked = {n: end for n, end in marked.items() if not _ERROR_CELL.match(lines[n])}
    numbered = [n for n in marked if re.match(r"#\d", lines[n])]
    if 2 * len(numbered) > sum(map(bool, lines)) - len(marked) + len(numbered):
        # Most rows start like "#12", so those are the names of stations.
        marked = {n: end for n, end in marked.items() if not re.match(r"#\d", lines[n])}
    return {n: end for n, end in marked.items() if not _heads_row_numbers(lines, n)}


def _heads_row_numbers(lines: list[str], index: int) -> bool:
    """Whether a line is a row of headings whose first, "#", stands over the rows' numbers."""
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
    """A million rows are never all held as lists. A batch is never empty, unless the file is."""
    batch = list(islice(rows, _BATCH))
    while True:
        following = list(islice(rows, _BATCH))
        yield [row for row, _ in batch], [number for _, number in batch], not following
        if not following:
            return
        batch = following


def words(line: str) -> Row:
    """Cells between spaces. A quoted text, a date with its time, or "SP (mV)" is one cell."""
    if not _PLAIN.search(line):
        return line.split()
    return [quoted or plain for quoted, plain in _WORD.findall(line)]


def _delimiter(sample: list[str]) -> str:
    bare = [re.sub(r'"[^"]*"(?![NSEWO]\b)', "q", line) for line in sample]
    full = [line for line in bare if len(re.findall(r"\d+", line)) > 1] or bare
    for mark in "\t;|":
        if 2 * sum(mark in line.strip(" ") for line in full) > len(full):
            return mark
    with_commas = [line.split() for line in full if "," in line]
    decimal = sum(
        len(cells) > 1
        and all(_DECIMAL_COMMA.fullmatch(c) for c in cells if re.search(r",\S", c))
        and not any(re.search(r"\d,$|^,", c) for c in cells)
        for cells in with_commas
    )
    return "," if 2 * (len(with_commas) - decimal) >= max(len(full), 1) else " "


def _with_dittos(lines: list[str], delimiter: str) -> list[str]:
    """Where every quotation mark is a cell of its own, they are ditto marks and quote nothing."""
    quoted = (line.split(delimiter) for line in lines if '"' in line)
    bare = any('"' in line for line in lines) and all(
        cell.strip() == '"' for cells in quoted for cell in cells if '"' in cell
    )
    return [line.replace('"', "〃") for line in lines] if bare else lines


def _delimited(lines: list[str], delimiter: str, strict: bool = True) -> Iterator[tuple[Row, int]]:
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


def _packed(numbered: Iterator[tuple[Row, int]]) -> Iterator[tuple[Row, int]]:
    """Without the tabs that only line the columns up."""
    head = list(islice(numbered, 400))
    rows, lined_up = [row for row, _ in head], False
    packed = Counter(sum(map(bool, row)) for row in rows)
    ragged = Counter(tuple(map(bool, row)) for row in rows)
    if len(ragged) > len(packed) and max(packed.values()) >= len(rows) - 3:
        lengths = {len(row) for row in rows if sum(map(bool, row)) == max(packed)}
        lined_up = len(lengths) > 1 and max(packed, key=packed.__getitem__) == max(packed)
    for row, number in chain(head, numbered):
        yield [cell for cell in row if cell] if lined_up else row, number


def _check_quotes(row: Row, delimiter: str) -> None:
    """A cell may span lines, but must not swallow the rows below it."""
    for cell in row:
        if any(line.count(delimiter) >= max(len(row) - 1, 2) for line in cell.split("\n")[1:]):
            raise csv.Error


def _spaced(lines: list[str]) -> Iterable[Row]:
    if len(lines) > _LINED_UP:
        return map(words, lines)
    rows = [words(line) for line in lines]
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
