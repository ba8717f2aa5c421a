"""Invert a profile for its current sources."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm
from .. import parameters as shared


class InvertSources(Algorithm):
    def title(self) -> str:
        return tr("Invert for current sources")

    def define(self) -> list[Any]:
        return [
            *p.profile(),
            p.choice("METHOD", tr("Method"), [tr("compact"), tr("smooth")]),
            shared.strike(),
            shared.noise(),
            *shared.section(),
            p.flag("BALANCED", tr("No net current")),
            *p.advanced(
                p.number("DEPTH_WEIGHT", tr("Depth weighting exponent"), 1, 0, 4),
                p.number("NOISE_RATIO", tr("Noise-to-signal ratio"), decimals=6),
                p.flag("MASK", tr("Sources only where the signal exceeds the noise")),
            ),
            *shared.inversion_outputs(),
            p.sink("SOURCES", tr("Sources"), p.POINTS),
        ]
