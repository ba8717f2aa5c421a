"""Outputs that meet a user's own files."""

import csv
import os
import resource
import shutil
import sqlite3
import sys
import zipfile
from contextlib import closing
from pathlib import Path

import pytest
from osgeo import gdal
from qgis import core

from support import gis, stored
from support.gis import run
from support.installed import Profile
from support.stored import appended, snapshot, table

SQUARE = [[(0, 0), (100, 0)], [(100, 0), (100, 100)], [(100, 100), (0, 100)], [(0, 100), (0, 0)]]


def square(names="ABCD", value=10, **more):
    names = list(names)
    ends = {"rear": names, "front": names[1:] + names[:1]}
    return gis.lines(SQUARE, **ends, dv_mv=[value, 5, -7, 2 - value], **more)


def saved(layer, destination):
    run("native:dropmzvalues", INPUT=layer, OUTPUT=destination)
    return destination


def potentials(path, name=None):
    return [round(float(row["sp_mv"]), 6) for row in stored.rows(path, name)]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "l'Etna").mkdir()
    return tmp_path / "l'Etna"


def refused(folder, message, name="adjustnetwork", **parameters):
    before = snapshot(folder)
    with pytest.raises(core.QgsProcessingException, match=message) as error:
        run(name, **parameters)
    assert "Traceback" not in str(error.value)
    assert snapshot(folder) == before


@pytest.mark.parametrize("file", ["s.gpkg", "s.shp", "s.csv", "table", "append"])
def test_a_later_output_fails(tmp_path, file):
    output = table(tmp_path / "s.gpkg", "s") if file in ("table", "append") else tmp_path / file
    run("adjustnetwork", INPUT=square(), OUTPUT=output)
    output = appended(tmp_path / "s.gpkg", "sp_mv") if file == "append" else output
    later = tmp_path / "r.gpx"
    refused(tmp_path, "r.gpx cannot be", INPUT=square(value=20), OUTPUT=output, RESIDUALS=later)


def link(path, name, make=os.symlink):
    make(path, path.with_name(name))
    return path.with_name(name)


@pytest.mark.parametrize(
    ("raw", "given", "output"),
    [
        ("raw.gpkg", str, lambda p: table(p, "RAW")),
        ("raw.gpkg", lambda p: f"{p}|layername=raw", lambda p: table(p, "Raw")),
        (
            "raw.gpkg",
            lambda p: f"{p}|layerid=0",
            lambda p: f"ogr:dbname='{p}' table=\"raw\" (geom)",
        ),
        ("raw.gpkg", lambda p: f"{p}|layername=raw|subset=dv_mv>0", lambda p: f"ogr:{p}"),
        ("raw.gpkg", str, lambda p: f"{p}|layername=raw"),
        ("raw.gpkg", str, lambda p: p.with_suffix("")),
        ("raw.gpkg", str, lambda p: link(p, "other.gpkg")),
        ("raw.gpkg", str, lambda p: link(p, "other.gpkg", os.link)),
        ("raw.gpkg", str, lambda p: link(p.parent, "alias") / ".." / "alias" / p.name),
        ("raw.gpkg", lambda p: link(p, "other.gpkg"), str),
        ("raw.gpkg", str, lambda p: appended(p, "dv_mv")),
        ("raw.shp", str, lambda p: p.with_suffix(".SHP")),
        ("raw.shp", str, lambda p: table(p, "other")),
        ("raw.geojson", str, lambda p: table(p, "other")),
    ],
)
def test_the_input_under_another_spelling(folder, raw, given, output):
    path = saved(square(), folder / raw)
    refused(folder, "would overwrite .*INPUT", INPUT=given(path), RESIDUALS=output(path))


def test_the_only_table_of_a_file_named_otherwise(tmp_path):
    place = saved(square(), table(tmp_path / "survey.gpkg", "day1"))
    refused(tmp_path, "would overwrite", INPUT=tmp_path / "survey.gpkg", OUTPUT=place)


def test_files_that_an_input_rests_on(folder, sample):
    raw = saved(square(), folder / "raw.shp")
    refused(folder, "would overwrite", INPUT=raw, REPORT=folder / "raw.dbf")
    with zipfile.ZipFile(folder / "raw.zip", "w") as archive:
        for file in folder.glob("raw.[sdp]*"):
            archive.write(file, file.name)
    inside = core.QgsVectorLayer(f"/vsizip/{folder}/raw.zip/raw.shp")
    refused(folder, "would overwrite", INPUT=inside, REPORT=folder / "raw.zip")
    book = shutil.copy(sample["FIELD_BOOK"], folder / "book.dat")
    refused(folder, "would overwrite", "importreadings", INPUT=book, OUTPUT=folder / "book.tab")
    refused(folder, "book.dat cannot be written", INPUT=raw, OUTPUT=folder / "book.tab")


