"""Numbers as people type them: decimal commas, thousands marks, typographic signs, gaps."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

import numpy as np

from ...i18n import tr
from ...numerics.arrays import Array
from ..vocabulary import UNSPACED, cached_by_vocabulary, plain, words
from .cells import joined_cells

#: What people and programs write for "no value", in lower case.
MISSING = frozenset(
    "|-|--|---|–|—|?|*|/|na|n/a|n.a.|#n/a|#nv|nan|null|none|nd|n.d.|n/d|nodata|no data".split("|")
)
#: What loggers write for no value, and meters for one beyond their range, in either sign.
_CODES = (999.25, 6999, 7999, 9999, 9999.9, 9999.99, 19999, 32767, 32768, 99999, 99999.9, 999999)
#: These could be readings, so they count only where all the others are far smaller.
_LOW_CODES = (999, 999.9, 999.99, 1999, 1999.9, 9.999, 99.99, 3276.7, 3276.8)
#: The codes that count in any column, such as one of elevations.
_GENERAL_CODES = (-999.25, -9999, -9999.9, -9999.99, -32768, -99999, -999999, 99999)
#: Meters write an overflow as a number above this, such as 9.9e37.
_OVERFLOW = 1e29
#: A low code must be this many times larger than every reading, or the second number of times if
#: it is under 100. Any other code must have no reading within this share of it. All are empirical.
_LOW_CODE_RATIO = 3
_VERY_LOW_CODE_RATIO = 20
_CODE_CLEARANCE = 0.5
#: What a spreadsheet shows for a failed formula, in any language: #REF!, #¡VALOR!, #NAME?, Err:502.
FORMULA_ERROR = (
    r"#[¡¿]?[A-ZÀ-ÞĀ-žΑ-ΩА-Я][A-ZÀ-ÞĀ-žΑ-ΩА-Я/.0_]{1,14}[!?]"
    r"|#(?:N/[ADB]|NV|Н/Д|YOK|SAKNAS)|Err:\d{3}"
)
#: Letters that are typed or scanned in place of 0, 1, 5 and 8. The last two are Cyrillic.
_LIKE_DIGITS = frozenset("OolISBОо")
_SIGNS = str.maketrans(dict.fromkeys("−–‐‑‒﹣－", "-"))
_SPACED = re.compile(r"[+-]?\d{1,3}([\s'’]\d{3})+([.,]\d*)?")
_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eEdD][+-]?\d+)?", re.ASCII)
_GROUPED = {
    ",": re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?"),
    ".": re.compile(r"[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?"),
}


def is_blank(text: str) -> bool:
    """Tell whether a cell says nothing: it is empty, or holds a sign such as a dash or n/a."""
    return text.strip().casefold() in MISSING


def is_missing(text: str) -> bool:
    """Tell whether a cell is blank, or says "no data" in a language of the vocabulary."""
    if text[-1:].isdigit():
        return False
    return is_blank(text) or _letters(text) in _words_for_no_value()


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", plain(text))


@cached_by_vocabulary
def _words_for_no_value() -> frozenset[str]:
    return frozenset(map(_letters, words("no value"))) - {""}


def parse_number(text: str, decimal: str = ".") -> float | None:
    """Return the value of one cell: NaN if it is missing, None if it is not a number.

    The other mark than `decimal` separates thousands where it can, and is a decimal mark if not.
    """
    text = unicodedata.normalize("NFKC", text).strip().translate(_SIGNS)
    if is_missing(text):
        return np.nan
    # Accountants write −5 as (5) or 5-.
    text = re.sub(r"^\(([\d.,\s]+)\)$|^([\d.,]+) ?-$", r"-\1\2", text)
    if _SPACED.fullmatch(text):
        text = re.sub(r"[\s'’]", "", text)
    other = "," if decimal == "." else "."
    if other in text and _GROUPED[other].fullmatch(text):
        text = text.replace(other, "")
    elif text.count(decimal) > 1 or ("," in text and "." in text):
        text = text.replace(decimal, "") if _GROUPED[decimal].fullmatch(text) else text
    text = text.replace(",", ".")
    if not text.isascii():
        # The digits and the decimal mark of other scripts.
        text = "".join(str(unicodedata.decimal(c, c)) for c in text).replace("٫", ".")
    if not _PLAIN.fullmatch(text):
        return None
    value = float(text.lower().replace("d", "e"))
    return value if np.isfinite(value) else None


def is_overload(text: str) -> bool:
    """Tell whether a cell holds what a meter shows when it has no reading, such as OL."""
    return plain(text).strip("+- ").replace(" ", "") in words("overload") or text.startswith("###")


def is_remark(text: str) -> bool:
    """Tell whether a cell holds words and no digit, such as "no fix".

    A single letter may be a typing error, and so may "lO.S", whose letters all look like digits.
    """
    if any(map(str.isdigit, text)):
        return False
    letters = [letter for letter in text if letter.isalpha()]
    is_word = len(letters) > 1 or bool(re.search(f"[{UNSPACED}]", text))
    return is_word and not set(letters) <= _LIKE_DIGITS


def is_formula_error(text: str) -> bool:
    """Tell whether a cell holds a spreadsheet's error value, such as #REF!."""
    return bool(re.fullmatch(FORMULA_ERROR, text.strip()))


