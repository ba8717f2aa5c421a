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
from .model import ImportedVolume, vertical_columns

#: Headings that say only that a column holds the model.
_GENERIC_HEADINGS = ("value", "values", "val", "v", "model", "data")


def from_sheet(sheet: Sheet, options: Options) -> ImportedVolume:
    """Read a volume from a table. Four columns with no headings are x, y, z and the value."""
    if len(sheet.columns) == 1:
        raise InputError(
            tr("“{name}” has one column. If it is a UBC model, give its MESH.", name=sheet.name)
        )
    is_unheaded = not any(sheet.headings) and not options.names_columns()
    if is_unheaded and len(sheet.columns) != 4:
        raise InputError(
            tr(
                "The table has {count} columns and no headings. Say which is which with X_COLUMN, "
                "Y_COLUMN, ELEVATION_COLUMN or DEPTH_COLUMN, and RESISTIVITY_COLUMN.",
                count=len(sheet.columns),
            )
        )
    if is_unheaded:
        sheet.taken.update(x=0, y=1, elevation=2, resistivity=3)
        value = 3
        coordinates = _first_two_columns(sheet)
    else:
        value = _model_column(sheet)
        coordinates = read_places(sheet, options.prefer_degrees, with_heights=False)
    place = coordinates.place[:, :2]
    if np.isnan(place).all():
        advice = tr("Name the other coordinate in Y_COLUMN.")
        raise InputError(f"{sheet.missing('x')} {advice}")
    check_titles(sheet, value, options.quantity)
    # The cells of one column are to a volume what those at one distance are to a section.
    column = vertical_columns(place).astype(float)
    model = ImportedSection(column, sheet.numbers(value), warnings=sheet.warnings)
    if is_unheaded:
        model = with_vertical(
            model, sheet.numbers(2) * (options.vertical_unit or 1), options.vertical
        )
    else:
        depth = sheet.find("depth")
        heights = height_columns(sheet)
        if depth is None and not heights:
            raise sheet.missing("elevation")
        model = with_heights(model, sheet, heights, options)
    unknown = np.full(len(place), np.nan)
    return ImportedVolume(
        place,
        elevation=unknown if model.elevation is None else model.elevation,
        depth=unknown if model.depth is None else model.depth,
        resistivity=model.resistivity,
        name=sheet.headings[value],
        notes=[sheet.summary(), *model.notes],
        warnings=list(dict.fromkeys(model.warnings)),
        table=(sheet, coordinates),
    )


def _first_two_columns(sheet: Sheet) -> Coordinates:
    place = np.c_[sheet.numbers(0), sheet.numbers(1), np.full(len(sheet), np.nan)]
    return Coordinates(place, place * np.nan, degrees=False, axes_known=True)


def _model_column(sheet: Sheet) -> int:
    """Take the column of the model's values: by its quantity, or by a heading such as "data"."""
    is_named = any(role_of(text)[0] in ("resistivity", "conductivity") for text in sheet.headings)
    generic = [
        i for i, text in enumerate(sheet.headings) if text.strip().casefold() in _GENERIC_HEADINGS
    ]
    if is_named or len(generic) != 1 or sheet.dialect.columns.get("resistivity"):
        return value_column(sheet)
    sheet.taken["resistivity"] = generic[0]
    return generic[0]
