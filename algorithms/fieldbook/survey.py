"""From a field book to readings between placed stations."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..i18n import format_list, tr
from ..numerics.arrays import Array
from ..tables import headings
from . import pairing
from .book import Book
from .detection import contradiction, detect, is_logged, other_layout
from .layouts import Layout
from .pairing import Pairs
from .stations import Stations, ToMetres, identify


@dataclass(frozen=True)
class Survey:
    book: Book
    layout: Layout
    stations: Stations
    pairs: Pairs
    #: The layout and the evidence for it, in words.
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
    """Turn the rows of a book into readings V(front) − V(rear) in mV, between placed stations.

    A gradient row is a step from the station before, and a leapfrog row the same with alternate
    signs. A fixed-base row is read against a base, which may move. A towed dipole of length L
    metres gives steps of mean reading × step length / L. `to_metres` takes the book's
    coordinates to ground metres. The `layout` of a book `among_others` may be meant for those.

    >>> _ = Path("book.csv").write_text("Station,X,Y,SP\\nA,0,5,0\\nB,20,5,4\\nC,40,5,7\\n")
    >>> pairs = pair_readings(read_book(read_table("book.csv")), Layout.FIXED_BASE).pairs
    >>> pairs.rear.tolist(), pairs.front.tolist(), pairs.value.tolist()
    ([0, 0], [1, 2], [4.0, 7.0])
    """
    reason, firm, detected = tr("as given"), True, layout == Layout.DETECT
    names = [tr("gradient"), tr("fixed base"), tr("leapfrog"), tr("towed dipole")]
    # A gradient is the reading of a dipole as long as its unit.
    unit_length = headings.unit_length(book.sheet.headings[book.sheet.taken["value"]])
    if layout == Layout.DETECT and is_logged(book, dipole_length):
        layout, reason = Layout.TOWED_DIPOLE, tr("it has one position for each reading")
    dipole_length = unit_length or dipole_length
    if layout == Layout.TOWED_DIPOLE and not dipole_length:
        raise InputError(
            tr(
                "The readings of a towed dipole need the distance between its electrodes. Give "
                "it in DIPOLE_LENGTH, or choose another LAYOUT."
            )
        )
    book = _without_lost_start(book)
    unplaced = np.isnan(book.place[:, :2]).any(axis=1)
    if layout == Layout.TOWED_DIPOLE and unplaced.any() and not unplaced.all():
        book.sheet.warnings.append(
            tr("Skipped {rows}: there is no position.", rows=book.describe(unplaced))
        )
        book = book.take(np.flatnonzero(~unplaced))
    if layout == Layout.TOWED_DIPOLE and book.rejects:
        # Each step is made of two rows, so no step stands for a rejected one.
        book.sheet.warnings.append(
            tr("Skipped {rows} as rejected.", rows=book.describe(book.rejected))
        )
        book = book.take(np.flatnonzero(~book.rejected))
    if "layout" in map(str.casefold, book.sheet.headings) and book.differences:
        # A table of measurements that this plugin wrote has its polarity applied already.
        book = replace(book, value=book.value * np.nan_to_num(book.polarity, nan=1.0))
    stations = identify(book, to_metres, snap=layout != Layout.TOWED_DIPOLE)
    for_all = tr(
        "LAYOUT holds for every book. To set this one's alone, write “gradient”, “leapfrog” or "
        "“fixed base” in a line above its headings."
    )
    if layout == Layout.DETECT:
        try:
            layout, reason, firm = detect(book, stations)
        except InputError as error:
            raise InputError(f"{error} {for_all}") if among_others else error from None
    elif (
        among_others
        and layout != Layout.TOWED_DIPOLE
        and (own := other_layout(book, stations, layout))
    ):
        seems = tr("The book itself reads as {layout}.", layout=names[own - 1])
        book.sheet.warnings.append(f"{seems} {for_all}")
    elif layout != Layout.TOWED_DIPOLE and (other := contradiction(book, stations, layout)):
        book.sheet.warnings.append(
            tr(
                "The loops close far better if the book is read as {layout}. Check the LAYOUT.",
                layout=names[other - 1],
            )
        )
    could_be_fixed = layout == Layout.FIXED_BASE or (detected and book.value[0] == 0)
    doubt = book.base_doubt or book.base_caution if could_be_fixed else ""
    if doubt and (book.is_foreign or (book.base_doubt and layout == Layout.FIXED_BASE)):
        raise InputError(doubt)
    if layout == Layout.TOWED_DIPOLE and dipole_length:
        pairs = pairing.towed(book, stations, dipole_length)
    elif layout == Layout.FIXED_BASE:
        pairs = pairing.fixed_base(book, stations)
    else:
        pairs = pairing.gradient(book, stations, layout == Layout.LEAPFROG)
    verdict = tr("Layout: {layout} ({reason}).", layout=names[layout - 1], reason=reason)
    warnings = [*book.sheet.warnings, *pairs.warnings]
    if doubt:
        warnings.append(doubt)
    if not firm:
        warnings.append(verdict + " " + tr("If that is wrong, choose the LAYOUT."))
    blank = pairs.entry[np.isnan(pairs.value) & ~book.rejected[pairs.entry]]
    if layout == Layout.TOWED_DIPOLE:
        blank = np.flatnonzero(np.isnan(book.value))
    if len(blank):
        warnings.append(
            tr(
                "Skipped empty readings ({count}): {rows}.",
                count=len(blank),
                rows=book.describe(blank),
            )
        )
    pairs = pairs.where(np.isfinite(pairs.value))
    if not len(pairs.value):
        raise InputError(
            tr("The book holds no reading between two stations. Check its columns and the LAYOUT.")
        )
    length = np.hypot(*(stations.metres[pairs.front] - stations.metres[pairs.rear]).T)
    if unit_length and layout != Layout.TOWED_DIPOLE:
        gain = length / unit_length
        pairs = replace(pairs, value=pairs.value * gain, gain=gain)
        warnings.append(tr("The readings are gradients, and were multiplied by their lengths."))
    if layout == Layout.FIXED_BASE:
        moves = pairs.entry[1:][np.diff(pairs.rear) != 0]
        if len(moves):
            verdict += " " + tr(
                "Readings from a new base start in {rows}.", rows=book.describe(moves)
            )
    aside = pairs.entry[book.rejected[pairs.entry]]
    if len(aside):
        verdict += " " + tr("The book rejects {rows}, so exclude is 1.", rows=book.describe(aside))
    if stations.joined:
        same = format_list(f"{name} = {kept}" for name, kept in stations.joined.items())
        verdict += " " + tr(
            "These names stand at one place, and are one station: {names}.", names=same
        )
    jumps = pairs.entry[length > 30 * np.median(length)]
    if len(jumps):
        warnings.append(
            tr(
                "The readings in {rows} are far longer than the others. Check their coordinates, "
                "and whether a new line starts there.",
                rows=book.describe(jumps),
            )
        )
    return Survey(book, layout, stations, pairs, verdict, warnings)


def _without_lost_start(book: Book) -> Book:
    """A first row that has only a name, which nothing places."""
    name = book.station[0]
    if len(book.row) < 3 or np.isfinite([book.value[0], book.place[0, 0]]).any():
        return book
    if np.isnan(book.place[:, 0]).all() or name in book.station[1:] or name in book.rear:
        return book
    book.sheet.warnings.append(tr("Skipped {rows}: there is no position.", rows=book.describe([0])))
    return book.take(np.arange(1, len(book.row)))