def test_tables_that_an_input_only_queries(tmp_path, qgis_new_project):
    path = tmp_path / "s.gpkg"
    for name in ("first", "raw"):
        saved(square(), table(path, name))
    stored.sql(path, "CREATE VIEW good AS SELECT * FROM raw")
    for listing in ("gpkg_contents (table_name, data_type, srs_id)", "gpkg_geometry_columns"):
        values = "'features', 32620" if "(" in listing else "'geom', 'LINESTRING', 32620, 0, 0"
        stored.sql(path, f"INSERT INTO {listing} VALUES ('good', {values})")
    core.QgsProject.instance().addMapLayer(core.QgsVectorLayer(f"{path}|layername=raw", "raw"))
    for layer in (
        core.QgsVectorLayer(f"{path}|layername=good"),
        core.QgsVectorLayer(f"{path}|subset=SELECT * FROM raw"),
        core.QgsVectorLayer("?query=select * from raw", "", "virtual"),
    ):
        refused(tmp_path, "would overwrite", INPUT=layer, OUTPUT=table(path, "raw"))
    core.QgsProject.instance().clear()


def test_a_shapefile_that_was_opened_through_its_folder(folder):
    raw = saved(square(), folder / "raw.shp")
    layer = core.QgsVectorLayer(f"{folder}|layername=raw")
    refused(folder, "would overwrite", INPUT=layer, OUTPUT=raw)
    assert run("adjustnetwork", INPUT=layer, OUTPUT=folder / "tied.shp")["OUTPUT"].isValid()


def test_options_after_a_path_never_mean_the_whole_file(tmp_path):
    path = tmp_path / "s.gpkg"
    for name in ("raw", "tied"):
        saved(square(), table(path, name))
    for ending in ("layerid=1", "layerName=tied"):
        run("adjustnetwork", INPUT=square(), OUTPUT=f"{path}|{ending}")
    run("adjustnetwork", INPUT=square(), OUTPUT=appended(f"{path}|layerid=1", "sp_mv"))
    assert (len(stored.rows(path, "raw")), potentials(path, "tied")) == (4, [0, 10, 15, 8] * 2)
    for ending in ("layerid=7", "table=tied"):
        refused(tmp_path, "names no table", INPUT=square(), OUTPUT=f"{path}|{ending}")
    refused(tmp_path, "for itself", INPUT=square(), OUTPUT=table(path, "layer_styles"))


def test_a_workbook_with_formulas_is_not_written_again(tmp_path):
    path = tmp_path / "book.xlsx"
    for sheet in ("one", "two"):
        run("adjustnetwork", INPUT=square(), OUTPUT=f"{path}|layername={sheet}")
    assert potentials(path, "one") == potentials(path, "two")
    with zipfile.ZipFile(path, "a") as book:
        book.writestr("xl/worksheets/sheet3.xml", "<c><f>A3*2</f></c>")
    refused(tmp_path, "would lose the formulas", INPUT=square(), OUTPUT=f"{path}|layername=two")


def test_unsaved_edits_of_the_destination(tmp_path):
    context, project = core.QgsProcessingContext(), core.QgsProject()
    context.setProject(project)
    path = saved(square(), tmp_path / "s.shp")
    layer = project.addMapLayer(core.QgsVectorLayer(str(path), "mine"))
    layer.startEditing()
    layer.changeAttributeValue(1, 2, 99)
    refused(tmp_path, "“mine” has unsaved edits", context=context, INPUT=square(), OUTPUT=path)
    layer.rollBack()
    project.clear()


def test_an_append_that_cannot_fit(tmp_path):
    lines = saved(square(), tmp_path / "lines.gpkg")
    refused(tmp_path, "Points cannot be", INPUT=square(), OUTPUT=appended(lines, "rear"))
    degrees = saved(gis.reprojected(square(), "EPSG:4326"), tmp_path / "degrees.gpkg")
    refused(tmp_path, "no CRS", INPUT=square(crs=""), RESIDUALS=appended(degrees, "rear"))


