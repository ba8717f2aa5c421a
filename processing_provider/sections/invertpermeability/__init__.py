"""Invert a profile for permeability."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm
from .. import parameters as shared


class InvertPermeability(Algorithm):
    def title(self) -> str:
        return tr("Invert for hydraulic conductivity (permeability)")

    def define(self) -> list[Any]:
        return [
            *p.profile(),
            p.choice("METHOD", tr("Method"), [tr("smooth"), tr("compact")]),
            shared.noise(),
            shared.flux(),
            *shared.flow(),
            *shared.wells(),
            *shared.section(),
            *p.advanced(
                p.count("ITERATIONS", tr("Maximum number of iterations"), 15, 1, 200),
                p.number("K_MIN", tr("Minimum hydraulic conductivity (m/s)"), decimals=14),
                p.number("K_MAX", tr("Maximum hydraulic conductivity (m/s)"), decimals=12),
            ),
            *shared.inversion_outputs(),
        ]
