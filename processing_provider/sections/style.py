"""The colours of sections, for their cells, their rasters and their reports alike."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...algorithms.arrays import Array
from ..toolkit.looks import Style, rasters, vectors
from ..toolkit.looks.colours import DIVERGING, SEQUENTIAL, symmetric_limit

_UNITS = {"source_mam": "mA/m", "sp_mv": "mV", "rho_ohmm": "Ω·m", "head_m": "m", "k_ms": "m/s"}
_UNITS.update(source_ma="mA", resolution="")


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    colours: list[str]
    unit: str
    logarithmic: bool = False

    def levels(self, count: int) -> Array:
        return (np.geomspace if self.logarithmic else np.linspace)(self.low, self.high, count)


def scale_of(field: str, values: Array) -> Scale:
    unit, low, high = _UNITS[field], float(values.min()), float(values.max())
    if field in ("source_mam", "source_ma", "sp_mv"):
        limit = (
            symmetric_limit(values, 99) if field == "sp_mv" else symmetric_limit(values / 2, 100)
        )
        return Scale(-limit, limit, DIVERGING, unit)
    if field in ("rho_ohmm", "k_ms"):
        # At least half a decade, so that uniform ground looks uniform.
        low, high = np.percentile(values, [1, 99]) if field == "rho_ohmm" else (low, high)
        spare = np.sqrt(max(3 * low / high, 1))
        return Scale(float(low / spare), float(high * spare), SEQUENTIAL, unit, True)
    return Scale(low, max(high, low + 1e-6), SEQUENTIAL, unit)


def raster(field: str, values: Array) -> Style:
    scale = scale_of(field, values)
    return rasters.ramp(scale.levels(len(scale.colours)), scale.colours, scale.unit, 0.95)


def cells(field: str, values: Array) -> Style:
    """The cells of one column share a place on the map, so the strongest is drawn on top."""
    scale = scale_of(field, values)

    def style(layer: Any) -> None:
        symbols = [vectors.marker(c, 1.8, "square", "transparent") for c in scale.colours]
        edges = scale.levels(len(symbols) + 1)
        if scale.colours == DIVERGING:
            edges = edges * 1.1  # The classes are then centred on the scale's round steps.
            symbols[len(symbols) // 2].setSize(0.6)
        elif scale.logarithmic:
            edges = np.array([float(f"{edge:.2g}") for edge in edges])
        vectors.classes(layer, field, edges, symbols, scale.unit)
        vectors.draw_in_order(layer, f"abs({field})" if field.startswith("source") else "-depth_m")

    return style
