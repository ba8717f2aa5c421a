"""Is anything under a profile? Sources are tested against noise, a slope and the terrain."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..numerics.arrays import Array
from ..parametric.significance import Background, Support, beyond, is_wide, weigh_sources
from .noise import Noise
from .profile import Profile


def polynomial(profile: Profile, terms: int) -> Array:
    return ((profile.distance - profile.distance[0]) / profile.length)[:, None] ** np.arange(terms)


def relief(profile: Profile, terms: int) -> Array:
    """The elevations as a column, or no column if a `polynomial` of so many terms holds them."""
    height = (profile.elevation - profile.elevation.mean()) / profile.length
    return beyond(height, polynomial(profile, max(terms, 1)))


def weigh_evidence(noise: Noise, sources: Sequence[Array]) -> Support:
    """`sources` holds the columns that each source's potential is made of."""
    profile = noise.profile
    slope = polynomial(profile, 2)
    background = Background(
        slope[:, :1],
        np.c_[slope, relief(profile, 2)],
        relief(profile, 1),
        float(np.ptp(profile.value)) / profile.length,
        _step(profile),
    )
    return weigh_sources(noise, sources, background, varies_widely(profile))


def varies_widely(profile: Profile) -> bool:
    """Whether, beyond a slope and the terrain, it varies far more than any crew's noise does."""
    background = np.c_[polynomial(profile, 2), relief(profile, 2)]
    return is_wide(profile.value, background)


def _step(profile: Profile) -> Array:
    """The largest jump, which may be one bad gradient reading that was too small to screen."""
    x, value = profile.merged(profile.value)
    jump = np.diff(value) - np.diff(x) * np.median(np.diff(value) / np.diff(x))
    return 1.0 * (profile.distance[:, None] > x[np.abs(jump).argmax() :][:2].mean())
