"""Tie adjustment: from readings between stations to one potential per station."""

from .adjust import Adjustment, Method, Settings, Tradeoff, adjust_network
from .datum import Constraints, match_known_points
from .diagnosis import Diagnosis, diagnose
from .loops import Loops, find_loops
from .offsets.model_average import Offsets
from .readings import Readings
from .ties.crossings import CrossingTies, tie_crossings
from .ties.suggest import Ties, suggest_ties
from .topology import MAX_READINGS, Network, build_network

__all__ = [
    "MAX_READINGS",
    "Adjustment",
    "Constraints",
    "Diagnosis",
    "Loops",
    "Method",
    "Network",
    "Offsets",
    "Readings",
    "Settings",
    "Tied",
    "CrossingTies",
    "Ties",
    "Tradeoff",
    "adjust_network",
    "build_network",
    "diagnose",
    "find_loops",
    "match_known_points",
    "suggest_ties",
    "tie_crossings",
]

# The names that these had in version 0.1.0.
Tied = CrossingTies
