"""Wording shared by all messages, and the hook through which a host translates them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str] = str) -> None:
    """Send every message through `translate`. With no argument, go back to English."""
    global _translate
    _translate = translate


def translate(text: str) -> str:
    """Translate a text that is kept in a file. Messages in the code use `tr`."""
    return _translate(text)


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill its `{placeholders}`. The values are never interpreted."""
    return _translate(text).format(**values)


def listing(items: Iterable[object], most: int = 8) -> str:
    """The first few items, separated by commas, and how many more there are."""
    every = list(items)
    shown = ", ".join(str(item) for item in every[:most])
    if len(every) <= most:
        return shown
    return tr("{items} and {count} more", items=shown, count=len(every) - most)
