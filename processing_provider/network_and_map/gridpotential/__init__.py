"""Map the potential between stations."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm
from ..parameters import stations


class GridPotential(Algorithm):
    def title(self) -> str:
        return tr("Map the potential (grid)")

    def define(self) -> list[Any]:
        methods = [tr("Minimum curvature"), tr("Kriging"), tr("Linear")]
        return [
            *stations(),
            p.choice("METHOD", tr("Method"), methods),
            p.number("CELL_SIZE", tr("Cell size (m)")),
            p.number("MAX_DISTANCE", tr("Blanking distance from the stations (m)"), least=0),
            p.number("INTERVAL", tr("Contour interval (mV)")),
            *p.advanced(
                p.number("TENSION", tr("Tension (minimum curvature)"), 0.25, 0, 1),
                p.field("SIGMA_FIELD", tr("Standard error column (mV; default sigma_mv)")),
                p.extent("EXTENT", tr("Extent")),
                p.added(p.flag("FADE", tr("Fade with distance from the stations"), True)),
            ),
            p.raster_output("OUTPUT", tr("SP map")),
            p.raster_output("ERROR", tr("Standard error (kriging)"), create=False),
            p.sink("CONTOURS", tr("Contours"), p.LINES),
        ]
