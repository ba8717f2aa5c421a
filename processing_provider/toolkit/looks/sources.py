"""Sources on the map and in words. One that is in doubt is hollow, and leads no verdict."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ....algorithms.language import tr
from ....algorithms.profiles.evidence import is_noise
from .colours import INK
from .vectors import label, marker, rules


def source_style(layer: Any) -> None:
    entries = [
        (tr("Doubtful source"), "doubt = 1", marker("transparent", 4.5, "star", INK)),
        (tr("Source, with its depth"), "doubt = 0", marker("#f0e442", 6, "star")),
    ]
    rules(layer, entries)
    label(layer, "if(doubt = 0, round(depth_m, if(depth_m < 100, 1, 0)) || ' m', NULL)", size=10)


def nothing_found(cautions: Sequence[str]) -> str:
    """The verdict where no source is free of doubt."""
    if all(map(is_noise, cautions)):
        return tr("Nothing stands out from the noise.")
    return tr("Something stands out from the noise, but no source of it can be trusted.")


def depth_limits(low: float, high: float) -> str:
    return tr("Its 95% depth limits are {low:.3g} and {high:.3g} m.", low=low, high=high)
