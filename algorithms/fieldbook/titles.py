"""Lines that a book writes as blocks, each under a title such as "Line B"."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np

from .cells import Cells
from .headings import meaning
from .sheet import Sheet
from .splitting import Row

_TITLE = re.compile(r"([^\W\d_]{2,9})\.?(?: ?[:=：] ?| |(?<=[^\0-\x7f])(?=[A-Z\d]))(\S{1,20}?):?")


def find_titles(rows: Mapping[int, Row]) -> dict[int, str]:
    """The name of the line in each row that is only such a title, by the row's number."""
    found = {n: _TITLE.fullmatch(" ".join(" ".join(row).split())) for n, row in rows.items()}
    return {n: m[2] for n, m in sorted(found.items()) if m and meaning(m[1])[0] == "line"}


def add_line_column(sheet: Sheet, titles: Mapping[int, str]) -> None:
    names = ["", *titles.values()]
    sheet.headings.append("Line")
    places = np.searchsorted(list(titles), sheet.rows).tolist()
    sheet.columns.append(Cells(names[i] for i in places))
