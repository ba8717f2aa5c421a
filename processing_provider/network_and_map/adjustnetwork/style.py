"""The symbology of the residuals and of the loops."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ...toolkit.symbology import Style
from ...toolkit.symbology.colours import BLUE, GREY, INK, ORANGE, RED, symmetric_limit
from ...toolkit.symbology.vectors import label, rules, set_aside, stroke


def residuals(values: Array) -> Style:
    """Draw readings wider as their residual grows, and the suspect readings on top."""
    fifth = symmetric_limit(values, 100) / 5
    small, large = f"{fifth:.3g}", f"{3 * fifth:.3g}"

    def style(layer: Any) -> None:
        checked = "redundancy > 0 AND abs(resid_mv)"
        medium = f"{checked} >= {small} AND {checked} < {large}"
        singled_out = "suspect = 1 AND cause <> 'stretch'"
        entries = [
            (tr("Not used"), "cause = 'skipped'", stroke(INK, 0.3, "dot")),
            (tr("In no loop"), "redundancy = 0", stroke(GREY, 0.4, "dash")),
            (tr("Residual under {a} mV", a=small), f"{checked} < {small}", stroke(BLUE, 0.3)),
            (f"{small} … {large} mV", medium, stroke(BLUE, 0.8)),
            (f"> {large} mV", f"{checked} >= {large}", stroke(BLUE, 1.4)),
            (tr("Suspect stretch"), "cause = 'stretch'", stroke(ORANGE, 1.4)),
            (tr("Suspect reading"), singled_out, stroke(RED, 2.4)),
        ]
        rules(layer, [*entries, *set_aside(layer)])
        label(layer, f"if({singled_out}, wordwrap(reason, 24), NULL)")

    return style


def loops(layer: Any) -> None:
    """Colour each loop by its closure, less the offsets, in standard deviations."""
    ratio = "coalesce(abs(closure_mv - coalesce(offset_mv, 0)) / expect_mv, 0)"
    entries = [
        (tr("Closure within 2 standard deviations (σ)"), f"{ratio} <= 2", stroke(BLUE, 0.4)),
        ("2σ … 3σ", f"{ratio} > 2 AND {ratio} <= 3", stroke(ORANGE, 0.8)),
        ("> 3σ", f"{ratio} > 3", stroke(RED, 1.2)),
    ]
    rules(layer, entries)
