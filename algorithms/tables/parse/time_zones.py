"""Time zones, as written after a time, in a column's heading or in a line above the table."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from ..vocabulary import labelled, plain

_UTC = ("z", "utc", "gmt", "ut", "tu")
_OFFSET = r"([+\-−–]) ?(\d\d?)(?::?(\d\d)|[.,](\d\d?))?(?!\d)"
_FROM_UTC = re.compile(rf"(?i)(?:(?<![a-z])(?:utc|gmt|ut|tu) ?|[(\[]|^|: ){_OFFSET}")
#: A title must be about the zone. "Downloaded at 03:00 UTC" says nothing of the table's clock.
_ABOUT_THE_ZONE = re.compile(
    r"time[ _]?zone|\btz\b|(?:times?|timestamps?|clock) (?:are |is |set )?(?:in|to|on)\b"
    r"|fuseau|zona horaria|huso|fuso|zeitzone|tijdzone|zona waktu|часовои пояс|时区"
)
#: No zone is further from UTC than that of the Line Islands, in hours.
_FURTHEST = 14


class Zone(NamedTuple):
    #: Seconds ahead of UTC.
    offset: float
    #: Whether it is written as a name such as WIB, and so is the crew's own.
    named: bool

    @property
    def suffix(self) -> str:
        """The offset as ISO 8601 writes it, such as +07:00."""
        minutes = int(abs(self.offset)) // 60
        return f"{'-' if self.offset < 0 else '+'}{minutes // 60:02d}:{minutes % 60:02d}"


UTC = Zone(0.0, False)


def named_zone(name: str) -> Zone | None:
    """Look up a zone by its abbreviation.

    Parameters
    ----------
    name
        An abbreviation in lower case, such as "utc" or "wib".

    Returns
    -------
    Zone or None
        None if the vocabulary does not list it.
    """
    if name in _UTC:
        return UTC
    hours = labelled("zones").get(name)
    return Zone(3600 * float(hours), True) if hours else None


def stated_zone(headings: Iterable[str], titles: Iterable[str]) -> Zone | None:
    """Find a zone that a table states once for all its times.

    Parameters
    ----------
    headings
        Those of the time and date columns, such as "Date Time, GMT+12:00".
    titles
        The lines above the table, such as "Time zone: UTC+7". They count if no heading has a zone.

    Returns
    -------
    Zone or None
    """
    about_the_zone = [title for title in titles if _ABOUT_THE_ZONE.search(plain(title))]
    return next(filter(None, map(_zone_in, [*headings, *about_the_zone])), None)


def _zone_in(text: str) -> Zone | None:
    found = _FROM_UTC.search(text)
    if found and int(found[2]) <= _FURTHEST:
        sign, hours, minutes, decimals = found.groups()
        offset = 3600 * float(f"{hours}.{decimals or 0}") + 60 * int(minutes or 0)
        return Zone(offset if sign == "+" else -offset, False)
    for word in re.findall(r"[^\W\d_]{2,4}(?![^\W\d_])", re.sub(r"[^\W\d_]{5,}", " ", text)):
        # In lower case, several abbreviations are ordinary words: art, eat, wit.
        if (word.isupper() or word.lower() in ("utc", "gmt")) and (zone := named_zone(plain(word))):
            return zone
    return None
