"""Model the SP of current sources in three dimensions."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm
from .. import parameters as shared


class ForwardVolume(Algorithm):
    def title(self) -> str:
        return tr("Model 3-D current sources")

    def define(self) -> list[Any]:
        return [
            p.layer("INPUT", tr("Stations"), p.POINTS),
            p.layer("SOURCES", tr("Sources"), p.POINTS),
            *shared.ground(),
            p.sink("OUTPUT", tr("Modelled stations"), p.POINTS),
        ]
