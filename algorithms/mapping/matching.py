"""Which station of an earlier survey each station of a later one repeats."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.spatial import cKDTree

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array, components, group_rows, typical_spacing

_MOST_RIVALS = 1500


@dataclass(frozen=True)
class Matches:
    """Pairs of station numbers, in the order of the later survey."""

    now: Array
    before: Array
    gap: Array
    tolerance: float
    #: The usual distance between the stations of the sparser survey.
    spacing: float


def match_stations(now: Array, before: Array, tolerance: float | None = None) -> Matches:
    """Pair stations one to one within `tolerance` metres, with the least squared distances."""
    spacing = max(typical_spacing(now), typical_spacing(before)) or 20.0
    distance, near = cKDTree(before, balanced_tree=False).query(now, 3)
    if tolerance is None:
        nearest = distance[distance[:, 0] < spacing, 0]
        # Three times the median gap holds all but one in five hundred of a GPS's errors.
        scatter = 3 * float(np.median(nearest)) if len(nearest) else 0.0
        tolerance = float(np.clip(scatter, min(spacing / 2, 10), min(1.25 * spacing, 15)))
    close = distance <= tolerance + 1e-9
    if not close.any():
        raise InputError(
            tr(
                "The surveys do not overlap: their nearest stations are {distance:.4g} m apart, "
                "and a match needs {tolerance:.3g} m. Check the layers and their CRSs, or raise "
                "TOLERANCE.",
                distance=distance.min(),
                tolerance=tolerance,
            )
        )
    ours, theirs, gap = np.nonzero(close)[0], near[close], distance[close]
    tangle = components(len(now) + len(before), ours, len(now) + theirs)[ours]
    alone = np.bincount(tangle)[tangle] == 1
    rivals, chosen = np.flatnonzero(~alone), [np.flatnonzero(alone)]
    for rows in (rivals[part] for part in group_rows(tangle[rivals])):
        choose = partial(_best, reach=tolerance) if len(rows) <= _MOST_RIVALS else _nearest_first
        chosen.append(rows[choose(ours[rows], theirs[rows], gap[rows])])
    kept = np.sort(np.concatenate(chosen))
    return Matches(ours[kept], theirs[kept], gap[kept], tolerance, spacing)


def _best(ours: Array, theirs: Array, gap: Array, reach: float) -> Array:
    """Leaving two stations unmatched costs a little more than a match at full `reach`."""
    row, column = (np.unique(side, return_inverse=True)[1] for side in (ours, theirs))
    gain, edge = (
        np.zeros((row.max() + 1, column.max() + 1)),
        np.full((row.max() + 1, column.max() + 1), -1),
    )
    gain[row, column], edge[row, column] = 1.1 * reach**2 + 1e-9 - gap**2, np.arange(len(gap))
    found = edge[linear_sum_assignment(-gain)]
    return found[found >= 0]


def _nearest_first(ours: Array, theirs: Array, gap: Array) -> Array:
    free, chosen = np.argsort(gap, kind="stable"), []
    while len(free):
        firsts = (np.unique(side[free], return_index=True)[1] for side in (ours, theirs))
        chosen.append(free[np.intersect1d(*firsts)])
        taken = np.isin(ours[free], ours[chosen[-1]]) | np.isin(theirs[free], theirs[chosen[-1]])
        free = free[~taken]
    return np.concatenate(chosen)
