"""Wording shared by all messages, and the hook through which a host translates them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from string import Formatter
from typing import Any, Callable

from .formatting import format_number, set_thousands_separator

__all__ = ["MOST_LISTED", "format_list", "set_translator", "tr", "translate"]

#: By default, a message lists at most this many items, and counts the rest.
MOST_LISTED = 8
_translate: Callable[[str], str] = str


class _NumberFormatter(Formatter):
    """Fills placeholders, and writes numbers for people to read."""

    def format_field(self, value: Any, format_spec: str) -> str:
        """Format one value.

        The formats .1g to .6g are for measured values, and use `format_number`. A bare g, or more
        digits, is for settings and coordinates, which are written so that they can be typed back.
        """
        if digits := re.fullmatch(r"\.([1-6])g", format_spec):
            return format_number(value, int(digits[1]))
        text = format(value, format_spec)
        has_needless_exponent = format_spec.endswith("g") and "e+0" in text and abs(value) < 1e8
        return f"{float(text):.0f}" if has_needless_exponent else text


_FORMATTER = _NumberFormatter()


def set_translator(translate: Callable[[str], str] = str) -> None:
    """Set the function that translates every message.

    Parameters
    ----------
    translate : callable, optional
        Takes an English text and returns its translation. The default restores English.

    Examples
    --------
    >>> set_translator(lambda text: {"Depth": "Profondeur"}.get(text, text))
    >>> translate("Depth")
    'Profondeur'
    >>> set_translator()
    """
    global _translate
    _translate = translate
    # Each catalogue translates this sample number, which shows its thousands separator.
    set_thousands_separator(tr("1,540")[1])


def translate(text: str) -> str:
    """Translate a text that is kept in a file, such as a help page. Messages in code use `tr`.

    Parameters
    ----------
    text : str
        The English text.

    Returns
    -------
    str
        The translation, or the English text if there is none.

    Examples
    --------
    >>> translate("Depth")
    'Depth'
    """
    return _translate(text)


def tr(text: str, /, **values: object) -> str:
    """Translate a message, and then fill its placeholders.

    Parameters
    ----------
    text : str
        The English message, with `{placeholders}`. It must be a literal, so that it can be
        collected for the catalogues.
    **values
        The value of each placeholder. Braces within a value are never interpreted.

    Returns
    -------
    str
        The message in the current language.

    Examples
    --------
    >>> tr("The depth is {depth:.3g} m.", depth=1543.2)
    'The depth is 1,540 m.'
    """
    return _FORMATTER.vformat(_translate(text), (), values) if values else _translate(text)


def format_list(items: Iterable[object], most: int = MOST_LISTED) -> str:
    """List the first few items, separated by commas, and count the rest.

    Parameters
    ----------
    items : iterable
        The items, each of which is converted with `str`.
    most : int, optional
        The greatest number of items to show.

    Returns
    -------
    str
        The list, for use in a message.

    Examples
    --------
    >>> format_list(["T1", "T2", "T3", "T4"], most=2)
    'T1, T2 and 2 more'
    """
    every = list(items)
    shown = ", ".join(str(item) for item in every[:most])
    if len(every) <= most:
        return shown
    return tr("{items} and {count} more", items=shown, count=len(every) - most)
