"""The report and the figure of a flow model."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ....algorithms.sections import FlowModel, FlowSetting
from ...toolkit.reporting.figure import FigureSpec
from ...toolkit.reporting.page import Page
from ...toolkit.reporting.plots import finish
from ...toolkit.symbology.colours import BLUE
from ..flow_report import draw_flow, flow_caption, flow_verdict


def forward_plate(model: FlowModel, setting: FlowSetting) -> FigureSpec:
    def draw(axes: list[Any]) -> None:
        axes[0].plot(model.cells.profile.distance, model.potential, ".-", color=BLUE)
        finish(axes[0], y=tr("SP (mV)"))
        draw_flow(axes[1], model.cells, model.values, setting)
        axes[1].set_xlabel(tr("Distance (m)"))

    return FigureSpec([2.2, 2.2], draw, note=flow_caption(setting), kind=tr("Modelled flow"))


def forward_report(title: str, model: FlowModel, setting: FlowSetting) -> Page:
    page, plate = Page(title, [flow_verdict(model, setting)]), forward_plate(model, setting)
    page.figure(plate.figure(), plate.note)
    return page
