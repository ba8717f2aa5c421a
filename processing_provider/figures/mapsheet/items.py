"""The parts of a print layout, placed in millimetres."""

from __future__ import annotations

import base64
from typing import Any

import numpy as np
from qgis import core
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF

from ....algorithms.formatting import format_number
from ....algorithms.numerics import round_step
from ...toolkit.crs import units_of
from .map_raster import Bar, Potential

_POINT = 25.4 / 72
_ARROW = (
    b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 12 20">'
    b'<path d="M6 1 11 19 6 15 1 19Z" stroke="#fff" stroke-width=".8"/></svg>'
)


def as_typed(text: str) -> str:
    """A label would evaluate [% … %], and put a date in place of $CURRENT_DATE."""
    return text.replace("[%", "[% '[' || '%' %]").replace("$CURRENT", "[% '$' %]CURRENT")


def _at_least(value: float) -> float:
    power = 10.0 ** np.floor(np.log10(value))
    return float(next(n * power for n in (1, 2, 5, 10) if n * power >= value))


class Items:
    """Adds items to a layout whose letters have a `size` in points."""

    def __init__(self, layout: Any, size: float) -> None:
        self.layout, self.size = layout, size
        #: The height of a line of text.
        self.line = 1.35 * size * _POINT

    def format(self, scale: float = 1.0, bold: bool = False) -> Any:
        font, look = QFont("Arial"), core.QgsTextFormat()
        font.setStyleHint(QFont.StyleHint.SansSerif)
        font.setBold(bold)
        font.setPointSizeF(scale * self.size)
        look.setFont(font)
        look.setSize(scale * self.size)
        return look

    def wrap(self, text: str, width: float, scale: float = 1.0, bold: bool = False) -> list[str]:
        """A label does not grow with its text, so the lines are counted here."""
        font = self.format(scale, bold).font()
        font.setPixelSize(200)
        measure = QFontMetricsF(font).horizontalAdvance
        room, lines = 0.95 * width * 200 / (scale * self.size * _POINT), [""]
        for letter in text:
            lines[-1] += letter
            if measure(lines[-1].rstrip()) > room:
                cut = lines[-1].rfind(" ") + 1 or len(lines[-1]) - 1
                lines[-1:] = lines[-1][:cut].rstrip(), lines[-1][cut:]
        return lines

    def add(self, item: Any, name: str, *box: float) -> Any:
        self.layout.addLayoutItem(item)
        item.setId(name)
        item.attemptSetSceneRect(QRectF(*box))
        return item

    def label(self, name: str, text: str, box: tuple, look: Any = None, left: bool = False) -> Any:
        item, look = core.QgsLayoutItemLabel(self.layout), look or self.format()
        item.setText(as_typed(text))
        if hasattr(item, "setTextFormat"):
            item.setTextFormat(look)
        else:
            item.setFont(look.font())
        item.setMargin(0)
        item.setHAlign(Qt.AlignmentFlag.AlignLeft if left else Qt.AlignmentFlag.AlignHCenter)
        return self.add(item, name, *box)

    def rectangle(self, name: str, symbol: Any, *box: float) -> Any:
        item = core.QgsLayoutItemShape(self.layout)
        item.setShapeType(core.QgsLayoutItemShape.Shape.Rectangle)
        item.setSymbol(symbol)
        return self.add(item, name, *box)

    def coordinates(self, view: Any, potential: Potential) -> None:
        """Ticks in the raster's own CRS, along the left and the bottom."""
        grid, kind = view.grid(), core.QgsLayoutItemMapGrid
        box, metres = view.extent(), units_of(potential.view).metres
        sides = np.array([box.width(), box.height()]) * metres / potential.ground.scale
        lengths = np.array([view.rect().width(), view.rect().height()])
        steps = [_at_least(4.8 * self.line * side / length) for side, length in zip(sides, lengths)]
        grid.setEnabled(True)
        grid.setCrs(potential.crs)
        grid.setIntervalX(steps[0])
        grid.setIntervalY(steps[1])
        grid.setStyle(kind.GridStyle.FrameAnnotationsOnly)
        grid.setFrameStyle(kind.FrameStyle.InteriorTicks)
        grid.setFrameWidth(0.3 * self.line)
        grid.setFramePenSize(0.2)
        grid.setAnnotationEnabled(True)
        grid.setAnnotationTextFormat(self.format())
        grid.setAnnotationFrameDistance(0.25 * self.line)
        grid.setAnnotationPrecision(max(len(f"{s:.9f}".rstrip("0").split(".")[1]) for s in steps))
        grid.setRotatedAnnotationsMarginToCorner(1.7 * self.line)
        if units_of(potential.crs).angular and units_of(potential.crs).degrees == 1:
            grid.setAnnotationFormat(kind.AnnotationFormat.DecimalWithSuffix)
        side, shown = kind.BorderSide, kind.DisplayMode
        grid.setAnnotationDirection(kind.AnnotationDirection.Vertical, side.Left)
        grid.setAnnotationDisplay(shown.LatitudeOnly, side.Left)
        grid.setAnnotationDisplay(shown.LongitudeOnly, side.Bottom)
        for hidden in (side.Top, side.Right):
            grid.setAnnotationDisplay(shown.HideAll, hidden)

    def colour_bar(self, bar: Bar, under: float, x: float, y: float, width: float) -> None:
        """Three lines tall. Its colours are those of the map over a grey of the level `under`."""
        share = bar.colours[:, 3:] / 255
        shades = [
            QColor(*row)
            for row in (share * bar.colours[:, :3] + (1 - share) * under)
            .round()
            .astype(int)
            .tolist()
        ]
        stops = map(
            core.QgsGradientStop, np.linspace(0, 1, len(shades)).tolist()[1:-1], shades[1:-1]
        )
        fill = core.QgsGradientFillSymbolLayer.create(
            {"color_type": "1", "reference_point1": "0,0.5", "reference_point2": "1,0.5"}
        )
        fill.setColorRamp(core.QgsGradientColorRamp(shades[0], shades[-1], False, list(stops)))
        symbol = core.QgsFillSymbol()  # Given its layers here, 3.22 would free them twice.
        symbol.changeSymbolLayer(0, fill)
        symbol.appendSymbolLayer(core.QgsSimpleLineSymbolLayer(QColor("black"), 0.15))
        line, height = self.line, 0.7 * self.line
        parts = [
            self.label("", bar.title, (x, y, width, line)),
            self.rectangle("", symbol, x, y + line, width, height),
        ]
        span = bar.high - bar.low
        step = span / 4 if np.isclose(bar.low, -bar.high) else round_step(span / 2.5)
        for value in step * np.arange(np.ceil(bar.low / step - 1e-6), bar.high / step + 1e-6):
            at, top = x + width * (value - bar.low) / span, y + line + height
            ends = zip("≤≥", bar.is_open, (bar.low, bar.high))
            sign = "".join(
                s for s, is_open, end in ends if is_open and abs(value - end) < 1e-6 * span
            )
            black = core.QgsFillSymbol.createSimple({"color": "black", "outline_style": "no"})
            text = f"{sign} ".lstrip() + format_number(value, 6).replace("-", "−")
            parts.append(self.rectangle("", black, at - 0.075, top, 0.15, 0.2 * line))
            parts.append(self.label("", text, (at - 2 * line, top + 0.2 * line, 4 * line, line)))
        self.layout.groupItems(parts).setId("colour bar")

    def scale_bar(
        self, view: Any, potential: Potential, right: float, y: float, room: float
    ) -> None:
        metres = view.extent().width() * units_of(potential.view).metres / view.rect().width()
        half, item = round_step(metres * room / 2), core.QgsLayoutItemScaleBar(self.layout)
        self.layout.addLayoutItem(item)
        item.setId("scale bar")
        item.setLinkedMap(view)
        item.setStyle("Single Box")
        units = core.QgsUnitTypes.DistanceUnit
        is_placed, is_long = units_of(potential.view).on_globe, half >= 500
        item.setUnits(units.DistanceMeters if is_placed else units.DistanceUnknownUnit)
        unit = 1.0 if is_placed else units_of(potential.view).metres
        item.setUnitsPerSegment(half / unit)
        item.setMapUnitsPerScaleBarUnit((1000 if is_long else 1) / unit)
        item.setUnitLabel("km" if is_long else "m")
        item.setNumberOfSegments(2)
        item.setNumberOfSegmentsLeft(0)
        item.setTextFormat(self.format())
        item.setHeight(0.35 * self.line)
        item.setLabelBarSpace(0.3 * self.line)
        item.setBoxContentSpace(0)
        item.resizeToMinimumWidth()
        item.attemptMove(core.QgsLayoutPoint(right - item.rect().width(), y))

    def north_arrow(self, view: Any, right: float, top: float) -> None:
        item, line = core.QgsLayoutItemPicture(self.layout), self.line
        picture = "base64:" + base64.b64encode(_ARROW).decode()
        item.setPicturePath(picture, core.QgsLayoutItemPicture.Format.FormatSVG)
        item.setPictureAnchor(core.QgsLayoutItem.ReferencePoint.Middle)
        self.add(item, "north arrow", right - 2 * line, top + 1.3 * line, 1.6 * line, 1.6 * line)
        item.setLinkedMap(view)
        item.setNorthMode(core.QgsLayoutItemPicture.NorthMode.TrueNorth)
        self.label("north", "N", (right - 2 * line, top + 0.3 * line, 1.6 * line, line))
