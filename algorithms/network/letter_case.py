"""Names that differ only in letter case, and stand for one station or one line."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Optional, TypeVar

import numpy as np
from scipy.spatial import cKDTree

from ..numerics.arrays import Array, factorize, group_rows

Name = TypeVar("Name", bound=Optional[str])


def has_case_variants(distinct: Iterable[str | None]) -> bool:
    """Tell quickly whether any names differ only in letter case.

    Parameters
    ----------
    distinct
        Each name once.

    Returns
    -------
    bool
        Whether `unify_case` could change any name.

    Examples
    --------
    >>> has_case_variants(["A1", "a1"]), has_case_variants(["A1", "b1"])
    (True, False)
    """
    names = list(filter(None, distinct))
    letters = "".join(names)
    if letters in (letters.lower(), letters.upper()):
        return False
    return len(set(map(str.casefold, names))) < len(names)


def unify_case(names: Sequence[Name], places: Array, tolerance: float) -> list[Name]:
    """Give one spelling to names that differ only in letter case and meet on the ground.

    Names that never meet stay apart, because a crew may call two stations b1 and B1.

    Parameters
    ----------
    names
        A name for each place. Empty ones are left as they are.
    places
        Eastings and northings in metres, shape (names, 2). They may be NaN.
    tolerance
        Two names meet if any of their places are within this many metres.

    Returns
    -------
    list
        The names, each in the first spelling that it meets.

    Examples
    --------
    >>> unify_case(["A1", "a1", "B1", "b1"], np.array([(0, 0), (0, 0), (9, 0), (50, 0)]), 1.0)
    ['A1', 'A1', 'B1', 'b1']
    """
    spelling_of_row, spellings = factorize(names)
    folded = factorize((name or "").casefold() for name in spellings)[0]
    has_variant = np.bincount(folded)[folded] > 1
    has_position = np.isfinite(places).all(axis=1)
    rows = np.flatnonzero(has_variant[spelling_of_row] & has_position)
    unified = list(spellings)
    variants: dict[str, list[tuple[Name, cKDTree]]] = {}
    for members in group_rows(spelling_of_row[rows]):
        points = places[rows[members]]
        spelling = int(spelling_of_row[rows[members[0]]])
        earlier = variants.setdefault((spellings[spelling] or "").casefold(), [])
        for name, tree in earlier:
            if tree.query(points)[0].min() <= tolerance + 1e-9:
                unified[spelling] = name
                break
        earlier.append((unified[spelling], cKDTree(points)))
    return [unified[spelling] for spelling in spelling_of_row.tolist()]
