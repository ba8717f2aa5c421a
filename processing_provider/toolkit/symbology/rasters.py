"""Styles of raster layers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsBilinearRasterResampler,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsHillshadeRenderer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ....algorithms.formatting import format_number
from ....algorithms.numerics import Array
from ..compat import has_alpha_band
from . import Style
from .colours import DIVERGING, SEQUENTIAL, symmetric_limit
from .fading import FADES
from .legends import TITLE


def ramp(
    levels: Array, colours: Sequence[str], name: str, unit: str, opacity: float, band: int = 1
) -> Style:
    """A band in continuous colour, with one of the `colours` at each level.

    If the raster has a mask, it is marked to fade by it when it is loaded: see `fading`.
    """
    low, high = float(levels[0]), float(levels[-1])

    def style(layer: Any) -> None:
        shades = [QColor(colour) for colour in colours]
        fractions = np.linspace(0, 1, len(shades)).tolist()
        stops = [QgsGradientStop(*stop) for stop in zip(fractions[1:-1], shades[1:-1])]
        scale = QgsColorRampShader(
            low, high, QgsGradientColorRamp(shades[0], shades[-1], False, stops)
        )
        values = np.where(np.abs(levels) < 1e-12 * (high - low), 0, levels).tolist()
        digits = 2 + int(np.log10(np.abs(levels).max() / (high - low)) + 1.2)
        texts = [f"{format_number(v, digits)} {unit}".replace("-", "−") for v in values]
        scale.setColorRampItemList(
            list(map(QgsColorRampShader.ColorRampItem, values, shades, texts))
        )
        legend = QgsColorRampLegendNodeSettings()
        legend.setUseContinuousLegend(False)  # QGIS's bar has no ticks but those at its ends.
        scale.setLegendSettings(legend)
        shader, provider = QgsRasterShader(low, high), layer.dataProvider()
        shader.setRasterShaderFunction(scale)
        renderer = QgsSingleBandPseudoColorRenderer(provider, band, shader)
        renderer.setClassificationMin(low)
        renderer.setClassificationMax(high)
        renderer.setOpacity(opacity)
        if has_alpha_band(provider):
            layer.setCustomProperty(FADES, 1)
        layer.setRenderer(renderer)
        layer.setCustomProperty(TITLE, f"{name} ({unit})" if unit else name)

    return style


def diverging(values: Array, name: str) -> Style:
    limit = symmetric_limit(values)
    return ramp(np.linspace(-limit, limit, len(DIVERGING)), DIVERGING, name, "mV", 0.75)


def sequential(values: Array, name: str) -> Style:
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    levels = np.linspace(low, max(high, low + 1e-3), len(SEQUENTIAL))
    return ramp(levels, SEQUENTIAL, name, "mV", 0.75)


def hillshade(layer: Any, metres: float = 1.0) -> None:
    """Pale, so that colours over it keep their hue. A map unit has so many `metres`."""
    renderer = QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 55)
    renderer.setZFactor(1 / metres)
    layer.setRenderer(renderer)
    layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    layer.brightnessFilter().setBrightness(25)
