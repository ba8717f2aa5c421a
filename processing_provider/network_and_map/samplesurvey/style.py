"""The looks of the sample's terrain and line."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsBilinearRasterResampler, QgsHillshadeRenderer, QgsSingleSymbolRenderer

from ...toolkit.looks.colours import ORANGE
from ...toolkit.looks.vectors import stroke


def hillshade(layer: Any) -> None:
    layer.setRenderer(QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 55))
    layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    layer.brightnessFilter().setBrightness(25)


def drawn_lines(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(stroke(ORANGE, 1.0)))
