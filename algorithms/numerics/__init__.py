"""Numerical tools that know nothing of self-potential: arrays, linear algebra and outliers."""

from .arrays import (
    Array,
    ArrayLike,
    factorize,
    group_mean,
    group_rows,
    rms,
    round_step,
    typical_spacing,
)
from .elevation_outliers import (
    bad_model_elevations,
    bad_station_elevations,
    fits_better_scaled,
    no_data_codes,
    relief_misfit,
    screen_grid,
    zeros_are_no_data,
)
from .polyline import Polyline, along_axis, cumulative_distance
from .position_outliers import far_points, far_points_warning, gps_jumps

__all__ = [
    "Array",
    "ArrayLike",
    "Polyline",
    "along_axis",
    "bad_model_elevations",
    "bad_station_elevations",
    "cumulative_distance",
    "factorize",
    "far_points",
    "far_points_warning",
    "fits_better_scaled",
    "gps_jumps",
    "group_mean",
    "group_rows",
    "no_data_codes",
    "relief_misfit",
    "rms",
    "round_step",
    "screen_grid",
    "typical_spacing",
    "zeros_are_no_data",
]
