"""Removal of spikes and steps (tares) from a profile, so that no method takes them for bodies."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..i18n import format_list, tr
from ..numerics.arrays import Array
from .profile import Profile

#: If less than the first fraction of the range is left, the profile was nothing but spikes and
#: steps. A constant cannot be fitted, so it gets a ripple of the second fraction. Empirical.
_CONSTANT_FRACTION = 1e-6
_RIPPLE_FRACTION = 1e-4


@dataclass(frozen=True)
class Despiked:
    """A profile without its spikes and steps."""

    profile: Profile
    #: What the steps added at each station, in mV.
    steps: Array
    warnings: list[str]


def remove_spikes_and_steps(profile: Profile) -> Despiked:
    """Interpolate each spike from its neighbours, and close each step: a spike of the slope."""
    without_spikes = profile.value - profile.lone_errors()
    x, merged = profile.merged(without_spikes)
    midpoints = (x[1:] + x[:-1]) / 2
    slopes = Profile(
        midpoints,
        np.diff(merged) / np.diff(x),
        elevation=np.zeros(len(midpoints)),
        has_elevation=False,
        sigma=None,
        index=np.arange(len(midpoints)),
    )
    jumps = slopes.lone_errors() * np.diff(x)
    distance_index = np.unique(profile.distance, return_inverse=True)[1]
    steps = np.r_[0, np.cumsum(jumps)][distance_index]
    value = without_spikes - steps
    data_range = np.ptp(profile.value)
    if np.ptp(value) < _CONSTANT_FRACTION * data_range:
        value = value + _RIPPLE_FRACTION * data_range * (-1.0) ** np.arange(len(value))
    warnings = []
    if jumps.any():
        warnings.append(
            tr(
                "The SP jumps at {places} m along the line, as it does after a bad gradient "
                "reading or at a geological contact. Each jump was removed before sources were "
                "fitted.",
                places=format_list(f"{x:.5g}" for x in midpoints[jumps != 0].tolist()),
            )
        )
    return Despiked(replace(profile, value=value), steps, warnings)
