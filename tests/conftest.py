"""Import the checkout as `self_potential`, whatever its folder is called."""

import importlib.util
import os
import sys
from pathlib import Path

import pytest

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
sys.path.append("/usr/share/qgis/python/plugins")

ROOT = Path(__file__).resolve().parents[1]
spec = importlib.util.spec_from_file_location(
    "self_potential", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
sys.modules["self_potential"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["self_potential"])


@pytest.fixture(scope="session")
def language_of_qgis(qgis_app, pytestconfig):
    from qgis.PyQt.QtCore import QTranslator

    translator = QTranslator()
    if code := pytestconfig.getoption("--language"):
        assert translator.load(f"{qgis_app.i18nPath()}/qgis_{code}.qm")
        qgis_app.installTranslator(translator)
    return translator


@pytest.fixture(scope="session")
def provider(qgis_app, language_of_qgis):
    from qgis.analysis import QgsNativeAlgorithms

    from support.gis import close_all_layers

    native = QgsNativeAlgorithms()
    qgis_app.processingRegistry().addProvider(native)
    plugin = sys.modules["self_potential"].classFactory(None)
    plugin.initProcessing()
    yield plugin.provider
    close_all_layers()
    plugin.unload()


@pytest.fixture(scope="session")
def sample(provider, tmp_path_factory):
    """The sample survey's layers, with its adjusted stations and its map."""
    from support.gis import run

    folder = tmp_path_factory.mktemp("sample")
    made = run("samplesurvey", OUTPUT=folder)
    tied = run("adjustnetwork", INPUT=made["MEASUREMENTS"], OUTPUT=folder / "stations.gpkg")
    made["STATIONS"] = tied["OUTPUT"]
    made["MAP"] = run("gridpotential", INPUT=tied["OUTPUT"], OUTPUT=folder / "map.tif")["OUTPUT"]
    return made


def pytest_addoption(parser):
    parser.addoption("--int32", action="store_true", help="give the core Windows' default integer")
    parser.addoption("--language", help="install QGIS's own translation, such as it for Italian")


def pytest_collection_modifyitems(items):
    """The tutorial is by far the longest test, and must not be left to run alone at the end."""
    items.sort(key=lambda item: "tutorial_runs" not in item.name)


@pytest.fixture(autouse=True)
def _default_integer(request):
    if request.config.getoption("--int32"):
        request.getfixturevalue("int32")


@pytest.fixture
def int32(monkeypatch):
    from support.narrow import narrow_integers

    narrow_integers(monkeypatch)
