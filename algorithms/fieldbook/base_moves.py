"""Where the base of a fixed-base book moves, when no column is headed as the base.

A move may be named in an unknown column, marked in one, or told in a remark. Where the words
leave it open, the readings decide: read rightly, the potential makes no jump at the move, and
the loops close.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from ..i18n import tr
from ..numerics.arrays import Array
from ..tables.columns.letter_case import spelt_as
from ..tables.columns.names import DITTOS, Names, fill_down, labels, names_in
from ..tables.headings import tokens
from ..tables.parse.numbers import is_blank
from ..tables.sheet import Sheet
from ..tables.values import SAMPLE
from ..tables.vocabulary import UNSPACED, mentions, plain, words


@dataclass
class Moves:
    station: Array
    #: The base, in the rows where it is named; and the rows whose station becomes the base.
    rear: Array
    mark: Array
    #: Whether any move was found.
    found: bool = False
    #: What stops the book from being read as fixed base.
    doubt: str = ""
    #: What was left out, and could matter if the book is read as fixed base.
    caution: str = ""


def follow_base(sheet: Sheet, names: Names, value: Array, steps: bool) -> Moves:
    """With `steps`, the readings are known to have no base, and nothing is inferred."""
    moves = Moves(names.station, names.rear, _marks(sheet, names, value))
    if "reference" in sheet.taken and not sheet.dialect.columns.get("reference"):
        _warn_of_counter(sheet, moves)
    if any(moves.rear) or moves.mark.any() or steps or not sheet.is_open("reference"):
        return moves
    starred = np.array([name.endswith("*") for name in moves.station.tolist()], bool)
    moves.station[starred] = [name.rstrip("* ") for name in moves.station[starred]]
    moves.mark |= starred
    for column in labels(sheet) if not starred.any() else ():
        if _read_column(sheet, column, moves, names.line, value):
            moves.found = True
            return moves
    _read_remarks(sheet, moves, names.line, value)
    return moves


def _is_counter(named: Mapping[int, str], station: Array) -> bool:
    """Whether a column counts something, such as spools, and so names the first stations by chance.

    A real base moves to a station that has just been reached, or to one with a name of its own
    kind, such as B2. A counter goes to the second and the third station long after they were left.
    """
    used = set(named.values())
    opening = list(dict.fromkeys(station.tolist()))[: len(used) + 1]
    if len(used) < 2 or used not in (set(opening[:-1]), set(opening[1:])):
        return False
    if all(name in station[max(row - 1, 0) : row + 1] for row, name in named.items()):
        return False
    kinds = Counter(map(_kind_of_name, station.tolist()))
    return {_kind_of_name(name) for name in used} == {kinds.most_common(1)[0][0]}


def _kind_of_name(name: str) -> str:
    return "A" if len(name) == 1 and name.isalpha() else re.sub(r"\d+", "0", name)


def _warn_of_counter(sheet: Sheet, moves: Moves) -> None:
    cells = np.array(fill_down(moves.rear[:SAMPLE].tolist()), object)
    changes = np.flatnonzero(cells != np.r_[[""], cells[:-1]]).tolist()
    if _is_counter({row: cells[row] for row in changes}, moves.station[:SAMPLE]):
        sheet.warnings.append(
            tr(
                "“{column}” was taken to name the base station, but it may only count bases or "
                "spools. If it does, write the name of each base's station there, or set "
                "REFERENCE_COLUMN to - if the base never moved.",
                column=sheet.title(sheet.taken["reference"]),
            )
        )


def _check_counter(
    sheet: Sheet, column: int, named: Mapping[int, str], moves: Moves, line: Array, value: Array
) -> None:
    """A counter names no base, but the base may have moved wherever it changes."""
    station = moves.station[:SAMPLE]
    heading = " ".join(tokens(sheet.headings[column]))
    at_last_station = {row: station[row - 1] for row in named if row}
    if not mentions(heading, "equipment") and _judge(named, station, line, value) > 0:
        moves.doubt = _may_move_base(sheet, column, "reference")
    elif _judge(at_last_station, station, line, value) > 0:
        moves.caution = tr(
            "The readings jump where “{column}” changes. If the base moved there, write the name "
            "of each base's station in a column headed Base. If not, set REFERENCE_COLUMN to -.",
            column=sheet.title(column),
        )


def _may_move_base(sheet: Sheet, column: int, role: str) -> str:
    return tr(
        "“{column}” may say where the base moves, and the readings do not tell. If it does, "
        "name it in {setting}. If not, set REFERENCE_COLUMN to -.",
        column=sheet.title(column),
        setting=sheet.dialect.setting(role),
    )


def _says_moved(remark: str) -> bool:
    text = plain(remark).strip(" .!:")
    vague = {"mark", "flag", "fixed", "marca", "marque"}
    if text.replace(" ", "") in words("reference", "mark") - vague:
        return True
    return mentions(text, "reference") and mentions(text, "moved") and not mentions(text, "not")


def _is_yes(cell: str) -> bool:
    return plain(cell) in words("yes") or cell == "*"


def _is_no(cell: str) -> bool:
    return plain(cell) in words("no") or (is_blank(cell) and cell != "*")


def _marks(sheet: Sheet, names: Names, value: Array) -> Array:
    """The rows that a column with a known heading marks as a new base."""
    column, station, behind = sheet.find("mark"), names.station, names.rear
    if "reference" in sheet.taken:
        used = set(behind.tolist()) - {""}
        flags = all(_is_yes(t) or _is_no(t) or _says_moved(t) for t in used)
        # A lone "1" or "B" is a station's name if that station exists and is named throughout.
        stations, named = set(station.tolist()), behind != ""
        itself = (behind == station).any() and (named.all() or named.sum() == 1)
        sparse = np.mean([_is_no(t) for t in behind[:2000]]) > 0.5
        if flags and sparse and not (used <= stations and itself and len(used) == 1):
            column = sheet.taken["mark"] = sheet.taken.pop("reference")
            behind[:] = ""
    if column is None:
        return np.zeros(len(sheet), bool)
    used = set(sheet.columns[column])
    known = {cell for cell in used if _is_yes(cell) or _says_moved(cell)}
    other, chosen = {c for c in used - known if not _is_no(c)}, sheet.dialect.columns.get("mark")
    if chosen:
        known |= other
    elif other or "rear" in sheet.taken:
        del sheet.taken["mark"]
        known = set()
    marked = np.array([cell in known for cell in sheet.columns[column]], bool)
    if plain(sheet.headings[column]) == "flag" and not chosen and any(map(_is_yes, known)):
        named = {row + 1: station[row] for row in np.flatnonzero(marked[: SAMPLE - 1]).tolist()}
        # A first station with no reading starts a line of steps, unless the readings jump.
        if np.isnan(value[0]) and _judge(named, station[:SAMPLE], names.line, value) < 0:
            del sheet.taken["mark"]
            sheet.warnings.append(
                tr(
                    "“{column}” marks {rows}, and nothing was made of that. Head it “Reject” to "
                    "set those readings aside, or “New base” if the base moves there.",
                    column=sheet.title(column),
                    rows=sheet.describe(np.flatnonzero(marked)),
                )
            )
            return marked & False
        sheet.warnings.append(
            tr(
                "“{column}” was taken to mark where the base moves. If it does not, rename it.",
                column=sheet.title(column),
            )
        )
    return marked


def _read_column(sheet: Sheet, column: int, moves: Moves, line: Array, value: Array) -> bool:
    """Take an unknown column as the base's name or its mark, if it behaves as one."""
    station = moves.station[:SAMPLE]
    own = spelt_as(sheet.columns[column][:SAMPLE], station.tolist())
    cells, used = np.array(fill_down(own), object), set(own) - {"", *DITTOS}
    changes = np.flatnonzero(cells != np.r_[[""], cells[:-1]])
    first = {name: row for row, name in reversed(list(enumerate(station.tolist())))}
    is_flag = len({cell for cell in used if not _is_no(cell)}) == 1 and not used <= set(first)
    marked = [row for row, cell in enumerate(own) if not _is_no(cell)]
    if is_flag and 0 < len(marked) < len(own) / 2 and len(own[marked[0]]) < 3:
        named = {row + 1: station[row] for row in marked if row + 1 < len(station)}
        sure, role = False, "mark"
    elif all(first.get(cells[row], SAMPLE) <= row for row in changes) and len(changes) < 0.6 * len(
        own
    ):
        named = {row: cells[row] for row in changes.tolist()}
        reached = [name in station[max(row - 1, 0) : row + 1] for row, name in named.items()]
        is_equipment = mentions(" ".join(tokens(sheet.headings[column])), "equipment")
        if _is_counter(named, station) or (is_equipment and not all(reached)):
            _check_counter(sheet, column, named, moves, line, value)
            return False
        # Small numbers may match the stations by chance, but not just as those are reached.
        plain_numbers = all(re.fullmatch(r"0|[1-9]\d*", name) for name in used)
        counts = used == {str(number + 1) for number in range(len(used))}
        sure = not plain_numbers or (len(named) > 1 and all(reached) and not counts)
        sure |= mentions(" ".join(tokens(sheet.headings[column])), "reference")
        role = "reference"
    else:
        return False
    verdict = 1 if sure else _judge(named, station, line, value)
    if verdict > 0:
        evidence = tr("its values name the stations at which the readings start afresh")
        sheet.infer(role, column, evidence)
        if role == "mark":
            moves.mark[:] = [not _is_no(cell) for cell in sheet.columns[column]]
        else:
            moves.rear[:] = spelt_as(names_in(sheet, column, {}).tolist(), moves.station.tolist())
    elif verdict == 0:
        moves.doubt = _may_move_base(sheet, column, role)
    elif role == "mark":
        moves.caution = tr(
            "“{column}” marks some rows, but the readings do not jump there. If it says where the "
            "base moves, name it in {setting}. If not, set REFERENCE_COLUMN to -.",
            column=sheet.title(column),
            setting=sheet.dialect.setting(role),
        )
    return verdict > 0


