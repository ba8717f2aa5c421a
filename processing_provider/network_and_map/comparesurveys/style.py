"""The look of a change."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.mapping import Comparison
from ...toolkit.symbology import Style
from ...toolkit.symbology.colours import DIVERGING, GREY, symmetric_limit
from ...toolkit.symbology.vectors import marker, rules


def change(found: Comparison) -> Style:
    """Small grey points, under large coloured ones where the change is significant."""
    limit = symmetric_limit(found.change[found.changed], 100)
    edges = [f"{edge:.4g}" for edge in limit * np.array([0.2, 0.6])]
    sizes = [f"< {edges[0]}", f">= {edges[0]} AND abs(change_mv) < {edges[1]}", f">= {edges[1]}"]

    def style(layer: Any) -> None:
        entries = [
            (tr("Unknown"), "changed IS NULL", marker(GREY, 1.6, "cross2")),
            (tr("No significant change"), "changed = 0", marker("#e0e0e0", 1.4, edge=GREY)),
        ]
        for sign, side, colours in (("+", ">", DIVERGING[7:10]), ("−", "<", DIVERGING[3:0:-1])):
            a, b = (sign + edge for edge in edges)
            texts = f"0 … {a} mV", f"{a} … {b} mV", f"{side} {b} mV"
            for step, (text, size, colour) in enumerate(zip(texts, sizes, colours)):
                condition = f"changed = 1 AND change_mv {side} 0 AND abs(change_mv) {size}"
                entries.append((text, condition, marker(colour, 2.2 + 0.6 * step)))
        rules(layer, entries)

    return style
