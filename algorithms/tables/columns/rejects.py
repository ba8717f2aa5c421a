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
#: A long column is not searched for remarks if over this share of its cells end in a digit. The
#: value is empirical.
_NUMERIC_SHARE = 0.9


def is_ticked(cell: str) -> bool:
    """Tell whether a cell under a heading such as "Reject" rejects its row.

    Parameters
    ----------
    cell : str
        The text of the cell.

    Returns
    -------
    bool
        True for any mark or reason, and False for an empty cell, a dash, 0, "no" or "ok".

    Examples
    --------
    >>> [is_ticked(cell) for cell in ("x", "poor contact", "0", "ok", "")]
    [True, True, False, False, False]
    """
    text = plain(cell).strip(" .!")
    if text in ("*", "?"):
        return True
    return not (is_blank(text) or _is_no(text) or text in words("keep"))


def read_rejects(sheet: Sheet) -> Array:
    """Mark the rejected rows. Call this first, so that a column of marks gets no other role."""
    column = sheet.find("exclude")
    if column is not None:
        return _rejected_by_mark(sheet, column)
    rejected = np.zeros(len(sheet), bool)
    if not sheet.is_open("exclude"):
        return rejected
    for column in sheet.free():
        heading = " ".join(tokens(re.sub(r"[(\[（].*", "", sheet.headings[column])))
        if unit_factor(sheet.headings[column], VOLTS) or has_foreign_unit(sheet.headings[column]):
            continue
        if mentions(heading, "exclude", "bad") and _holds_marks(sheet.columns[column]):
            sheet.taken.setdefault("exclude", column)
            rejected |= _rejected_by_mark(sheet, column)
        elif heading.replace(" ", "") in words("keep"):
            rejected |= _rejected_by_keep_column(sheet, column)
        elif not _holds_numbers(sheet.columns[column]):
            rejected |= _rejected_by_remark(sheet, column, mentions(heading, "status"))
    return rejected


def _is_no(text: str) -> bool:
    return text in words("no") or bool(re.fullmatch(r"0[.,]0*", text))


def _holds_numbers(cells: Sequence[str]) -> bool:
    """Tell whether a long column holds numbers, or names such as P12, and so no remarks."""
    return (
        np.mean([cell[-1:].isdigit() for cell in cells[:SAMPLE]]) > _NUMERIC_SHARE
        and len(cells) > SAMPLE
    )


def _holds_marks(cells: Sequence[str]) -> bool:
    """Tell whether a column's only numbers are 0 and ±1, unlike a count of rejected samples."""
    numbers = {cell for cell in cells[:SAMPLE] if re.fullmatch(r"-?[\d.,]+", cell)}
    return all(re.fullmatch(r"(0|-?1)([.,]0*)?", cell) for cell in numbers)


def _rows_with(sheet: Sheet, column: int, chosen: set[str]) -> Array:
    """Mark the rows in which a column holds one of the `chosen` texts."""
    if not chosen:
        return np.zeros(len(sheet), bool)
    return np.fromiter((cell in chosen for cell in sheet.columns[column]), bool, len(sheet))


def _rejected_by_mark(sheet: Sheet, column: int) -> Array:
    """Mark the rows that are ticked under a heading such as "Reject"."""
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
    return _rows_with(sheet, column, ticks)


def _rejected_by_keep_column(sheet: Sheet, column: int) -> Array:
    """Mark the rows that say "no" under a heading such as "Use", unless that means land use."""
    cells = {cell: plain(cell) for cell in set(sheet.columns[column])}
    blank = {cell for cell in cells if is_blank(cell)}
    yes = {cell for cell, text in cells.items() if text in words("yes", "keep")}
    no = {c for c, text in cells.items() if _is_no(text) or mentions(text, "exclude", "bad")}
    crosses = {cell for cell, text in cells.items() if text in _CROSSES}
    unknown = set(cells) - blank - yes - no - crosses
    # Beside a plain "no", one unknown word is a "yes".
    allowed_unknown = 1 if no and not yes else 0
    if len(unknown) > allowed_unknown or not (yes or no or crosses):
        return np.zeros(len(sheet), bool)
    # A cross is a tick, unless other cells have ticks of another kind.
    if yes - crosses:
        no |= crosses
    sheet.taken.setdefault("exclude", column)
    rejected = _rows_with(sheet, column, no)
    unticked = _rows_with(sheet, column, blank)
    # The row that only starts a line has nothing to tick, so that one gap says nothing.
    if not no and unticked[1:].any():
        sheet.warnings.append(
            tr(
                "“{column}” is empty in {rows}, and those readings were used. To reject them, "
                "write 0 there.",
                column=sheet.title(column),
                rows=sheet.describe(np.flatnonzero(unticked)),
            )
        )
    return rejected


def _rejected_by_remark(sheet: Sheet, column: int, is_status: bool) -> Array:
    """Mark the rows whose remark opens with "reject". The word further on gets only a warning."""
    kinds = ("exclude", "bad") if is_status else ("exclude",)
    worded = {cell for cell in set(sheet.columns[column]) if not cell[-1:].isdigit() or " " in cell}
    mentioning = {cell for cell in worded if mentions(cell, *kinds)}
    clauses = {cell: re.split(r"[,;:(!]| [-–—] ", cell) for cell in mentioning}
    verdicts = {
        cell: [_is_verdict(c.strip(" .)"), kinds) for c in clauses[cell]] for cell in mentioning
    }
    rejecting = {cell for cell in mentioning if verdicts[cell][0]}
    doubtful = {
        cell for cell in mentioning - rejecting if any(verdicts[cell]) or not mentions(cell, "not")
    }
    rejected = _rows_with(sheet, column, rejecting)
    if rejecting and not is_status:
        sheet.warnings.append(
            tr(
                "Rejected {rows}, where “{column}” says “{text}”. To use them, set {setting} to -.",
                rows=sheet.describe(np.flatnonzero(rejected)),
                column=sheet.title(column),
                text=min(rejecting),
                setting=sheet.dialect.setting("exclude"),
            )
        )
    if doubtful:
        sheet.warnings.append(
            tr(
                "“{column}” says “{text}” in {rows}, but no reading was rejected for that. To "
                "reject a reading, put 1 in a column headed Reject.",
                column=sheet.title(column),
                text=min(doubtful),
                rows=sheet.describe(np.flatnonzero(_rows_with(sheet, column, doubtful))),
            )
        )
    return rejected


def _is_verdict(text: str, kinds: tuple[str, ...]) -> bool:
    """Tell whether a text is the word alone, or has only "reading" beside it."""
    rest = [word for word in tokens(text) if word not in words("reading")]
    whole = "".join(rest)
    return whole in words(*kinds) or (len(rest) == 1 and mentions(whole, *kinds))
