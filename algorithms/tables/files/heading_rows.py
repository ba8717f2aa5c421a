"""The headings of a table, which may take two rows and a row of units."""

from __future__ import annotations

import re
from collections.abc import Mapping
from itertools import zip_longest

from ..headings import heading_role, is_unit
from .splitting import VALUE, Row

#: A cell of this many characters is a sentence and no heading. The value is empirical.
_SENTENCE_LENGTH = 60


def count_known_roles(row: Row) -> int:
    """Count the different roles that the cells of a row would name as headings."""
    return len(
        {heading_role(cell.strip())[0] for cell in row if len(cell) < _SENTENCE_LENGTH} - {""}
    )


def find_headings(
    above: Mapping[int, Row], width: int, numeric: frozenset[int], spaced: bool
) -> tuple[int, Row]:
    """Choose the row of headings among the rows `above` the data.

    The table has `width` columns, of which those in `numeric` hold numbers.

    Returns
    -------
    number : int
        The number of the row, or 0 if the table has no headings.
    headings : Row
        Its cells, with what a row just above it adds.
    """
    fitting = {}
    for number, cells in above.items():
        row = [" ".join(cell.split()) for cell in cells]
        if (
            len(row) == 1 < width
            and len(row[0].split()) == width
            and count_known_roles(row[0].split())
        ):
            row = row[0].split()  # Spaces part the headings, and tabs the values.
        if spaced and len(row) > width:
            row = _rejoin_words(row, width)
        if spaced and len(row) > 2 * width:
            continue  # A sentence.
        covered = sum(bool(row[i]) for i in numeric if i < len(row))
        known = count_known_roles(row)
        heads_the_numbers = 2 * covered > len(numeric) or known > 1
        fits_the_table = len(row) == width or known > (1 if spaced else 0)
        if heads_the_numbers and fits_the_table:
            fitting[number] = row
    worded = {n: row for n, row in fitting.items() if any(map(str.isalpha, "".join(row)))}
    if not worded:
        return 0, []

    def rank(number: int) -> tuple[bool, bool, int, int]:
        row = worded[number]
        # Between spaces, a sentence has known words too, but seldom one for each column.
        fits = spaced and len(row) == width and count_known_roles(row) > 0
        # In "x(m) V(mV)", the second heading alone would pass for a unit.
        has_axis = any(heading_role(cell)[0] in ("x", "distance") for cell in row)
        return has_axis or not _is_row_of_units(row), fits, count_known_roles(row), number

    top = max(worded, key=rank)
    over = [cell.strip() for cell in above.get(top - 1, [])]
    if len(over) == width and not spaced:
        return top, _with_row_above(over, worded[top])
    return top, worded[top]


def with_next_row(headings: Row, row: Row, spaced: bool) -> Row | None:
    """Complete the headings with a row of units or subheadings. Return None for any other row."""
    cells = [" ".join(cell.split()) for cell in row]
    # Repeats are headed 1, 2, 3, or with ordinals such as 1st and 2ª.
    numbered = [re.sub(r"^(\d)\D{1,5}$", r"\1", cell) for cell in cells if VALUE.match(cell)]
    if _is_row_of_units(row) and not numbered:
        units = [cell.strip("()[]") for cell in cells]
        if spaced and len(units) != len(headings):
            # The units cannot be matched to their columns, so only that of the SP is kept.
            volts = next((unit for unit in units if heading_role(unit)[0] == "value"), "")
            units = [volts if heading_role(heading)[0] == "value" else "" for heading in headings]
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
        for group, (_, below) in zip(_expand_merged_cells([h for h, _ in pairs], cells), pairs)
    ]


def _is_row_of_units(row: Row) -> bool:
    filled = [cell.strip() for cell in row if cell.strip()]
    return 2 * sum(map(is_unit, filled)) >= len(filled) and any(
        re.search(r"\w|°", c) for c in filled
    )


def _with_row_above(over: Row, headings: Row) -> Row:
    """Add what the row above says: a heading where there is none, or the unit of the SP."""
    if not any(over[1:]) or any(VALUE.match(cell) for cell in over):
        return headings
    completed = []
    for group, heading in zip(_expand_merged_cells(over, headings), headings):
        is_under_sp = heading_role(group)[0] == "value" and heading_role(heading)[0] in (
            "",
            "value",
        )
        completed.append(f"{group} {heading}".strip() if is_under_sp or not heading else heading)
    return completed


def _expand_merged_cells(upper: Row, lower: Row) -> Row:
    """Repeat a merged heading over each column to its right that has a heading under it."""
    expanded: Row = []
    for cell, below in zip_longest(upper, lower, fillvalue=""):
        expanded.append(cell or (expanded[-1] if expanded and below else ""))
    return expanded


def _rejoin_words(row: Row, width: int) -> Row:
    """Put headings such as "SP mV" or "Date Time" back together after a split at spaces."""
    joined: Row = []
    for place, word in enumerate(row):
        surplus = len(joined) + len(row) - place > width
        stamp = joined and (heading_role(joined[-1])[0], heading_role(word)[0]) == ("date", "time")
        if joined and surplus and (is_unit(word) or stamp):
            joined[-1] += " " + word
        else:
            joined.append(word)
    return joined
