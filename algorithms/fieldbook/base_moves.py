"""Where the base of a fixed-base field book moves, when no column is headed as the base.

A move may be named in an unknown column, marked in one, or told in a remark. Where the words
leave it open, the readings decide: with the right moves, the potential makes no jump and the
loops close.
"""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from ..i18n import tr
from ..numerics.arrays import Array
from ..tables.columns.letter_case import spelt_as
from ..tables.columns.names import DITTOS, Names, fill_down, labels, names_in
from ..tables.headings import heading_mentions
from ..tables.parse.numbers import is_blank
from ..tables.sheet import Sheet
from ..tables.values import SAMPLE
from ..tables.vocabulary import UNSPACED, mentions, plain, words

# All of these thresholds are empirical.

#: A move is supported if the potential jumps there by over this many times the median step from
#: row to row, and the move cuts that jump to under this share.
_JUMP_FACTOR, _JUMP_LEFT_SHARE = 3, 0.5
#: A move is also supported if it divides the worst loop closure by over this factor, and that
#: closure was over this many mV.
_CLOSURE_FACTOR, _MIN_CLOSURE_MV = 5, 2
#: A column of marks is empty in more than this share of its first rows, of which this many count.
_UNMARKED_SHARE, _MARK_SAMPLE = 0.5, 2000
#: A mark in unknown words has at most this many characters.
_MAX_MARK_LENGTH = 2
#: A column of bases changes in under this share of the rows.
_MAX_CHANGING_SHARE = 0.6
#: A column with this many different texts holds data, and is not searched for remarks.
_MAX_DISTINCT_REMARKS = 1000
#: A remark may move the base to a station that was read within this many rows above it.
_RECENT_ROWS = 3
#: Messages quote this many characters of a remark.
_QUOTED_LENGTH = 60

#: Words of the vocabulary for a base or a mark that do not, alone in a remark, announce a move.
_VAGUE_WORDS = {"mark", "flag", "fixed", "marca", "marque"}

#: The name of the new base, by the first row that is read against it.
NewBases = Mapping[int, str]


@dataclass
class BaseMoves:
    """What a field book says of its base. Each array has one element for each row.

    Attributes
    ----------
    station : ndarray of str
        The station's name, without a star that marked it as a base.
    rear : ndarray of str
        The base, in the rows where it is named.
    mark : ndarray of bool
        Whether the row's station becomes the base.
    inferred : bool
        Whether a move was found in an unknown column or in a remark.
    error : str
        What stops the book from being read as fixed base.
    warning : str
        What was left out, and could matter if the book is read as fixed base.
    """

    station: Array
    rear: Array
    mark: Array
    inferred: bool = False
    error: str = ""
    warning: str = ""


class _Verdict(Enum):
    """What the readings say of a supposed move of the base."""

    SUPPORTED = auto()
    UNDECIDED = auto()
    REFUTED = auto()


class _Remark(NamedTuple):
    #: The remark's row. For a remark that stands between rows, it is the row below.
    row: int
    text: str
    is_between_rows: bool
    #: The index of the remark's column, or else the sheet between whose rows it stands.
    source: int | Sheet


def find_base_moves(sheet: Sheet, names: Names, value: Array, has_no_base: bool) -> BaseMoves:
    """Find the moves of the base in stars, in unknown columns, and last in remarks.

    Nothing is inferred if a known column gives the moves, or if the readings `value` are known to
    be steps (`has_no_base`).
    """
    moves = BaseMoves(names.station, names.rear, _read_marks(sheet, names, value))
    if "reference" in sheet.taken and not sheet.dialect.columns.get("reference"):
        _warn_of_counter(sheet, moves)
    if any(moves.rear) or moves.mark.any() or has_no_base or not sheet.is_open("reference"):
        return moves
    starred = np.array([name.endswith("*") for name in moves.station.tolist()], bool)
    moves.station[starred] = [name.rstrip("* ") for name in moves.station[starred]]
    moves.mark |= starred
    if not starred.any():
        for column in labels(sheet):
            if _read_unknown_column(sheet, column, moves, names.line, value):
                moves.inferred = True
                return moves
    _read_remarks(sheet, moves, names.line, value)
    return moves


