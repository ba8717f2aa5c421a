"""Pham's local wavenumber method."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm
from ..parameters import source_outputs


class LocalWavenumber(Algorithm):
    def title(self) -> str:
        return tr("Local wavenumber (Pham)")

    def define(self) -> list[Any]:
        return [
            *p.profile(),
            p.number("UPWARD", tr("Upward continuation (m)"), least=0),
            p.number("WINDOW", tr("Width of the window (m)")),
            p.count("MAX_SOURCES", tr("Maximum number of sources per profile"), None, 1, 100),
            *source_outputs(),
            p.sink("CURVES", tr("Analytic signal and wavenumbers"), p.POINTS, create=False),
        ]
