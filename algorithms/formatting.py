"""Numbers as a paper prints them."""

from __future__ import annotations

import math

__all__ = [
    "format_interval",
    "format_number",
    "format_to_error",
    "format_to_interval",
    "format_with_interval",
]

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_thousands_separator = ","


def set_thousands_separator(separator: str) -> None:
    """Follow the language: where a comma is the decimal mark, thousands are parted by a space."""
    global _thousands_separator
    _thousands_separator = separator


def format_number(value: float, digits: int = 3) -> str:
    """A number to some significant `digits`, as a paper prints it: 1,540 or 8.2 × 10⁻⁹."""
    value = float(f"{value:.{digits}g}") + 0.0
    if not math.isfinite(value):
        return "–" if math.isnan(value) else "-∞"[value > 0 :]
    if value and not 1e-4 <= abs(value) < 1e8:
        factor, power = f"{value:.{digits - 1}e}".split("e")
        return f"{float(factor):g} × 10{str(int(power)).translate(_RAISED)}".removeprefix("1 × ")
    return _grouped(f"{value:,.10g}")


def format_to_error(value: float, error: float) -> str:
    """A number whose last digit is the first of its `error`, or the second of one under 3."""
    if not (math.isfinite(value) and 0 < error < math.inf):
        return format_number(value)
    error = max(error, 1e-5 * abs(value))
    places = -math.floor(math.log10(error / 3))
    value = round(value, places) + 0.0
    if places > 6 or abs(value) >= 1e8:
        return format_number(value, 6)
    return _grouped(f"{value:,.{max(places, 0)}f}")


def format_interval(value: float, limits: tuple[float, float]) -> tuple[str, str, str]:
    """A value and its limits, all rounded to the gap between it and the nearer one."""
    gaps = [abs(end - value) for end in limits if end != value] or [math.inf]
    error = max(min(gaps), min(max(gaps) / 5, abs(value) / 5))
    # A wide range must not round a depth of 40 m to 0.
    first, low, high = (format_to_error(v, min(error, abs(v) or error)) for v in (value, *limits))
    return first, low, high


def format_to_interval(value: float, limits: tuple[float, float] | None, digits: int = 3) -> str:
    """Rounded to its limits, if it has any."""
    return format_interval(value, limits)[0] if limits else format_number(value, digits)


def format_with_interval(value: float, limits: tuple[float, float] | None) -> str:
    return (
        "{} ({} … {})".format(*format_interval(value, limits))
        if limits
        else format_number(value, 4)
    )


def _grouped(text: str) -> str:
    return text.replace(",", _thousands_separator)
