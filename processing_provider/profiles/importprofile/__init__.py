"""Read profiles from a file."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm


class ImportProfile(Algorithm):
    def title(self) -> str:
        return tr("Import a profile")

    def define(self) -> list[Any]:
        return [
            p.file("INPUT", tr("Profile file"), p.TABLE_FILES),
            p.layer("LINE", tr("Line on the map"), p.LINES),
            p.crs("CRS", tr("CRS of the coordinates")),
            *p.table_options(
                *"VALUE DISTANCE ELEVATION LINE X Y POSITION DATE SIGMA".split(), of_potentials=True
            ),
            p.sink("OUTPUT", tr("Profile"), p.TABLE),
        ]
