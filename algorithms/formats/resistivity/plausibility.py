"""Checks that a model's values can be resistivities in ohm·m."""

from __future__ import annotations

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array

#: In ohm·m. Graphite and massive sulphides reach the first, and dry rock salt the second.
LOWEST, HIGHEST = 1e-6, 1e12
#: No model of the ground goes far beyond 10⁶ ohm·m, whose natural logarithm is 13.8.
_LARGEST_LOGARITHM = 14.0
#: Values beyond these are codes for no value or for air, and not logarithms of the ground.
_CODES = (-99.0, 1e6)
#: The natural logarithms of the usual resistivities of air, 10⁷ to 10¹⁷ ohm·m.
_AIR_LOGARITHMS = np.log(10.0) * np.arange(7, 18)
#: Cells are isolated if they are at most this share of the model, or a single cell. Empirical.
_ISOLATED_SHARE = 0.01
#: Inverted models vary smoothly: no real one tried leaves a gap of even a factor of 10 among its
#: values. This larger factor also lets through a small ore body in a model that was drawn.
_LARGEST_GAP = 1e5


def are_few(cells: Array) -> bool:
    """Whether some cells are marked, but too few to be a layer of air or a blanked region."""
    return bool(0 < cells.sum() <= max(1, _ISOLATED_SHARE * len(cells)))


def check_for_logarithms(values: Array, has_unit: bool, warnings: list[str]) -> None:
    """Question values that are about to be read as ohm·m, but are as small as logarithms.

    Parameters
    ----------
    values : Array
        The values as the file gives them.
    has_unit : bool
        Whether the file gives them a unit of resistivity. Small values are then believed, as
        those of sea water or saline clay, unless some are negative.
    warnings : list of str
        Receives the warning, if there is one.

    Raises
    ------
    InputError
        If the values are small and several different ones are negative.
    """
    ground = values[(values > _CODES[0]) & (values < _CODES[1]) & (values != 0)]
    if len(ground) and np.isclose(ground.max(), _AIR_LOGARITHMS, atol=0.006).any():
        ground = ground[ground < ground.max()]
    is_large = ground > _LARGEST_LOGARITHM
    # One large value among many small ones is more likely a blunder than the model's maximum.
    if not len(ground) or (is_large.any() and not (len(ground) > 10 and are_few(is_large))):
        return
    ground = ground[~is_large]
    if len(np.unique(ground[ground < 0])) > 1:
        raise InputError(
            tr(
                "The values run from {low:.3g} to {high:.3g}. Resistivities cannot be negative, so "
                "these may be logarithms. Say what they are with QUANTITY.",
                low=ground.min(),
                high=ground.max(),
            )
        )
    if not has_unit:
        warnings.append(
            tr(
                "The values run only from {low:.3g} to {high:.3g}, and were read as Ω·m. They may "
                "be logarithms or conductivities. Say what they are with QUANTITY.",
                low=ground.min(),
                high=ground.max(),
            )
        )


def warn_of_impossible(values: Array, warnings: list[str]) -> None:
    """Report the values of cells that are left out because no ground has them.

    Parameters
    ----------
    values : Array
        The values of those cells, if any.
    warnings : list of str
        Receives the warning.
    """
    if len(values):
        warnings.append(
            tr(
                "Cells with an impossible resistivity, such as {value:.3g}, were left out: {count} "
                "in all. Correct them in the file, unless that value is a code for no data.",
                value=values[0],
                count=len(values),
            )
        )


def warn_of_outliers(resistivity: Array, warnings: list[str]) -> None:
    """Report a few resistivities that lie many orders of magnitude from all the others.

    Parameters
    ----------
    resistivity : Array
        Positive values in ohm·m.
    warnings : list of str
        Receives a warning for the low end, the high end, or both.
    """
    levels = np.unique(resistivity)
    for gap in np.flatnonzero(levels[1:] > _LARGEST_GAP * levels[:-1]):
        is_low = resistivity <= levels[gap]
        outliers = is_low if is_low.mean() < 0.5 else ~is_low
        if are_few(outliers):
            warnings.append(
                tr(
                    "A resistivity of {value:.3g} Ω·m lies far from all the others, whose median "
                    "is {median:.3g} Ω·m. It was kept. If it is a mistake, correct it in the file.",
                    value=resistivity[outliers][0],
                    median=np.median(resistivity),
                )
            )
