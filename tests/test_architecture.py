"""Imports run one way: tools, plugin, processing_provider, algorithms."""

import ast
from importlib.util import resolve_name

import pytest

from support.shared import ROOT

ORDER = ["algorithms", "processing_provider", "plugin", "tools"]


def imports(path):
    package = ".".join(["self_potential", *path.relative_to(ROOT).parent.parts])
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("level", range(3))
def test_no_import_runs_upwards(level):
    banned = [f"self_potential.{folder}" for folder in ORDER[level + 1 :]] + ["PyQt"]
    banned += ["qgis", "processing", "matplotlib"] if level == 0 else []
    paths = list((ROOT / ORDER[level]).rglob("*.py"))
    assert paths
    assert not [
        (p.name, name) for p in paths for name in imports(p) if name.startswith(tuple(banned))
    ]
