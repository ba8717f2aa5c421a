"""From a field book to readings between stations with positions."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..i18n import format_list, tr
from ..numerics.arrays import Array
from ..tables import headings
from .book import Book
from .detection import (
    Detection,
    better_closing_layout,
    detect_layout,
    is_towed,
    other_firm_layout,
)
from .layouts import Layout
from .pairing import Pairs, pair_fixed_base, pair_gradient, pair_towed_dipole
from .stations import Stations, ToMetres, identify_stations

#: A reading gets a warning if its stations are this many times farther apart than the median
#: (empirical).
_LONG_READING_FACTOR = 30


@dataclass(frozen=True)
class Survey:
    """The readings of one field book, paired between stations.

    Attributes
    ----------
    book : Book
        The field book, without the rows that were skipped.
    layout : Layout
        The electrode array, as given or as recognised.
    stations : Stations
        The stations' `names`, and their `place` (x, y and elevation), shape (stations, 3).
    pairs : Pairs
        For each reading: its `value` in mV, the indices of its `rear` and `front` stations, and
        its `entry` in the book.
    note : str
        The electrode array and the evidence for it, in words.
    warnings : list of str
        What was assumed or skipped.
    """

    book: Book
    layout: Layout
    stations: Stations
    pairs: Pairs
    note: str
    warnings: list[str]

    @property
    def ends(self) -> Array:
        """x, y and elevation of each reading's rear and front, shape (readings, 2, 3)."""
        return self.stations.place[np.c_[self.pairs.rear, self.pairs.front]]


def pair_readings(
    book: Book,
    layout: Layout = Layout.DETECT,
    dipole_length: float | None = None,
    to_metres: ToMetres = np.asarray,
    among_others: bool = False,
) -> Survey:
    """Turn the rows of a field book into readings V(front) − V(rear) between stations.

    A gradient row is a step from the station before, and a leapfrog row is the same with alternate
    signs. A fixed-base row is read against a base, which may move. A towed dipole of length L
    gives steps of mean reading × step length / L.

    Parameters
    ----------
    book : Book
        The field book, with positions.
    layout : Layout
        The electrode array. By default it is recognised from the book.
    dipole_length : float, optional
        The distance between the electrodes of a towed dipole, in metres.
    to_metres : callable
        Converts the book's x and y, shape (n, 2), to ground metres.
    among_others : bool
        Whether the book is one of several that were all given the same `layout`.

    Returns
    -------
    Survey
        The stations, and the readings in mV.

    Raises
    ------
    InputError
        If the array or the base is ambiguous, or a station has no single position.

    Examples
    --------
    >>> _ = Path("book.csv").write_text("Station,X,Y,SP\\nA,0,5,0\\nB,20,5,4\\nC,40,5,7\\n")
    >>> pairs = pair_readings(read_book(read_table("book.csv")), Layout.FIXED_BASE).pairs
    >>> pairs.rear.tolist(), pairs.front.tolist(), pairs.value.tolist()
    ([0, 0], [1, 2], [4.0, 7.0])
    """
    is_automatic = layout == Layout.DETECT
    choice = Detection(Layout(layout), tr("as given"), True)
    if is_automatic and is_towed(book, dipole_length):
        choice = Detection(Layout.TOWED_DIPOLE, tr("each reading has a single position"), True)
    towed = choice.layout == Layout.TOWED_DIPOLE
    # A gradient in mV/m is the reading of a dipole that is as long as its unit.
    unit_length = headings.unit_length(book.sheet.headings[book.sheet.taken["value"]])
    dipole_length = unit_length or dipole_length
    if towed and not dipole_length:
        raise InputError(
            tr(
                "The readings of a towed dipole need the distance between its electrodes. Give "
                "it in DIPOLE_LENGTH, or choose another LAYOUT."
            )
        )

    book = _without_unplaced_start(book)
    if towed:
        book = _usable_towed_rows(book)
    if "layout" in map(str.casefold, book.sheet.headings) and book.differences:
        # A table of measurements that this plugin wrote has its polarity applied already.
        book = replace(book, value=book.value * np.nan_to_num(book.polarity, nan=1.0))
    stations = identify_stations(book, to_metres, snap=not towed)

    if choice.layout == Layout.DETECT:
        choice = _detect(book, stations, among_others)
    elif not towed:
        _check_given_layout(book, stations, choice.layout, among_others)
    layout = choice.layout
    base_warnings = _check_base(book, layout, is_automatic)

    if towed and dipole_length:
        pairs = pair_towed_dipole(book, stations, dipole_length)
    elif layout == Layout.FIXED_BASE:
        pairs = pair_fixed_base(book, stations)
    else:
        pairs = pair_gradient(book, stations, leapfrog=layout == Layout.LEAPFROG)

    verdict = tr(
        "Electrode array: {layout} ({reason}).", layout=layout.label, reason=choice.evidence
    )
    warnings = [*book.sheet.warnings, *pairs.warnings, *base_warnings]
    if not choice.is_firm:
        warnings.append(verdict + " " + tr("If that is wrong, choose the LAYOUT."))
    pairs = _without_empty_readings(book, pairs, towed, warnings)

    length = np.hypot(*(stations.metres[pairs.front] - stations.metres[pairs.rear]).T)
    if unit_length and not towed:
        gain = length / unit_length
        pairs = replace(pairs, value=pairs.value * gain, gain=gain)
        warnings.append(
            tr("The readings are gradients, and were multiplied by the lengths of their steps.")
        )
    too_long = pairs.entry[length > _LONG_READING_FACTOR * np.median(length)]
    if len(too_long):
        warnings.append(
            tr(
                "The readings in {rows} span a far greater distance than the others. Check their "
                "coordinates, and whether a new line starts there.",
                rows=book.describe(too_long),
            )
        )
    note = " ".join([verdict, *_notes(book, layout, stations, pairs)])
    return Survey(book, layout, stations, pairs, note, warnings)


