"""The stations of profiles, written again with what a method predicts at them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...algorithms.numerics import Array
from .features import POINT
from .inputs.traverses import Traverse, Traverses
from .outputs import wkb
from .outputs.columns import Columns, joined
from .outputs.writer import Outputs
from .symbology import vectors


def write_stations(
    output: Outputs, name: str, traverses: Traverses, parts: Sequence[tuple[Traverse, Columns]]
) -> None:
    """The stations with more fields. The last of those fields colours them."""
    old = traverses.table.some(np.concatenate([traverse.rows for traverse, _ in parts]).tolist())
    columns = joined([{"dist_m": t.profile.distance, **more} for t, more in parts])
    shown = list(columns)[-1]
    style = vectors.diverging(shown, columns[shown])
    if traverses.mapped:
        output.extended(name, old, columns, style)
        return
    places = np.concatenate([np.c_[t.profile.distance, t.profile.elevation] for t, _ in parts])
    output.layer(name, POINT, traverses.crs, wkb.points(places), columns, style, copy=old)


def write_fit(
    output: Outputs, traverses: Traverses, parts: Sequence[tuple[Traverse, Array]]
) -> None:
    if "FIT" in output.destinations:
        fits = [(t, {"calc_mv": calc, "resid_mv": t.profile.value - calc}) for t, calc in parts]
        write_stations(output, "FIT", traverses, fits)
