"""Help pages: one Markdown file for each algorithm.

A page is paragraphs, the first of which is its summary, and then one line for each parameter:
"- NAME: text". `common.md` describes parameters that several algorithms share.
Each paragraph and each parameter's text is translated as one string.
"""

from __future__ import annotations

import html
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ...algorithms.language import translate

FOLDER = Path(__file__).parent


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
        name = "VALUE_COLUMN" if name.endswith("_COLUMN") else name
        return translate(self.parameters.get(name) or read_help("common").parameters[name])


@cache
def read_help(name: str) -> Help:
    prose, *entries = re.split(
        r"^- ([A-Z_]+): ", (FOLDER / f"{name}.md").read_text("utf-8"), flags=re.M
    )
    paragraphs = [" ".join(text.split()) for text in prose.split("\n\n") if text.strip()]
    texts = (" ".join(text.split()) for text in entries[1::2])
    return Help(paragraphs, dict(zip(entries[::2], texts)))
