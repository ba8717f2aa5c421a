"""Every public function explains itself with an example, and the examples are right."""

import doctest
import inspect
import pkgutil
from importlib import import_module
from pathlib import Path

import numpy as np
import pytest

from self_potential import algorithms

MODULES = [
    import_module(found.name)
    for found in pkgutil.walk_packages(algorithms.__path__, f"{algorithms.__name__}.")
]
PUBLIC = {
    name: getattr(module, name) for module in MODULES for name in getattr(module, "__all__", [])
}
EXAMPLES = [
    test for module in MODULES for test in doctest.DocTestFinder().find(module) if test.examples
]


def test_every_public_function_has_an_example():
    functions = {name: thing for name, thing in PUBLIC.items() if inspect.isfunction(thing)}
    assert len(functions) > 25
    assert [name for name, thing in functions.items() if ">>>" not in (thing.__doc__ or "")] == []


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda test: test.name.split(".")[-1])
def test_an_example(example, tmp_path, monkeypatch):
    """Examples take numpy and the public names as imported, as their package says."""
    monkeypatch.chdir(tmp_path)
    example.globs = {**PUBLIC, **example.globs, "np": np, "Path": Path}
    assert not doctest.DocTestRunner().run(example, clear_globs=False).failed
