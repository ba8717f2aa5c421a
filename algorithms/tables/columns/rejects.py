"""The rows that a crew has rejected: by a column for that, or by a verdict in their remarks."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array
from ..headings import VOLTS, has_foreign_unit, tokens, unit_factor
from ..parse.numbers import is_blank
from ..sheet import Sheet
from ..values import SAMPLE
from ..vocabulary import mentions, plain, words

_CROSSES = {"x", "×", "✗", "✘", "х"}


def is_ticked(cell: str) -> bool:
    """Whether a cell under a heading such as "Reject" rejects its row. A reason does."""
    text = plain(cell).strip(" .!")
    if text in ("*", "?"):
        return True
    return not (is_blank(text) or _is_no(text) or text in words("keep"))


def read_rejects(sheet: Sheet) -> Array:
    """Whether each row is rejected. A column for that is taken, before any other role."""
    column = sheet.find("exclude")
    if column is not None:
        return _ticks(sheet, column)
    rejected = np.zeros(len(sheet), bool)
    for column in sheet.free() if sheet.is_open("exclude") else ():
        heading = " ".join(tokens(re.sub(r"[(\[（].*", "", sheet.headings[column])))
        if unit_factor(sheet.headings[column], VOLTS) or has_foreign_unit(sheet.headings[column]):
            continue
        if mentions(heading, "exclude", "bad") and _holds_marks(sheet.columns[column]):
            sheet.taken.setdefault("exclude", column)
            rejected |= _ticks(sheet, column)
        elif heading.replace(" ", "") in words("keep"):
            rejected |= _not_kept(sheet, column)
        elif not _holds_numbers(sheet.columns[column]):
            rejected |= _verdicts(sheet, column, mentions(heading, "status"))
    return rejected


def _is_no(text: str) -> bool:
    return text in words("no") or bool(re.fullmatch(r"0[.,]0*", text))


def _holds_numbers(cells: Sequence[str]) -> bool:
    """Whether a long column is of numbers, or of names such as P12, and not worth searching."""
    return np.mean([cell[-1:].isdigit() for cell in cells[:SAMPLE]]) > 0.9 and len(cells) > SAMPLE


def _holds_marks(cells: Sequence[str]) -> bool:
    """Not a count of rejected samples, for one."""
    numbers = {cell for cell in cells[:SAMPLE] if re.fullmatch(r"-?[\d.,]+", cell)}
    return all(re.fullmatch(r"(0|-?1)([.,]0*)?", cell) for cell in numbers)


def _where(sheet: Sheet, column: int, chosen: set[str]) -> Array:
    if not chosen:
        return np.zeros(len(sheet), bool)
    return np.fromiter((cell in chosen for cell in sheet.columns[column]), bool, len(sheet))


def _ticks(sheet: Sheet, column: int) -> Array:
    counts = Counter(sheet.columns[column])
    ticks = {cell for cell in counts if is_ticked(cell)}
    usual, count = counts.most_common(1)[0]
    known = plain(usual) in words("yes") or mentions(usual, "exclude", "bad")
    if usual in ticks and not known and 2 * count > len(sheet):
        if len(ticks) == 1 and count < len(sheet) - 1:
            raise InputError(
                tr(
                    "Most rows have “{text}” in “{column}”, which may or may not reject them. "
                    "Write 1 in the rejected rows alone, or set {setting} to -.",
                    text=usual,
                    column=sheet.title(column),
                    setting=sheet.dialect.setting("exclude"),
                )
            )
        ticks.remove(usual)  # A word for "no" that the vocabulary lacks.
    return _where(sheet, column, ticks)


def _not_kept(sheet: Sheet, column: int) -> Array:
    """Under a heading such as "Use", which may also be the use of the land."""
    cells = {cell: plain(cell) for cell in set(sheet.columns[column])}
    blank = {cell for cell in cells if is_blank(cell)}
    yes = {cell for cell, text in cells.items() if text in words("yes", "keep")}
    no = {c for c, text in cells.items() if _is_no(text) or mentions(text, "exclude", "bad")}
    crosses = {cell for cell, text in cells.items() if text in _CROSSES}
    unknown = set(cells) - blank - yes - no - crosses
    # Beside a plain "no", one unknown word is a "yes".
    if len(unknown) > bool(no and not yes) or not (yes or no or crosses):
        return _where(sheet, column, set())
    no |= crosses if yes - crosses else set()
    sheet.taken.setdefault("exclude", column)
    rejected = _where(sheet, column, no)
    unticked = _where(sheet, column, blank)
    # The row that only starts a line has nothing to tick, so that one gap says nothing.
    if not no and unticked[1:].any():
        sheet.warnings.append(
            tr(
                "“{column}” is empty in {rows}, and those readings were used. To set them aside, "
                "write 0 there.",
                column=sheet.title(column),
                rows=sheet.describe(np.flatnonzero(unticked)),
            )
        )
    return rejected


def _verdicts(sheet: Sheet, column: int, is_status: bool) -> Array:
    """A remark that opens with "reject" does so. One that has the word further on may not."""
    kinds = ("exclude", "bad") if is_status else ("exclude",)
    worded = {cell for cell in set(sheet.columns[column]) if not cell[-1:].isdigit() or " " in cell}
    said = {cell for cell in worded if mentions(cell, *kinds)}
    clauses = {cell: re.split(r"[,;:(!]| [-–—] ", cell) for cell in said}
    verdicts = {cell: [_is_verdict(c.strip(" .)"), kinds) for c in clauses[cell]] for cell in said}
    sure = {cell for cell in said if verdicts[cell][0]}
    unsure = {cell for cell in said - sure if any(verdicts[cell]) or not mentions(cell, "not")}
    rejected = _where(sheet, column, sure)
    if sure and not is_status:
        sheet.warnings.append(
            tr(
                "Set aside {rows}, where “{column}” says “{text}”. To use them, set "
                "{setting} to -.",
                rows=sheet.describe(np.flatnonzero(rejected)),
                column=sheet.title(column),
                text=min(sure),
                setting=sheet.dialect.setting("exclude"),
            )
        )
    if unsure:
        sheet.warnings.append(
            tr(
                "“{column}” says “{text}” in {rows}, yet nothing was set aside for that. To leave "
                "a reading out, put 1 in a column headed Reject.",
                column=sheet.title(column),
                text=min(unsure),
                rows=sheet.describe(np.flatnonzero(_where(sheet, column, unsure))),
            )
        )
    return rejected


def _is_verdict(text: str, kinds: tuple[str, ...]) -> bool:
    """Whether a text is the word alone, or has only "reading" beside it."""
    rest = [word for word in tokens(text) if word not in words("reading")]
    whole = "".join(rest)
    return whole in words(*kinds) or (len(rest) == 1 and mentions(whole, *kinds))
