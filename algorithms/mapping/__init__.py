"""Maps: from potentials at stations to a grid."""

from .grid import MAX_CELLS, Grid
from .surface import Interpolation, Surface, grid_potential
from .trend import Trend, TrendKind, fit_trend
from .variogram import Variogram

__all__ = [
    "MAX_CELLS",
    "Grid",
    "Interpolation",
    "Surface",
    "Trend",
    "TrendKind",
    "Variogram",
    "fit_trend",
    "grid_potential",
]
