"""The symbology of the suggested ties and of the walk in reverse."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit.symbology.colours import GREEN, ORANGE, RED
from ...toolkit.symbology.vectors import label, rules, stroke


def ties(layer: Any) -> None:
    """Label each tie with its rank and its gain."""
    entries = [
        (tr("Joins two parts"), "gain_pct IS NULL", stroke(RED, 1.0)),
        (tr("Lowers the standard errors"), "gain_pct IS NOT NULL", stroke(GREEN, 1.0)),
    ]
    rules(layer, entries)
    label(layer, "concat(rank, ' (' || format_number(gain_pct, 1) || ' %)')", size=10)


def walk(layer: Any) -> None:
    """Number the first reading of the walk, and every fifth."""
    rules(layer, [(tr("Walk in reverse"), "step > 0", stroke(ORANGE, 1.0))])
    label(layer, "if(step = 1 OR step % 5 = 0, step, NULL)")
