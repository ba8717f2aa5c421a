"""Names for stations that have none, or whose names recur on several lines."""

from __future__ import annotations

import numpy as np

from ..i18n import tr
from ..network import build_network
from ..numerics.arrays import Array, factorize, group_rows, renumber
from .book import Book


def scatter(step: float) -> float:
    """How far two fixes of one station may differ without remark, in metres."""
    return max(step / 5, 6.0)


def _first_known(number: Array, values: Array, count: int) -> Array:
    first, known = np.full(count, -1), np.flatnonzero(np.isfinite(values))[::-1]
    first[number[known]] = known  # Of several for one station, the last assigned stays.
    return first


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
