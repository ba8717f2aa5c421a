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
from .base_moves import follow_base

_POLARITY = dict.fromkeys("+ 1 +1 1.0 n normal pos".split(), 1.0)
_POLARITY.update(dict.fromkeys("- − -1 −1 -1.0 r rev reversed reverse inverse neg".split(), -1.0))


@dataclass(frozen=True)
class Book:
    """One entry for each row. Texts are object arrays, "" where unknown; numbers are NaN there."""

    sheet: Sheet
    #: The sheet's row that each entry comes from.
    row: Array
    line: Array
    #: Where the reading was made: the front or the roving electrode.
    station: Array
    #: The rear or the base station, where the book names it.
    rear: Array
    #: Whether the station becomes the base after its reading.
    mark: Array
    value: Array
    sigma: Array
    time: Array
    polarity: Array
    distance: Array
    #: x, y and elevation of the station, and of the rear one where the book has them.
    place: Array
    rear_place: Array
    #: Whether x and y are longitude and latitude by their headings.
    degrees: bool
    #: Whether the heading calls the values differences.
    differences: bool
    #: The time zone, if one is written. The times are then UTC.
    zone: Zone | None = None
    #: False if nothing in the book tells which of its two coordinates is x.
    axes_known: bool = True
    #: The number of the layout that its columns or its remarks show, or 0.
    shown_layout: int = 0
    #: Why the book cannot be read as fixed base, if something in it may or may not move the base.
    base_doubt: str = ""
    #: A warning that holds if the book is read as fixed base.
    base_caution: str = ""
    #: The rows of the sheet that the crew rejected.
    rejects: frozenset[int] = frozenset()

    @property
    def rejected(self) -> Array:
        """Whether the crew rejected each entry."""
        return np.isin(self.row, list(self.rejects))

    @property
    def is_foreign(self) -> bool:
        """Whether the headings are in unknown words. They may then say what the numbers cannot."""
        heading = self.sheet.headings[self.sheet.taken["value"]]
        return heading_role(heading)[1] < 2 and self.sheet.taken.get("x") in self.sheet.remarks

    def describe(self, entries: Any) -> str:
        return self.sheet.describe(self.row[entries].tolist())

    def take(self, entries: Array) -> Book:
        arrays = {f.name: getattr(self, f.name) for f in fields(self)}
        return replace(self, **{k: v[entries] for k, v in arrays.items() if isinstance(v, Array)})


def read_book(sheet: Sheet, prefer_degrees: bool = True, layout: int = 0) -> Book:
    """Recognise the columns of a field book, and give its readings in mV.

    Headings, units and values are weighed together, and the `layout` too if it is known.
    Positions stay in the file's own coordinates. If it has both kinds, `prefer_degrees` chooses.

    >>> _ = Path("book.csv").write_text("Station,X,Y,dV (V)\\nA,0,5,\\nB,20,5,0.0045\\n")
    >>> book = read_book(read_table("book.csv"))
    >>> book.station.tolist(), book.value.tolist(), book.place[1, :2].tolist()
    (['A', 'B'], [nan, 4.5], [20.0, 5.0])
    """
    rejects = frozenset(np.flatnonzero(read_rejects(sheet)).tolist())
    time, zone = read_times(sheet)
    places = read_places(sheet, prefer_degrees)
    find_names(sheet)
    potentials = read_potentials(sheet, layout)
    polarity = _polarity(sheet)
    names = read_names(sheet, places.place, potentials.value)
    moves = follow_base(sheet, names, potentials.value, layout not in (0, 2) or potentials.steps)
    book = Book(
        sheet,
        np.arange(len(sheet)),
        names.line,
        moves.station,
        moves.rear,
        moves.mark,
        potentials.value,
        potentials.sigma,
        time,
        polarity,
        np.full(len(sheet), np.nan),
        with_elevations(sheet, places.place, places.degrees),
        places.rear,
        places.degrees,
        is_difference(sheet.headings[sheet.taken["value"]]),
        zone,
        places.axes_known,
        2 if moves.found or potentials.levels else int(potentials.steps),
        moves.doubt,
        moves.caution,
        rejects,
    )
    _check_parts(book)
    return _without_checks(_without_totals(book))


def _without_totals(book: Book) -> Book:
    """Rows at the end with no position, whose values sum up all those above."""
    placed = np.flatnonzero(np.isfinite(book.place[:, 0]))
    end = placed[-1] + 1 if len(placed) > 3 else len(book.row)
    above = book.value[:end][np.isfinite(book.value[:end])]
    if end == len(book.row) or not len(above):
        return book
    figures = [f(above) for f in (np.min, np.max, np.sum, np.mean, np.median, np.std, len)]
    totals = [
        row
        for row in range(end, len(book.row))
        if not re.search(r"\d", book.station[row])
        and book.station[row] not in book.station[:end]
        and np.isclose(book.value[row], figures, atol=0.051).any()
    ]
    if totals:
        book.sheet.warnings.append(tr("Left out {rows} as totals.", rows=book.describe(totals)))
    return book.take(np.delete(np.arange(len(book.row)), totals))


def _without_checks(book: Book) -> Book:
    """A check is known by its name, or as a row with no position and a name like no other."""
    names, placed = book.station.tolist(), np.isfinite(book.place[:, 0])
    odd = {name for name in names if not name[-1:].isdigit()}
    odd = {name for name in odd if mentions(name, "check")}
    is_check = np.array([name in odd for name in names], bool) if odd else placed & False
    if placed.mean() > 0.6 and not placed.all():
        usual = {re.sub(r"\d+", "0", name) for name in book.station[placed][:SAMPLE].tolist()}
        steps = np.abs(np.diff(book.value[placed]))
        small = max(5.0, np.nanmedian(np.r_[steps, 0.0]))
        for row in np.flatnonzero(~placed & (np.abs(book.value) <= small)).tolist():
            texts = [book.sheet.columns[column][row] for column in book.sheet.free()]
            unlike = (
                all("0" in shape for shape in usual)
                and re.sub(r"\d+", "0", names[row]) not in usual
            )
            is_base = names[row] in book.rear or mentions(names[row], "reference")
            named = names[row] and sum(map(str.isalpha, names[row])) > 1
            is_check[row] |= bool(named and unlike and not is_base) or mentions(
                " ".join(texts), "check"
            )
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


def _check_parts(book: Book) -> None:
    """Sheets that hold the same stations are versions or visits, and not parts of one book."""
    if book.sheet.parts is None or not np.isfinite(book.place[:, 0]).any():
        return
    seen: set[tuple] = set()
    for part in book.sheet.members:
        own = {tuple(place) for place in book.place[book.sheet.parts == part, :2].tolist()}
        if len(own) > 3 and len(own & seen) > 0.8 * len(own) and book.sheet.sheets:
            raise InputError(
                tr(
                    "The sheet “{name}” holds the same stations as another. Say which one to read "
                    "with SHEET.",
                    name=part,
                )
            )
        seen |= own


def _polarity(sheet: Sheet) -> Array:
    column = sheet.find("polarity")
    for other in sheet.unknown() if sheet.is_open("polarity") else ():
        if (
            {"+", "-"}
            <= {cell.replace("−", "-") for cell in sheet.columns[other][:SAMPLE]}
            <= {"+", "-", ""}
        ):
            column = sheet.infer("polarity", other, tr("it holds only + and −"))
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
