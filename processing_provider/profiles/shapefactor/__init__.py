"""El-Araby's shape factor method."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm
from ..parameters import source_outputs


class ShapeFactor(Algorithm):
    def title(self) -> str:
        return tr("Shape factor (El-Araby)")

    def define(self) -> list[Any]:
        return [
            *p.profile(),
            p.number("ORIGIN", tr("Origin (m along the profile)")),
            p.number("OFFSET", tr("Offset s (m)")),
            *p.advanced(p.number("BASE_LEVEL", tr("Base level (mV)"))),
            *source_outputs(),
        ]
