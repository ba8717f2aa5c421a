"""One table from several alike: the sheets of a workbook, or lines that stand side by side."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from ..headings import heading_role
from ..parse.cells import Cells
from ..sheet import Sheet
from ..vocabulary import plain
from .splitting import VALUE, Row
from .titles import find_titles


def side_by_side(rows: list[Row]) -> Iterator[tuple[str, slice]]:
    """The name and the columns of each block, if a row of headings repeats itself."""
    for place, row in enumerate(rows[:30]):
        filled = [n for n, cell in enumerate(row) if cell.strip()]
        names = [plain(row[n].strip()) for n in filled]
        size = names.index(names[0], 1) if names and names[0] in names[1:] else 0
        if size > 1 and names == names[:size] * (len(names) // size):
            if any(map(VALUE.match, row)) or len(set(names)) < size:
                continue
            starts = filled[::size]
            for number, (start, end) in enumerate(zip(starts, [*starts[1:], None]), 1):
                over = " ".join(rows[place - 1][start:end]).strip() if place else ""
                yield line_name(over) or str(number), slice(start, end)
            return


def line_name(title: str) -> str:
    return find_titles({0: [title]}).get(0, title)


def is_alike(first: Sheet, second: Sheet) -> bool:
    """Whether two tables have the same headings, but for a column or two that one lacks."""
    ours, theirs = (set(_keys(sheet)) for sheet in (first, second))
    if not any(first.headings):
        return False
    return ours == theirs or len(ours & theirs) >= max(3, 0.75 * min(len(ours), len(theirs)))


def stacked(name: str, parts: Mapping[str, Sheet]) -> Sheet:
    """The tables one under another, with their columns matched by heading."""
    sheets = list(parts.values())
    headings = {key: h for sheet in sheets[::-1] for key, h in zip(_keys(sheet), sheet.headings)}
    keys = list(dict.fromkeys(key for sheet in sheets for key in _keys(sheet)))
    columns = [Cells() for _ in keys]
    for sheet in sheets:
        own = dict(zip(_keys(sheet), sheet.columns))
        for key, column in zip(keys, columns):
            column.extend(list(own.get(key) or [""] * len(sheet)))
    return Sheet(
        name,
        [headings[key] for key in keys],
        list(columns),
        np.concatenate([sheet.rows for sheet in sheets]),
        sheets[0].dialect,
        [warning for sheet in sheets for warning in sheet.warnings],
        parts=np.repeat(np.array(list(parts), object), [len(sheet) for sheet in sheets]),
        titles=sheets[0].titles,
        members=dict(parts),
    )


def _keys(sheet: Sheet) -> list[tuple[str, int]]:
    """A heading counts by its role, unless it has a unit that might differ."""
    roles = [heading_role(heading)[0] for heading in sheet.headings]
    names = [
        role if role in ("line", "station", "reference") else plain(heading).replace(" ", "")
        for role, heading in zip(roles, sheet.headings)
    ]
    return [(name, names[:place].count(name)) for place, name in enumerate(names)]
