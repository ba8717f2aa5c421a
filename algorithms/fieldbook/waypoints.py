"""A table of station positions, such as a GNSS receiver exports."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ..tables.columns.coordinates import Coordinates, read_places
from ..tables.columns.elevations import with_elevations
from ..tables.headings import heading_role, tokens
from ..tables.sheet import Sheet
from ..tables.vocabulary import words
from .stations import loose_name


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
