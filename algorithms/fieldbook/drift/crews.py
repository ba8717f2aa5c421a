"""Which checks belong to which book, when several crews are out at once."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from os.path import splitext

import numpy as np

from ...i18n import format_list, tr
from ...numerics.arrays import factorize, group_rows
from ...tables.parse.times import DATED
from .logs import TimeSeries


def with_crews(
    readings: TimeSeries, checks: TimeSeries, books: Sequence[str]
) -> tuple[TimeSeries, list[str]]:
    """The readings, each with the crew that the checks name for it, and warnings."""
    number, titles = factorize(books)
    named = set() if checks.crew is None else set(checks.crew.tolist()) - {""}
    if readings.crew is not None and named and set(readings.crew.tolist()) <= named:
        return readings, []
    owners = [_owner(title, named) for title in titles]
    if all(owners):
        return replace(readings, crew=np.array(owners, object)[number]), []
    readings = replace(readings, crew=None)
    by_pair = any(checks.electrodes) and all(readings.electrodes)
    by_line = set(readings.line.tolist()) <= set(checks.line.tolist()) - {""}
    spans = sorted(
        (times.min(), times.max(), title)
        for title, rows in zip(titles, group_rows(number))
        if len(times := readings.time[rows][readings.time[rows] > DATED])
    )
    together = [(a[2], b[2]) for a, b in zip(spans, spans[1:]) if b[0] < a[1] - 600]
    if by_pair or by_line or not together:
        return readings, []
    warning = tr(
        "These books were read at the same time, so with different electrodes, yet were given "
        "the same checks: {books}. Add a column headed Book to the checks, with each one's file.",
        books=format_list(dict.fromkeys(title for pair in together for title in pair)),
    )
    return readings, [warning]


def _owner(title: str, names: set[str]) -> str:
    """The one name that is a book's, with or without its extension, or a word of it."""
    stem = splitext(title)[0]
    parts = re.findall(r"[^\W\d_]+|\d+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", stem))
    for known in ([title, stem], parts):
        found = [name for name in names if name.casefold() in map(str.casefold, known)]
        if found:
            return found[0] if len(found) == 1 else ""
    return ""
