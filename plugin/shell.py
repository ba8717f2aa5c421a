"""The object that QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from ..processing_provider.provider import SelfPotentialProvider


class SelfPotentialPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: SelfPotentialProvider | None = None

    def initProcessing(self) -> None:
        """All that qgis_process calls."""
        if self.provider is None:
            self.provider = SelfPotentialProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
