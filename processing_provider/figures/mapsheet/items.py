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
from .map_raster import ColourBar, MapRaster

_MM_PER_POINT = 25.4 / 72
#: Text is measured at this size in pixels, at which rounding to whole pixels does not matter.
_MEASURING_SIZE = 200
_ARROW = (
    b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 12 20">'
    b'<path d="M6 1 11 19 6 15 1 19Z" stroke="#fff" stroke-width=".8"/></svg>'
)


def _escape_label(text: str) -> str:
    """Escape a text, since a label would evaluate [% … %] and replace $CURRENT_DATE."""
    return text.replace("[%", "[% '[' || '%' %]").replace("$CURRENT", "[% '$' %]CURRENT")


def _round_up(value: float) -> float:
    """Round up to 1, 2 or 5 times a power of ten."""
    power = 10.0 ** np.floor(np.log10(value))
    return float(next(n * power for n in (1, 2, 5, 10) if n * power >= value))


def _gradient_fill(bar: ColourBar, background: float) -> Any:
    """Return an outlined fill with the colours of a bar, blended with a grey `background`."""
    opacity = bar.colours[:, 3:] / 255
    blended = opacity * bar.colours[:, :3] + (1 - opacity) * background
    shades = [QColor(*rgb) for rgb in blended.round().astype(int).tolist()]
    positions = np.linspace(0, 1, len(shades)).tolist()
    stops = list(map(core.QgsGradientStop, positions[1:-1], shades[1:-1]))
    fill = core.QgsGradientFillSymbolLayer.create(
        {"color_type": "1", "reference_point1": "0,0.5", "reference_point2": "1,0.5"}
    )
    fill.setColorRamp(core.QgsGradientColorRamp(shades[0], shades[-1], False, stops))
    symbol = core.QgsFillSymbol()  # Given its layers here, 3.22 would free them twice.
    symbol.changeSymbolLayer(0, fill)
    symbol.appendSymbolLayer(core.QgsSimpleLineSymbolLayer(QColor("black"), 0.15))
    return symbol


