"""The report of a trend removal."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.mapping import Trend
from ....algorithms.numerics import Array
from ...toolkit.inputs.metric_frame import MetricFrame
from ...toolkit.reporting.page import Page
from ...toolkit.reporting.plots import finish, finish_map, new_figure, on_map
from ...toolkit.symbology.colours import BLUE, GREY, ORANGE, RED, symmetric_limit

#: A station whose weight in the fit is under this is reported as rejected. Empirical.
_MIN_WEIGHT = 0.2
#: A gradient of fewer standard errors than this is not significant, at about the 95% level.
_MIN_STANDARD_ERRORS = 2
#: A trend that explains less than this share of the variance is called weak. Empirical.
_MIN_EXPLAINED = 0.3


def trend_report(
    trend: Trend,
    summary: list[str],
    frame: MetricFrame,
    points: Array,
    elevation: Array,
    value: Array,
) -> Page:
    """Build the report: the summary, a plot of the fit, and a map of the residuals."""
    page = Page(tr("Trend removal"), summary)
    figure = new_figure(4.2)
    left, right = figure.subplots(1, 2)
    _plot_fit(left, trend, elevation, value)
    residual = value - trend.value
    limit = symmetric_limit(residual)
    dots = right.scatter(
        *on_map(frame, points).T,
        c=residual,
        s=14,
        cmap="RdBu_r",
        vmin=-limit,
        vmax=limit,
        edgecolors=GREY,
        linewidths=0.2,
    )
    figure.colorbar(dots, ax=right, label=tr("Residual (mV)"))
    finish_map(right, frame)
    page.figure(
        figure,
        tr("Left: the observed SP of each station. Right: the residual (SP less the trend)."),
    )
    return page


def _plot_fit(axes: Any, trend: Trend, elevation: Array, value: Array) -> None:
    """Plot SP against elevation, or against the trend itself if there are no elevations."""
    has_elevations = np.isfinite(elevation).any()
    x = elevation if has_elevations else trend.value
    classes = [
        (np.isnan(trend.weight), GREY, tr("Outside the fit")),
        (trend.weight >= _MIN_WEIGHT, BLUE, tr("Fitted")),
        (trend.weight < _MIN_WEIGHT, ORANGE, tr("Rejected as outliers")),
    ]
    for rows, colour, name in classes:
        if rows.any():
            axes.plot(x[rows], value[rows], ".", color=colour, ms=4, label=name)
    # A surface is not a function of elevation, and has no curve on that axis.
    if np.isnan(trend.bearing) or not has_elevations:
        order = np.argsort(x)
        axes.plot(x[order], trend.value[order], color=RED, label=tr("Trend (mV)"))
    x_label = tr("Elevation (m)") if has_elevations else tr("Trend (mV)")
    finish(axes, x_label, tr("SP (mV)"), legend=True)


def trend_summary(trend: Trend) -> list[str]:
    """Word the result in two paragraphs: the gradient with its error, and the quality of fit."""
    if np.isnan(trend.bearing):
        gradient = [tr("SP changes by {slope:.3g} mV/m with elevation.", slope=trend.gradient)]
    else:
        gradient = [
            tr(
                "At the centre of the fitted stations, SP rises by {slope:.3g} mV/m towards "
                "{bearing:.0f}° (clockwise from north).",
                slope=trend.gradient,
                bearing=trend.bearing,
            )
        ]
    if np.isfinite(trend.gradient_error):
        gradient.append(
            tr(
                "The standard error of this gradient is {error:.2g} mV/m, allowing for the "
                "correlation between neighbouring stations.",
                error=trend.gradient_error,
            )
        )
    if abs(trend.gradient) < _MIN_STANDARD_ERRORS * trend.gradient_error:
        gradient.append(
            tr("The gradient is not significant: a broad anomaly could mimic this trend.")
        )
    quality = [
        tr(
            "The trend explains {percent:.0f}% of the variance of SP at the {count} fitted "
            "stations. Stations rejected as outliers: {rejected}.",
            percent=100 * max(trend.explained, 0),
            count=int((trend.weight >= _MIN_WEIGHT).sum()),
            rejected=int((trend.weight < _MIN_WEIGHT).sum()),
        )
    ]
    if trend.explained < _MIN_EXPLAINED:
        quality.append(
            tr("The trend is weak. Fit it over an area with no anomalies, or do not remove it.")
        )
    return [" ".join(gradient), " ".join(quality)]