def _changes(cells: list[str]) -> dict[int, str]:
    """Return the text of a column by each row in which it changes. Blanks repeat the text above."""
    filled = np.array(fill_down(cells), object)
    rows = np.flatnonzero(filled != np.r_[[""], filled[:-1]])
    return {row: filled[row] for row in rows.tolist()}


def _first_rows(station: Array) -> dict[str, int]:
    """Return the first row of each station."""
    return {name: row for row, name in reversed(list(enumerate(station.tolist())))}


def _all_just_reached(bases: NewBases, station: Array) -> bool:
    """Return whether each new base is the station of its own row or of the row above."""
    return all(name in station[max(row - 1, 0) : row + 1] for row, name in bases.items())


def _is_counter(bases: NewBases, station: Array) -> bool:
    """Return whether a column counts something, such as spools, and names stations by chance.

    A real base moves to a station that has just been reached, or to one with a name of its own
    kind, such as B2. A counter goes to the second and the third station long after they were left.
    """
    used = set(bases.values())
    opening = list(dict.fromkeys(station.tolist()))[: len(used) + 1]
    if len(used) < 2 or used not in (set(opening[:-1]), set(opening[1:])):
        return False
    if _all_just_reached(bases, station):
        return False
    usual_pattern = Counter(map(_name_pattern, station.tolist())).most_common(1)[0][0]
    return {_name_pattern(name) for name in used} == {usual_pattern}


def _name_pattern(name: str) -> str:
    """Return "P0" for "P12", and "A" for any single letter."""
    return "A" if len(name) == 1 and name.isalpha() else re.sub(r"\d+", "0", name)


def _warn_of_counter(sheet: Sheet, moves: BaseMoves) -> None:
    if _is_counter(_changes(moves.rear[:SAMPLE].tolist()), moves.station[:SAMPLE]):
        sheet.warnings.append(
            tr(
                "“{column}” was taken to name the base station, but it may only count bases or "
                "spools. If it does, write the name of each base's station there, or set "
                "REFERENCE_COLUMN to - if the base never moved.",
                column=sheet.title(sheet.taken["reference"]),
            )
        )


def _check_counter(
    sheet: Sheet, column: int, bases: NewBases, moves: BaseMoves, line: Array, value: Array
) -> None:
    """Check for jumps where a counter changes. It names no base, but the base may move there."""
    station = moves.station[:SAMPLE]
    at_last_station = {row: station[row - 1] for row in bases if row}
    is_equipment = heading_mentions(sheet.headings[column], "equipment")
    if not is_equipment and _test_moves(bases, station, line, value) is _Verdict.SUPPORTED:
        moves.error = _ambiguous_column_error(sheet, column, "reference")
    elif _test_moves(at_last_station, station, line, value) is _Verdict.SUPPORTED:
        moves.warning = tr(
            "The readings jump where “{column}” changes. If the base moved there, write the name "
            "of each base's station in a column headed Base. If not, set REFERENCE_COLUMN to -.",
            column=sheet.title(column),
        )


def _ambiguous_column_error(sheet: Sheet, column: int, role: str) -> str:
    return tr(
        "“{column}” may say where the base moves, and the readings do not tell. If it does, "
        "name it in {setting}. If not, set REFERENCE_COLUMN to -.",
        column=sheet.title(column),
        setting=sheet.dialect.setting(role),
    )


def _says_moved(remark: str) -> bool:
    text = plain(remark).strip(" .!:")
    if text.replace(" ", "") in words("reference", "mark") - _VAGUE_WORDS:
        return True
    return mentions(text, "reference") and mentions(text, "moved") and not mentions(text, "not")


def _is_yes(cell: str) -> bool:
    return plain(cell) in words("yes") or cell == "*"


def _is_no(cell: str) -> bool:
    return plain(cell) in words("no") or (is_blank(cell) and cell != "*")


def _holds_marks(names: Names) -> bool:
    """Return whether the column that is headed as the base holds marks, and not names."""
    used = set(names.rear.tolist()) - {""}
    are_marks = all(_is_yes(cell) or _is_no(cell) or _says_moved(cell) for cell in used)
    is_sparse = np.mean([_is_no(cell) for cell in names.rear[:_MARK_SAMPLE]]) > _UNMARKED_SHARE
    # A lone "1" or "B" is a station's name if it stands in that station's row, and in every other
    # row or in none.
    is_filled = names.rear != ""
    is_station = (
        len(used) == 1
        and used <= set(names.station.tolist())
        and (names.rear == names.station).any()
        and (is_filled.all() or is_filled.sum() == 1)
    )
    return bool(are_marks and is_sparse and not is_station)


