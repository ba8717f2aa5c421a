"""Read a resistivity model."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...algorithms.language import tr
from ..toolkit import parameters as p
from ..toolkit.algorithm import Algorithm

if TYPE_CHECKING:
    from ..toolkit.job import Job


class ImportSection(Algorithm):
    def displayName(self) -> str:
        return tr("Import a resistivity section")

    def define(self) -> list[Any]:
        kinds = "*.xyz *.dat *.vtk *.mod *.csv *.txt *.xlsx *.ods *.tif *.grd *.asc *.nc"
        return [
            p.file("INPUT", tr("Resistivity model"), kinds),
            p.layer("LINE", tr("Line on the map"), p.LINES),
            p.choice(
                "VERTICAL", tr("Vertical coordinate"), [tr("detect"), tr("elevation"), tr("depth")]
            ),
            *p.advanced(p.crs("CRS", tr("CRS of the coordinates"))),
            *p.table_options("DISTANCE", "ELEVATION", "DEPTH", "RESISTIVITY"),
            p.sink("OUTPUT", tr("Resistivity section"), p.POINTS),
            *p.section_raster(),
        ]

    def execute(self, job: Job) -> None:
        from ...algorithms.sections.formats import Vertical, read_section
        from ..layers.section_import import write_imported
        from ..toolkit.inputs.ground import Ground
        from ..toolkit.inputs.sheets import read_dialect

        vertical = Vertical(job.args.choice("VERTICAL"))
        crs = job.args.value("Crs", "CRS")
        model = read_section(
            job.args.path("INPUT"),
            read_dialect(job.args),
            vertical,
            lambda places: Ground(crs, places, job.context).to_metres(places),
        )
        write_imported(job, model)
