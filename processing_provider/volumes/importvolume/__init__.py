"""Read a 3-D resistivity model."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import model_parameters
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm


class ImportVolume(Algorithm):
    def title(self) -> str:
        return tr("Import a resistivity volume")

    def define(self) -> list[Any]:
        kinds = f"{p.TABLE_FILES} *.xyz *.vtk *.vti *.vtr *.vts *.vtu *.con *.res *.mod"
        return [
            p.file("INPUT", tr("Resistivity model"), kinds),
            p.file("MESH", tr("UBC mesh"), "*.msh *.mesh *.txt"),
            p.crs("CRS", tr("CRS of the coordinates")),
            model_parameters.quantity(),
            model_parameters.vertical(),
            *p.table_options("X", "Y", "ELEVATION", "DEPTH", "RESISTIVITY"),
            *model_parameters.ground_and_units(),
            p.sink("OUTPUT", tr("Resistivity volume"), p.POINTS),
        ]
