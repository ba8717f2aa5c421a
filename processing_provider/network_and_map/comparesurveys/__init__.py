"""Find what has changed since an earlier survey."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm
from ..parameters import stations


class CompareSurveys(Algorithm):
    def title(self) -> str:
        return tr("Compare two surveys")

    def define(self) -> list[Any]:
        later, later_field = stations()
        earlier_field = p.field(
            "BEFORE_FIELD", tr("Earlier SP column (mV; default sp_mv)"), "BEFORE"
        )
        return [
            later,
            p.layer("BEFORE", tr("Stations of the earlier survey"), p.POINTS),
            p.number("TOLERANCE", tr("Largest separation of matched stations (m)"), least=0),
            p.layer("STABLE_AREA", tr("Area that has not changed"), p.POLYGONS),
            *p.advanced(later_field, earlier_field),
            p.sink("OUTPUT", tr("Change"), p.POINTS),
            p.report(),
            p.result("MATCHED", tr("Number of matched stations")),
            p.result("UNMATCHED", tr("Number of stations with no match")),
            p.result("CHANGED", tr("Number of stations with a significant change")),
        ]
