"""The symbology of a change between surveys."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ....algorithms.mapping import Comparison
from ...toolkit.symbology import Style
from ...toolkit.symbology.colours import DIVERGING, GREY, symmetric_limit
from ...toolkit.symbology.vectors import marker, rules

#: The limits between the three classes of size, as shares of the largest significant change.
_CLASS_LIMITS = (0.2, 0.6)


def change(comparison: Comparison) -> Style:
    """Draw small grey points, under large coloured ones where the change is significant."""
    largest = symmetric_limit(comparison.change[comparison.changed], 100)
    lower, upper = (f"{largest * share:.4g}" for share in _CLASS_LIMITS)
    size_tests = [f"< {lower}", f">= {lower} AND abs(change_mv) < {upper}", f">= {upper}"]

    def style(layer: Any) -> None:
        entries = [
            (tr("Unknown"), "changed IS NULL", marker(GREY, 1.6, "cross2")),
            (tr("No significant change"), "changed = 0", marker("#e0e0e0", 1.4, edge=GREY)),
        ]
        for sign, side, colours in (("+", ">", DIVERGING[7:10]), ("−", "<", DIVERGING[3:0:-1])):
            labels = [
                f"0 … {sign}{lower} mV",
                f"{sign}{lower} … {sign}{upper} mV",
                f"{side} {sign}{upper} mV",
            ]
            for rank, (label, size_test, colour) in enumerate(zip(labels, size_tests, colours)):
                condition = f"changed = 1 AND change_mv {side} 0 AND abs(change_mv) {size_test}"
                entries.append((label, condition, marker(colour, 2.2 + 0.6 * rank)))
        rules(layer, entries)

    return style
