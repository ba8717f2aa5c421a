"""Which checks belong to which field book, when several crews are out at once."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from os.path import splitext

import numpy as np

from ...i18n import format_list, tr
from ...numerics.arrays import Array, factorize, group_rows
from ...tables.parse.times import DATED
from .logs import TimeSeries

#: Two field books were read at the same time if they overlap by more than this many seconds
#: (empirical).
_MIN_OVERLAP = 600


def with_crews(
    readings: TimeSeries, checks: TimeSeries, books: Sequence[str]
) -> tuple[TimeSeries, list[str]]:
    """Return the readings, each with the crew that the checks name for it, and any warnings.

    `books` holds the title of each reading's field book. If some readings cannot be given a crew,
    none is.
    """
    book_number, titles = factorize(books)
    crews = set() if checks.crew is None else set(checks.crew.tolist()) - {""}
    if readings.crew is not None and crews and set(readings.crew.tolist()) <= crews:
        return readings, []
    crew_of_book = [_crew_in_title(title, crews) for title in titles]
    if all(crew_of_book):
        return replace(readings, crew=np.array(crew_of_book, object)[book_number]), []

    readings = replace(readings, crew=None)
    by_electrodes = any(checks.electrodes) and all(readings.electrodes)
    by_line = set(readings.line.tolist()) <= set(checks.line.tolist()) - {""}
    simultaneous = _simultaneous_books(readings.time, book_number, titles)
    if by_electrodes or by_line or not simultaneous:
        return readings, []
    warning = tr(
        "These field books were read at the same time, and so with different electrodes, but were "
        "corrected with the same checks: {books}. Add a column headed Book to the checks, with the "
        "file name of the field book to which each check belongs.",
        books=format_list(simultaneous),
    )
    return readings, [warning]


def _simultaneous_books(time: Array, book_number: Array, titles: Sequence[str]) -> list[str]:
    """List the field books whose dated times overlap those of the next book to start."""
    periods = []
    for title, rows in zip(titles, group_rows(book_number)):
        dated = time[rows][time[rows] > DATED]
        if len(dated):
            periods.append((dated.min(), dated.max(), title))
    periods.sort()
    simultaneous = []
    for (_, end, title), (next_start, _, next_title) in zip(periods, periods[1:]):
        if next_start < end - _MIN_OVERLAP:
            simultaneous += [title, next_title]
    return list(dict.fromkeys(simultaneous))


def _crew_in_title(title: str, crews: set[str]) -> str:
    """Return the one crew that is a book's title, its stem or a word of it, or else ""."""
    stem = splitext(title)[0]
    title_words = re.findall(r"[^\W\d_]+|\d+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", stem))
    for texts in ([title, stem], title_words):
        matches = [crew for crew in crews if crew.casefold() in map(str.casefold, texts)]
        if matches:
            return matches[0] if len(matches) == 1 else ""
    return ""
