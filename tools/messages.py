"""Collect every text that is translated, and bring the catalogues in i18n/ up to date."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator, Mapping
from html import escape, unescape
from pathlib import Path

from ..plugin.translator import CONTEXT, FOLDER, read_catalogue
from ..processing_provider.models import FILES
from ..processing_provider.toolkit.help import read_page
from .package import ROOT

#: Only a model's outputs are entries whose names are words with a capital.
_OUTPUT = re.compile(r'<Option (?:type="Map" )?name="([A-Z][a-z][^"]*)"(?: type="Map")?>')


def texts() -> list[str]:
    """In the order of the files, so that a translator sees related texts together."""
    return list(dict.fromkeys([*_in_code(), *_in_help(), *_in_models()]))


def _in_code() -> Iterator[str]:
    for folder in ("plugin", "processing_provider", "algorithms"):
        for path in sorted((ROOT / folder).rglob("*.py")):
            calls = (
                n for n in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(n, ast.Call)
            )
            for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
                if getattr(call.func, "id", "") == "tr":
                    yield ast.literal_eval(call.args[0])


def _in_help() -> Iterator[str]:
    for path in sorted((ROOT / "processing_provider").rglob("help.md")):
        page = read_page(path)
        yield from (*page.paragraphs, *page.parameters.values())


def _in_models() -> Iterator[str]:
    for path in FILES:
        yield from sorted(_OUTPUT.findall(path.read_text("utf-8")))
        for line in sorted(path.read_text("utf-8").splitlines()):
            if re.search(r' name="(model_name|description)"', line):
                yield from map(unescape, re.findall(r' value="([^"]+)"', line))


def write_catalogue(path: Path, known: Mapping[str, str]) -> None:
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        "<!DOCTYPE TS>",
        "<!-- Model-translated. No native speaker has reviewed it. -->",
        f'<TS version="2.1" language="{path.stem[-2:]}" sourcelanguage="en">',
        f"<context><name>{CONTEXT}</name>",
    ]
    for text in texts():
        state = "" if known.get(text) else ' type="unfinished"'
        lines.append(f"<message><source>{escape(text, False)}</source>")
        lines.append(
            f"  <translation{state}>{escape(known.get(text, ''), False)}</translation></message>"
        )
    path.write_text("\n".join([*lines, "</context>", "</TS>", ""]), "utf-8")


if __name__ == "__main__":
    for catalogue in sorted(FOLDER.glob("*.ts")):
        write_catalogue(catalogue, read_catalogue(catalogue))
        print(
            f"{catalogue.name}: {list(read_catalogue(catalogue).values()).count('')} to translate"
        )
