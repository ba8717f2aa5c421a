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
    paragraphs: list[str]
    parameters: dict[str, str]

    def summary(self) -> str:
        return translate(self.paragraphs[0])

    def html(self) -> str:
        texts = (html.escape(translate(text), quote=False) for text in self.paragraphs)
        return "".join(f"<p>{text}</p>" for text in texts)

    def parameter(self, name: str) -> str:
        if name not in self.parameters and name.endswith("_COLUMN"):
            name = "VALUE_COLUMN"
        return translate(self.parameters[name])


def read_help(folder: Path) -> Help:
    pages = [read_page(home / "help.md") for home in (Path(__file__).parent, folder.parent, folder)]
    return Help(pages[-1].paragraphs, {k: v for page in pages for k, v in page.parameters.items()})


@cache
def read_page(path: Path) -> Help:
    content = path.read_text("utf-8") if path.exists() else ""
    prose, *entries = re.split(r"^- ([A-Z_]+): ", content, flags=re.M)
    paragraphs = [" ".join(text.split()) for text in prose.split("\n\n") if text.strip()]
    texts = (" ".join(text.split()) for text in entries[1::2])
    return Help(paragraphs, dict(zip(entries[::2], texts)))
