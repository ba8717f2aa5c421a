"""The field books, with their positions in one CRS."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.fieldbook import (
    Book,
    Layout,
    check_one_region,
    read_book,
    reused_names,
    with_borrowed_places,
    with_waypoints,
)
from ....algorithms.i18n import format_list, tr
from ...toolkit.crs import units_of
from ...toolkit.inputs.metric_frame import MetricFrame, reproject
from ...toolkit.inputs.positions import in_crs
from ...toolkit.job import Job
from .input_books import InputBooks
from .waypoints import Waypoints, read_station_positions


def placed_books(job: Job, inputs: InputBooks) -> tuple[dict[str, Book], MetricFrame]:
    """Return the field books with positions in the CRS of the output, and their metric frame."""
    crs = job.args.value("Crs", "CRS")
    prefer_degrees = not crs.isValid() or crs.isGeographic()
    layout = Layout(job.args.choice("LAYOUT"))
    books = {}
    for title, sheet in inputs.sheets().items():
        with inputs.about(title):
            books[title] = read_book(sheet, prefer_degrees, layout)

    points = None
    if job.args.given("STATIONS"):
        wanted = {name for book in books.values() for name in (*book.station, *book.rear) if name}
        points = read_station_positions(job, wanted, crs)
        if not crs.isValid():
            crs = points.crs
    if not crs.isValid() or crs.isGeographic():
        _check_degrees_in_all_or_none(books, crs)

    given_crs = crs
    for title, book in books.items():
        with inputs.about(title) as log:
            ends = np.r_[book.place, book.rear_place]
            ends, book_crs = in_crs(book.sheet, ends, book, given_crs, job.context, log)
        if book_crs.isValid():
            crs = book_crs
        count = len(book.row)
        books[title] = replace(book, place=ends[:count], rear_place=ends[count:])
    if not crs.isGeographic():
        check_one_region(books, units_of(crs).metres)
    if points:
        books = _at_waypoints(job, inputs, books, points, crs)

    frame = _metric_frame(job, books, crs)
    if len(books) > 1:
        books = with_borrowed_places(books, frame.to_metres)
    # Longitudes must be continuous across 180°, since missing positions are interpolated.
    unwrapped = {
        title: replace(
            book, place=frame.unwrapped(book.place), rear_place=frame.unwrapped(book.rear_place)
        )
        for title, book in books.items()
    }
    return unwrapped, frame


def _metric_frame(job: Job, books: dict[str, Book], crs: Any) -> MetricFrame:
    positions = np.concatenate([book.place[:, :2] for book in books.values()])
    return MetricFrame(crs, positions, job.context)


def _check_degrees_in_all_or_none(books: dict[str, Book], crs: Any) -> None:
    """Refuse a mixture of degrees and eastings, when no projected CRS is given for the eastings."""

    def is_angular(book: Book) -> bool:
        return book.degrees or (crs.isValid() and np.nanmax(np.abs(book.place[:, :2])) <= 360)

    placed = {title: book for title, book in books.items() if np.isfinite(book.place[:, 0]).any()}
    angular = [title for title, book in placed.items() if is_angular(book)]
    if 0 < len(angular) < len(placed):
        raise InputError(
            tr(
                "The field books are in different CRSs: {degrees} in degrees, and {metres} in "
                "eastings and northings. Give the CRS of those eastings, and the degrees will be "
                "converted.",
                degrees=format_list(angular),
                metres=format_list(title for title in placed if title not in angular),
            )
        )


def _at_waypoints(
    job: Job, inputs: InputBooks, books: dict[str, Book], points: Waypoints, crs: Any
) -> dict[str, Book]:
    """Place the stations at the points, except for names that stand at several positions."""
    positions = reproject(points.places[:, :2], points.crs, crs, job.context)
    places = np.c_[positions, points.places[:, 2]]
    reused = {}
    if len(books) > 1:
        reused = reused_names(books, _metric_frame(job, books, crs).to_metres)
    result = dict(books)
    failures = {}
    for title, book in books.items():
        names = ["" if name in reused.get(title, ()) else name for name in points.names]
        uses_all_names = names == points.names
        if not uses_all_names:
            book.sheet.warnings.append(
                tr(
                    "Names that recur at other places in other field books were not placed by "
                    "STATIONS."
                )
            )
        try:
            result[title] = with_waypoints(book, names, places)
        except InputError as error:
            if uses_all_names:
                failures[title] = error
    # A field book with coordinates of its own needs no points, provided that another uses them.
    for title, failure in failures.items():
        if len(failures) == len(books) or not np.isfinite(books[title].place[:, 0]).any():
            with inputs.about(title):
                raise failure
    return result