def test_a_format_that_is_a_folder(tmp_path):
    run("adjustnetwork", INPUT=square(), OUTPUT=tmp_path / "s.gdb")
    assert potentials(tmp_path / "s.gdb") == [0, 10, 15, 8]


def test_a_model_does_not_overwrite_its_book(folder, sample):
    book = shutil.copy(sample["FIELD_BOOK"], folder / "book.csv")
    outputs = {"adjust:Stations": "memory:", "grid:Map": folder / "m.tif", "adjust:Residuals": book}
    refused(folder, "would overwrite", "fieldbooktomap", INPUT=book, CRS="EPSG:32620", **outputs)


def test_two_outputs_in_one_place(folder):
    both = {"OUTPUT": table(folder / "a.gpkg", "x"), "RESIDUALS": table(folder / "a.gpkg", "X")}
    refused(folder, "RESIDUALS.* would overwrite .*OUTPUT", INPUT=square(), **both)
    refused(folder, "would overwrite", INPUT=square(), OUTPUT=folder / "a", LOOPS=folder / "a.gpkg")


def test_the_sample_leaves_a_real_survey_alone(folder):
    (folder / "fieldbook.csv").write_text("a season's readings")
    refused(folder, "would overwrite fieldbook.csv", "samplesurvey", OUTPUT=folder)


def test_what_is_not_a_file_is_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe.html")
    with pytest.raises(core.QgsProcessingException, match="in the way"):
        run("adjustnetwork", INPUT=square(), REPORT=tmp_path / "pipe.html")


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_other_tables_of_the_input_twice_with_their_styles(folder, suffix):
    path = folder / f"survey.{suffix}"
    saved(square(), table(path, "raw"))
    raw, outputs = stored.rows(path, "raw"), {"RESIDUALS": table(path, "survey")}
    for name, zero in (("Tied", 0), ("tied", 100)):
        outputs["OUTPUT"] = table(path, name)
        done = run("adjustnetwork", INPUT=path, REFERENCE_VALUE=zero, **outputs)
        stations = core.QgsVectorLayer(done["OUTPUT"])
        assert gis.column(stations, "sp_mv") == pytest.approx([zero + v for v in (0, 10, 15, 8)])
        assert stations.renderer().classAttribute() == "sp_mv"
        assert stations.crs().authid() == "EPSG:32620"
        near = core.QgsFeatureRequest(core.QgsRectangle(90, -5, 110, 5))
        assert [feature["station"] for feature in stations.getFeatures(near)] == ["B"]
    assert stored.rows(path, "raw") == raw
    assert stored.sql(path, "SELECT count(*) FROM layer_styles") == [(2,)]
    assert stored.sql(path, "PRAGMA integrity_check") == [("ok",)]


@pytest.mark.slow
def test_a_second_run_into_a_table_ends(tmp_path):
    saved(square(), tmp_path / "raw.gpkg")
    profile = Profile(tmp_path).with_clone()
    for zero in (0, 100):
        output = table(tmp_path / "out.gpkg", "tied")
        profile.run(
            "selfpotential:adjustnetwork", INPUT="raw.gpkg", OUTPUT=output, REFERENCE_VALUE=zero
        )
    assert potentials(tmp_path / "out.gpkg", "tied") == [100, 110, 115, 108]


def test_a_spatialite_table(folder):
    path = folder / "survey.sqlite"
    uri = table(path, "tied").replace("ogr:", "spatialite://")
    for zero in (0, 100):
        done = run("adjustnetwork", INPUT=square(), OUTPUT=uri, REFERENCE_VALUE=zero)
    stations = core.QgsVectorLayer(done["OUTPUT"].split("://")[1], "", "spatialite")
    assert gis.column(stations, "sp_mv") == pytest.approx([100, 110, 115, 108])
    assert stations.renderer().classAttribute() == "sp_mv"
    refused(folder, "would overwrite", "removetrend", INPUT=stations, OUTPUT=table(path, "TIED"))


@pytest.mark.slow
def test_a_locked_database_stops_every_output(folder):
    outputs = {"OUTPUT": table(folder / "a.gpkg", "s"), "LOOPS": table(folder / "b.gpkg", "s")}
    run("adjustnetwork", INPUT=square(), **outputs)
    with closing(sqlite3.connect(folder / "b.gpkg")) as reader:
        reader.execute("BEGIN")
        reader.execute("SELECT * FROM s").fetchall()
        refused(folder, "b.gpkg cannot be written.*locked", INPUT=square(value=20), **outputs)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "csv", "xlsx", "sqlite"])
