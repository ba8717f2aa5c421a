"""What earlier releases wrote still opens, and the names that they published still exist.

`formats/1` holds files as commit 3b5f7a0 wrote them, and `formats/2` as commit 5fe42ed did.
They are never written again. Both are of one survey over a sphere.
"""

import json
import shutil
from importlib import import_module

import pytest
from qgis import core

from self_potential.processing_provider.toolkit.symbology.fading import fade_by_mask
from support import gis
from support.figures import colours, drawn_opacity
from support.gis import run
from support.shared import ROOT

FORMATS = ROOT / "tests" / "formats"
INTERFACES = {n: json.loads((FORMATS / n / "interface.json").read_text()) for n in ("1", "2")}


def released(part):
    return [
        pytest.param(name, then, id=f"{number}-{name}")
        for number, interface in INTERFACES.items()
        for name, then in interface[part].items()
    ]


@pytest.fixture
def old(provider, tmp_path):
    return shutil.copytree(FORMATS / "1", tmp_path / "old")


@pytest.fixture
def second(provider, tmp_path):
    return shutil.copytree(FORMATS / "2", tmp_path / "second")


def table(folder, name):
    return f"{folder}/survey.gpkg|layername={name}"


def truth(stations):
    """The sphere that the survey was computed from, against the first station."""
    east, north = (gis.places(stations) - (500100, 1800100)).T
    potential = -4e5 * 40 / (east**2 + north**2 + 40**2) ** 1.5
    return potential - potential[0]


@pytest.mark.parametrize(("name", "then"), released("algorithms"))
def test_parameters_options_and_outputs_stay(provider, name, then):
    today = provider.algorithm(name)
    for key, kind in then["parameters"].items():
        definition = today.parameterDefinition(key)
        if isinstance(kind, int):
            assert len(definition.options()) >= kind
        else:
            assert definition.type() == kind
    newer = [d for d in today.parameterDefinitions() if d.name() not in then["parameters"]]
    assert all(d.isDestination() or d.checkValueIsAcceptable(None) for d in newer)
    assert {key: today.outputDefinition(key).type() for key in then["outputs"]} == then["outputs"]


@pytest.mark.parametrize(("package", "names"), released("python"))
def test_public_python_names_stay(package, names):
    module = import_module(f"self_potential.algorithms.{package}")
    assert set(names) <= set(module.__all__) <= set(vars(module))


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


@pytest.mark.parametrize(
    ("algorithm", "given", "output", "stored", "settings"),
    [
        ("adjustnetwork", "readings", "OUTPUT", "stations", {}),
        ("adjustnetwork", "residuals", "RESIDUALS", "residuals", {}),
        ("adjustnetwork", "readings", "LOOPS", "loops", {}),
        ("gridpotential", "stations", "CONTOURS", "contours", {"CELL_SIZE": 10, "METHOD": 0}),
        ("fitbodies", "profile", "OUTPUT", "bodies", {"MODEL": 2, "BODIES": 1}),
        ("invertsources", "profile", "SOURCES", "section_sources", {"STRIKE": 1, "METHOD": 1}),
    ],
)
def test_the_layers_of_format_2_give_what_they_gave(
    second, algorithm, given, output, stored, settings
):
    asked = {"INPUT": table(second, given), output: "TEMPORARY_OUTPUT", **settings}
    today, then = run(algorithm, **asked)[output], core.QgsVectorLayer(table(second, stored))
    assert set(then.fields().names()) - {"fid"} <= set(today.fields().names())
    assert then.renderer().type() == today.renderer().type()
    if output == "LOOPS":
        # Which of several equally short loops is taken depends on the version of scipy.
        assert sorted(gis.column(today, "readings")) == sorted(gis.column(then, "readings"))
    else:
        assert gis.places(today) == pytest.approx(gis.places(then), abs=1)
    for field in {"sp_mv", "depth_m", "resid_mv"} & set(then.fields().names()):
        assert gis.numbers(today, field) == pytest.approx(gis.numbers(then, field), abs=0.5)


def test_the_cells_and_sources_of_format_2_are_read(second):
    profile, stations = table(second, "profile"), table(second, "stations")
    cells = run(
        "invertsources", INPUT=profile, METHOD=1, RESISTIVITY_SECTION=table(second, "cells")
    )["OUTPUT"]
    assert gis.numbers(cells, "rho_ohmm") == pytest.approx(100)
    ground = {"RESISTIVITY_VOLUME": table(second, "volume"), "CELL_SIZE": 20}
    again = run("forwardvolume", INPUT=stations, SOURCES=table(second, "volume_sources"), **ground)
    assert gis.numbers(again["OUTPUT"], "sp_mv") == pytest.approx(truth(again["OUTPUT"]), abs=15)


@pytest.mark.parametrize("name", ["map", "section", "slices"])
def test_the_rasters_of_format_2_draw_with_or_without_their_masks(second, name):
    faded = drawn_opacity(core.QgsRasterLayer(str(second / f"{name}.tif")))
    assert len(set(faded.ravel())) > 3
    (second / f"{name}.tif.msk").unlink()
    alone = core.QgsRasterLayer(str(second / f"{name}.tif"))
    fade_by_mask(alone)
    assert (drawn_opacity(alone) >= faded).all()


def test_a_map_of_format_2_is_printed_without_its_mask(second):
    (second / "map.tif.msk").unlink()
    run("mapsheet", RASTER=second / "map.tif", PAGE=1, OUTPUT=second / "sheet.png")
    red, _, blue = colours(second / "sheet.png").T
    assert (blue > red + 30).mean() > 0.05


def test_the_models_of_format_2_run(second):
    def results(file, **parameters):
        model, context = core.QgsProcessingModelAlgorithm(), core.QgsProcessingContext()
        assert model.fromFile(str(second / file))
        assert model.validate() == (True, [])
        log = gis.Log()
        return gis.opened(model.run(parameters, context, log, {}, False)[0], context, log)

    outputs = dict.fromkeys(["adjust:Stations", "grid:Map"], "TEMPORARY_OUTPUT")
    book = {"INPUT": str(second / "book.csv"), "CRS": "EPSG:32620"}
    stations = results("book_to_map.model3", **book, **outputs)["adjust:Stations"]
    assert gis.numbers(stations, "sp_mv") == pytest.approx(truth(stations), abs=0.5)
    line = gis.lines([[(500000, 1800100), (500200, 1800100)]])
    given = {"INPUT": line, "STATIONS": table(second, "stations"), "METHOD": 1}
    given["invert:Cells"] = "TEMPORARY_OUTPUT"
    cells = results("stations_to_section.model3", **given)["invert:Cells"]
    sink = gis.numbers(cells, "source_mam").argmin()
    assert gis.places(cells)[sink] == pytest.approx([500100, 1800100], abs=10)
