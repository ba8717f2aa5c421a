"""The look of sources."""

from __future__ import annotations

from typing import Any

from ...algorithms.language import tr
from ..toolkit.looks.colours import GREY
from ..toolkit.looks.vectors import label, marker, rules


def sources(layer: Any) -> None:
    entries = [
        (tr("Doubtful source"), "note IS NOT NULL", marker(GREY, 4.5, "star")),
        (tr("Source, with its depth"), "note IS NULL", marker("#f0e442", 6, "star")),
    ]
    rules(layer, entries)
    label(layer, "round(depth_m, if(depth_m < 100, 1, 0)) || ' m'", size=10)
