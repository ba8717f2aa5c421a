"""Text that a spreadsheet would run as a formula, and the apostrophe that keeps it text."""

from __future__ import annotations

import re

_FORMULA = re.compile(r"'*(\s*([=@]|[-+](?!\s*$))|of:=)")
_NUMBER = re.compile(r"\s*[-+](\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?\s*")


def escape_formula(text: str) -> str:
    """The text as a cell of a CSV file.

    >>> [escape_formula(cell) for cell in ("=1+1", "-5.5", "-A1", "L1")]
    ["'=1+1", '-5.5', "'-A1", 'L1']
    """
    return f"'{text}" if _is_formula(text) else text


def unescape_formulas(cells: list[str]) -> list[str]:
    """The texts that `escape_formula` was given."""
    if "'" not in "".join(cells):
        return cells
    return [cell[1:] if cell.startswith("'") and _is_formula(cell) else cell for cell in cells]


def _is_formula(text: str) -> bool:
    return bool(_FORMULA.match(text)) and not _NUMBER.fullmatch(text.lstrip("'"))