def _without_unplaced_start(book: Book) -> Book:
    """Skip a first row that has only a name, if no other row gives that station a position."""
    name = book.station[0]
    if len(book.row) < 3 or np.isfinite([book.value[0], book.place[0, 0]]).any():
        return book
    if np.isnan(book.place[:, 0]).all() or name in book.station[1:] or name in book.rear:
        return book
    book.sheet.warnings.append(tr("Skipped {rows}: there is no position.", rows=book.describe([0])))
    return book.take(np.arange(1, len(book.row)))


def _usable_towed_rows(book: Book) -> Book:
    """Skip the rows of a towed dipole that have no position, or that the crew rejected."""
    unplaced = np.isnan(book.place[:, :2]).any(axis=1)
    if unplaced.any() and not unplaced.all():
        book.sheet.warnings.append(
            tr("Skipped {rows}: there is no position.", rows=book.describe(unplaced))
        )
        book = book.take(np.flatnonzero(~unplaced))
    if book.rejects:
        # Each step is made of two rows, so no step stands for a rejected one.
        book.sheet.warnings.append(
            tr("Skipped {rows} as rejected.", rows=book.describe(book.rejected))
        )
        book = book.take(np.flatnonzero(~book.rejected))
    return book


def _advice_for_several_books() -> str:
    return tr(
        "LAYOUT holds for every field book. To set the electrode array of this one alone, write "
        "“gradient”, “leapfrog” or “fixed base” in a row above its headings."
    )


def _detect(book: Book, stations: Stations, among_others: bool) -> Detection:
    try:
        return detect_layout(book, stations)
    except InputError as error:
        if among_others:
            raise InputError(f"{error} {_advice_for_several_books()}") from None
        raise


def _check_given_layout(book: Book, stations: Stations, layout: Layout, among_others: bool) -> None:
    """Warn if the field book contradicts the electrode array that the user chose."""
    if among_others and (other := other_firm_layout(book, stations, layout)):
        problem = tr("The field book itself reads as {layout}.", layout=other.label)
        book.sheet.warnings.append(f"{problem} {_advice_for_several_books()}")
    elif other := better_closing_layout(book, stations, layout):
        book.sheet.warnings.append(
            tr(
                "The loops close far better if the field book is read as {layout}. Check the "
                "LAYOUT.",
                layout=other.label,
            )
        )


def _check_base(book: Book, layout: Layout, is_automatic: bool) -> list[str]:
    """Refuse or warn of a book that may be fixed base, if it is unclear where the base moves."""
    is_fixed_base = layout == Layout.FIXED_BASE
    could_be_fixed_base = is_fixed_base or (is_automatic and book.value[0] == 0)
    message = book.base_doubt or book.base_caution
    if not message or not could_be_fixed_base:
        return []
    if book.is_foreign or (book.base_doubt and is_fixed_base):
        raise InputError(message)
    return [message]


def _without_empty_readings(book: Book, pairs: Pairs, towed: bool, warnings: list[str]) -> Pairs:
    if towed:
        empty = np.flatnonzero(np.isnan(book.value))
    else:
        empty = pairs.entry[np.isnan(pairs.value) & ~book.rejected[pairs.entry]]
    if len(empty):
        warnings.append(
            tr(
                "Skipped empty readings ({count}): {rows}.",
                count=len(empty),
                rows=book.describe(empty),
            )
        )
    pairs = pairs.where(np.isfinite(pairs.value))
    if not len(pairs.value):
        raise InputError(
            tr(
                "The field book holds no reading between two stations. Check its columns and the "
                "LAYOUT."
            )
        )
    return pairs


def _notes(book: Book, layout: Layout, stations: Stations, pairs: Pairs) -> list[str]:
    """Say where the base moves, which readings are rejected, and which names are one station."""
    notes = []
    if layout == Layout.FIXED_BASE:
        moves = pairs.entry[1:][np.diff(pairs.rear) != 0]
        if len(moves):
            notes.append(tr("Readings from a new base start in {rows}.", rows=book.describe(moves)))
    rejected = pairs.entry[book.rejected[pairs.entry]]
    if len(rejected):
        notes.append(
            tr(
                "The field book rejects {rows}. Rejected readings are imported with exclude = 1.",
                rows=book.describe(rejected),
            )
        )
    if stations.joined:
        same = format_list(f"{name} = {kept}" for name, kept in stations.joined.items())
        notes.append(
            tr("These names stand at one place, and are one station: {names}.", names=same)
        )
    return notes
