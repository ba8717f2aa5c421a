"""Telling the layout of a book from its columns, its loops and its signs."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, components
from ..errors import InputError
from ..language import tr
from ..linalg import Factor, incidence
from . import layouts
from .book import Book
from .layouts import Layout, Pairs
from .stations import Stations


def is_logged(book: Book, dipole: float | None) -> bool:
    """Whether the book is a towed dipole's: one with a dipole length, or a logger's pace."""
    if any(book.rear) or book.mark.any() or np.isfinite(book.rear_place[:, 0]).any():
        return False
    pace = np.diff(book.time[np.isfinite(book.time)])
    fast = len(pace) > 20 and np.median(np.abs(pace)) <= 5 and (pace > 0).mean() > 0.3
    return dipole is not None or bool(fast)


def detect(book: Book, stations: Stations) -> tuple[Layout, str, bool]:
    """The layout, the evidence for it, and whether that evidence is firm."""
    named, columns = stations.rear >= 0, tr("its columns show it")
    if (book.polarity < 0).any() and "reference" not in book.sheet.taken:
        return Layout.LEAPFROG, columns, True
    shares = (np.diff(stations.rear) == 0) & (np.diff(stations.front) != 0) & named[1:]
    if "reference" in book.sheet.taken or book.mark.any() or 2 * shares.sum() > len(shares):
        return Layout.FIXED_BASE, columns, True
    if not named.any() and layouts.rebases(book, stations).any():
        return Layout.FIXED_BASE, tr("a station is repeated with a reading of 0"), True
    options = {
        Layout.GRADIENT: layouts.gradient(book, stations, False),
        Layout.LEAPFROG: layouts.gradient(book, stations, True),
    }
    if not (named.any() or book.differences):
        options[Layout.FIXED_BASE] = layouts.fixed_base(book, stations)
    closures = {layout: _closure(pairs, len(stations.names)) for layout, pairs in options.items()}
    best, second = sorted(closures, key=lambda layout: closures[layout][0])[:2]
    misfit, loops = closures[best]
    if loops and misfit < (0.03 if loops < 3 else 0.2) * closures[second][0] - 1e-6:
        return best, tr("only so do its loops close"), True
    value = options[Layout.GRADIENT].value
    turns = np.nan_to_num(value[1:] * value[:-1])
    flips, count = (turns < 0).sum(), np.count_nonzero(turns)
    if flips > max(0.7 * count, count / 2 + 1.3 * np.sqrt(count)):
        if named.any():
            return Layout.GRADIENT, tr("it names both ends, yet its signs alternate"), False
        return Layout.LEAPFROG, tr("its signs alternate"), False
    if named.any() or book.differences:
        return Layout.GRADIENT, columns, True
    if all(np.isnan(book.value[entries[[0, -1]]]).any() for entries in layouts.lines_of(book)):
        return Layout.GRADIENT, tr("each line has one station without a reading"), False
    raise InputError(
        tr(
            "Nothing in the book tells whether each reading is a step from the station before or "
            "a potential against a fixed base. Say which with LAYOUT."
        )
    )


def _closure(pairs: Pairs, count: int) -> tuple[float, int]:
    """The noise that the loops imply, and their number."""
    pairs = pairs.where(np.isfinite(pairs.value))
    free: Array = np.ones(count, bool)
    free[np.unique(components(count, pairs.rear, pairs.front), return_index=True)[1]] = False
    loops = len(pairs.value) - int(free.sum())
    if loops <= 0:
        return np.inf, 0
    matrix = incidence(pairs.rear, pairs.front, count)[:, free]
    residual = pairs.value - matrix @ Factor(matrix.T @ matrix).solve(matrix.T @ pairs.value)
    return float(np.sqrt(residual @ residual / loops)), loops
