"""Output layers that hold the stations of profiles with their modelled SP."""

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
    """Copy the stations of each traverse to the output `name`, with added columns.

    The last added column colours the layer. Stations that have no position on the map are placed
    at their distance and elevation.
    """
    rows = np.concatenate([traverse.rows for traverse, _ in parts])
    stations = traverses.table.some(rows.tolist())
    columns = joined([{"dist_m": traverse.profile.distance, **added} for traverse, added in parts])
    coloured_by = list(columns)[-1]
    style = vectors.diverging(coloured_by, columns[coloured_by])
    if traverses.mapped:
        output.extended(name, stations, columns, style)
        return
    profiles = [traverse.profile for traverse, _ in parts]
    positions = np.concatenate([np.c_[profile.distance, profile.elevation] for profile in profiles])
    output.layer(name, POINT, traverses.crs, wkb.points(positions), columns, style, copy=stations)


def write_fit(
    output: Outputs, traverses: Traverses, parts: Sequence[tuple[Traverse, Array]]
) -> None:
    """Write the output FIT, if it was asked for, from the modelled SP of each traverse in mV."""
    if "FIT" not in output.destinations:
        return
    fits = [
        (traverse, {"calc_mv": modelled, "resid_mv": traverse.profile.value - modelled})
        for traverse, modelled in parts
    ]
    write_stations(output, "FIT", traverses, fits)
