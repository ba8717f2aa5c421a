"""How the rows of a book pair up into readings, in each way of walking a survey."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..i18n import format_list, tr
from ..numerics.arrays import Array, factorize, group_mean, group_rows
from .book import Book
from .stations import Stations


@dataclass(frozen=True)
class Pairs:
    """Readings V(front) − V(rear), with the entry of the book that each comes from."""

    entry: Array
    rear: Array
    front: Array
    value: Array
    #: The value is the meter's reading × polarity × gain.
    polarity: Array
    gain: Array
    warnings: tuple[str, ...] = ()

    def where(self, wanted: Array) -> Pairs:
        arrays = {k: v[wanted] for k, v in vars(self).items() if isinstance(v, Array)}
        return replace(self, **arrays)


def lines_of(book: Book) -> list[Array]:
    return group_rows(factorize(book.line.tolist())[0])


def _joined(parts: list[tuple], warnings: list[str]) -> Pairs:
    columns = [np.concatenate([np.broadcast_to(p[i], p[0].shape) for p in parts]) for i in range(6)]
    order = np.argsort(columns[0], kind="stable")
    entry, rear, front, value, polarity, gain = (column[order] for column in columns)
    return Pairs(entry, rear, front, value, polarity, gain, tuple(warnings))


def gradient(book: Book, stations: Stations, leapfrog: bool) -> Pairs:
    """Steps between the named ends, or between successive rows of a line.

    A reading ends at its row's station, unless only the line's last row lacks one: then it starts
    there. In leapfrog the first reading of a line has its true sign, and the sign then alternates.
    """
    parts, stranded = [], []
    named, has_polarity = (stations.rear >= 0).any(), np.isfinite(book.polarity).any()
    for entries in lines_of(book):
        at, value = stations.front[entries], book.value[entries]
        if not named and abs(value[0]) > 0 and np.isnan(value[-1]):
            entries, rear, front = entries[:-1], at[:-1], at[1:]
        else:
            arrival = np.maximum.accumulate(np.where(at != np.roll(at, 1), np.arange(len(at)), 0))
            rear = np.where(arrival > 0, at[arrival - 1], -1)
            rear = np.where(stations.rear[entries] >= 0, stations.rear[entries], rear)
            reads = (rear >= 0) & ((rear != at) | (np.nan_to_num(value) != 0))
            stranded += entries[(rear < 0) & (np.nan_to_num(value) != 0)].tolist()
            entries, rear, front = entries[reads], rear[reads], at[reads]
        moves = np.cumsum(np.r_[False, (np.diff(rear) != 0) | (np.diff(front) != 0)])[: len(rear)]
        sign = (-1.0) ** moves if leapfrog else np.ones(len(rear))
        if has_polarity:
            sign = np.nan_to_num(book.polarity[entries], nan=1.0)
        parts.append((entries, rear, front, book.value[entries] * sign, sign, 1.0))
    warning = tr(
        "Skipped the readings in {rows}: they start a line, so they have no rear station. Add a "
        "row above each for the station where the line began.",
        rows=book.describe(stranded),
    )
    return _joined(parts, [warning] if stranded else [])


def rebases(book: Book, stations: Stations) -> Array:
    """The entries that repeat the station above with a reading of 0."""
    return _again(book, stations) & (book.value == 0)


def _again(book: Book, stations: Stations) -> Array:
    """The entries that repeat the station above, on the same line."""
    return np.r_[False, (np.diff(stations.front) == 0) & (book.line[1:] == book.line[:-1])]


def fixed_base(book: Book, stations: Stations) -> Pairs:
    """Readings from the base to each station, following the base as it moves."""
    found: list[tuple[int, int, float]] = []
    carried, warnings = [], []
    repeats = rebases(book, stations)
    rows = zip(stations.front.tolist(), stations.rear.tolist(), book.value.tolist(), book.line)
    base, zero, line = -1, 0.0, None
    bases: dict[str, int] = {}
    for entry, (at, named, value, name) in enumerate(rows):
        empty = not abs(value) > 0
        if name != line:
            line = name
            if name in bases and not (empty and named < 0):
                base = bases[name]
            elif named < 0 and empty:
                base, zero, named = at, 0.0, at
            elif named < 0 and base >= 0:
                carried.append(name)
            elif named < 0:
                base, zero, named, empty = at, value, at, True
                warnings.append(
                    tr(
                        "The book does not place its first base, so the readings are taken "
                        "relative to the first station, {name}. To keep them as read, add a first "
                        "row for the base with a reading of 0.",
                        name=stations.names[at],
                    )
                )
        moves_here = named == at != base and base >= 0 and not empty
        if named >= 0 and named != base and not moves_here:
            base, zero = named, 0.0
        places_only = (at == base and empty) or (repeats[entry] and named < 0)
        if not places_only:
            found.append((entry, base, value - zero))
        if (book.mark[entry] or moves_here or places_only) and at != base:
            base, zero = at, 0.0
        bases[name] = base
    again = _again(book, stations) & (stations.rear < 0) & ~book.mark
    slight = np.abs(book.value) < np.minimum(np.abs(np.roll(book.value, 1)) / 4, 3)
    doubtful = again & slight & (book.value != 0) & ~np.roll(book.mark | repeats, 1)
    if doubtful.any():
        warnings.append(
            tr(
                "A station is repeated with a reading near 0 in {rows}, and was taken as a second "
                "reading. If the base moved there, write exactly 0.",
                rows=book.describe(doubtful),
            )
        )
    if carried:
        warnings.append(
            tr(
                "These lines start with no base of their own, and keep the one before them: "
                "{names}. If that is wrong, start each with its base and a reading of 0.",
                names=format_list(carried),
            )
        )
    entries, rear, value = np.array(found).reshape(-1, 3).T
    entries, rear = entries.astype(int), rear.astype(int)
    sign = np.nan_to_num(book.polarity[entries], nan=1.0)
    return _joined([(entries, rear, stations.front[entries], value * sign, sign, 1.0)], warnings)


def towed(book: Book, stations: Stations, dipole: float) -> Pairs:
    """The trapezoid rule on the gradient: each step is mean reading × step ÷ dipole length."""
    parts, doubtful = [], []
    for entries in lines_of(book):
        entries = entries[np.isfinite(book.value[entries])]
        at = stations.front[entries]
        moved = np.r_[True, np.diff(at) != 0][: len(at)]
        reading = group_mean(np.cumsum(moved) - 1, book.value[entries])
        entries, at = entries[moved], at[moved]
        gain = np.hypot(*np.diff(stations.metres[at], axis=0).T) / dipole
        value = gain * (reading[1:] + reading[:-1]) / 2
        parts.append((entries[1:], at[:-1], at[1:], value, 1.0, gain))
        if len(value) > 2 and gain.sum() > 0:
            mean, potential = value.sum() / gain.sum(), np.cumsum(value)
            if np.var(potential - mean * np.cumsum(gain)) < np.var(potential) / 2:
                doubtful.append(
                    f"{book.line[entries[0]] or '–'} ({mean:.3g} mV → {potential[-1]:.0f} mV)"
                )
    warning = tr(
        "An electrode offset could explain the trend along these lines, because their mean reading "
        "alone adds up to most of it: {lines}. Do not interpret the trend before “Correct drift” "
        "has removed the offset.",
        lines=format_list(doubtful),
    )
    return _joined(parts, [warning] if doubtful else [])