class Items:
    """Adds items to a layout whose letters have a `size` in points."""

    def __init__(self, layout: Any, size: float) -> None:
        self.layout = layout
        self.size = size
        #: The height of a line of text, in millimetres.
        self.line = 1.35 * size * _MM_PER_POINT

    def format(self, scale: float = 1.0, bold: bool = False) -> Any:
        """Return a text format at `scale` times the layout's size of text."""
        font = QFont("Arial")
        font.setStyleHint(QFont.StyleHint.SansSerif)
        font.setBold(bold)
        font.setPointSizeF(scale * self.size)
        text_format = core.QgsTextFormat()
        text_format.setFont(font)
        text_format.setSize(scale * self.size)
        return text_format

    def wrap(self, text: str, width: float, scale: float = 1.0, bold: bool = False) -> list[str]:
        """Break a text into lines of at most `width` mm, since a label does not grow to fit it."""
        font = self.format(scale, bold).font()
        font.setPixelSize(_MEASURING_SIZE)
        measure = QFontMetricsF(font).horizontalAdvance
        max_pixels = 0.95 * width * _MEASURING_SIZE / (scale * self.size * _MM_PER_POINT)
        lines = [""]
        for letter in text:
            lines[-1] += letter
            if measure(lines[-1].rstrip()) > max_pixels:
                cut = lines[-1].rfind(" ") + 1 or len(lines[-1]) - 1
                lines[-1:] = lines[-1][:cut].rstrip(), lines[-1][cut:]
        return lines

    def add(self, item: Any, name: str, *box: float) -> Any:
        """Add an item with the id `name`. Its `box` is left, top, width and height."""
        self.layout.addLayoutItem(item)
        item.setId(name)
        item.attemptSetSceneRect(QRectF(*box))
        return item

    def label(
        self, name: str, text: str, box: tuple, text_format: Any = None, left: bool = False
    ) -> Any:
        item = core.QgsLayoutItemLabel(self.layout)
        text_format = text_format or self.format()
        item.setText(_escape_label(text))
        if hasattr(item, "setTextFormat"):
            item.setTextFormat(text_format)
        else:
            item.setFont(text_format.font())
        item.setMargin(0)
        item.setHAlign(Qt.AlignmentFlag.AlignLeft if left else Qt.AlignmentFlag.AlignHCenter)
        return self.add(item, name, *box)

    def rectangle(self, name: str, symbol: Any, *box: float) -> Any:
        item = core.QgsLayoutItemShape(self.layout)
        item.setShapeType(core.QgsLayoutItemShape.Shape.Rectangle)
        item.setSymbol(symbol)
        return self.add(item, name, *box)

    def coordinates(self, view: Any, raster: MapRaster) -> None:
        """Add ticks in the raster's own CRS along the left and the bottom of the map `view`."""
        grid = view.grid()
        kind = core.QgsLayoutItemMapGrid
        box = view.extent()
        metres = units_of(raster.view).metres
        sides = np.array([box.width(), box.height()]) * metres / raster.ground.scale
        lengths = np.array([view.rect().width(), view.rect().height()])
        steps = [_round_up(4.8 * self.line * side / length) for side, length in zip(sides, lengths)]
        grid.setEnabled(True)
        grid.setCrs(raster.crs)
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
        if units_of(raster.crs).angular and units_of(raster.crs).degrees == 1:
            grid.setAnnotationFormat(kind.AnnotationFormat.DecimalWithSuffix)
        side = kind.BorderSide
        shown = kind.DisplayMode
        grid.setAnnotationDirection(kind.AnnotationDirection.Vertical, side.Left)
        grid.setAnnotationDisplay(shown.LatitudeOnly, side.Left)
        grid.setAnnotationDisplay(shown.LongitudeOnly, side.Bottom)
        for hidden in (side.Top, side.Right):
            grid.setAnnotationDisplay(shown.HideAll, hidden)

    def colour_bar(
        self, bar: ColourBar, background: float, x: float, y: float, width: float
    ) -> None:
        """Add a colour bar that is three lines tall.

        Its colours are those of the map as seen over a grey `background`, from 0 to 255.
        """
        line = self.line
        height = 0.7 * line
        parts = [
            self.label("", bar.title, (x, y, width, line)),
            self.rectangle("", _gradient_fill(bar, background), x, y + line, width, height),
        ]
        span = bar.high - bar.low
        step = span / 4 if np.isclose(bar.low, -bar.high) else round_step(span / 2.5)
        top = y + line + height
        for value in step * np.arange(np.ceil(bar.low / step - 1e-6), bar.high / step + 1e-6):
            tick_x = x + width * (value - bar.low) / span
            text = format_number(value, 6).replace("-", "−")
            for sign, is_open, end in zip("≤≥", bar.is_open, (bar.low, bar.high)):
                if is_open and abs(value - end) < 1e-6 * span:
                    text = f"{sign} {text}"
            black = core.QgsFillSymbol.createSimple({"color": "black", "outline_style": "no"})
            parts.append(self.rectangle("", black, tick_x - 0.075, top, 0.15, 0.2 * line))
            parts.append(
                self.label("", text, (tick_x - 2 * line, top + 0.2 * line, 4 * line, line))
            )
        self.layout.groupItems(parts).setId("colour bar")

    def scale_bar(self, view: Any, raster: MapRaster, right: float, y: float, room: float) -> None:
        """Add a scale bar of two segments that ends at `right`, in a space `room` mm wide."""
        map_units = units_of(raster.view)
        metres_per_mm = view.extent().width() * map_units.metres / view.rect().width()
        segment = round_step(metres_per_mm * room / 2)
        item = core.QgsLayoutItemScaleBar(self.layout)
        self.layout.addLayoutItem(item)
        item.setId("scale bar")
        item.setLinkedMap(view)
        item.setStyle("Single Box")
        units = core.QgsUnitTypes.DistanceUnit
        in_km = 2 * segment >= 1000
        item.setUnits(units.DistanceMeters if map_units.on_globe else units.DistanceUnknownUnit)
        unit = 1.0 if map_units.on_globe else map_units.metres
        item.setUnitsPerSegment(segment / unit)
        item.setMapUnitsPerScaleBarUnit((1000 if in_km else 1) / unit)
        item.setUnitLabel("km" if in_km else "m")
        item.setNumberOfSegments(2)
        item.setNumberOfSegmentsLeft(0)
        item.setTextFormat(self.format())
        item.setHeight(0.35 * self.line)
        item.setLabelBarSpace(0.3 * self.line)
        item.setBoxContentSpace(0)
        item.resizeToMinimumWidth()
        item.attemptMove(core.QgsLayoutPoint(right - item.rect().width(), y))

    def north_arrow(self, view: Any, right: float, top: float) -> None:
        item = core.QgsLayoutItemPicture(self.layout)
        line = self.line
        picture = "base64:" + base64.b64encode(_ARROW).decode()
        item.setPicturePath(picture, core.QgsLayoutItemPicture.Format.FormatSVG)
        item.setPictureAnchor(core.QgsLayoutItem.ReferencePoint.Middle)
        self.add(item, "north arrow", right - 2 * line, top + 1.3 * line, 1.6 * line, 1.6 * line)
        item.setLinkedMap(view)
        item.setNorthMode(core.QgsLayoutItemPicture.NorthMode.TrueNorth)
        self.label("north", "N", (right - 2 * line, top + 0.3 * line, 1.6 * line, line))
