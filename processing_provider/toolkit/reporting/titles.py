"""The names of results, which say what each was made from and how."""

from __future__ import annotations

import re
from pathlib import Path

from ....algorithms.errors import InputError
from ....algorithms.i18n import tr
from ..arguments import Arguments

_LONGEST = 500
_OURS = re.compile(r".+? – (.+) \([^()]+\)(?: \d+)?")


def subject(args: Arguments) -> str:
    """The main input's name. One that `title` gave passes its own subject on, and does not grow."""
    main = args.definitions()[0].name()
    main = "INPUT" if args.has("INPUT") else main
    if args.algorithm.parameterDefinition(main).type() not in ("source", "raster", "file"):
        return ""
    if (snapshot := args.snapshots.get(main)) is not None and snapshot.is_loaded:
        name = snapshot.name
    else:
        name = _name_in(str(args.bare(main) or ""))
    found = _OURS.fullmatch(name)
    return found[1] if found else name


def method(args: Arguments) -> str:
    words = [re.sub(r"\s*\(.*?\)", "", args.algorithm.title())]
    if args.has("METHOD"):
        try:
            options = args.algorithm.parameterDefinition("METHOD").options()
            words.append(options[args.choice("METHOD")])
        except InputError:
            pass  # The run itself says what is wrong.
    return ", ".join(words)


def title(args: Arguments, output: str) -> str:
    """Such as "Sources – West (Fit bodies)"."""
    kind, about = args.algorithm.parameterDefinition(output).description(), subject(args)
    return f"{kind} – {about} ({method(args)})" if about else kind


def typed(args: Arguments) -> str:
    """The title that the user gave to a figure, if any."""
    text = " ".join(args.text("TITLE").split())
    if len(text) > _LONGEST:
        raise InputError(
            tr(
                "The title has {count} characters. Shorten it to {limit}, and put the rest in the "
                "figure's caption.",
                count=len(text),
                limit=_LONGEST,
            )
        )
    return text


def _name_in(source: str) -> str:
    """Of a table or a file. The rest of a database's address may hold a password."""
    table = re.search(r'layername=([^|]+)|table=(?:"[^"]*"\.)?"([^"]+)"', source)
    if table:
        return table[1] or table[2]
    return "" if re.search(r"\w=|://", source.split("|")[0]) else Path(source.split("|")[0]).stem
