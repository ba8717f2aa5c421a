"""The highest and the lowest permeability of a section, if they are worth quoting."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ...numerics.arrays import Array
from ..cells import Cells

#: A contrast under this factor is none, and this share of the length at each end is the edge.
_LEAST, _EDGE = 1.5, 0.04


@dataclass(frozen=True)
class Extremes:
    is_uniform: bool
    #: Their cells. None where there is none, or where a bound or the edge has set it.
    highest: int | None
    lowest: int | None
    warnings: list[str]


def find_extremes(
    cells: Cells, contrast: Array, bounds: tuple[float, float], wet: Array
) -> Extremes:
    """`contrast` and its `bounds` are of ln k, and `wet` is each cell's saturated share."""
    inside = np.flatnonzero(wet > 0.5)
    usual, length = np.median(contrast[inside]), np.ptp(cells.x_edges)
    found: list[int | None] = []
    warnings = []
    for sign, bound in ((1, bounds[1]), (-1, bounds[0])):
        cell = int(inside[(sign * contrast[inside]).argmax()])
        distance, doubt = cells.distance[cell], ""
        is_contrast = abs(contrast[cell] - usual) > np.log(_LEAST)
        if sign * (bound - contrast[cell]) < 0.1:
            doubt = tr(
                "The permeability reaches one of its bounds near {distance:.4g} m. The data then "
                "say only that the contrast is large, and not how large.",
                distance=distance,
            )
        elif is_contrast and np.abs(cells.x_edges[[0, -1]] - distance).min() < max(
            _EDGE * length, cells.width
        ):
            doubt = tr(
                "An extreme of the permeability sits at the edge of the model, near {distance:.4g} "
                "m. It stands for ground or flow beyond, so do not trust it.",
                distance=distance,
            )
        found.append(cell if is_contrast and not doubt else None)
        warnings += [doubt] * bool(doubt)
    return Extremes(found == [None, None] and not warnings, found[0], found[1], warnings)
