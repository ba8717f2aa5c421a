"""Remove the effect of elevation, or a regional field."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...algorithms.language import tr
from ..toolkit import parameters as p
from ..toolkit.algorithm import Algorithm

if TYPE_CHECKING:
    from ..toolkit.job import Job


class RemoveTrend(Algorithm):
    def displayName(self) -> str:
        return tr("Remove a trend")

    def define(self) -> list[Any]:
        return [
            *p.stations(),
            p.choice("TREND", tr("Trend"), [tr("elevation"), tr("plane"), tr("quadratic")]),
            p.raster("DEM", tr("Terrain model")),
            p.layer("FIT_AREA", tr("Area of the fit"), p.POLYGONS),
            *p.advanced(p.field("ELEVATION_FIELD", tr("Elevation field (m; default elev_m)"))),
            p.sink("OUTPUT", tr("Stations without the trend"), p.POINTS),
            p.report(),
            p.result("GRADIENT", tr("Gradient (mV/m)")),
        ]

    def execute(self, job: Job) -> None:
        from ...algorithms.mapping import TrendKind, fit_trend
        from ..layers import trend as layers

        table, kind = job.table("INPUT", "point"), TrendKind(job.args.choice("TREND"))
        points, elevation, value, fitted = layers.read_stations(job, table, kind)
        trend = fit_trend(kind, points, elevation, value, fitted)
        layers.write_trend(job, table, trend, points, elevation, value)
