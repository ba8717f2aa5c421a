"""The plugin's entries in the Plugins menu."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingException, QgsProcessingUtils, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import Qt, QTimer, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon
from qgis.PyQt.QtWidgets import QApplication, QMenu

from ..algorithms.i18n import tr
from ..processing_provider.provider import ICON
from ..processing_provider.toolkit.algorithm import MANUAL
from .designer import DesignerEntry
from .sample_project import add_layers, make_sample

_TITLE = "Self-Potential"
_TILES = "type=xyz&url=https://tile.openstreetmap.org/{z}/{x}/{y}.png&zmax=19&zmin=0"


class Menu:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._designer = DesignerEntry()
        self.menu = QMenu(_TITLE)
        self.menu.setIcon(QIcon(str(ICON)))
        self.menu.addAction(tr("Open the sample project"), self.open_sample)
        self.menu.addAction(tr("Add an OpenStreetMap basemap"), add_basemap)
        self.menu.addAction(tr("Open the manual"), open_manual)
        iface.pluginMenu().addMenu(self.menu)

    def remove(self) -> None:
        self._designer.remove()
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self.menu.deleteLater()

    def open_sample(self) -> None:
        iface = self._iface
        project = QgsProject.instance()
        if not iface.newProject(True):
            return
        folder = Path(QgsProcessingUtils.generateTempFilename("sample"))
        QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
        try:
            layers = add_layers(project, make_sample(folder))
        except QgsProcessingException as error:
            iface.messageBar().pushCritical(_TITLE, str(error))
            return
        finally:
            QApplication.restoreOverrideCursor()
        project.setTitle(tr("Sample survey"))
        iface.setActiveLayer(layers[-1])
        QTimer.singleShot(0, iface.zoomFull)
        advice = tr(
            "These files are temporary. Next, try “Map and line to sources” in the toolbox."
        )
        iface.messageBar().pushInfo(_TITLE, advice)


def open_manual() -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(MANUAL / "index.html")))


def add_basemap() -> None:
    """Add OpenStreetMap below all the other layers, unless the project already has it."""
    project = QgsProject.instance()
    if any(layer.source() == _TILES for layer in project.mapLayers().values()):
        return
    layer = QgsRasterLayer(_TILES, "OpenStreetMap", "wms")
    metadata = layer.metadata()
    metadata.setRights(["© OpenStreetMap contributors"])
    layer.setMetadata(metadata)
    project.addMapLayer(layer, False)
    project.layerTreeRoot().addLayer(layer)
