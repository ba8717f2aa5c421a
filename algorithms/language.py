"""Wording shared by all messages, and the hook through which a host translates them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from string import Formatter
from typing import Any, Callable

MOST_LISTED = 8
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_translate: Callable[[str], str] = str


class _Plain(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        """Up to six digits are a measurement. More, or a bare g, echo what a user would type."""
        if digits := re.fullmatch(r"\.([1-6])g", format_spec):
            return numeral(value, int(digits[1]))
        text = format(value, format_spec)
        rounded = format_spec.endswith("g") and "e+0" in text and abs(value) < 1e8
        return f"{float(text):.0f}" if rounded else text


_FORMATTER = _Plain()


def set_translator(translate: Callable[[str], str] = str) -> None:
    """Send every message through `translate`. With no argument, go back to English."""
    global _translate
    _translate = translate


def translate(text: str) -> str:
    """Translate a text that is kept in a file. Messages in the code use `tr`."""
    return _translate(text)


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill its `{placeholders}`. The values are never interpreted."""
    return _FORMATTER.vformat(_translate(text), (), values) if values else _translate(text)


def listing(items: Iterable[object], most: int = MOST_LISTED) -> str:
    """The first few items, separated by commas, and how many more there are."""
    every = list(items)
    shown = ", ".join(str(item) for item in every[:most])
    if len(every) <= most:
        return shown
    return tr("{items} and {count} more", items=shown, count=len(every) - most)


def numeral(value: float, digits: int = 3) -> str:
    """A number to some significant `digits`, as a paper prints it: 1,540 or 8.2 × 10⁻⁹."""
    value = float(f"{value:.{digits}g}") + 0.0
    if not math.isfinite(value):
        return "–" if math.isnan(value) else "-∞"[value > 0 :]
    if value and not 1e-4 <= abs(value) < 1e8:
        factor, power = f"{value:.{digits - 1}e}".split("e")
        return f"{float(factor):g} × 10{str(int(power)).translate(_RAISED)}".removeprefix("1 × ")
    return _grouped(f"{value:,.10g}")


def to_error(value: float, error: float) -> str:
    """A number whose last digit is the first of its `error`, or the second of one under 3."""
    if not (math.isfinite(value) and 0 < error < math.inf):
        return numeral(value)
    error = max(error, 1e-5 * abs(value))
    places = -math.floor(math.log10(error / 3))
    value = round(value, places) + 0.0
    if places > 6 or abs(value) >= 1e8:
        return numeral(value, 6)
    return _grouped(f"{value:,.{max(places, 0)}f}")


def within(value: float, limits: tuple[float, float]) -> tuple[str, str, str]:
    """A value and its limits, all rounded to the gap between it and the nearer one."""
    gaps = [abs(end - value) for end in limits if end != value] or [math.inf]
    error = max(min(gaps), min(max(gaps) / 5, abs(value) / 5))
    # A wide range must not round a depth of 40 m to 0.
    first, low, high = (to_error(v, min(error, abs(v) or error)) for v in (value, *limits))
    return first, low, high


def quoted(value: float, limits: tuple[float, float] | None, digits: int = 3) -> str:
    """Rounded to its limits, if it has any."""
    return within(value, limits)[0] if limits else numeral(value, digits)


def with_limits(value: float, limits: tuple[float, float] | None) -> str:
    return "{} ({} … {})".format(*within(value, limits)) if limits else numeral(value, 4)


def _grouped(text: str) -> str:
    """Where a comma is the decimal mark, the translation of the sample has a space."""
    return text.replace(",", tr("1,540")[1])
