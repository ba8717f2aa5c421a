"""Styles of point and line layers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsFeatureRequest,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRendererRange,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ....algorithms.formatting import format_number
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from . import Style
from .colours import DIVERGING, INK, NOTHING, PURPLE, symmetric_limit

#: The outer bound of an open-ended class.
_UNBOUNDED = 1e30
#: From this many points on, markers have no outline, which would hide their colours (empirical).
_MAX_OUTLINED_POINTS = 5000
_CONTOUR_COLOUR = "#404040"


def marker(colour: str, size: float = 2.0, shape: str = "circle", edge: str = INK) -> Any:
    """Return a point symbol. Its size is in millimetres."""
    properties = {"name": shape, "color": colour, "size": str(size), "outline_color": edge}
    return QgsMarkerSymbol.createSimple({**properties, "outline_width": "0.12"})


def stroke(colour: str, width: float, pattern: str = "solid") -> Any:
    """Return a line symbol. Its width is in millimetres."""
    properties = {"color": colour, "width": str(width), "line_style": pattern, "capstyle": "round"}
    return QgsLineSymbol.createSimple(properties)


def label(layer: Any, expression: str, along: bool = False, size: float = 8) -> None:
    """Label features, with a white halo. With `along`, the text is laid on the line."""
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.6)
    text_format = QgsTextFormat()
    text_format.setBuffer(halo)
    text_format.setSize(size)
    text_format.setColor(QColor(INK))
    settings = QgsPalLayerSettings()
    settings.setFormat(text_format)
    settings.fieldName = expression
    settings.isExpression = True
    settings.dist = 0 if along else 1.5
    if along:
        settings.placement = QgsPalLayerSettings.Placement.Line
        settings.placementFlags = QgsPalLayerSettings.LinePlacementFlags.OnLine
        settings.repeatDistance = 120
        settings.minFeatureSize = 15
    elif layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        settings.geometryGenerator = "centroid($geometry)"
        settings.geometryGeneratorEnabled = True
        settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def rules(layer: Any, entries: Sequence[tuple[str, str, Any]]) -> None:
    """Draw by (legend text, filter, symbol). Later entries are drawn over earlier ones."""
    root = QgsRuleBasedRenderer.Rule(None)
    for level, (text, condition, symbol) in enumerate(entries):
        symbol.symbolLayer(0).setRenderingPass(level)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, text))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def classes(layer: Any, field: str, edges: Array, symbols: Sequence[Any], unit: str) -> None:
    """Draw in classes between `edges`. The first and the last are open-ended."""
    inner = [float(f"{edge:.4g}") + 0.0 for edge in edges[1:-1]]
    shown = [format_number(edge, 4).replace("-", "−") for edge in inner]
    texts = [f"< {shown[0]}", *(f"{a} … {b}" for a, b in zip(shown, shown[1:])), f"> {shown[-1]}"]
    bounds = [-_UNBOUNDED, *inner, _UNBOUNDED]
    ranges = [
        QgsRendererRange(low, high, symbol, f"{text} {unit}")
        for low, high, symbol, text in zip(bounds, bounds[1:], symbols, texts)
    ]
    column = field if layer.fields().indexOf(field) >= 0 else QgsExpression.quotedColumnRef(field)
    layer.setRenderer(QgsGraduatedSymbolRenderer(column, ranges[::-1]))


def draw_in_order(layer: Any, expression: str) -> None:
    """Draw the features in ascending order of an expression, so that the greatest is on top."""
    clause = QgsFeatureRequest.OrderByClause(expression)
    layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy([clause]))
    layer.renderer().setOrderByEnabled(True)


def diverging(field: str, values: Array, unit: str = "mV", shape: str = "circle") -> Style:
    """Style points, or lines if `shape` is "line", in ten classes from blue to red about zero."""
    edges = symmetric_limit(values) * np.arange(-5, 6) / 5
    colours = DIVERGING[:5] + DIVERGING[6:]
    is_outlined = shape == "circle" and len(values) < _MAX_OUTLINED_POINTS
    edge = INK if is_outlined else "transparent"
    # Values that are all zero but for rounding error must not be coloured by their sign.
    is_zero = np.isfinite(values).any() and not np.nanmax(np.abs(values)) > NOTHING

    def style(layer: Any) -> None:
        *symbols, blank = (
            stroke(c, 0.9) if shape == "line" else marker(c, 2, shape, edge)
            for c in [*colours, DIVERGING[5]]
        )
        classes(layer, field, edges, symbols, unit)
        if is_zero:
            layer.renderer().deleteAllClasses()
            layer.renderer().addClassRange(
                QgsRendererRange(-_UNBOUNDED, _UNBOUNDED, blank, f"0 {unit}")
            )

    return style


def labelled_points(colour: str, shape: str, expression: str = "", size: float = 4) -> Style:
    """Style points with one marker, and label them with `expression` if it is given."""

    def style(layer: Any) -> None:
        layer.setRenderer(QgsSingleSymbolRenderer(marker(colour, size, shape)))
        if expression:
            label(layer, expression, size=10)

    return style


def measurements(layer: Any) -> None:
    """Style readings as thin lines, and rejected readings as thick dashed lines."""
    layer.setRenderer(QgsSingleSymbolRenderer(stroke(INK, 0.35)))
    if rejected := set_aside(layer):
        _, is_rejected, _ = rejected[0]
        rules(layer, [(tr("Reading"), f"NOT {is_rejected}", stroke(INK, 0.35)), *rejected])


def set_aside(layer: Any) -> list[tuple[str, str, Any]]:
    """Show the field `exclude` as a tick box, and return the rule that draws rejected readings.

    The rule is in a list, for `rules`. The list is empty if the layer has no such field.
    """
    index = layer.fields().lookupField("exclude")
    if index < 0:
        return []
    if layer.fields()[index].isNumeric():
        states = {"CheckedState": "1", "UncheckedState": "0"}
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("CheckBox", states))
    ticked = "(lower(coalesce(to_string(exclude), '')) NOT IN ('', '0', 'false', 'no'))"
    return [(tr("Rejected"), ticked, stroke(PURPLE, 1.2, "dash"))]


def contours(layer: Any, field: str = "sp_mv", size: float = 7) -> None:
    """Style and label contours. Negative ones are dashed, which shows the sign in greyscale."""
    field = field if field == "sp_mv" else QgsExpression.quotedColumnRef(field)
    dashes = {
        "color": _CONTOUR_COLOUR,
        "width": "0.18",
        "use_custom_dash": "1",
        "customdash": "1.2;1",
    }
    entries = [
        (tr("Negative (mV)"), f"{field} < 0", QgsLineSymbol.createSimple(dashes)),
        (tr("Zero"), f"{field} = 0", stroke(INK, 0.26)),
        (tr("Positive (mV)"), f"{field} > 0", stroke(_CONTOUR_COLOUR, 0.15)),
    ]
    rules(layer, entries)
    label(layer, f"replace({field}, '-', '−')", along=True, size=size)
