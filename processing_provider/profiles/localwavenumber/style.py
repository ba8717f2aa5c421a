"""The look of the curves."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.numerics import Array
from ...toolkit.symbology import Style
from ...toolkit.symbology.colours import SEQUENTIAL
from ...toolkit.symbology.vectors import classes, marker


def curves(values: Array) -> Style:
    """Points that grow with the analytic signal."""

    def style(layer: Any) -> None:
        symbols = [marker(c, 1 + i / 2, edge="transparent") for i, c in enumerate(SEQUENTIAL)]
        classes(layer, "signal", np.linspace(0, values.max(), 7), symbols, "mV/m")

    return style
