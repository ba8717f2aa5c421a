"""Layers that a background run opens for itself.

Opening a layer builds its CRS, which must first happen in the main thread: see `main_thread`.
So each layer is opened there once, and the worker's own copy finds the CRS in QGIS's cache.
"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFields, QgsMemoryProviderUtils, QgsVectorLayer

from ...features import POINT
from ...main_thread import is_main_thread, on_main_thread


def open_table(uri: str, name: str, provider: str) -> Any:
    """A vector layer that belongs to the calling thread."""
    if not is_main_thread():
        on_main_thread(lambda: QgsVectorLayer(uri, name, provider).crs())
    return QgsVectorLayer(uri, name, provider)


def prepare_memory_layer(crs: Any) -> None:
    """A temporary layer builds its CRS anew, from the code or the WKT in its address."""
    if not is_main_thread():
        create = QgsMemoryProviderUtils.createMemoryLayer
        on_main_thread(lambda: create("", QgsFields(), POINT, crs).crs())
