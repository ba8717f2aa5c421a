"""Volumes in tables: a position, an elevation or a depth, and a value."""

from __future__ import annotations

import numpy as np

from ....errors import InputError
from ....i18n import tr
from ....tables import Sheet
from ....tables.columns.coordinates import Coordinates, read_places
from ..heights import height_columns, with_heights
from ..options import Options
from ..section.model import ImportedSection, check_titles, with_vertical
from ..section.tables import value_column
from ..units import role_of
from .model import ImportedVolume

#: Headings that say only that a column holds the model.
_BARE = ("value", "values", "val", "v", "model", "data")


def from_sheet(sheet: Sheet, options: Options, prefer_degrees: bool) -> ImportedVolume:
    if len(sheet.columns) == 1:
        raise InputError(
            tr("“{name}” has one column. If it is a UBC model, give its MESH.", name=sheet.name)
        )
    is_bare = not any(sheet.headings) and not options.names_columns()
    if is_bare and len(sheet.columns) != 4:
        raise InputError(
            tr(
                "The table has {count} columns and no headings. Say which is which with X_COLUMN, "
                "Y_COLUMN, ELEVATION_COLUMN or DEPTH_COLUMN, and RESISTIVITY_COLUMN.",
                count=len(sheet.columns),
            )
        )
    if is_bare:
        sheet.taken.update(x=0, y=1, elevation=2, resistivity=3)
        value, places = 3, _first_two(sheet)
    else:
        value, places = _values(sheet), read_places(sheet, prefer_degrees, with_heights=False)
    place = places.place[:, :2]
    if np.isnan(place).all():
        raise sheet.missing("x")
    check_titles(sheet, value, options.quantity)
    # The cells of one column are to a volume what those at one distance are to a section.
    column = np.unique(np.nan_to_num(place) @ [1, 1j], return_inverse=True)[1].astype(float)
    model = ImportedSection(column, sheet.numbers(value), warnings=sheet.warnings)
    if is_bare:
        model = with_vertical(
            model, sheet.numbers(2) * (options.vertical_unit or 1), options.vertical
        )
    else:
        depth, heights = sheet.find("depth"), height_columns(sheet)
        if depth is None and not heights:
            raise sheet.missing("elevation")
        model = with_heights(model, sheet, heights, options)
    height, below = (column * np.nan if v is None else v for v in (model.elevation, model.depth))
    notes, warnings = [sheet.summary(), *model.notes], list(dict.fromkeys(model.warnings))
    name, table = sheet.headings[value], (sheet, places)
    return ImportedVolume(
        place, height, below, model.resistivity, name, notes, warnings, None, table
    )


def _first_two(sheet: Sheet) -> Coordinates:
    place = np.c_[sheet.numbers(0), sheet.numbers(1), np.full(len(sheet), np.nan)]
    return Coordinates(place, place * np.nan, False, True)


def _values(sheet: Sheet) -> int:
    is_named = any(role_of(text)[0] in ("resistivity", "conductivity") for text in sheet.headings)
    bare = [i for i, text in enumerate(sheet.headings) if text.strip().casefold() in _BARE]
    if is_named or len(bare) != 1 or sheet.dialect.columns.get("resistivity"):
        return value_column(sheet)
    sheet.taken["resistivity"] = bare[0]
    return bare[0]
