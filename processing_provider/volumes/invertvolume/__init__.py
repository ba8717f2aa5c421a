"""Invert a survey for its current sources, in three dimensions."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm
from .. import parameters as shared


class InvertVolume(Algorithm):
    def title(self) -> str:
        return tr("3-D source inversion")

    def define(self) -> list[Any]:
        return [
            p.layer("INPUT", tr("Stations"), p.POINTS),
            p.field("VALUE_FIELD", tr("SP column (mV; default sp_mv)")),
            *shared.ground(),
            p.number("NOISE", tr("Noise (mV)")),
            p.number("DEPTH", tr("Depth of the volume (m)")),
            p.sink("OUTPUT", tr("Model cells"), p.POINTS),
            p.sink("SOURCES", tr("Sources"), p.POINTS),
            p.raster_output("SLICES", tr("Depth slices")),
            p.file_output("VTK", tr("Volume for ParaView"), "VTK (*.vtk)"),
            p.fit(),
            p.report(),
            *p.figure(),
            p.result("RMS", tr("RMS misfit (mV)")),
        ]
