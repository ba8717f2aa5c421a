"""What a column's heading hints at: a role, and a unit."""

from __future__ import annotations

import re
from collections.abc import Mapping
from enum import IntEnum

from .vocabulary import (
    UNSPACED,
    cached_by_vocabulary,
    mentions,
    plain,
    user_words,
    word_labels,
    words,
)

_POSITION_ROLES = ("x", "y", "lon", "lat", "elevation")
_ROLES = (
    *"line station rear front reference mark sigma time date distance depth resistivity".split(),
    *"conductivity sensitivity polarity electrodes layout".split(),
    *_POSITION_ROLES,
)
#: For each kind of unit in the vocabulary: the mV, metres or seconds in one.
VOLTS = {"mV": 1.0, "V": 1e3, "µV": 1e-3}
METRES = {"m": 1.0, "km": 1e3, "cm": 0.01, "ft": 0.3048}
SECONDS = {"seconds": 1.0, "minutes": 60.0, "hours": 3600.0}
#: The places where a heading such as "StationName" or "SPmV" lacks a space.
_RUN_TOGETHER = (
    r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z]{2})(?=mV)|(?<=\w\w)(?<!_[muµμ])(?=Volt)"
    r"|(?<=\bSP)(?=[a-z]{3})"
)
_POTENTIAL_KINDS = ("potential", "difference", "gradient")


class Match(IntEnum):
    """How well a heading matches a role."""

    NONE = 0
    #: The heading may name the role, as "ID" may name a station.
    WEAK = 1
    #: The heading is a usual one for the role.
    USUAL = 2


@cached_by_vocabulary
def tokens(heading: str) -> list[str]:
    """Split a heading into words, in lower case with no accents."""
    spaced = re.sub(_RUN_TOGETHER, " ", heading)
    text = plain(re.sub(r"\b[Nn][°º]|№", "no ", spaced))
    for phrase in _unit_phrases():
        text = text.replace(phrase, phrase.replace(" ", ""))
    text = re.sub(r"\b(milli|micro) ", r"\1", re.sub(f"([{UNSPACED}]+)", r" \1 ", text))
    text = re.sub(r"(?<![^\W_])([mμ])[ _]v(?![^\W_])", r"\1v", text)
    # An abbreviation such as "S.P." or "a.m.s.l." is one word.
    text = re.sub(r"\b[a-z](?:\.[a-z]\b)+", lambda letters: letters[0].replace(".", ""), text)
    found = re.findall(r"[^\W_]+", text)
    # Russian writes the volt as it writes "in".
    return [word for place, word in enumerate(found, 1) if word != "в" or place == len(found)]


@cached_by_vocabulary
def heading_role(heading: str) -> tuple[str, int]:
    """Find the role that a column's heading suggests.

    Parameters
    ----------
    heading : str
        The heading, in any language of the vocabulary.

    Returns
    -------
    role : str
        A role such as "station", "x" or "value" (the SP), or "" if the heading is unknown.
    match : int
        2 for a usual heading, 1 for a weak one, and 0 for an unknown one. See `Match`.

    Examples
    --------
    >>> heading_role("Estación"), heading_role("ID"), heading_role("Soil")
    (('station', 2), ('station', 1), ('', 0))
    """
    role, match = _role_of_words(heading)
    text = " ".join(tokens(heading))
    has_volts = unit_factor(heading, VOLTS) is not None
    is_height = mentions(text, "sea level", "weak elevation") and not has_volts
    if (role, match) == ("elevation", Match.WEAK) or (is_height and not role):
        role, match = (
            ("", Match.NONE) if mentions(text, "not elevation") else ("elevation", Match.WEAK)
        )
    return role, int(match)


def _role_of_words(heading: str) -> tuple[str, Match]:
    """Apply the rules for headings in turn, from the surest to the weakest."""
    roles = _roles_by_word()
    outside_brackets = _words_before_brackets(heading)
    ignored = words(*VOLTS, *METRES, "other units", "filler")
    meaningful = [word for word in outside_brackets if word not in ignored]
    core = [word for word in meaningful if word not in words("place", "station")]
    has_volts = unit_factor(heading, VOLTS) is not None
    has_other_unit = has_foreign_unit(heading)
    spellings = ("".join(part) for part in (meaningful, core, outside_brackets))
    role = next(filter(None, map(roles.get, spellings)), None)

    if not meaningful and re.match(r"\s*(±|\+/?[-−])", heading) and has_volts:
        return "sigma", Match.USUAL
    if role == "sigma" or any(roles.get(word) == "sigma" for word in meaningful):
        # The error of a position, or one in per cent, is not that of a reading.
        others = {word for word in meaningful if roles.get(word) != "sigma"}
        is_of_reading = role == "sigma" or others <= words(*_POTENTIAL_KINDS)
        return ("sigma", Match.USUAL) if is_of_reading and not has_other_unit else ("", Match.NONE)
    if role and not has_volts:
        return role, Match.USUAL
    if is_other(heading):
        return "", Match.NONE

    embedded = _roles_in_unspaced_text(meaningful)
    named = {roles[word] for word in meaningful if word in roles and len(word) > 2} | embedded
    is_potential = mentions(" ".join(outside_brackets), *_POTENTIAL_KINDS)
    if is_potential and not has_volts and named & {"distance", "station", "time"}:
        # "SP station" names a station.
        return (named.pop(), Match.USUAL) if len(named) == 1 else ("", Match.NONE)
    if is_potential and not has_other_unit:
        return "value", Match.USUAL
    if has_volts:
        return "value", Match.USUAL if set(meaningful) <= words("reading") else Match.WEAK

    for weak_role in ("station", "rear", "front"):
        if "".join(outside_brackets) in words(f"weak {weak_role}"):
            return weak_role, Match.WEAK
    is_counter = bool(set(outside_brackets) & words("counter"))
    is_reading = mentions(" ".join(outside_brackets), "reading", "offset")
    if is_reading and not (has_other_unit or is_counter):
        return "value", Match.WEAK
    if len(named) == 1 and (embedded or named <= {*_POSITION_ROLES, "time", "resistivity"}):
        return named.pop(), Match.WEAK
    if len(meaningful) == 2:
        first, second = meaningful
        if first in ("x", "y", "z") and second not in roles:
            return roles[first], Match.WEAK
        if first in words("lon", "lat") and is_negative(second):
            return roles[first], Match.WEAK
    if not core and set(meaningful) & words("station"):
        return "station", Match.WEAK
    return "", Match.NONE


