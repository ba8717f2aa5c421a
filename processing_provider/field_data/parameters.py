"""The parameters that say how a book was walked."""

from __future__ import annotations

from ...algorithms.i18n import tr
from ..toolkit import parameters as p
from ..toolkit.parameters import Parameter


def layout_names() -> list[str]:
    return [tr("detect"), tr("gradient"), tr("fixed base"), tr("leapfrog"), tr("towed dipole")]


def layout() -> list[Parameter]:
    return [
        p.choice("LAYOUT", tr("Layout"), layout_names()),
        p.number("DIPOLE_LENGTH", tr("Length of a towed dipole (m)"), decimals=4),
    ]
