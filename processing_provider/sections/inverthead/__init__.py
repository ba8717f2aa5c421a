"""Invert a profile for the hydraulic head."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm
from .. import parameters as shared


class InvertHead(Algorithm):
    def title(self) -> str:
        return tr("Invert for hydraulic head")

    def define(self) -> list[Any]:
        return [
            *p.profile(),
            shared.noise(),
            *shared.flow(),
            *shared.wells(),
            *shared.section(),
            *shared.inversion_outputs(),
        ]
