"""Imports run one way, and never in a circle. Those inside functions or for types count too."""

import ast
import shutil
from graphlib import CycleError, TopologicalSorter
from importlib import import_module
from importlib.util import resolve_name

import pytest

from self_potential.processing_provider.provider import ALGORITHMS
from support.shared import ROOT

ORDER = ["algorithms", "processing_provider", "plugin", "tools"]
PROVIDER = "processing_provider"
#: The science from the bottom up. A package may import only those before it.
SCIENCE = (
    "errors progress formatting i18n numerics tables network mapping parametric profiles sections "
    "volumes formats fieldbook sample"
).split()
#: These re-export the readers under the names that they were released with.
RELEASED_READERS = [("algorithms", "sections", "formats"), ("algorithms", "volumes", "formats")]


def name_of(path):
    return tuple(part for part in path.with_suffix("").parts if part != "__init__")


def imports(root):
    """For each module, those that it imports. Ours are named from the root, others from `*`."""
    paths = [path.relative_to(root) for folder in ORDER for path in (root / folder).rglob("*.py")]
    graph = {name_of(path): set() for path in paths}
    for path in paths:
        package = ".".join(["self_potential", *path.parent.parts])
        for node in ast.walk(ast.parse((root / path).read_text("utf-8"))):
            if not isinstance(node, (ast.Import, ast.ImportFrom)):
                continue
            start = "." * getattr(node, "level", 0) + (getattr(node, "module", "") or "")
            for alias in node.names:
                whole = f"{resolve_name(start, package)}.{alias.name}" if start else alias.name
                top, *rest = whole.split(".")
                ours = tuple(rest) if tuple(rest) in graph else tuple(rest[:-1])
                graph[name_of(path)].add(ours if top == "self_potential" else ("*", top))
    return graph


def fault(source, target, graph):
    """Why one module may not import another, if it may not."""
    if target[0] == "*":
        banned = ["PyQt5", "PyQt6"] if source[0] != "tools" else []
        banned += ["qgis", "processing", "matplotlib"] if source[0] == "algorithms" else []
        return f"imports {target[1]}" if target[1] in banned else ""
    if ORDER.index(target[0]) > ORDER.index(source[0]):
        return "runs upwards"
    if source[0] == target[0] == "algorithms" and len(target) > 1:
        is_upwards = SCIENCE.index(target[1]) > SCIENCE.index(source[1])
        return "runs upwards" if is_upwards and source not in RELEASED_READERS else ""
    if source[0] != PROVIDER or target[0] != PROVIDER or source[1:] == ("provider",):
        return ""
    if source[1] == "toolkit":
        if target[1] != "toolkit":
            return "leaves the toolkit"
        sides = {"inputs": ["job", "outputs"], "outputs": ["job", "inputs"]}
        sides["reporting"] = sides["datasources"] = ["job", "inputs", "outputs"]
        sides["symbology"] = [*sides["reporting"], "reporting"]
        is_backwards = len(source) > 2 and target[2] in sides.get(source[2], [])
        return "runs backwards" if is_backwards else ""
    if target[1] not in ("toolkit", source[1]):
        return "enters another group"
    is_algorithm = (*target[:3], "run") in graph
    return "enters an algorithm" if is_algorithm and source[:3] != target[:3] else ""


def faults(root):
    graph = imports(root)
    found = [
        f"{'.'.join(source)} {why}"
        for source, targets in graph.items()
        for target in targets
        if (why := fault(source, target, graph))
    ]
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        found.append("a cycle: " + " ← ".join(".".join(module) for module in error.args[1]))
    return found


def test_no_import_breaks_the_layout():
    assert faults(ROOT) == []


@pytest.mark.parametrize(
    ("file", "line", "why"),
    [
        ("algorithms/numerics/arrays.py", "from qgis.core import Qgis", "imports qgis"),
        ("algorithms/errors.py", "from ..processing_provider import provider", "runs upwards"),
        ("algorithms/tables/read.py", "from ..network import Network", "runs upwards"),
        (f"{PROVIDER}/toolkit/log.py", "if False:\n    from .job import Job", "a cycle"),
        (
            f"{PROVIDER}/toolkit/crs.py",
            "from ..profiles.fitbodies import run",
            "leaves the toolkit",
        ),
        (f"{PROVIDER}/toolkit/inputs/lines.py", "from ..outputs import wkb", "runs backwards"),
        (f"{PROVIDER}/sections/inverthead/run.py", "from ..forwardflow import run", "an algorithm"),
        (f"{PROVIDER}/sections/style.py", "from .inverthead import InvertHead", "an algorithm"),
        (f"{PROVIDER}/sections/style.py", "from ..profiles import style", "another group"),
    ],
)
def test_a_wrong_import_is_caught(tmp_path, file, line, why):
    for folder in ORDER:
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("*.pyc"))
    with (tmp_path / file).open("a") as module:
        module.write(f"\n{line}\n")
    assert [found for found in faults(tmp_path) if why in found]


def test_every_folder_with_a_run_is_a_listed_algorithm_with_its_help():
    folders = {path.parent for path in (ROOT / PROVIDER).glob("*/*/run.py")}
    assert folders == {kind().folder().resolve() for kind in ALGORITHMS}
    assert all((folder / "help.md").exists() for folder in folders)


def test_no_folder_of_the_science_has_over_twenty_files():
    folders = {path.parent for path in (ROOT / "algorithms").rglob("*.py")}
    sizes = {str(folder): sum(path.is_file() for path in folder.iterdir()) for folder in folders}
    assert len(sizes) > 20
    assert {folder: size for folder, size in sizes.items() if size > 20} == {}


def test_the_provider_imports_only_public_names_of_the_science():
    imported = [
        (node.module, alias.name)
        for folder in (PROVIDER, "plugin")
        for path in (ROOT / folder).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("algorithms")
        for alias in node.names
    ]
    private = [
        f"{module}.{name}"
        for module, name in imported
        if name not in getattr(import_module(f"self_potential.{module}"), "__all__", ())
    ]
    assert len(imported) > 100
    assert private == []
