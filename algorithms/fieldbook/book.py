"""A field book: the rows of a table, understood as readings at stations."""

from __future__ import annotations

import re
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..language import tr
from .headings import is_difference, plain
from .numbers import is_missing
from .sheet import Sheet

_DITTOS = ('"', "〃")
_YES = frozenset("x * ** + 1 y yes true oui o si s ja j vrai wahr b r new ✓".split())
_NO = frozenset("0 n no non nein false faux falso falsch".split())
_BASE = r"(base|ref|reference|referencia|rif|riferimento|referenz|basis)"
_NEW = r"(new|change|changed|move|moved|changement|nouvelle|nuev[ao]|nuov[ao]|cambio|neuer?)"
_MOVED = (
    r"(deplacee?|changee?|(ver|um)(setzt|gesetzt|legt)|(spostat|movid|trasladad|cambia[dt])[ao])"
)
_NEW_BASE = re.compile(
    rf"{_NEW}( of| de| di)?[ _]{_BASE}\b.*"
    rf"|{_BASE}([ _]({_NEW}|{_MOVED})\b.*| here| ici|wechsel)?\W*|rebase"
)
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

    def describe(self, entries: Any) -> str:
        return self.sheet.describe(self.row[entries].tolist())

    def take(self, entries: Array) -> Book:
        arrays = {f.name: getattr(self, f.name) for f in fields(self)}
        return replace(self, **{k: v[entries] for k, v in arrays.items() if isinstance(v, Array)})


def read_book(sheet: Sheet, prefer_degrees: bool = True) -> Book:
    """Recognise the columns of a field book, and give its readings in mV.

    Positions stay in the file's own coordinates. If it has both kinds, `prefer_degrees` chooses.

    >>> _ = Path("book.csv").write_text("Station,X,Y,dV (V)\\nA,0,5,\\nB,20,5,0.0045\\n")
    >>> book = read_book(read_table("book.csv"))
    >>> book.station.tolist(), book.value.tolist(), book.place[1, :2].tolist()
    (['A', 'B'], [nan, 4.5], [20.0, 5.0])
    """
    value = sheet.require("value")
    rear, front = sheet.find("rear"), sheet.find("front")
    if rear is None or front is None:
        sheet.taken.pop("front", None)
        front = sheet.find("station")
    if rear is None:
        rear = sheet.find("reference")
    station, behind = (_names(sheet, column) for column in (front, rear))
    line = sheet.texts(sheet.find("line"))
    mark = _marks(sheet, station, behind)
    place, rear_place, degrees = read_places(sheet, prefer_degrees)
    sigma = sheet.millivolts(sheet.find("sigma"), sheet.unit(value) or 1.0)
    return Book(
        sheet,
        np.arange(len(sheet)),
        np.array(fill_down(line), object),
        station,
        behind,
        mark,
        sheet.millivolts(value),
        sigma,
        sheet.times(),
        _polarity(sheet),
        np.full(len(sheet), np.nan),
        place,
        rear_place,
        degrees,
        is_difference(sheet.headings[value]),
    )


def fill_down(cells: list[str], marks: tuple[str, ...] = ("", *_DITTOS)) -> list[str]:
    """Empty cells and ditto marks, or other `marks`, take the value above, as in a merged cell."""
    last = ""
    return [last := (last if cell in marks else cell) for cell in cells]


def _names(sheet: Sheet, column: int | None) -> Array:
    cells = ["" if c in ("-", "–", "—") else c for c in sheet.texts(column)]
    return np.array(fill_down(cells, _DITTOS), object)


