"""Text that a spreadsheet would run as a formula, and the apostrophe that keeps it text."""

from __future__ import annotations

import re

_FORMULA = re.compile(r"'*(\s*([=@]|[-+](?!\s*$))|of:=)")
_NUMBER = re.compile(r"\s*[-+](\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?\s*")


def escape_formula(text: str) -> str:
    """Put an apostrophe before a text that a spreadsheet would run as a formula.

    Parameters
    ----------
    text : str
        The content of a cell.

    Returns
    -------
    str
        The text to write in a CSV file. A signed number is left as it is.

    Examples
    --------
    >>> [escape_formula(cell) for cell in ("=1+1", "-5.5", "-A1", "L1")]
    ["'=1+1", '-5.5', "'-A1", 'L1']
    """
    return f"'{text}" if _is_formula(text) else text


def unescape_formulas(cells: list[str]) -> list[str]:
    """Remove the apostrophes that `escape_formula` added.

    Parameters
    ----------
    cells : list of str
        The cells of a column of a CSV file.

    Returns
    -------
    list of str
        The original texts.

    Examples
    --------
    >>> unescape_formulas(["'-A1", "'tis"])
    ['-A1', "'tis"]
    """
    if "'" not in "".join(cells):
        return cells
    return [cell[1:] if cell.startswith("'") and _is_formula(cell) else cell for cell in cells]


def _is_formula(text: str) -> bool:
    return bool(_FORMULA.match(text)) and not _NUMBER.fullmatch(text.lstrip("'"))
