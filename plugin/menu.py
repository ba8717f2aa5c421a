"""The plugin's entries in the Plugins menu and in the toolbox's right-click menu."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingException, QgsProcessingUtils, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QApplication, QMenu

from ..algorithms.language import tr
from ..processing_provider.base import ICONS
from ..processing_provider.models import Workflow
from .sample_project import add_layers, make_sample

_TITLE = "Self-Potential"
_TILES = "type=xyz&url=https://tile.openstreetmap.org/{z}/{x}/{y}.png&zmax=19&zmin=0"


class Menu:
    def __init__(self, iface: Any) -> None:
        from processing.gui.ProviderActions import ProviderContextMenuActions

        self._iface, self._context_menu = iface, ProviderContextMenuActions
        self._designer = _designer_action()
        self._context_menu.registerProviderContextMenuActions([self._designer])
        self.menu = QMenu(_TITLE)
        self.menu.setIcon(QIcon(str(ICONS / "self_potential.svg")))
        self.menu.addAction(tr("Open the sample project"), self.open_sample)
        self.menu.addAction(tr("Add an OpenStreetMap basemap"), add_basemap)
        iface.pluginMenu().addMenu(self.menu)

    def remove(self) -> None:
        self._context_menu.deregisterProviderContextMenuActions([self._designer])
        self._iface.pluginMenu().removeAction(self.menu.menuAction())
        self.menu.deleteLater()

    def open_sample(self) -> None:
        iface, project = self._iface, QgsProject.instance()
        if not iface.newProject(True):
            return
        folder = Path(tempfile.mkdtemp(prefix="sample_", dir=QgsProcessingUtils.tempFolder()))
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


def add_basemap() -> None:
    """Under all the other layers, and only once."""
    project = QgsProject.instance()
    if any(layer.source() == _TILES for layer in project.mapLayers().values()):
        return
    layer = QgsRasterLayer(_TILES, "OpenStreetMap", "wms")
    metadata = layer.metadata()
    metadata.setRights(["© OpenStreetMap contributors"])
    layer.setMetadata(metadata)
    project.addMapLayer(layer, False)
    project.layerTreeRoot().addLayer(layer)


def _designer_action() -> Any:
    from processing.gui.ContextAction import ContextAction

    class OpenInDesigner(ContextAction):
        def isEnabled(self) -> bool:
            return isinstance(self.itemData, Workflow)

        def execute(self) -> Any:
            from processing.modeler.ModelerDialog import ModelerDialog

            # A copy with no file, so that saving cannot replace the plugin's own model.
            dialog = ModelerDialog.create(self.itemData.editable())
            dialog.show()
            return dialog

    action = OpenInDesigner()
    action.name = tr("Open a copy in the model designer…")
    return action
