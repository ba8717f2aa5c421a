"""A field book: the rows of a table, understood as readings at stations."""

from __future__ import annotations

import re
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array
from ..tables.columns.coordinates import read_places
from ..tables.columns.elevations import with_elevations
from ..tables.columns.names import find_names, read_names
from ..tables.columns.potentials import read_potentials
from ..tables.columns.rejects import read_rejects
from ..tables.columns.time_columns import read_times
from ..tables.headings import heading_role, is_difference
from ..tables.parse.times import Zone
from ..tables.sheet import Sheet
from ..tables.values import SAMPLE
from ..tables.vocabulary import mentions
from .base_moves import find_base_moves
from .layouts import Layout

#: The sign that each text in a polarity column stands for.
_POLARITY = {
    **dict.fromkeys("+ 1 +1 1.0 n normal pos".split(), 1.0),
    **dict.fromkeys("- − -1 −1 -1.0 r rev reversed reverse inverse neg".split(), -1.0),
}
#: The certainty that `heading_role` gives to a heading which names its role outright.
_CERTAIN_HEADING = 2
#: Fewer positions than this are too few to judge the other rows or sheets by (empirical).
_MIN_POSITIONS = 4
#: A row is a total if it is within this many mV of a statistic, which allows for rounding to 0.1.
_TOTAL_TOLERANCE = 0.051
#: A row with no position stands out as a tip-to-tip check only if more than this share of the rows
#: have positions (empirical).
_MIN_PLACED_SHARE = 0.6
#: Such a check reads at most this many mV, or the median change from row to row (empirical).
_MAX_CHECK_MV = 5.0
#: A sheet repeats others if more than this share of its positions are theirs (empirical).
_REPEATED_SHEET_SHARE = 0.8


@dataclass(frozen=True)
class Book:
    """A field book with one entry for each row.

    Each array has one element for each entry. Texts are object arrays with "" where unknown, and
    numbers are NaN there.

    Attributes
    ----------
    sheet : Sheet
        The table that the book was read from. It collects the warnings.
    row : ndarray of int
        The row of the sheet that each entry comes from.
    line : ndarray of str
        The name of the line.
    station : ndarray of str
        Where the reading was made: the station of the front or the roving electrode.
    rear : ndarray of str
        The rear or the base station, where the book names it.
    mark : ndarray of bool
        Whether the station becomes the base after its reading.
    value, sigma : ndarray
        The meter's reading and its standard deviation, in mV.
    time : ndarray
        Seconds from 1970, or from midnight if there is no date.
    polarity : ndarray
        +1 or −1, where a column gives it.
    distance : ndarray
        The chainage in metres, once `place_along` has used it.
    place, rear_place : ndarray, shape (entries, 3)
        x, y and the elevation in metres of the station, and of the rear station.
    degrees : bool
        Whether the headings say that x and y are longitude and latitude.
    differences : bool
        Whether the heading calls the values differences.
    zone : Zone or None
        The time zone, if one is written. The times are then UTC.
    axes_known : bool
        False if nothing in the book tells which of its two coordinates is x.
    shown_layout : Layout
        The electrode array that the columns or the remarks show, or `Layout.DETECT` if none.
    base_doubt : str
        Why the book cannot be read as fixed base, if something in it may or may not move the base.
    base_caution : str
        A warning that holds if the book is read as fixed base.
    rejects : frozenset of int
        The rows of the sheet that the crew rejected.
    """

    sheet: Sheet
    row: Array
    line: Array
    station: Array
    rear: Array
    mark: Array
    value: Array
    sigma: Array
    time: Array
    polarity: Array
    distance: Array
    place: Array
    rear_place: Array
    degrees: bool
    differences: bool
    zone: Zone | None = None
    axes_known: bool = True
    shown_layout: int = Layout.DETECT
    base_doubt: str = ""
    base_caution: str = ""
    rejects: frozenset[int] = frozenset()

    @property
    def rejected(self) -> Array:
        """Whether the crew rejected each entry."""
        return np.isin(self.row, list(self.rejects))

    @property
    def is_foreign(self) -> bool:
        """Whether the headings are in unknown words, which may say what the numbers cannot."""
        heading = self.sheet.headings[self.sheet.taken["value"]]
        is_x_inferred = self.sheet.taken.get("x") in self.sheet.remarks
        return heading_role(heading)[1] < _CERTAIN_HEADING and is_x_inferred

    def describe(self, entries: Any) -> str:
        """Name the rows of the file from which some entries come, as in "rows 3, 9"."""
        return self.sheet.describe(self.row[entries].tolist())

    def take(self, entries: Array) -> Book:
        """Return a book of the given entries only."""
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        arrays = {name: value for name, value in values.items() if isinstance(value, Array)}
        return replace(self, **{name: array[entries] for name, array in arrays.items()})


