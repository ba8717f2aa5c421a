"""Styles of point and line layers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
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

from ....algorithms.arrays import Array
from ....algorithms.language import tr
from . import Style
from .colours import BLUE, DIVERGING, GREEN, GREY, INK, ORANGE, RED, SEQUENTIAL, symmetric_limit


def marker(colour: str, size: float = 2.0, shape: str = "circle", edge: str = INK) -> Any:
    look = {"name": shape, "color": colour, "size": str(size), "outline_color": edge}
    return QgsMarkerSymbol.createSimple({**look, "outline_width": "0.12"})


def stroke(colour: str, width: float, pattern: str = "solid") -> Any:
    look = {"color": colour, "width": str(width), "line_style": pattern, "capstyle": "round"}
    return QgsLineSymbol.createSimple(look)


def label(layer: Any, expression: str, along: bool = False, size: float = 8) -> None:
    """Label features with a white halo; `along` lays the text on the line."""
    halo, look, settings = QgsTextBufferSettings(), QgsTextFormat(), QgsPalLayerSettings()
    halo.setEnabled(True)
    halo.setSize(0.6)
    look.setBuffer(halo)
    look.setSize(size)
    look.setColor(QColor(INK))
    settings.setFormat(look)
    settings.fieldName, settings.isExpression, settings.dist = expression, True, 0 if along else 1.5
    if along:
        settings.placement = QgsPalLayerSettings.Placement.Line
        settings.placementFlags = QgsPalLayerSettings.LinePlacementFlags.OnLine
        settings.repeatDistance, settings.minFeatureSize = 120, 15
    elif layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry:
        settings.geometryGenerator, settings.geometryGeneratorEnabled = "centroid($geometry)", True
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
    shown = [f"{edge:g}".replace("-", "−") for edge in inner]
    texts = [f"< {shown[0]}", *(f"{a} … {b}" for a, b in zip(shown, shown[1:])), f"> {shown[-1]}"]
    bounds = [-1e30, *inner, 1e30]
    ranges = [
        QgsRendererRange(low, high, symbol, f"{text} {unit}")
        for low, high, symbol, text in zip(bounds, bounds[1:], symbols, texts)
    ]
    column = field if layer.fields().indexOf(field) >= 0 else QgsExpression.quotedColumnRef(field)
    layer.setRenderer(QgsGraduatedSymbolRenderer(column, ranges[::-1]))


def draw_in_order(layer: Any, expression: str) -> None:
    clause = QgsFeatureRequest.OrderByClause(expression)
    layer.renderer().setOrderBy(QgsFeatureRequest.OrderBy([clause]))
    layer.renderer().setOrderByEnabled(True)


def diverging(field: str, values: Array, unit: str = "mV", shape: str = "circle") -> Style:
    """Ten classes from blue to red, centred on zero, for points or, with shape "line", lines."""
    edges = symmetric_limit(values) * np.arange(-5, 6) / 5
    colours = DIVERGING[:5] + DIVERGING[6:]
    edge = INK if shape == "circle" and len(values) < 5000 else "transparent"

    def style(layer: Any) -> None:
        symbols = [
            stroke(c, 0.9) if shape == "line" else marker(c, 2, shape, edge) for c in colours
        ]
        classes(layer, field, edges, symbols, unit)

    return style


def labelled_points(colour: str, shape: str, expression: str = "", size: float = 4) -> Style:
    def style(layer: Any) -> None:
        layer.setRenderer(QgsSingleSymbolRenderer(marker(colour, size, shape)))
        if expression:
            label(layer, expression, size=10)

    return style


def sources(layer: Any) -> None:
    entries = [
        (tr("Doubtful source"), "note IS NOT NULL", marker(GREY, 4.5, "star")),
        (tr("Source, with its depth"), "note IS NULL", marker("#f0e442", 6, "star")),
    ]
    rules(layer, entries)
    label(layer, "round(depth_m, if(depth_m < 100, 1, 0)) || ' m'", size=10)


def curves(values: Array) -> Style:
    """Points that grow with the analytic signal."""

    def style(layer: Any) -> None:
        symbols = [marker(c, 1 + i / 2, edge="transparent") for i, c in enumerate(SEQUENTIAL)]
        classes(layer, "signal", np.linspace(0, values.max(), 7), symbols, "mV/m")

    return style


def plain_lines(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(stroke(INK, 0.35)))


def drawn_lines(layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(stroke(ORANGE, 1.0)))


def contours(layer: Any) -> None:
    entries = [
        (tr("Negative (mV)"), "sp_mv < 0", stroke("#404040", 0.15, "dash")),
        (tr("Zero"), "sp_mv = 0", stroke(INK, 0.4)),
        (tr("Positive (mV)"), "sp_mv > 0", stroke("#404040", 0.15)),
    ]
    rules(layer, entries)
    label(layer, "sp_mv", along=True, size=7)


def residuals(values: Array) -> Style:
    """Readings that widen with their residual, under the ones to measure again."""
    step = symmetric_limit(values, 100) / 5
    a, b = f"{step:.3g}", f"{3 * step:.3g}"

    def style(layer: Any) -> None:
        size = "redundancy > 0 AND abs(resid_mv)"
        singled = "suspect = 1 AND cause <> 'stretch'"
        entries = [
            (tr("Not used"), "resid_mv IS NULL", stroke(INK, 0.3, "dot")),
            (tr("In no loop"), "redundancy = 0", stroke(GREY, 0.4, "dash")),
            (tr("Residual under {a} mV", a=a), f"{size} < {a}", stroke(BLUE, 0.3)),
            (f"{a} … {b} mV", f"{size} >= {a} AND {size} < {b}", stroke(BLUE, 0.8)),
            (f"> {b} mV", f"{size} >= {b}", stroke(BLUE, 1.4)),
            (tr("Suspect stretch"), "cause = 'stretch'", stroke(ORANGE, 1.4)),
            (tr("Suspect reading"), singled, stroke(RED, 2.4)),
        ]
        rules(layer, entries)
        label(layer, f"if({singled}, wordwrap(reason, 24), NULL)")

    return style


def ties(layer: Any) -> None:
    entries = [
        (tr("Joins two parts"), "gain_pct IS NULL", stroke(RED, 1.0)),
        (tr("Lowers the errors"), "gain_pct IS NOT NULL", stroke(GREEN, 1.0)),
    ]
    rules(layer, entries)
    label(layer, "concat(rank, ' (' || format_number(gain_pct, 1) || ' %)')", size=10)


def loops(layer: Any) -> None:
    ratio = "coalesce(abs(closure_mv) / expect_mv, 0)"
    entries = [
        (tr("Closes within 2σ"), f"{ratio} <= 2", stroke(BLUE, 0.4)),
        ("2σ … 3σ", f"{ratio} > 2 AND {ratio} <= 3", stroke(ORANGE, 0.8)),
        ("> 3σ", f"{ratio} > 3", stroke(RED, 1.2)),
    ]
    rules(layer, entries)
