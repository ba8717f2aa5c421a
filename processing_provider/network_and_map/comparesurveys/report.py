"""What a comparison found: as a summary for the log, and as a report."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import special

from ....algorithms.formatting import format_to_error
from ....algorithms.i18n import tr
from ....algorithms.mapping import Comparison, Visit
from ....algorithms.numerics import Array
from ...toolkit.inputs.metric_frame import MetricFrame
from ...toolkit.reporting.page import MOST_ROWS, Page
from ...toolkit.reporting.plots import finish, finish_map, new_figure, on_map
from ...toolkit.symbology.colours import BLUE, GREY, INK, RED, symmetric_limit

#: The half-width of a normal 95% confidence interval, in standard errors.
_Z_95 = 1.96
#: The survey as a whole has changed if its largest change exceeds Bonferroni's limit for this
#: two-sided probability, by a margin in standard errors. The margin is empirical.
_FALSE_ALARM_PROBABILITY = 0.01
_MARGIN = 0.5
#: A plot is thinned to about this many points, to bound its time. Empirical.
_MAX_PLOTTED = 20_000


def comparison_summary(
    comparison: Comparison, now: Visit, before: Visit, names: Array
) -> list[str]:
    """Word the result, the detection limit, the matching and the zeros, a paragraph for each."""
    summary = [_main_result(comparison, now, names)]
    has_error = np.isfinite(comparison.sigma)
    if has_error.any():
        summary.append(
            tr(
                "At a typical station, a change of over {limit:.2g} mV is significant at the 95% "
                "level. By chance, about one unchanged station in twenty exceeds that level.",
                limit=_Z_95 * np.median(comparison.sigma[has_error]),
            )
        )
    matched = len(comparison.change)
    summary.append(
        tr(
            "Stations matched within {tolerance:.3g} m: {count}. Stations with no match: {new} of "
            "this survey, and {old} of the earlier one.",
            tolerance=comparison.matches.tolerance,
            count=matched,
            new=len(now.value) - matched,
            old=len(before.value) - matched,
        )
    )
    if len(comparison.zeros) == 1:
        zeros = tr(
            "The references of the two surveys differ by {shift:+.1f} mV (later minus earlier). "
            "This datum shift was removed.",
            shift=comparison.zeros[0].shift,
        )
    else:
        zeros = tr(
            "The difference of the zeros was removed separately in each of {count} connected "
            "parts.",
            count=len(comparison.zeros),
        )
    return [*summary, zeros]


def _main_result(comparison: Comparison, now: Visit, names: Array) -> str:
    """Say whether the survey as a whole has changed, and where it has changed most."""
    if not np.isfinite(comparison.sigma).any():
        return tr(
            "No change can be called significant: the surveys state no standard errors, and there "
            "are too few stable stations to estimate them."
        )
    matched = len(comparison.change)
    significant = int(comparison.changed.sum())
    # A tied line can be wrong as a whole, so the size of the changes says more than their number.
    ratio = np.nan_to_num(np.abs(comparison.change / comparison.sigma))
    chance_limit = _MARGIN - special.ndtri(_FALSE_ALARM_PROBABILITY / 2 / matched)
    if ratio.max() <= chance_limit:
        return tr(
            "The survey as a whole shows no significant change. Stations that exceed the 95% "
            "level: {count} of {total}. About one station in twenty does so by chance, and no "
            "change is larger than chance can explain.",
            count=significant,
            total=matched,
        )
    sizes = np.where(comparison.changed, np.abs(comparison.change), 0)
    largest = int(np.argmax(sizes))
    return tr(
        "{count} of {total} stations have changed significantly. The largest change is "
        "{change:+.1f} mV, with a standard error of {sigma:.1f} mV, at {name}.",
        count=significant,
        total=matched,
        change=comparison.change[largest],
        sigma=comparison.sigma[largest],
        name=_station_name(names, largest, now.points[comparison.matches.now]),
    )


def _station_name(names: Array, match: int, points: Array) -> str:
    """Return the name of a matched station, or its coordinates if it has none."""
    return names[match] or "({:.0f}, {:.0f})".format(*points[match])


def comparison_report(
    title: str, frame: MetricFrame, comparison: Comparison, now: Visit, before: Visit, names: Array
) -> Page:
    """Build the report: the summary, the figure, the significant stations and the zeros."""
    page = Page(title, comparison_summary(comparison, now, before, names))
    if comparison.unstated > 0:
        page.paragraph(
            tr(
                "The standard errors include {scatter:.2g} mV of noise that was estimated from the "
                "differences, beyond any errors that the surveys state.",
                scatter=comparison.unstated,
            )
        )
    figure = new_figure(8)
    top, bottom = figure.subplots(2, gridspec_kw={"height_ratios": [2.2, 1]})
    _plot_map(figure, top, frame, comparison, now, before)
    _plot_by_station(bottom, comparison)
    page.figure(
        figure,
        tr(
            "Top: the change in SP, later less earlier. Bottom: the same change by station. Noise "
            "alone stays within the blue band 95% of the time. Significant changes are orange."
        ),
    )
    if comparison.changed.any():
        _tabulate_changes(page, comparison, now, names)
    page.heading(tr("Datum shift of each connected part"))
    page.table(
        [tr("Part"), tr("Earlier part"), tr("Stations"), tr("Stable stations"), tr("Removed (mV)")],
        [
            [*(part or "–" for part in zero.parts), zero.stations, zero.stable, zero.shift]
            for zero in comparison.zeros
        ],
    )
    return page


def _tabulate_changes(page: Page, comparison: Comparison, now: Visit, names: Array) -> None:
    """List the significant changes, the largest first."""
    significant = np.flatnonzero(comparison.changed)
    by_size = significant[np.argsort(-np.abs(comparison.change[significant]))]
    points = now.points[comparison.matches.now]
    rows = []
    for match in by_size[: MOST_ROWS // 2].tolist():
        sigma = comparison.sigma[match]
        change = format_to_error(comparison.change[match], sigma)
        with_error = f"{change} ± {format_to_error(sigma, sigma)}"
        rows.append(
            [_station_name(names, match, points), with_error, comparison.matches.gap[match]]
        )
    page.heading(tr("Stations with a significant change"))
    headings = [
        tr("Station"),
        tr("Change ± standard error (mV)"),
        tr("Distance from the earlier station (m)"),
    ]
    page.table(headings, rows, len(significant))


def _stride(count: int) -> int:
    """Return the step that thins `count` points for a plot."""
    return 1 + count // _MAX_PLOTTED


def _plotted_changes(comparison: Comparison) -> Array:
    """Return the numbers of the significant matches, thinned for a plot."""
    significant = np.flatnonzero(comparison.changed)
    return significant[:: _stride(len(significant))]


def _plot_map(
    figure: Any, axes: Any, frame: MetricFrame, comparison: Comparison, now: Visit, before: Visit
) -> None:
    """Map the change, with larger points where it is significant and crosses for no match."""
    matches, change = comparison.matches, comparison.change
    for visit, matched, marker, name in (
        (now, matches.now, "x", tr("Only in this survey")),
        (before, matches.before, "+", tr("Only in the earlier survey")),
    ):
        unmatched = np.delete(visit.points, matched, axis=0)[:: _stride(len(visit.value))]
        if len(unmatched):
            x, y = on_map(frame, unmatched).T
            axes.plot(x, y, marker, color=GREY, ms=4, mew=0.6, label=name, zorder=1)
    stride = _stride(len(change))
    points = on_map(frame, now.points[matches.now])
    limit = symmetric_limit(change, 99.9)
    scale = {"cmap": "RdBu_r", "vmin": -limit, "vmax": limit}
    dots = axes.scatter(*points[::stride].T, 12, change[::stride], edgecolors=GREY, lw=0.2, **scale)
    significant = _plotted_changes(comparison)
    outline = {"edgecolors": INK, "lw": 0.8 / stride, "label": tr("Significant")}
    axes.scatter(*points[significant].T, 42 / stride, change[significant], **outline, **scale)
    figure.colorbar(dots, ax=axes, label=tr("Change (mV)"), shrink=0.8)
    finish_map(axes, frame, legend=True)


def _plot_by_station(axes: Any, comparison: Comparison) -> None:
    """Plot the change in the order of the stations, over the band that noise alone would fill."""
    change = comparison.change
    stride = _stride(len(change))
    number = np.arange(1, len(change) + 1)
    band = _Z_95 * comparison.sigma[::stride]
    significant = _plotted_changes(comparison)
    axes.fill_between(number[::stride], -band, band, color="#c9dfee", lw=0)
    axes.plot(number[::stride], change[::stride], ".", color=BLUE, ms=3)
    axes.plot(number[significant], change[significant], ".", color=RED, ms=4)
    finish(axes, tr("Matched stations, in the order of the layer"), tr("Change (mV)"))
