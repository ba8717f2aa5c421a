"""Sections in tables: RES2DINV, R2 and ResIPy, blocks, and plain columns."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Callable

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...fieldbook import Dialect, Sheet
from ...fieldbook.headings import tokens
from ...fieldbook.tables import table_in_lines
from ...language import tr
from .model import Imported, Vertical, along_line, resistivity_from, with_vertical

_NO_DIRECTION = {"z", "y", "h", "m", "coord"}


def read_res2dinv(name: str, lines: list[str], dialect: Dialect, vertical: Vertical) -> Imported:
    """The first table by elevation, whose distances are horizontal, or else the one by depth."""
    tables: dict[str, tuple[int, Sheet]] = {}
    for number, line in enumerate(lines):
        heading = re.match(r"(?i)\s*/\s*X\s+(Depth|Elevation)\s+Resistivity", line)
        if heading and heading[1].lower() not in tables:
            after = range(number + 1, len(lines))
            end = next((n for n in after if lines[n].lstrip().startswith("/")), len(lines))
            block = [""] * (number + 1) + lines[number + 1 : end]
            tables[heading[1].lower()] = number + 1, table_in_lines(name, block, dialect)
    by_depth = "depth" in tables and (vertical == Vertical.DEPTH or "elevation" not in tables)
    row, sheet = tables["depth" if by_depth else "elevation"]
    note = tr("RES2DINV: read the {count} blocks under row {row}.", count=len(sheet), row=row)
    model = Imported(sheet.numbers(0), sheet.numbers(2), notes=[note], warnings=sheet.warnings)
    model = with_vertical(
        model, sheet.numbers(1), Vertical.DEPTH if by_depth else Vertical.ELEVATION
    )
    if "depth" in tables and len(tables["depth"][1]) == len(sheet):
        return replace(model, depth=np.abs(tables["depth"][1].numbers(1)))
    return model


def from_sheet(
    sheet: Sheet, vertical: Vertical, is_mod: bool, to_metres: Callable[[Array], Array] = np.asarray
) -> Imported:
    starts = [(tokens(heading) or [""])[0] for heading in sheet.headings]
    chosen = any(sheet.dialect.columns.values())
    if (
        not chosen
        and len(starts) >= 5
        and (starts[:2] == ["x1", "x2"] or (is_mod and not any(starts)))
    ):
        return _blocks(sheet, vertical)
    if not chosen and not any(starts):
        return _unheaded(sheet, vertical)
    value = sheet.require("resistivity")
    depth, elevation = sheet.find("depth"), sheet.find("elevation")
    distance, x = sheet.find("distance"), sheet.find("x")
    y = sheet.find("y")
    if depth is None and elevation is None:
        elevation, y = sheet.require("elevation") if y is None else y, None
    place = None if x is None or y is None else np.c_[sheet.numbers(x), sheet.numbers(y)]
    if (
        place is not None
        and not np.nan_to_num(np.nanstd(place, axis=0)).all()
        and not place[0].all()
    ):
        distance, place = (
            (x if np.nanstd(place[:, 0]) else y) if distance is None else distance,
            None,
        )
    if distance is None and place is None:
        distance = sheet.require("distance") if x is None else x
    along = along_line(to_metres(place)) if distance is None else sheet.metres(distance)
    resistivity = resistivity_from(sheet.numbers(value), sheet.headings[value])
    model = Imported(
        along, resistivity, place=place, notes=[sheet.summary()], warnings=sheet.warnings
    )
    if depth is not None and elevation is not None:
        model = with_vertical(model, sheet.metres(elevation), Vertical.ELEVATION)
        return replace(model, depth=np.abs(sheet.metres(depth)))
    if depth is not None:
        return with_vertical(model, sheet.metres(depth), vertical or Vertical.DEPTH)
    named = (
        sheet.dialect.columns.get("elevation")
        or set(tokens(sheet.headings[elevation or 0])) - _NO_DIRECTION
    )
    return with_vertical(model, sheet.metres(elevation), vertical or Vertical(bool(named)))


def _blocks(sheet: Sheet, vertical: Vertical) -> Imported:
    left, right, top, bottom, value = map(sheet.numbers, range(5))
    note = tr("Read {count} rectangular blocks: x1, x2, z1, z2, resistivity.", count=len(sheet))
    area = np.abs((right - left) * (bottom - top))
    model = Imported((left + right) / 2, value, area=area, notes=[note], warnings=sheet.warnings)
    return with_vertical(model, (top + bottom) / 2, vertical or Vertical.DEPTH)


def _unheaded(sheet: Sheet, vertical: Vertical) -> Imported:
    """R2 is known by its column of logarithms. Otherwise three columns are x, z and resistivity."""
    columns = [sheet.numbers(i) for i in range(len(sheet.columns)) if sheet.is_numeric(i)]
    with np.errstate(divide="ignore", invalid="ignore"):
        logged = [
            i
            for i in range(2, min(len(columns), 4))
            if any(np.nanmedian(np.abs(np.log10(columns[i]) - c)) < 0.01 for c in columns[i + 1 :])
        ]
    if logged:
        note = tr("R2: read {count} cells: x, elevation, resistivity.", count=len(sheet))
        vertical = vertical or Vertical.ELEVATION
    elif len(columns) == 3:
        note = tr("Read {count} rows as distance, vertical and resistivity.", count=len(sheet))
    else:
        raise InputError(
            tr(
                "The table has {count} columns of numbers and no headings. Say which is which with "
                "DISTANCE_COLUMN, ELEVATION_COLUMN or DEPTH_COLUMN, and RESISTIVITY_COLUMN.",
                count=len(columns),
            )
        )
    value = logged[0] if logged else 2
    upright = 2 if value == 3 and np.nanstd(columns[2]) else 1
    model = Imported(columns[0], columns[value], notes=[note], warnings=sheet.warnings)
    return with_vertical(model, columns[upright], vertical)
