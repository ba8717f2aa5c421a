"""Which rows of a book are one station, and where each station stands."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Callable

import numpy as np

from ..errors import InputError
from ..i18n import format_list, tr
from ..network import build_network
from ..numerics.arrays import Array, factorize, group_rows, renumber
from ..tables.columns.letter_case import stations_in_one_case
from ..tables.vocabulary import mentions
from .aliases import reads_afresh, same_stations
from .book import Book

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


def with_waypoints(book: Book, names: Sequence[str], places: Array) -> Book:
    """Take a book's positions from a list of stations, with rows of x, y and elevation.

    A name may differ in letter case or in leading zeros, if only one station then fits.

    >>> _ = Path("book.csv").write_text("Station,dV\\np1,0\\np2,4.5\\np3,2\\n")
    >>> places = np.array([[0, 0, 900], [20, 0, 905], [40, 0, 907]], float)
    >>> book = with_waypoints(read_book(read_table("book.csv")), ["P01", "P02", "P03"], places)
    >>> book.place[1].tolist()
    [20.0, 0.0, 905.0]
    """
    exact: dict[str, int] = {}
    loose: dict[str, set[str]] = {}
    for number, name in enumerate(names):
        if name and np.isfinite(places[number, :2]).all():
            exact.setdefault(name, number)
            loose.setdefault(loose_name(name), set()).add(name)
    used = {*book.station.tolist(), *book.rear.tolist()} - {""}
    for name in used - set(exact):
        alike = loose.get(loose_name(name), set()) - used
        if len(alike) == 1:
            exact[name] = exact[alike.pop()]
    if not used & set(exact):
        raise InputError(
            tr(
                "No station of the book ({book}) is among the points ({points}). Choose the "
                "field that holds their names with NAME_FIELD, or STATION_COLUMN in the book.",
                book=format_list(sorted(used), 3),
                points=format_list(names, 3),
            )
        )
    twice = [n for i, n in enumerate(names) if n in used and n in exact and exact[n] != i]
    if twice:
        book.sheet.warnings.append(
            tr(
                "Several points have one name, and the first was used: {names}.",
                names=format_list(twice),
            )
        )
    padded = np.r_[places, np.full((1, 3), np.nan)]
    ends = {}
    for key, named in (("place", book.station), ("rear_place", book.rear)):
        found = padded[[exact.get(name, -1) for name in named.tolist()]]
        ends[key] = np.where(np.isnan(found), getattr(book, key), found)
    return replace(book, **ends)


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


def scatter(step: float) -> float:
    """How far two fixes of one station may differ without remark, in metres."""
    return max(step / 5, 6.0)


def loose_name(name: str) -> str:
    """A name without letter case and leading zeros, so that "p01" matches "P1"."""
    return re.sub(r"(?<![\d.,])0+(?=\d)", "", name.casefold())


def _first_known(number: Array, values: Array, count: int) -> Array:
    first, known = np.full(count, -1), np.flatnonzero(np.isfinite(values))[::-1]
    first[number[known]] = known  # Of several for one station, the last assigned stays.
    return first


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


def _per_line(book: Book, name: Array, metres: Array, line: Array, step: float) -> Array:
    """Where each line numbers its stations afresh, put the line's name before the number."""
    if len(set(line.tolist())) < 2:
        return name
    number, names = factorize(name.tolist())
    visit, start = renumber(number * (len(line) + 1) + factorize(line.tolist())[0])
    spot = np.r_[metres, [[np.nan] * 2]][_first_known(visit, metres[:, 0], len(start))]
    owner = number[start]
    home = np.r_[spot, [[np.nan] * 2]][_first_known(owner, spot[:, 0], len(names))]
    apart = np.nan_to_num(np.hypot(*(spot - home[owner]).T)) * (name[start] != "")
    split, shared = (
        np.unique(owner[apart > min(step / 2, scatter(step))]),
        np.count_nonzero(np.bincount(owner) > 1),
    )
    if (
        len(split) < 2
        or 2 * len(split) <= shared
        or len(split) < np.bincount(factorize(line[start])[0]).min() / 2
    ):
        return name
    renamed = np.isin(owner, owner[apart > min(step / 4, 3)]) & np.isfinite(spot[:, 0])
    label = name[start].copy()
    for visits in group_rows(np.where(renamed, owner, -1))[int(not renamed.all()) :]:
        near = np.hypot(*(spot[visits, None] - spot[visits]).T) <= min(1.0, step / 4)
        label[visits] = line[start[visits[near.argmax(axis=0)]]] + ":" + label[visits]
    book.sheet.warnings.append(
        tr(
            "The same station names stand at different places on different lines, so they were "
            "renamed like “{name}”. Use “Tie crossing lines” to join the lines.",
            name=label[renamed][0],
        )
    )
    return label[visit]


def _invent(
    name: Array, metres: Array, line: Array, tolerance: float, is_front: Array, afresh: Array
) -> Array:
    """Name the ends that have a position and no name: by a station at that place, or line:count.

    An end that is read `afresh` a short way from the station before it is an extra station.
    """
    known = np.flatnonzero(np.isfinite(metres).all(axis=1))
    at = metres[known]
    if tolerance:
        place = build_network(at, at, tolerance=tolerance).rear
        fronts = np.flatnonzero(is_front[known])
        before, after = fronts[:-1], fronts[1:]
        is_extra = (place[before] == place[after]) & (at[before] != at[after]).any(axis=1)
        exact = renumber(at[:, 0] + 1j * at[:, 1])[0]
        extras = np.isin(exact, exact[after[is_extra & afresh[known][after]]])
        place = np.where(extras, len(at) + exact, place)
    else:
        place = renumber(at[:, 0] + 1j * at[:, 1])[0]
    result, taken = name.copy(), set(name.tolist())
    label = {p: n for p, n in zip(place.tolist(), name[known].tolist()) if n}
    counts: dict[str, int] = {}
    for end, spot in zip(known.tolist(), place.tolist()):
        while not name[end] and spot not in label:
            counts[line[end]] = counts.get(line[end], 0) + 1
            text = f"{line[end]}:{counts[line[end]]}".lstrip(":")
            if text not in taken:
                label[spot] = text
        result[end] = name[end] or label[spot]
    for end in np.flatnonzero(result == "").tolist():
        result[end] = f"?{end}"
    return result
