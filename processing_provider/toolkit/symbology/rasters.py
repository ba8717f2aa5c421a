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

#: The opacity of a map of SP, which lets a hillshade or a basemap show through.
MAP_OPACITY = 0.75
#: The direction of the light in a hillshade, in degrees.
_SUN_AZIMUTH = 315
_SUN_ALTITUDE = 55


def ramp(
    levels: Array, colours: Sequence[str], name: str, unit: str, opacity: float, band: int = 1
) -> Style:
    """Style a band in continuous colour, with one of the `colours` at each of the `levels`.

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
        # A level that is zero but for rounding error is labelled 0.
        values = np.where(np.abs(levels) < 1e-12 * (high - low), 0, levels).tolist()
        # Levels that span a narrow range far from zero need more significant digits.
        digits = 2 + int(np.log10(np.abs(levels).max() / (high - low)) + 1.2)
        texts = [f"{format_number(v, digits)} {unit}".replace("-", "−") for v in values]
        scale.setColorRampItemList(
            list(map(QgsColorRampShader.ColorRampItem, values, shades, texts))
        )
        legend = QgsColorRampLegendNodeSettings()
        legend.setUseContinuousLegend(False)  # QGIS's bar has no ticks but those at its ends.
        scale.setLegendSettings(legend)
        provider = layer.dataProvider()
        shader = QgsRasterShader(low, high)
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
    """Style a raster in mV from blue to red, centred on zero. `name` titles the legend."""
    limit = symmetric_limit(values)
    return ramp(np.linspace(-limit, limit, len(DIVERGING)), DIVERGING, name, "mV", MAP_OPACITY)


def sequential(values: Array, name: str) -> Style:
    """Style a raster in mV from its least to its greatest value. `name` titles the legend."""
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    levels = np.linspace(low, max(high, low + 1e-3), len(SEQUENTIAL))
    return ramp(levels, SEQUENTIAL, name, "mV", MAP_OPACITY)


def hillshade(layer: Any, metres: float = 1.0) -> None:
    """Style a DEM as a pale hillshade, so that colours drawn over it keep their hue.

    `metres` is the length of one map unit, in the unit of the elevations.
    """
    renderer = QgsHillshadeRenderer(layer.dataProvider(), 1, _SUN_AZIMUTH, _SUN_ALTITUDE)
    renderer.setZFactor(1 / metres)
    layer.setRenderer(renderer)
    layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    layer.brightnessFilter().setBrightness(25)