def read_book(sheet: Sheet, prefer_degrees: bool = True, layout: int = Layout.DETECT) -> Book:
    """Recognise the columns of a field book from their headings, units and values.

    Rows of totals and tip-to-tip checks are left out, with a warning in `sheet.warnings`.

    Parameters
    ----------
    sheet : Sheet
        The table, as `read_table` gives it.
    prefer_degrees : bool
        Whether to take longitude and latitude if the table has eastings and northings too.
    layout : Layout
        The electrode array, if it is known. It helps to choose among several columns of mV.

    Returns
    -------
    Book
        Readings in mV, and positions in the file's own coordinates.

    Examples
    --------
    >>> _ = Path("book.csv").write_text("Station,X,Y,dV (V)\\nA,0,5,\\nB,20,5,0.0045\\n")
    >>> book = read_book(read_table("book.csv"))
    >>> book.station.tolist(), book.value.tolist(), book.place[1, :2].tolist()
    (['A', 'B'], [nan, 4.5], [20.0, 5.0])
    """
    # Each step takes its columns from those that the steps before it left.
    rejects = frozenset(np.flatnonzero(read_rejects(sheet)).tolist())
    time, zone = read_times(sheet)
    places = read_places(sheet, prefer_degrees)
    find_names(sheet)
    potentials = read_potentials(sheet, layout)
    polarity = _read_polarity(sheet)
    names = read_names(sheet, places.place, potentials.value)
    has_no_base = layout not in (Layout.DETECT, Layout.FIXED_BASE) or potentials.steps
    moves = find_base_moves(sheet, names, potentials.value, has_no_base)

    if moves.inferred or potentials.levels:
        shown_layout = Layout.FIXED_BASE
    elif potentials.steps:
        shown_layout = Layout.GRADIENT
    else:
        shown_layout = Layout.DETECT
    book = Book(
        sheet=sheet,
        row=np.arange(len(sheet)),
        line=names.line,
        station=moves.station,
        rear=moves.rear,
        mark=moves.mark,
        value=potentials.value,
        sigma=potentials.sigma,
        time=time,
        polarity=polarity,
        distance=np.full(len(sheet), np.nan),
        place=with_elevations(sheet, places.place, places.degrees),
        rear_place=places.rear,
        degrees=places.degrees,
        differences=is_difference(sheet.headings[sheet.taken["value"]]),
        zone=zone,
        axes_known=places.axes_known,
        shown_layout=shown_layout,
        base_doubt=moves.error,
        base_caution=moves.warning,
        rejects=rejects,
    )
    _check_sheets_differ(book)
    return _without_checks(_without_totals(book))


def _without_totals(book: Book) -> Book:
    """Leave out final rows with no position whose values are statistics of the rows above."""
    placed = np.flatnonzero(np.isfinite(book.place[:, 0]))
    end = placed[-1] + 1 if len(placed) >= _MIN_POSITIONS else len(book.row)
    above = book.value[:end][np.isfinite(book.value[:end])]
    if end == len(book.row) or not len(above):
        return book
    statistics = [f(above) for f in (np.min, np.max, np.sum, np.mean, np.median, np.std, len)]
    totals = [
        row
        for row in range(end, len(book.row))
        if not re.search(r"\d", book.station[row])
        and book.station[row] not in book.station[:end]
        and np.isclose(book.value[row], statistics, atol=_TOTAL_TOLERANCE).any()
    ]
    if totals:
        book.sheet.warnings.append(tr("Left out {rows} as totals.", rows=book.describe(totals)))
    return book.take(np.delete(np.arange(len(book.row)), totals))


