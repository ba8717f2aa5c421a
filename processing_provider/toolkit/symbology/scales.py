"""The colour scales of model cells, which the map, the reports and the figures share."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.numerics import Array, ArrayLike, round_step
from . import Style, rasters, vectors
from .colours import CURRENTS, DIVERGING, NOTHING, SEQUENTIAL, symmetric_limit

# The settings of the scales are empirical.
#: A cell is fully faded below the first fraction of the reference value of a column, and has its
#: full colour above the second.
_FADING = {"sensitiv": (0.03, 0.3), "resolution": (0.05, 0.5)}
#: The percentile of a column that serves as that reference value.
_REFERENCE_PERCENTILE = 95
#: A logarithmic scale spans at least this factor, so that uniform ground looks uniform.
_MIN_LOG_RATIO = 3
#: A linear scale spans at least this much, in the unit of its values.
_MIN_LINEAR_RANGE = 1e-3
#: On the map, a signed value is fully opaque from this fraction of the end of its scale.
_OPAQUE_FRACTION = 0.3


@dataclass(frozen=True)
class Scale:
    """The `colours` of a quantity between the values `low` and `high`."""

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
        """Return `count` values that are evenly spaced on the scale, from end to end."""
        if self.logarithmic:
            return np.geomspace(self.low, self.high, count)
        return np.linspace(self.low, self.high, count)

    def ticks(self) -> Array:
        """Return from three to about six round values for a colour bar."""
        if self.is_signed:
            return self.levels(5)
        if not self.logarithmic:
            step = round_step((self.high - self.low) / 3)
            return step * np.arange(np.ceil(self.low / step), np.floor(self.high / step) + 1)
        decades = 10.0 ** np.arange(np.floor(np.log10(self.low)), np.log10(self.high) + 1)
        for factors in ([1], [1, 3], [1, 2, 5], [1, 1.5, 2, 3, 5, 7]):
            ticks = np.outer(decades, factors).ravel()
            ticks = ticks[(ticks >= 0.9999 * self.low) & (ticks <= 1.0001 * self.high)]
            if len(ticks) >= 3:
                break
        stride = 1 + len(ticks) // 7
        return ticks[::stride]


def scale_of(field: str, values: Array) -> Scale:
    """Choose the colour scale for the `values` of the standard column `field`."""
    name, unit = {
        "source_mam": (tr("Current"), "mA/m"),
        "source_ma": (tr("Current"), "mA"),
        "sp_mv": (tr("SP"), "mV"),
        "rho_ohmm": (tr("Resistivity"), "Ω·m"),
        "head_m": (tr("Hydraulic head"), "m"),
        "k_ms": (tr("Hydraulic conductivity"), "m/s"),
        "resolution": (tr("Resolution"), ""),
    }[field]
    if field == "sp_mv":
        limit = symmetric_limit(values, 99)
        return Scale(-limit, limit, DIVERGING, name, unit)
    if field.startswith("source"):
        # The scale saturates at about half the peak, so that weaker currents show too.
        limit = symmetric_limit(values / 2, 100)
        return Scale(-limit, limit, CURRENTS, name, unit)
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    if field == "rho_ohmm":
        low, high = np.nanpercentile(values, [1, 99])
    if field in ("rho_ohmm", "k_ms"):
        widening = np.sqrt(max(_MIN_LOG_RATIO * low / high, 1))
        low, high = float(low / widening), float(high * widening)
        return Scale(low, high, SEQUENTIAL, name, unit, logarithmic=True)
    if abs(low) <= NOTHING:
        low = 0.0
    return Scale(low, max(high, low + _MIN_LINEAR_RANGE), SEQUENTIAL, name, unit)


def sensitivity_alpha(values: Mapping[str, Array]) -> ArrayLike:
    """Return the visibility of each cell, from 0 to 1, for the columns of an inversion.

    It rises with the logarithm of the sensitivity and of the resolution, and is set by the lower
    of the two. Forward models and imported resistivity models are fully visible.
    """
    if "sensitiv" not in values or next(iter(values)) == "rho_ohmm":
        return 1.0
    visibilities = []
    for field in _FADING.keys() & values.keys():
        faded, clear = _FADING[field]
        reference = np.percentile(values[field], _REFERENCE_PERCENTILE) or 1
        relative = np.clip(values[field] / reference, faded, clear)
        visibilities.append(np.log(relative / faded) / np.log(clear / faded))
    return np.min(visibilities, axis=0)


def opacity(scale: Scale, values: Array, visibility: ArrayLike) -> Array:
    """Return the opacity of each cell on the map, from 0.15 to 1.

    The map shows through cells of low `visibility`, and through cells with little current.
    """
    strength: ArrayLike = 1.0
    if scale.is_signed:
        strength = np.minimum(np.abs(values) / (_OPAQUE_FRACTION * scale.high), 1)
    return (0.3 + 0.7 * visibility) * (0.5 + 0.5 * strength) * np.ones(np.shape(values))


def raster_style(scale: Scale, band: int = 1, name: str = "") -> Style:
    """Return the style of a raster band. A `name` replaces that of the scale in the legend."""
    levels = scale.levels(len(scale.colours))
    return rasters.ramp(levels, scale.colours, name or scale.name, scale.unit, 0.9, band)


def cell_style(field: str, scale: Scale) -> Style:
    """Return the style of model cells as points.

    The cells of one column coincide on the map, so the strongest current is drawn on top, or,
    for other quantities, the shallowest cell.
    """

    def style(layer: Any) -> None:
        symbols = [vectors.marker(colour, 1.8, "square", "transparent") for colour in scale.colours]
        edges = scale.levels(len(symbols) + 1)
        if scale.is_signed:
            edges = edges * 1.1  # The classes are then centred on the scale's round steps.
            symbols[len(symbols) // 2].setSize(0.6)
        elif scale.logarithmic:
            edges = np.array([float(f"{edge:.2g}") for edge in edges])
        vectors.classes(layer, field, edges, symbols, scale.unit)
        vectors.draw_in_order(layer, f"abs({field})" if field.startswith("source") else "-depth_m")

    return style
