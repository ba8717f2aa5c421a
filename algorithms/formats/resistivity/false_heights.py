"""The cells of an imported model whose elevations, depths or topography cannot be true."""

from __future__ import annotations

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array
from ...numerics.elevation_outliers import bad_model_elevations, bad_station_elevations


def without_false_elevations(values: Array) -> Array:
    """The values by which to judge a vertical coordinate. If most look false, all are returned."""
    bad = bad_model_elevations(values)
    return values[~bad] if bad.sum() < np.isfinite(values).sum() / 2 else values


def false_heights(positions: Array, elevation: Array, depth: Array, warnings: list[str]) -> Array:
    """Find the cells to leave out for their elevation, their depth, or the ground above them.

    Parameters
    ----------
    positions : Array
        Metres: for each cell a distance, or a row of x and y.
    elevation, depth : Array
        Metres, and NaN where the file does not give them.
    warnings : list of str
        Receives a warning for each kind of fault that is found.

    Returns
    -------
    Array
        Whether each cell is to be left out.
    """
    bad = bad_model_elevations(elevation)
    warn_of_false_heights(elevation[bad], warnings)
    bad_depth = bad_model_elevations(-depth) & (depth > 0) & ~bad
    warn_of_false_heights(depth[bad_depth], warnings)
    bad |= bad_depth
    # Rounding gives the cells under one station the same ground, and keeps a zero exact.
    ground = np.where(bad, np.nan, elevation + depth).round(2)
    bad_ground = bad_station_elevations(positions, ground)
    if bad_ground.any():
        warnings.append(
            tr(
                "The ground has an elevation of {value:.6g} m in places, which does not fit the "
                "terrain around them. The cells there were left out: {count} in all. Correct the "
                "topography in the file.",
                value=ground[bad_ground][0],
                count=int(bad_ground.sum()),
            )
        )
    return bad | bad_ground


def no_true_heights() -> InputError:
    """Return the error for a model in which every cell was left out for its height."""
    return InputError(
        tr("No cell has a possible elevation or depth. Check that column, and VERTICAL_UNIT.")
    )


def warn_of_false_heights(values: Array, warnings: list[str]) -> None:
    """Report the elevations or depths, if any, that were not used."""
    if len(values):
        warnings.append(
            tr(
                "Elevations or depths far from the rest of the model, such as {value:.6g} m, were "
                "left out: {count} in all. Correct them in the file, unless that value is a code "
                "for no data.",
                value=values[0],
                count=len(values),
            )
        )
