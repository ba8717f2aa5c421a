"""What a column's heading hints at: a role, and a unit."""

from __future__ import annotations

import re
from collections.abc import Mapping

from .vocabulary import UNSPACED, labelled, mentions, own_words, plain, remembered, words

_PLACES = ("x", "y", "lon", "lat", "elevation")
_ROLES = (
    *"line station rear front reference mark sigma time date distance depth resistivity".split(),
    *"conductivity sensitivity polarity electrodes layout".split(),
    *_PLACES,
)
#: For each kind of unit in the vocabulary: the mV, metres or seconds in one.
VOLTS = {"mV": 1.0, "V": 1e3, "µV": 1e-3}
METRES = {"m": 1.0, "km": 1e3, "cm": 0.01, "ft": 0.3048}
SECONDS = {"seconds": 1.0, "minutes": 60.0, "hours": 3600.0}
_RUN_TOGETHER = (
    r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z]{2})(?=mV)|(?<=\w\w)(?<!_[muµμ])(?=Volt)"
    r"|(?<=\bSP)(?=[a-z]{3})"
)
_POTENTIAL = ("potential", "difference", "gradient")


@remembered
def tokens(heading: str) -> list[str]:
    """The words of a heading, in lower case with no accents."""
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


@remembered
def heading_role(heading: str) -> tuple[str, int]:
    """A heading's role and how sure it is: 2 for a usual heading, 1 for a weak one, else 0."""
    role, sureness = _meaning_of_words(heading)
    text = " ".join(tokens(heading))
    is_height = (
        mentions(text, "sea level", "weak elevation") and unit_factor(heading, VOLTS) is None
    )
    if (role, sureness) == ("elevation", 1) or (is_height and not role):
        return ("", 0) if mentions(text, "not elevation") else ("elevation", 1)
    return role, sureness


def _meaning_of_words(heading: str) -> tuple[str, int]:
    every, roles = tokens(heading), _roles()
    bare = tokens(re.sub(r"[(\[（].*", "", heading)) or every
    said = [w for w in bare if w not in words(*VOLTS, *METRES, "other units", "filler")]
    core = [w for w in said if w not in words("place", "station")]
    has_volts, foreign = unit_factor(heading, VOLTS) is not None, has_foreign_unit(heading)
    role = next(filter(None, (roles.get("".join(part)) for part in (said, core, bare))), None)
    if not said and re.match(r"\s*(±|\+/?[-−])", heading) and has_volts:
        return "sigma", 2
    if role == "sigma" or any(roles.get(w) == "sigma" for w in said):
        # The error of a position, or one in per cent, is not that of a reading.
        others = {w for w in said if roles.get(w) != "sigma"} if role != "sigma" else set()
        return ("sigma", 2) if not foreign and others <= words(*_POTENTIAL) else ("", 0)
    if role and not has_volts:
        return role, 2
    if is_other(heading):
        return "", 0
    known = {roles[w] for w in said if w in roles and len(w) > 2} | _roles_within(said)
    if not has_volts and _is_potential(heading) and known & {"distance", "station", "time"}:
        return (known.pop(), 2) if len(known) == 1 else ("", 0)
    if _is_potential(heading) and not foreign:
        return "value", 2
    if has_volts:
        return "value", 2 if set(said) <= words("reading") else 1
    for weak in ("station", "rear", "front"):
        if "".join(bare) in words(f"weak {weak}"):
            return weak, 1
    counts = set(bare) & words("counter")
    if mentions(" ".join(bare), "reading", "offset") and not (foreign or counts):
        return "value", 1
    if len(known) == 1 and (known <= {*_PLACES, "time", "resistivity"} or _roles_within(said)):
        return known.pop(), 1
    if len(said) == 2 and said[0] in ("x", "y", "z") and said[1] not in roles:
        return roles[said[0]], 1
    if len(said) == 2 and said[0] in words("lon", "lat") and is_negative(said[1]):
        return roles[said[0]], 1
    if said and set(said) <= words("place", "station") and set(said) & words("station"):
        return "station", 1
    return "", 0


def unit_factor(heading: str, units: Mapping[str, float]) -> float | None:
    """The factor for the last of the `units` that a heading names."""
    named = (size for w in tokens(heading)[::-1] for k, size in units.items() if w in words(k))
    return next(named, None)


def unit_length(heading: str) -> float | None:
    """The metres in the length that a gradient such as mV/m is given for."""
    above, slash, below = heading.rpartition("/")
    is_gradient = slash and (tokens(above) or [""])[-1] in words(*VOLTS)
    times = re.fullmatch(r"\s*(\d*)\s*(\w+)\W*", below) if is_gradient else None
    size = unit_factor(times[2], METRES) if times else None
    return size * int(times[1] or 1) if times and size else None


def has_foreign_unit(heading: str) -> bool:
    """Whether a heading names a unit in which no potential is measured."""
    if unit_factor(heading, VOLTS):
        return False
    named = set(tokens(heading)[1:]) & words(*METRES, "minutes", "other units")
    return bool(named or re.search("[%°º℃]", re.sub("[Nn][°º]", "", heading)))


def is_other(heading: str) -> bool:
    """Whether a heading names something else that crews note, such as a battery's voltage."""
    return mentions(" ".join(tokens(heading)), "other")


def is_difference(heading: str) -> bool:
    return mentions(" ".join(tokens(heading)), "difference", "gradient")


def is_negative(heading: str, side: str = "") -> bool:
    """Whether a heading names the west or the south, or just that `side`."""
    return mentions(re.sub(r"[.']", "", heading), *([side] if side else ["west", "south"]))


def is_unit(cell: str) -> bool:
    """Whether a cell could stand in a row of units."""
    units = words(*VOLTS, *METRES, *SECONDS, "other units", "filler") | {"text", "degree", "c"}
    return set(tokens(cell)) <= units or (cell[:1] in "([" and cell[-1:] in ")]")


def _is_potential(heading: str) -> bool:
    bare = tokens(re.sub(r"[(\[（].*", "", heading)) or tokens(heading)
    return mentions(" ".join(bare), *_POTENTIAL)


def _roles_within(said: list[str]) -> set[str]:
    """The role of the longest word inside a heading whose script has no spaces."""
    text, roles = "".join(said), _roles()
    if not re.search(f"[{UNSPACED}]", text):
        return set()
    inside = [w for w in roles if len(w) > 1 and re.match(f"[{UNSPACED}]", w) and w in text]
    found = {roles[w] for w in inside if not any(w != v and w in v for v in inside)}
    return found - {"station"} if "reference" in found else found


@remembered
def _unit_phrases() -> list[str]:
    return [word for kind in VOLTS for word in labelled(kind) if " " in word]


@remembered
def _roles() -> dict[str, str]:
    roles = {word: role for role in _ROLES for word in words(role)}
    for end, number in (("rear", "1"), ("front", "2")):
        for role in _PLACES:
            for a in words(role):
                for b in (*words(end), number):
                    roles.setdefault(a + b, f"{end}_{role}")
                    roles.setdefault(b + a, f"{end}_{role}")
    return {**roles, **{word: role for role in _ROLES for word in own_words(role)}}
