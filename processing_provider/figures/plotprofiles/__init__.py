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
            p.flag("SEPARATE", tr("Draw a separate plot for each profile")),
            p.flag("BY_ELEVATION", tr("Add a panel of SP against elevation"), True),
            *p.figure("OUTPUT"),
        ]
