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
BLUE, ORANGE, RED, GREEN, PURPLE = "#0072b2", "#e69f00", "#d55e00", "#009e73", "#cc79a7"
GREY, INK = "#8c8c8c", "#303030"
#: ColorBrewer's PuOr, from negative to positive. Currents then differ from the map under them.
CURRENTS = (
    "#2d004b #542788 #8073ac #b2abd2 #d8daeb #f7f7f7 #fee0b6 #fdb863 #e08214 #b35806 #7f3b08"
).split()
#: A value this small is what rounding leaves of a zero.
NOTHING = 1e-10


def symmetric_limit(values: Array, percentile: float = 98) -> float:
    """A round limit for a scale centred on zero: five round steps that hold most of the values."""
    sizes = np.abs(values[np.isfinite(values)])
    sizes = sizes * (sizes > NOTHING)
    most = float(np.percentile(sizes, percentile) or sizes.max()) if len(sizes) else 0.0
    if not most > 0:
        return 1.0
    power = 10.0 ** np.floor(np.log10(most / 5))
    return 5 * min(
        n * power for n in (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10.0) if 5.001 * n * power >= most
    )


def contour_interval(values: Array) -> float:
    """A round interval that gives from about 12 to 25 levels."""
    spread = float(np.nanmax(values) - np.nanmin(values))
    return round_step(spread / 12) if spread > 1e-9 else 1.0
