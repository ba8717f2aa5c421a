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
from ..tables.columns.potentials import read_potentials
from ..tables.columns.rejects import read_rejects
from ..tables.columns.visits import split_visits
from ..tables.headings import heading_role, is_difference, tokens, unit_length
from ..tables.sheet import Sheet
from ..tables.vocabulary import mentions


@dataclass(frozen=True)
class StationTable:
    """One entry for each row of a sheet. Texts are "" where unknown, and numbers NaN."""

    name: Array
    line: Array
    value: Array
    sigma: Array
    #: x, y and elevation.
    place: Array
    rejected: Array
    degrees: bool
    #: False if nothing tells which of the two coordinates is x.
    axes_known: bool


def read_stations(sheet: Sheet, prefer_degrees: bool = True) -> StationTable:
    """Recognise positions and potentials in mV. With no headings, three columns are x, y and mV.

    A book of raw readings is refused, since its values have no common zero.

    >>> _ = Path("map.xyz").write_text("10 5 -14.2\\n30 5 8.7\\n10 25 0.5\\n")
    >>> stations = read_stations(read_table("map.xyz"))
    >>> stations.value.tolist(), stations.place[1, :2].tolist()
    ([-14.2, 8.7, 0.5], [30.0, 5.0])
    """
    rejected = read_rejects(sheet)
    bare = not any(sheet.headings)
    if bare and sheet.is_open("position"):
        _by_order(sheet)
    else:
        _z_as_potential(sheet)
    places = read_places(sheet, prefer_degrees)
    if not np.isfinite(places.place[:, :2]).any():
        raise sheet.missing("x")
    if bare or sheet.dialect.columns.get("x"):
        places = _in_degrees(sheet, places)
    find_names(sheet)
    potentials = read_potentials(sheet, 2)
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


def _by_order(sheet: Sheet) -> None:
    """Of three columns that are left to chance, the first is x. A count of rows is a name."""
    free = [column for column in sheet.free() if sheet.is_numeric(column)]
    roles = [role for role in ("x", "y", "value") if sheet.is_open(role)]
    if len(free) > len(roles) and sheet.is_open("station") and _counts(sheet, free[0]):
        sheet.stated["station"] = free.pop(0)
    if len(free) > len(roles) and "value" in roles:
        raise sheet.several("value", free[len(roles) - 1 :])
    if len(free) < len(roles):
        raise InputError(
            tr(
                "“{name}” has no headings, and too few columns of numbers for x, y and the "
                "potential. For distances and potentials, use “Import a profile”.",
                name=sheet.name,
            )
        )
    if "value" in roles and np.nanmin(np.abs(sheet.sample(free[len(roles) - 1]))) > 50_000:
        raise InputError(
            tr(
                "“{name}” has no headings, and its last column looks like a coordinate, not like "
                "mV. Add headings, or number the columns in X_COLUMN, Y_COLUMN and VALUE_COLUMN.",
                name=sheet.name,
            )
        )
    sheet.stated.update(zip(roles, free))
    sheet.remarks.update(dict.fromkeys(free[: len(roles)], tr("by its place in the row")))


def _counts(sheet: Sheet, column: int) -> bool:
    numbers = sheet.sample(column)
    steps = np.diff(numbers)
    return bool((numbers % 1 == 0).all() and (steps > 0).all() and np.mean(steps == 1) > 0.5)


def _z_as_potential(sheet: Sheet) -> None:
    """Gridding programs head any third column Z."""
    numeric = [column for column in sheet.free() if sheet.is_numeric(column)]
    rest = [
        i for i in numeric if heading_role(sheet.headings[i])[0] not in ("x", "y", "lon", "lat")
    ]
    rest = [i for i in rest if heading_role(sheet.headings[i])[0] not in ("station", "line")]
    if len(rest) == 1 and tokens(sheet.headings[rest[0]]) == ["z"] and sheet.is_open("value"):
        sheet.stated["value"] = sheet.taken["value"] = rest[0]
        sheet.warnings.append(
            tr(
                "“{column}” has no known heading or unit, and was read as the potential in mV.",
                column=sheet.title(rest[0]),
            )
        )


def _in_degrees(sheet: Sheet, places: Coordinates) -> Coordinates:
    """Columns that no heading calls longitude and latitude may still hold them."""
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
    heading = sheet.headings[sheet.taken["value"]]
    steps = is_difference(heading) and not mentions(" ".join(tokens(heading)), "potential")
    # In a compilation, a column "Reference" cites papers.
    bases = set(rear.tolist()) - {""}
    moves = len(bases) > 1 and (
        "rear" in sheet.taken or not any(names) or bases & set(names.tolist())
    )
    if (steps or moves or unit_length(heading)) and not mentions(heading, "corrected"):
        raise InputError(
            tr(
                "“{column}” seems to hold raw readings, from one station to the next or from a "
                "base that moves. Read those with “Import a field book”. If they are finished "
                "potentials, name the column in VALUE_COLUMN.",
                column=sheet.title(sheet.taken["value"]),
            )
        )
