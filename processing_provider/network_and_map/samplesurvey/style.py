"""The symbology of the sample's profile line."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsSingleSymbolRenderer

from ...toolkit.symbology.colours import ORANGE
from ...toolkit.symbology.vectors import stroke


def drawn_lines(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(stroke(ORANGE, 1.0)))
