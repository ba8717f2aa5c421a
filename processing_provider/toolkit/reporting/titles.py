"""The names of results, which say what each was made from and how."""

from __future__ import annotations

import re
from pathlib import Path

from ....algorithms.errors import InputError
from ....algorithms.i18n import tr
from ..arguments import Arguments

#: The most characters in a figure's title. The number is empirical.
_MAX_TITLE_LENGTH = 500
#: A name that `title` made, such as "Sources – West (Fit bodies) 2". The group is its subject.
_RESULT_NAME = re.compile(r".+? – (.+) \([^()]+\)(?: \d+)?")


def subject(args: Arguments) -> str:
    """Return the name of the main input.

    If that input is a result of this plugin, its own subject is returned, so that names do not
    grow from one step to the next.
    """
    main = "INPUT" if args.has("INPUT") else args.definitions()[0].name()
    if args.algorithm.parameterDefinition(main).type() not in ("source", "raster", "file"):
        return ""
    snapshot = args.snapshots.get(main)
    if snapshot is None:
        name = _name_in(str(args.bare(main) or ""))
    else:
        name = _name_in(snapshot.address) if snapshot.address else snapshot.name
    match = _RESULT_NAME.fullmatch(name)
    return match[1] if match else name


def method(args: Arguments) -> str:
    """Return the algorithm's title without its parenthesis, and the chosen METHOD if any."""
    words = [re.sub(r"\s*\(.*?\)", "", args.algorithm.title())]
    if args.has("METHOD"):
        try:
            options = args.algorithm.parameterDefinition("METHOD").options()
            words.append(options[args.choice("METHOD")])
        except InputError:
            pass  # The run itself says what is wrong.
    return ", ".join(words)


def title(args: Arguments, output: str) -> str:
    """Return the name of an output, such as "Sources – West (Fit bodies)"."""
    kind = args.algorithm.parameterDefinition(output).description()
    about = subject(args)
    return f"{kind} – {about} ({method(args)})" if about else kind


def typed(args: Arguments) -> str:
    """The title that the user gave to a figure, if any."""
    text = " ".join(args.text("TITLE").split())
    if len(text) > _MAX_TITLE_LENGTH:
        raise InputError(
            tr(
                "The title has {count} characters. Shorten it to {limit}, and put the rest in the "
                "figure's caption.",
                count=len(text),
                limit=_MAX_TITLE_LENGTH,
            )
        )
    return text


def _name_in(source: str) -> str:
    """Return the name of the table or file in a data source.

    A database's address or a URL gives "", since it may hold a password.
    """
    table = re.search(r'layername=([^|]+)|table=(?:"[^"]*"\.)?"([^"]+)"', source)
    if table:
        return table[1] or table[2]
    path = source.split("|")[0]
    return "" if re.search(r"\w=|://", path) else Path(path).stem
