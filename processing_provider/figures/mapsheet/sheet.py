"""The sheet as a print layout: where each part goes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis import core

from ....algorithms.i18n import tr
from ...toolkit.crs import crs_name, is_on_globe
from ...toolkit.reporting.plots import axis_names
from .items import Items
from .map_raster import FRAME_SCALE, MapRaster


@dataclass(frozen=True)
class Paper:
    """A portrait page, in millimetres. With no `height`, it is as tall as its content."""

    width: float
    height: float | None
    margin: float
    #: The size of the text, in points.
    size: float


#: In the order of the options of PAGE.
PAPERS = [
    Paper(170, None, 2, 11),
    Paper(85, None, 1, 7),
    Paper(210, 297, 14, 11),
    Paper(297, 420, 16, 13),
    Paper(215.9, 279.4, 14, 11),
]
#: The grey of level ground in the hillshade.
_LEVEL_GROUND_GREY = 240
_WHITE = 255
# The following limits are empirical.
#: Paper is turned to landscape if the map's height is less than this share of its width.
_LANDSCAPE_ASPECT = 0.62
#: The least and the greatest height of the map frame, relative to its width.
_FRAME_ASPECTS = (0.4, 1.25)
#: A title of this many characters or more is set in smaller text.
_LONG_TITLE = 120
#: The size of the notes below the map, relative to that of the other text.
_NOTE_SCALE = 0.85


@dataclass(frozen=True)
class Sheet:
    """The contents of a map sheet."""

    title: str
    paper: Paper
    raster: MapRaster
    #: The layers of the map, from the top down.
    layers: list[Any]
    #: The notes that explain the symbols.
    key: list[str]
    is_shaded: bool

    def layout(self, project: Any) -> Any:
        """Build the print layout in a project, which must already hold the layers."""
        layout = core.QgsPrintLayout(project)
        layout.initializeDefaults()
        layout.renderContext().setDpi(300)
        layout.renderContext().setTextRenderFormat(core.Qgis.TextRenderFormat.AlwaysText)
        layout.setCustomProperty("pdfTextFormat", 1)
        layout.undoStack().blockCommands(True)
        items = Items(layout, self.paper.size)
        line = items.line
        margin = self.paper.margin

        aspect = self.raster.extent.height() / self.raster.extent.width()
        width, height = self.paper.width, self.paper.height
        if height and aspect < _LANDSCAPE_ASPECT:
            width, height = height, width
        text_width = width - 2 * margin
        title_scale = 1.15 if len(self.title) < _LONG_TITLE else 0.9
        title = items.wrap(self.title, text_width, title_scale, bold=True)
        key = [*self.key, tr("CRS: {name}.", name=crs_name(self.raster.crs))]
        notes = [part for text in key for part in items.wrap(text, text_width, _NOTE_SCALE)]

        # The map frame takes the space that the title, axis labels, bars and notes leave.
        left = margin + 2.3 * line
        top = margin + (title_scale * len(title) + 0.3) * line
        below = (5.9 + _NOTE_SCALE * len(notes)) * line + margin
        map_width = width - margin - left
        map_height = map_width * float(np.clip(aspect, *_FRAME_ASPECTS))
        if height:
            map_height = min(map_height, height - top - below)
        else:
            height = round(top + map_height + below + 0.5)
        layout.pageCollection().page(0).setPageSize(core.QgsLayoutSize(width, height))

        title_box = margin, margin, text_width, top - margin
        items.label("title", "\n".join(title), title_box, items.format(title_scale, bold=True))
        view = self._map(items, left, top, map_width, map_height)
        bars_top = top + map_height + 2.6 * line
        background = _LEVEL_GROUND_GREY if self.is_shaded else _WHITE
        bar_width = min(0.52 * map_width, 22 * line)
        items.colour_bar(self.raster.colour_bar(), background, left, bars_top, bar_width)
        items.scale_bar(view, self.raster, width - margin, bars_top + 0.6 * line, 0.33 * map_width)
        notes_box = margin, bars_top + 3.3 * line, text_width, _NOTE_SCALE * line * len(notes)
        items.label("notes", "\n".join(notes), notes_box, items.format(_NOTE_SCALE), left=True)
        layout.undoStack().blockCommands(False)
        return layout

    def _map(self, items: Items, left: float, top: float, width: float, height: float) -> Any:
        """Add the map frame with its coordinates, axis labels and north arrow, and return it."""
        raster = self.raster
        line = items.line
        view = core.QgsLayoutItemMap(items.layout)
        items.add(view, "map", left, top, width, height)
        view.setCrs(raster.view)
        view.setLayers(self.layers)
        view.setKeepLayerSet(True)
        view.zoomToExtent(raster.extent.scaled(FRAME_SCALE))
        view.setFrameEnabled(True)
        view.setFrameStrokeWidth(core.QgsLayoutMeasurement(0.2))
        items.layout.setReferenceMap(view)
        items.coordinates(view, raster)
        east, north = axis_names(raster.crs)
        items.label("x axis", east, (left, top + height + 1.3 * line, width, line))
        unrotated_box = left - 1.8 * line - height / 2, top + (height - line) / 2, height, line
        items.label("y axis", north, unrotated_box).setItemRotation(-90)
        if is_on_globe(raster.view):
            items.north_arrow(view, left + width, top)
        return view
