"""The tables of a RES2DINV export."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ....i18n import tr
from ....tables import Dialect, Sheet
from ....tables.read import table_in_lines
from .model import ImportedSection, Vertical, with_sensitivity, with_vertical


def read_res2dinv(
    name: str, lines: list[str], dialect: Dialect, vertical: Vertical
) -> ImportedSection:
    """Read the first table by elevation, whose distances are horizontal, or else that by depth."""
    heading_rows: dict[str, int] = {}
    for row, line in enumerate(lines, 1):
        if heading := re.match(r"(?i)\s*/\s*X\s+(Depth|Elevation)\s+Resistivity", line):
            heading_rows.setdefault(heading[1].lower(), row)
            if "sensitivity" in line.lower().split():
                heading_rows.setdefault("sensitivity", row)
    tables = {kind: _table(name, lines, row, dialect) for kind, row in heading_rows.items()}
    by_depth = "depth" in tables and (vertical == Vertical.DEPTH or "elevation" not in tables)
    kind = "depth" if by_depth else "elevation"
    sheet, row = tables[kind], heading_rows[kind]
    note = tr("RES2DINV: read the {count} blocks under row {row}.", count=len(sheet), row=row)
    model = ImportedSection(
        sheet.numbers(0), sheet.numbers(2), notes=[note], warnings=sheet.warnings
    )
    model = with_vertical(model, sheet.numbers(1), Vertical[kind.upper()])
    if "depth" in tables and len(tables["depth"]) == len(sheet):
        model = replace(model, depth=np.abs(tables["depth"].numbers(1)))
    if "sensitivity" in tables and len(tables["sensitivity"]) == len(sheet):
        column = (
            lines[heading_rows["sensitivity"] - 1]
            .lower()
            .strip("/ \t")
            .split()
            .index("sensitivity")
        )
        if column < len(tables["sensitivity"].columns):
            return with_sensitivity(model, tables["sensitivity"], column, "Sensitivity")
    return model


def _table(name: str, lines: list[str], row: int, dialect: Dialect) -> Sheet:
    """Read the table that follows the heading in `row`, up to the next comment line."""
    after = range(row, len(lines))
    end = next((n for n in after if lines[n].lstrip().startswith("/")), len(lines))
    return table_in_lines(name, [""] * row + lines[row:end], dialect)
