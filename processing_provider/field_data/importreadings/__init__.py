"""Read a field book into a layer of measurements."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm
from ..parameters import electrode_array


class ImportReadings(Algorithm):
    def title(self) -> str:
        return tr("Import a field book")

    def define(self) -> list[Any]:
        roles = "VALUE LINE STATION REAR FRONT REFERENCE MARK X Y ELEVATION TIME DATE SIGMA"
        more_roles = "EXCLUDE POLARITY ELECTRODES POSITION REAR_X REAR_Y REAR_ELEVATION"
        return [
            p.file("INPUT", tr("Field book"), p.TABLE_FILES),
            p.files("MORE_FILES", tr("More field books")),
            p.crs("CRS", tr("CRS of the coordinates")),
            *electrode_array(),
            p.layer("STATIONS", tr("Station positions"), p.TABLE),
            *p.advanced(
                p.field("NAME_FIELD", tr("Station positions: name column"), "STATIONS"),
                p.text("STATIONS_X_COLUMN", tr("Station positions: easting or longitude column")),
                p.text("STATIONS_Y_COLUMN", tr("Station positions: northing or latitude column")),
                p.text("STATIONS_ELEVATION_COLUMN", tr("Station positions: elevation column")),
                p.number(
                    "JOIN_TOLERANCE",
                    tr("Tolerance for joining stations of different field books (m)"),
                    least=0,
                ),
            ),
            *p.table_options(*roles.split(), *more_roles.split()),
            p.sink("OUTPUT", tr("Measurements"), p.LINES),
            p.report(),
        ]
