"""Read a table of finished potentials into a layer of stations."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm


class ImportStations(Algorithm):
    def title(self) -> str:
        return tr("Import finished potentials")

    def define(self) -> list[Any]:
        roles = "VALUE LINE STATION REAR FRONT REFERENCE X Y POSITION ELEVATION DATE SIGMA EXCLUDE"
        return [
            p.file("INPUT", tr("Table of potentials"), f"{p.TABLE_FILES} *.xyz"),
            p.crs("CRS", tr("CRS of the coordinates")),
            *p.table_options(*roles.split(), of_potentials=True),
            p.sink("OUTPUT", tr("Stations"), p.POINTS),
        ]
