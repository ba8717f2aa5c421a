"""The report of a flow model."""

from __future__ import annotations

from ....algorithms.language import tr
from ....algorithms.sections import FlowModel, FlowSetting
from ...toolkit.looks.colours import BLUE
from ...toolkit.looks.page import Page
from ...toolkit.looks.plots import finish
from ..flow_report import draw_flow, flow_caption, flow_verdict
from ..plots import stack


def forward_report(title: str, model: FlowModel, setting: FlowSetting) -> Page:
    page, (figure, (top, bottom)) = Page(title, [flow_verdict(model, setting)]), stack(1)
    top.plot(model.cells.profile.distance, model.potential, ".-", color=BLUE)
    finish(top, y=tr("SP (mV)"))
    draw_flow(bottom, model.cells, model.values, setting)
    page.figure(figure, flow_caption(setting))
    return page
