"""Take profiles along drawn lines."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm


class ExtractProfile(Algorithm):
    def title(self) -> str:
        return tr("Extract profiles")

    def define(self) -> list[Any]:
        return [
            p.layer("INPUT", tr("Lines"), p.LINES),
            p.raster("RASTER", tr("Potential map")),
            p.number("SPACING", tr("Spacing on the map (m)")),
            p.layer("STATIONS", tr("Stations, in place of a map"), p.POINTS),
            p.number("WIDTH", tr("Width of the corridor (m)")),
            p.raster("DEM", tr("Terrain model")),
            *p.advanced(
                p.field("VALUE_FIELD", tr("Potential field (mV; default sp_mv)"), "STATIONS"),
                p.field("PROFILE_FIELD", tr("Profile name field (default profile)")),
            ),
            p.sink("OUTPUT", tr("Profile"), p.POINTS),
        ]
