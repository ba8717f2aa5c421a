"""Names of lines and stations that are written in several letter cases."""

from __future__ import annotations

import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence

import numpy as np

from ...numerics.arrays import Array


def name_key(name: str) -> str:
    """Remove what typing may vary in a name: letter case, Unicode form, spaces and a full stop.

    >>> name_key("Line  Ａ."), name_key("line a")
    ('line a', 'line a')
    """
    if name.isascii() and name.isalnum():
        return name.lower()  # The usual name, for which the rest would only cost time.
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split()).rstrip(".")


def in_one_case(names: Sequence[str]) -> list[str]:
    """Give names that differ only in letter case the spelling that is used most.

    Parameters
    ----------
    names : sequence of str
        Names of lines or stations.

    Returns
    -------
    list of str
        The same names, respelt.

    Examples
    --------
    >>> in_one_case(["north", "North", "South", "North"])
    ['North', 'North', 'South', 'North']
    """
    usual = {name: group[0] for group in _spellings(names) for name in group}
    return [usual.get(name, name) for name in names]


def spelt_as(names: Iterable[str], known: Iterable[str]) -> list[str]:
    """Respell each name that matches one known name only if letter case is ignored.

    Parameters
    ----------
    names : iterable of str
        The names to respell.
    known : iterable of str
        The spellings to use.

    Returns
    -------
    list of str
        The names. One that matches no known name, or several, is unchanged.

    Examples
    --------
    >>> spelt_as(["p1", "P2", "q"], ["P1", "P2"])
    ['P1', 'P2', 'q']
    """
    written = list(names)
    exact = set(known)
    unmatched = set(written) - exact - {""}
    if not unmatched:
        return written
    folded: dict[str, list[str]] = {}
    wanted = set(map(name_key, unmatched))
    for name in exact:
        if (key := name_key(name)) in wanted:
            folded.setdefault(key, []).append(name)
    unique = {key: group[0] for key, group in folded.items() if len(group) == 1}
    respelt = {name: unique.get(name_key(name), name) for name in unmatched}
    return [respelt.get(name, name) for name in written]


def lines_in_one_case(lines: Array, starts: Array) -> Array:
    """Join the spellings of a line's name, unless each is a whole line, as "A" and "a" may be.

    Parameters
    ----------
    lines : Array
        The line of each row.
    starts : Array
        Whether the walk starts afresh at each of the first rows.
    """
    result = lines.copy()
    for usual, *others in _spellings(lines.tolist()):
        for other in others:
            first, second = sorted(
                (np.flatnonzero(lines == name) for name in (usual, other)), key=lambda rows: rows[0]
            )
            in_turn = first[-1] < second[0] and min(len(first), len(second)) > 1
            if not (in_turn and second[0] < len(starts) and starts[second[0]]):
                result[lines == other] = usual
    return result


def stations_in_one_case(names: Array, places: Array, tolerance: float) -> Array:
    """Join the spellings of a station's name, unless they stand at different places.

    Parameters
    ----------
    names, places : Array
        A name, and x and y or NaN, for each mention of a station.
    tolerance : float
        How far apart two positions of one station may be, in the unit of `places`.
    """
    groups = _spellings(names.tolist())
    if not groups:
        return names
    placed = np.flatnonzero(np.isfinite(places).all(axis=1))[::-1]
    first = dict(zip(names[placed].tolist(), placed.tolist()))
    respelt = {}
    for group in groups:
        known = places[[first[name] for name in group if name in first]]
        if not (np.hypot(*(known - known[:1]).T) > tolerance).any():
            respelt.update(dict.fromkeys(group, group[0]))
    return np.array([respelt.get(name, name) for name in names.tolist()], object)


def _spellings(names: Sequence[str]) -> list[list[str]]:
    """List the spellings of each name that has several, with the commonest first."""
    # Hashes show that no name has two spellings without holding a copy of a million names.
    distinct = set(names)
    hashes = np.fromiter((hash(name_key(name)) for name in distinct), np.int64, len(distinct))
    if len(np.unique(hashes)) == len(distinct):
        return []
    groups: dict[str, list[str]] = {}
    for name, _ in Counter(names).most_common():
        groups.setdefault(name_key(name), []).append(name)
    return [group for group in groups.values() if len(group) > 1]
