"""The SP map as a sheet for print."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm


class MapSheet(Algorithm):
    needs_main_thread = True

    def title(self) -> str:
        return tr("Make a map sheet")

    def define(self) -> list[Any]:
        pages = [tr("Journal page width (170 mm)"), tr("Journal column width (85 mm)")]
        return [
            p.raster("RASTER", tr("SP map"), optional=False),
            p.layer("STATIONS", tr("Stations"), p.POINTS),
            p.layer("CONTOURS", tr("Contours"), p.LINES),
            p.raster("DEM", tr("DEM")),
            p.text("TITLE", tr("Title of the figure")),
            p.choice("PAGE", tr("Page size"), [*pages, "A4", "A3", "Letter"]),
            *p.advanced(
                p.text("REFERENCE", tr("Reference station")),
                p.number("INTERVAL", tr("Contour interval (mV)")),
                p.flag("KEEP_LAYOUT", tr("Keep the print layout in the project"), True),
            ),
            p.picture("OUTPUT", tr("Map sheet")),
        ]
