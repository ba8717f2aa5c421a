"""The report and the figure of a groundwater flow model."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....algorithms.formatting import format_number
from ....algorithms.i18n import tr
from ....algorithms.sections import FlowModel, FlowSetting
from ...toolkit.reporting.figure import FigureSpec
from ...toolkit.reporting.page import Page
from ...toolkit.reporting.plots import finish
from ...toolkit.symbology.colours import BLUE
from ..flow_report import describe_flow, draw_flow, flow_legend


def forward_figure(model: FlowModel, setting: FlowSetting) -> FigureSpec:
    def draw(axes: list[Any]) -> None:
        top, bottom = axes
        top.plot(model.cells.profile.distance, model.potential, ".-", color=BLUE)
        finish(top, y=tr("SP (mV)"))
        draw_flow(bottom, model.cells, model.values, setting)
        bottom.set_xlabel(tr("Distance (m)"))

    caption = flow_legend(model.values, setting)
    return FigureSpec([2.2, 2.2], draw, note=caption, kind=tr("Modelled flow"))


def forward_report(title: str, model: FlowModel, setting: FlowSetting) -> Page:
    anomaly = tr(
        "The flow gives an SP anomaly with a range of {range} mV.",
        range=format_number(np.ptp(model.potential)),
    )
    page = Page(title, [anomaly, describe_flow(model, setting)])
    figure = forward_figure(model, setting)
    panels = tr("Top: the modelled SP, relative to the first station. Bottom: the model.")
    page.figure(figure.figure(), f"{panels} {figure.note}")
    return page
