"""The one table reader: from a text file or a workbook to columns with known roles and units."""

from .accounting import column_uses, describe_columns
from .columns.coordinates import Coordinates, has_lettered_axes, is_degrees
from .columns.elevations import find_elevations
from .columns.letter_case import in_one_case, spelt_as
from .columns.names import DITTOS, fill_down
from .columns.rejects import is_ticked
from .columns.time_columns import read_times
from .files.csv_escape import escape_formula, unescape_formulas
from .headings import METRES, heading_role, unit_factor
from .parse.numbers import find_placeholders, no_value, parse_numbers
from .parse.time_zones import Zone, stated_zone
from .parse.times import DATED, DAY, DateOrder, format_times, parse_times, zone_of
from .read import read_table
from .sheet import Sheet
from .values import Dialect
from .vocabulary import use_own_words

__all__ = [
    "DATED",
    "DAY",
    "DITTOS",
    "METRES",
    "Coordinates",
    "DateOrder",
    "Dialect",
    "Sheet",
    "Zone",
    "column_uses",
    "describe_columns",
    "escape_formula",
    "fill_down",
    "find_elevations",
    "find_placeholders",
    "format_times",
    "has_lettered_axes",
    "heading_role",
    "in_one_case",
    "is_degrees",
    "is_ticked",
    "no_value",
    "parse_numbers",
    "parse_times",
    "read_table",
    "read_times",
    "spelt_as",
    "stated_zone",
    "unescape_formulas",
    "unit_factor",
    "use_own_words",
    "zone_of",
]
