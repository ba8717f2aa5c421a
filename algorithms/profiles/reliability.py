"""The cautions and warnings that every interpretation of a profile gets."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array
from ..parametric.doubt import Doubt, is_noise
from ..parametric.significance import Significance
from ..parametric.thresholds import DECISIVE_GAIN, MIN_DEPTH_IN_SPACINGS
from .bodies import Source
from .profile import Profile

# All these thresholds are empirical.

#: A source within the first number of depths from an end is not under the profile. Within the
#: second its anomaly is cut off, and it is doubtful.
_MIN_MARGIN_IN_DEPTHS = 0.5
_SAFE_MARGIN_IN_DEPTHS = 1.5
#: A sheet whose depth is over this many half-lengths looks like a horizontal cylinder.
_SHORT_SHEET_RATIO = 20
#: A fit is poor if its misfit exceeds both this fraction of the data's standard deviation and this
#: multiple of the noise.
_POOR_FIT_FRACTION = 0.25
_POOR_FIT_NOISE_MULTIPLE = 2
#: The ground is not level if its relief, within the first number of depths from a source, exceeds
#: the second.
_RELIEF_RADIUS_IN_DEPTHS = 2
_MAX_RELIEF_IN_DEPTHS = 1 / 3


def is_under_profile(profile: Profile, source: Source) -> bool:
    """Whether a source lies far enough from both ends to be located at all."""
    least = max(_MIN_MARGIN_IN_DEPTHS * source.depth, profile.spacing)
    return _margin(profile, source.distance) > least


def _margin(profile: Profile, distance: float) -> float:
    """The distance to the nearer end of the profile. It is negative beyond an end."""
    return min(distance - profile.distance[0], profile.distance[-1] - distance)


def check_under_profile(
    profile: Profile, sources: Sequence[Source], significance: Significance
) -> None:
    """Refuse a result in which there certainly is an anomaly, but no source under the profile."""
    is_decisive = (significance.gain > DECISIVE_GAIN).any()
    if is_decisive and not any(is_under_profile(profile, source) for source in sources):
        raise cut_off_error()


def with_cautions(
    profile: Profile, sources: Sequence[Source], significance: Significance
) -> list[Source]:
    """The sources in order of distance, each with its main reason for doubt if it has one."""
    check_under_profile(profile, sources, significance)
    judged = [
        replace(source, caution=_main_caution(profile, source, significance.caution(i)))
        for i, source in enumerate(sources)
    ]
    return sorted(judged, key=lambda source: source.distance)


def _main_caution(profile: Profile, source: Source, from_test: str) -> str:
    if is_noise(from_test):
        return from_test
    if source.caution or from_test:
        return source.caution or from_test
    if source.half_length < source.depth / _SHORT_SHEET_RATIO:
        return Doubt.SHORT_SHEET.caution()
    return position_caution(profile, source.distance, source.depth)


def position_caution(profile: Profile, distance: float, depth: float) -> str:
    """Why the stations cannot locate a source at this position, or "" if they can."""
    if _margin(profile, distance) < max(_SAFE_MARGIN_IN_DEPTHS * depth, profile.spacing):
        return Doubt.CUT_OFF.caution()
    if depth < MIN_DEPTH_IN_SPACINGS * profile.spacing:
        return Doubt.SHALLOWER_THAN_SPACING.caution()
    return ""


def cut_off_error() -> InputError:
    """The error for an anomaly whose source lies at or beyond an end of the profile."""
    return InputError(
        tr(
            "The anomaly is cut off at the edge of the profile, so its source cannot be located. "
            "Extend the line until the anomaly dies away on both sides."
        )
    )


def caution_warnings(sources: Sequence[Any]) -> list[str]:
    """A warning for each doubtful source. Finding only noise is a valid result, and gets none."""
    return [
        tr(
            "Do not trust the source at {distance:.4g} m along the line: {why}.",
            distance=source.distance,
            why=source.caution,
        )
        for source in sources
        if source.caution and not is_noise(source.caution)
    ]


def result_warnings(
    profile: Profile, sources: Sequence[Source], predicted: Array, assumes_level_ground: bool
) -> list[str]:
    """The warnings about doubtful sources, a poor fit and relief that the method ignores."""
    warnings = caution_warnings(sources)
    sources = [source for source in sources if not is_noise(source.caution)]
    if not sources:
        return warnings
    misfit = np.std((profile.value - predicted)[profile.spikes() == 0])
    tolerated = max(
        _POOR_FIT_FRACTION * np.std(profile.value), _POOR_FIT_NOISE_MULTIPLE * profile.noise()
    )
    if misfit > tolerated:
        warnings.append(
            tr(
                "The fit is poor: the residuals have a standard deviation of {rms:.3g} mV. There "
                "may be more bodies, or a regional trend that should be removed first.",
                rms=misfit,
            )
        )
    if assumes_level_ground and any(_is_under_relief(profile, source) for source in sources):
        warnings.append(
            tr(
                "This method assumes level ground, but the ground above the source is not level. "
                "Use “Fit bodies”, which allows for the elevations."
            )
        )
    return warnings


def _is_under_relief(profile: Profile, source: Source) -> bool:
    radius = _RELIEF_RADIUS_IN_DEPTHS * source.depth + profile.spacing
    elevations = profile.elevation[np.abs(profile.distance - source.distance) < radius]
    return len(elevations) > 0 and np.ptp(elevations) > _MAX_RELIEF_IN_DEPTHS * source.depth