def _read_remarks(sheet: Sheet, moves: Moves, line: Array, value: Array) -> None:
    first = {name: row for row, name in reversed(list(enumerate(moves.station.tolist())))}
    remarks, unsure = list(_remarks(sheet, moves.station, value)), {}
    # Letters alone, such as "a", name a station only if they are in its letter case.
    parts = list({part for remark in remarks for part in _parts(remark[1]) if not part.isalpha()})
    spelling = dict(zip(parts, spelt_as(parts, first))) if parts else {}
    for row, text, after, source in remarks:
        found = [spelling.get(part, part) for part in _parts(text)]
        found = [name for name in found if first.get(name, len(sheet)) <= row]
        if _says_moved(text):
            if found:
                moves.rear[row] = found[-1]
            elif row >= after and not re.search(r"\d", text):
                moves.mark[row - after] = True
            else:
                unsure[row] = "", text, source
                continue
            _account(sheet, source, text)
            moves.found = True
        elif found and row < SAMPLE and (mentions(text, "reference") or not found[-1].isdecimal()):
            on_own_row = found[-1] == moves.station[row] and not after
            unsure[min(row + on_own_row, len(sheet) - 1)] = found[-1], text, source
    for row, (name, text, source) in unsure.items():
        known = {r: base for r, base in enumerate(moves.rear[:row].tolist()) if base}
        known.update({r + 1: moves.station[r] for r in np.flatnonzero(moves.mark[:row]).tolist()})
        verdict = _judge({row: name}, moves.station[:SAMPLE], line, value, known) if name else 0
        where = sheet.describe([row])
        if verdict > 0:
            moves.rear[row], moves.found = name, True
            _account(sheet, source, text)
            sheet.warnings.append(
                tr(
                    "The readings jump at {rows}, so “{text}” was taken to move the base to "
                    "{name}.",
                    rows=where,
                    text=text[:60],
                    name=name,
                )
            )
        elif verdict == 0 and (not name or name in moves.station[max(row - 3, 0) : row + 1]):
            moves.doubt = tr(
                "“{text}” near {rows} may say that the base moved. Write the base of each row in a "
                "column, or set REFERENCE_COLUMN to - if it never moved.",
                text=text[:60],
                rows=where,
            )


