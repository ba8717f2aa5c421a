"""Compile all that is shipped, and run the examples of the science, with no QGIS and no pytest."""

from __future__ import annotations

import doctest
import os
import pkgutil
import sys
import tempfile
from importlib import import_module
from pathlib import Path

import numpy as np

from .. import algorithms

ROOT = Path(__file__).resolve().parents[1]


def compile_sources() -> int:
    """Raises SyntaxError. Returns the number of files."""
    paths = [ROOT / "__init__.py"]
    for folder in ("algorithms", "plugin", "processing_provider"):
        paths += (ROOT / folder).rglob("*.py")
    for path in paths:
        compile(path.read_text("utf-8"), str(path), "exec")
    return len(paths)


def run_examples() -> doctest.DocTestRunner:
    found = pkgutil.walk_packages(algorithms.__path__, f"{algorithms.__name__}.")
    modules = [import_module(module.name) for module in found]
    public = {name: getattr(m, name) for m in modules for name in getattr(m, "__all__", [])}
    runner = doctest.DocTestRunner()
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for module in modules:
            for example in doctest.DocTestFinder().find(module):
                example.globs = {**public, **example.globs, "np": np, "Path": Path}
                runner.run(example)
    return runner


if __name__ == "__main__":
    files, examples = compile_sources(), run_examples().summarize(verbose=False)
    print(f"Python {sys.version.split()[0]}: {files} files compile, and {examples}.")
    sys.exit(1 if examples.failed else 0)
