"""Lines that are parted only by a free title, such as "North field" or "Line B, walked west".

Such a row looks like any other note. It is a title if the rows below it start a new line.
"""

from __future__ import annotations

import re
from typing import Callable

import numpy as np

from ...i18n import tr
from ...numerics.arrays import Array
from ..files.splitting import title_in_rules
from ..files.titles import DATE, split_line_title
from ..sheet import Sheet
from ..vocabulary import mentions, plain

#: Says whether a new line starts. It is given the rows since the last title, the rows down to the
#: next note, and whether the note is worded like the title of the first block.
StartsLine = Callable[[slice, slice, bool], bool]


def split_at_titles(
    sheet: Sheet, lines: Array, starts_line: StartsLine, distinct: bool = False
) -> Array:
    """Name the blocks of rows by the notes above them, where those are titles.

    Parameters
    ----------
    sheet : Sheet
        The table. The notes that are used are no longer reported as skipped.
    lines : Array
        The line of each row, as far as it is known.
    starts_line : StartsLine
        The evidence of the rows.
    distinct : bool
        Whether two blocks stay apart even if their titles name one line.

    Returns
    -------
    Array
        The line of each row.
    """
    has_column = "line" in sheet.taken and not sheet.has_line_titles
    if has_column or sheet.parts is not None or sheet.dialect.columns.get("line"):
        return lines
    notes = _notes_by_row(sheet)
    above = [*sheet.titles, *notes.get(0, {}).values()]
    inner = [row for row in notes if 0 < row < len(sheet)]
    titles: dict[int, str] = {}
    previous = 0
    for row, end in zip(inner, [*inner[1:], len(sheet)]):
        title = _likeliest_title(list(notes[row].values()), above)
        if lines[row] != lines[row - 1]:
            previous = row
        elif _is_title(title, above, starts_line, slice(previous, row), slice(row, end)):
            titles[row] = title
            previous = row
    if not titles:
        return lines
    if not lines[0]:
        titles = {0: _likeliest_title(above[::-1], list(titles.values())) or "1", **titles}
    result = lines.copy()
    used = set(lines.tolist())
    known_starts = np.r_[np.flatnonzero(lines[1:] != lines[:-1]) + 1, len(lines)]
    for row, title in titles.items():
        parts = split_line_title(title)
        name = parts[0] if parts else (title_in_rules(title) or title).strip(" :-=*#")
        if distinct and name in used:
            name = title if title not in used else f"{title} ({sheet.rows[row]})"
        used.add(name)
        result[row : known_starts[known_starts > row][0]] = name
    sheet.use_notes(
        [n for row in titles for n, text in notes.get(row, {}).items() if text == titles[row]]
    )
    sheet.findings.append(
        tr(
            "The titles above {rows} were taken as the names of lines.",
            rows=sheet.describe(list(titles)),
        )
    )
    return result


def _notes_by_row(sheet: Sheet) -> dict[int, dict[int, str]]:
    """Map the index of each row that has notes just above it to those notes, by their numbers."""
    notes: dict[int, dict[int, str]] = {}
    for number, text in sorted({**sheet.notes, **sheet.comments}.items()):
        is_worded = any(map(str.isalpha, text)) or DATE.fullmatch(text) or title_in_rules(text)
        if is_worded and not mentions(text, "total"):
            notes.setdefault(int(np.searchsorted(sheet.rows, number)), {})[number] = text
    return notes


def _is_title(
    text: str, above: list[str], starts_line: StartsLine, before: slice, after: slice
) -> bool:
    """Tell whether a note starts a line. `above` holds the texts above the first block."""
    parts = split_line_title(text)
    if not parts and mentions(text, "reference", "check", "any electrode"):
        return False
    # "Line B (north)" is a title wherever the first block has one. "Line B crosses here" is not.
    if parts and not parts[1][:1].isalpha() and any(map(split_line_title, above)):
        return True
    if _is_ruled_code(text) and any(map(_is_ruled_code, above)):
        return True
    return starts_line(before, after, any(_are_worded_alike(text, other) for other in above))


def _is_ruled_code(text: str) -> bool:
    """Tell whether a text is the code of a line between rules, such as "=== L100N ==="."""
    return bool(re.fullmatch(r"[A-Z]{1,2}[-_]?\d+[A-Z]?", title_in_rules(text)))


def _likeliest_title(texts: list[str], others: list[str]) -> str:
    """Choose the first text that names a line, else one worded like `others`, else the first."""
    return max(
        texts,
        key=lambda text: (
            bool(split_line_title(text)),
            any(_are_worded_alike(text, other) for other in others),
        ),
        default="",
    )


def _are_worded_alike(first: str, second: str) -> bool:
    """Tell whether two texts start or end with the same word, as "Day 1" and "Day 2" do.

    Two dates are alike too, and so are two titles between rules of the same sign.
    """
    if title_in_rules(first) and title_in_rules(second) and first[:2] == second[:2]:
        return True
    if DATE.match(first) and DATE.match(second):
        return True
    first_words, second_words = (re.findall(r"[^\W\d_]+", plain(text)) for text in (first, second))
    return bool(first_words and second_words) and (
        first_words[0] == second_words[0] or first_words[-1] == second_words[-1]
    )
