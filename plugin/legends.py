"""Result files that are added to the project later look like results that were just made."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject

from ..processing_provider.toolkit.symbology.fading import fade_by_mask, save_without_mask
from ..processing_provider.toolkit.symbology.legends import set_legend_title


class Legends:
    """Applies legend titles and fading to the layers of the project, until `remove` is called."""

    def __init__(self) -> None:
        project = QgsProject.instance()
        self._connections = [
            (project.layerTreeRoot().addedChildren, _on_added),
            (project.layerWasAdded, fade_by_mask),
            (project.writeMapLayer, save_without_mask),
        ]
        for signal, function in self._connections:
            signal.connect(function)

    def remove(self) -> None:
        for signal, function in self._connections:
            signal.disconnect(function)


def _on_added(group: Any, first: int, last: int) -> None:
    for node in group.children()[first : last + 1]:
        set_legend_title(node)
