"""The books, with their positions in one CRS."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.fieldbook import (
    Book,
    check_one_region,
    read_book,
    reused_names,
    with_borrowed_places,
    with_waypoints,
)
from ....algorithms.i18n import format_list, tr
from ....algorithms.numerics import Array
from ...toolkit.crs import units_of
from ...toolkit.inputs.metric_frame import MetricFrame, reproject
from ...toolkit.inputs.positions import in_crs
from ...toolkit.job import Job
from .input_books import InputBooks
from .waypoints import Waypoints, read_station_positions


def placed_books(job: Job, shelf: InputBooks) -> tuple[dict[str, Book], MetricFrame]:
    """The books with their positions in the CRS of the output, and the ground that they share."""
    crs, books = job.args.value("Crs", "CRS"), {}
    for title, sheet in shelf.sheets().items():
        with shelf.about(title):
            degrees = not crs.isValid() or crs.isGeographic()
            books[title] = read_book(sheet, degrees, job.args.choice("LAYOUT"))
    points = None
    if job.args.given("STATIONS"):
        wanted = {name for book in books.values() for name in (*book.station, *book.rear) if name}
        points = read_station_positions(job, wanted, crs)
    if points and not crs.isValid():
        crs = points.crs
    if not crs.isValid() or crs.isGeographic():
        _check_one_kind(books, crs)
    given = crs
    for title, book in books.items():
        with shelf.about(title) as log:
            both = np.r_[book.place, book.rear_place]
            both, own = in_crs(book.sheet, both, book, given, job.context, log)
        crs = own if own.isValid() else crs
        books[title] = replace(book, place=both[: len(book.row)], rear_place=both[len(book.row) :])
    if not crs.isGeographic():
        check_one_region(books, units_of(crs).metres)
    if points:
        books = _at_waypoints(job, shelf, books, points, crs)
    ground = _ground(job, books, crs)
    if len(books) > 1:
        books = with_borrowed_places(books, ground.to_metres)
    # A station with no position is placed between its neighbours, across 180° too.
    return {
        title: replace(
            b, place=ground.unwrapped(b.place), rear_place=ground.unwrapped(b.rear_place)
        )
        for title, b in books.items()
    }, ground


def _ground(job: Job, books: dict[str, Book], crs: Any) -> MetricFrame:
    return MetricFrame(
        crs, np.concatenate([book.place[:, :2] for book in books.values()]), job.context
    )


def _check_one_kind(books: dict[str, Book], crs: Any) -> None:
    def is_angular(book: Book) -> bool:
        return book.degrees or (crs.isValid() and np.nanmax(np.abs(book.place[:, :2])) <= 360)

    placed = {title: book for title, book in books.items() if np.isfinite(book.place[:, 0]).any()}
    angular = [title for title, book in placed.items() if is_angular(book)]
    if 0 < len(angular) < len(placed):
        raise InputError(
            tr(
                "The books are in different CRSs: {degrees} in degrees, and {metres} in eastings "
                "and northings. Give the CRS of those eastings, and the degrees will be converted.",
                degrees=format_list(angular),
                metres=format_list(title for title in placed if title not in angular),
            )
        )


def _at_waypoints(
    job: Job, shelf: InputBooks, books: dict[str, Book], points: Waypoints, crs: Any
) -> dict[str, Book]:
    """A point cannot place a name that the books have at several places."""
    places: Array = reproject(points.places[:, :2], points.crs, crs, job.context)
    names, places = points.names, np.c_[places, points.places[:, 2]]
    reused = reused_names(books, _ground(job, books, crs).to_metres) if len(books) > 1 else {}
    result, failures = dict(books), {}
    for title, book in books.items():
        free = ["" if name in reused.get(title, ()) else name for name in names]
        if free != names:
            book.sheet.warnings.append(
                tr("Names that recur at other places in other books were not placed by STATIONS.")
            )
        try:
            result[title] = with_waypoints(book, free, places)
        except InputError as error:
            if free == names:
                failures[title] = error
    for title, failure in failures.items():
        if len(failures) == len(books) or not np.isfinite(books[title].place[:, 0]).any():
            with shelf.about(title):
                raise failure
    return result
