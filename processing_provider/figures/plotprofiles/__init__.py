"""Profiles as a figure for print."""

from __future__ import annotations

from typing import Any

from ....algorithms.i18n import tr
from ...toolkit import parameters as p
from ...toolkit.algorithm import Algorithm


class PlotProfiles(Algorithm):
    def title(self) -> str:
        return tr("Plot profiles")

    def define(self) -> list[Any]:
        return [
            *p.profile(),
            p.flag("SEPARATE", tr("A plot for each profile")),
            p.flag("BY_ELEVATION", tr("Add the potential against elevation"), True),
            *p.figure("OUTPUT"),
        ]
