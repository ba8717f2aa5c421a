"""Field data: from files as crews save them to readings between stations."""

from ..formats.station_table import StationTable, read_stations
from ..tables.parse.times import DateOrder
from ..tables.read import read_table
from ..tables.sheet import Sheet
from ..tables.values import Dialect
from .along import PlacementMethod, place_along
from .book import Book, read_book
from .campaign.join import Campaign, join_books
from .drift.correction import Correction, correct_drift
from .drift.logs import Detrend, TimeSeries, read_log
from .layouts import Layout
from .stations import with_waypoints
from .survey import Survey, pair_readings

__all__ = [
    "Book",
    "Campaign",
    "Correction",
    "DateOrder",
    "Detrend",
    "Dialect",
    "Layout",
    "Log",
    "TimeSeries",
    "Placing",
    "PlacementMethod",
    "Sheet",
    "StationTable",
    "Survey",
    "correct_drift",
    "join_books",
    "pair_readings",
    "place_along",
    "read_book",
    "read_log",
    "read_stations",
    "read_table",
    "with_waypoints",
]

# The names that these had in version 0.1.0.
Placing = PlacementMethod
Log = TimeSeries
