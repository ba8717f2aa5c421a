"""Read profiles from a file."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...algorithms.language import tr
from ..toolkit import parameters as p
from ..toolkit.algorithm import Algorithm

if TYPE_CHECKING:
    from ..toolkit.job import Job


class ImportProfile(Algorithm):
    def displayName(self) -> str:
        return tr("Import a profile")

    def define(self) -> list[Any]:
        return [
            p.file("INPUT", tr("Profile file"), p.TABLE_FILES),
            p.layer("LINE", tr("Line on the map"), p.LINES),
            p.crs("CRS", tr("CRS of the coordinates")),
            *p.table_options("VALUE", "DISTANCE", "ELEVATION", "LINE", "X", "Y", "SIGMA"),
            p.sink("OUTPUT", tr("Profile"), p.TABLE),
        ]

    def execute(self, job: Job) -> None:
        from ..layers.profile_import import import_profiles
        from ..toolkit.inputs.sheets import read_file

        import_profiles(job, read_file(job.args))
