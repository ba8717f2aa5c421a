"""Remove the effect of elevation, or a regional trend."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm
from ..parameters import stations


class RemoveTrend(Algorithm):
    def title(self) -> str:
        return tr("Remove a trend")

    def define(self) -> list[Any]:
        return [
            *stations(),
            p.choice("TREND", tr("Trend"), [tr("elevation"), tr("plane"), tr("quadratic")]),
            p.raster("DEM", tr("DEM")),
            p.layer("FIT_AREA", tr("Area of the fit"), p.POLYGONS),
            *p.advanced(p.field("ELEVATION_FIELD", tr("Elevation column (m; default elev_m)"))),
            p.sink("OUTPUT", tr("Stations with their trend"), p.POINTS),
            p.sink("DETRENDED", tr("Residual potentials, for mapping"), p.POINTS),
            p.report(),
            p.result("GRADIENT", tr("Gradient (mV/m)")),
            p.result("GRADIENT_ERROR", tr("Standard error of the gradient (mV/m)")),
        ]
