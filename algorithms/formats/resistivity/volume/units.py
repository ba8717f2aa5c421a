"""Whether a model's numbers are resistivities or conductivities."""

from __future__ import annotations

import numpy as np

from ....errors import InputError
from ....i18n import tr
from ....numerics.arrays import Array
from ....volumes.resistivity import AIR
from ..plausibility import HIGHEST, are_few, check_for_logarithms, warn_of_impossible
from ..units import Quantity, convert, resistivity_from, role_of


def in_ohm_metres(
    values: Array, name: str, quantity: Quantity, notes: list[str], warnings: list[str]
) -> Array:
    """`name` is what the file itself calls them. What is no value comes out as NaN, 0 or less."""
    # Many such values are the air or a blanked region. A few are blunders, and are no evidence.
    is_extreme = (values > HIGHEST) | ((values > 0) & (values < 1 / HIGHEST))
    if are_few(is_extreme):
        warn_of_impossible(values[is_extreme], warnings)
        values = np.where(is_extreme, np.nan, values)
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
        if is_ohms:
            check_for_logarithms(values, False, warnings)
    return convert(values, quantity)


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
