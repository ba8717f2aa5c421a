"""Wording shared by all messages, and the hook through which a host translates them."""

from __future__ import annotations

import re
from collections.abc import Iterable
from string import Formatter
from typing import Any, Callable

from .formatting import format_number, set_thousands_separator

__all__ = ["MOST_LISTED", "format_list", "set_translator", "tr", "translate"]

MOST_LISTED = 8
_translate: Callable[[str], str] = str


class _Plain(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        """Up to six digits are a measurement. More, or a bare g, echo what a user would type."""
        if digits := re.fullmatch(r"\.([1-6])g", format_spec):
            return format_number(value, int(digits[1]))
        text = format(value, format_spec)
        rounded = format_spec.endswith("g") and "e+0" in text and abs(value) < 1e8
        return f"{float(text):.0f}" if rounded else text


_FORMATTER = _Plain()


def set_translator(translate: Callable[[str], str] = str) -> None:
    """Send every message through `translate`. With no argument, go back to English."""
    global _translate
    _translate = translate
    set_thousands_separator(tr("1,540")[1])


def translate(text: str) -> str:
    """Translate a text that is kept in a file. Messages in the code use `tr`."""
    return _translate(text)


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill its `{placeholders}`. The values are never interpreted."""
    return _FORMATTER.vformat(_translate(text), (), values) if values else _translate(text)


def format_list(items: Iterable[object], most: int = MOST_LISTED) -> str:
    """The first few items, separated by commas, and how many more there are."""
    every = list(items)
    shown = ", ".join(str(item) for item in every[:most])
    if len(every) <= most:
        return shown
    return tr("{items} and {count} more", items=shown, count=len(every) - most)
