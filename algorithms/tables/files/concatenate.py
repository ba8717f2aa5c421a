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

# These thresholds are empirical.
#: The number of rows, from the top, that are searched for repeated headings.
_ROWS_FOR_HEADINGS = 30
#: Two tables match if they share this many headings, and this share of the narrower one's.
_MIN_SHARED_HEADINGS = 3
_MIN_SHARED_FRACTION = 0.75


def side_by_side(rows: list[Row]) -> Iterator[tuple[str, slice]]:
    """Yield the name and the columns of each block, if a row of headings repeats itself."""
    for index, row in enumerate(rows[:_ROWS_FOR_HEADINGS]):
        filled = [column for column, cell in enumerate(row) if cell.strip()]
        names = [plain(row[column].strip()) for column in filled]
        if not names or names[0] not in names[1:]:
            continue
        period = names.index(names[0], 1)
        is_periodic = period > 1 and names == names[:period] * (len(names) // period)
        if not is_periodic or any(map(VALUE.match, row)) or len(set(names)) < period:
            continue
        starts = filled[::period]
        for number, (start, end) in enumerate(zip(starts, [*starts[1:], None]), 1):
            title = " ".join(rows[index - 1][start:end]).strip() if index else ""
            yield line_name(title) or str(number), slice(start, end)
        return


def line_name(title: str) -> str:
    """Return "B" for the title "Line B", and any other title as it is."""
    return find_titles({0: [title]}).get(0, title)


def have_same_headings(first: Sheet, second: Sheet) -> bool:
    """Tell whether two tables have the same headings, but for a column or two that one lacks."""
    if not any(first.headings):
        return False
    first_keys = set(_column_keys(first))
    second_keys = set(_column_keys(second))
    narrower = min(len(first_keys), len(second_keys))
    needed = max(_MIN_SHARED_HEADINGS, _MIN_SHARED_FRACTION * narrower)
    return first_keys == second_keys or len(first_keys & second_keys) >= needed


def concatenate(name: str, parts: Mapping[str, Sheet]) -> Sheet:
    """Put tables one under another, with their columns matched by heading."""
    sheets = list(parts.values())
    headings = {
        key: h for sheet in sheets[::-1] for key, h in zip(_column_keys(sheet), sheet.headings)
    }
    keys = list(dict.fromkeys(key for sheet in sheets for key in _column_keys(sheet)))
    columns = [Cells() for _ in keys]
    for sheet in sheets:
        by_key = dict(zip(_column_keys(sheet), sheet.columns))
        for key, column in zip(keys, columns):
            column.extend(list(by_key.get(key) or [""] * len(sheet)))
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


def _column_keys(sheet: Sheet) -> list[tuple[str, int]]:
    """Return the key by which each column is matched: a name, and the count of its earlier uses.

    The name is the role for a column of names. Otherwise it is the heading, whose unit may differ.
    """
    roles = [heading_role(heading)[0] for heading in sheet.headings]
    names = [
        role if role in ("line", "station", "reference") else plain(heading).replace(" ", "")
        for role, heading in zip(roles, sheet.headings)
    ]
    return [(name, names[:place].count(name)) for place, name in enumerate(names)]
