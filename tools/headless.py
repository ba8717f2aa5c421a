"""QGIS without a window: start it, and draw layers into a picture."""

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


def draw(project: Any, layers: Sequence[Any], picture: Path) -> None:
    """Draw some of a project's layers, the first on top, with a legend and a scale bar."""
    layout = core.QgsLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(core.QgsLayoutSize(250, 180))
    view = core.QgsLayoutItemMap(layout)
    view.attemptSetSceneRect(QRectF(0, 0, 180, 180))
    view.setLayers(list(layers))
    view.zoomToExtent(layers[-1].extent())
    legend, bar = core.QgsLayoutItemLegend(layout), core.QgsLayoutItemScaleBar(layout)
    for item, x, y in ((view, 0, 0), (legend, 182, 0), (bar, 3, 165)):
        layout.addLayoutItem(item)
        item.attemptMove(core.QgsLayoutPoint(x, y))
    legend.setLinkedMap(view)
    legend.setAutoUpdateModel(False)
    for layer in project.mapLayers().values():
        if layer not in layers[:-1]:
            legend.model().rootGroup().removeLayer(layer)
    legend.setSymbolHeight(3)
    bar.setLinkedMap(view)
    bar.applyDefaultSize()
    core.QgsLayoutExporter(layout).renderPageToImage(0, dpi=120).save(str(picture))
