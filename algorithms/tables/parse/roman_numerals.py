"""Repeated readings whose columns are numbered I, II, III, IV, V."""

from __future__ import annotations

import re
from collections.abc import Sequence

_NUMERALS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")
#: Fewer columns than this are no series: I alone may be a current.
_SHORTEST_SERIES = 3


def without_numerals(headings: Sequence[str]) -> dict[int, str]:
    """Find adjacent columns that share a heading and are numbered from I.

    Returns
    -------
    dict
        For each such column, its heading without the numeral, so that the fifth is not read as
        volts. Columns that are headed by the numeral alone are called "Reading".
    """
    stems: dict[int, str] = {}
    for start, heading in enumerate(headings):
        stem = _without(heading, "I")
        if stem is None:
            continue
        series = []
        for column, numeral in zip(range(start, len(headings)), _NUMERALS):
            if _without(headings[column], numeral) != stem:
                break
            series.append(column)
        if len(series) >= _SHORTEST_SERIES:
            stems.update(dict.fromkeys(series, stem if stem.strip(" .") else "Reading"))
    return stems


def _without(heading: str, numeral: str) -> str | None:
    """Take a numeral out of a heading, or return None if it has none. A unit in brackets stays."""
    matches = list(re.finditer(rf"(?i)(?<![^\W_]){numeral}(?![^\W_])", heading))
    outside = [m for m in matches if not heading[: m.start()].endswith(("(", "["))]
    if not matches:
        return None
    match = (outside or matches)[-1]
    return (heading[: match.start()] + heading[match.end() :]).strip()