def _read_marks(sheet: Sheet, names: Names, value: Array) -> Array:
    """Return whether a column with a known heading marks each row as a new base."""
    column = sheet.find("mark")
    if "reference" in sheet.taken and _holds_marks(names):
        column = sheet.taken["mark"] = sheet.taken.pop("reference")
        names.rear[:] = ""
    if column is None:
        return np.zeros(len(sheet), bool)

    used = set(sheet.columns[column])
    marks = {cell for cell in used if _is_yes(cell) or _says_moved(cell)}
    other_texts = {cell for cell in used - marks if not _is_no(cell)}
    is_chosen = sheet.dialect.columns.get("mark")
    if is_chosen:
        marks |= other_texts
    elif other_texts or "rear" in sheet.taken:
        del sheet.taken["mark"]
        marks = set()
    marked = np.array([cell in marks for cell in sheet.columns[column]], bool)
    if plain(sheet.headings[column]) == "flag" and not is_chosen and any(map(_is_yes, marks)):
        return _check_flags(sheet, column, marked, names, value)
    return marked


def _check_flags(sheet: Sheet, column: int, marked: Array, names: Names, value: Array) -> Array:
    """Return the marks of a column headed "Flag", or none if the readings refute them as bases."""
    rows = np.flatnonzero(marked[: SAMPLE - 1]).tolist()
    bases = {row + 1: names.station[row] for row in rows}
    # A first station with no reading starts a line of steps, unless the readings jump.
    if (
        np.isnan(value[0])
        and _test_moves(bases, names.station[:SAMPLE], names.line, value) is _Verdict.REFUTED
    ):
        del sheet.taken["mark"]
        sheet.warnings.append(
            tr(
                "“{column}” marks {rows}, and the marks were ignored. Head the column “Reject” to "
                "reject those readings, or “New base” if the base moves there.",
                column=sheet.title(column),
                rows=sheet.describe(np.flatnonzero(marked)),
            )
        )
        return np.zeros(len(marked), bool)
    sheet.warnings.append(
        tr(
            "“{column}” was taken to mark where the base moves. If it does not, rename it.",
            column=sheet.title(column),
        )
    )
    return marked


def _read_unknown_column(
    sheet: Sheet, column: int, moves: BaseMoves, line: Array, value: Array
) -> bool:
    """Take a column as the base's name or its mark if it behaves as one, and return whether so."""
    station = moves.station[:SAMPLE]
    first_row = _first_rows(station)
    cells = spelt_as(sheet.columns[column][:SAMPLE], station.tolist())
    used = set(cells) - {"", *DITTOS}
    marked = [row for row, cell in enumerate(cells) if not _is_no(cell)]
    looks_like_marks = (
        len({cell for cell in used if not _is_no(cell)}) == 1
        and not used <= set(first_row)
        and 0 < len(marked) < len(cells) / 2
        and len(cells[marked[0]]) <= _MAX_MARK_LENGTH
    )
    changes = _changes(cells)
    names_earlier_stations = all(first_row.get(name, SAMPLE) <= n for n, name in changes.items())

    if looks_like_marks:
        role = "mark"
        bases = {row + 1: station[row] for row in marked if row + 1 < len(station)}
        verdict = _test_moves(bases, station, line, value)
    elif names_earlier_stations and len(changes) < _MAX_CHANGING_SHARE * len(cells):
        role = "reference"
        just_reached = _all_just_reached(changes, station)
        is_equipment = heading_mentions(sheet.headings[column], "equipment")
        if _is_counter(changes, station) or (is_equipment and not just_reached):
            _check_counter(sheet, column, changes, moves, line, value)
            return False
        # Small numbers may match the stations by chance, but not just as those are reached.
        are_plain_numbers = all(re.fullmatch(r"0|[1-9]\d*", name) for name in used)
        counts_from_one = used == {str(number + 1) for number in range(len(used))}
        is_certain = (
            not are_plain_numbers
            or (len(changes) > 1 and just_reached and not counts_from_one)
            or heading_mentions(sheet.headings[column], "reference")
        )
        verdict = _Verdict.SUPPORTED if is_certain else _test_moves(changes, station, line, value)
    else:
        return False

    if verdict is _Verdict.SUPPORTED:
        evidence = tr("its values name the stations at which the readings start afresh")
        sheet.infer(role, column, evidence)
        if role == "mark":
            moves.mark[:] = [not _is_no(cell) for cell in sheet.columns[column]]
        else:
            moves.rear[:] = spelt_as(names_in(sheet, column, {}).tolist(), moves.station.tolist())
        return True
    if verdict is _Verdict.UNDECIDED:
        moves.error = _ambiguous_column_error(sheet, column, role)
    elif role == "mark":
        moves.warning = tr(
            "“{column}” marks some rows, but the readings do not jump there. If it says where the "
            "base moves, name it in {setting}. If not, set REFERENCE_COLUMN to -.",
            column=sheet.title(column),
            setting=sheet.dialect.setting(role),
        )
    return False


