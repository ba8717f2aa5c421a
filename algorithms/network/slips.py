"""Stations whose recorded position cannot be where the crew walked."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, groups
from ..language import listing, tr
from ..strays import find_strays
from .topology import Network

#: A step of this many usual ones is a leap.
_LEAP = 30


def find_slips(network: Network, ends: Array) -> tuple[Array, tuple[str, ...]]:
    """Whether each station has slipped, and a warning that names those that were walked to.

    `ends` holds the two stations of each step. A station has slipped if it lies far outside the
    survey, or if the walk leaps to it and back to nearly the same place.
    """
    place, count = network.position, len(network.names)
    slipped, length = find_strays(place), np.hypot(*(place[ends[:, 1]] - place[ends[:, 0]]).T)
    if length.any():
        leaps = length > _LEAP * np.median(length[length > 0])
        calm = np.bincount(ends[~leaps & (length > 0)].ravel(), minlength=count) > 0
        sides = np.r_[ends[leaps], ends[leaps, ::-1]]
        sides = sides[~calm[sides[:, 0]]]
        for rows in groups(sides[:, 0]):
            station, others = sides[rows[0], 0], place[np.unique(sides[rows, 1])]
            reach = np.hypot(*(others - place[station]).T).min()
            slipped[station] |= len(others) > 1 and np.ptp(others, axis=0).max() < reach / 10
    # A base may well stand far away.
    named = slipped & (np.bincount(network.rear, minlength=count) < 5)
    if not named.any():
        return slipped, ()
    warning = tr(
        "These stations lie far from their neighbours, so no tie is made on the way to them: "
        "{names}. Check their coordinates.",
        names=listing(network.names[i] for i in np.flatnonzero(named).tolist()),
    )
    return slipped, (warning,)
