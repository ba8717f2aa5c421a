"""Profiles in a table."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..fieldbook import Sheet
from ..fieldbook.book import fill_down, read_places


@dataclass(frozen=True)
class ProfileTable:
    """One entry for each row of a sheet. Numbers are NaN where they are unknown."""

    name: list[str]
    #: None if the positions must give it.
    distance: Array | None
    value: Array
    sigma: Array
    #: x, y and elevation.
    place: Array
    degrees: bool


def read_profiles(sheet: Sheet, prefer_degrees: bool = True) -> ProfileTable:
    """A table of just two columns of numbers needs no headings: distance comes first."""
    value, distance = sheet.find("value"), sheet.find("distance")
    names = fill_down(sheet.texts(sheet.find("line")))
    place, _, degrees = read_places(sheet, prefer_degrees)
    placed = bool(np.isfinite(place[:, :2]).any())
    if placed and value is None and not (degrees or distance is not None or _free(sheet)):
        # "X, Y" alone is how a plotting program heads distance and potential.
        placed, place[:, :2] = False, np.nan
        distance = sheet.taken["distance"] = sheet.taken.pop("x")
        value = sheet.taken["value"] = sheet.taken.pop("y")
    if distance is None and not placed:
        distance = sheet.find("distance", ["x"])
    sigma, free = sheet.find("sigma"), _free(sheet)
    if not placed and len(free) == (value is None) + (distance is None):
        if distance is None:
            distance = sheet.taken["distance"] = free.pop(0)
        if value is None:
            value = sheet.taken["value"] = free.pop(0)
    if distance is None and not placed:
        distance = sheet.require("distance")
    value = sheet.require("value") if value is None else value
    return ProfileTable(
        names,
        None if distance is None else sheet.metres(distance),
        sheet.millivolts(value),
        sheet.millivolts(sigma, sheet.unit(value) or 1.0),
        place,
        degrees,
    )


def _free(sheet: Sheet) -> list[int]:
    untaken = (i for i in range(len(sheet.columns)) if i not in sheet.taken.values())
    return [i for i in untaken if sheet.is_numeric(i)]