def _read_remarks(sheet: Sheet, moves: BaseMoves, line: Array, value: Array) -> None:
    """Apply the remarks that say that the base moved, and then test those that only may."""
    first_row = _first_rows(moves.station)
    remarks = _collect_remarks(sheet)
    # Letters alone, such as "a", name a station only if they are in its letter case.
    parts = list(
        {part for remark in remarks for part in _possible_names(remark.text) if not part.isalpha()}
    )
    spelling = dict(zip(parts, spelt_as(parts, first_row))) if parts else {}

    # By the row from which it would apply: the base that a remark names, if any, and the remark.
    unclear: dict[int, tuple[str, _Remark]] = {}
    for remark in remarks:
        row, text = remark.row, remark.text
        named = [spelling.get(part, part) for part in _possible_names(text)]
        named = [name for name in named if first_row.get(name, len(sheet)) <= row]
        if _says_moved(text):
            last_row_read = row - 1 if remark.is_between_rows else row
            if named:
                moves.rear[row] = named[-1]
            elif last_row_read >= 0 and not re.search(r"\d", text):
                moves.mark[last_row_read] = True
            else:
                unclear[row] = "", remark
                continue
            _record_use(sheet, remark)
            moves.inferred = True
        elif named and row < SAMPLE and (mentions(text, "reference") or not named[-1].isdecimal()):
            if named[-1] == moves.station[row] and not remark.is_between_rows:
                # The station of the remark's own row can be the base only from the next row.
                row = min(row + 1, len(sheet) - 1)
            unclear[row] = named[-1], remark
    for row, (base, remark) in unclear.items():
        _test_remark(sheet, moves, row, base, remark, line, value)


def _test_remark(
    sheet: Sheet, moves: BaseMoves, row: int, base: str, remark: _Remark, line: Array, value: Array
) -> None:
    """Move the base at `row` if the readings support it, or note an error if they do not tell."""
    verdict = _Verdict.UNDECIDED
    if base:
        earlier = {n: name for n, name in enumerate(moves.rear[:row].tolist()) if name}
        earlier.update({n + 1: moves.station[n] for n in np.flatnonzero(moves.mark[:row]).tolist()})
        verdict = _test_moves({row: base}, moves.station[:SAMPLE], line, value, earlier)
    is_plausible = not base or base in moves.station[max(row - _RECENT_ROWS, 0) : row + 1]
    if verdict is _Verdict.SUPPORTED:
        moves.rear[row] = base
        moves.inferred = True
        _record_use(sheet, remark)
        sheet.warnings.append(
            tr(
                "The readings jump at {rows}, so “{text}” was taken to move the base to {name}.",
                rows=sheet.describe([row]),
                text=remark.text[:_QUOTED_LENGTH],
                name=base,
            )
        )
    elif verdict is _Verdict.UNDECIDED and is_plausible:
        moves.error = tr(
            "“{text}” near {rows} may say that the base moved. Write the base of each row in a "
            "column, or set REFERENCE_COLUMN to - if it never moved.",
            text=remark.text[:_QUOTED_LENGTH],
            rows=sheet.describe([row]),
        )


