"""The penalised likelihood-ratio test of each source against noise, a slope and the terrain.

Every subset of the sources gets its deviance plus a penalty for each source in it. A source is
significant if the best subset includes it. Testing one source at a time would not do, because each
can pass for correlated noise for as long as another is left in the residual.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..i18n import tr
from ..numerics.arrays import Array
from .doubt import Doubt
from .noise import NoiseModel
from .reml import SubsetDeviance
from .thresholds import (
    MAX_NOISE_STD,
    MIN_TREND_FRACTION,
    STEP_PENALTY,
    TERRAIN_PENALTY,
    SourcePenalty,
)

#: A column is independent if this fraction of its range, and this fraction of the survey's size,
#: is left when other columns have been fitted to it. Empirical.
_MIN_INDEPENDENT_FRACTION = 1e-4
_MIN_INDEPENDENT_RANGE = 1e-5


@dataclass(frozen=True)
class NullModel:
    """What may explain the data without any source. Arrays have the shape (stations, columns)."""

    #: The unknown zeros.
    zeros: Array
    #: The zeros, the regional slopes and the elevations.
    trend: Array
    #: The elevations in units of the survey's size. There is no column on level ground.
    elevation: Array
    #: The range of the data over the survey's size, which turns a coefficient into mV/m.
    gradient_unit: float
    #: A step that may be a bad reading, if one is allowed for.
    step: Array | None = None


@dataclass(frozen=True)
class Significance:
    """The result of the test, for each of some sources."""

    #: How much each source lowers the deviance: the best subset with it against the best without.
    gain: Array
    #: The gain that a significant source exceeds.
    threshold: float
    #: Whether the terrain effect is what keeps each source from being significant.
    explained_by_terrain: Array
    #: The terrain effect in mV per metre of elevation, or NaN if there is none.
    gradient: float
    #: Whether a body that is not among these sources is significant.
    needs_another_body: bool = False
    #: Whether no source is significant, although the data vary far more than noise does.
    has_large_variation: bool = False

    @property
    def is_significant(self) -> Array:
        return self.gain > self.threshold

    def caution(self, index: int) -> str:
        """Why the source with this index fails the test, or "" if it passes."""
        if self.is_significant[index]:
            return ""
        if self.needs_another_body:
            return Doubt.ANOTHER_BODY_NEEDED.caution()
        if self.has_large_variation:
            return Doubt.LARGE_BACKGROUND_VARIATION.caution()
        if self.explained_by_terrain[index]:
            return Doubt.EXPLAINED_BY_TERRAIN.caution()
        return Doubt.NOT_SIGNIFICANT.caution()

    @property
    def warnings(self) -> list[str]:
        if np.isnan(self.gradient):
            return []
        warning = tr(
            "The SP follows the terrain: it changes by {gradient:.2g} mV per metre of elevation. "
            "This terrain effect is not evidence of a body. The significance test of the sources "
            "allows for it. Model cells, and the methods of El-Araby and Pham, do not: for those, "
            "remove it first with “Remove a trend” (removetrend).",
            gradient=self.gradient,
        )
        return [warning]


def source_significance(
    noise: NoiseModel,
    value: Array,
    sources: Sequence[Array],
    null_model: NullModel,
    penalty: SourcePenalty,
) -> Significance:
    """Test some sources of the potentials `value`, in mV.

    Each item of `sources` holds the columns of one source, of shape (stations, terms).
    """
    count = len(sources)
    threshold = penalty.total(1)
    has_step = null_model.step is not None
    groups = [*sources, null_model.step] if has_step else sources
    gain = _gains(SubsetDeviance(noise, null_model.trend, groups), count, penalty, has_step)
    significant = np.flatnonzero(gain > threshold).tolist()
    has_large_variation = not significant and exceeds_noise(value, null_model.trend)

    gradient = np.nan
    explained_by_terrain = np.zeros(count, bool)
    if null_model.elevation.size:
        deviance = SubsetDeviance(noise, null_model.zeros, [*sources, null_model.elevation])
        gradient = _terrain_gradient(noise, deviance, sources, significant, null_model)
        if np.isfinite(gradient) and not has_large_variation:
            if significant:
                # These would be significant if the null model had no trend.
                explained_by_terrain = _gains(deviance, count, penalty) > threshold
            else:
                explained_by_terrain = np.ones(count, bool)
    return Significance(
        gain, threshold, explained_by_terrain, gradient, has_large_variation=has_large_variation
    )


def independent_column(column: Array, others: Array) -> Array:
    """The column with the shape (stations, 1), or (stations, 0) if the `others` already span it.

    The column is a length in units of the survey's size.
    """
    least = max(_MIN_INDEPENDENT_FRACTION * np.ptp(column), _MIN_INDEPENDENT_RANGE)
    if np.ptp(_residual(column, others)) > least:
        return column[:, None]
    return np.zeros((len(column), 0))


def exceeds_noise(value: Array, trend: Array) -> bool:
    """Whether potentials in mV vary about the columns of a trend by more than any noise does."""
    return bool(np.std(_residual(value, trend)) > MAX_NOISE_STD)


def _residual(value: Array, columns: Array) -> Array:
    return value - columns @ np.linalg.lstsq(columns, value, rcond=None)[0]


def _gains(
    deviance: SubsetDeviance, count: int, penalty: SourcePenalty, has_step: bool = False
) -> Array:
    """The gain of each of the first `count` groups. With `has_step`, the next group is a step."""
    subsets = [subset for size in range(count + 1) for subset in combinations(range(count), size)]
    criteria = np.zeros(len(subsets))
    for i, subset in enumerate(subsets):
        best = deviance.marginal(subset)
        if has_step:
            best = min(best, deviance.marginal([*subset, count]) + STEP_PENALTY)
        criteria[i] = best + penalty.total(len(subset))
    gains = np.zeros(count)
    for source in range(count):
        has_source = np.array([source in subset for subset in subsets])
        gains[source] = criteria[~has_source].min() - criteria[has_source].min() + penalty.total(1)
    return gains


def _terrain_gradient(
    noise: NoiseModel,
    deviance: SubsetDeviance,
    sources: Sequence[Array],
    significant: list[int],
    null_model: NullModel,
) -> float:
    """The terrain effect beside the significant sources in mV/m, or NaN if it is not clear.

    The groups of `deviance` are the sources and then the elevations.
    """
    with_terrain = [*significant, len(sources)]
    if not deviance.marginal(significant) - deviance.marginal(with_terrain) > TERRAIN_PENALTY:
        return np.nan
    columns = [null_model.elevation, null_model.zeros, *(sources[i] for i in significant)]
    likeliest = deviance.by_covariance(with_terrain).argmin()
    white = noise.whiten_all(np.column_stack([*columns, noise.data]))[likeliest]
    design = white[:, :-1]
    norms = np.linalg.norm(design, axis=0)
    coefficient = np.linalg.lstsq(design / norms, white[:, -1], rcond=None)[0][0] / norms[0]
    if abs(coefficient) * np.ptp(null_model.elevation) > MIN_TREND_FRACTION:
        return float(coefficient * null_model.gradient_unit)
    return np.nan
