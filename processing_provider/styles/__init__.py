"""How outputs look. A style is a function that dresses a layer."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsProcessingLayerPostProcessorInterface, QgsRasterLayer, QgsVectorLayer

from ..compat import save_style_in_database

Style = Callable[[Any], None]

#: QGIS does not keep the Python side of a post-processor alive.
_waiting: list[Any] = []


class _StyleOnLoad(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self.style = style

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self.style(layer)
        layer.triggerRepaint()
        if self in _waiting:
            _waiting.remove(self)


def keep_style(uri: str, style: Style, raster: bool, context: Any) -> None:
    """Style an output now, save the style with its file, and apply it when it is loaded."""
    layer = context.temporaryLayerStore().mapLayer(uri)
    if layer is not None:
        style(layer)
    else:
        layer = QgsRasterLayer(uri, "default") if raster else QgsVectorLayer(uri, "default", "ogr")
        if not (layer.isValid() and layer.isSpatial()):
            return
        style(layer)
        if not raster and layer.storageType() == "GPKG":
            save_style_in_database(layer)
        else:
            layer.saveNamedStyle(layer.styleURI())
    if context.willLoadLayerOnCompletion(uri):
        _waiting.append(_StyleOnLoad(style))
        details = context.layerToLoadOnCompletionDetails(uri)
        details.setPostProcessor(_waiting[-1])
        details.layerSortKey = int(not raster)  # From QGIS 3.32, this puts rasters underneath.
