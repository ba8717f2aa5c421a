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
    number, spellings = factorize(names)
    placed = np.isfinite(places).all(axis=1)
    seen: dict[str, list[tuple[Name, cKDTree]]] = {}
    chosen = list(spellings)
    folded = factorize((name or "").casefold() for name in spellings)[0]
    has_variant = np.bincount(folded)[folded] > 1
    rows = np.flatnonzero(has_variant[number] & placed)
    for members in group_rows(number[rows]):
        own, spelling = places[rows[members]], int(number[rows[members[0]]])
        earlier = seen.setdefault((spellings[spelling] or "").casefold(), [])
        met = (name for name, tree in earlier if tree.query(own)[0].min() <= tolerance + 1e-9)
        chosen[spelling] = next(met, spellings[spelling])
        earlier.append((chosen[spelling], cKDTree(own)))
    return [chosen[spelling] for spelling in number.tolist()]
