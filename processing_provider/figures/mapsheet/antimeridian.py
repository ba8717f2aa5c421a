"""Layers whose coordinates run on past 180°, as those of a grid across the antimeridian do.

QGIS looks for 179° W at −179, and so leaves out what such a layer holds at 181. The layer is
therefore drawn in a CRS whose coordinates jump on the other side of the globe.
"""

from __future__ import annotations

import math
from typing import Any

from osgeo import gdal
from qgis.core import QgsFeatureRequest, QgsRasterLayer

from ...toolkit.crs import make_crs, units_of
from ...toolkit.inputs.metric_frame import full_turn
from ...toolkit.outputs.stored_styles import qml_of, style_from


def drawable(layer: Any, context: Any) -> Any:
    """Return a layer that QGIS draws whole: the given one, perhaps with another CRS, or a copy."""
    crs = layer.crs()
    box = layer.extent()
    half_turn = full_turn(crs, context) / 2
    overruns = max(-box.xMinimum(), box.xMaximum()) > half_turn
    if not half_turn or not overruns or box.width() > half_turn:
        return layer
    side = math.copysign(1, box.center().x())
    units = units_of(crs)
    terms = dict(term.partition("=")[::2] for term in crs.toProj().split())
    if units.angular:
        # A geographic CRS has no false easting, so the coordinates themselves must move.
        terms["+pm"] = "180"
        layer = _moved(layer, -side * half_turn)
    else:
        terms["+lon_0"] = f"{float(terms.get('+lon_0', 0)) + 180 * side:.12g}"
        terms["+x_0"] = f"{float(terms.get('+x_0', 0)) + side * half_turn * units.metres:.4f}"
    text = " ".join(f"{key}={value}" if value else key for key, value in terms.items())
    layer.setCrs(make_crs(f"PROJ:{text}"))
    return layer


def _moved(layer: Any, shift: float) -> Any:
    """Return a copy of a layer in the same style, with `shift` added to x."""
    if isinstance(layer, QgsRasterLayer):
        box = layer.extent()
        bounds = [box.xMinimum() + shift, box.yMaximum(), box.xMaximum() + shift, box.yMinimum()]
        virtual = gdal.Translate("", layer.source(), format="VRT", outputBounds=bounds)
        # The VRT's own text is its address, so that a saved project needs no further file.
        moved = QgsRasterLayer(virtual.GetMetadata("xml:VRT")[0].replace("\n", ""), layer.name())
    else:
        moved = layer.materialize(QgsFeatureRequest())
        shapes = {feature.id(): feature.geometry() for feature in moved.getFeatures()}
        for shape in shapes.values():
            shape.translate(shift, 0)
        moved.dataProvider().changeGeometryValues(shapes)
        moved.updateExtents()
    style_from(qml_of(layer))(moved)
    return moved
