"""Which rows of a book are one station, and where each station stands."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Callable

import numpy as np

from ..errors import InputError
from ..i18n import format_list, tr
from ..numerics.arrays import Array, factorize, group_rows
from ..tables.columns.letter_case import stations_in_one_case
from ..tables.vocabulary import mentions
from .aliases import reads_afresh, same_stations
from .book import Book
from .station_names import _first_known, _invent, _per_line, scatter

#: Turns rows of x and y into ground metres.
ToMetres = Callable[[Array], Array]


@dataclass(frozen=True)
class Stations:
    names: Array
    #: x, y and elevation of each station, and its position in ground metres.
    place: Array
    metres: Array
    #: For each entry of the book: its station, and the rear one that it names or −1.
    front: Array
    rear: Array
    #: The names that were given up for an earlier one at the same place.
    joined: Mapping[str, str] = field(default_factory=dict)


def identify(book: Book, to_metres: ToMetres, snap: bool) -> Stations:
    """Number the stations. Without names, rows at one place, or near it with `snap`, are one."""
    count = len(book.row)
    has_rear = (book.rear != "") | np.isfinite(book.rear_place[:, 0])
    # Each entry's rear end, where it has one, comes before its front end.
    entry = np.repeat(np.arange(count), 2)
    wanted: Array | slice = np.c_[has_rear, np.ones(count, bool)].ravel()
    wanted = slice(None) if has_rear.all() else wanted
    entry, is_front = entry[wanted], np.tile([False, True], count)[wanted]
    name = np.c_[book.rear, book.station].ravel()[wanted]
    place = np.stack([book.rear_place, book.place], 1).reshape(-1, 3)[wanted]
    if not np.isfinite(place[:, :2]).all(axis=1).any():
        raise InputError(
            tr(
                "The book has no coordinates. Name their columns with X_COLUMN and Y_COLUMN, give "
                "points in STATIONS, or use “Put readings along lines”."
            )
        )
    name = _in_one_case(name, place, is_front)
    returns = _returns_to_base(book, name, place, is_front)
    _interpolate(book, name, place, entry, is_front)
    metres = to_metres(place[:, :2])
    steps = np.hypot(*np.diff(metres[is_front], axis=0).T)
    step = float(np.median(steps[steps > 0])) if (steps > 0).any() else 1.0
    number, names, first, apart = _numbered(name, metres)
    if (apart > min(step / 2, scatter(step)) / 2).any() or (name == "").any():
        name = _per_line(book, name, metres, book.line[entry], step)
        if (name == "").any():
            tolerance = min(1.0, step / 4) if snap else 0.0
            afresh = reads_afresh(book.value, book.line)[entry] & is_front
            name = _invent(name, metres, book.line[entry], tolerance, is_front, afresh)
        number, names, first, apart = _numbered(name, metres)
    _check_places(book, name, entry, (number, first, apart), step)
    height = np.r_[place[:, 2], np.nan]
    place, metres = place[first, :2], metres[first]
    del name, entry, apart  # In a long book they would set the peak of memory.
    joined = {}
    if snap:
        ends = np.full((count, 2), -1)
        ends[has_rear, 0], ends[:, 1] = number[~is_front], number[is_front]
        same = same_stations(names, metres, ends, book, step, scatter(step))
        joined = {names[n]: names[same[n]] for n in np.flatnonzero(same != np.arange(len(same)))}
        kept, same = np.unique(same, return_inverse=True)
        number, place, metres, names = same[number], place[kept], metres[kept], names[kept]
    where = np.c_[place, height[_first_known(number, height[:-1], len(names))]]
    rear = np.full(count, -1)
    rear[has_rear] = number[~is_front]
    return Stations(names, where, metres, number[is_front], rear, {**returns, **joined})


def _in_one_case(name: Array, place: Array, is_front: Array) -> Array:
    """Names that differ in letter case are one station, unless they stand half a step apart."""
    steps = np.hypot(*np.diff(place[is_front, :2], axis=0).T)
    step = float(np.median(steps[steps > 0])) if (steps > 0).any() else 0.0
    return stations_in_one_case(name, place[:, :2], step / 2)


def _check_places(
    book: Book, name: Array, entry: Array, stations: tuple[Array, Array, Array], step: float
) -> None:
    """Each station must have one place."""
    number, first, apart = stations
    if (first < 0).any():
        lost = np.flatnonzero(first[number] < 0)
        raise InputError(
            tr(
                "These stations have no position: {names} ({rows}). Give each a row with its "
                "coordinates, or a point in STATIONS.",
                names=format_list(dict.fromkeys(name[lost].tolist())),
                rows=book.describe(entry[lost]),
            )
        )
    far, loose = (np.flatnonzero(apart > most) for most in (max(2 * step, 15), scatter(step)))
    if len(loose):
        book.sheet.warnings.append(
            tr(
                "These names stand at places up to {apart:.3g} m apart, and each was taken as one "
                "station: {names}. If they are not, rename them.",
                apart=apart[loose].max(),
                names=format_list(dict.fromkeys(name[loose].tolist())),
            )
        )
    if len(far):
        raise InputError(
            tr(
                "One name stands at two distant places: {names} ({rows}). Correct the name or "
                "the coordinates.",
                names=format_list(dict.fromkeys(name[far].tolist())),
                rows=book.describe(entry[np.sort(np.r_[far, first[number[far]]])]),
            )
        )


def _numbered(name: Array, metres: Array) -> tuple[Array, Array, Array, Array]:
    """Each end's station, the stations' names and first placed ends, and each end's offset."""
    number, names = factorize(name)
    first = _first_known(number, metres[:, 0], len(names))
    apart = np.hypot(*(axis - axis[first][number] for axis in metres.T))
    return number, np.array(names, object), first, apart


