"""Tie adjustment: from readings between stations to one potential per station."""

from .adjust import Adjustment, Method, Settings, Tradeoff, adjust_network
from .datum import Constraints, match_known_points
from .loops import Loops, find_loops
from .readings import Readings
from .topology import MAX_READINGS, Network, build_network

__all__ = [
    "MAX_READINGS",
    "Adjustment",
    "Constraints",
    "Loops",
    "Method",
    "Network",
    "Readings",
    "Settings",
    "Tradeoff",
    "adjust_network",
    "build_network",
    "find_loops",
    "match_known_points",
]
