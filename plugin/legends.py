"""Result files that are added to the project later get the legend of a result just made."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject

from ..processing_provider.toolkit.looks.legends import entitle


class Legends:
    def __init__(self) -> None:
        QgsProject.instance().layerTreeRoot().addedChildren.connect(_on_added)

    def remove(self) -> None:
        QgsProject.instance().layerTreeRoot().addedChildren.disconnect(_on_added)


def _on_added(group: Any, first: int, last: int) -> None:
    for node in group.children()[first : last + 1]:
        entitle(node)
