"""What a comparison found: in plain words, and as a report."""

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

_MOST_MARKS = 20_000


def comparison_verdict(found: Comparison, now: Visit, before: Visit, names: Array) -> list[str]:
    matched, marked = len(found.change), int(found.changed.sum())
    tested = np.isfinite(found.sigma)
    ratio = np.nan_to_num(np.abs(found.change / found.sigma))
    # A tied line can stray as a whole, so a count of marks proves little, and their size more.
    beyond_chance = ratio.max() > 0.5 - special.ndtri(0.005 / matched)
    if not tested.any():
        said = [
            tr(
                "No change can be called significant: the surveys state no errors, and too few "
                "stable stations are there to show them."
            )
        ]
    elif beyond_chance:
        largest = int(np.argmax(np.nan_to_num(np.abs(found.change)) * found.changed))
        said = [
            tr(
                "{count} of {total} stations have changed significantly. The largest change is "
                "{change:+.1f} ± {sigma:.1f} mV, at {name}.",
                count=marked,
                total=matched,
                change=found.change[largest],
                sigma=found.sigma[largest],
                name=_name(names, largest, now.points[found.matches.now]),
            )
        ]
    else:
        said = [
            tr(
                "No change stands out. {count} of {total} stations are marked, and chance alone "
                "marks about one in twenty.",
                count=marked,
                total=matched,
            )
        ]
    if tested.any():
        said.append(
            tr(
                "At a typical station, a change of over {limit:.2g} mV is significant.",
                limit=1.96 * np.median(found.sigma[tested]),
            )
        )
    said.append(
        tr(
            "Matched within {tolerance:.3g} m: {count}. With no match: {new} of this survey, and "
            "{old} of the earlier one.",
            tolerance=found.matches.tolerance,
            count=matched,
            new=len(now.value) - matched,
            old=len(before.value) - matched,
        )
    )
    if len(found.zeros) == 1:
        shift = found.zeros[0].shift
        return [*said, tr("The zeros differ by {shift:+.1f} mV, which was removed.", shift=shift)]
    return [
        *said,
        tr("Each part had its own zero removed. Parts: {count}.", count=len(found.zeros)),
    ]


def _name(names: Array, match: int, points: Array) -> str:
    return names[match] or "({:.0f}, {:.0f})".format(*points[match])


def comparison_report(
    title: str, ground: MetricFrame, found: Comparison, now: Visit, before: Visit, names: Array
) -> Page:
    page, matches = Page(title, comparison_verdict(found, now, before, names)), found.matches
    page.figure(
        _figure(ground, found, now, before),
        tr("The change on the map, and from station to station with its 95% limits."),
    )
    marked = np.flatnonzero(found.changed)
    if len(marked):
        page.heading(tr("Marked stations"))
        rows = [
            [
                _name(names, i, now.points[matches.now]),
                " ± ".join(
                    format_to_error(v[i], found.sigma[i]) for v in (found.change, found.sigma)
                ),
                matches.gap[i],
            ]
            for i in marked[np.argsort(-np.abs(found.change[marked]))][: MOST_ROWS // 2].tolist()
        ]
        page.table([tr("Station"), tr("Change (mV)") + " ± σ", tr("Gap (m)")], rows, len(marked))
    page.heading(tr("Zeros"))
    page.table(
        [tr("Part"), tr("Earlier part"), tr("Stations"), tr("Stable stations"), tr("Removed (mV)")],
        [[*(part or "–" for part in z.parts), z.stations, z.stable, z.shift] for z in found.zeros],
    )
    if found.unstated > 0:
        page.paragraph(
            tr(
                "The errors include {scatter:.2g} mV of scatter that the surveys do not state.",
                scatter=found.unstated,
            )
        )
    return page


def _figure(ground: MetricFrame, found: Comparison, now: Visit, before: Visit) -> Any:
    figure, matches = new_figure(8), found.matches
    top, bottom = figure.subplots(2, gridspec_kw={"height_ratios": [2.2, 1]})
    skip = 1 + len(found.change) // _MOST_MARKS
    points = on_map(ground, now.points[matches.now])
    for visit, used, mark, name in (
        (now, matches.now, "x", tr("Only in this survey")),
        (before, matches.before, "+", tr("Only in the earlier survey")),
    ):
        left = np.delete(visit.points, used, axis=0)[:: 1 + len(visit.value) // _MOST_MARKS]
        if len(left):
            top.plot(*on_map(ground, left).T, mark, color=GREY, ms=4, mew=0.6, label=name, zorder=1)
    limit = symmetric_limit(found.change, 99.9)
    scale = {"cmap": "RdBu_r", "vmin": -limit, "vmax": limit}
    marked = np.flatnonzero(found.changed)[:: 1 + int(found.changed.sum()) // _MOST_MARKS]
    dots = top.scatter(
        *points[::skip].T, 12, found.change[::skip], edgecolors=GREY, lw=0.2, **scale
    )
    look = {"edgecolors": INK, "lw": 0.8 / skip, "label": tr("Significant"), **scale}
    top.scatter(*points[marked].T, 42 / skip, found.change[marked], **look)
    figure.colorbar(dots, ax=top, label=tr("Change (mV)"), shrink=0.8)
    finish_map(top, ground, legend=True)
    number, band = np.arange(1, len(points) + 1), 1.96 * found.sigma[::skip]
    bottom.fill_between(number[::skip], -band, band, color="#c9dfee", lw=0)
    bottom.plot(number[::skip], found.change[::skip], ".", color=BLUE, ms=3)
    bottom.plot(number[marked], found.change[marked], ".", color=RED, ms=4)
    finish(bottom, tr("Station"), tr("Change (mV)"))
    return figure
