"""What a layer of stations holds: the field to be mapped, and the kind of its errors."""

from __future__ import annotations

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.numerics import ArrayLike
from .table import Table

#: A trend below this many mV is only rounding error.
_NEGLIGIBLE_TREND = 1e-6


def mapped_field(table: Table, warn_of_trend: bool = True) -> str:
    """Return the field to be mapped or inverted.

    This is the field chosen in VALUE_FIELD. By default it is change_mv if the layer compares two
    surveys, and sp_mv otherwise.
    """
    chosen = table.args.given("VALUE_FIELD")
    if not chosen and all(map(table.find, ("change_mv", "changed", "before_mv"))):
        table.log.info(tr("The layer compares two surveys, so its column change_mv is used."))
        return table.require("change_mv")
    field = table.require("sp_mv", "VALUE_FIELD")
    has_trend = table.find("trend_mv") and table.find("resid_mv")
    if warn_of_trend and not chosen and has_trend:
        raw, residual = (table.numbers(table.require(name)) for name in (field, "resid_mv"))
        if (np.abs(raw - residual) > _NEGLIGIBLE_TREND).any():
            table.log.warn(
                tr(
                    "The column sp_mv was used, and it still includes the trend. To use the SP "
                    "with the trend removed, take the output DETRENDED, or choose resid_mv as the "
                    "SP column (VALUE_FIELD)."
                )
            )
    return field


def is_tied(table: Table, sigma: ArrayLike) -> bool:
    """Return whether the SP was summed along lines, so that neighbours have correlated errors."""
    relative = table.numbers(table.find("sigma_rel"))
    return bool(np.isfinite(relative).any() or table.find("part") or np.any(sigma == 0))
