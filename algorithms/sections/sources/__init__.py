"""Current sources under a profile: their potential, and their inversion."""

from .forward import forward_sources
from .inversion import SourceOptions, invert_sources, source_cells

__all__ = ["SourceOptions", "forward_sources", "invert_sources", "source_cells"]
