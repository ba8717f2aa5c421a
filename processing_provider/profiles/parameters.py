"""The outputs of the profile methods."""

from __future__ import annotations

from ...algorithms.i18n import tr
from ..toolkit import parameters as p
from ..toolkit.parameters import Parameter


def source_outputs() -> list[Parameter]:
    return [p.sink("OUTPUT", tr("Sources"), p.POINTS), p.fit(), p.report(), *p.figure()]
