"""One station under two names, as when a ring closes on "1 (close)" or "BASE"."""

from __future__ import annotations

import re

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array, components
from .vocabulary import mentions, plain


def same_stations(names: Array, place: Array, walk: Array, step: float, scatter: float) -> Array:
    """For each station, the number of the first that is the same. `walk` lists them as visited.

    Two names are one station if they stand at the very same place. If one is a respelling of the
    other, or a word for the base, they may lie as far apart as a GPS may `scatter`.
    """
    reach, count = min(scatter, 0.4 * step), len(names)
    distance, near = cKDTree(place, balanced_tree=False).query(place, 2, distance_upper_bound=reach)
    own = np.flatnonzero(np.isfinite(distance[:, 1]))
    other, apart = near[own].sum(axis=1) - own, distance[own, 1]
    # Of three at one place, the search may return two without the one that it was asked about.
    other = np.where((near[own] == own[:, None]).any(axis=1), other, near[own, 0])
    # A GPS that has not renewed its fix gives successive stations one place.
    moved = np.diff(walk) != 0
    stale = moved & (np.diff(place[walk], axis=0) == 0).all(axis=1)
    frozen = np.isin(np.arange(count), np.r_[walk[1:][stale], walk[:-1][stale]])
    same = (
        (apart <= min(0.25, step / 20))
        & ~frozen[own]
        & ~frozen[other]
        & (stale.sum() <= moved.sum() / 10)
    )
    for n in np.flatnonzero(~same)[:20_000].tolist():
        same[n] = _is_respelt(names[own[n]], names[other[n]])
    label = components(count, own[same], other[same])
    return np.unique(label, return_index=True)[1][label]


def _is_respelt(first: str, second: str) -> bool:
    short, long = sorted((_spelling(first), _spelling(second)), key=len)
    remarked = long[: len(short)] == short and len("".join(long[len(short) :])) > 2
    remarked = remarked and not any(part.isdigit() for part in long[len(short) :])
    is_base = any(n.isalpha() and mentions(n, "reference") for n in (first, second))
    return bool(short and (short == long or remarked)) or is_base


def _spelling(name: str) -> list[str]:
    parts = re.findall(r"\d+(?:[.,]\d+)?|[^\W\d_]+|^-", plain(name))
    return [part.lstrip("0") or "0" if part.isdigit() else part for part in parts]
