"""Telling the layout of a book from its columns, its loops, its signs and its words.

Read the right way, a book closes its loops, and stations that are near each other have similar
potentials. That outweighs any heading.
"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array, components, rms, robust_scale
from ..numerics.linalg import Factor, incidence
from ..tables.headings import tokens, unit_length
from ..tables.vocabulary import mentions
from . import pairing
from .book import Book
from .layouts import Layout
from .pairing import Pairs
from .stations import Stations

#: The rows from which the layout is judged.
_MOST_ROWS = 20_000
#: A misfit in mV for each reading that any crew would be content with.
_CLOSED = 0.4


def is_logged(book: Book, dipole: float | None) -> bool:
    """Whether the book is a towed dipole's: one with a dipole length, or a logger's pace."""
    if any(book.rear) or book.mark.any() or np.isfinite(book.rear_place[:, 0]).any():
        return False
    pace = np.diff(book.time[np.isfinite(book.time)])
    fast = len(pace) > 20 and np.median(np.abs(pace)) <= 5 and (pace > 0).mean() > 0.3
    return dipole is not None or bool(fast)


def detect(book: Book, stations: Stations) -> tuple[Layout, str, bool]:
    """The layout, the evidence for it, and whether that evidence is firm."""
    book, stations = _start_of(book, stations)
    named, columns = stations.rear >= 0, tr("its columns show it")
    if (book.polarity < 0).any() and "reference" not in book.sheet.taken:
        return Layout.LEAPFROG, columns, True
    shares = (np.diff(stations.rear) == 0) & (np.diff(stations.front) != 0) & named[1:]
    if "reference" in book.sheet.taken or book.mark.any() or 2 * shares.sum() > len(shares):
        return Layout.FIXED_BASE, columns, True
    if book.shown_layout:
        return Layout(book.shown_layout), columns, True
    options = _options(book, stations)
    closing = _by_loops(book, stations, options)
    # In a gradient book too, a line may start where the last one ended, with a reading of 0.
    if not named.any() and pairing.rebases(book, stations).any() and not closing:
        return Layout.FIXED_BASE, tr("a station is repeated with a reading of 0"), True
    if closing:
        return closing, tr("only so do its loops close"), True
    value = options[Layout.GRADIENT].value
    turns = np.nan_to_num(value[1:] * value[:-1])
    flips, count = (turns < 0).sum(), np.count_nonzero(turns)
    alternates = (
        count > 6 and 2 * flips > count and _likeness(value) < (-0.7 if book.is_foreign else -0.85)
    )
    if alternates or flips > max(0.7 * count, count / 2 + 1.3 * np.sqrt(count)):
        if named.any():
            return Layout.GRADIENT, tr("it names both ends, yet its signs alternate"), False
        return Layout.LEAPFROG, tr("its signs alternate"), False
    if mentions(" ".join(book.sheet.titles), "leapfrog") and not named.any():
        # Smooth readings have had their signs put right already.
        if _likeness(value) < 0.3:
            return Layout.LEAPFROG, tr("its title says so"), _likeness(value) < 0
        return Layout.GRADIENT, tr("its title says leapfrog, yet its signs do not alternate"), False
    return (Layout.GRADIENT, columns, True) if named.any() else _by_words(book, stations, options)


def contradiction(book: Book, stations: Stations, layout: Layout) -> Layout | None:
    """Another layout than the given one, if the loops close in that one alone."""
    book, stations = _start_of(book, stations)
    options = _options(book, stations)
    closing = _by_loops(book, stations, options) if layout in options else None
    return closing if closing != layout else None


def other_layout(book: Book, stations: Stations, layout: Layout) -> Layout | None:
    """Another layout than the given one, if the book alone leaves no doubt of it."""
    with suppress(InputError):
        found, _, firm = detect(book, stations)
        return found if firm and found != layout else None
    return None


def _start_of(book: Book, stations: Stations) -> tuple[Book, Stations]:
    first = np.arange(min(len(book.row), _MOST_ROWS))
    ends = {"front": stations.front[first], "rear": stations.rear[first]}
    return book.take(first), replace(stations, **ends)


def _options(book: Book, stations: Stations) -> dict[Layout, Pairs]:
    options = {
        Layout.GRADIENT: pairing.gradient(book, stations, False),
        Layout.LEAPFROG: pairing.gradient(book, stations, True),
    }
    if not (stations.rear >= 0).any():
        options[Layout.FIXED_BASE] = pairing.fixed_base(book, stations)
    return {
        layout: replace(pairs, value=np.where(book.rejected[pairs.entry], np.nan, pairs.value))
        for layout, pairs in options.items()
    }


def _by_loops(book: Book, stations: Stations, options: dict[Layout, Pairs]) -> Layout | None:
    misfits = {}
    for layout, pairs in options.items():
        squares, loops = _solved(pairs, len(stations.names))[1:]
        if layout == Layout.FIXED_BASE:
            # A return to the base that reads exactly 0 gives no pair, and closes a loop.
            comes_back = (book.value == 0) & np.isin(stations.front, pairs.rear)
            comes_back &= ~pairing.rebases(book, stations) & (book.line == np.roll(book.line, 1))
            loops += int(comes_back[1:].sum())
        misfits[layout] = np.sqrt(squares / loops) if loops > 0 else np.inf, loops
    value = np.nan_to_num(book.value)
    if misfits.get(Layout.FIXED_BASE, (0, 0))[1] > 0 and _likeness(value) > 0.75:
        # Smooth readings with alternate signs sum to nearly nothing, whatever they are.
        del misfits[Layout.LEAPFROG]
    best, second = sorted(misfits, key=misfits.__getitem__)[:2]
    (misfit, loops), rival = misfits[best], misfits[second][0]
    size = rms(value)
    if best == Layout.FIXED_BASE and np.isnan(book.value[0]) and misfit > 0.05 * size:
        return None
    if best == Layout.FIXED_BASE and loops < 3 and (np.isnan(book.value[0]) or book.differences):
        # A last step of nearly 0 proves nothing, if the steps also add up as their noise allows.
        noise = robust_scale(np.diff(value[np.isfinite(book.value)], 2)) / np.sqrt(6)
        if misfits[Layout.GRADIENT][0] < min(3.5 * noise, 0.5 * size):
            return None
    # One loop may close by chance, so it must close far better, or be as good as crews achieve.
    share = 0.2 if loops > 2 or misfit < min(0.1 * size, 3.0) else 0.03
    chance = loops < 3 and rival < _CLOSED and (best != Layout.GRADIENT or book.is_foreign)
    return best if loops > 0 and misfit < share * rival - 1e-6 and not chance else None


def _likeness(value: Array) -> float:
    """The correlation of each reading with the next: near −1 in leapfrog, and −0.5 in noise."""
    value = np.nan_to_num(value)
    return float(value[1:] @ value[:-1] / max(value @ value, 1e-30))


def _by_words(
    book: Book, stations: Stations, options: dict[Layout, Pairs]
) -> tuple[Layout, str, bool]:
    """Where no loop tells."""
    heading, title = book.sheet.headings[book.sheet.taken["value"]], " ".join(book.sheet.titles)
    if mentions(" ".join(tokens(heading)), "gradient") or unit_length(heading):
        return Layout.GRADIENT, tr("its columns show it"), True
    said = [mentions(f"{title} {heading}", kind) for kind in ("gradient", "fixed base")]
    if said[0] != said[1]:
        return Layout(1 + said[1]), tr("its title says so"), True
    if all(np.isnan(book.value[entries[[0, -1]]]).any() for entries in pairing.lines_of(book)):
        # A few mV of noise at the stations give leapfrog readings a likeness of about 0.5.
        least = 0.65 if rms(np.nan_to_num(book.value)) < 5 else 0.2
        if book.is_foreign and len(book.row) > 9 and _likeness(book.value) < least:
            raise InputError(
                tr(
                    "Each reading is a step, but nothing tells whether the electrodes leapfrogged "
                    "and so reversed every other sign. Say which with LAYOUT."
                )
            )
        return Layout.GRADIENT, tr("each line has one station without a reading"), book.differences
    summed, as_read = (_mismatch(options[Layout(n)], stations) for n in (1, 2))
    if summed > 4 and as_read < 2:
        return Layout.FIXED_BASE, tr("only so are neighbouring stations alike"), False
    if book.differences:
        # Potentials against a base change little from row to row, and steps may. Any reading
        # is a "potential difference".
        value = np.nan_to_num(book.value)
        firm = rms(np.diff(value)) > 0.8 * rms(value) and not mentions(heading, "potential")
        return Layout.GRADIENT, tr("its heading says so"), firm
    raise InputError(
        tr(
            "Nothing in the book tells whether each reading is a step from the station before or "
            "a potential against a fixed base. Say which with LAYOUT."
        )
    )


def _solved(pairs: Pairs, count: int) -> tuple[Array, float, int]:
    """The potentials, the sum of the squared residuals, and the number of loops."""
    pairs = pairs.where(np.isfinite(pairs.value))
    free: Array = np.ones(count, bool)
    free[np.unique(components(count, pairs.rear, pairs.front), return_index=True)[1]] = False
    matrix, potential = incidence(pairs.rear, pairs.front, count)[:, free], np.zeros(count)
    potential[free] = Factor(matrix.T @ matrix).solve(matrix.T @ pairs.value)
    residual = pairs.value - matrix @ potential[free]
    return potential, float(residual @ residual), len(pairs.value) - int(free.sum())


def _mismatch(pairs: Pairs, stations: Stations) -> float:
    """How much more the potential differs across the walk than along it, at a like distance."""
    count, walk = len(stations.names), stations.front[np.isin(stations.front, pairs.front)]
    potential, part = _solved(pairs, count)[0], components(count, pairs.rear, pairs.front)
    if len(walk) < 8:
        return np.nan
    place, along = stations.metres[walk], np.abs(np.diff(potential[walk]))
    step = np.median(np.hypot(*np.diff(place, axis=0).T))
    near = cKDTree(place).query_pairs(1.6 * step, output_type="ndarray")
    a, b = walk[near[np.abs(near[:, 0] - near[:, 1]) > 4]].T
    across = np.abs(potential[a] - potential[b])[part[a] == part[b]]
    return float(across.mean() / along.mean()) if len(across) > 3 and along.any() else np.nan
