"""Read a 3-D resistivity model."""

from __future__ import annotations

from typing import Any

from ....algorithms.language import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm


class ImportVolume(Algorithm):
    def title(self) -> str:
        return tr("Import a resistivity volume")

    def define(self) -> list[Any]:
        kinds = f"{p.TABLE_FILES} *.xyz *.vtk *.vti *.vtr *.vts *.vtu *.con *.res *.mod"
        quantities = [
            tr("detect"),
            tr("resistivity (Ω·m)"),
            tr("conductivity (S/m)"),
            tr("conductivity (mS/m)"),
            tr("log10 of resistivity (Ω·m)"),
            tr("ln of conductivity (S/m)"),
        ]
        return [
            p.file("INPUT", tr("Resistivity model"), kinds),
            p.file("MESH", tr("UBC mesh"), "*.msh *.mesh *.txt"),
            p.crs("CRS", tr("CRS of the coordinates")),
            p.choice("QUANTITY", tr("Values in the file"), quantities),
            p.choice(
                "VERTICAL", tr("Vertical coordinate"), [tr("detect"), tr("elevation"), tr("depth")]
            ),
            *p.table_options("X", "Y", "ELEVATION", "DEPTH", "RESISTIVITY"),
            p.sink("OUTPUT", tr("Resistivity volume"), p.POINTS),
        ]
