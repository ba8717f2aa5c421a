"""The parameters that say with which electrode array a field book was measured."""

from __future__ import annotations

from ...algorithms.i18n import tr
from ..toolkit import parameters as p
from ..toolkit.parameters import Parameter


def array_names() -> list[str]:
    """Return the options of LAYOUT in the order of the enum `Layout`, which dialogs do not load."""
    return [tr("Automatic"), tr("Gradient"), tr("Fixed base"), tr("Leapfrog"), tr("Towed dipole")]


def electrode_array() -> list[Parameter]:
    return [
        p.choice("LAYOUT", tr("Electrode array"), array_names()),
        p.number("DIPOLE_LENGTH", tr("Length of a towed dipole (m)"), decimals=4),
    ]
