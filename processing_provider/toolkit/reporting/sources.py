"""The words and the marks that all reports and figures use for sources.

A doubtful source is drawn hollow, and is left out of the summary at the top of a report.

The orientation of a dipole is always given as the *direction of the positive end*. This is the
angle from the centre of the dipole to its positive end, in a vertical plane, from 0° up to 360°:
0° is horizontal and forwards, 90° is up, 180° is backwards and 270° is down. Forwards is towards
increasing distance on a profile, and towards the dipole's own azimuth in three dimensions.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ....algorithms.formatting import format_interval, format_to_interval, format_with_interval
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ....algorithms.parametric import is_noise
from ..symbology.colours import INK
from ..symbology.sources import STAR_COLOUR
from .plots import add_halo, text_size

#: The length of a dipole's arrow in points, chosen by eye to clear the mark of the source.
_ARROW_LENGTH = 24


def no_reliable_source(cautions: Sequence[str]) -> str:
    """Return the result to report when no source is free of doubt."""
    if all(map(is_noise, cautions)):
        return tr("No anomaly is significant above the noise.")
    return tr("An anomaly is detected, but its source is poorly constrained.")


def describe_depth_interval(depth: float, interval: tuple[float, float]) -> str:
    _, low, high = format_interval(depth, interval)
    return tr("The 95% confidence interval of its depth is {low} to {high} m.", low=low, high=high)


def describe_pole(current: float) -> str:
    if current > 0:
        return tr("It is a source (+): current enters the ground there.")
    return tr("It is a sink (−): current leaves the ground there.")


def describe_direction(direction: float, azimuth: float | None = None) -> str:
    """Give the direction of the positive end as a number and in words.

    Both angles are in degrees. The `azimuth` is None for a source under a profile.
    """
    degrees = round(direction) % 360
    if azimuth is not None:
        heading = tr("towards azimuth {azimuth}°", azimuth=format_angle(azimuth))
    elif 90 < degrees < 270:
        heading = tr("towards decreasing distance")
    else:
        heading = tr("towards increasing distance")
    tilt = min(degrees % 180, 180 - degrees % 180)
    if degrees == 90:
        words = tr("straight up")
    elif degrees == 270:
        words = tr("straight down")
    elif tilt == 0:
        words = tr("horizontal, {heading}", heading=heading)
    elif degrees < 180:
        words = tr("{tilt}° above the horizontal, {heading}", tilt=tilt, heading=heading)
    else:
        words = tr("{tilt}° below the horizontal, {heading}", tilt=tilt, heading=heading)
    return tr(
        "The direction of its positive end is {direction}° ({words}).",
        direction=degrees,
        words=words,
    )


def format_angle(angle: float) -> str:
    """Round an angle to whole degrees, from 0 to 359. NaN, as for a pole, becomes a dash."""
    if np.isnan(angle):
        return "–"
    return str(round(angle) % 360)


def direction_heading() -> str:
    return tr("Direction of the positive end (°)")


def profile_direction_note() -> str:
    return tr(
        "The direction of the positive end is seen from the centre of the source, in the vertical "
        "plane of the profile: 0° is horizontal towards increasing distance, 90° is up, 180° is "
        "towards decreasing distance and 270° is down."
    )


def strength_note() -> str:
    return tr(
        "The strength of a pole is its current, which is positive for a source and negative for a "
        "sink. The strength of a dipole is its moment: the current times the distance between its "
        "two ends."
    )


def doubt_note() -> str:
    return tr(
        "Do not interpret a source that has a reason for doubt. A dash marks an entry that does "
        "not apply."
    )


def search_note() -> str:
    """Say how the poles and dipoles of a section or of a volume are estimated."""
    return tr(
        "The poles and dipoles are fitted by restricted maximum likelihood, allowing for "
        "correlated noise. Their number and kind minimise an information criterion, which adds a "
        "penalty for each source and parameter."
    )


def draw_intervals(axes: Any, x: float, ground: float, depth: float, intervals: Mapping) -> None:
    """Draw a source's confidence `intervals` of "distance" and "depth" as error bars.

    `ground` is the elevation above the source. All lengths are in metres.
    """
    z = ground - depth
    style = {"color": INK, "lw": 1, "scalex": False, "scaley": False, "zorder": 4}
    axes.plot(intervals["distance"], [z, z], "|-", **style)
    axes.plot([x, x], ground - np.array(intervals["depth"]), "_-", **style)


def has_room_for_brackets(cautions: Sequence[str]) -> bool:
    """Say whether depth labels give their intervals. Two such labels overlap in a narrow figure."""
    return sum(not caution for caution in cautions) == 1


def label_depth(
    axes: Any, x: float, z: float, depth: float, interval: tuple | None, with_brackets: bool
) -> None:
    """Write a source's depth beside it, rounded to its confidence `interval` if it has one."""
    if interval and with_brackets:
        label = format_with_interval(depth, interval)
    else:
        label = format_to_interval(depth, interval)
    is_in_left_half = x < np.mean(axes.get_xlim())
    text = axes.annotate(
        f"{label} m",
        (x, z),
        (10 if is_in_left_half else -10, -8),
        textcoords="offset points",
        ha="left" if is_in_left_half else "right",
        va="top",
        fontsize=text_size(axes, "small"),
        in_layout=False,
        zorder=5,
    )
    add_halo(text)


def draw_polarity(axes: Any, x: float, z: float, direction: Array, colour: str) -> None:
    """Draw an arrow along the unit vector `direction`, to the positive end of a dipole.

    The arrow keeps its true angle, whatever the vertical exaggeration of the section.
    """
    axes.annotate(
        "⊕",  # A bare + or − marks the sign of model cells.
        (x, z),
        _ARROW_LENGTH * direction,
        arrowprops={"arrowstyle": "<-", "color": colour},
        color=colour,
        textcoords="offset points",
        ha="center",
        va="center",
        in_layout=False,
        fontsize=text_size(axes),
    )


def draw_star(axes: Any, x: float, y: float, is_doubtful: bool = False) -> None:
    fill = "none" if is_doubtful else STAR_COLOUR
    axes.plot(x, y, "*", ms=12, scalex=False, scaley=False, mfc=fill, mec=INK, mew=0.7, zorder=5)


def arrow_legend() -> str:
    return tr("Arrows point to the positive end.")


def reliability_legend(
    cautions: Sequence[str], has_intervals: bool = True, has_depth_labels: bool = True
) -> list[str]:
    """Return the sentences of a caption that say how far its sources can be trusted.

    A figure is printed without its report, and so must say this itself.
    """
    sentences = []
    if not all(cautions):
        if has_intervals and has_depth_labels and has_room_for_brackets(cautions):
            sentences.append(tr("Error bars and brackets: 95% confidence intervals."))
        elif has_intervals:
            sentences.append(tr("Error bars: 95% confidence intervals."))
        if has_depth_labels:
            sentences.append(tr("Labels give depths."))
    if any(cautions):
        sentences.append(tr("Hollow or thin marks: doubtful sources."))
    if all(cautions):
        sentences.append(tr("No source is reliable."))
    return sentences


def stars_legend(cautions: Sequence[str], has_arrows: bool, has_depth_labels: bool = True) -> str:
    """Return the part of a caption that explains the marks of poles and dipoles."""
    sentences = []
    if cautions:
        sentences.append(tr("Stars: fitted poles and dipoles."))
    if has_arrows:
        sentences.append(arrow_legend())
    sentences += reliability_legend(cautions, has_depth_labels=has_depth_labels)
    return " ".join(sentences)
