"""Results that are to be loaded into a project when the run ends."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
)

from ..symbology import Style
from ..symbology.fading import fade_by_mask
from ..symbology.legends import arrange_layer
from .destinations import Destination

#: QGIS does not keep the Python side of a post-processor alive.
_waiting: list[Any] = []


class _OnLoad(QgsProcessingLayerPostProcessorInterface):
    """It styles a result, and gives it its name and its place in the Layers panel."""

    def __init__(self, style: Style | None, project: Any) -> None:
        super().__init__()
        self.style, self.project = style, project

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        if self.style:
            self.style(layer)
        fade_by_mask(layer)
        if self.project is not None:
            arrange_layer(layer, self.project)
        layer.triggerRepaint()
        if self in _waiting:
            _waiting.remove(self)


def load_at_the_end(
    context: Any, destination: Destination, uri: str, style: Style | None, height: int
) -> None:
    """Ask QGIS to load a result. Of one run's layers, that of the greatest `height` is on top."""
    is_vector, hints = destination.kind == "sink", QgsProcessingUtils.LayerHint
    hint = hints.Vector if is_vector else hints.Raster
    details = QgsProcessingContext.LayerDetails(
        destination.title, destination.project, destination.name, hint
    )
    details.forceName = destination.keeps_title
    context.addLayerToLoadOnCompletion(uri, details)
    details = context.layerToLoadOnCompletionDetails(uri)
    details.layerSortKey = height  # From QGIS 3.32.
    _waiting.append(_OnLoad(style, destination.project))
    details.setPostProcessor(_waiting[-1])
