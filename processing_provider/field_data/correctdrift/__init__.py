"""Remove electrode drift and natural variation from measurements."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm


class CorrectDrift(Algorithm):
    def title(self) -> str:
        return tr("Correct drift")

    def define(self) -> list[Any]:
        trends = [tr("Nothing"), tr("Its mean reading"), tr("Its linear trend")]
        return [
            p.layer("INPUT", tr("Measurements"), p.LINES),
            p.layer("CHECKS", tr("Tip-to-tip checks"), p.TABLE),
            p.layer("BASE_LOG", tr("Base-station log"), p.TABLE),
            p.choice("DETREND", tr("Remove from each line"), trends),
            *p.advanced(
                p.field("VALUE_FIELD", tr("Reading column (mV; default dv_mv)")),
                p.field("TIME_FIELD", tr("Time column (default time)")),
                p.field("LINE_FIELD", tr("Line column (default line)")),
                p.number("BASE_LEVEL", tr("Reference level of the base log (mV)")),
                p.text("CHECKS_VALUE_COLUMN", tr("Offset column of the checks")),
                p.text("BASE_VALUE_COLUMN", tr("Reading column of the base log")),
                p.date_order(),
                p.flag("PASS_THROUGH", tr("Continue if there is nothing to correct with")),
            ),
            *p.table_options(),
            *p.advanced(*_column_settings()),
            p.sink("OUTPUT", tr("Corrected measurements"), p.LINES),
            p.report(),
        ]


def _column_settings() -> list[Any]:
    """Return a setting for each column that is otherwise recognised, and for the units."""
    units = [tr("Automatic"), "mV", "V", "µV"]
    return [
        p.field("PAIR_FIELD", tr("Electrode pair column (default electrodes)")),
        p.field("CREW_FIELD", tr("Crew column")),
        p.text("CHECKS_TIME_COLUMN", tr("Time column of the checks")),
        p.text("CHECKS_DATE_COLUMN", tr("Date column of the checks")),
        p.text("CHECKS_LINE_COLUMN", tr("Line column of the checks")),
        p.text("CHECKS_ELECTRODES_COLUMN", tr("Electrode pair column of the checks")),
        p.text("CHECKS_CREW_COLUMN", tr("Crew or field book column of the checks")),
        p.text("CHECKS_NOTE_COLUMN", tr("Notes column of the checks")),
        p.added(p.choice("CHECKS_UNIT", tr("Unit of the checks"), units)),
        p.text("BASE_TIME_COLUMN", tr("Time column of the base log")),
        p.text("BASE_DATE_COLUMN", tr("Date column of the base log")),
        p.text("BASE_LINE_COLUMN", tr("Line column of the base log")),
        p.text("BASE_ELECTRODES_COLUMN", tr("Electrode pair column of the base log")),
        p.text("BASE_NOTE_COLUMN", tr("Notes column of the base log")),
        p.added(p.choice("BASE_UNIT", tr("Unit of the base log"), units)),
    ]
