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
            p.raster("RASTER", tr("SP map")),
            p.number("SPACING", tr("Sampling interval on the map (m)")),
            p.layer("STATIONS", tr("Stations, in place of a map"), p.POINTS),
            p.number("WIDTH", tr("Width of the corridor (m)")),
            p.raster("DEM", tr("DEM")),
            *p.advanced(
                p.field("VALUE_FIELD", tr("SP column (mV; default sp_mv)"), "STATIONS"),
                p.field("PROFILE_FIELD", tr("Profile name column (default profile)")),
            ),
            p.sink("OUTPUT", tr("Profile"), p.POINTS),
        ]
