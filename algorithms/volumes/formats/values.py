"""Whether a model's numbers are resistivities or conductivities."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...language import tr
from ...sections.formats.quantities import resistivity_from, role_of
from ..resistivity import AIR


class Quantity(IntEnum):
    DETECT = 0
    RESISTIVITY = 1
    CONDUCTIVITY = 2
    MILLISIEMENS = 3
    LOG10_RESISTIVITY = 4
    LN_CONDUCTIVITY = 5


def in_ohm_metres(
    values: Array, name: str, quantity: Quantity, notes: list[str], warnings: list[str]
) -> Array:
    """`name` is what the file itself calls them. What is no value comes out as NaN, 0 or less."""
    values = np.where((values > -99) & (values < 1e30), values, np.nan)
    if not quantity and role_of(name)[0]:
        found = resistivity_from(values, name, notes, warnings)
        rock = found[(found > 1 / AIR) & (found < AIR)]
        if len(rock) and np.median(rock) < 0.1:
            raise _unclear(values)
        return found
    if not quantity:
        quantity = _by_values(values[np.isfinite(values)])
        is_ohms = quantity == Quantity.RESISTIVITY
        as_ohms = tr("By their size, the values are resistivities in Ω·m. QUANTITY sets this.")
        as_siemens = tr("By their size, the values are conductivities in S/m. QUANTITY sets this.")
        notes.append(as_ohms if is_ohms else as_siemens)
    with np.errstate(divide="ignore", over="ignore"):
        if quantity == Quantity.LOG10_RESISTIVITY:
            return 10**values
        if quantity == Quantity.LN_CONDUCTIVITY:
            return np.exp(-values)
        siemens = {Quantity.CONDUCTIVITY: 1.0, Quantity.MILLISIEMENS: 1e-3}.get(quantity)
        return 1 / (siemens * values) if siemens else values


def _by_values(values: Array) -> Quantity:
    """The air tells, unless the rock then makes no sense. Rock from 0.1 to 10 may be either."""
    rock = values[(values > 1 / AIR) & (values < AIR)]
    if not len(rock) or len(np.unique(values[values < 0])) > 1:
        raise _unclear(values)
    insulating, vanishing = (values >= AIR).any(), ((values > 0) & (values <= 1 / AIR)).any()
    middle = np.median(rock)
    if not vanishing and middle >= (1 if insulating else 10):
        return Quantity.RESISTIVITY
    if not insulating and middle <= (1 if vanishing else 0.1):
        return Quantity.CONDUCTIVITY
    raise _unclear(rock)


def _unclear(values: Array) -> InputError:
    known = values[np.isfinite(values)]
    if not len(known):
        return InputError(tr("The model holds no values. Export it again."))
    return InputError(
        tr(
            "The values run from {low:.3g} to {high:.3g}, and may be resistivities, conductivities "
            "or logarithms. Say which with QUANTITY.",
            low=known.min(),
            high=known.max(),
        )
    )
