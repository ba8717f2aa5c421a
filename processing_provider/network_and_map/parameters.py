"""The input of maps and trends."""

from __future__ import annotations

from ...algorithms.i18n import tr
from ..toolkit import parameters as p
from ..toolkit.parameters import Parameter


def stations() -> list[Parameter]:
    """Declare the layer of stations and its SP column."""
    return [
        p.layer("INPUT", tr("Stations"), p.POINTS),
        p.field("VALUE_FIELD", tr("SP column (mV; default sp_mv)")),
    ]
