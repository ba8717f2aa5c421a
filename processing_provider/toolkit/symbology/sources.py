"""The symbols of sources on the map."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from .colours import INK
from .vectors import label, marker, rules

#: The fill of a reliable source, on the map and in figures.
STAR_COLOUR = "#f0e442"


def source_style(layer: Any) -> None:
    """Draw a reliable source as a filled star with its depth, and a doubtful one as hollow."""
    entries = [
        (tr("Doubtful source"), "doubt = 1", marker("transparent", 4.5, "star", INK)),
        (tr("Source, with its depth"), "doubt = 0", marker(STAR_COLOUR, 6, "star")),
    ]
    rules(layer, entries)
    label(layer, "if(doubt = 0, round(depth_m, if(depth_m < 100, 1, 0)) || ' m', NULL)", size=10)
