"""Write docs/reference.md from the algorithms themselves."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsApplication, QgsProcessingParameterDefinition

from ..processing_provider.toolkit.help import read_help
from .headless import start
from .package import ROOT

PAGE = ROOT / "docs" / "reference.md"


def reference() -> str:
    provider = QgsApplication.processingRegistry().providerById("selfpotential")
    algorithms = sorted(provider.algorithms(), key=lambda a: (a.group(), a.displayName()))
    lines = [
        "# Reference",
        "",
        "`make docs` writes this page from the algorithms.",
        "Each id takes the prefix `selfpotential:`. Parameters in **bold** are required.",
    ]
    for group in dict.fromkeys(algorithm.group() for algorithm in algorithms):
        lines += ["", f"## {group}"]
        for algorithm in algorithms:
            if algorithm.group() == group:
                lines += _section(algorithm)
    return "\n".join(lines) + "\n"


def _section(algorithm: Any) -> Iterator[str]:
    yield from ("", f"### {algorithm.displayName()}: `{algorithm.name()}`", "")
    yield "\n\n".join(read_help(algorithm.folder()).paragraphs)
    yield from ("", "| Parameter | Label | Default | Meaning |", "|---|---|---|---|")
    definitions = algorithm.parameterDefinitions()
    for item in [
        *(d for d in definitions if not d.isDestination()),
        *sorted(
            (d for d in definitions if d.isDestination()),
            key=lambda d: (d.name() != "OUTPUT", d.name()),
        ),
    ]:
        default, meaning = item.defaultValue(), "" if ":" in item.name() else item.help()
        shown = f"{default:g}" if isinstance(default, (int, float)) else ""
        optional = item.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional
        name = f"`{item.name()}`" if shown or optional else f"**`{item.name()}`**"
        if item.type() == "enum":
            meaning = (
                ", ".join(f"{n} {text}" for n, text in enumerate(item.options())) + f". {meaning}"
            )
        yield f"| {name} | {item.description()} | {shown} | {meaning} |"
    results = [
        o for o in algorithm.outputDefinitions() if not algorithm.parameterDefinition(o.name())
    ]
    if results:
        yield ""
        yield (
            "Also returns: " + ", ".join(f"`{o.name()}` ({o.description()})" for o in results) + "."
        )


if __name__ == "__main__":
    start()
    PAGE.write_text(reference(), "utf-8")