def unit_factor(heading: str, units: Mapping[str, float]) -> float | None:
    """Find the unit in a heading. If it names several, the last one counts.

    Parameters
    ----------
    heading : str
        The heading of a column, or the name of a field.
    units : mapping of str to float
        The size of each unit that is looked for, such as `METRES`.

    Returns
    -------
    float or None
        The size of the unit, or None if the heading names none of them.

    Examples
    --------
    >>> unit_factor("Elevation (feet)", METRES)
    0.3048
    """
    for word in reversed(tokens(heading)):
        for kind, size in units.items():
            if word in words(kind):
                return size
    return None


def unit_length(heading: str) -> float | None:
    """Return the length, in metres, in a gradient's unit: 1 for mV/m, and 10 for mV/10 m."""
    numerator, slash, denominator = heading.rpartition("/")
    numerator_words = tokens(numerator)
    if not (slash and numerator_words and numerator_words[-1] in words(*VOLTS)):
        return None
    length = re.fullmatch(r"\s*(\d*)\s*(\w+)\W*", denominator)
    if not length:
        return None
    size = unit_factor(length[2], METRES)
    return size * int(length[1] or 1) if size else None


def has_foreign_unit(heading: str) -> bool:
    """Tell whether a heading names a unit that is not a voltage, such as m, Ω or °C."""
    if unit_factor(heading, VOLTS):
        return False
    named = set(tokens(heading)[1:]) & words(*METRES, "minutes", "other units")
    return bool(named or re.search("[%°º℃]", re.sub("[Nn][°º]", "", heading)))


def is_other(heading: str) -> bool:
    """Tell whether a heading names something else that crews note, such as a battery's voltage."""
    return mentions(" ".join(tokens(heading)), "other")


def is_difference(heading: str) -> bool:
    """Tell whether a heading names a potential difference or a gradient."""
    return mentions(" ".join(tokens(heading)), "difference", "gradient")


def is_negative(heading: str, side: str = "") -> bool:
    """Tell whether a heading names the west or the south. `side` restricts it to one of them."""
    sides = [side] if side else ["west", "south"]
    return mentions(re.sub(r"[.']", "", heading), *sides)


def is_unit(cell: str) -> bool:
    """Tell whether a cell could stand in a row of units."""
    units = words(*VOLTS, *METRES, *SECONDS, "other units", "filler") | {"text", "degree", "c"}
    return set(tokens(cell)) <= units or (cell[:1] in "([" and cell[-1:] in ")]")


def _words_before_brackets(heading: str) -> list[str]:
    """Return the words before any bracket, or all the words if the heading starts with one."""
    return tokens(re.sub(r"[(\[（].*", "", heading)) or tokens(heading)


def _roles_in_unspaced_text(heading_words: list[str]) -> set[str]:
    """Return the roles of the longest known words in a heading whose script has no spaces."""
    text = "".join(heading_words)
    if not re.search(f"[{UNSPACED}]", text):
        return set()
    roles = _roles_by_word()
    inside = [w for w in roles if len(w) > 1 and re.match(f"[{UNSPACED}]", w) and w in text]
    longest = [word for word in inside if not any(word != v and word in v for v in inside)]
    named = {roles[word] for word in longest}
    return named - {"station"} if "reference" in named else named


@cached_by_vocabulary
def _unit_phrases() -> list[str]:
    """List the names of voltage units that are written as several words."""
    return [word for kind in VOLTS for word in word_labels(kind) if " " in word]


@cached_by_vocabulary
def _roles_by_word() -> dict[str, str]:
    """Map each known heading to its role, including compounds such as "Rear X" and "X2"."""
    roles = {word: role for role in _ROLES for word in words(role)}
    for end, number in (("rear", "1"), ("front", "2")):
        for role in _POSITION_ROLES:
            for axis_word in words(role):
                for end_word in (*words(end), number):
                    roles.setdefault(axis_word + end_word, f"{end}_{role}")
                    roles.setdefault(end_word + axis_word, f"{end}_{role}")
    roles.update({word: role for role in _ROLES for word in user_words(role)})
    return roles


def heading_mentions(heading: str, *kinds: str) -> bool:
    """Whether a heading holds a word of any of these kinds of the vocabulary."""
    return mentions(" ".join(tokens(heading)), *kinds)
