"""Tie adjustment: from readings between stations to one potential per station."""

from .adjust import Adjustment, Method, Settings, Tradeoff, adjust_network
from .datum import Constraints, match_known_points
from .diagnosis import Diagnosis, Finding, diagnose
from .letter_case import has_case_variants, unify_case
from .loops import Loops, find_loops
from .offsets.model_average import Offsets
from .offsets.search import OffsetFit
from .readings import Readings, previous_in_run, reading_name
from .ties.crossings import CrossingTies, tie_crossings
from .ties.reverse_walk import ReverseWalk
from .ties.suggest import Ties, suggest_ties
from .topology import MAX_READINGS, Network, build_network, check_size, locate_ends

__all__ = [
    "MAX_READINGS",
    "Adjustment",
    "Constraints",
    "CrossingTies",
    "Diagnosis",
    "Finding",
    "Loops",
    "Method",
    "Network",
    "OffsetFit",
    "Offsets",
    "Readings",
    "ReverseWalk",
    "Settings",
    "Tied",
    "Ties",
    "Tradeoff",
    "adjust_network",
    "build_network",
    "check_size",
    "diagnose",
    "find_loops",
    "has_case_variants",
    "locate_ends",
    "match_known_points",
    "previous_in_run",
    "reading_name",
    "suggest_ties",
    "tie_crossings",
    "unify_case",
]

# The names that these had in version 0.1.0.
Tied = CrossingTies
