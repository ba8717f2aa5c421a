"""The change between two surveys of the same ground.

Each connected part of each survey has its own zero of potential. A change is therefore known only
relative to the ground that is assumed to have stayed as it was.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import special
from scipy.spatial import cKDTree

from ..errors import InputError
from ..i18n import format_list, tr
from ..numerics.arrays import Array, ArrayLike, factorize, group_mean, group_rows, robust_scale
from ..numerics.robust import biweight_location
from ..progress import Progress, silent
from .matching import Matches, match_stations

#: The fewest stations that can outvote one that has changed.
_MIN_STATIONS = 3
#: The variance of a shift is that of a mean times this, since the biweight is less efficient than
#: a mean. Empirical.
_SHIFT_VARIANCE_FACTOR = 1.1

# The mixture that is fitted to the differences. All of its numbers are empirical.
#: The prior share of the stations that have changed, by any amount.
_CHANGED_SHARE = 0.2
#: The constant variances that are tried, as multiples of the median squared difference.
_EXTRA_VARIANCES = np.geomspace(0.02, 8, 40)
#: The multiples of the variance from misplaced electrodes that are tried.
_POSITION_FACTORS = (0.0, 0.25, 0.5, 1.0, 2.0)
#: The mixture takes some of the largest errors for changes, so its variances are raised by this.
_MIXTURE_BIAS = 1.25
#: The degrees of freedom that each station gives to those variances.
_FREEDOM_PER_STATION = 0.4
#: About this many stations at most are used, to bound the time.
_MIXTURE_SAMPLE = 4000

# The thresholds of the warnings. All of them are empirical.
#: Matches are doubtful if their median separation exceeds this share of the station spacing.
_MAX_GAP_SHARE = 0.3
#: The stated errors are too small if the unexplained variance is over this many times theirs.
_MAX_VARIANCE_RATIO = 8
#: A widespread change is suspected if the unexplained standard deviation is over this share of that
#: of the earlier potentials, while neighbours differ by under the second share of it. Independent
#: noise would give √2 for the second.
_WIDESPREAD_SHARE = 0.1
_NEIGHBOUR_SHARE = 0.7
#: That test needs the first number of stations, and uses at most the second.
_WIDESPREAD_MIN_STATIONS = 10
_WIDESPREAD_SAMPLE = 20_000


@dataclass(frozen=True)
class Visit:
    """The n stations of one survey.

    Attributes
    ----------
    points : ndarray, shape (n, 2)
        Eastings and northings in metres.
    value : ndarray, shape (n,)
        Potentials in mV.
    sigma : ndarray, shape (n,), optional
        Standard errors in mV, NaN where unknown. Those of a `tied` survey are relative to the mean
        of the station's connected part.
    part : array_like, shape (n,), optional
        The label of each station's connected part.
    tied : bool
        Whether the potentials were summed along lines, so that neighbours have correlated errors.
    """

    points: Array
    value: Array
    sigma: Array | None = None
    part: ArrayLike | None = None
    tied: bool = False


@dataclass(frozen=True)
class Zero:
    """The difference of the zeros for the stations that lie in one part of each survey.

    Attributes
    ----------
    parts : tuple of str
        The labels of the part in the later survey and in the earlier one.
    shift : float
        How much higher the later survey reads there, in mV. NaN if the stations are too few.
    stations : int
        The number of matched stations.
    stable : int
        The number of stable stations that the shift is taken from; 0 if it is taken from all.
    """

    parts: tuple[str, str]
    shift: float
    stations: int
    stable: int


@dataclass(frozen=True)
class Comparison:
    """The change at the m stations that two surveys have in common.

    Attributes
    ----------
    matches : Matches
        The numbers of the matched stations in each survey, and their separations.
    change : ndarray, shape (m,)
        The later potential less the earlier one and the shift of the zero, in mV. NaN if unknown.
    sigma : ndarray, shape (m,)
        The standard error of the change, in mV. NaN if unknown.
    changed : ndarray of bool, shape (m,)
        Whether the change is significant at the 95% level.
    zeros : tuple of Zero
        The shift that was removed from each pair of connected parts.
    unstated : float
        The standard deviation of the differences, in mV, that the stated errors do not explain.
    warnings : tuple of str
        The reasons, if any, to doubt the comparison.
    """

    matches: Matches
    change: Array
    sigma: Array
    changed: Array
    zeros: tuple[Zero, ...]
    unstated: float
    warnings: tuple[str, ...]


def compare_surveys(
    now: Visit,
    before: Visit,
    tolerance: float | None = None,
    stable: Array | None = None,
    progress: Progress = silent,
) -> Comparison:
    """Match the stations of two surveys by position, and test the change in their potentials.

        change = now − before − shift

    The shift is the difference of the zeros: the difference that most stations of a part share, or
    that the `stable` ones do. The variance of a change is the sum of the stated variances, that of
    the shift, and the variance that those leave unexplained. The last may grow with the gradient of
    the potential and the separation of the two positions.

    Parameters
    ----------
    now, before : Visit
        The later survey and the earlier one, in the same coordinates.
    tolerance : float, optional
        The largest separation of matched stations, in metres. By default it follows the station
        spacing and the scatter of the positions.
    stable : ndarray of bool, shape (n,), optional
        The stations of the later survey whose ground is known not to have changed.
    progress : callable, optional
        Receives the share of the work that is done.

    Returns
    -------
    Comparison
        The change at each matched station, with its standard error and its significance.

    Raises
    ------
    InputError
        If too few stations match, or none that matches is stable.

    Examples
    --------
    >>> points, old = np.c_[np.arange(0.0, 160, 20), np.zeros(8)], np.arange(8.0)
    >>> new = old - 85 + 60 * (np.arange(8) == 5)
    >>> found = compare_surveys(Visit(points + 1, new, np.ones(8)), Visit(points, old, np.ones(8)))
    >>> np.flatnonzero(found.changed).tolist(), float(found.change[5]), found.zeros[0].shift
    ([5], 60.0, -85.0)
    """
    matches = match_stations(now.points, before.points, tolerance)
    progress(0.4)
    difference = now.value[matches.now] - before.value[matches.before]
    now_variance = _stated_variances(now)[matches.now]
    before_variance = _stated_variances(before)[matches.before]
    stated_variance = now_variance + before_variance

    groups = _PartPairs(now, before, matches, stable)
    shift = groups.shifts(difference, stated_variance)
    change = difference - shift[groups.number]
    progress(0.7)

    # An electrode that stood elsewhere adds (gradient × separation)², halved for a random bearing.
    gradient = np.minimum(_gradients(now)[matches.now], _gradients(before)[matches.before])
    position_variance = (gradient * matches.gap) ** 2 / 2
    has_shift = groups.has_shift[groups.number]
    has_residual = groups.is_anchor & has_shift & (groups.anchors[groups.number] >= _MIN_STATIONS)
    extra_variance, position_factor, degrees_of_freedom = _unexplained_variance(
        change[has_residual], stated_variance[has_residual], position_variance[has_residual]
    )
    if not (stated_variance.any() or degrees_of_freedom):
        extra_variance = np.nan
    rounding_variance = _rounding_variance(now.value) + _rounding_variance(before.value)
    variance = (
        stated_variance + extra_variance + position_factor * position_variance + rounding_variance
    )
    shift_variance = (
        groups.correlated_variance(now, matches.now, now_variance)
        + groups.correlated_variance(before, matches.before, before_variance)
        + groups.independent_variance(variance)
    )
    sigma = np.where(has_shift, np.sqrt(variance + shift_variance[groups.number]), np.nan)

    # A variance that is mostly estimated, from a few stations, is itself uncertain. Student's t
    # allows for that, with the Welch–Satterthwaite degrees of freedom.
    estimated_share = np.clip(np.nan_to_num(1 - stated_variance / variance), 1e-3, 1)
    critical_ratio = special.stdtrit(max(degrees_of_freedom, 1) / estimated_share**2, 0.975)
    changed = np.abs(np.nan_to_num(change / sigma)) > critical_ratio

    zeros = groups.zeros(shift)
    warnings = [
        *_warnings(matches, zeros, stable is not None, difference, stated_variance, extra_variance)
    ]
    if not stated_variance.any():
        warnings += _widespread_warning(
            now.points[matches.now], change, before.value, extra_variance
        )
    unstated = float(np.sqrt(extra_variance))
    return Comparison(matches, change, sigma, changed, zeros, unstated, tuple(warnings))


class _PartPairs:
    """The matches, grouped by their connected parts in the two surveys. Each group has one shift.

    An anchor is a match that the shift is taken from: a stable one, or any in a group with none.
    """

    def __init__(self, now: Visit, before: Visit, matches: Matches, stable: Array | None) -> None:
        now_parts = _part_labels(now)[matches.now].tolist()
        before_parts = _part_labels(before)[matches.before].tolist()
        #: The group of each match, and the two labels of each group.
        self.number, self.labels = factorize(zip(now_parts, before_parts))
        is_stable = np.zeros(len(self.number), bool) if stable is None else stable[matches.now]
        if stable is not None and not is_stable.any():
            raise InputError(
                tr(
                    "No matched station lies in the stable area. Draw it over stations of both "
                    "surveys."
                )
            )
        self.sizes = np.bincount(self.number)
        self.stable_counts = np.bincount(self.number, is_stable).astype(int)
        self.is_anchor = is_stable | (self.stable_counts == 0)[self.number]
        self.anchors = np.bincount(self.number, self.is_anchor)
        self.has_shift = (self.stable_counts > 0) | (self.sizes >= _MIN_STATIONS)
        if not self.has_shift.any():
            raise InputError(
                tr(
                    "Too few stations match ({count}) to tell a change from the difference of the "
                    "zeros. Raise TOLERANCE, or give a STABLE_AREA.",
                    count=len(self.number),
                )
            )

    def shifts(self, difference: Array, stated_variance: Array) -> Array:
        """Estimate the difference of the zeros in each group, in mV. It is NaN if unknown."""
        shift = np.full(len(self.labels), np.nan)
        for group, rows in enumerate(group_rows(self.number)):
            if self.has_shift[group]:
                anchors = rows[self.is_anchor[rows]]
                stated_std = np.sqrt(np.median(stated_variance[anchors]))
                shift[group] = biweight_location(difference[anchors], stated_std)
        return shift

    def independent_variance(self, variance: Array) -> Array:
        """Return the variance of each shift that comes from the anchors' independent errors."""
        total = np.bincount(self.number, variance * self.is_anchor)
        return _SHIFT_VARIANCE_FACTOR * total / self.anchors**2

    def correlated_variance(self, visit: Visit, rows: Array, variance: Array) -> Array:
        """Return the variance of each shift that comes from the correlated errors of a tied survey.

        Those errors are relative to the mean of a part, so they average out only as the anchors
        come to cover the whole part. `rows` are the matched stations of the survey.
        """
        if not visit.tied:
            return np.zeros(len(self.labels))
        part = factorize(_part_labels(visit).tolist())[0]
        part_size = group_mean(self.number, np.bincount(part)[part[rows]])
        mean_variance = np.bincount(self.number, variance * self.is_anchor) / self.anchors
        return mean_variance * (1 - self.anchors / part_size)

    def zeros(self, shift: Array) -> tuple[Zero, ...]:
        """Describe each group with its shift."""
        columns = shift.tolist(), self.sizes.tolist(), self.stable_counts.tolist()
        return tuple(map(Zero, self.labels, *columns))


