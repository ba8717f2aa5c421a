"""What the search for sources is, along a line and in a volume: fits, evidence and limits."""

from .doubt import is_noise
from .stepwise import SourceKind

__all__ = ["SourceKind", "is_noise"]
