import numpy as np
import pytest
from qgis import core

from support import gis, shared

SQUARE = [[(0, 0), (100, 0)], [(100, 0), (100, 100)], [(100, 100), (0, 100)], [(0, 100), (0, 0)]]
ALL = {"RESIDUALS": "TEMPORARY_OUTPUT", "LOOPS": "TEMPORARY_OUTPUT"}


def square(paths=SQUARE, **changes):
    columns = {"rear": list("ABCD"), "front": list("BCDA"), "dv_mv": [10, 5, -7, -4]}
    return gis.lines(paths, **{**columns, **changes})


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_tongariro_into_styled_files(tmp_path, suffix):
    files = {name: tmp_path / f"{name}.{suffix}" for name in ("OUTPUT", "RESIDUALS", "LOOPS")}
    out = gis.run("adjustnetwork", INPUT=shared.data("tongariro/measurements.geojson"), **files)
    answer = shared.table("tongariro/measurements_adjusted.csv")
    expected = {row["station"]: float(row["sp_mv"]) for row in answer}
    assert gis.by_station(out["OUTPUT"]) == pytest.approx(expected, abs=1e-3)
    assert (out["REDUNDANCY"], out["LOOPS"].featureCount()) == (6, 6)
    assert gis.numbers(out["RESIDUALS"], "redundancy").sum() == pytest.approx(6)
    assert out["OUTPUT"].renderer().classAttribute() == "sp_mv"
    assert out["RESIDUALS"].renderer().type() == "RuleRenderer"


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:2263"])
def test_lengths_are_ground_metres_in_any_crs(crs):
    york = gis.lines(np.add(SQUARE, (585000, 4510000)), "EPSG:32618", DV_MV=[10, 5, -7, -4])
    out = gis.run("adjustnetwork", INPUT=gis.reprojected(york, crs), **ALL)
    assert gis.column(out["OUTPUT"], "sp_mv") == pytest.approx([0, 9, 13, 5])
    assert gis.column(out["LOOPS"], "length_m") == pytest.approx([400], rel=1e-3)
    assert out["OUTPUT"].crs().authid() == crs


def test_multipart_lines_with_z_and_m():
    texts = [
        "MultiLineStringZM((0 0 7 1,4 3 8 1),(5 3 8 1,9 0 9 1))",
        "MultiLineStringZM((20 0 5 0,9 0 9 0))",
    ]
    out = gis.run("adjustnetwork", INPUT=gis.layer("MultiLineStringZM", texts, dv_mv=[3, 1]), **ALL)
    assert gis.column(out["OUTPUT"], "sp_mv") == [0, 3, 2]
    assert gis.column(out["OUTPUT"], "elev_m") == [7, 9, 5]
    assert gis.column(out["OUTPUT"], "sigma_mv") == [None] * 3
    assert "nothing checks the readings" in out.warned


def test_selected_features_only(qgis_new_project):
    layer, context = square(), core.QgsProcessingContext()
    core.QgsProject.instance().addMapLayer(layer)
    context.setProject(core.QgsProject.instance())
    layer.selectByIds([1, 2])
    chosen = core.QgsProcessingFeatureSourceDefinition(layer.id(), True)
    out = gis.run("adjustnetwork", context=context, INPUT=chosen)
    assert gis.by_station(out["OUTPUT"]) == {"A": 0, "B": 10, "C": 15}


def test_known_points_and_a_lake_in_another_crs():
    line = square(SQUARE[:3])
    known = gis.reprojected(gis.points([(0, 1), (1, 100)], sp_mv=[100, 111]), "EPSG:4326")
    out = gis.run("adjustnetwork", INPUT=line, FIXED=known)
    assert gis.column(out["OUTPUT"], "sp_mv") == pytest.approx([100, 111, 117, 111])
    lake = gis.layer("Polygon", ["Polygon((-9 -9,9 -9,9 109,-9 109,-9 -9))"])
    out = gis.run("adjustnetwork", INPUT=line, EQUIPOTENTIALS=gis.reprojected(lake, "EPSG:4326"))
    assert gis.column(out["OUTPUT"], "sp_mv") == pytest.approx([0, 10 - 8 / 3, 15 - 16 / 3, 0])


def test_unusable_readings_are_skipped_and_counted():
    texts = ["LineString(0 0,9 0)", "LineString(9 0,20 0)", None, "LineString(9 0,9 0)"]
    out = gis.run(
        "adjustnetwork", INPUT=gis.layer("LineString", texts, dv_mv=["1,5", "n/a", "2", "3"]), **ALL
    )
    assert gis.column(out["OUTPUT"], "sp_mv") == [0, 1.5]
    assert "Skipped 2 of 4" in out.warned
    assert "to itself: feature 4" in out.warned
    assert gis.column(out["RESIDUALS"], "resid_mv") == [0, None, None, None]
    assert gis.column(out["RESIDUALS"], "cause") == ["unchecked", *["skipped"] * 3]


