"""The ranges of physical quantities, for parameters and for fields.

Each range is wider than anything in nature, so a value outside it is a wrong unit, a no-data code
or a typing error. Such a value would overflow the solvers, or give a meaningless result.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.formatting import format_number
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ..arguments import Arguments
from .table import Table


class Range(NamedTuple):
    """The least and the greatest possible value of a quantity, and their unit."""

    least: float
    most: float
    unit: str


#: From copper to the values that modelling programs give to air.
RESISTIVITY = Range(1e-8, 1e16, "Ω·m")
#: From below intact rock salt to above an open conduit.
HYDRAULIC_CONDUCTIVITY = Range(1e-16, 100.0, "m/s")
#: Measured streaming current coefficients are well under 1 A/m², and have either sign.
COUPLING = Range(-100.0, 100.0, "A/m²")
#: From a nanovolt to a kilovolt.
NOISE = Range(1e-6, 1e6, "mV")
#: A kilovolt of either sign. A towed dipole that is summed for 100 km stays within it.
POTENTIAL = Range(-1e6, 1e6, "mV")
#: Heads are elevations, on any datum.
HEAD = Range(-3e4, 3e4, "m")
#: A head drop, or the error of a head: from a micrometre to more than the Earth's relief.
HEAD_DIFFERENCE = Range(1e-6, 3e4, "m")
#: The flux through a section, from a seep in clay to a great river.
FLUX = Range(1e-20, 100.0, "m²/s")
#: The wettest places have about 12,000 mm a year, and a recharge basin takes some metres a day.
RAIN = Range(1e-6, 1e7, "mm")
#: A current, or a moment per metre. The currents of a volcano are some tens of amperes.
CURRENT = Range(-1e12, 1e12, "mA")
MOMENT = Range(-1e15, 1e15, "mA·m")
#: A distance along a profile, up to the circumference of the Earth.
DISTANCE = Range(-4e7, 4e7, "m")
#: The depth of a source or a cell, within the thickness of the lithosphere.
DEPTH = Range(-2e5, 2e5, "m")


def parameter_within(args: Arguments, name: str, limits: Range) -> float | None:
    """Read a number, and refuse it if it is outside its range.

    Parameters
    ----------
    args, name
        The run's arguments, and the name of the parameter.
    limits
        The range of its quantity.

    Returns
    -------
    float or None
        The number. It is None if a positive quantity is empty and has no default.
    """
    value = args.positive(name) if limits.least > 0 else args.number(name)
    if value is not None and not limits.least <= value <= limits.most:
        raise InputError(
            tr(
                "{parameter} is {value:g}, which is not physically possible. Give a value from "
                "{least} to {most} {unit}, or clear it.",
                parameter=args.label(name),
                value=value,
                **_range_placeholders(limits),
            )
        )
    return value


def optional_within(args: Arguments, name: str, limits: Range) -> float | None:
    """Read a number as `parameter_within` does, but return None if the parameter is empty."""
    return parameter_within(args, name, limits) if args.given(name) else None


def field_within(table: Table, field: str | None, limits: Range) -> Array:
    """Read a field as numbers, and refuse the layer if any is outside its range.

    Parameters
    ----------
    table, field
        The layer and its field, which may be None. Excluded features are not checked.
    limits
        The range of its quantity.

    Returns
    -------
    ndarray
        The numbers, with NaN where there is none.
    """
    values = table.numbers(field)
    used = np.where(table.excluded, np.nan, values)
    if field and limits.least > 0:
        table.check_positive(field, used)
    wrong = np.flatnonzero((used < limits.least) | (used > limits.most))
    if len(wrong):
        raise InputError(
            tr(
                "The column “{field}” has values that are not physically possible, such as "
                "{value:g}, in {features}. Give values from {least} to {most} {unit}, or clear "
                "them.",
                field=field,
                value=values[wrong[0]],
                features=table.describe_in_layer(wrong),
                **_range_placeholders(limits),
            )
        )
    return values


def _range_placeholders(limits: Range) -> dict[str, str]:
    return {
        "least": format_number(limits.least),
        "most": format_number(limits.most),
        "unit": limits.unit,
    }