def find_placeholders(values: Array, measured: bool = False) -> Array:
    """Find the no-data codes, such as −9999, that lie far from a column's other values.

    Parameters
    ----------
    values : ndarray, shape (rows,)
        The numbers of a column, as they are written.
    measured : bool
        Whether they are SP readings. Only those can be a meter's code: an elevation may be 999.

    Returns
    -------
    ndarray of bool, shape (rows,)
        True where a value is a code.

    Examples
    --------
    >>> find_placeholders(np.array([12.5, -9999, 8.0])).tolist()
    [False, True, False]
    """
    size = np.abs(values)
    coded = np.isin(size, _CODES + _LOW_CODES) if measured else np.isin(values, _GENERAL_CODES)
    others = values[~coded & (size < _OVERFLOW)]
    for code in np.unique(values[coded]):
        if abs(code) in _LOW_CODES:
            ratio = _VERY_LOW_CODE_RATIO if abs(code) < 100 else _LOW_CODE_RATIO
            is_near = np.abs(others) > abs(code) / ratio
        else:
            is_near = np.abs(others / code - 1) < _CODE_CLEARANCE
        if is_near.any():
            coded &= values != code
    if measured:
        coded |= size > _OVERFLOW
    return coded


def no_value(code: float | str, name: str, where: str) -> str:
    """Write the warning that a code or a text was read as a missing value.

    Parameters
    ----------
    code : float or str
        What the cells hold.
    name : str
        The title of the column.
    where : str
        The rows or the stations, in words.

    Returns
    -------
    str

    Examples
    --------
    >>> no_value(-9999, "SP", "row 6")
    'The column “SP” holds -9999 (row 6), which was taken to mean no value.'
    """
    return tr(
        "The column “{name}” holds {code} ({where}), which was taken to mean no value.",
        code=code if isinstance(code, str) else f"{code:g}",
        name=name,
        where=where,
    )


def decimal_marks(cells: Sequence[str]) -> set[str]:
    """Return the marks that some cell can only be using as its decimal mark."""
    marks = set()
    for mark in ".,":
        for cell in cells:
            text = cell.strip().translate(_SIGNS)
            last = mark in text and max(text.rfind("."), text.rfind(",")) == text.rfind(mark)
            if last and not _GROUPED[mark].fullmatch(text) and parse_number(text, mark) is not None:
                marks.add(mark)
                break
    return marks


def parse_numbers(cells: Sequence[str], decimal: str | None = None) -> tuple[Array, list[int]]:
    """Read a column of numbers as people type them.

    Parameters
    ----------
    cells : sequence of str
        The column.
    decimal : str, optional
        The decimal mark, "." or ",". By default it is the one that the cells themselves show.

    Returns
    -------
    values : ndarray, shape (rows,)
        The numbers, with NaN where a cell is missing or cannot be read.
    bad : list of int
        The positions of the cells that cannot be read.

    Examples
    --------
    >>> values, bad = parse_numbers(["1,5", "−2", "n/a", "1O"])
    >>> values.tolist(), bad
    ([1.5, -2.0, nan, nan], [3])
    """
    joined = joined_cells(cells)
    if decimal is None:
        marks = decimal_marks(cells) if "," in joined else {"."}
        decimal = "." if "." in marks or (not marks and "." in joined) else ","
    # The quick way serves a column in which `float` can read every cell.
    if "_" not in joined and ("," if decimal == "." else ".") not in joined:
        try:
            dotted = cells if decimal == "." else (cell.replace(",", ".") for cell in cells)
            filled = (cell or "nan" for cell in dotted) if "\n\n" in f"\n{joined}\n" else dotted
            values = np.fromiter(map(float, filled), float, len(cells))
            if not np.isinf(values).any():
                return values, []
        except ValueError:
            pass
    known = {cell: parse_number(cell, decimal) for cell in set(cells)}
    parsed = [known[cell] for cell in cells]
    return np.array(parsed, float), [row for row, value in enumerate(parsed) if value is None]
