"""Maps: from potentials at stations to a grid."""

from .grid import MAX_CELLS, Grid
from .surface import Interpolation, Surface, grid_potential
from .variogram import Variogram

__all__ = ["MAX_CELLS", "Grid", "Interpolation", "Surface", "Variogram", "grid_potential"]
