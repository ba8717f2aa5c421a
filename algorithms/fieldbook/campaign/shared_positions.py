"""What books tell of each other's positions: those that one lacks, and those that cannot be."""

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

#: Metres beyond which a book is in no campaign with another. UTM zones are several times as wide.
_FAR = 50_000.0
#: Metres beyond which a name that recurs is surely at another place.
_ELSEWHERE = 8.0


def named_places(book: Book) -> dict[str, Array]:
    """The first position that a book gives for each name."""
    names, places = np.r_[book.station, book.rear], np.r_[book.place, book.rear_place]
    known = np.flatnonzero(np.isfinite(places[:, :2]).all(axis=1) & (names != ""))[::-1]
    return dict(zip(names[known].tolist(), places[known]))


def reused_names(books: Mapping[str, Book], to_metres: ToMetres) -> dict[str, set[str]]:
    """For each book, its names that stand at another place in some other book."""
    placed = {title: named_places(book) for title, book in books.items()}
    names = [name for own in placed.values() for name in own]
    if not names:
        return {title: set() for title in books}
    metres = to_metres(np.array([place[:2] for own in placed.values() for place in own.values()]))
    last = {name: row for row, name in enumerate(names)}
    apart = np.hypot(*(metres - metres[[last[name] for name in names]]).T)
    reused = {names[row] for row in np.flatnonzero(apart > _ELSEWHERE).tolist()}
    return {title: reused & set(own) for title, own in placed.items()}


def with_borrowed_places(books: Mapping[str, Book], to_metres: ToMetres) -> dict[str, Book]:
    """Place what a book only names, such as yesterday's last station, where another book has it.

    A book that numbers its stations afresh borrows no name that could be one of its own.
    """
    placed = {title: named_places(book) for title, book in books.items()}
    lacking = {
        title: {*book.station.tolist(), *book.rear.tolist()} - {"", *placed[title]}
        for title, book in books.items()
    }
    if not any(lacking.values()):
        return dict(books)
    reused, result = reused_names(books, to_metres), dict(books)
    ambiguous = set().union(*reused.values())
    offered = {name: place for own in [*placed.values()][::-1] for name, place in own.items()}
    for title, book in books.items():
        afresh = len(reused[title]) > len(placed[title]) / 4
        # A name that the book places itself, in another letter case, is not borrowed.
        wanted = sorted(lacking[title])
        wanted = [n for n, own in zip(wanted, spelt_as(wanted, placed[title])) if n == own]
        found = {
            name: offered[spelling]
            for name, spelling in zip(wanted, spelt_as(wanted, offered))
            if spelling in offered
            and spelling not in ambiguous
            and not (afresh and _stem(spelling) in {_stem(own) for own in reused[title]})
        }
        if found and not placed[title]:
            book.sheet.warnings.append(
                tr(
                    "The book has no coordinates, so its stations were placed by their names in "
                    "the other books. That is wrong if it numbers its stations afresh."
                )
            )
        ends = {"place": book.place.copy(), "rear_place": book.rear_place.copy()}
        for place, names in zip(ends.values(), (book.station, book.rear)):
            for row, name in enumerate(names.tolist() if found else ()):
                if name in found:
                    place[row, :2] = found[name][:2]
        result[title] = replace(book, **ends)
    return result


def _stem(name: str) -> str:
    return name.rstrip("0123456789")


def check_one_region(books: Mapping[str, Book], metres_in_unit: float) -> None:
    """Books in a projected CRS that lie far apart are in different ones."""
    known = {t: b.place[np.isfinite(b.place[:, :2]).all(axis=1), :2] for t, b in books.items()}
    titles = [title for title in books if len(known[title])]
    if len(titles) < 2 or all(books[title].degrees for title in titles):
        return
    low, high = metres_in_unit * np.stack(
        [np.percentile(known[title], [10, 90], axis=0) for title in titles], axis=1
    )
    gap = np.hypot(*np.maximum(np.maximum(low[:, None] - high, low - high[:, None]), 0).T)
    region = components(len(titles), *np.nonzero(gap <= max(_FAR, 5 * (high - low).max())))
    away = region != np.bincount(region).argmax()
    if away.any():
        raise InputError(
            tr(
                "{books}: the positions lie {distance:.0f} km from those of “{other}”, so the "
                "books seem to be in different CRSs, such as two UTM zones. Write them all in one "
                "CRS, or in longitude and latitude, or import them separately.",
                books=format_list(f"“{titles[n]}”" for n in np.flatnonzero(away).tolist()),
                distance=gap[away][:, ~away].min() / 1000,
                other=titles[int(np.argmin(away))],
            )
        )
