"""Station positions from a separate table, such as a GNSS receiver exports."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..i18n import format_list, tr
from ..numerics.arrays import Array
from ..tables.columns.coordinates import Coordinates, read_places
from ..tables.columns.elevations import with_elevations
from ..tables.headings import heading_role, tokens
from ..tables.sheet import Sheet
from ..tables.vocabulary import words
from .book import Book


def read_waypoints(
    sheet: Sheet, wanted: Collection[str], prefer_degrees: bool = True
) -> tuple[list[str], Coordinates]:
    """Recognise the names and the positions in a table of stations.

    Parameters
    ----------
    sheet : Sheet
        The table.
    wanted : collection of str
        The names in the field books. They tell which of several columns holds the names.
    prefer_degrees : bool
        Whether to take longitude and latitude if the table has eastings and northings too.

    Returns
    -------
    names : list of str
        The name in each row.
    places : Coordinates
        Its `place`, shape (rows, 3), has the table's own x and y, and elevations in metres.

    Examples
    --------
    >>> _ = Path("gps.csv").write_text("Name,X,Y,Elevation\\nP1,0,5,900\\nP2,20,5,905\\n")
    >>> names, places = read_waypoints(read_table("gps.csv"), {"P1", "P2"})
    >>> names, places.place[1].tolist()
    (['P1', 'P2'], [20.0, 5.0, 905.0])
    """
    places = read_places(sheet, prefer_degrees)
    if not np.isfinite(places.place[:, :2]).any():
        raise sheet.missing("x")
    names = sheet.texts(_name_column(sheet, wanted))
    return names, replace(places, place=with_elevations(sheet, places.place, places.degrees))


def _name_column(sheet: Sheet, wanted: Collection[str]) -> int:
    """Of the columns that hold names from the field books, take the one with the best heading."""
    keys = set(map(_loose_name, wanted))
    matches = {
        column: len(keys & set(map(_loose_name, sheet.columns[column]))) for column in sheet.free()
    }

    def heading_certainty(column: int) -> int:
        role, certainty = heading_role(sheet.headings[column])
        return certainty if role == "station" else 0

    def rank(column: int) -> tuple[int, bool, int]:
        is_counter = set(tokens(sheet.headings[column])) <= words("counter")
        return heading_certainty(column), not is_counter, matches[column]

    candidates = [
        column
        for column, count in matches.items()
        # A column of numbers, such as the count of satellites, may match a few names by chance.
        if count and (heading_certainty(column) or 2 * count > len(keys))
    ]
    if not candidates or not sheet.is_open("station"):
        return sheet.require("station")
    sheet.taken["station"] = max(candidates, key=rank)
    return sheet.taken["station"]


def with_waypoints(book: Book, names: Sequence[str], places: Array) -> Book:
    """Take the positions of a field book's stations from a list of named points.

    A name may differ in letter case or in leading zeros, if only one point then fits.

    Parameters
    ----------
    book : Book
        The field book. It keeps its own coordinates where the points give none.
    names : sequence of str
        The name of each point.
    places : ndarray, shape (points, 3)
        x, y and the elevation in metres, with NaN where unknown.

    Returns
    -------
    Book
        The field book with the points' positions.

    Raises
    ------
    InputError
        If no station of the book is among the points.

    Examples
    --------
    >>> _ = Path("book.csv").write_text("Station,dV\\np1,0\\np2,4.5\\np3,2\\n")
    >>> places = np.array([[0, 0, 900], [20, 0, 905], [40, 0, 907]], float)
    >>> book = with_waypoints(read_book(read_table("book.csv")), ["P01", "P02", "P03"], places)
    >>> book.place[1].tolist()
    [20.0, 0.0, 905.0]
    """
    point_of: dict[str, int] = {}
    spellings: dict[str, set[str]] = {}
    for point, name in enumerate(names):
        if name and np.isfinite(places[point, :2]).all():
            point_of.setdefault(name, point)
            spellings.setdefault(_loose_name(name), set()).add(name)
    used = {*book.station.tolist(), *book.rear.tolist()} - {""}
    for name in used - set(point_of):
        alike = spellings.get(_loose_name(name), set()) - used
        if len(alike) == 1:
            point_of[name] = point_of[alike.pop()]
    if not used & set(point_of):
        raise InputError(
            tr(
                "No station of the field book ({book}) is among the points ({points}). Choose the "
                "column of names with NAME_FIELD for the points, or with STATION_COLUMN for the "
                "field book.",
                book=format_list(sorted(used), 3),
                points=format_list(names, 3),
            )
        )
    duplicates = [
        name
        for point, name in enumerate(names)
        if name in used and name in point_of and point_of[name] != point
    ]
    if duplicates:
        book.sheet.warnings.append(
            tr(
                "Several points of STATIONS have the same name, and the first was used: {names}.",
                names=format_list(duplicates),
            )
        )

    padded = np.r_[places, np.full((1, 3), np.nan)]  # The index −1 finds the NaN.

    def positions(stations: Array, fallback: Array) -> Array:
        from_points = padded[[point_of.get(name, -1) for name in stations.tolist()]]
        return np.where(np.isnan(from_points), fallback, from_points)

    return replace(
        book,
        place=positions(book.station, book.place),
        rear_place=positions(book.rear, book.rear_place),
    )


def _loose_name(name: str) -> str:
    """Return a name without letter case and leading zeros, so that "p01" matches "P1"."""
    return re.sub(r"(?<![\d.,])0+(?=\d)", "", name.casefold())
