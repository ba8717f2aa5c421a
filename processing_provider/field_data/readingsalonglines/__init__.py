"""Put a table of readings on traverse lines."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm
from ..parameters import electrode_array


class ReadingsAlongLines(Algorithm):
    def title(self) -> str:
        return tr("Put readings along lines")

    def define(self) -> list[Any]:
        methods = [
            tr("Automatic"),
            tr("By chainage"),
            tr("Evenly, in row order"),
            tr("By projecting points"),
        ]
        roles = "VALUE LINE DISTANCE STATION REAR FRONT REFERENCE MARK ELEVATION TIME DATE SIGMA"
        more_roles = "EXCLUDE POLARITY ELECTRODES X Y POSITION"
        return [
            p.layer("INPUT", tr("Traverse lines"), p.LINES),
            p.layer("READINGS", tr("Readings"), p.TABLE),
            *electrode_array(),
            p.choice("PLACING", tr("Placement method"), methods),
            *p.advanced(
                p.field("LINE_FIELD", tr("Name column of the traverse lines (default line)")),
                p.flag("STRETCH", tr("Stretch the chainage to each line's length")),
            ),
            *p.table_options(*roles.split(), *more_roles.split()),
            p.sink("OUTPUT", tr("Measurements"), p.LINES),
            p.report(),
        ]
