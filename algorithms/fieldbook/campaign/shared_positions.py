"""What field books tell of each other's positions: those that one lacks, and those that clash."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...errors import InputError
from ...i18n import format_list, tr
from ...numerics.arrays import Array, components
from ...tables.columns.letter_case import spelt_as
from ..book import Book
from ..stations import ToMetres

#: Field books that lie over this many metres apart are in no campaign together. UTM zones are
#: several times as wide.
_MAX_BOOK_DISTANCE = 50_000.0
#: Long field books may lie this many times their own extent apart (empirical).
_MAX_BOOK_EXTENTS = 5
#: The extent of a field book lies between these percentiles, so that a few wrong positions do not
#: widen it.
_EXTENT_PERCENTILES = [10, 90]
#: A name that recurs over this many metres away is surely another station (empirical).
_REUSED_NAME_DISTANCE = 8.0
#: A field book numbers its stations afresh if over this share of its names clash (empirical).
RENUMBERED_SHARE = 0.25


def _named_places(book: Book) -> dict[str, Array]:
    """Return the first position that a field book gives for each name."""
    names = np.r_[book.station, book.rear]
    places = np.r_[book.place, book.rear_place]
    known = np.flatnonzero(np.isfinite(places[:, :2]).all(axis=1) & (names != ""))[::-1]
    return dict(zip(names[known].tolist(), places[known]))


def reused_names(books: Mapping[str, Book], to_metres: ToMetres) -> dict[str, set[str]]:
    """Find the station names that stand at different positions in different field books.

    Parameters
    ----------
    books : mapping of str to Book
        The field books by their titles, with positions in one CRS.
    to_metres : callable
        Converts x and y, shape (n, 2), to ground metres.

    Returns
    -------
    dict of str to set of str
        For each title, the names of that book whose positions differ by over 8 m among the books.

    Examples
    --------
    >>> _ = Path("mon.csv").write_text("Station,X,Y,dV\\n1,0,0,\\n2,20,0,4\\n")
    >>> _ = Path("tue.csv").write_text("Station,X,Y,dV\\n2,20,0,\\n1,40,0,3\\n")
    >>> books = {name: read_book(read_table(name)) for name in ("mon.csv", "tue.csv")}
    >>> reused_names(books, np.asarray)
    {'mon.csv': {'1'}, 'tue.csv': {'1'}}
    """
    placed = {title: _named_places(book) for title, book in books.items()}
    names = [name for places in placed.values() for name in places]
    if not names:
        return {title: set() for title in books}
    positions = [place[:2] for places in placed.values() for place in places.values()]
    metres = to_metres(np.array(positions))
    last_row = {name: row for row, name in enumerate(names)}
    distance = np.hypot(*(metres - metres[[last_row[name] for name in names]]).T)
    reused = {names[row] for row in np.flatnonzero(distance > _REUSED_NAME_DISTANCE).tolist()}
    return {title: reused & set(places) for title, places in placed.items()}


def with_borrowed_places(books: Mapping[str, Book], to_metres: ToMetres) -> dict[str, Book]:
    """Place the stations that a field book only names, where another field book has them.

    An example is yesterday's last station. A field book that numbers its stations afresh borrows
    no name that could be one of its own.

    Parameters
    ----------
    books : mapping of str to Book
        The field books by their titles, with positions in one CRS.
    to_metres : callable
        Converts x and y, shape (n, 2), to ground metres.

    Returns
    -------
    dict of str to Book
        The field books, with the borrowed x and y. Elevations are not borrowed.

    Examples
    --------
    >>> _ = Path("mon.csv").write_text("Station,X,Y,dV\\nA,0,5,\\nB,20,5,4\\n")
    >>> _ = Path("tue.csv").write_text("Station,X,Y,dV\\nB,,,0\\nC,40,5,3\\nD,60,5,2\\n")
    >>> books = {name: read_book(read_table(name)) for name in ("mon.csv", "tue.csv")}
    >>> with_borrowed_places(books, np.asarray)["tue.csv"].place[0, :2].tolist()
    [20.0, 5.0]
    """
    placed = {title: _named_places(book) for title, book in books.items()}
    unplaced = {
        title: {*book.station.tolist(), *book.rear.tolist()} - {"", *placed[title]}
        for title, book in books.items()
    }
    if not any(unplaced.values()):
        return dict(books)
    reused = reused_names(books, to_metres)
    ambiguous = set().union(*reused.values())
    # The earliest book is applied last, so that its position holds.
    offered = {name: place for some in reversed(placed.values()) for name, place in some.items()}

    result = {}
    for title, book in books.items():
        renumbered_prefixes = set()
        if len(reused[title]) > RENUMBERED_SHARE * len(placed[title]):
            renumbered_prefixes = set(map(_without_number, reused[title]))
        # A name that the book places itself, in another letter case, is not borrowed.
        wanted = sorted(unplaced[title])
        respelt = spelt_as(wanted, placed[title])
        wanted = [name for name, spelling in zip(wanted, respelt) if name == spelling]
        borrowed = {
            name: offered[spelling]
            for name, spelling in zip(wanted, spelt_as(wanted, offered))
            if spelling in offered
            and spelling not in ambiguous
            and _without_number(spelling) not in renumbered_prefixes
        }
        if borrowed and not placed[title]:
            book.sheet.warnings.append(
                tr(
                    "The field book has no coordinates, so its stations were placed by their names "
                    "in the other field books. That is wrong if it numbers its stations afresh."
                )
            )
        result[title] = replace(
            book,
            place=_filled(book.place, book.station, borrowed),
            rear_place=_filled(book.rear_place, book.rear, borrowed),
        )
    return result


def _filled(place: Array, names: Array, borrowed: Mapping[str, Array]) -> Array:
    """Return a copy of `place`, with the borrowed x and y in the rows that have those names."""
    place = place.copy()
    if borrowed:
        for row, name in enumerate(names.tolist()):
            if name in borrowed:
                place[row, :2] = borrowed[name][:2]
    return place


def _without_number(name: str) -> str:
    return name.rstrip("0123456789")


def check_one_region(books: Mapping[str, Book], metres_in_unit: float) -> None:
    """Refuse projected field books that lie so far apart that their CRSs must differ.

    Parameters
    ----------
    books : mapping of str to Book
        The field books by their titles, with positions that should be in one projected CRS.
    metres_in_unit : float
        The length of the unit of that CRS, in metres.

    Raises
    ------
    InputError
        If some books lie over 50 km, and over five times the longest book's extent, from the rest.

    Examples
    --------
    >>> _ = Path("mon.csv").write_text("Station,X,Y,dV\\n1,0,0,\\n2,20,0,4\\n")
    >>> _ = Path("tue.csv").write_text("Station,X,Y,dV\\n2,20,0,\\n3,40,0,3\\n")
    >>> books = {name: read_book(read_table(name)) for name in ("mon.csv", "tue.csv")}
    >>> check_one_region(books, 1.0)
    """
    positions = {
        title: book.place[np.isfinite(book.place[:, :2]).all(axis=1), :2]
        for title, book in books.items()
    }
    titles = [title for title in books if len(positions[title])]
    if len(titles) < 2 or all(books[title].degrees for title in titles):
        return
    boxes = [np.percentile(positions[title], _EXTENT_PERCENTILES, axis=0) for title in titles]
    low, high = metres_in_unit * np.stack(boxes, axis=1)
    gap_on_axes = np.maximum(np.maximum(low[:, None] - high, low - high[:, None]), 0)
    gap = np.hypot(*gap_on_axes.T)
    largest_gap = max(_MAX_BOOK_DISTANCE, _MAX_BOOK_EXTENTS * (high - low).max())
    region = components(len(titles), *np.nonzero(gap <= largest_gap))
    is_away = region != np.bincount(region).argmax()
    if is_away.any():
        raise InputError(
            tr(
                "{books}: the positions lie {distance:.0f} km from those of “{other}”, so the "
                "field books seem to be in different CRSs, such as two UTM zones. Write them all "
                "in one CRS, or in longitude and latitude, or import them separately.",
                books=format_list(f"“{titles[n]}”" for n in np.flatnonzero(is_away).tolist()),
                distance=gap[is_away][:, ~is_away].min() / 1000,
                other=titles[int(np.argmin(is_away))],
            )
        )
