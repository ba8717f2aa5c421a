"""Is anything there? Sources are tested against correlated noise, a slope and the terrain.

Every subset of the sources is scored under every kind of noise, and each source has a price. One
source at a time would not do: each may pass for noise as long as the other does.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..arrays import Array
from ..language import tr
from .noise import Noise, Scores
from .profile import Profile

#: What a source must take from the score: noise alone, searched for its best one, seldom gives it.
PRICE = 25.0
#: A gain that no noise gives.
CERTAIN = 60.0
#: The same price for a term that follows the terrain, which needs no search.
TERRAIN_PRICE = 9.0
_STEP_PRICE = 15.0
#: In mV. A scatter beyond this is the ground's own, and is not to be called noise.
_LARGE = 50.0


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
    #: Whether no source stands out, though the potential `varies_widely`.
    is_large: bool = False

    def reason(self, source: int) -> str:
        """Why a source is not to be believed, if it is not."""
        if self.gain[source] > PRICE:
            return ""
        if self.another:
            return tr("the data need another body than this one, so use “Fit bodies”")
        if self.is_large:
            return tr("the potential varies too much all along the line to single it out")
        return _reasons()[int(self.by_terrain[source])]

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


def is_noise(reason: str) -> bool:
    """Whether a reason for doubt is that nothing need be there at all."""
    return reason in _reasons()


def _reasons() -> tuple[str, str]:
    return tr("it does not stand out from the noise"), tr(
        "the terrain explains its anomaly as well"
    )


def polynomial(profile: Profile, terms: int) -> Array:
    return ((profile.distance - profile.distance[0]) / profile.length)[:, None] ** np.arange(terms)


def relief(profile: Profile, terms: int) -> Array:
    """The elevations as a column, or no column if a `polynomial` of so many terms holds them."""
    height, flat = profile.elevation - profile.elevation.mean(), polynomial(profile, max(terms, 1))
    rest = height - flat @ np.linalg.lstsq(flat, height, rcond=None)[0]
    has_shape = np.ptp(rest) > max(1e-4 * np.ptp(height), 1e-5 * profile.length)
    return (height / profile.length)[:, None][:, : int(has_shape)]


def weigh_evidence(noise: Noise, sources: Sequence[Array]) -> Support:
    """`sources` holds the columns that each source's potential is made of."""
    profile, count = noise.profile, len(sources)
    slope, hills = polynomial(profile, 2), relief(profile, 2)
    gain = _gains(Scores(noise, np.c_[slope, hills], [*sources, _step(profile)]), count, True)
    height, by_terrain, gradient = relief(profile, 1), np.zeros(count, bool), np.nan
    if height.size:
        sound = np.flatnonzero(gain > PRICE).tolist()
        level = Scores(noise, slope[:, :1], [*sources, height])
        best = level.each([*sound, count])
        if level(sound) - level([*sound, count]) > TERRAIN_PRICE:
            design = np.column_stack(
                [height, slope[:, 0], *(sources[i] for i in sound), noise.data]
            )
            white = noise.whitened(design)[best.argmin()]
            size = np.linalg.norm(white[:, :-1], axis=0)
            share = np.linalg.lstsq(white[:, :-1] / size, white[:, -1], rcond=None)[0][0] / size[0]
            if abs(share) * np.ptp(height) > 0.1:
                gradient = float(share * np.ptp(profile.value) / profile.length)
        by_terrain = ((_gains(level, count) > PRICE) | (not sound)) & np.isfinite(gradient)
    is_large = varies_widely(profile) and not (gain > PRICE).any()
    return Support(gain, by_terrain & (not is_large), gradient, is_large=is_large)


def varies_widely(profile: Profile) -> bool:
    """Whether, beyond a slope and the terrain, it varies far more than any crew's noise does."""
    background = np.c_[polynomial(profile, 2), relief(profile, 2)]
    rest = profile.value - background @ np.linalg.lstsq(background, profile.value, rcond=None)[0]
    return bool(np.std(rest) > _LARGE)


def _step(profile: Profile) -> Array:
    """The largest jump, which may be one bad gradient reading that was too small to screen."""
    x, value = profile.merged(profile.value)
    jump = np.diff(value) - np.diff(x) * np.median(np.diff(value) / np.diff(x))
    return 1.0 * (profile.distance[:, None] > x[np.abs(jump).argmax() :][:2].mean())


def _gains(scores: Scores, count: int, with_step: bool = False) -> Array:
    subsets = [some for size in range(count + 1) for some in combinations(range(count), size)]
    priced = np.array([scores(some) + PRICE * len(some) for some in subsets])
    if with_step:
        stepped = [scores([*some, count]) + PRICE * len(some) + _STEP_PRICE for some in subsets]
        priced = np.minimum(priced, stepped)
    holds = np.array([[source in some for some in subsets] for source in range(count)], bool)
    return np.array([priced[~has].min() - priced[has].min() + PRICE for has in holds])