def test_appending(folder, suffix):
    path = folder / f"all.{suffix}"
    run("adjustnetwork", INPUT=square(), OUTPUT=path)
    styles = {name: held for name, held in snapshot(folder).items() if name.endswith(".qml")}
    elsewhere = gis.reprojected(square("EFGH", 20), "EPSG:4326")
    run("adjustnetwork", INPUT=elsewhere, OUTPUT=appended(path, "station", sp_mv="sp_mv + 1"))
    assert potentials(path) == [0, 10, 15, 8, 1, 21, 26, 19]
    assert [row["station"] for row in stored.rows(path)] == list("ABCDEFGH")
    assert styles.items() <= snapshot(folder).items()
    if suffix not in ("csv", "xlsx"):
        places = gis.places(core.QgsVectorLayer(str(path)))
        assert places[4:] == pytest.approx(places[:4], abs=1e-3)


def test_an_append_that_breaks_a_constraint_adds_nothing(folder):
    path = folder / "all.gpkg"
    run("adjustnetwork", INPUT=square(), OUTPUT=path)
    stored.sql(path, 'CREATE UNIQUE INDEX once ON "all" (station)')
    refused(folder, "UNIQUE", INPUT=square("EFGA"), OUTPUT=appended(path, "station"))
    refused(folder, "no layer “x”", INPUT=square(), OUTPUT=appended(table(path, "x"), "station"))


@pytest.mark.parametrize("file", ["s.gpkg", "s.shp", "s.geojson", "table"])
def test_a_second_run_while_the_first_result_is_open(folder, file):
    output = table(folder / "s.gpkg", "s") if file == "table" else folder / file
    layers = []
    for value in (10, 20):
        uri = str(output).removeprefix("ogr:")
        run("adjustnetwork", INPUT=square(value=value), OUTPUT=output)
        layers.append(
            core.QgsVectorLayer(f"{folder}/s.gpkg|layername=s" if file == "table" else uri)
        )
        assert gis.column(layers[-1], "sp_mv")[1] == pytest.approx(value)


REOPENING = """
import os, sys, time
sys.path.insert(0, "plugins")
from qgis import core
application = core.QgsApplication([], False)
application.initQgis()
import self_potential
plugin = self_potential.classFactory(None)
plugin.initProcessing()
for output in ("s.gpkg", "s.gpkg", "ogr:dbname='s.gpkg' table=\\"s\\""):
    time.sleep(0.05)
    given, context = {"INPUT": "raw.gpkg", "OUTPUT": output}, core.QgsProcessingContext()
    plugin.provider.algorithm("adjustnetwork").run(given, context, core.QgsProcessingFeedback())
    print(core.QgsVectorLayer("s.gpkg").featureCount(), flush=True)
os._exit(0)
"""


@pytest.mark.slow
def test_a_geopackage_that_was_open_before_can_be_opened_again(tmp_path):
    saved(square(), tmp_path / "raw.gpkg")
    profile = Profile(tmp_path).with_clone()
    profile.environment["MALLOC_PERTURB_"] = "165"  # Freed memory is spoilt at once.
    assert profile.call(sys.executable, "-c", REOPENING).split() == ["4"] * 3


def test_a_link_is_written_through(folder):
    run("adjustnetwork", INPUT=square(), OUTPUT=folder / "real.shp")
    (folder / "real.shp").chmod(0o640)
    run("adjustnetwork", INPUT=square(value=20), OUTPUT=link(folder / "real.shp", "link.shp"))
    assert (folder / "link.shp").is_symlink()
    assert potentials(folder / "real.shp") == [0, 20, 25, 18]
    assert (folder / "real.shp").stat().st_mode & 0o777 == 0o640


