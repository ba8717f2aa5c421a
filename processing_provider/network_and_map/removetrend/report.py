"""The report of a trend removal."""

from __future__ import annotations

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.mapping import Trend
from ....algorithms.numerics import Array
from ...toolkit.inputs.metric_frame import MetricFrame
from ...toolkit.reporting.page import Page
from ...toolkit.reporting.plots import finish, finish_map, new_figure, on_map
from ...toolkit.symbology.colours import BLUE, GREY, ORANGE, RED, symmetric_limit


def trend_report(
    trend: Trend,
    verdict: list[str],
    ground: MetricFrame,
    points: Array,
    elevation: Array,
    value: Array,
) -> Page:
    page = Page(tr("Trend removal"), verdict)
    figure = new_figure(4.2)
    left, right = figure.subplots(1, 2)
    x, label = elevation, tr("Elevation (m)")
    if not np.isfinite(elevation).any():
        x, label = trend.value, tr("Trend (mV)")
    kinds = [
        (np.isnan(trend.weight), GREY, tr("Outside the fit")),
        (trend.weight >= 0.2, BLUE, tr("Fitted")),
        (trend.weight < 0.2, ORANGE, tr("Set aside as anomalous")),
    ]
    for rows, colour, name in kinds:
        if rows.any():
            left.plot(x[rows], value[rows], ".", color=colour, ms=4, label=name)
    if np.isnan(trend.bearing) or x is trend.value:
        order = np.argsort(x)
        left.plot(x[order], trend.value[order], color=RED, label=tr("Trend (mV)"))
    finish(left, label, tr("SP (mV)"), legend=True)
    residual = value - trend.value
    limit = symmetric_limit(residual)
    dots = right.scatter(
        *on_map(ground, points).T,
        c=residual,
        s=14,
        cmap="RdBu_r",
        vmin=-limit,
        vmax=limit,
        edgecolors=GREY,
        linewidths=0.2,
    )
    figure.colorbar(dots, ax=right, label=tr("Residual (mV)"))
    finish_map(right, ground)
    page.figure(figure, tr("The potentials, and a map of what is left without the trend."))
    return page


def trend_verdict(trend: Trend) -> list[str]:
    if np.isnan(trend.bearing):
        slope = tr("SP changes by {slope:.3g} mV/m with elevation.", slope=trend.gradient)
    else:
        slope = tr(
            "In the middle of the stations, SP rises by {slope:.3g} mV/m towards {bearing:.0f}°.",
            slope=trend.gradient,
            bearing=trend.bearing,
        )
    share = tr(
        "The trend explains {percent:.0f}% of the variance of {count} fitted stations.",
        percent=100 * max(trend.explained, 0),
        count=int((trend.weight >= 0.2).sum()),
    )
    if np.isfinite(trend.gradient_error):
        slope += " " + tr(
            "Its standard error is {error:.2g} mV/m, allowing for what neighbours share.",
            error=trend.gradient_error,
        )
    if abs(trend.gradient) < 2 * trend.gradient_error:
        slope += " " + tr("So a broad anomaly could mimic this trend.")
    weak = tr("That is little. Fit over an area with no anomalies, or leave the trend in.")
    return [slope, f"{share} {weak}" if trend.explained < 0.3 else share]
