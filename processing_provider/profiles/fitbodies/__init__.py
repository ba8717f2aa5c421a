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
        # The options are in the order of `Model` and of `Background`.
        models = [
            tr("Automatic"),
            tr("free shape factor"),
            tr("sphere"),
            tr("horizontal cylinder"),
            tr("vertical cylinder"),
            tr("inclined sheet"),
        ]
        trends = [tr("none"), tr("constant"), tr("linear")]
        return [
            *p.profile(),
            p.choice("MODEL", tr("Model"), models),
            p.count("BODIES", tr("Number of bodies (0 = automatic)"), 0, 0, 4),
            p.choice("BACKGROUND", tr("Regional trend"), trends, 1),
            *source_outputs(),
        ]
