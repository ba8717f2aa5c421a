"""Is anything there? Sources are tested against correlated noise, a slope and the terrain.

Every subset of the sources is scored under every kind of noise, and each source has a price. One
source at a time would not do: each may pass for noise as long as the other does.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..i18n import tr
from ..numerics.arrays import Array
from .covariances import Covariances, Scores
from .doubt import Caution, Doubt

#: What a source must take from the score: noise on a line, searched for one, seldom gives it.
PRICE = 25.0
#: A gain that no noise gives.
CERTAIN = 60.0
#: The same price for a term that follows the terrain, which needs no search.
TERRAIN_PRICE = 9.0
_STEP_PRICE = 15.0
#: In mV. A scatter beyond this is the ground's own, and is not to be called noise.
LARGE = 50.0


@dataclass(frozen=True)
class Support:
    #: For each source: what the best subset with it gains on the best without it.
    gain: Array
    #: Whether it would stand out if the terrain did not explain it.
    by_terrain: Array
    #: The mV for each metre of elevation, if the potential follows the terrain; else NaN.
    gradient: float
    #: Whether a body stands out that is none of these.
    another: bool = False
    #: Whether no source stands out, though the potential `is_wide`.
    is_large: bool = False
    price: float = PRICE

    def reason(self, source: int) -> str:
        """Why a source is not to be believed, if it is not."""
        if self.gain[source] > self.price:
            return ""
        if self.another:
            return tr("the data need another body than this one, so use “Fit bodies”")
        if self.is_large:
            return tr("the potential varies too much everywhere to single it out")
        if self.by_terrain[source]:
            text = tr("the terrain explains its anomaly as well")
            return Caution(text, Doubt.EXPLAINED_BY_TERRAIN)
        return Caution(tr("it does not stand out from the noise"), Doubt.NOT_SIGNIFICANT)

    @property
    def warnings(self) -> list[str]:
        if np.isnan(self.gradient):
            return []
        warning = tr(
            "The potential follows the terrain, by {gradient:.2g} mV for each metre of elevation. "
            "That is no sign of a body. Take it out first, with “Remove a trend” (removetrend).",
            gradient=self.gradient,
        )
        return [warning]


@dataclass(frozen=True)
class Background:
    """Columns of what is no source."""

    #: The unknown zeros; and those with the slopes and the terrain.
    level: Array
    whole: Array
    #: The elevations in some unit of length, or no column on level ground.
    height: Array
    #: The mV for each metre of a potential that rises by its range over that unit.
    unit: float
    #: A jump that may be a bad reading.
    step: Array | None = None


def weigh_sources(
    noise: Covariances,
    sources: Sequence[Array],
    background: Background,
    wide: bool,
    price: float = PRICE,
) -> Support:
    """`sources` holds the columns that each source's potential is made of."""
    count, height = len(sources), background.height
    steps = [] if background.step is None else [background.step]
    gain = _gains(Scores(noise, background.whole, [*sources, *steps]), count, price, bool(steps))
    by_terrain, gradient = np.zeros(count, bool), np.nan
    if height.size:
        sound = np.flatnonzero(gain > price).tolist()
        level = Scores(noise, background.level, [*sources, height])
        best = level.each([*sound, count])
        if level(sound) - level([*sound, count]) > TERRAIN_PRICE:
            design = np.column_stack(
                [height, background.level, *(sources[i] for i in sound), noise.data]
            )
            white = noise.whitened(design)[best.argmin()]
            size = np.linalg.norm(white[:, :-1], axis=0)
            share = np.linalg.lstsq(white[:, :-1] / size, white[:, -1], rcond=None)[0][0] / size[0]
            if abs(share) * np.ptp(height) > 0.1:
                gradient = float(share * background.unit)
        by_terrain = ((_gains(level, count, price) > price) | (not sound)) & np.isfinite(gradient)
    is_large = wide and not (gain > price).any()
    return Support(gain, by_terrain & (not is_large), gradient, is_large=is_large, price=price)


def beyond(column: Array, others: Array) -> Array:
    """The column, or no column if the `others` hold it. It is in units of the survey's size."""
    rest = column - others @ np.linalg.lstsq(others, column, rcond=None)[0]
    return column[:, None][:, : int(np.ptp(rest) > max(1e-4 * np.ptp(column), 1e-5))]


def is_wide(value: Array, background: Array) -> bool:
    """Whether, beyond some columns, a potential varies far more than any crew's noise does."""
    rest = value - background @ np.linalg.lstsq(background, value, rcond=None)[0]
    return bool(np.std(rest) > LARGE)


def _gains(scores: Scores, count: int, price: float, with_step: bool = False) -> Array:
    subsets = [some for size in range(count + 1) for some in combinations(range(count), size)]
    priced = np.array([scores(some) + price * len(some) for some in subsets])
    if with_step:
        stepped = [scores([*some, count]) + price * len(some) + _STEP_PRICE for some in subsets]
        priced = np.minimum(priced, stepped)
    holds = np.array([[source in some for some in subsets] for source in range(count)], bool)
    return np.array([priced[~has].min() - priced[has].min() + price for has in holds])
