"""The look of contours."""

from __future__ import annotations

from typing import Any

from ....algorithms.language import tr
from ...toolkit.looks.colours import INK
from ...toolkit.looks.vectors import label, rules, stroke


def contours(layer: Any) -> None:
    entries = [
        (tr("Negative (mV)"), "sp_mv < 0", stroke("#404040", 0.15, "dash")),
        (tr("Zero"), "sp_mv = 0", stroke(INK, 0.4)),
        (tr("Positive (mV)"), "sp_mv > 0", stroke("#404040", 0.15)),
    ]
    rules(layer, entries)
    label(layer, "sp_mv", along=True, size=7)
