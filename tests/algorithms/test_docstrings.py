"""Every public function has the numpydoc sections and an example, and the examples are right."""

import doctest
import enum
import inspect
import pkgutil
import re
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


DOCUMENTED = {
    f"{thing.__module__.split('algorithms.')[1]}.{thing.__name__}": thing
    for module in MODULES
    for thing in (getattr(module, name) for name in getattr(module, "__all__", []))
    if (inspect.isfunction(inspect.unwrap(thing)) or inspect.isclass(thing))
    and thing.__module__.startswith(algorithms.__name__)
}


def section(thing, title):
    """The text of a numpydoc section, or None."""
    text = inspect.cleandoc(thing.__doc__ or "")
    found = re.search(rf"(?ms)^{title}\n-+\n(.*?)(?=^\w[\w ]*\n---|\Z)", text)
    return found and found[1]


def described(thing, *titles):
    """The names that head the entries of some sections."""
    text = "".join(section(thing, title) or "" for title in titles)
    entries = re.findall(r"(?m)^([\w*, ]+?)(?: :.*)?$", text)
    return {name.strip("* ") for entry in entries if entry[0] != " " for name in entry.split(",")}


def test_many_names_are_public():
    assert len(DOCUMENTED) > 100


@pytest.mark.parametrize("name", DOCUMENTED)
def test_a_public_name_has_its_numpydoc_sections(name):
    thing = DOCUMENTED[name]
    assert thing.__doc__
    if not inspect.isclass(thing):
        signature = inspect.signature(thing)
        assert set(signature.parameters) <= described(thing, "Parameters")
        assert signature.return_annotation == "None" or any(
            section(thing, title) for title in ("Returns", "Yields")
        )
        assert ">>>" in (section(thing, "Examples") or "")
    elif not issubclass(thing, Exception):
        if issubclass(thing, enum.Enum):
            wanted = {member.name for member in thing}
        else:
            wanted = set(inspect.signature(thing).parameters)
        public = {name for name in wanted if not name.startswith("_")}
        assert public <= described(thing, "Parameters", "Attributes")


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda test: test.name.split(".")[-1])
def test_an_example(example, tmp_path, monkeypatch):
    """Examples take numpy and the public names as imported, as their package says."""
    monkeypatch.chdir(tmp_path)
    example.globs = {**PUBLIC, **example.globs, "np": np, "Path": Path}
    assert not doctest.DocTestRunner().run(example, clear_globs=False).failed
