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

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
#: Numbers whose size is outside this range are written with a power of ten.
_MIN_PLAIN = 1e-4
_MAX_PLAIN = 1e8
_thousands_separator = ","


def set_thousands_separator(separator: str) -> None:
    """Set the separator of thousands. A language with a decimal comma uses a space."""
    global _thousands_separator
    _thousands_separator = separator


def format_number(value: float, digits: int = 3) -> str:
    """Write a number to some significant digits, as a paper prints it.

    Parameters
    ----------
    value : float
        The number, in any unit.
    digits : int, optional
        The number of significant digits. Trailing zeros after the decimal point are dropped.

    Returns
    -------
    str
        The number, with a power of ten if its size is below 10⁻⁴ or at least 10⁸. NaN gives "–".

    Examples
    --------
    >>> format_number(1543.2), format_number(8.2e-9)
    ('1,540', '8.2 × 10⁻⁹')
    """
    value = float(f"{value:.{digits}g}") + 0.0  # Adding zero turns −0 into 0.
    if math.isnan(value):
        return "–"
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    if value and not _MIN_PLAIN <= abs(value) < _MAX_PLAIN:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        superscript = str(int(exponent)).translate(_SUPERSCRIPTS)
        return f"{float(mantissa):g} × 10{superscript}".removeprefix("1 × ")
    return _grouped(f"{value:,.10g}")


def format_to_error(value: float, error: float) -> str:
    """Write a number to the precision that its error justifies.

    The last digit is in the place of the error's first digit, or of its second if the first is
    1 or 2. An error below 10⁻⁵ of the value is taken to be that large.

    Parameters
    ----------
    value : float
        The number, in any unit.
    error : float
        Its error, in the same unit. Unless it is positive and finite, three digits are written.

    Returns
    -------
    str
        The rounded number, without its error.

    Examples
    --------
    >>> format_to_error(1543.267, 1.2), format_to_error(1543.267, 80)
    ('1,543.3', '1,540')
    """
    if not (math.isfinite(value) and 0 < error < math.inf):
        return format_number(value)
    error = max(error, 1e-5 * abs(value))
    places = -math.floor(math.log10(error / 3))
    value = round(value, places) + 0.0
    if places > 6 or abs(value) >= _MAX_PLAIN:
        return format_number(value, 6)
    return _grouped(f"{value:,.{max(places, 0)}f}")


def format_interval(value: float, limits: tuple[float, float]) -> tuple[str, str, str]:
    """Write a value and the ends of its interval, to the precision that the interval justifies.

    The precision follows the distance from the value to the nearer end. If the interval is very
    lopsided, it follows a fifth of the distance to the further end, or of the value if less.

    Parameters
    ----------
    value : float
        The estimate, in any unit.
    limits : tuple of float
        The lower and the upper end of its interval, in the same unit.

    Returns
    -------
    tuple of str
        The value, the lower end and the upper end.

    Examples
    --------
    >>> format_interval(129.63, (118.2, 145.1))
    ('130', '118', '145')
    """
    gaps = [abs(end - value) for end in limits if end != value] or [math.inf]
    error = max(min(gaps), min(max(gaps) / 5, abs(value) / 5))
    # A wide range must not round a depth of 40 m to 0.
    estimate, low, high = (
        format_to_error(v, min(error, abs(v) or error)) for v in (value, *limits)
    )
    return estimate, low, high


def format_to_interval(value: float, limits: tuple[float, float] | None, digits: int = 3) -> str:
    """Write a value alone, to the precision that its interval justifies.

    Parameters
    ----------
    value : float
        The estimate, in any unit.
    limits : tuple of float or None
        The lower and the upper end of its interval, in the same unit.
    digits : int, optional
        The number of significant digits to write if there is no interval.

    Returns
    -------
    str
        The value, rounded as by `format_interval`.

    Examples
    --------
    >>> format_to_interval(41.3, (2.2, 950.0)), format_to_interval(41.3, None)
    ('40', '41.3')
    """
    return format_interval(value, limits)[0] if limits else format_number(value, digits)


def format_with_interval(value: float, limits: tuple[float, float] | None) -> str:
    """Write a value, followed by its interval in parentheses.

    Parameters
    ----------
    value : float
        The estimate, in any unit.
    limits : tuple of float or None
        The lower and the upper end of its interval, in the same unit.

    Returns
    -------
    str
        The value and its interval, or the value to four significant digits if it has no interval.

    Examples
    --------
    >>> format_with_interval(129.63, (118.2, 145.1))
    '130 (118 … 145)'
    """
    if not limits:
        return format_number(value, 4)
    estimate, low, high = format_interval(value, limits)
    return f"{estimate} ({low} … {high})"


def _grouped(text: str) -> str:
    return text.replace(",", _thousands_separator)
