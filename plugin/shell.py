"""The object that QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from ..algorithms.i18n import set_translator
from ..processing_provider.provider import SelfPotentialProvider
from .translator import load_translator


class SelfPotentialPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: SelfPotentialProvider | None = None
        #: What was added to the desktop, and can be removed again.
        self._additions: list[Any] = []

    def initProcessing(self) -> None:
        """Register the provider. This is the only method that qgis_process calls."""
        if self.provider is None:
            set_translator(load_translator())
            self.provider = SelfPotentialProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self.provider.add_models()
            self.provider.algorithmsLoaded.emit()

    def initGui(self) -> None:
        from .legends import Legends
        from .menu import Menu

        self.initProcessing()
        self._additions = [Menu(self.iface), Legends()]

    def unload(self) -> None:
        while self._additions:
            self._additions.pop().remove()
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        set_translator()
