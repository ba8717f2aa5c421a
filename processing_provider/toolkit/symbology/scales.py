"""The colours of values in the ground, alike on the map, in reports and in figures."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.numerics import Array, ArrayLike, round_step
from . import Style, rasters, vectors
from .colours import CURRENTS, DIVERGING, NOTHING, SEQUENTIAL, symmetric_limit

#: Ground is palest at the first share of the best values, and clear from the second.
_FADING = {"sensitiv": (0.03, 0.3), "resolution": (0.05, 0.5)}


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    colours: list[str]
    name: str
    unit: str
    logarithmic: bool = False

    @property
    def title(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name

    @property
    def is_signed(self) -> bool:
        return self.colours != SEQUENTIAL

    def levels(self, count: int) -> Array:
        return (np.geomspace if self.logarithmic else np.linspace)(self.low, self.high, count)

    def ticks(self) -> Array:
        """From three to about six round values."""
        if self.is_signed:
            return self.levels(5)
        if not self.logarithmic:
            step = round_step((self.high - self.low) / 3)
            return step * np.arange(np.ceil(self.low / step), np.floor(self.high / step) + 1)
        powers = 10.0 ** np.arange(np.floor(np.log10(self.low)), np.log10(self.high) + 1)
        for factors in ([1], [1, 3], [1, 2, 5], [1, 1.5, 2, 3, 5, 7]):
            ticks = np.outer(powers, factors).ravel()
            ticks = ticks[(ticks >= 0.9999 * self.low) & (ticks <= 1.0001 * self.high)]
            if len(ticks) >= 3:
                break
        return ticks[:: 1 + len(ticks) // 7]


def scale_of(field: str, values: Array) -> Scale:
    name, unit = {
        "source_mam": (tr("Current"), "mA/m"),
        "source_ma": (tr("Current"), "mA"),
        "sp_mv": (tr("SP"), "mV"),
        "rho_ohmm": (tr("Resistivity"), "Ω·m"),
        "head_m": (tr("Head"), "m"),
        "k_ms": (tr("Hydraulic conductivity"), "m/s"),
        "resolution": (tr("Resolution"), ""),
    }[field]
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    if field == "sp_mv":
        limit = symmetric_limit(values, 99)
        return Scale(-limit, limit, DIVERGING, name, unit)
    if field.startswith("source"):
        limit = symmetric_limit(values / 2, 100)
        return Scale(-limit, limit, CURRENTS, name, unit)
    if field in ("rho_ohmm", "k_ms"):
        # At least half a decade, so that uniform ground looks uniform.
        low, high = np.nanpercentile(values, [1, 99]) if field == "rho_ohmm" else (low, high)
        spare = np.sqrt(max(3 * low / high, 1))
        return Scale(float(low / spare), float(high * spare), SEQUENTIAL, name, unit, True)
    low *= abs(low) > NOTHING
    return Scale(low, max(high, low + 1e-3), SEQUENTIAL, name, unit)


def sensitivity_alpha(values: Mapping[str, Array]) -> ArrayLike:
    """From 1 where the data see a cell well to 0 where they hardly do."""
    if "sensitiv" not in values or next(iter(values)) == "rho_ohmm":
        return 1.0  # Not the result of our inversions.
    shares = []
    for field in _FADING.keys() & values.keys():
        faded, clear = _FADING[field]
        seen = np.clip(values[field] / (np.percentile(values[field], 95) or 1), faded, clear)
        shares.append(np.log(seen / faded) / np.log(clear / faded))
    return np.min(shares, axis=0)


def opacity(scale: Scale, values: Array, seen: ArrayLike) -> Array:
    """On the map, which shows through ground that is unresolved or holds no current."""
    strength = np.minimum(np.abs(values) / (0.3 * scale.high), 1) if scale.is_signed else 1.0
    return (0.3 + 0.7 * seen) * (0.5 + 0.5 * strength) * np.ones(np.shape(values))


def raster_style(scale: Scale, band: int = 1, name: str = "") -> Style:
    levels = scale.levels(len(scale.colours))
    return rasters.ramp(levels, scale.colours, name or scale.name, scale.unit, 0.9, band)


def cell_style(field: str, scale: Scale) -> Style:
    """The cells of one column share a place on the map, so the strongest is drawn on top."""

    def style(layer: Any) -> None:
        symbols = [vectors.marker(c, 1.8, "square", "transparent") for c in scale.colours]
        edges = scale.levels(len(symbols) + 1)
        if scale.is_signed:
            edges = edges * 1.1  # The classes are then centred on the scale's round steps.
            symbols[len(symbols) // 2].setSize(0.6)
        elif scale.logarithmic:
            edges = np.array([float(f"{edge:.2g}") for edge in edges])
        vectors.classes(layer, field, edges, symbols, scale.unit)
        vectors.draw_in_order(layer, f"abs({field})" if field.startswith("source") else "-depth_m")

    return style
