import numpy as np
import pytest
from qgis import core

from self_potential.algorithms.sample.volcano import BODY
from self_potential.processing_provider.toolkit.symbology.fading import fade_by_mask
from support import gis
from support.gis import algorithm, run

TEMP = "TEMPORARY_OUTPUT"


@pytest.mark.parametrize(
    ("name", "count"),
    [
        ("fieldbooktomap", 12),
        ("maptosources", 6),
        ("stationstosection", 9),
        ("stationstosources", 8),
    ],
)
def test_models_are_valid_and_described(name, count):
    model = algorithm(name)
    assert model.validate() == (True, [])
    assert model.id() == f"selfpotential:{name}"
    inputs = [item for item in model.parameterDefinitions() if not item.isDestination()]
    assert len(inputs) == count
    assert all(item.help() for item in inputs)


@pytest.mark.parametrize("checks", [True, pytest.param(False, marks=pytest.mark.slow)])
def test_field_book_to_a_styled_map(sample, tmp_path, checks):
    outputs = {"adjust:Stations": TEMP, "grid:Map": tmp_path / "map.tif"}
    done = run(
        "fieldbooktomap",
        INPUT=sample["FIELD_BOOK"],
        CRS="EPSG:32620",
        CHECKS=sample["CHECKS"] if checks else None,
        **outputs,
    )
    found, truth = gis.by_station(done["adjust:Stations"]), gis.by_station(sample["TRUTH"])
    assert np.std([found[name] - truth[name] for name in truth]) < 10
    assert done["adjust:Stations"].renderer().type() == "graduatedSymbol"
    assert done["grid:Map"].renderer().type() == "singlebandpseudocolor"


def test_map_and_line_to_sources(sample):
    done = run(
        "maptosources",
        INPUT=sample["LINE"],
        RASTER=sample["MAP"],
        DEM=sample["DEM"],
        **{"fit:Sources": TEMP},
    )
    (place,) = gis.places(done["fit:Sources"])
    assert place == pytest.approx([BODY.easting, BODY.northing], abs=25)
    assert done["fit:Sources"].labelsEnabled()
    (source,) = done["fit:Sources"].getFeatures()
    assert source["depth_lo"] < BODY.depth < source["depth_hi"] < 1.5 * BODY.depth
    assert source["doubt"] == 0


def test_stations_and_line_to_a_section(sample, tmp_path):
    outputs = {"invert:Cells": TEMP, "invert:Section": tmp_path / "s.tif", "invert:Sources": TEMP}
    done = run(
        "stationstosection",
        INPUT=sample["LINE"],
        STATIONS=sample["STATIONS"],
        DEM=sample["DEM"],
        **outputs,
    )
    (source,) = done["invert:Sources"].getFeatures()
    assert source["depth_lo"] < BODY.depth < source["depth_hi"]
    cells = done["invert:Cells"]
    sink = gis.places(cells)[gis.numbers(cells, "source_mam").argmin()]
    assert sink == pytest.approx([BODY.easting, BODY.northing], abs=BODY.depth / 2)
    assert isinstance(done["invert:Section"].renderer(), core.QgsSingleBandPseudoColorRenderer)


def test_stations_and_terrain_to_sources(inputs, tmp_path):
    outputs = {"invert:Sources": TEMP, "invert:Slices": tmp_path / "s.tif", "grid:Map": TEMP}
    outputs["invert:Volume"] = TEMP
    done = run("stationstosources", **inputs["stationstosources"], **outputs)
    assert gis.places(done["invert:Sources"])[0] == pytest.approx([559_090, 1_700_110], abs=25)
    assert done["invert:Sources"].labelsEnabled()
    fade_by_mask(done["invert:Slices"])
    slices = done["invert:Slices"].renderer()
    assert 1 < slices.usesBands()[0] < slices.alphaBand()
