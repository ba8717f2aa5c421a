"""What a layer of stations holds: the field to be mapped, and the kind of its errors."""

from __future__ import annotations

import numpy as np

from ....algorithms.i18n import tr
from ....algorithms.numerics import ArrayLike
from .table import Table


def mapped_field(table: Table, warn_of_trend: bool = True) -> str:
    """The one in VALUE_FIELD; else the change, if the layer is a comparison; else the potential."""
    chosen = table.args.given("VALUE_FIELD")
    if not chosen and all(map(table.find, ("change_mv", "changed", "before_mv"))):
        table.log.info(tr("The layer compares two surveys, so its field change_mv is used."))
        return table.require("change_mv")
    field = table.require("sp_mv", "VALUE_FIELD")
    if warn_of_trend and not chosen and table.find("trend_mv") and table.find("resid_mv"):
        raw, residual = (table.numbers(table.require(name)) for name in (field, "resid_mv"))
        if (np.abs(raw - residual) > 1e-6).any():
            table.log.warn(
                tr(
                    "The trend is still in sp_mv, which was used. For what is left without it, "
                    "take the output DETRENDED, or choose resid_mv in VALUE_FIELD."
                )
            )
    return field


def is_tied(table: Table, sigma: ArrayLike) -> bool:
    """Whether the potentials were summed along lines, so that neighbours share their errors."""
    relative = table.numbers(table.find("sigma_rel"))
    return bool(np.isfinite(relative).any() or table.find("part") or np.any(sigma == 0))
