"""The part of an import's report that shows how several books fit together."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...algorithms.fieldbook import Campaign
from ...algorithms.i18n import format_list, tr
from ...algorithms.tables import format_times
from ..toolkit.inputs.metric_frame import MetricFrame
from ..toolkit.reporting.page import Page
from ..toolkit.reporting.plots import (
    add_halo,
    draw_segments,
    finish_map,
    literal,
    new_figure,
    on_map,
)
from ..toolkit.symbology.colours import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, RED
from .parameters import layout_names

_COLOURS, _MOST_MARKS, _MOST_LABELS = (BLUE, ORANGE, GREEN, RED, PURPLE, GREY), 20_000, 30


def add_campaign(page: Page, campaign: Campaign, ground: MetricFrame) -> None:
    page.heading(tr("The books"))
    rows = [
        (
            title,
            layout_names()[survey.layout],
            len(survey.pairs.value),
            int(survey.book.rejected[survey.pairs.entry].sum()),
            format_times(survey.book.time[survey.pairs.entry[:1]], survey.book.zone)[0],
        )
        for title, survey in campaign.surveys.items()
    ]
    headings = [tr("Book"), tr("Layout"), tr("Readings"), tr("Set aside"), tr("Time")]
    page.table(headings, rows, most=len(rows))
    page.figure(
        _map(campaign, ground), tr("Each book's readings. Rings are the stations that books share.")
    )
    if campaign.joins:
        page.heading(tr("Joined as one station"))
        joins = sorted(campaign.joins, key=lambda join: -join.gap)
        page.table(
            [tr("Station"), tr("First written as"), tr("Also written as"), tr("Gap (m)")],
            [
                (j.station, f"{j.earlier_name} ({j.earlier_book})", f"{j.name} ({j.book})", j.gap)
                for j in joins
            ],
        )
    if campaign.renamed:
        page.heading(tr("Kept apart"))
        page.table(
            [tr("Book"), tr("New names")],
            [(title, format_list(names.values(), 3)) for title, names in campaign.renamed],
        )
    page.heading(tr("How each book was read"))


def _map(campaign: Campaign, ground: MetricFrame) -> Any:
    figure, surveys = new_figure(6), campaign.surveys
    axes, shared = figure.subplots(), {join.station for join in campaign.joins}
    skip = 1 + sum(len(survey.pairs.value) for survey in surveys.values()) // _MOST_MARKS
    for number, (title, survey) in enumerate(surveys.items()):
        pairs, places = survey.pairs, on_map(ground, survey.stations.metres)
        colour = _COLOURS[number % len(_COLOURS)]
        draw_segments(axes, places[np.c_[pairs.rear, pairs.front][::skip]], colors=colour, lw=0.6)
        axes.plot(*places[pairs.front[::skip]].T, ".", color=colour, ms=3)
        met = places[[name in shared for name in survey.stations.names.tolist()]][::skip]
        axes.plot(*met.T, "o", mfc="none", mec=INK, ms=8, mew=0.7, zorder=3)
        if len(surveys) <= _MOST_LABELS:
            middle = places[pairs.front[int(0.4 * len(pairs.front))]]
            look = {"color": colour, "fontsize": 9, "fontweight": "bold"}
            add_halo(
                axes.annotate(literal(title), middle, (5, 5), textcoords="offset points", **look)
            )
    finish_map(axes, ground)
    return figure