def _collect_remarks(sheet: Sheet) -> list[_Remark]:
    """Return the words in unused columns and the notes between rows, in the order of the rows."""
    remarks = []
    for column in sheet.free():
        cells = sheet.columns[column]
        if not sheet.is_numeric(column) and len(set(cells[:SAMPLE])) < _MAX_DISTINCT_REMARKS:
            remarks += [
                _Remark(row, text, False, column)
                for row, text in enumerate(cells)
                if not text.isascii() or " " in text or text.isalpha()
            ]
    rows_above = 0
    for part in sheet.members.values() or [sheet]:
        for number, text in {**part.notes, **part.comments}.items():
            row = rows_above + int(np.searchsorted(part.rows, number))
            if row < len(sheet):
                remarks.append(_Remark(row, text, True, part))
        rows_above += len(part)
    return sorted(remarks, key=lambda remark: remark.row)


def _possible_names(text: str) -> list[str]:
    """Return the parts of a remark that could name a station. Times and quantities cannot."""
    text = re.sub(r"\d\d?[:h]\d\d|\d+([.,]\d+)? ?(m|mV|cm)\b", " ", text)
    return [part.strip(".") for part in re.findall(rf"(?:(?![{UNSPACED}])[\w.+/-])+", text)]


def _record_use(sheet: Sheet, remark: _Remark) -> None:
    """Record that a remark was used, so that no warning says that it was skipped."""
    source = remark.source
    if isinstance(source, int):
        sheet.remarks[source] = tr("its remarks move the base")
        return
    old_warning = source.warn_of_notes()
    source.comments.update({row: note for row, note in source.notes.items() if note == remark.text})
    source.notes = {row: note for row, note in source.notes.items() if note != remark.text}
    new_warning = source.warn_of_notes()
    sheet.warnings[:] = [text for text in sheet.warnings if text not in (old_warning, new_warning)]
    if new_warning:
        sheet.warnings.append(new_warning)


def _test_moves(
    bases: NewBases, station: Array, line: Array, value: Array, accepted: NewBases | None = None
) -> _Verdict:
    """Compare the potentials with and without some moves, which add to the `accepted` ones."""
    rows = [row for row in bases if 0 < row < len(station) and line[row] == line[row - 1]]
    if not rows:
        return _Verdict.REFUTED
    accepted = accepted or {}
    steps_without, closure_without = _steps_and_closure(accepted, station, line, value)
    steps_with, closure_with = _steps_and_closure({**accepted, **bases}, station, line, value)
    at_moves = np.array(rows) - 1
    usual_step = np.median(np.r_[np.delete(steps_without, at_moves), 0.0])
    jump_without = float(np.mean(steps_without[at_moves]))
    jump_with = float(np.mean(steps_with[at_moves]))

    is_jump = jump_without > _JUMP_FACTOR * usual_step
    removes_jump = is_jump and jump_with < _JUMP_LEFT_SHARE * jump_without
    closes_loop = closure_without > max(_CLOSURE_FACTOR * closure_with, usual_step, _MIN_CLOSURE_MV)
    if removes_jump or closes_loop:
        return _Verdict.SUPPORTED
    if jump_without <= jump_with or jump_without <= usual_step:
        return _Verdict.REFUTED
    return _Verdict.UNDECIDED


def _steps_and_closure(
    bases: NewBases, station: Array, line: Array, value: Array
) -> tuple[Array, float]:
    """Return the change in potential from each row to the next, and the worst loop closure.

    Both are absolute values in mV, for a base that moves as `bases` says.
    """
    base_potential = 0.0
    worst_closure = 0.0
    potential = np.zeros(len(station))
    first_potential: dict[str | None, float] = {}
    for row, (name, reading) in enumerate(zip(station.tolist(), value.tolist())):
        if line[row] != line[row - 1] and not abs(reading) > 0:
            base_potential = first_potential.get(name, base_potential)
        base_potential = first_potential.get(bases.get(row), base_potential)
        if math.isnan(reading):
            potential[row] = potential[row - 1]
            first_potential.setdefault(name, potential[row])
        else:
            potential[row] = base_potential + reading
            closure = abs(first_potential.setdefault(name, potential[row]) - potential[row])
            worst_closure = max(worst_closure, closure)
    return np.abs(np.diff(potential)), worst_closure
