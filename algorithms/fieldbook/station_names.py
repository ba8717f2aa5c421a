"""Names for stations that have none, or whose names recur on several lines.

An *end* is the rear or the front of one entry of a field book. The arrays that these functions
take have one element for each end, and positions are in ground metres.
"""

from __future__ import annotations

import numpy as np

from ..i18n import tr
from ..network import build_network
from ..numerics.arrays import Array, factorize, group_rows, renumber
from .book import Book
from .tolerances import rename_distance, same_name_tolerance, snap_tolerance


def first_known(group: Array, values: Array, count: int) -> Array:
    """Return the index of the first finite value in each of `count` groups, or −1."""
    first = np.full(count, -1)
    known = np.flatnonzero(np.isfinite(values))[::-1]
    first[group[known]] = known  # Of several for one group, the last assigned stays.
    return first


def _first_positions(group: Array, metres: Array, count: int) -> Array:
    """Return the first known position in each of `count` groups, or NaN."""
    padded = np.r_[metres, [[np.nan, np.nan]]]
    return padded[first_known(group, metres[:, 0], count)]


def prefix_with_lines(book: Book, name: Array, metres: Array, line: Array, spacing: float) -> Array:
    """Put the line's name before the station's, if each line numbers its stations afresh."""
    if len(set(line.tolist())) < 2:
        return name
    number, distinct_names = factorize(name.tolist())
    # A visit is one name on one line.
    visit, first_end = renumber(number * (len(line) + 1) + factorize(line.tolist())[0])
    visit_name = number[first_end]
    visit_position = _first_positions(visit, metres, len(first_end))
    name_position = _first_positions(visit_name, visit_position, len(distinct_names))
    distance = np.nan_to_num(np.hypot(*(visit_position - name_position[visit_name]).T))
    distance[name[first_end] == ""] = 0.0

    # A few names at two positions are typing errors. Numbering afresh moves most of the names that
    # lines share, and at least half as many as the shortest line has.
    moved_names = len(np.unique(visit_name[distance > same_name_tolerance(spacing)]))
    shared_names = np.count_nonzero(np.bincount(visit_name) > 1)
    shortest_line = np.bincount(factorize(line[first_end])[0]).min()
    if moved_names < 2 or 2 * moved_names <= shared_names or moved_names < shortest_line / 2:
        return name

    is_renamed = np.isin(visit_name, visit_name[distance > rename_distance(spacing)])
    is_renamed &= np.isfinite(visit_position[:, 0])
    label = name[first_end].copy()
    groups = group_rows(np.where(is_renamed, visit_name, -1))
    if not is_renamed.all():
        groups = groups[1:]  # The first group holds the visits that keep their names.
    for visits in groups:
        # Visits at one position stay one station, named after the first of their lines.
        gaps = np.hypot(*(visit_position[visits, None] - visit_position[visits]).T)
        first_visit = visits[(gaps <= snap_tolerance(spacing)).argmax(axis=0)]
        label[visits] = line[first_end[first_visit]] + ":" + label[visits]
    book.sheet.warnings.append(
        tr(
            "The same station names stand at different places on different lines, so they were "
            "renamed like “{name}”. Use “Tie crossing lines” to join the lines.",
            name=label[is_renamed][0],
        )
    )
    return label[visit]


def name_unnamed(
    name: Array, metres: Array, line: Array, tolerance: float, is_front: Array, is_new: Array
) -> Array:
    """Name each unnamed end after a station within `tolerance` metres, or else as "line:count".

    An end with a new reading (`is_new`) a short way from the station before it is an extra station.
    """
    known = np.flatnonzero(np.isfinite(metres).all(axis=1))
    position = metres[known]
    exact_site = renumber(position[:, 0] + 1j * position[:, 1])[0]
    site = exact_site
    if tolerance:
        site = build_network(position, position, tolerance=tolerance).rear
        fronts = np.flatnonzero(is_front[known])
        before, after = fronts[:-1], fronts[1:]
        has_moved = (position[before] != position[after]).any(axis=1)
        is_extra = (site[before] == site[after]) & has_moved & is_new[known][after]
        at_extra_station = np.isin(exact_site, exact_site[after[is_extra]])
        site = np.where(at_extra_station, len(position) + exact_site, site)

    result = name.copy()
    taken = set(name.tolist())
    site_name = {number: text for number, text in zip(site.tolist(), name[known].tolist()) if text}
    counts: dict[str, int] = {}
    for end, number in zip(known.tolist(), site.tolist()):
        while not name[end] and number not in site_name:
            counts[line[end]] = counts.get(line[end], 0) + 1
            text = f"{line[end]}:{counts[line[end]]}".lstrip(":")
            if text not in taken:
                site_name[number] = text
        result[end] = name[end] or site_name[number]
    for end in np.flatnonzero(result == "").tolist():
        result[end] = f"?{end}"
    return result
