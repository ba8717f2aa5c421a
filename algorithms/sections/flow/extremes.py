"""The highest and the lowest hydraulic conductivity of a section, where they are reliable."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ...numerics.arrays import Array
from ..cells import Cells

# All of these numbers are empirical.
#: An extreme within this factor of the median is no contrast.
_MIN_CONTRAST = 1.5
#: An extreme within this fraction of the length from an end, or within one cell, is at the edge.
_EDGE_FRACTION = 0.04
#: An extreme within this difference in ln k from a bound has reached the bound.
_BOUND_TOLERANCE = 0.1


@dataclass(frozen=True)
class Extremes:
    """The cells of the highest and of the lowest hydraulic conductivity."""

    #: Whether the section has no contrast.
    is_uniform: bool
    #: The index of each cell. It is None if there is no contrast, or at a bound or the edge.
    highest: int | None
    lowest: int | None
    warnings: list[str]


def find_extremes(
    cells: Cells, contrast: Array, bounds: tuple[float, float], saturation: Array
) -> Extremes:
    """Find the extremes among the cells that are mostly saturated.

    `contrast` is the ln k of each cell relative to the background, and `bounds` are its limits.
    """
    saturated = np.flatnonzero(saturation > 0.5)
    median = np.median(contrast[saturated])
    edge_width = max(_EDGE_FRACTION * np.ptp(cells.x_edges), cells.width)
    warnings = []

    def reliable_extreme(sign: int, bound: float) -> int | None:
        cell = int(saturated[(sign * contrast[saturated]).argmax()])
        distance = cells.distance[cell]
        if sign * (bound - contrast[cell]) < _BOUND_TOLERANCE:
            warnings.append(
                tr(
                    "The hydraulic conductivity reaches one of its bounds near {distance:.4g} m "
                    "along the profile. The data show that the contrast is large there, but do not "
                    "constrain its size.",
                    distance=distance,
                )
            )
            return None
        if abs(contrast[cell] - median) <= np.log(_MIN_CONTRAST):
            return None
        if np.abs(cells.x_edges[[0, -1]] - distance).min() < edge_width:
            warnings.append(
                tr(
                    "An extreme of the hydraulic conductivity lies at the edge of the model, near "
                    "{distance:.4g} m along the profile. It represents ground or flow outside the "
                    "model, so do not trust it.",
                    distance=distance,
                )
            )
            return None
        return cell

    highest = reliable_extreme(1, bounds[1])
    lowest = reliable_extreme(-1, bounds[0])
    is_uniform = highest is None and lowest is None and not warnings
    return Extremes(is_uniform, highest, lowest, warnings)
