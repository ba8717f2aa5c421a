"""QGIS without a window: start it, run algorithms, and draw layers into a picture."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis import core
from qgis.PyQt.QtCore import QRectF

from ..plugin.shell import SelfPotentialPlugin

_alive: list[Any] = []


def start() -> None:
    """Start QGIS and the plugin, away from the user's own profile."""
    profile = tempfile.TemporaryDirectory()
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile.name
    os.environ.setdefault("XDG_RUNTIME_DIR", profile.name)
    application, plugin = core.QgsApplication([], True), SelfPotentialPlugin(None)
    application.initQgis()
    plugin.initProcessing()
    _alive.extend([profile, application, plugin])


def run(name: str, **parameters: Any) -> dict[str, Any]:
    algorithm = core.QgsApplication.processingRegistry().createAlgorithmById(
        f"selfpotential:{name}"
    )
    values = {key: str(v) if isinstance(v, Path) else v for key, v in parameters.items()}
    return algorithm.run(
        values, core.QgsProcessingContext(), core.QgsProcessingFeedback(), {}, False
    )[0]


def open_layer(path: str, name: str) -> Any:
    """A layer with the style that its file keeps."""
    return (core.QgsRasterLayer if path.endswith(".tif") else core.QgsVectorLayer)(path, name)


def draw(layers: Sequence[Any], picture: Path, extent: Any = None) -> None:
    """Draw layers, the first on top, with a legend and a scale bar."""
    project = core.QgsProject()
    project.setCrs(layers[0].crs())
    project.addMapLayers(list(layers), False)
    for layer in layers:
        project.layerTreeRoot().addLayer(layer)
    layout = core.QgsLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(core.QgsLayoutSize(250, 180))
    view = core.QgsLayoutItemMap(layout)
    view.attemptSetSceneRect(QRectF(0, 0, 180, 180))
    view.setLayers(list(layers))
    view.zoomToExtent(extent or layers[-1].extent())
    legend, bar = core.QgsLayoutItemLegend(layout), core.QgsLayoutItemScaleBar(layout)
    for item, x, y in ((view, 0, 0), (legend, 182, 0), (bar, 3, 165)):
        layout.addLayoutItem(item)
        item.attemptMove(core.QgsLayoutPoint(x, y))
    legend.setLinkedMap(view)
    legend.setSymbolHeight(3)
    bar.setLinkedMap(view)
    bar.applyDefaultSize()
    core.QgsLayoutExporter(layout).renderPageToImage(0, dpi=120).save(str(picture))
