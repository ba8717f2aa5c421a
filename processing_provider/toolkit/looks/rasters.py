"""Styles of raster layers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ....algorithms.arrays import Array
from . import Style
from .colours import DIVERGING, SEQUENTIAL, symmetric_limit


def ramp(levels: Array, colours: Sequence[str], unit: str, opacity: float) -> Style:
    """The first band in continuous colour, with one of the `colours` at each level."""
    low, high = float(levels[0]), float(levels[-1])

    def style(layer: Any) -> None:
        shades = [QColor(colour) for colour in colours]
        fractions = np.linspace(0, 1, len(shades)).tolist()
        stops = [QgsGradientStop(*stop) for stop in zip(fractions[1:-1], shades[1:-1])]
        scale = QgsColorRampShader(
            low, high, QgsGradientColorRamp(shades[0], shades[-1], False, stops)
        )
        values = np.where(np.abs(levels) < 1e-12 * (high - low), 0, levels).tolist()
        item = QgsColorRampShader.ColorRampItem
        scale.setColorRampItemList([item(v, c, f"{v:.4g} {unit}") for v, c in zip(values, shades)])
        legend = QgsColorRampLegendNodeSettings()
        legend.setMinimumLabel(f"{low:.4g} {unit}")
        legend.setMaximumLabel(f"{high:.4g} {unit}")
        # A bar would put nearly all the colours of a logarithmic scale at one end.
        legend.setUseContinuousLegend(bool(np.ptp(np.diff(levels)) < 1e-6 * (high - low)))
        scale.setLegendSettings(legend)
        shader = QgsRasterShader(low, high)
        shader.setRasterShaderFunction(scale)
        renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        renderer.setOpacity(opacity)
        layer.setRenderer(renderer)

    return style


def diverging(
    values: Array, unit: str = "mV", opacity: float = 0.7, percentile: float = 98
) -> Style:
    limit = symmetric_limit(values, percentile)
    return ramp(np.linspace(-limit, limit, len(DIVERGING)), DIVERGING, unit, opacity)


def sequential(values: Array, unit: str, opacity: float = 0.7) -> Style:
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    return ramp(np.linspace(low, max(high, low + 1e-6), len(SEQUENTIAL)), SEQUENTIAL, unit, opacity)
