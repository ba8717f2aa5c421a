"""The symbols of sources on the map. A doubtful one is hollow."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from .colours import INK
from .vectors import label, marker, rules


def source_style(layer: Any) -> None:
    entries = [
        (tr("Doubtful source"), "doubt = 1", marker("transparent", 4.5, "star", INK)),
        (tr("Source, with its depth"), "doubt = 0", marker("#f0e442", 6, "star")),
    ]
    rules(layer, entries)
    label(layer, "if(doubt = 0, round(depth_m, if(depth_m < 100, 1, 0)) || ' m', NULL)", size=10)