def _marks(sheet: Sheet, station: Array, behind: Array) -> Array:
    """The rows marked as a new base. Marks found among the names are removed from them."""
    column, mark = sheet.find("mark"), np.zeros(len(sheet), bool)
    if "reference" in sheet.taken:
        used = set(behind.tolist()) - {""}
        flags = all(plain(t) in _YES | _NO or _NEW_BASE.fullmatch(plain(t)) for t in used)
        # A lone "1" or "B" is a station's name if that station exists and is named throughout.
        stations, named = set(station.tolist()), behind != ""
        itself = (behind == station).any() and (named.all() or named.sum() == 1)
        sparse = np.mean([plain(t) in _NO or not t for t in behind[:2000]]) > 0.5
        if flags and sparse and not (used <= stations and itself and len(used) == 1):
            column = sheet.taken["mark"] = sheet.taken.pop("reference")
            behind[:] = ""
    if column is not None:
        cells = [plain(cell) for cell in sheet.columns[column]]
        known = {c for c in set(cells) if c in _YES or _NEW_BASE.fullmatch(c)}
        other = {c for c in set(cells) - known if c not in _NO and not is_missing(c)}
        if sheet.dialect.columns.get("mark"):
            known |= other
        elif other or ("rear" in sheet.taken):
            del sheet.taken["mark"]
            known = set()
        mark = np.array([cell in known for cell in cells])
        vague = plain(sheet.headings[column]) == "flag" and not sheet.dialect.columns.get("mark")
        if vague and known & _YES:
            sheet.warnings.append(
                tr(
                    "“{column}” was taken to mark where the base moves. If it does not, rename it.",
                    column=sheet.title(column),
                )
            )
    if not mark.any() and not any(behind):
        for i in set(range(len(sheet.columns))) - set(sheet.taken.values()):
            if not sheet.is_numeric(i):
                known = {c for c in set(sheet.columns[i]) if _NEW_BASE.fullmatch(plain(c))}
                if known:
                    mark |= [cell in known for cell in sheet.columns[i]]
        starred = np.array([name.endswith("*") for name in station.tolist()], bool)
        station[starred] = [name.rstrip("* ") for name in station[starred]]
        mark |= starred
    return mark


def read_places(sheet: Sheet, prefer_degrees: bool) -> tuple[Array, Array, bool]:
    """x, y and elevation of the stations and of the rear ones, and whether they are degrees."""
    place, rear = np.full((2, len(sheet), 3), np.nan)
    kinds = [("lon", "lat"), ("x", "y")][:: 1 if prefer_degrees else -1]
    if sheet.dialect.columns.get("x") or sheet.dialect.columns.get("y"):
        kinds = [("x", "y")]
    degrees = False
    for kind in kinds:
        ends = [sheet.find(f"rear_{role}") for role in kind]
        both = None not in ends
        found = [sheet.find(role, [f"front_{role}"]) for role in kind]
        if found == [None, None] and not both:
            continue
        if None in found and kind[0] == "x" and not sheet.dialect.columns.get("x"):
            sheet.taken = {k: i for k, i in sheet.taken.items() if k not in kind}
            continue
        columns = [sheet.require(role, [f"front_{role}"]) for role in kind]
        written = "".join(sheet.columns[columns[0]][:50])
        degrees = kind[0] == "lon" or bool(re.search("[°º]", written))
        degrees |= bool(re.match("lon", plain(sheet.headings[columns[0]])))
        read = sheet.degrees if degrees else sheet.numbers
        place[:, :2] = np.column_stack([read(column) for column in columns])
        if both:
            rear[:, :2] = np.column_stack([read(c) for c in ends if c is not None])
        break
    for target in (place, rear):
        # A GPS with no fix writes zeros.
        lost = (target[:, :2] == 0).all(axis=1)
        if lost.any() and not lost.all() and (degrees or np.nanmin(np.abs(target[~lost, 1])) > 1e5):
            target[lost, :2] = np.nan
    wrong = np.flatnonzero((np.abs(place[:, :2]) > (360, 90)).any(axis=1)) if degrees else []
    if len(wrong):
        raise InputError(
            tr(
                "The longitude or latitude is out of range in {rows}. Check that the two are not "
                "swapped, and write degrees and minutes as 39°07.5'S.",
                rows=sheet.describe(wrong),
            )
        )
    rear[:, 2] = sheet.metres(sheet.find("rear_elevation"))
    place[:, 2] = sheet.metres(sheet.find("elevation", ["front_elevation"]))
    return place, rear, degrees


def _polarity(sheet: Sheet) -> Array:
    column = sheet.find("polarity")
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
