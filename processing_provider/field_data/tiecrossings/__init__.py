"""Give lines that cross a common station."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm


class TieCrossings(Algorithm):
    def title(self) -> str:
        return tr("Tie crossing lines")

    def define(self) -> list[Any]:
        return [
            *p.measurements(),
            p.number("TOLERANCE", tr("Largest distance between lines to tie (m)"), least=0),
            p.flag("ONLY_PARTS", tr("Tie only lines that no reading joins")),
            p.sink("OUTPUT", tr("Tied measurements"), p.LINES),
            p.sink("CROSSINGS", tr("Crossings"), p.POINTS),
        ]
