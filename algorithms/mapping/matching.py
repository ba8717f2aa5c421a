"""Which station of an earlier survey each station of a later one repeats."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.spatial import cKDTree

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array, components, group_rows, typical_spacing

#: The station spacing in metres that is assumed if each survey has only one position. Empirical.
_DEFAULT_SPACING = 20.0
#: Each later station may be matched with one of this many nearest earlier ones. Empirical.
_CANDIDATES = 3
#: The automatic tolerance is this many median separations, which holds all but one in five hundred
#: of a GPS's errors.
_MEDIAN_SEPARATIONS = 3
#: It is at least half the spacing, up to the first number of metres, and at most 1.25 spacings, up
#: to the second. Empirical.
_LOWER_TOLERANCE = 10
_UPPER_TOLERANCE = 15
#: Up to this many competing pairs are assigned optimally. More are assigned greedily, to bound the
#: time and the memory. Empirical.
_MAX_OPTIMAL_PAIRS = 1500


@dataclass(frozen=True)
class Matches:
    """The m pairs of matched stations, in the order of the later survey.

    Attributes
    ----------
    now, before : ndarray of int, shape (m,)
        The numbers of the stations in the later survey and in the earlier one.
    gap : ndarray, shape (m,)
        The separation of each pair, in metres.
    tolerance : float
        The largest separation that was allowed, in metres.
    spacing : float
        The station spacing of the sparser survey, in metres.
    """

    now: Array
    before: Array
    gap: Array
    tolerance: float
    spacing: float


def match_stations(now: Array, before: Array, tolerance: float | None = None) -> Matches:
    """Pair stations one to one within `tolerance` metres, with the least squared separations."""
    spacing = max(typical_spacing(now), typical_spacing(before)) or _DEFAULT_SPACING
    distance, nearest = cKDTree(before, balanced_tree=False).query(now, _CANDIDATES)
    if tolerance is None:
        tolerance = _automatic_tolerance(distance[:, 0], spacing)
    is_close = distance <= tolerance + 1e-9
    if not is_close.any():
        raise InputError(
            tr(
                "The surveys do not overlap: their nearest stations are {distance:.4g} m apart, "
                "and a match must lie within {tolerance:.3g} m. Check the layers and their CRSs, "
                "or raise TOLERANCE.",
                distance=distance.min(),
                tolerance=tolerance,
            )
        )
    later, earlier, gap = np.nonzero(is_close)[0], nearest[is_close], distance[is_close]

    # Candidate pairs compete if they are linked through shared stations.
    component = components(len(now) + len(before), later, len(now) + earlier)[later]
    is_alone = np.bincount(component)[component] == 1
    competing = np.flatnonzero(~is_alone)
    chosen = [np.flatnonzero(is_alone)]
    for members in group_rows(component[competing]):
        pairs = competing[members]
        if len(pairs) <= _MAX_OPTIMAL_PAIRS:
            winners = _optimal_assignment(later[pairs], earlier[pairs], gap[pairs], tolerance)
        else:
            winners = _greedy_assignment(later[pairs], earlier[pairs], gap[pairs])
        chosen.append(pairs[winners])
    kept = np.sort(np.concatenate(chosen))
    return Matches(later[kept], earlier[kept], gap[kept], tolerance, spacing)


def _automatic_tolerance(nearest_distance: Array, spacing: float) -> float:
    """Choose a tolerance in metres from each station's distance to the nearest earlier one."""
    separations = nearest_distance[nearest_distance < spacing]
    scatter = _MEDIAN_SEPARATIONS * float(np.median(separations)) if len(separations) else 0.0
    lowest = min(spacing / 2, _LOWER_TOLERANCE)
    highest = min(1.25 * spacing, _UPPER_TOLERANCE)
    return float(np.clip(scatter, lowest, highest))


def _optimal_assignment(later: Array, earlier: Array, gap: Array, tolerance: float) -> Array:
    """Choose among candidate pairs, for the least sum of squared separations.

    Leaving two stations unmatched costs a little more than a match at the full `tolerance`.
    """
    row = np.unique(later, return_inverse=True)[1]
    column = np.unique(earlier, return_inverse=True)[1]
    shape = row.max() + 1, column.max() + 1
    gain = np.zeros(shape)
    gain[row, column] = 1.1 * tolerance**2 + 1e-9 - gap**2
    pair_number = np.full(shape, -1)
    pair_number[row, column] = np.arange(len(gap))
    assigned = pair_number[linear_sum_assignment(-gain)]
    return assigned[assigned >= 0]


def _greedy_assignment(later: Array, earlier: Array, gap: Array) -> Array:
    """Choose among candidate pairs, by taking in each round those that are mutually nearest."""
    remaining = np.argsort(gap, kind="stable")
    chosen = []
    while len(remaining):
        best_for_later = np.unique(later[remaining], return_index=True)[1]
        best_for_earlier = np.unique(earlier[remaining], return_index=True)[1]
        mutual = remaining[np.intersect1d(best_for_later, best_for_earlier)]
        chosen.append(mutual)
        is_taken = np.isin(later[remaining], later[mutual])
        is_taken |= np.isin(earlier[remaining], earlier[mutual])
        remaining = remaining[~is_taken]
    return np.concatenate(chosen)
