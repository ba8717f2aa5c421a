"""What must hold for all the algorithms alike."""

import hashlib
from pathlib import Path

import pytest
from qgis import core

from self_potential.processing_provider.provider import ALGORITHMS
from support import gis
from support.background import retire_workers, run_as_task
from support.gis import Log, algorithm, run

NAMES = [kind().name() for kind in ALGORITHMS]
FILE_READERS = [
    "importreadings",
    "importstations",
    "importprofile",
    "importsection",
    "importvolume",
]
LAYER_READERS = [name for name in NAMES if name not in [*FILE_READERS, "samplesurvey", "mapsheet"]]
#: Whole runs of these take seconds, and go through the same shared code as the others.
LONG = "samplesurvey shapefactor localwavenumber fitbodies mapsheet invertsources".split()
LONG += (
    "forwardsources forwardflow inverthead invertpermeability forwardvolume invertvolume".split()
)
RUNS = [pytest.param(name, marks=pytest.mark.slow if name in LONG else []) for name in NAMES]


def destinations(name, folder):
    chosen = algorithm(name)
    outputs = chosen.destinationParameterDefinitions()
    return {d.name(): str(folder / (d.name() + gis.suffix(d))) for d in outputs}


def content(value):
    if isinstance(value, str) and value.endswith(".gpkg"):
        value = core.QgsVectorLayer(value)
    if isinstance(value, core.QgsVectorLayer):
        return [(f.attributes(), f.geometry().asWkt()) for f in value.getFeatures()]
    is_file = isinstance(value, str) and Path(value).is_file()
    return hashlib.sha256(Path(value).read_bytes()).digest() if is_file else value


def refused(name, parameters, folder, message, log=None, **outputs):
    before = [content(value) for value in parameters.values()]
    with pytest.raises(core.QgsProcessingException, match=message) as error:
        run(name, log, **parameters, **{**destinations(name, folder), **outputs})
    assert "Traceback" not in str(error.value)
    assert [content(value) for value in parameters.values()] == before
    assert not [path for path in folder.rglob("*") if path.is_file()]


def editable(path):
    made = core.QgsVectorLayer(path).materialize(core.QgsFeatureRequest())
    return made, made.dataProvider()


@pytest.mark.parametrize("name", NAMES)
def test_an_empty_input(name, inputs, tmp_path, tmp_path_factory):
    if name in LAYER_READERS:
        empty, store = editable(inputs[name]["INPUT"])
        store.truncate()
        refused(name, {**inputs[name], "INPUT": empty}, tmp_path, "is empty")
    elif name in FILE_READERS:
        empty = tmp_path_factory.mktemp("empty") / "empty.csv"
        empty.touch()
        refused(name, {"INPUT": str(empty)}, tmp_path, "holds no table")
    else:
        assert not algorithm(name).parameterDefinition("INPUT")


@pytest.mark.parametrize("name", LAYER_READERS)
def test_the_wrong_geometry(name, inputs, tmp_path):
    area = gis.layer("Polygon", ["Polygon((0 0,1 0,1 1,0 0))"], dv_mv=[1], sp_mv=[1], dist_m=[1])
    refused(name, {**inputs[name], "INPUT": area}, tmp_path, "needs (a layer of|points)")


@pytest.mark.parametrize("name", LAYER_READERS)
def test_values_that_are_all_null(name, inputs, tmp_path):
    keys = ["READINGS", "STATIONS", *["SOURCES"] * (name == "forwardvolume")]
    key = next((key for key in keys if key in inputs[name]), "INPUT")
    if key == "READINGS":
        blank = gis.table(line=["West"] * 2, chainage=[0, 50], dv_mv=[None] * 2)
    else:
        blank, store = editable(inputs[name][key])
        nulls = dict.fromkeys(range(1, len(blank.fields())))
        assert store.changeAttributeValues({f.id(): nulls for f in blank.getFeatures()})
    refused(name, {**inputs[name], key: blank}, tmp_path, "No (feature|station|column)")


@pytest.mark.parametrize("name", RUNS)
def test_an_unwritable_output(name, inputs, tmp_path):
    for key, path in destinations(name, tmp_path).items():
        blocked = str(Path(__file__) / Path(path).name)
        refused(name, inputs[name], tmp_path, "cannot be written", **{key: blocked})


@pytest.mark.parametrize("name", RUNS)
@pytest.mark.parametrize("moment", ["start", "writing"])
def test_a_cancellation(name, moment, inputs, tmp_path):
    class Impatient(Log):
        def isCanceled(self):
            return moment == "start" or any(path.is_file() for path in tmp_path.rglob("*"))

    refused(name, inputs[name], tmp_path, "cancelled", Impatient())


@pytest.mark.slow
@pytest.mark.parametrize("name", NAMES)
def test_two_runs_as_a_background_task(name, inputs, tmp_path):
    parameters, found = dict(inputs[name]), []
    if name in LAYER_READERS:
        parameters["INPUT"] = gis.reprojected(parameters["INPUT"], "EPSG:4326")
    for attempt in ("first", "second"):
        (tmp_path / attempt).mkdir()
        outputs = destinations(name, tmp_path / attempt)
        run_as_task(name, **parameters, **outputs)
        gis.close_layers(tmp_path)
        retire_workers()
        main = outputs["OUTPUT"]
        found.append(content(f"{main}/truth.gpkg" if name == "samplesurvey" else main))
    assert found[0] == found[1]


def test_every_parameter_has_help_and_only_the_main_ones_are_required(provider):
    optional = core.QgsProcessingParameterDefinition.Flag.FlagOptional
    for name in NAMES:
        chosen = provider.algorithm(name)
        assert chosen.shortHelpString().count("<p>") > 1
        for item in chosen.parameterDefinitions():
            assert item.help()
            assert (
                item.name() in ("INPUT", "OUTPUT", chosen.parameterDefinitions()[0].name())
                or item.flags() & optional
                or item.defaultValue() is not None
            )
