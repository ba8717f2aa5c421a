"""Help pages: the `help.md` in each algorithm's folder.

A page is paragraphs, the first of which is its summary, and then one line for each parameter:
"- NAME: text". A parameter that it leaves out is looked up in the `help.md` of the group, and
then in that of the toolkit. Each paragraph and each parameter's text is translated as one string.
"""

from __future__ import annotations

import html
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ...algorithms.i18n import translate


@dataclass(frozen=True)
class Help:
    """A help page in English: its paragraphs, and the text of each parameter by name."""

    paragraphs: list[str]
    parameters: dict[str, str]

    def summary(self) -> str:
        return translate(self.paragraphs[0])

    def html(self) -> str:
        texts = (html.escape(translate(text), quote=False) for text in self.paragraphs)
        return "".join(f"<p>{text}</p>" for text in texts)

    def parameter(self, name: str) -> str:
        """Return a parameter's translated text. Any …_COLUMN without one takes VALUE_COLUMN's."""
        if name not in self.parameters and name.endswith("_COLUMN"):
            name = "VALUE_COLUMN"
        return translate(self.parameters[name])


def read_help(folder: Path) -> Help:
    """Read an algorithm's page, with the parameter texts that it inherits."""
    parameters: dict[str, str] = {}
    for home in (Path(__file__).parent, folder.parent, folder):
        parameters.update(read_page(home / "help.md").parameters)
    return Help(read_page(folder / "help.md").paragraphs, parameters)


@cache
def read_page(path: Path) -> Help:
    """Read one help.md. A file that does not exist gives an empty page."""
    content = path.read_text("utf-8") if path.exists() else ""
    prose, *entries = re.split(r"^- ([A-Z_]+): ", content, flags=re.M)
    paragraphs = [" ".join(text.split()) for text in prose.split("\n\n") if text.strip()]
    texts = (" ".join(text.split()) for text in entries[1::2])
    return Help(paragraphs, dict(zip(entries[::2], texts)))
