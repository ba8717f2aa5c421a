"""Fit ideal bodies to profiles."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm
from ..parameters import source_outputs


class FitBodies(Algorithm):
    def title(self) -> str:
        return tr("Fit bodies")

    def define(self) -> list[Any]:
        models = [
            tr("the best of all"),
            tr("free shape factor"),
            tr("sphere"),
            tr("horizontal cylinder"),
            tr("vertical cylinder"),
            tr("inclined sheet"),
        ]
        return [
            *p.profile(),
            p.choice("MODEL", tr("Model"), models),
            p.count("BODIES", tr("Number of bodies (0 chooses)"), 0, 0, 4),
            p.choice("BACKGROUND", tr("Background"), [tr("none"), tr("constant"), tr("linear")], 1),
            *source_outputs(),
        ]