@pytest.mark.parametrize(
    ("changes", "parameters", "message"),
    [
        ({"dv_mv": ["1", "two", "3", "4"]}, {}, "“two”, in reading B → C of “made”"),
        ({"sigma_mv": [1, 1, 0, 1]}, {}, "sigma_mv.*reading C → D"),
        ({}, {"SIGMA": 0}, "SIGMA.*above zero"),
        ({"front": list("BADA")}, {}, "“A” is at two places"),
        ({}, {"REFERENCE": "Z"}, "No station is named “Z”"),
        ({}, {"VALUE_FIELD": "mv"}, "no column “mv”"),
        ({}, {"METHOD": 1, "TRADEOFF": 2}, "Give a λ"),
    ],
)
def test_bad_input_is_named_and_nothing_written(tmp_path, changes, parameters, message):
    with pytest.raises(core.QgsProcessingException, match=message):
        gis.run("adjustnetwork", INPUT=square(**changes), OUTPUT=tmp_path / "a.gpkg", **parameters)
    assert not list(tmp_path.iterdir())


def test_names_stay_text_in_the_report(tmp_path):
    name = "<b>O'Neil & 007</b> $\\x{$"
    layer = square(rear=[name, *"BCD"], front=[*"BCD", name])
    out = gis.run("adjustnetwork", INPUT=layer, REFERENCE=name, REPORT=tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text()
    assert "<b>" not in page
    assert "&lt;b&gt;O&#x27;Neil &amp; 007" in page
    assert gis.by_station(out["OUTPUT"])[name] == 0


def test_an_input_is_never_overwritten(sample):
    path = sample["MEASUREMENTS"].source()
    with pytest.raises(core.QgsProcessingException, match="would overwrite"):
        gis.run("adjustnetwork", INPUT=sample["MEASUREMENTS"], RESIDUALS=path)


def test_the_sample_returns_its_truth(sample):
    found, truth = gis.by_station(sample["STATIONS"]), gis.by_station(sample["TRUTH"])
    assert 450 < sample["MEASUREMENTS"].featureCount() < 550
    assert np.std([found[name] - truth[name] for name in truth]) < 10
    assert gis.by_station(sample["STATIONS"], "elev_m") == pytest.approx(
        gis.by_station(sample["TRUTH"], "elev_m")
    )


def test_a_slip_reaches_the_layer_and_the_report(sample, tmp_path):
    source = sample["MEASUREMENTS"]
    value = gis.numbers(source, "dv_mv")
    worst = np.abs(value).argmax()
    value[worst] *= -1
    layer = gis.lines(gis.places(source).reshape(-1, 2, 2), dv_mv=value)
    out = gis.run("adjustnetwork", INPUT=layer, METHOD=3, REPORT=tmp_path / "r.html", **ALL)
    assert out["SUSPECTS"] == sum(gis.column(out["RESIDUALS"], "suspect")) == 1
    assert "reversed" in gis.column(out["RESIDUALS"], "reason")[worst]
    assert "What to measure again" in (tmp_path / "r.html").read_text()


def test_the_ensemble_brackets_its_mean(sample):
    out = gis.run("adjustnetwork", INPUT=sample["MEASUREMENTS"], METHOD=2, ENSEMBLE=True)
    low, mean, high = (gis.numbers(out["OUTPUT"], name) for name in ("sp_min", "sp_mv", "sp_max"))
    assert ((low < mean) & (mean < high))[1:].all()


def test_warnings_name_the_stations_and_the_layer():
    layer = square(dv_mv=[12, -40, -23, -29])
    layer.setName("Day 1")
    warned = gis.run("adjustnetwork", INPUT=layer, SIGMA=1).warned
    assert "B → C" in warned
    assert "in the layer “Day 1”" in warned
    paths = [*SQUARE, [(0, 0), (0, 0)]]
    layer = square(paths, rear=list("ABCDA"), front=list("BCDAA"), dv_mv=[10, 5, -7, -4, 1])
    assert "to itself: A → A" in gis.run("adjustnetwork", INPUT=layer).warned


def test_a_line_in_two_letter_cases_is_one_line_if_it_meets_itself():
    paths = [[(0, 0), (20, 0)], [(20, 0), (40, 0)], [(0, 90), (20, 90)], [(0, 0), (0, 90)]]
    readings = gis.lines(paths, dv_mv=[1, 2, 3, 4], line=["North", "north", "NORTH", "tie"])
    lines = gis.column(gis.run("adjustnetwork", INPUT=readings)["OUTPUT"], "line")
    assert lines == ["North"] * 3 + ["NORTH"] * 2
