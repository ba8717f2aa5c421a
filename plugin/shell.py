"""The object that QGIS loads and unloads."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from ..algorithms.language import set_translator
from ..processing_provider.provider import SelfPotentialProvider
from .translator import load_translator


class SelfPotentialPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.provider: SelfPotentialProvider | None = None
        self.menu: Any = None

    def initProcessing(self) -> None:
        """All that qgis_process calls."""
        if self.provider is None:
            set_translator(load_translator())
            self.provider = SelfPotentialProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)
            self.provider.add_models()
            self.provider.algorithmsLoaded.emit()

    def initGui(self) -> None:
        from .menu import Menu

        self.initProcessing()
        self.menu = Menu(self.iface)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
            self.menu = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        set_translator()
