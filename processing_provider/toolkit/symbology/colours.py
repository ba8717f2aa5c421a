"""Colours and scales that maps and reports share. All stay distinct to colour-blind readers."""

from __future__ import annotations

import numpy as np

from ....algorithms.numerics import Array, round_step

#: ColorBrewer's RdBu, by Cynthia Brewer, from negative to positive.
DIVERGING = [
    "#053061",
    "#2166ac",
    "#4393c3",
    "#92c5de",
    "#d1e5f0",
    "#f7f7f7",
    "#fddbc7",
    "#f4a582",
    "#d6604d",
    "#b2182b",
    "#67001f",
]
#: Samples of matplotlib's viridis, from low to high.
SEQUENTIAL = ["#440154", "#414487", "#2a788e", "#22a884", "#7ad151", "#fde725"]
#: From the palette of Okabe and Ito.
BLUE = "#0072b2"
ORANGE = "#e69f00"
RED = "#d55e00"
GREEN = "#009e73"
PURPLE = "#cc79a7"
#: A middle grey, and the near-black of text and outlines.
GREY = "#8c8c8c"
INK = "#303030"
#: ColorBrewer's PuOr, from negative to positive. Currents then differ from the map under them.
CURRENTS = (
    "#2d004b #542788 #8073ac #b2abd2 #d8daeb #f7f7f7 #fee0b6 #fdb863 #e08214 #b35806 #7f3b08"
).split()
#: A value below this is taken to be zero but for rounding error.
NOTHING = 1e-10
#: The round numbers that a step of a colour scale may be, times a power of ten.
_ROUND_STEPS = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10.0)
#: The default contour interval gives at least this many levels.
_MIN_CONTOUR_LEVELS = 12


def symmetric_limit(values: Array, percentile: float = 98) -> float:
    """Return the limit of a colour scale that is centred on zero.

    It is five round steps, which cover the given percentile of the absolute values.
    """
    sizes = np.abs(values[np.isfinite(values)])
    sizes = np.where(sizes > NOTHING, sizes, 0.0)
    if not sizes.any():
        return 1.0
    needed = float(np.percentile(sizes, percentile) or sizes.max())
    power = 10.0 ** np.floor(np.log10(needed / 5))
    # The factor is a little over 5, so that rounding error does not force the next larger step.
    return 5 * min(n * power for n in _ROUND_STEPS if 5.001 * n * power >= needed)


def contour_interval(values: Array) -> float:
    """Return a round interval that gives from about 12 to 25 levels, or 1 for a flat grid."""
    value_range = float(np.nanmax(values) - np.nanmin(values))
    return round_step(value_range / _MIN_CONTOUR_LEVELS) if value_range > 1e-9 else 1.0
