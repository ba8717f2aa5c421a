"""A table of station positions, such as a GNSS receiver exports."""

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
        Which coordinates to take if the table has both kinds.

    Returns
    -------
    names : list of str
    places : Places
        Positions in the table's own coordinates, and elevations in metres.
    """
    places = read_places(sheet, prefer_degrees)
    if not np.isfinite(places.place[:, :2]).any():
        raise sheet.missing("x")
    names = sheet.texts(_name_column(sheet, wanted))
    return names, replace(places, place=with_elevations(sheet, places.place, places.degrees))


def _name_column(sheet: Sheet, wanted: Collection[str]) -> int:
    """Of the columns that hold names from the books, the one with the best heading."""

    def rank(column: int) -> tuple[int, bool, int]:
        role, sureness = heading_role(sheet.headings[column])
        is_counter = set(tokens(sheet.headings[column])) <= words("counter")
        return sureness if role == "station" else 0, not is_counter, matches[column]

    keys = set(map(loose_name, wanted))
    matches = {i: len(keys & set(map(loose_name, sheet.columns[i]))) for i in sheet.free()}
    candidates = [
        column
        for column, count in matches.items()
        # A column of numbers, such as the count of satellites, may match a few names by chance.
        if count and (rank(column)[0] or 2 * count > len(keys))
    ]
    if not candidates or not sheet.is_open("station"):
        return sheet.require("station")
    sheet.taken["station"] = max(candidates, key=rank)
    return sheet.taken["station"]


def with_waypoints(book: Book, names: Sequence[str], places: Array) -> Book:
    """Take a book's positions from a list of stations, with rows of x, y and elevation.

    A name may differ in letter case or in leading zeros, if only one station then fits.

    >>> _ = Path("book.csv").write_text("Station,dV\\np1,0\\np2,4.5\\np3,2\\n")
    >>> places = np.array([[0, 0, 900], [20, 0, 905], [40, 0, 907]], float)
    >>> book = with_waypoints(read_book(read_table("book.csv")), ["P01", "P02", "P03"], places)
    >>> book.place[1].tolist()
    [20.0, 0.0, 905.0]
    """
    exact: dict[str, int] = {}
    loose: dict[str, set[str]] = {}
    for number, name in enumerate(names):
        if name and np.isfinite(places[number, :2]).all():
            exact.setdefault(name, number)
            loose.setdefault(loose_name(name), set()).add(name)
    used = {*book.station.tolist(), *book.rear.tolist()} - {""}
    for name in used - set(exact):
        alike = loose.get(loose_name(name), set()) - used
        if len(alike) == 1:
            exact[name] = exact[alike.pop()]
    if not used & set(exact):
        raise InputError(
            tr(
                "No station of the book ({book}) is among the points ({points}). Choose the "
                "field that holds their names with NAME_FIELD, or STATION_COLUMN in the book.",
                book=format_list(sorted(used), 3),
                points=format_list(names, 3),
            )
        )
    twice = [n for i, n in enumerate(names) if n in used and n in exact and exact[n] != i]
    if twice:
        book.sheet.warnings.append(
            tr(
                "Several points have one name, and the first was used: {names}.",
                names=format_list(twice),
            )
        )
    padded = np.r_[places, np.full((1, 3), np.nan)]
    ends = {}
    for key, named in (("place", book.station), ("rear_place", book.rear)):
        found = padded[[exact.get(name, -1) for name in named.tolist()]]
        ends[key] = np.where(np.isnan(found), getattr(book, key), found)
    return replace(book, **ends)


def loose_name(name: str) -> str:
    """A name without letter case and leading zeros, so that "p01" matches "P1"."""
    return re.sub(r"(?<![\d.,])0+(?=\d)", "", name.casefold())
