"""Where the cells of a table lie: their distances along the section, and their map coordinates."""

from __future__ import annotations

import numpy as np

from ....errors import InputError
from ....i18n import tr
from ....numerics.arrays import Array
from ....tables import Coordinates, Sheet
from ....tables.columns.coordinates import read_places
from ....tables.headings import METRES, unit_factor
from ..heights import column_in_metres
from ..options import Options
from .route import along_line, require_one_line


def read_positions(
    sheet: Sheet, options: Options, heights: list[int]
) -> tuple[Array, Array | None]:
    """Find the distance of each row along the section, and its map coordinates.

    Map coordinates are found by the same rule as those of stations. A column x with no partner
    holds distances. If no column does, the distances are measured along the route of the soundings.

    Parameters
    ----------
    sheet : Sheet
        The table, whose vertical coordinate has already been taken.
    options : Options
        What the user has stated.
    heights : list of int
        The columns of elevations, which cannot be map coordinates too.

    Returns
    -------
    distance : ndarray, shape (n,)
        Metres along the section.
    place : ndarray, shape (n, 2), or None
        The map coordinates, if the table has them.
    """
    distance_column = sheet.find("distance")
    x = sheet.find("x")
    y = sheet.find("y")
    if y in heights:
        del sheet.taken["y"]
        y = None
    if x is None or y is None:
        if distance_column is None:
            distance_column = x
        coordinates = _other_coordinates(sheet, options, are_needed=distance_column is None)
    else:
        coordinates = read_places(sheet, options.prefer_degrees, with_heights=False)
        if not coordinates.degrees and _lies_on_an_axis(coordinates.place[:, :2]):
            if distance_column is None:
                distance_column = x if np.nanstd(coordinates.place[:, 0]) else y
            coordinates = None
        else:
            coordinates = _in_crs(sheet, coordinates, options)

    if coordinates is None:
        if distance_column is None:
            advice = tr("If the file gives map coordinates, name them in X_COLUMN and Y_COLUMN.")
            raise InputError(f"{sheet.missing('distance')} {advice}")
        return column_in_metres(sheet, distance_column, options.horizontal_unit), None

    place = coordinates.place[:, :2]
    unit = unit_factor(sheet.headings[sheet.taken["x"]], METRES) if "x" in sheet.taken else None
    metres = options.map_metres(place, unit, coordinates.degrees)
    if distance_column is not None:
        distance = column_in_metres(sheet, distance_column, options.horizontal_unit)
        require_one_line(distance, metres)
        return distance, place
    along_route = options.locate(place) if options.locate else None
    if along_route is None:
        along_route = along_line(metres, sheet.warnings)
    return along_route, place


def _lies_on_an_axis(place: Array) -> bool:
    """Whether x or y is constant and the first row has a zero, as in a 2-D model's own frame."""
    both_vary = np.nan_to_num(np.nanstd(place, axis=0)).all()
    return not both_vary and not place[0].all()


def _in_crs(sheet: Sheet, coordinates: Coordinates, options: Options) -> Coordinates | None:
    """Put the coordinates into the CRS of the output. Return None if no row has a position."""
    if not np.isfinite(coordinates.place[:, :2]).all(axis=1).any():
        return None
    return options.to_crs(sheet, coordinates) if options.to_crs else coordinates


def _other_coordinates(sheet: Sheet, options: Options, are_needed: bool) -> Coordinates | None:
    """Look for coordinates that are not a pair of columns headed as x and y.

    Unless they `are_needed` for the distances, a fault in them does not stop the import.
    """
    if options.columns.get("x") or options.columns.get("y"):
        return None
    roles_before = dict(sheet.taken)
    coordinates = None
    try:
        candidate = read_places(sheet, options.prefer_degrees, with_heights=False)
        # Two unnamed columns of small decimals beside a distance are more likely model statistics.
        is_doubtful = candidate.degrees and not candidate.axes_known and not are_needed
        if not is_doubtful:
            coordinates = _in_crs(sheet, candidate, options)
    except InputError as error:
        if are_needed:
            raise
        sheet.warnings.append(tr("The map coordinates were not used. {cause}", cause=error))
    if coordinates is None:
        sheet.taken = roles_before
    return coordinates