def _part_labels(visit: Visit) -> Array:
    return np.full(len(visit.value), "") if visit.part is None else np.asarray(visit.part, str)


def _stated_variances(visit: Visit) -> Array:
    """Return each station's variance in mV². A station with no stated error gets the median."""
    if visit.sigma is None or np.isnan(visit.sigma).all():
        return np.zeros(len(visit.value))
    return np.nan_to_num(visit.sigma, nan=np.nanmedian(visit.sigma)) ** 2


def _gradients(visit: Visit) -> Array:
    """Estimate the size of the gradient at each station, in mV/m, from its two nearest others."""
    if len(visit.value) < 3:
        return np.zeros(len(visit.value))
    distance, nearest = cKDTree(visit.points, balanced_tree=False).query(visit.points, [2, 3])
    rise = np.abs(visit.value[nearest] - visit.value[:, None]).sum(axis=1)
    return np.divide(rise, distance.sum(axis=1), out=0 * rise, where=distance.any(axis=1))


def _rounding_variance(values: Array) -> float:
    """Return the variance in mV² of rounding to whole millivolts, or else to a meter's 0.1 mV."""
    squared_step = 0.01 if (values % 1).any() else 1.0
    return squared_step / 12


def _unexplained_variance(
    change: Array, stated_variance: Array, position_variance: Array
) -> tuple[float, float, float]:
    """Fit the variance of the changes that the stated errors do not explain.

    The changes are modelled as a mixture. Those of unchanged stations are normal, with the variance
    stated + extra + factor × position. Those of changed stations follow a wide Cauchy distribution.
    Each term that is not zero costs 1 in the log-likelihood, as in Akaike's criterion.

    Returns
    -------
    extra_variance : float
        The constant variance, in mV².
    position_factor : float
        The factor of `position_variance`.
    degrees_of_freedom : float
        Those of the estimate, or 0 if the stations are too few.
    """
    if len(change) < _MIN_STATIONS:
        return 0.0, 0.0, 0.0
    sample = slice(None, None, 1 + len(change) // _MIXTURE_SAMPLE)
    squares = change[sample] ** 2
    stated_variance = stated_variance[sample] + 1e-4
    position_variance = position_variance[sample]
    median_square = max(float(np.median(squares)), 1e-6)
    # The Cauchy distribution is as wide as 10 median changes, or 5 stated errors.
    squared_width = np.maximum(100 * median_square, 25 * stated_variance)
    changed_density = _CHANGED_SHARE / (
        np.pi * np.sqrt(squared_width) * (1 + squares / squared_width)
    )
    scores = {}
    for extra in (0.0, *(median_square * _EXTRA_VARIANCES).tolist()):
        for factor in _POSITION_FACTORS:
            variance = stated_variance + extra + factor * position_variance
            bell = np.exp(-squares / variance / 2)
            unchanged_density = (1 - _CHANGED_SHARE) * bell / np.sqrt(2 * np.pi * variance)
            log_likelihood = np.log(unchanged_density + changed_density).sum()
            scores[extra, factor] = log_likelihood - np.count_nonzero([extra, factor])
    extra, factor = max(scores, key=scores.__getitem__)
    return _MIXTURE_BIAS * extra, _MIXTURE_BIAS * factor, _FREEDOM_PER_STATION * (len(change) - 1)


def _part_names(zeros: list[Zero]) -> str:
    return format_list(
        tr("{now} (earlier {before})", now=now or "–", before=before or "–")
        for now, before in (zero.parts for zero in zeros)
    )


def _warnings(
    matches: Matches,
    zeros: tuple[Zero, ...],
    has_stable_area: bool,
    difference: Array,
    stated_variance: Array,
    extra_variance: float,
) -> Iterator[str]:
    """Yield the reasons to doubt the matches, the zeros or the stated errors."""
    if not (matches.gap.any() or difference.any()):
        yield tr("The two layers hold the same survey. Choose the earlier one in BEFORE.")
    without_shift = [zero for zero in zeros if np.isnan(zero.shift)]
    if without_shift:
        yield tr(
            "These connected parts have too few stations in common with the earlier survey to "
            "find the difference of their zeros, so their change is unknown: {parts}.",
            parts=_part_names(without_shift),
        )
    without_stable = [zero for zero in zeros if not zero.stable and not np.isnan(zero.shift)]
    if has_stable_area and without_stable:
        yield tr(
            "These connected parts have no station in the stable area, so the difference of their "
            "zeros was taken from all their stations: {parts}.",
            parts=_part_names(without_stable),
        )
    if np.median(matches.gap) > _MAX_GAP_SHARE * matches.spacing:
        yield tr(
            "Matched stations typically lie {gap:.2g} m apart, and the station spacing is only "
            "{spacing:.2g} m, so some may be matched wrongly. Do not trust a change where the SP "
            "gradient is steep.",
            gap=np.median(matches.gap),
            spacing=matches.spacing,
        )
    if extra_variance > _MAX_VARIANCE_RATIO * np.mean(stated_variance) > 0:
        yield tr(
            "The differences have an unexplained standard deviation of {scatter:.3g} mV, far more "
            "than the stated errors allow, so the standard errors were increased to match. If the "
            "ground has changed nearly everywhere, give a STABLE_AREA.",
            scatter=np.sqrt(extra_variance),
        )


def _widespread_warning(
    points: Array, change: Array, earlier_value: Array, extra_variance: float
) -> list[str]:
    """Warn if what was taken as noise is large and smooth, and so may be a real change."""
    known = np.isfinite(change)
    extra_std = np.sqrt(extra_variance)
    is_large = extra_std > _WIDESPREAD_SHARE * np.std(earlier_value)
    if known.sum() < _WIDESPREAD_MIN_STATIONS or not is_large:
        return []
    points, change = points[known], change[known]
    sample = slice(_WIDESPREAD_SAMPLE)
    nearest = cKDTree(points, balanced_tree=False).query(points[sample], [2])[1][:, 0]
    if robust_scale(change[sample] - change[nearest]) > _NEIGHBOUR_SHARE * extra_std:
        return []
    warning = tr(
        "The surveys differ nearly everywhere, by about {scatter:.3g} mV, and that was taken as "
        "their error, so a change may be hidden. Check that both have the same sign, unit and "
        "CRS. If the ground has changed so widely, give a STABLE_AREA.",
        scatter=extra_std,
    )
    return [warning]
