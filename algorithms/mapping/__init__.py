"""Maps: from potentials at stations to a grid, a trend, or the change since another survey."""

from .change import Comparison, Visit, compare_surveys
from .grid import MAX_CELLS, Extent, Grid, default_reach
from .surface import Interpolation, Surface, grid_potential
from .trend import Trend, TrendKind, fit_trend
from .variogram import Variogram

__all__ = [
    "MAX_CELLS",
    "Comparison",
    "Extent",
    "Grid",
    "Interpolation",
    "Surface",
    "Trend",
    "TrendKind",
    "Variogram",
    "Visit",
    "compare_surveys",
    "default_reach",
    "fit_trend",
    "grid_potential",
]
