"""The parameters that the importers of resistivity sections and volumes share."""

from __future__ import annotations

from ...algorithms.i18n import tr
from . import parameters as p


def vertical() -> p.Parameter:
    """Declare VERTICAL. Its options are in the order of `Vertical`."""
    options = [tr("Automatic"), tr("elevation"), tr("depth")]
    return p.choice("VERTICAL", tr("Vertical coordinate"), options)


def quantity() -> p.Parameter:
    """Declare QUANTITY. Its options are in the order of `Quantity`."""
    quantities = [
        tr("Automatic"),
        tr("resistivity (Ω·m)"),
        tr("conductivity (S/m)"),
        tr("conductivity (mS/m)"),
        tr("log10 of resistivity (Ω·m)"),
        tr("ln of conductivity (S/m)"),
        tr("ln of resistivity (Ω·m)"),
        tr("log10 of conductivity (S/m)"),
        tr("conductivity (µS/cm)"),
    ]
    return p.choice("QUANTITY", tr("Values in the file"), quantities)


def ground_and_units() -> list[p.Parameter]:
    """Declare GROUND_COLUMN and the two units, whose options are in the order of `LENGTH_UNITS`."""
    units = [tr("Automatic"), "m", "ft", "km", "cm"]
    return p.advanced(
        p.text("GROUND_COLUMN", tr("Ground elevation column")),
        p.added(p.choice("HORIZONTAL_UNIT", tr("Horizontal unit"), units)),
        p.added(p.choice("VERTICAL_UNIT", tr("Unit of elevations and depths"), units)),
    )
