"""The words of `vocabulary.txt`, and of a user's own file like it."""

from __future__ import annotations

import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, Callable, TypeVar

from ..errors import InputError
from ..i18n import format_list, tr

#: Scripts that put no spaces between words.
UNSPACED = "\u0e00-\u0e7f\u1100-\u11ff\u3040-\u30ff\u3400-\u9fff"
_LETTERS = str.maketrans("ıłđøيك", "ildoیک")
Function = TypeVar("Function", bound=Callable)

_own = ""
_caches: list[Any] = []


def remembered(function: Function) -> Function:
    """Cache what follows from the vocabulary, until that changes."""
    _caches.append(lru_cache(maxsize=4096)(function))
    return _caches[-1]


def use_own_words(path: Path | None) -> None:
    """Add a user's file to the vocabulary, in place of any earlier one. It need not exist."""
    global _own
    text = path.read_text("utf-8-sig", "replace") if path and path.is_file() else ""
    unknown = set(_parsed(text)) - set(_parsed(_shipped()))
    if unknown:
        raise InputError(
            tr(
                "{path} has words under an unknown kind: {kinds}. Use the kinds of vocabulary.txt.",
                path=path,
                kinds=format_list(f"[{kind}]" for kind in sorted(unknown)),
            )
        )
    if text != _own:
        _own = text
        for function in _caches:
            function.cache_clear()


def plain(text: str) -> str:
    """Text in lower case with no accents."""
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text)
    return (
        "".join(c for c in letters if not unicodedata.combining(c)).casefold().translate(_LETTERS)
    )


@remembered
def labelled(kind: str) -> dict[str, str]:
    """Each word of a kind, with the label of its line."""
    return {**_parsed(_shipped())[kind], **_parsed(_own).get(kind, {})}


@remembered
def own_words(kind: str) -> frozenset[str]:
    return frozenset(word.replace(" ", "") for word in _parsed(_own).get(kind, {}))


@remembered
def words(*kinds: str) -> frozenset[str]:
    """The words of some kinds, with the spaces taken out of phrases."""
    return frozenset(word.replace(" ", "") for kind in kinds for word in labelled(kind))


def mentions(text: str, *kinds: str) -> bool:
    """Whether a word of any of the kinds stands anywhere in a text."""
    return bool(_pattern(kinds).search(plain(text)))


@remembered
def _pattern(kinds: tuple[str, ...]) -> re.Pattern:
    bodies: dict[str, list[str]] = {"anywhere": [], "start": [], "whole": []}
    for word in (word for kind in kinds for word in labelled(kind)):
        unspaced = re.match(f"[{UNSPACED}]", word)
        place = "anywhere" if unspaced else "start" if word.endswith("*") else "whole"
        bodies[place].append(r"[\W_]*".join(map(re.escape, word.rstrip("*").split())))
    anywhere, start, whole = ("|".join(found) or "(?!)" for found in bodies.values())
    letter = rf"[^\W\d_{UNSPACED}]"
    return re.compile(f"{anywhere}|(?<!{letter})(?:{start}|(?:{whole})(?!{letter}))")


@cache
def _shipped() -> str:
    return Path(__file__).with_suffix(".txt").read_text("utf-8")


@lru_cache(maxsize=4)
def _parsed(text: str) -> dict[str, dict[str, str]]:
    kinds: dict[str, dict[str, str]] = {}
    kind = ""
    for line in map(str.strip, text.splitlines()):
        if line.startswith("["):
            kind = line.strip("[] ")
        elif line and not line.startswith("#"):
            label, _, listed = line.rpartition(":")
            entries = (plain(word.strip()) for word in re.split("[,，、]", listed))
            kinds.setdefault(kind, {}).update(dict.fromkeys(filter(None, entries), label.strip()))
    return kinds
