"""A table of finished potentials, as surveys are published."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array
from ..tables.columns.coordinates import Coordinates, is_degrees, read_places
from ..tables.columns.elevations import with_elevations
from ..tables.columns.names import find_names, read_names
from ..tables.columns.potentials import KnownArray, read_potentials, warn_of_unknown_heading
from ..tables.columns.rejects import read_rejects
from ..tables.columns.visits import split_visits
from ..tables.headings import heading_role, is_difference, tokens, unit_length
from ..tables.sheet import Sheet
from ..tables.vocabulary import mentions

#: A column whose values all exceed this holds a coordinate, and not mV. The value is empirical.
_SMALLEST_COORDINATE = 50_000


@dataclass(frozen=True)
class StationTable:
    """The stations of a table, one for each row. An unknown text is "", and an unknown number NaN.

    Attributes
    ----------
    name, line : ndarray of str, shape (rows,)
        The names of the station and of its line.
    value, sigma : ndarray, shape (rows,)
        The SP and its standard error, in mV.
    place : ndarray, shape (rows, 3)
        x and y in degrees or map units, and the elevation in metres.
    rejected : ndarray of bool, shape (rows,)
        Whether the table marks the row as rejected.
    degrees : bool
        Whether x and y are longitude and latitude.
    axes_known : bool
        False if nothing tells which of the two coordinates is x.
    """

    name: Array
    line: Array
    value: Array
    sigma: Array
    place: Array
    rejected: Array
    degrees: bool
    axes_known: bool


def read_stations(sheet: Sheet, prefer_degrees: bool = True) -> StationTable:
    """Read a table of positions and finished SP. With no headings, three columns are x, y and mV.

    A book of raw readings is refused, since its values have no common zero.

    Parameters
    ----------
    sheet : Sheet
        The table, from `read_table`. Warnings are added to it.
    prefer_degrees : bool
        Whether longitude and latitude are taken if the table has projected coordinates too.

    Returns
    -------
    StationTable

    Examples
    --------
    >>> _ = Path("map.xyz").write_text("10 5 -14.2\\n30 5 8.7\\n10 25 0.5\\n")
    >>> stations = read_stations(read_table("map.xyz"))
    >>> stations.value.tolist(), stations.place[1, :2].tolist()
    ([-14.2, 8.7, 0.5], [30.0, 5.0])
    """
    rejected = read_rejects(sheet)
    has_no_headings = not any(sheet.headings)
    if has_no_headings and sheet.is_open("position"):
        _assign_by_order(sheet)
    else:
        _z_as_potential(sheet)
    places = read_places(sheet, prefer_degrees)
    if not np.isfinite(places.place[:, :2]).any():
        raise sheet.missing("x")
    if has_no_headings or sheet.dialect.columns.get("x"):
        places = _detect_degrees(sheet, places)
    find_names(sheet)
    potentials = read_potentials(sheet, KnownArray.FIXED_BASE)
    names = read_names(sheet, places.place, potentials.value, finished=True)
    if not sheet.dialect.columns.get("value"):
        _check_finished(sheet, names.station, names.rear)
    lines, note = split_visits(sheet, names.line, places.place[:, :2])
    if note:
        sheet.warnings.append(note + " " + tr("Select one visit before you make a map."))
    return StationTable(
        names.station,
        lines,
        potentials.value,
        potentials.sigma,
        with_elevations(sheet, places.place, places.degrees),
        rejected,
        places.degrees,
        places.axes_known,
    )


def _assign_by_order(sheet: Sheet) -> None:
    """Take the free columns of numbers as x, y and SP, after any that only numbers the rows."""
    free = [column for column in sheet.free() if sheet.is_numeric(column)]
    roles = [role for role in ("x", "y", "value") if sheet.is_open(role)]
    if len(free) > len(roles) and sheet.is_open("station") and _numbers_the_rows(sheet, free[0]):
        sheet.stated["station"] = free.pop(0)
    if len(free) > len(roles) and "value" in roles:
        raise sheet.several("value", free[len(roles) - 1 :])
    if len(free) < len(roles):
        raise InputError(
            tr(
                "“{name}” has no headings, and too few columns of numbers for x, y and the "
                "SP. For a table of distances and SP, use “Import a profile”.",
                name=sheet.name,
            )
        )
    if (
        "value" in roles
        and np.nanmin(np.abs(sheet.sample(free[len(roles) - 1]))) > _SMALLEST_COORDINATE
    ):
        raise InputError(
            tr(
                "“{name}” has no headings, and its last column looks like a coordinate, not like "
                "mV. Add headings, or number the columns in X_COLUMN, Y_COLUMN and VALUE_COLUMN.",
                name=sheet.name,
            )
        )
    sheet.stated.update(zip(roles, free))
    sheet.remarks.update(dict.fromkeys(free[: len(roles)], tr("by its position in the row")))


def _numbers_the_rows(sheet: Sheet, column: int) -> bool:
    numbers = sheet.sample(column)
    steps = np.diff(numbers)
    return bool((numbers % 1 == 0).all() and (steps > 0).all() and np.mean(steps == 1) > 0.5)


def _z_as_potential(sheet: Sheet) -> None:
    """Take a lone column Z as the SP, because gridding programs give any third column that name."""
    not_values = ("x", "y", "lon", "lat", "station", "line")
    rest = [
        column
        for column in sheet.free()
        if sheet.is_numeric(column) and heading_role(sheet.headings[column])[0] not in not_values
    ]
    if len(rest) == 1 and tokens(sheet.headings[rest[0]]) == ["z"] and sheet.is_open("value"):
        sheet.stated["value"] = sheet.taken["value"] = rest[0]
        warn_of_unknown_heading(sheet, rest)


def _detect_degrees(sheet: Sheet, places: Coordinates) -> Coordinates:
    """Recognise longitude and latitude by their values, where no heading names them."""
    if places.degrees or not all(is_degrees(sheet, sheet.taken[axis]) for axis in "xy"):
        return places
    if np.nanmax(np.abs(places.place[:, 1])) <= 90:
        return replace(places, degrees=True)
    sheet.taken["x"], sheet.taken["y"] = sheet.taken["y"], sheet.taken["x"]
    sheet.warnings.append(
        tr("Each position was read as latitude, then longitude. Check it on the map.")
    )
    return replace(places, place=places.place[:, [1, 0, 2]], degrees=True)


def _check_finished(sheet: Sheet, names: Array, rear: Array) -> None:
    """Refuse values that are steps, gradients or readings against a base that moves."""
    heading = sheet.headings[sheet.taken["value"]]
    steps = is_difference(heading) and not mentions(" ".join(tokens(heading)), "potential")
    # In a compilation, a column "Reference" cites papers.
    bases = set(rear.tolist()) - {""}
    base_moves = len(bases) > 1 and (
        "rear" in sheet.taken or not any(names) or bases & set(names.tolist())
    )
    if (steps or base_moves or unit_length(heading)) and not mentions(heading, "corrected"):
        raise InputError(
            tr(
                "“{column}” seems to hold raw readings, from one station to the next or from a "
                "base that moves. Read those with “Import a field book”. If they are finished "
                "SP values, name the column in VALUE_COLUMN.",
                column=sheet.title(sheet.taken["value"]),
            )
        )
