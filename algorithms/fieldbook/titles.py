"""Lines that a book writes as blocks, each under a title such as "Line B"."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np

from .headings import meaning
from .sheet import Sheet
from .splitting import Row

_TITLE = re.compile(r"([^\W\d_]{4,9})\.?(?: ?[:=] ?| )(\S{1,20}?):?")


def find_titles(rows: Mapping[int, Row]) -> dict[int, str]:
    """The name of the line in each row that is only such a title, by the row's number."""
    found = {n: _TITLE.fullmatch(" ".join(" ".join(row).split())) for n, row in rows.items()}
    return {n: m[2] for n, m in sorted(found.items()) if m and meaning(m[1])[0] == "line"}


def add_line_column(sheet: Sheet, titles: Mapping[int, str]) -> None:
    names = ["", *titles.values()]
    sheet.headings.append("Line")
    sheet.columns.append([names[i] for i in np.searchsorted(list(titles), sheet.rows).tolist()])
