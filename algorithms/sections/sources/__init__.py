"""Current sources under a profile: their potential, and their inversion."""

from .forward import forward_sources, source_cells
from .last_kubik import SourceOptions, invert_sources

__all__ = ["SourceOptions", "forward_sources", "invert_sources", "source_cells"]
