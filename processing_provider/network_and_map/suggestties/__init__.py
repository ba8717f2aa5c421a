"""Rank the new readings that would improve a survey most."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm


class SuggestTies(Algorithm):
    def title(self) -> str:
        return tr("Suggest where to measure next")

    def define(self) -> list[Any]:
        return [
            *p.measurements(),
            p.count("COUNT", tr("Number of ties"), 5, 1, 200),
            p.number("MAX_LENGTH", tr("Length of the wire (m)")),
            *p.advanced(p.text("REFERENCE", tr("Reference station"))),
            p.sink("OUTPUT", tr("Suggested ties"), p.LINES),
            p.sink("WALK", tr("Walk in reverse"), p.LINES, create=False),
        ]
