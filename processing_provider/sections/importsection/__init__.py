"""Read a resistivity model."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import model_parameters
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm
from .. import parameters as shared


class ImportSection(Algorithm):
    def title(self) -> str:
        return tr("Import a resistivity section")

    def define(self) -> list[Any]:
        kinds = (
            "*.xyz *.inv *.INV *.dat *.mag *.mod *.vtk *.vti *.vtr *.vts *.vtu *.vtp *.csv *.txt "
            "*.xlsx *.ods *.tif *.grd *.asc *.nc"
        )
        return [
            p.file("INPUT", tr("Resistivity model"), kinds),
            p.layer("LINE", tr("Line on the map"), p.LINES),
            model_parameters.vertical(),
            p.added(model_parameters.quantity()),
            *p.advanced(p.crs("CRS", tr("CRS of the coordinates"))),
            *p.table_options("DISTANCE", "X", "Y", "ELEVATION", "DEPTH", "RESISTIVITY"),
            *p.advanced(p.text("SENSITIVITY_COLUMN", tr("Sensitivity column"))),
            *model_parameters.ground_and_units(),
            p.sink("OUTPUT", tr("Resistivity section"), p.POINTS),
            *shared.section_raster(),
            *p.figure(),
        ]