def _without_checks(book: Book) -> Book:
    """Leave out the rows that are tip-to-tip checks of the electrodes."""
    names = book.station.tolist()
    unnumbered = {name for name in names if not name[-1:].isdigit()}
    check_names = {name for name in unnumbered if mentions(name, "check")}
    is_check = _unplaced_checks(book)
    if check_names:
        is_check |= np.array([name in check_names for name in names], bool)
    if not is_check.any():
        return book
    book.sheet.warnings.append(
        tr(
            "Left out {rows} as checks of the electrodes, such as “{name}”. To correct with them, "
            "put them in a table for “Correct drift”.",
            rows=book.describe(is_check),
            name=book.station[is_check][0],
        )
    )
    return book.take(np.flatnonzero(~is_check))


def _unplaced_checks(book: Book) -> Array:
    """Mark small readings with no position that have an unusual name, or a remark of a check."""
    is_check = np.zeros(len(book.row), bool)
    placed = np.isfinite(book.place[:, 0])
    if not placed.mean() > _MIN_PLACED_SHARE or placed.all():
        return is_check
    patterns = {re.sub(r"\d+", "0", name) for name in book.station[placed][:SAMPLE].tolist()}
    all_numbered = all("0" in pattern for pattern in patterns)
    changes = np.abs(np.diff(book.value[placed]))
    largest_check = max(_MAX_CHECK_MV, np.nanmedian(np.r_[changes, 0.0]))
    for row in np.flatnonzero(~placed & (np.abs(book.value) <= largest_check)).tolist():
        name = book.station[row]
        is_word = sum(map(str.isalpha, name)) > 1
        is_unusual = all_numbered and re.sub(r"\d+", "0", name) not in patterns
        is_base = name in book.rear or mentions(name, "reference")
        remarks = " ".join(book.sheet.columns[column][row] for column in book.sheet.free())
        is_check[row] = (is_word and is_unusual and not is_base) or mentions(remarks, "check")
    return is_check


def _check_sheets_differ(book: Book) -> None:
    """Refuse sheets that hold the same stations: they are versions or visits, and not parts."""
    if book.sheet.parts is None or not np.isfinite(book.place[:, 0]).any():
        return
    earlier: set[tuple] = set()
    for part in book.sheet.members:
        positions = {tuple(place) for place in book.place[book.sheet.parts == part, :2].tolist()}
        is_repeat = len(positions & earlier) > _REPEATED_SHEET_SHARE * len(positions)
        if len(positions) >= _MIN_POSITIONS and is_repeat and book.sheet.sheets:
            raise InputError(
                tr(
                    "The sheet “{name}” holds the same stations as another. Say which one to read "
                    "with SHEET.",
                    name=part,
                )
            )
        earlier |= positions


def _read_polarity(sheet: Sheet) -> Array:
    """Return +1, −1 or NaN for each row, from a named column or from one of signs alone."""
    column = sheet.find("polarity")
    if sheet.is_open("polarity"):
        for unknown in sheet.unknown():
            texts = {cell.replace("−", "-") for cell in sheet.columns[unknown][:SAMPLE]}
            if texts - {""} == {"+", "-"}:
                column = sheet.infer("polarity", unknown, tr("it holds only + and −"))
    if column is None:
        return np.full(len(sheet), np.nan)
    cells = [cell.casefold() for cell in sheet.texts(column)]
    bad = [row for row, cell in enumerate(cells) if cell and cell not in _POLARITY]
    if bad:
        raise InputError(
            tr(
                "The polarity “{text}” is not understood. Write + or − in {rows}.",
                text=cells[bad[0]],
                rows=sheet.describe(bad),
            )
        )
    return np.array([_POLARITY.get(cell, np.nan) for cell in cells])
