"""A layer's entry in the Layers panel.

A style cannot set a legend title or visibility, so it stores them as custom properties of the
layer. They are applied when the layer is loaded.
"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsLayerTreeLayer,
    QgsMapLayerLegendUtils,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from . import Style

#: The custom properties for the title of the legend, and for a layer that is hidden at first.
TITLE = "selfpotential/legend"
_UNTICKED = "selfpotential/unticked"


def unticked(style: Style, is_so: bool = True) -> Style:
    """Wrap a style so that, if `is_so`, its layer is loaded hidden.

    This suits a layer that is loaded together with another, which shows the same values better.
    """

    def wrapped(layer: Any) -> None:
        style(layer)
        layer.setCustomProperty(_UNTICKED, int(is_so))

    return wrapped


def set_legend_title(node: Any) -> None:
    """Put the quantity and its unit in place of “Band 1: sp_mv (Gray)”."""
    layer: Any = node.layer() if isinstance(node, QgsLayerTreeLayer) else None
    title = layer and layer.customProperty(TITLE)
    if title and not QgsMapLayerLegendUtils.hasLegendNodeUserLabel(node, 0):
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, title)
        layer.legendChanged.emit()


def arrange_layer(layer: Any, project: Any) -> None:
    """Give a result that was just loaded a unique name, its visibility and its legend title.

    A raster is also moved below the point and line layers that it would hide.
    """
    others = {other.name() for other in project.mapLayers().values() if other is not layer}
    name = layer.name()
    count = 1
    while layer.name() in others:
        count += 1
        layer.setName(f"{name} {count}")
    node = project.layerTreeRoot().findLayer(layer.id())
    if node is None:
        return
    if str(layer.customProperty(_UNTICKED)) == "1":
        node.setItemVisibilityChecked(False)
    set_legend_title(node)
    if isinstance(layer, QgsRasterLayer):
        group = node.parent()
        start = end = group.children().index(node) + 1
        while end < len(group.children()) and _is_points_or_lines(group.children()[end]):
            end += 1
        if end > start:
            group.insertChildNode(end, node.clone())
            group.removeChildNode(node)


def _is_points_or_lines(node: Any) -> bool:
    layer = node.layer() if isinstance(node, QgsLayerTreeLayer) else None
    areas = QgsWkbTypes.GeometryType.PolygonGeometry
    return isinstance(layer, QgsVectorLayer) and layer.geometryType() != areas
