"""Write the manual as web pages, which the Help buttons open without a network."""

from __future__ import annotations

import re
from html import escape
from pathlib import Path

import markdown  # type: ignore[import-untyped]

from .package import ROOT

FOLDER = ROOT / "docs" / "html"
_PAGE = """<!DOCTYPE html>
<!-- Written by `make docs`. -->
<html lang="en"><head><meta charset="utf-8"><title>{title}</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="stylesheet" href="manual.css"></head><body>
<nav><a href="index.html">Self-Potential</a> <a href="tutorial.html">Tutorial</a>
<a href="reference.html">All algorithms</a> <a href="formats.html">File formats</a>
<a href="methods.html">Methods</a> <a href="glossary.html">Glossary</a></nav>
{body}
</body></html>
"""


def pages() -> dict[str, str]:
    """Each file's name and content. The reference becomes an index, and a page for each entry."""
    texts = {path.stem: path.read_text("utf-8") for path in sorted(FOLDER.parent.glob("*.md"))}
    texts["index"] = re.sub(r'(\(|")docs/', r"\1", (ROOT / "README.md").read_text("utf-8"))

    def split_off(entry: re.Match) -> str:
        title, name, body = entry.groups()
        texts[name] = f"# {title}\n\n`selfpotential:{name}`\n{body}"
        ends_group = entry.string.startswith("## ", entry.end())
        return f"- [{title}]({name}.md)\n" + ("\n" if ends_group else "")

    entries = r"(?ms)^### ([^\n]*): `(\w+)`\n(.*?)(?=^##|\Z)"
    texts["reference"] = re.sub(entries, split_off, texts["reference"])
    return {f"{name}.html": _html(text) for name, text in texts.items()}


def _html(text: str) -> str:
    body = markdown.markdown(text, extensions=["tables", "fenced_code", "toc"])
    body = re.sub(r'href="([\w-]+)\.md', r'href="\1.html', body)
    body = body.replace('href="../', 'href="../../')
    body = re.sub(r'src="(?=\w+\.png)', 'src="../', body)
    body = re.sub(r"(?<=</t[dh]>)\n|(?<=<tr>)\n", "", body)
    return _PAGE.format(title=escape(text.split("\n")[0].lstrip("# ")), body=body)


def write(folder: Path) -> None:
    for old in folder.glob("*.html"):
        old.unlink()
    for name, content in pages().items():
        (folder / name).write_text(content, "utf-8")


if __name__ == "__main__":
    write(FOLDER)
