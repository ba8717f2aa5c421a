"""Lines that a book writes as blocks, each under a title such as "Line B"."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np

from ..headings import heading_role
from ..parse.cells import Cells
from ..sheet import Sheet
from .splitting import Row, title_in_rules

#: A word, perhaps "No.", a name, and whatever follows the name.
_TITLE = re.compile(
    r"[-=*#\s]*([^\W\d_]{2,9})\.?"
    r"(?: (?i:no|nr|num|number|n[°º]|№)\.?(?= ?\d| [A-Z]\b) ?| ?[:=：#] ?| "
    r"|(?<=[^\0-\x7f])(?=[A-Z\d]))([^\s(]{1,20}?)((?:[,;:]?\s|\().*|:?)"
)
#: A date in figures, which may be all of a title.
DATE = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{2,4}")


def split_line_title(text: str) -> tuple[str, str] | None:
    """Find the line that a title names.

    Returns
    -------
    tuple or None
        The name and the remark after it, or None if the text does not start by naming a line.

    >>> split_line_title("Profile No. 2 (walked west)"), split_line_title("line cut by a road")
    (('2', '(walked west)'), None)
    """
    matched = _TITLE.fullmatch(" ".join((title_in_rules(text) or text).split()))
    if not matched or heading_role(matched[1])[0] != "line":
        return None
    name, remark = matched[2], matched[3].strip(" :=*").rstrip(" -")
    is_name = name[0].isupper() or any(map(str.isdigit, name))
    return (name, remark) if is_name or not remark else None


def find_titles(rows: Mapping[int, Row]) -> dict[int, str]:
    """Return the name of the line in each row that is only such a title, by the row's number."""
    matched = {n: split_line_title(" ".join(row)) for n, row in sorted(rows.items())}
    return {n: parts[0] for n, parts in matched.items() if parts and not parts[1]}


def add_line_column(sheet: Sheet, titles: Mapping[int, str]) -> None:
    """Add a column that gives each row the line of the last title above it."""
    names = ["", *titles.values()]
    sheet.headings.append("Line")
    sheet.has_line_titles = True
    places = np.searchsorted(list(titles), sheet.rows).tolist()
    sheet.columns.append(Cells(names[i] for i in places))
