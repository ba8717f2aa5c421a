"""A profile without its spikes and steps, which no method should take for bodies."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..i18n import format_list, tr
from ..numerics.arrays import Array
from .profile import Profile


@dataclass(frozen=True)
class Screened:
    profile: Profile
    #: What the steps add at each station, in mV.
    steps: Array
    warnings: list[str]


def screen(profile: Profile) -> Screened:
    """A spike takes its neighbours' level. A step is a spike of the slope, and is closed."""
    mended = replace(profile, value=profile.value - profile.lone_errors())
    x, value = mended.merged(mended.value)
    middle, slope = (x[1:] + x[:-1]) / 2, np.diff(value) / np.diff(x)
    slopes = Profile(middle, slope, 0 * middle, False, None, np.arange(len(middle)))
    jump = slopes.lone_errors() * np.diff(x)
    steps = np.r_[0, np.cumsum(jump)][np.unique(profile.distance, return_inverse=True)[1]]
    value = mended.value - steps
    if np.ptp(value) < 1e-6 * np.ptp(profile.value):
        # Nothing else is there, and a profile of one value cannot be fitted.
        value = value + 1e-4 * np.ptp(profile.value) * (-1.0) ** np.arange(len(value))
    warning = tr(
        "The potential jumps at {places} m, as after a bad gradient reading or at a contact. No "
        "source was fitted to that.",
        places=format_list(f"{place:.5g}" for place in middle[jump != 0].tolist()),
    )
    return Screened(replace(profile, value=value), steps, [warning] * bool(jump.any()))
