"""The looks of residuals and of loops."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ...toolkit.symbology import Style
from ...toolkit.symbology.colours import BLUE, GREY, INK, ORANGE, RED, symmetric_limit
from ...toolkit.symbology.vectors import label, rules, set_aside, stroke


def residuals(values: Array) -> Style:
    """Readings that widen with their residual, under the ones to measure again."""
    step = symmetric_limit(values, 100) / 5
    a, b = f"{step:.3g}", f"{3 * step:.3g}"

    def style(layer: Any) -> None:
        size = "redundancy > 0 AND abs(resid_mv)"
        singled = "suspect = 1 AND cause <> 'stretch'"
        entries = [
            (tr("Not used"), "cause = 'skipped'", stroke(INK, 0.3, "dot")),
            (tr("In no loop"), "redundancy = 0", stroke(GREY, 0.4, "dash")),
            (tr("Residual under {a} mV", a=a), f"{size} < {a}", stroke(BLUE, 0.3)),
            (f"{a} … {b} mV", f"{size} >= {a} AND {size} < {b}", stroke(BLUE, 0.8)),
            (f"> {b} mV", f"{size} >= {b}", stroke(BLUE, 1.4)),
            (tr("Suspect stretch"), "cause = 'stretch'", stroke(ORANGE, 1.4)),
            (tr("Suspect reading"), singled, stroke(RED, 2.4)),
        ]
        rules(layer, [*entries, *set_aside(layer)])
        label(layer, f"if({singled}, wordwrap(reason, 24), NULL)")

    return style


def loops(layer: Any) -> None:
    ratio = "coalesce(abs(closure_mv - coalesce(offset_mv, 0)) / expect_mv, 0)"
    entries = [
        (tr("Closes within 2σ"), f"{ratio} <= 2", stroke(BLUE, 0.4)),
        ("2σ … 3σ", f"{ratio} > 2 AND {ratio} <= 3", stroke(ORANGE, 0.8)),
        ("> 3σ", f"{ratio} > 3", stroke(RED, 1.2)),
    ]
    rules(layer, entries)
