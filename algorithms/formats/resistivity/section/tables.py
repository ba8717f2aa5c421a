"""Sections in tables: R2 and ResIPy, blocks, and plain columns."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ....errors import InputError
from ....i18n import format_list, tr
from ....numerics.arrays import Array
from ....tables import Sheet, read_table
from ....tables.headings import METRES, tokens, unit_factor
from ..heights import height_columns, with_heights
from ..options import Options
from ..units import Quantity, role_of, sensitivity_among, with_role
from .model import (
    ImportedSection,
    Vertical,
    check_titles,
    in_metres,
    in_ohm_metres,
    with_sensitivity,
    with_vertical,
)
from .positions import read_positions

#: R2's column of log10 matches its resistivities to this, which allows for rounding. Empirical.
_LOG10_TOLERANCE = 0.01


def from_sheet(sheet: Sheet, options: Options, path: Path) -> ImportedSection:
    """Read a section from a table of blocks, a table with no headings, or named columns."""
    if sheet.parts is not None:
        raise InputError(
            tr(
                "“{name}” holds several sections: {names}. Choose one with SHEET, or save it "
                "alone.",
                name=sheet.name,
                names=format_list(sheet.members),
            )
        )
    if not options.names_columns():
        first_words = [(tokens(heading) or [""])[0] for heading in sheet.headings]
        has_headings = any(first_words)
        is_unheaded_mod = path.suffix.lower() == ".mod" and not has_headings
        if len(first_words) >= 5 and (first_words[:2] == ["x1", "x2"] or is_unheaded_mod):
            return from_blocks(sheet, options, sheet.headings)
        if not has_headings:
            model = _unheaded(sheet, options, path)
            return in_metres(model, options.horizontal_unit, options.vertical_unit)

    value = value_column(sheet)
    sensitivity = _sensitivity_column(sheet)
    check_titles(sheet, value, options.quantity)
    depth = sheet.find("depth")
    heights = height_columns(sheet)
    if depth is None and not heights:
        # With no other vertical coordinate, y is the vertical axis of the section.
        if sheet.find("y") is not None:
            sheet.taken["elevation"] = sheet.taken.pop("y")
            heights = [sheet.taken["elevation"]]
        else:
            heights = [sheet.require("elevation")]
    distance, place = read_positions(sheet, options, heights)
    model = ImportedSection(distance, sheet.numbers(value), place=place, warnings=sheet.warnings)
    model = in_ohm_metres(model, sheet.headings[value], options.quantity)
    model = with_heights(model, sheet, heights, options)
    if sensitivity is not None:
        model = with_sensitivity(model, sheet, sensitivity, sheet.title(sensitivity))
    model.notes.insert(0, sheet.summary())
    return model


def _sensitivity_column(sheet: Sheet) -> int | None:
    """Take the column of sensitivities that the user has named, or else the first that fits."""
    if sheet.dialect.columns.get("sensitivity"):
        return sheet.find("sensitivity")
    if candidates := _best_columns(sheet, "sensitivity"):
        sheet.taken["sensitivity"] = candidates[0]
    return sheet.taken.get("sensitivity")


def _best_columns(sheet: Sheet, role: str) -> list[int]:
    """Find the free columns of numbers whose headings suit a role best."""
    free = sheet.free()
    headings = [
        heading if i in free and sheet.is_numeric(i) else ""
        for i, heading in enumerate(sheet.headings)
    ]
    matches = [role_of(heading) for heading in headings]
    best = max((match for match in matches if match[0] == role), default=None)
    best_headings = [heading if match == best else "" for heading, match in zip(headings, matches)]
    return with_role(best_headings, role)


def value_column(sheet: Sheet) -> int:
    """Take the column of resistivities, or else of conductivities. Either may be logarithms."""
    if sheet.dialect.columns.get("resistivity"):
        return sheet.require("resistivity")
    for role in ("resistivity", "conductivity"):
        # A word such as "resistance" or "magnitude" is too little to go by in a table.
        candidates = [
            i
            for i in _best_columns(sheet, role)
            if role == "conductivity" or role_of(sheet.headings[i])[1] or "ρ" in sheet.headings[i]
        ]
        if any(sheet.columns[i] != sheet.columns[candidates[0]] for i in candidates):
            raise sheet.several(role, candidates)
        if candidates:
            sheet.taken[role] = candidates[0]
            return candidates[0]
    return sheet.require("resistivity")


def block_headings(line: str) -> list[str]:
    """The headings of blocks, which may mix tabs and spaces. A unit stays with its name."""
    cells = [cell.strip() for cell in re.split(r"[,;\t]", line.strip("#/ \t"))]
    if len(cells) > 4 and not re.search(r"(?i)\s(cov|sens)", cells[4]):
        return cells
    return re.findall(r"[^\s,;]+(?:\s+[(\[][^)\]]*[)\]])?", line.strip("#/ \t"))


def from_blocks(sheet: Sheet, options: Options, headings: list[str]) -> ImportedSection:
    """Read rectangular blocks, whose first five columns are x1, x2, z1, z2 and the value."""
    left, right, top, bottom, value = map(sheet.numbers, range(5))
    note = tr("Read {count} rectangular blocks: x1, x2, z1, z2, resistivity.", count=len(sheet))
    area = np.abs((right - left) * (bottom - top))
    model = ImportedSection(
        (left + right) / 2, value, area=area, notes=[note], warnings=sheet.warnings
    )
    # If there are more headings than columns, the heading of the values has spaces in it.
    surplus = max(len(headings) - len(sheet.columns), 0)
    value_name = " ".join(headings[4 : 5 + surplus])
    model = in_ohm_metres(model, value_name, options.quantity)
    names = ["", "", "", "", value_name, *headings[5 + surplus :]]
    names += [""] * (len(sheet.columns) - len(names))
    if columns := sensitivity_among(names, options.columns.get("sensitivity", "")):
        column = columns[0]
        model = with_sensitivity(model, sheet, column, names[column] or sheet.title(column))
    model = with_vertical(model, (top + bottom) / 2, options.vertical or Vertical.DEPTH)
    x_unit = unit_factor(" ".join(headings[0:2]), METRES)
    z_unit = unit_factor(" ".join(headings[2:4]), METRES)
    return in_metres(model, options.horizontal_unit or x_unit, options.vertical_unit or z_unit)


def _has_log10_column(columns: list[Array], number: int) -> bool:
    """Whether a later column holds the log10 of the column with this number."""
    with np.errstate(divide="ignore", invalid="ignore"):
        logarithms = np.log10(columns[number])
        return any(
            np.nanmedian(np.abs(logarithms - later)) < _LOG10_TOLERANCE
            for later in columns[number + 1 :]
        )


def _unheaded(sheet: Sheet, options: Options, path: Path) -> ImportedSection:
    """R2 is known by its column of logarithms. Otherwise three columns are x, z and resistivity."""
    vertical, quantity = options.vertical, options.quantity
    columns = [sheet.numbers(i) for i in range(len(sheet.columns)) if sheet.is_numeric(i)]
    # R2 writes two or three coordinates, then the resistivity, and then its log10.
    r2_columns = [i for i in (2, 3) if i < len(columns) and _has_log10_column(columns, i)]
    if r2_columns and path.name.lower().endswith("_sen.dat"):
        raise InputError(
            tr("“{name}” holds sensitivities. Choose the model's resistivities.", name=path.name)
        )
    if r2_columns:
        note = tr("R2: read {count} cells: x, elevation, resistivity.", count=len(sheet))
        vertical = vertical or Vertical.ELEVATION
        quantity = quantity or Quantity.RESISTIVITY
    elif len(columns) == 3:
        note = tr("Read {count} rows as distance, vertical and resistivity.", count=len(sheet))
    else:
        raise InputError(
            tr(
                "The table has {count} columns of numbers and no headings. Say which is which with "
                "DISTANCE_COLUMN (or X_COLUMN and Y_COLUMN), ELEVATION_COLUMN or DEPTH_COLUMN, and "
                "RESISTIVITY_COLUMN.",
                count=len(columns),
            )
        )
    value = r2_columns[0] if r2_columns else 2
    vertical_column = 2 if value == 3 and np.nanstd(columns[2]) else 1
    model = ImportedSection(columns[0], columns[value], notes=[note], warnings=sheet.warnings)
    model = in_ohm_metres(model, "", quantity)
    if options.columns.get("sensitivity"):
        if (sensitivity := sheet.find("sensitivity")) is not None:
            model = with_sensitivity(model, sheet, sensitivity, sheet.title(sensitivity))
    elif r2_columns and path.name.endswith("_res.dat"):
        sensitivity_path = path.with_name(path.name.removesuffix("res.dat") + "sen.dat")
        model = _with_r2_sensitivity(model, sensitivity_path, columns[:value])
    return with_vertical(model, columns[vertical_column], vertical)


def _with_r2_sensitivity(
    model: ImportedSection, path: Path, coordinates: list[Array]
) -> ImportedSection:
    """R2 writes the sensitivities beside the model, in a file of the same shape."""
    if not path.is_file():
        return model
    try:
        sheet = read_table(path)
        fits = len(sheet) == len(model.distance) and len(sheet.columns) > len(coordinates)
        if fits and all(np.allclose(sheet.numbers(i), c) for i, c in enumerate(coordinates)):
            return with_sensitivity(model, sheet, len(coordinates), path.name)
        cause = tr("“{name}” has other cells than the model.", name=path.name)
    except InputError as error:
        cause = str(error)
    model.warnings.append(tr("The sensitivities were left out. {cause}", cause=cause))
    return model
