"""Which rows of a field book are one station, and where each station stands.

An *end* is the rear or the front of one entry of the field book. Most arrays here have one element
for each end, and each entry's rear end, where it has one, comes before its front end.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Callable, NamedTuple

import numpy as np

from ..errors import InputError
from ..i18n import format_list, tr
from ..numerics.arrays import Array, factorize, group_rows
from ..tables.columns.letter_case import stations_in_one_case
from .aliases import find_aliases, is_new_reading, is_word_for_base
from .book import Book
from .station_names import first_known, name_unnamed, prefix_with_lines
from .tolerances import gps_scatter, mistyped_distance, same_name_tolerance, snap_tolerance

#: Converts rows of x and y into ground metres.
ToMetres = Callable[[Array], Array]
#: The index that stands for no station.
NO_STATION = -1


@dataclass(frozen=True)
class Stations:
    """The stations of a field book.

    Attributes
    ----------
    names : ndarray of str, shape (stations,)
        The name of each station.
    place : ndarray, shape (stations, 3)
        x and y in the book's coordinates, and the elevation in metres.
    metres : ndarray, shape (stations, 2)
        The position in ground metres.
    front, rear : ndarray of int, shape (entries,)
        For each entry of the book: its station, and the rear station that it names or −1.
    joined : mapping of str to str
        The names that were given up, each with the earlier name of the same station.
    """

    names: Array
    place: Array
    metres: Array
    front: Array
    rear: Array
    joined: Mapping[str, str] = field(default_factory=dict)


class _Numbering(NamedTuple):
    #: For each end: its station, and its distance in metres from that station's first position.
    station: Array
    distance: Array
    #: For each station: its name, and its first end that has a position, or −1.
    names: Array
    first_end: Array


def identify_stations(book: Book, to_metres: ToMetres, snap: bool) -> Stations:
    """Number the stations of a field book, and give each one name and one position.

    Rows with no names are one station if they have the same position. With `snap`, so are those
    that nearly have, and two names for one station are joined.
    """
    count = len(book.row)
    has_rear = (book.rear != "") | np.isfinite(book.rear_place[:, 0])
    exists: Array | slice = np.c_[has_rear, np.ones(count, bool)].ravel()
    if has_rear.all():
        exists = slice(None)  # A slice makes no copy.
    entry = np.repeat(np.arange(count), 2)[exists]
    is_front = np.tile([False, True], count)[exists]
    name = np.c_[book.rear, book.station].ravel()[exists]
    place = np.stack([book.rear_place, book.place], 1).reshape(-1, 3)[exists]
    if not np.isfinite(place[:, :2]).all(axis=1).any():
        raise InputError(
            tr(
                "The field book has no coordinates. Name their columns with X_COLUMN and Y_COLUMN, "
                "give points in STATIONS, or use “Put readings along lines”."
            )
        )

    # Names that differ in letter case are one station, unless they stand half a spacing apart.
    name = stations_in_one_case(name, place[:, :2], _spacing(place[is_front, :2], default=0.0) / 2)
    joined = _rename_returns_to_base(book, name, place, is_front)
    _interpolate_positions(book, name, place, entry, is_front)
    metres = to_metres(place[:, :2])
    spacing = _spacing(metres[is_front], default=1.0)

    numbering = _number(name, metres)
    # Half of the tolerance between lines suffices to look closer.
    if (numbering.distance > same_name_tolerance(spacing) / 2).any() or (name == "").any():
        name = prefix_with_lines(book, name, metres, book.line[entry], spacing)
        if (name == "").any():
            tolerance = snap_tolerance(spacing) if snap else 0.0
            is_new = is_new_reading(book.value, book.line)[entry] & is_front
            name = name_unnamed(name, metres, book.line[entry], tolerance, is_front, is_new)
        numbering = _number(name, metres)
    _check_positions(book, name, entry, numbering, spacing)

    station, names = numbering.station, numbering.names
    elevation = np.r_[place[:, 2], np.nan]  # The index −1 finds the NaN.
    place, metres = place[numbering.first_end, :2], metres[numbering.first_end]
    del name, entry, numbering  # In a long book they would set the peak of memory.
    if snap:
        ends = np.full((count, 2), NO_STATION)
        ends[has_rear, 0] = station[~is_front]
        ends[:, 1] = station[is_front]
        original = find_aliases(names, metres, ends, book, spacing)
        aliases = np.flatnonzero(original != np.arange(len(original)))
        joined.update({names[alias]: names[original[alias]] for alias in aliases})
        kept, new_number = np.unique(original, return_inverse=True)
        station = new_number[station]
        place, metres, names = place[kept], metres[kept], names[kept]

    place = np.c_[place, elevation[first_known(station, elevation[:-1], len(names))]]
    rear = np.full(count, NO_STATION)
    rear[has_rear] = station[~is_front]
    return Stations(names, place, metres, station[is_front], rear, joined)


def _spacing(positions: Array, default: float) -> float:
    """Return the median distance between successive positions that differ."""
    steps = np.hypot(*np.diff(positions, axis=0).T)
    return float(np.median(steps[steps > 0])) if (steps > 0).any() else default


def _number(name: Array, metres: Array) -> _Numbering:
    station, names = factorize(name)
    first_end = first_known(station, metres[:, 0], len(names))
    distance = np.hypot(*(axis - axis[first_end][station] for axis in metres.T))
    return _Numbering(station, distance, np.array(names, object), first_end)


def _check_positions(
    book: Book, name: Array, entry: Array, numbering: _Numbering, spacing: float
) -> None:
    """Refuse a station with no position or with two distant ones, and warn of lesser scatter."""
    if (numbering.first_end < 0).any():
        unplaced = np.flatnonzero(numbering.first_end[numbering.station] < 0)
        raise InputError(
            tr(
                "These stations have no position: {names} ({rows}). Give each a row with its "
                "coordinates, or a point in STATIONS.",
                names=format_list(dict.fromkeys(name[unplaced].tolist())),
                rows=book.describe(entry[unplaced]),
            )
        )
    scattered = np.flatnonzero(numbering.distance > gps_scatter(spacing))
    if len(scattered):
        book.sheet.warnings.append(
            tr(
                "These names stand at places up to {apart:.3g} m apart, and each was taken as one "
                "station: {names}. If they are not, rename them.",
                apart=numbering.distance[scattered].max(),
                names=format_list(dict.fromkeys(name[scattered].tolist())),
            )
        )
    distant = np.flatnonzero(numbering.distance > mistyped_distance(spacing))
    if len(distant):
        first_ends = numbering.first_end[numbering.station[distant]]
        raise InputError(
            tr(
                "One name stands at two distant places: {names} ({rows}). Correct the name or "
                "the coordinates.",
                names=format_list(dict.fromkeys(name[distant].tolist())),
                rows=book.describe(entry[np.sort(np.r_[distant, first_ends])]),
            )
        )


def _rename_returns_to_base(
    book: Book, name: Array, place: Array, is_front: Array
) -> dict[str, str]:
    """Give the base's own name to rows that are called "base" and have no position.

    The array `name` is changed in place. The result maps each old name to its new one.
    """
    fronts = np.flatnonzero(is_front)
    known = np.isfinite(place[:, 0])
    if known[fronts].all():
        return {}
    unplaced = set(name[is_front & ~known].tolist()) - set(name[known].tolist()) - set(book.rear)
    words_for_base = set(filter(is_word_for_base, unplaced))
    if not words_for_base or name[fronts[0]] in words_for_base:
        return {}
    renamed = {}
    base = ""
    for entry, end in enumerate(fronts.tolist()):
        base = book.rear[entry] or base or name[end]
        if name[end] in words_for_base:
            renamed[name[end]] = base
            name[end] = base
        if book.mark[entry]:
            base = name[end]
    return renamed


def _interpolate_positions(
    book: Book, name: Array, place: Array, entry: Array, is_front: Array
) -> None:
    """Space the stations that have no position evenly between their neighbours, in `place`."""
    known = np.isfinite(place[:, :2]).all(axis=1)
    if known[is_front].all():
        return
    first_placed = {
        text: end for end, text in reversed(list(enumerate(name.tolist()))) if known[end] and text
    }
    fronts = np.flatnonzero(is_front)
    filled = []
    for on_line in group_rows(factorize(book.line)[0]):
        ends = fronts[on_line]
        # For each end, the end that gives its position: itself, or another of its name.
        source = np.array(
            [end if known[end] else first_placed.get(name[end], -1) for end in ends.tolist()]
        )
        is_placed = source >= 0
        if not is_placed.any():
            continue
        order = np.cumsum((name[ends] != np.roll(name[ends], 1)) | (name[ends] == ""))
        gaps = ~is_placed & (order > order[is_placed][0]) & (order < order[is_placed][-1])
        for axis in (0, 1):
            coordinates = place[source[is_placed], axis]
            place[ends[gaps], axis] = np.interp(order[gaps], order[is_placed], coordinates)
        filled += entry[ends[gaps]].tolist()
    if filled:
        book.sheet.warnings.append(
            tr(
                "The stations in {rows} have no position, and were spaced evenly between their "
                "neighbours.",
                rows=book.describe(filled),
            )
        )
