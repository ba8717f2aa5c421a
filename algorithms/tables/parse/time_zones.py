"""Time zones, as written after a time, in a column's heading or in a line above the table."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from ..vocabulary import mentions, plain, word_labels, words

_UTC = ("z", "utc", "gmt", "ut", "tu")
_OFFSET = r"([+\-−–]) ?(\d\d?)(?::?(\d\d)|[.,](\d\d?))?(?!\d)"
_FROM_UTC = re.compile(rf"(?i)(?:(?<![a-z])(?:utc|gmt|ut|tu) ?|[(\[]|^|: ){_OFFSET}")
#: The term "time zone" in several languages, in lower case with no accents.
_TIME_ZONE = re.compile(
    r"time[ _]?zone|\btz\b|fuseau|zona horaria|huso|fuso|zeitzone|tijdzone|zona waktu"
    r"|часовои пояс|时区"
)
#: A phrase that introduces the zone of the table's clock, such as "times are in".
_TIMES_ARE_IN = re.compile(r"(?:times?|timestamps?|clock) (?:are |is |set )?(?:in|to|on)\b")
#: A time of day, as opposed to an offset such as +05:30.
_TIME_OF_DAY = re.compile(r"(?<![-+−–\d])(?<![-+−–] )\d\d?:\d\d")
#: A word of two to four letters, with any offset after it: "WIB" or "UTC+7".
_ABBREVIATION = re.compile(rf"(?<![^\W\d_])([^\W\d_]{{2,4}})(?![^\W\d_])(?: ?{_OFFSET})?")
#: No zone is further from UTC than that of the Line Islands, in hours.
_MAX_OFFSET_HOURS = 14


class Zone(NamedTuple):
    """A time zone with a fixed offset.

    Attributes
    ----------
    offset : float
        The seconds by which its clock is ahead of UTC.
    named : bool
        Whether it is written as a name such as WIB, and so is the crew's local time.
    """

    offset: float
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
    hours = word_labels("zones").get(name)
    return Zone(3600 * float(hours), True) if hours else None


def stated_zone(headings: Iterable[str], titles: Iterable[str]) -> Zone | None:
    """Find a time zone that a table states once for all its times.

    Parameters
    ----------
    headings : iterable of str
        The headings of the time and date columns, such as "Date Time, GMT+12:00".
    titles : iterable of str
        The text above the table, such as "All times are UTC". It counts only if no heading has a
        zone, and only if all the titles that state a zone agree.

    Returns
    -------
    Zone or None
        None if no zone is clearly stated.

    Examples
    --------
    >>> stated_zone(["Time"], ["Time base: UTC+7"]).suffix
    '+07:00'
    >>> print(stated_zone(["Time"], ["Downloaded at 03:00 UTC"]))
    None
    """
    in_heading = next(filter(None, map(_zone_in, headings)), None)
    if in_heading:
        return in_heading
    in_titles = [zone for title in titles if (zone := _zone_of_title(title))]
    return in_titles[0] if len({zone.offset for zone in in_titles}) == 1 else None


def unused_zone_titles(titles: Iterable[str], used: Zone | None) -> list[str]:
    """List the titles that speak of a time zone which was not applied to the times.

    Parameters
    ----------
    titles : iterable of str
        The text above the table.
    used : Zone or None
        The zone that was applied. If there is one, only a title that contradicts it is listed.

    Returns
    -------
    list of str
    """
    if used:
        stated = {title: _zone_of_title(title) for title in titles}
        return [title for title, zone in stated.items() if zone and zone.offset != used.offset]
    return [title for title in titles if _named_offsets(title) or names_unknown_zone(title)]


def names_unknown_zone(title: str) -> bool:
    """Tell whether a title gives a zone that has no known offset, such as "Time zone: CST"."""
    if _zone_in(title):
        return False
    text = plain(title)
    if _TIME_ZONE.search(text):
        return "local" not in text and not text.rstrip().endswith(":")
    has_name = re.search(r"\b[A-Z]{1,3}[SD]T\b|\b[A-Z][a-z]+/[A-Z][a-z]+|(?i:zulu)", title)
    return bool(has_name) and mentions(title, "time", "times")


def _zone_of_title(title: str) -> Zone | None:
    """Return the zone of a title that clearly gives the zone of the table's clock.

    "Downloaded at 03:00 UTC" and "Times are local, not UTC" name a zone, but do not give it.
    """
    zone = _zone_in(title)
    offsets = _named_offsets(title)
    if zone is None or len(offsets) > 1:
        return None
    text = plain(title)
    title_words = re.findall(r"[^\W\d_]+", text)
    for word, following in zip(title_words, title_words[1:]):
        if word in words("not") and (named_zone(following) or following in words("time link")):
            return None
    if _TIME_ZONE.search(text) or _TIMES_ARE_IN.search(text):
        return zone
    if not offsets or _TIME_OF_DAY.search(text):
        return None
    # Without the linking words, "All times are given in UTC" reads "times UTC".
    title_words = [word for word in title_words if word not in words("time link")]
    position = next((n for n, word in enumerate(title_words) if named_zone(word)), None)
    if position is None:
        return None
    time_words = words("time", "times")
    follows_time_word = position > 0 and title_words[position - 1] in time_words
    says_nothing_else = set(title_words) - {title_words[position]} <= time_words
    return zone if follows_time_word or says_nothing_else else None


def _named_offsets(text: str) -> set[float]:
    """Return the offset, in seconds, of each zone that a text names, as "WIB" or "UTC+7"."""
    zones = (
        _zone_in(match[0])
        for match in _ABBREVIATION.finditer(text)
        # With no word for time beside it, UT is more likely to be Utah.
        if match[1].lower() not in ("ut", "tu") or mentions(text, "time", "times")
    )
    return {zone.offset for zone in zones if zone}


def _zone_in(text: str) -> Zone | None:
    """Return the first zone in a text, written as an offset or as an abbreviation."""
    match = _FROM_UTC.search(text)
    if match and int(match[2]) <= _MAX_OFFSET_HOURS:
        sign, hours, minutes, decimals = match.groups()
        offset = 3600 * float(f"{hours}.{decimals or 0}") + 60 * int(minutes or 0)
        return Zone(offset if sign == "+" else -offset, False)
    for word in re.findall(r"[^\W\d_]{2,4}(?![^\W\d_])", re.sub(r"[^\W\d_]{5,}", " ", text)):
        # In lower case, several abbreviations are ordinary words: art, eat, wit.
        if (word.isupper() or word.lower() in ("utc", "gmt")) and (zone := named_zone(plain(word))):
            return zone
    return None
