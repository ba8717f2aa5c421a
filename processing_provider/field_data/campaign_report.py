"""The part of an import's report that shows how several field books fit together."""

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
from .parameters import array_names

_COLOURS = (BLUE, ORANGE, GREEN, RED, PURPLE, GREY)
#: These limits keep the map quick to draw and legible.
_MAX_POINTS = 20_000
_MAX_LABELS = 30
#: A label stands at this share of its book's readings.
_LABEL_POSITION = 0.4


def add_campaign(page: Page, campaign: Campaign, frame: MetricFrame) -> None:
    """Add a table and a map of the field books, and the stations that were joined or renamed."""
    page.heading(tr("The field books"))
    headings = [
        tr("Field book"),
        tr("Electrode array"),
        tr("Readings"),
        tr("Rejected readings"),
        tr("Time of first reading"),
    ]
    rows = [
        (
            title,
            array_names()[survey.layout],
            len(survey.pairs.value),
            int(survey.book.rejected[survey.pairs.entry].sum()),
            format_times(survey.book.time[survey.pairs.entry[:1]], survey.book.zone)[0],
        )
        for title, survey in campaign.surveys.items()
    ]
    page.table(headings, rows, most=len(rows))
    caption = tr(
        "The readings, coloured by field book. Circles mark the stations that field books share."
    )
    page.figure(_map(campaign, frame), caption)

    if campaign.joins:
        page.heading(tr("Stations joined across field books"))
        headings = [
            tr("Station"),
            tr("First written as"),
            tr("Also written as"),
            tr("Distance between the positions (m)"),
        ]
        joins = [
            (
                join.station,
                f"{join.earlier_name} ({join.earlier_book})",
                f"{join.name} ({join.book})",
                join.gap,
            )
            for join in sorted(campaign.joins, key=lambda join: -join.gap)
        ]
        page.table(headings, joins)
    if campaign.renamed:
        page.heading(tr("Stations renamed because their names recur elsewhere"))
        page.table(
            [tr("Field book"), tr("New names")],
            [(title, format_list(names.values(), 3)) for title, names in campaign.renamed],
        )


def _map(campaign: Campaign, frame: MetricFrame) -> Any:
    figure = new_figure(6)
    axes = figure.subplots()
    surveys = campaign.surveys
    shared_names = {join.station for join in campaign.joins}
    stride = 1 + sum(len(survey.pairs.value) for survey in surveys.values()) // _MAX_POINTS
    for number, (title, survey) in enumerate(surveys.items()):
        pairs = survey.pairs
        places = on_map(frame, survey.stations.metres)
        colour = _COLOURS[number % len(_COLOURS)]
        draw_segments(axes, places[np.c_[pairs.rear, pairs.front][::stride]], colors=colour, lw=0.6)
        axes.plot(*places[pairs.front[::stride]].T, ".", color=colour, ms=3)
        shared = places[[name in shared_names for name in survey.stations.names.tolist()]]
        axes.plot(*shared[::stride].T, "o", mfc="none", mec=INK, ms=8, mew=0.7, zorder=3)
        if len(surveys) <= _MAX_LABELS:
            anchor = places[pairs.front[int(_LABEL_POSITION * len(pairs.front))]]
            font = {"color": colour, "fontsize": 9, "fontweight": "bold"}
            add_halo(
                axes.annotate(literal(title), anchor, (5, 5), textcoords="offset points", **font)
            )
    finish_map(axes, frame)
    return figure
