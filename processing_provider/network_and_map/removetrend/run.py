"""Fit the trend, and write the stations with it and without it."""

from __future__ import annotations

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.i18n import tr
from ....algorithms.mapping import Trend, TrendKind, fit_trend
from ....algorithms.numerics import Array, far_points
from ...toolkit.inputs.elevations import Dem, station_elevations
from ...toolkit.inputs.stations import mapped_field
from ...toolkit.inputs.table import Table
from ...toolkit.job import Job
from ...toolkit.symbology import vectors
from ..maps import check_one_zero
from .report import trend_report, trend_summary

#: A change of over this many standard errors is significant at the 95% level.
_Z_95 = 1.96


def run(job: Job) -> None:
    table = job.table("INPUT", "point")
    kind = TrendKind(job.args.choice("TREND"))
    field = mapped_field(table, warn_of_trend=False)
    points, elevation, value, fitted = read_stations(job, table, field, kind)
    trend = fit_trend(kind, points, elevation, value, fitted, job.log.stage(0.2, 0.8))
    write_trend(job, table, field, trend, points, elevation, value)


def read_stations(
    job: Job, table: Table, field: str, kind: TrendKind
) -> tuple[Array, Array, Array, Array]:
    """Read the positions and elevations in metres, the SP in mV, and which stations to fit."""
    points = table.points()
    value = table.numbers(field)
    rows = table.usable(field, value, points)
    if field.casefold() != "change_mv":
        check_one_zero(table, rows)
    elevation = _read_elevations(job, table, kind)
    unknown = np.flatnonzero(np.isnan(elevation) & np.isfinite(value))
    if kind == TrendKind.ELEVATION and np.isnan(elevation).all():
        raise InputError(
            tr("No station has an elevation. Give a DEM that covers them, or ELEVATION_FIELD.")
        )
    if kind == TrendKind.ELEVATION and len(unknown):
        job.log.warn(
            tr(
                "These stations of “{layer}” have no elevation, so their trend and residual are "
                "empty: {features}. Fill in their elevations, or give a DEM that covers them.",
                layer=table.name,
                features=table.name_stations(unknown),
            )
        )
    area = job.optional_table("FIT_AREA", "polygon")
    fitted = np.full(len(table), area is None)
    if area:
        fitted[np.concatenate(area.covering(table.ends[:, 0], table.crs))] = True
    fitted &= ~table.excluded
    if kind != TrendKind.ELEVATION:
        # One station far away would tilt the whole plane, and its own trend would mean nothing.
        is_far = far_points(points)
        table.without_strays(np.arange(len(table)), is_far)
        points = np.where(is_far[:, None], np.nan, points)
    return points, elevation, value, fitted


def _read_elevations(job: Job, table: Table, kind: TrendKind) -> Array:
    """Read the elevations from the DEM, or else from the layer.

    The layer's false elevations are warned of only if the trend would use them.
    """
    rows = np.arange(len(table))
    places = table.ends[:, 0]
    are_used = kind == TrendKind.ELEVATION and not job.args.given("DEM")
    surveyed = station_elevations(table, rows, "ELEVATION_FIELD", rows if are_used else rows[:0])
    if not job.args.given("DEM"):
        return surveyed
    dem = Dem(job.args, job.log, places, table.crs, surveyed)
    return dem.elevations(places, table.crs, table.name_stations)


def write_trend(
    job: Job, table: Table, field: str, trend: Trend, points: Array, elevation: Array, value: Array
) -> None:
    """Write the summary, the two layers and the report."""
    columns = {"trend_mv": trend.value, "resid_mv": value - trend.value}
    if job.args.given("DEM") and not table.find("elev_m"):
        columns["elev_m"] = elevation
    summary = trend_summary(trend)
    job.log.info(*summary)
    job.set_numbers(GRADIENT=trend.gradient, GRADIENT_ERROR=trend.gradient_error)
    job.output.extended(
        "OUTPUT", table.some(), dict(columns), vectors.diverging("resid_mv", columns["resid_mv"])
    )
    if job.args.given("DETRENDED"):
        columns.update(sp_mv=columns["resid_mv"], raw_mv=value)
        for bound in filter(table.find, ("sp_min", "sp_max")):
            columns[bound] = table.numbers(table.find(bound)) - trend.value
        if field.casefold() == "change_mv":
            columns.update(_residual_change_columns(table, columns["resid_mv"]))
        style = vectors.diverging("sp_mv", columns["sp_mv"])
        job.output.extended("DETRENDED", table.some(), dict(columns), style)
    if job.args.given("REPORT"):
        job.report(trend_report(trend, summary, table.ground, points, elevation, value))


def _residual_change_columns(table: Table, change: Array) -> dict[str, Array]:
    """Return the columns of a comparison of surveys, recomputed for the residual change."""
    ratio = np.abs(change) / table.numbers(table.find("sigma_mv"))
    changed = np.ma.masked_array((np.nan_to_num(ratio) > _Z_95).astype(int), np.isnan(ratio))
    return {"change_mv": change, "changed": changed}
