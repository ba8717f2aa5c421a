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
from .map_raster import Potential


@dataclass(frozen=True)
class Paper:
    """In millimetres, upright. With no `height`, the page is as tall as its content."""

    width: float
    height: float | None
    margin: float
    #: Of the letters, in points.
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
_LEVEL = 240


@dataclass(frozen=True)
class Sheet:
    title: str
    paper: Paper
    potential: Potential
    #: From the top down.
    layers: list[Any]
    #: What the marks mean.
    key: list[str]
    is_shaded: bool

    def layout(self, project: Any) -> Any:
        """The project must hold the layers."""
        layout, paper, box = core.QgsPrintLayout(project), self.paper, self.potential.extent
        layout.initializeDefaults()
        layout.renderContext().setDpi(300)
        layout.renderContext().setTextRenderFormat(core.Qgis.TextRenderFormat.AlwaysText)
        layout.setCustomProperty("pdfTextFormat", 1)
        layout.undoStack().blockCommands(True)
        items, margin, aspect = Items(layout, paper.size), paper.margin, box.height() / box.width()
        width, height, line = paper.width, paper.height, items.line
        if height and aspect < 0.62:
            width, height = height, width
        inner = width - 2 * margin
        scale = 1.15 if len(self.title) < 120 else 0.9
        title = items.wrap(self.title, inner, scale, bold=True)
        crs = tr("CRS: {name}.", name=crs_name(self.potential.crs))
        notes = [part for text in (*self.key, crs) for part in items.wrap(text, inner, 0.85)]
        left, top = margin + 2.3 * line, margin + (scale * len(title) + 0.3) * line
        across, below = width - margin - left, (5.9 + 0.85 * len(notes)) * line + margin
        down = across * float(np.clip(aspect, 0.4, 1.25))
        down = min(down, height - top - below) if height else down
        size = core.QgsLayoutSize(width, height or round(top + down + below + 0.5))
        layout.pageCollection().page(0).setPageSize(size)

        look = items.format(scale, bold=True)
        items.label("title", "\n".join(title), (margin, margin, inner, top - margin), look)
        view = self._map(items, left, top, across, down)
        y = top + down + 2.6 * line
        under = _LEVEL if self.is_shaded else 255
        items.colour_bar(self.potential.bar(), under, left, y, min(0.52 * across, 22 * line))
        items.scale_bar(view, self.potential, width - margin, y + 0.6 * line, 0.33 * across)
        place = margin, y + 3.3 * line, inner, 0.85 * line * len(notes)
        items.label("notes", "\n".join(notes), place, items.format(0.85), left=True)
        layout.undoStack().blockCommands(False)
        return layout

    def _map(self, items: Items, left: float, top: float, across: float, down: float) -> Any:
        view, potential, line = core.QgsLayoutItemMap(items.layout), self.potential, items.line
        items.add(view, "map", left, top, across, down)
        view.setCrs(potential.view)
        view.setLayers(self.layers)
        view.setKeepLayerSet(True)
        view.zoomToExtent(potential.extent.scaled(1.04))
        view.setFrameEnabled(True)
        view.setFrameStrokeWidth(core.QgsLayoutMeasurement(0.2))
        items.layout.setReferenceMap(view)
        items.coordinates(view, potential)
        east, north = axis_names(potential.crs)
        items.label("x axis", east, (left, top + down + 1.3 * line, across, line))
        upright = items.label(
            "y axis", north, (left - 1.8 * line - down / 2, top + (down - line) / 2, down, line)
        )
        upright.setItemRotation(-90)
        if is_on_globe(potential.view):
            items.north_arrow(view, left + across, top)
        return view
