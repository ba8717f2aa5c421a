"""Put a table of readings on traverse lines."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm
from ..parameters import layout


class ReadingsAlongLines(Algorithm):
    def title(self) -> str:
        return tr("Put readings along lines")

    def define(self) -> list[Any]:
        ways = [tr("detect"), tr("by chainage"), tr("evenly, in order"), tr("by projecting points")]
        roles = "VALUE LINE DISTANCE STATION REAR FRONT REFERENCE MARK ELEVATION TIME DATE SIGMA"
        return [
            p.layer("INPUT", tr("Traverse lines"), p.LINES),
            p.layer("READINGS", tr("Readings"), p.TABLE),
            *layout(),
            p.choice("PLACING", tr("Placing"), ways),
            *p.advanced(
                p.field("LINE_FIELD", tr("Line field (default line)")),
                p.flag("STRETCH", tr("Stretch the chainage to each line's length")),
            ),
            *p.table_options(*roles.split(), *"EXCLUDE POLARITY ELECTRODES X Y POSITION".split()),
            p.sink("OUTPUT", tr("Measurements"), p.LINES),
            p.report(),
        ]
