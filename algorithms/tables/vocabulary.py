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
#: Letters that have no accent to remove, and the letters that they are compared as.
_LETTERS = str.maketrans("ıłđøيك", "ildoیک")
Function = TypeVar("Function", bound=Callable)

#: The content of the user's file of words.
_user_text = ""
_caches: list[Any] = []


def cached_by_vocabulary(function: Function) -> Function:
    """Cache the results of a function until the user's words change."""
    _caches.append(lru_cache(maxsize=4096)(function))
    return _caches[-1]


def use_own_words(path: Path | None) -> None:
    """Add a user's file of words to the vocabulary, in place of any earlier one.

    Parameters
    ----------
    path : Path or None
        A UTF-8 file in the format of `vocabulary.txt`. If it is None or does not exist, only the
        plugin's own words are used.

    Examples
    --------
    >>> _ = Path("words.txt").write_text("[station]\\nmi: teihana")
    >>> use_own_words(Path("words.txt"))
    >>> heading_role("Teihana")
    ('station', 2)
    >>> use_own_words(None)
    """
    global _user_text
    text = path.read_text("utf-8-sig", "replace") if path and path.is_file() else ""
    unknown = set(_parse(text)) - set(_parse(_shipped_text()))
    if unknown:
        raise InputError(
            tr(
                "{path} has words under an unknown kind: {kinds}. Use only the kinds that stand in "
                "square brackets in the plugin's file vocabulary.txt.",
                path=path,
                kinds=format_list(f"[{kind}]" for kind in sorted(unknown)),
            )
        )
    if text != _user_text:
        _user_text = text
        for function in _caches:
            function.cache_clear()


def plain(text: str) -> str:
    """Return a text in lower case with no accents."""
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text)
    return (
        "".join(c for c in letters if not unicodedata.combining(c)).casefold().translate(_LETTERS)
    )


@cached_by_vocabulary
def word_labels(kind: str) -> dict[str, str]:
    """Map each word of a kind to the label of its line: a language, a month or a zone's offset."""
    return {**_parse(_shipped_text())[kind], **_parse(_user_text).get(kind, {})}


@cached_by_vocabulary
def user_words(kind: str) -> frozenset[str]:
    """Return the words of a kind that the user has added, with the spaces taken out of phrases."""
    return frozenset(word.replace(" ", "") for word in _parse(_user_text).get(kind, {}))


@cached_by_vocabulary
def words(*kinds: str) -> frozenset[str]:
    """Return the words of some kinds, with the spaces taken out of phrases."""
    return frozenset(word.replace(" ", "") for kind in kinds for word in word_labels(kind))


def mentions(text: str, *kinds: str) -> bool:
    """Tell whether a word of any of the kinds stands anywhere in a text."""
    return bool(_pattern(kinds).search(plain(text)))


@cached_by_vocabulary
def _pattern(kinds: tuple[str, ...]) -> re.Pattern:
    """Compile the expression that finds any word of some kinds."""
    alternatives: dict[str, list[str]] = {"anywhere": [], "start": [], "whole": []}
    for word in (word for kind in kinds for word in word_labels(kind)):
        if re.match(f"[{UNSPACED}]", word):
            place = "anywhere"
        elif word.endswith("*"):
            place = "start"
        else:
            place = "whole"
        alternatives[place].append(r"[\W_]*".join(map(re.escape, word.rstrip("*").split())))
    anywhere, start, whole = ("|".join(found) or "(?!)" for found in alternatives.values())
    letter = rf"[^\W\d_{UNSPACED}]"
    return re.compile(f"{anywhere}|(?<!{letter})(?:{start}|(?:{whole})(?!{letter}))")


@cache
def _shipped_text() -> str:
    return Path(__file__).with_suffix(".txt").read_text("utf-8")


@lru_cache(maxsize=4)
def _parse(text: str) -> dict[str, dict[str, str]]:
    """Parse a file of words into a mapping from kind to word to label."""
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