def _remarks(
    sheet: Sheet, station: Array, value: Array
) -> Iterator[tuple[int, str, bool, int | Sheet]]:
    """For each remark: its row or else the next, its text, which of the two, and its home."""
    found: list[tuple[int, str, bool, int | Sheet]] = []
    for column in sheet.free():
        if not sheet.is_numeric(column) and len(set(sheet.columns[column][:SAMPLE])) < 1000:
            cells = enumerate(sheet.columns[column])
            found += [
                (row, text, False, column)
                for row, text in cells
                if (text and not text.isascii()) or " " in text or text.isalpha()
            ]
    offset = 0
    for part in sheet.members.values() or [sheet]:
        for number, text in {**part.notes, **part.comments}.items():
            row = offset + int(np.searchsorted(part.rows, number))
            found += [(row, text, True, part)] if row < len(sheet) else []
        offset += len(part)
    return iter(sorted(found, key=lambda remark: remark[0]))


def _parts(text: str) -> list[str]:
    """What could be a station's name in a remark."""
    text = re.sub(r"\d\d?[:h]\d\d|\d+([.,]\d+)? ?(m|mV|cm)\b", " ", text)
    return [part.strip(".") for part in re.findall(rf"(?:(?![{UNSPACED}])[\w.+/-])+", text)]


