"""Latitudes and longitudes as a GPS or a person writes them."""

from __future__ import annotations

import re

_NUMBER = r"(\d+(?:[.,]\d+)?)"
_ANGLE = re.compile(
    rf"([NSEWO]?)\s*([-+−–]?)\s*{_NUMBER}"
    rf"(?:[\s°º˚d:]+{_NUMBER}(?:[\s'′’´m:]+{_NUMBER})?)?"
    r"""[\s°º˚'′’´"″”]*([NSEWO]?)"""
)


def parse_angle(text: str) -> float | None:
    """Read an angle such as 39°07.5'S, W 106 40 05 or 39.125° as decimal degrees, or return None.

    O is west, as in French, Spanish and Italian.
    """
    match = _ANGLE.fullmatch(text.strip().upper().replace("D", "d").replace("M", "m"))
    if not match:
        return None
    before, sign, *parts, after = match.groups()
    given = [part.replace(",", ".") for part in parts if part]
    numbers = [float(part) for part in given]
    if (before and after) or "." in "".join(given[:-1]) or max(numbers[1:], default=0) >= 60:
        return None
    size = sum(number / 60**place for place, number in enumerate(numbers))
    return -size if sign not in ("", "+") or (before + after) in ("S", "W", "O") else size
