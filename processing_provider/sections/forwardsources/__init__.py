"""Model the SP of current sources under a profile."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm
from .. import parameters as shared


class ForwardSources(Algorithm):
    def title(self) -> str:
        return tr("Model current sources")

    def define(self) -> list[Any]:
        return [
            *p.profile(with_values=False),
            p.layer("SOURCES", tr("Sources"), p.TABLE),
            shared.strike(),
            *shared.section(),
            p.sink("OUTPUT", tr("Modelled profile"), p.POINTS),
            p.report(),
            *p.figure(),
        ]
