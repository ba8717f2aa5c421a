"""The headings of a table, which may take two rows and a row of units."""

from __future__ import annotations

import re
from collections.abc import Mapping
from itertools import zip_longest

from ..headings import heading_role, is_unit
from .splitting import VALUE, Row


def count_known(row: Row) -> int:
    return len({heading_role(cell.strip())[0] for cell in row if len(cell) < 60} - {""})


def find_headings(
    above: Mapping[int, Row], width: int, numeric: frozenset[int], spaced: bool
) -> tuple[int, Row]:
    """The number of the row that heads the table, or 0, and its cells."""
    fitting = {}
    for number, cells in above.items():
        row = [" ".join(cell.split()) for cell in cells]
        if len(row) == 1 < width and len(row[0].split()) == width and count_known(row[0].split()):
            row = row[0].split()  # Spaces part the headings, and tabs the values.
        if spaced and len(row) > width:
            row = _rejoined(row, width)
        if spaced and len(row) > 2 * width:
            continue  # A sentence.
        covered = sum(bool(row[i]) for i in numeric if i < len(row))
        if (2 * covered > len(numeric) or count_known(row) > 1) and (
            len(row) == width or count_known(row) > (1 if spaced else 0)
        ):
            fitting[number] = row
    worded = {n: row for n, row in fitting.items() if any(map(str.isalpha, "".join(row)))}
    if not worded:
        return 0, []

    def rank(number: int) -> tuple[bool, bool, int, int]:
        row = worded[number]
        # Between spaces, a sentence has known words too, but seldom one for each column.
        fits = spaced and len(row) == width and count_known(row) > 0
        # In "x(m) V(mV)", the second heading alone would pass for a unit.
        has_axis = any(heading_role(cell)[0] in ("x", "distance") for cell in row)
        return has_axis or not is_units(row), fits, count_known(row), number

    top = max(worded, key=rank)
    over = [cell.strip() for cell in above.get(top - 1, [])]
    return top, _under(over, worded[top]) if len(over) == width and not spaced else worded[top]


def with_next_row(headings: Row, row: Row, spaced: bool) -> Row | None:
    """The headings completed by the row below them, if that is no data."""
    cells = [" ".join(cell.split()) for cell in row]
    # Repeats are headed 1, 2, 3, or with ordinals such as 1st and 2ª.
    numbered = [re.sub(r"^(\d)\D{1,5}$", r"\1", cell) for cell in cells if VALUE.match(cell)]
    if is_units(row) and not numbered:
        units = [cell.strip("()[]") for cell in cells]
        if spaced and len(units) != len(headings):
            volts = [unit for unit in units if heading_role(unit)[0] == "value"][:1] or [""]
            units = [
                volts[0] if heading_role(heading)[0] == "value" else "" for heading in headings
            ]
        with_units = zip_longest(headings, units, fillvalue="")
        return [f"{h} ({u})".strip() if u.strip("-") else h for h, u in with_units]
    if numbered and numbered != [str(n + 1) for n in range(max(len(numbered), 2))]:
        return None
    pairs = list(zip_longest(headings, cells, fillvalue=""))
    divides = any(below and not heading for heading, below in pairs)
    has_unit = any(heading_role(below)[0] == "value" for _, below in pairs) and not cells[0]
    if spaced or not (divides or has_unit) or (sum(map(bool, cells)) < 2 and not has_unit):
        return None
    return [
        below if heading_role(below)[0] not in ("", "value") else f"{group} {below}".strip()
        for group, (_, below) in zip(_spread([h for h, _ in pairs], cells), pairs)
    ]


def is_units(row: Row) -> bool:
    filled = [cell.strip() for cell in row if cell.strip()]
    return 2 * sum(map(is_unit, filled)) >= len(filled) and any(
        re.search(r"\w|°", c) for c in filled
    )


def _under(over: Row, headings: Row) -> Row:
    """Headings with what a row above adds: a name where they have none, or the reading's unit."""
    if not any(over[1:]) or any(VALUE.match(cell) for cell in over):
        return headings
    return [
        own
        if own and not (heading_role(group)[0] == "value" and heading_role(own)[0] in ("", "value"))
        else f"{group} {own}".strip()
        for group, own in zip(_spread(over, headings), headings)
    ]


def _spread(upper: Row, lower: Row) -> Row:
    """A merged heading holds for each column to its right that has a heading under it."""
    spread: Row = []
    for cell, below in zip_longest(upper, lower, fillvalue=""):
        spread.append(cell or (spread[-1] if spread and below else ""))
    return spread


def _rejoined(row: Row, width: int) -> Row:
    """Headings between spaces, with "SP mV" or "Date Time" put back together."""
    joined: Row = []
    for place, word in enumerate(row):
        surplus = len(joined) + len(row) - place > width
        stamp = joined and (heading_role(joined[-1])[0], heading_role(word)[0]) == ("date", "time")
        if joined and surplus and (is_unit(word) or stamp):
            joined[-1] += " " + word
        else:
            joined.append(word)
    return joined