def test_old_overviews_and_projections_go_with_the_old_file(folder, sample):
    run("gridpotential", INPUT=sample["STATIONS"], CELL_SIZE=100, OUTPUT=folder / "map.tif")
    gdal.Open(str(folder / "map.tif")).BuildOverviews("NEAREST", [2])
    run("gridpotential", INPUT=sample["STATIONS"], CELL_SIZE=200, OUTPUT=folder / "map.tif")
    run("adjustnetwork", INPUT=square(), OUTPUT=folder / "s.shp")
    run("adjustnetwork", INPUT=square(crs=""), OUTPUT=folder / "s.shp")
    assert not {"map.tif.ovr", "s.prj"} & set(snapshot(folder))


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "geojson", "xlsx", "ods", "tif", "html"])
def test_a_full_disk(folder, sample, suffix):
    name, key = {"tif": ("gridpotential", "OUTPUT"), "html": ("adjustnetwork", "REPORT")}.get(
        suffix, ("adjustnetwork", "RESIDUALS")
    )
    source = sample["STATIONS" if suffix == "tif" else "MEASUREMENTS"]
    parameters = {
        "INPUT": source.materialize(core.QgsFeatureRequest()),
        key: folder / f"a.{suffix}",
    }
    run(name, **parameters)
    before, limits = snapshot(folder), resource.getrlimit(resource.RLIMIT_FSIZE)
    room = 0.9 * max(path.stat().st_size for path in folder.glob("a.*") if path.suffix != ".qml")
    with pytest.raises(core.QgsProcessingException, match="cannot be written"):
        resource.setrlimit(resource.RLIMIT_FSIZE, (int(room), limits[1]))
        try:
            run(name, **parameters)
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert snapshot(folder) == before


def test_gdal_s_own_file_systems():
    run("adjustnetwork", INPUT=square(), OUTPUT="/vsimem/tied/s.shp")
    assert potentials("/vsimem/tied/s.shp") == [0, 10, 15, 8]


@pytest.mark.skipif(not Path("/proc/self/fd").exists(), reason="open files cannot be listed")
def test_as_on_windows_where_open_files_cannot_be_moved(folder, sample, monkeypatch):
    def strict(move):
        def moved(source, target):
            held = {os.path.realpath(entry) for entry in Path("/proc/self/fd").iterdir()}
            if held & {str(source), str(target)}:
                raise PermissionError(13, "The file is being used by another process")
            move(source, target)

        return moved

    monkeypatch.setattr(os, "replace", strict(os.replace))
    monkeypatch.setattr(os, "rename", strict(os.rename))
    outputs = {"adjust:Stations": folder / "s.gpkg", "grid:Map": folder / "m.tif"}
    outputs["adjust:Residuals"] = folder / "r.shp"
    outputs["grid:Contours"] = table(folder / "more.gpkg", "contours")
    inputs = {"INPUT": sample["FIELD_BOOK"], "CRS": "EPSG:32620", "CELL_SIZE": 100}
    for _ in range(2):
        gis.close_layers(folder)
        stations = run("fieldbooktomap", **inputs, **outputs)["adjust:Stations"]
    assert gis.column(stations, "station")
    refused(folder, "is in use.*Remove its layer", "fieldbooktomap", **inputs, **outputs)


NAMES = ["=1+1", "-5.5", "@A1", "of:=2"]


def test_text_stays_text_in_csv(folder):
    readings = square(NAMES, -5.5, **{"+x": ["-a", "'=b", "-", "+7"]})
    run("adjustnetwork", INPUT=readings, OUTPUT=folder / "s.csv", RESIDUALS=folder / "r.csv")
    with (folder / "r.csv").open() as file:
        rows = list(csv.DictReader(file))
    assert [row["rear"] for row in rows] == ["'=1+1", "-5.5", "'@A1", "'of:=2"]
    assert [row["'+x"] for row in rows] == ["'-a", "''=b", "-", "+7"]
    assert float(rows[0]["dv_mv"]) == -5.5
    again = run("adjustnetwork", INPUT=readings, FIXED=folder / "s.csv", REFERENCE_VALUE=9)
    assert gis.by_station(again["OUTPUT"])["=1+1"] == 0
    assert "=1+1" not in again.warned
    points = run("adjustnetwork", INPUT=readings)["OUTPUT"]
    book = run("importreadings", INPUT=folder / "r.csv", STATIONS=points, VALUE_COLUMN="dv_mv")
    assert gis.column(book["OUTPUT"], "rear") == NAMES


@pytest.mark.parametrize(("suffix", "formula"), [("xlsx", b"<f>"), ("ods", b"table:formula")])
def test_text_stays_text_in_workbooks(folder, suffix, formula):
    run("adjustnetwork", INPUT=square(NAMES, -5.5), OUTPUT=folder / f"s.{suffix}")
    with zipfile.ZipFile(folder / f"s.{suffix}") as book:
        assert not [name for name in book.namelist() if formula in book.read(name)]
    rows = stored.rows(folder / f"s.{suffix}")
    assert [row["station"] for row in rows[:3]] == NAMES[:3]
    assert rows[1]["sp_mv"] == pytest.approx(-5.5)
