"""Field data: from files as crews save them to readings between stations.

`read_table` and `read_book` read a field book, `pair_readings` turns its rows into readings,
`join_books` joins several books, and `correct_drift` removes the drift. The examples take numpy as
`np`, `pathlib.Path` and the public names as imported.
"""

from ..formats.station_table import StationTable, read_stations
from ..tables.parse.times import DateOrder
from ..tables.read import read_table
from ..tables.sheet import Sheet
from ..tables.values import Dialect
from .along import PlacementMethod, place_along
from .book import Book, read_book
from .campaign.join import Campaign, join_books
from .campaign.shared_positions import check_one_region, reused_names, with_borrowed_places
from .drift.correction import Correction, correct_drift
from .drift.logs import TimeSeries, names_crew, read_log
from .drift.trends import Detrend
from .false_elevations import false_elevation_warnings
from .layouts import Layout
from .survey import Survey, pair_readings
from .waypoints import read_waypoints, with_waypoints

__all__ = [
    "Book",
    "Campaign",
    "Correction",
    "DateOrder",
    "Detrend",
    "Dialect",
    "Layout",
    "Log",
    "PlacementMethod",
    "Placing",
    "Sheet",
    "StationTable",
    "Survey",
    "TimeSeries",
    "check_one_region",
    "correct_drift",
    "false_elevation_warnings",
    "join_books",
    "names_crew",
    "pair_readings",
    "place_along",
    "read_book",
    "read_log",
    "read_stations",
    "read_table",
    "read_waypoints",
    "reused_names",
    "with_borrowed_places",
    "with_waypoints",
]

# The names that these had in version 0.1.0.
Placing = PlacementMethod
Log = TimeSeries