def _returns_to_base(book: Book, name: Array, place: Array, is_front: Array) -> dict[str, str]:
    """Give the base's own name to rows that are called "base" and have no position."""
    fronts, known = np.flatnonzero(is_front), np.isfinite(place[:, 0])
    if known[fronts].all():
        return {}
    unplaced = set(name[is_front & ~known].tolist()) - set(name[known].tolist()) - set(book.rear)
    called = {text for text in unplaced if text.isalpha() and mentions(text, "reference")}
    renamed, base = {}, ""
    for entry, end in (
        enumerate(fronts.tolist()) if called and name[fronts[0]] not in called else ()
    ):
        base = book.rear[entry] or base or name[end]
        if name[end] in called:
            renamed[name[end]], name[end] = base, base
        base = name[end] if book.mark[entry] else base
    return renamed


def _interpolate(book: Book, name: Array, place: Array, entry: Array, is_front: Array) -> None:
    """Space stations that have no position evenly between their neighbours on the line."""
    known = np.isfinite(place[:, :2]).all(axis=1)
    if known[is_front].all():
        return
    seen = {n: i for i, n in reversed(list(enumerate(name.tolist()))) if known[i] and n}
    filled, fronts = [], np.flatnonzero(is_front)
    for on_line in group_rows(factorize(book.line)[0]):
        ends = fronts[on_line]
        source = np.array([i if known[i] else seen.get(name[i], -1) for i in ends.tolist()])
        order = np.cumsum((name[ends] != np.roll(name[ends], 1)) | (name[ends] == ""))
        have = source >= 0
        if have.any():
            gaps = ~have & (order > order[have][0]) & (order < order[have][-1])
            for axis in (0, 1):
                place[ends[gaps], axis] = np.interp(
                    order[gaps], order[have], place[source[have], axis]
                )
            filled += entry[ends[gaps]].tolist()
    if filled:
        book.sheet.warnings.append(
            tr(
                "The stations in {rows} have no position, and were spaced evenly between their "
                "neighbours.",
                rows=book.describe(filled),
            )
        )
