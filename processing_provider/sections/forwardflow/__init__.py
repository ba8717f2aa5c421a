"""Groundwater flow and its streaming potential."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm
from .. import parameters as shared


class ForwardFlow(Algorithm):
    def title(self) -> str:
        return tr("Model groundwater flow")

    def define(self) -> list[Any]:
        return [
            *p.profile(with_values=False),
            p.layer("BODIES", tr("Bodies"), p.POLYGONS),
            p.number("HEAD_DROP", tr("Head drop (m)")),
            shared.flux(),
            *shared.flow(),
            *shared.section(),
            p.sink("OUTPUT", tr("Modelled profile"), p.POINTS),
            p.sink("CELLS", tr("Model cells"), p.POINTS, create=False),
            *shared.section_raster(create=False),
            p.report(),
            *p.figure(),
            p.result("FLUX_USED", tr("Flux (m²/s)")),
        ]