def _account(sheet: Sheet, source: int | Sheet, text: str) -> None:
    """A remark that was used is no longer warned of as skipped."""
    if isinstance(source, int):
        sheet.remarks[source] = tr("its remarks move the base")
        return
    stale = source.warn_of_notes()
    source.comments.update({row: note for row, note in source.notes.items() if note == text})
    source.notes = {row: note for row, note in source.notes.items() if note != text}
    fresh = source.warn_of_notes()
    sheet.warnings[:] = [w for w in sheet.warnings if w not in (stale, fresh)] + [fresh] * bool(
        fresh
    )


def _judge(
    named: Mapping[int, str],
    station: Array,
    line: Array,
    value: Array,
    known: Mapping[int, str] = {},
) -> int:
    """1 if the base clearly moves to these stations at these rows, −1 if it does not, else 0."""
    rows = [row for row in named if 0 < row < len(station) and line[row] == line[row - 1]]
    if not rows:
        return -1
    (jumps, gap), (moved_jumps, moved_gap) = (
        _walk(moves, station, line, value) for moves in (known, {**known, **named})
    )
    at = np.array(rows) - 1
    usual = np.median(np.r_[np.delete(jumps, at), 0.0])
    without, moved = float(np.mean(jumps[at])), float(np.mean(moved_jumps[at]))
    if (without > 3 * usual and moved < without / 2) or gap > max(5 * moved_gap, usual, 2):
        return 1
    return -1 if without <= moved or without <= usual else 0


def _walk(
    moves: Mapping[int, str], station: Array, line: Array, value: Array
) -> tuple[Array, float]:
    """With these moves: the jump from each row to the next, and the worst gap of a loop."""
    level, gap, potential = 0.0, 0.0, np.zeros(len(station))
    seen: dict[str | None, float] = {}
    for row, (name, read) in enumerate(zip(station.tolist(), value.tolist())):
        if line[row] != line[row - 1] and not abs(read) > 0:
            level = seen.get(name, level)
        level = seen.get(moves.get(row), level)
        potential[row] = level + read if read == read else potential[row - 1]
        gap = max(gap, abs(seen.setdefault(name, potential[row]) - potential[row]) * (read == read))
    return np.abs(np.diff(potential)), gap
