"""Values as scripts give them."""

from decimal import Decimal

import numpy as np
import pytest
from qgis import core

from support import gis


def unchecked(name, **parameters):
    """As a model runs its steps, and as `QgsProcessingAlgorithm.run` does."""
    context = core.QgsProcessingContext()
    results = gis.algorithm(name).run(parameters, context, gis.Log(), {}, False)[0]
    return {key: context.takeResultLayer(v) or v for key, v in results.items() if type(v) is str}


def tied(call, **parameters):
    readings = gis.lines(
        [[(0, 0), (9, 0)], [(9, 0), (9, 9)]], rear=[6, 7], front=[7, 8], dv_mv=[1, 2]
    )
    done = call("adjustnetwork", INPUT=readings, OUTPUT="memory:", **parameters)
    return gis.column(done["OUTPUT"], "sp_mv")


@pytest.mark.parametrize("call", [gis.run, unchecked])
@pytest.mark.parametrize("kind", [np.float64, np.float32, np.int64, np.uint8, np.array, Decimal])
def test_numbers_of_any_type_are_used(call, kind):
    assert tied(call, REFERENCE_VALUE=kind(50), REFERENCE=kind(7)) == [49, 50, 52]


@pytest.mark.parametrize("call", [gis.run, pytest.param(unchecked, marks=pytest.mark.slow)])
def test_counts_choices_flags_and_paths_too(call, sample, tmp_path):
    readings = sample["MEASUREMENTS"]
    assert (
        len(call("suggestties", INPUT=readings, COUNT=np.int64(2), OUTPUT="memory:")["OUTPUT"]) == 2
    )
    for settings in ({"DETREND": np.int64(1)}, {"PASS_THROUGH": np.True_}):
        call("correctdrift", INPUT=readings, OUTPUT=tmp_path / "a.shp", **settings)
        assert (tmp_path / "a.shp").exists()


def test_a_model_passes_them_on(inputs):
    given = {**inputs["fieldbooktomap"], "CELL_SIZE": np.float32(250), "adjust:Stations": "memory:"}
    done = gis.run("fieldbooktomap", **given, **{"grid:Map": "TEMPORARY_OUTPUT"})
    assert done["grid:Map"].rasterUnitsPerPixelX() == 250


@pytest.mark.parametrize(
    "wrong",
    [
        {"REFERENCE_VALUE": "1,5"},
        {"REFERENCE_VALUE": np.array([1.0, 2.0])},
        {"REFERENCE_VALUE": np.float32("nan")},
        {"METHOD": 9},
        {"METHOD": "robust"},
    ],
)
def test_what_cannot_be_used_is_refused_by_name(wrong):
    with pytest.raises(core.QgsProcessingException, match=next(iter(wrong))):
        tied(unchecked, **wrong)
