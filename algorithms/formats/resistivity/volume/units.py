"""Whether a model's numbers are resistivities or conductivities."""

from __future__ import annotations

import numpy as np

from ....errors import InputError
from ....i18n import tr
from ....numerics.arrays import Array
from ....volumes.resistivity import AIR
from ..plausibility import HIGHEST, are_few, check_for_logarithms, warn_of_impossible
from ..units import LOW_CODE, Quantity, convert, resistivity_from, role_of

#: A value of this size or more is a code for no value.
_HIGH_CODE = 1e30
#: Unnamed values are conductivities in S/m if their median is at most the first number, and
#: resistivities in ohm·m if it is at least the second. Empirical.
_SURELY_CONDUCTIVITY = 0.1
_SURELY_RESISTIVITY = 10


def in_ohm_metres(
    values: Array, name: str, quantity: Quantity, notes: list[str], warnings: list[str]
) -> Array:
    """Convert the values that the file calls `name` to ohm·m. A code becomes NaN, 0 or less."""
    # Many such values are the air or a blanked region. A few are blunders, and are no evidence.
    is_extreme = (values > HIGHEST) | ((values > 0) & (values < 1 / HIGHEST))
    if are_few(is_extreme):
        warn_of_impossible(values[is_extreme], warnings)
        values = np.where(is_extreme, np.nan, values)
    values = np.where((values > LOW_CODE) & (values < _HIGH_CODE), values, np.nan)
    if not quantity and role_of(name)[0]:
        resistivity = resistivity_from(values, name, notes, warnings)
        rock = resistivity[(resistivity > 1 / AIR) & (resistivity < AIR)]
        if len(rock) and np.median(rock) < _SURELY_CONDUCTIVITY:
            raise _unknown_quantity(values)
        return resistivity
    if not quantity:
        quantity = _quantity_by_size(values[np.isfinite(values)])
        if quantity == Quantity.RESISTIVITY:
            notes.append(
                tr("By their size, the values are resistivities in Ω·m. QUANTITY sets this.")
            )
            check_for_logarithms(values, False, warnings)
        else:
            notes.append(
                tr("By their size, the values are conductivities in S/m. QUANTITY sets this.")
            )
    return convert(values, quantity)


def _quantity_by_size(values: Array) -> Quantity:
    """Tell resistivities from conductivities by the values of the air and of the rock.

    Air is huge as a resistivity and tiny as a conductivity. That decides, unless the rock then
    makes no sense. With no air, a median from 0.1 to 10 may be either, and is refused.
    """
    rock = values[(values > 1 / AIR) & (values < AIR)]
    if not len(rock) or len(np.unique(values[values < 0])) > 1:
        raise _unknown_quantity(values)
    has_huge_air = (values >= AIR).any()
    has_tiny_air = ((values > 0) & (values <= 1 / AIR)).any()
    median = np.median(rock)
    if not has_tiny_air and median >= (1 if has_huge_air else _SURELY_RESISTIVITY):
        return Quantity.RESISTIVITY
    if not has_huge_air and median <= (1 if has_tiny_air else _SURELY_CONDUCTIVITY):
        return Quantity.CONDUCTIVITY
    raise _unknown_quantity(rock)


def _unknown_quantity(values: Array) -> InputError:
    """Return the error for values whose quantity cannot be told."""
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
