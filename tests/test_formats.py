"""What earlier releases wrote still opens, and the names that they published still exist.

`formats/1` holds files as commit 3b5f7a0 wrote them. They are never written again.
"""

import json
import shutil
from importlib import import_module

import pytest
from qgis import core

from support import gis
from support.gis import run
from support.shared import ROOT

FIRST = ROOT / "tests" / "formats" / "1"
NAMES = json.loads((FIRST / "interface.json").read_text())


@pytest.fixture
def old(provider, tmp_path):
    return shutil.copytree(FIRST, tmp_path / "old")


def truth(stations):
    """The sphere that the survey was computed from, against the first station."""
    east, north = (gis.places(stations) - (500100, 1800100)).T
    potential = -4e5 * 40 / (east**2 + north**2 + 40**2) ** 1.5
    return potential - potential[0]


@pytest.mark.parametrize("name", NAMES["algorithms"])
def test_parameters_options_and_outputs_stay(provider, name):
    today, then = provider.algorithm(name), NAMES["algorithms"][name]
    for key, kind in then["parameters"].items():
        definition = today.parameterDefinition(key)
        if isinstance(kind, int):
            assert len(definition.options()) >= kind
        else:
            assert definition.type() == kind
    newer = [d for d in today.parameterDefinitions() if d.name() not in then["parameters"]]
    assert all(d.isDestination() or d.checkValueIsAcceptable(None) for d in newer)
    assert {key: today.outputDefinition(key).type() for key in then["outputs"]} == then["outputs"]


@pytest.mark.parametrize("package", NAMES["python"])
def test_public_python_names_stay(package):
    module = import_module(f"self_potential.algorithms.{package}")
    assert set(NAMES["python"][package]) <= set(module.__all__) <= set(vars(module))


def test_readings_give_the_stations_that_they_gave(old):
    readings = run("correctdrift", INPUT=old / "readings.gpkg", PASS_THROUGH=True)["OUTPUT"]
    stations = run("adjustnetwork", INPUT=readings)["OUTPUT"]
    stored = core.QgsVectorLayer(str(old / "stations.shp"))
    assert set(stored.fields().names()) <= set(stations.fields().names())
    assert gis.by_station(stations) == pytest.approx(gis.by_station(stored), abs=1e-6)
    assert gis.numbers(stations, "sp_mv") == pytest.approx(truth(stations), abs=0.5)


def test_stations_and_a_map_are_read(old):
    line = gis.lines([[(500000, 1800100), (500200, 1800100)]])
    again = run("gridpotential", INPUT=old / "stations.shp", CELL_SIZE=10)["OUTPUT"]
    then, today = (
        gis.numbers(run("extractprofile", INPUT=line, RASTER=raster)["OUTPUT"], "sp_mv")
        for raster in (old / "map.tif", again)
    )
    assert then == pytest.approx(today, abs=0.01)
    assert then.argmin() == 10


def test_a_profile_and_a_section_are_read(old):
    sources = run("fitbodies", INPUT=old / "profile.gpkg", MODEL=2, BODIES=1)["OUTPUT"]
    assert gis.column(sources, "depth_m") == pytest.approx([40], abs=0.5)
    section = old / "resistivity.gpkg"
    cells = run("invertsources", INPUT=old / "profile.gpkg", RESISTIVITY_SECTION=section)["OUTPUT"]
    depth, resistivity = gis.numbers(cells, "depth_m"), gis.numbers(cells, "rho_ohmm")
    assert resistivity[depth < 5] == pytest.approx(105)
    assert resistivity == pytest.approx(100 + depth, abs=13)


def test_styles_open_with_their_files(old):
    stations, profile = (
        core.QgsVectorLayer(str(old / f)) for f in ("stations.shp", "profile.gpkg")
    )
    raster = core.QgsRasterLayer(str(old / "map.tif"))
    assert stations.renderer().classAttribute() == profile.renderer().classAttribute() == "sp_mv"
    assert raster.renderer().type() == "singlebandpseudocolor"


def test_a_saved_model_runs(old):
    model, context = core.QgsProcessingModelAlgorithm(), core.QgsProcessingContext()
    assert model.fromFile(str(old / "book_to_map.model3"))
    assert model.validate() == (True, [])
    parameters = {"INPUT": str(old / "book.csv"), "CRS": "EPSG:32620"}
    parameters.update(dict.fromkeys(["adjust:Stations", "grid:Map"], "TEMPORARY_OUTPUT"))
    results = model.run(parameters, context, gis.Log(), {}, False)[0]
    stations = context.takeResultLayer(results["adjust:Stations"])
    assert gis.numbers(stations, "sp_mv") == pytest.approx(truth(stations), abs=0.5)
