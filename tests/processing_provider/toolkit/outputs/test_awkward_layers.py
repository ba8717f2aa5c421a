"""Layers whose fields or geometries a file cannot hold as they are."""

import json

import pytest
from osgeo_utils.samples.validate_gpkg import check

from support import gis, stored
from support.gis import run

DESTINATIONS = ["a.gpkg", "a.gpkg|layername=t", "a.sqlite", "a.shp", "a.csv", "a.geojson"]


def stations(path, heights=lambda number: [], **fields):
    def feature(n):
        place = [10 + n % 4 / 1000, 50 + n // 4 / 1000, *heights(n)]
        values = {"sp_mv": float(n * n % 7), **{name: v[n] for name, v in fields.items()}}
        point = {"type": "Point", "coordinates": place}
        return {"type": "Feature", "id": n, "properties": values, "geometry": point}

    collection = {"type": "FeatureCollection", "features": [feature(n) for n in range(12)]}
    path.write_text(json.dumps(collection))
    return path


@pytest.mark.parametrize("destination", DESTINATIONS)
@pytest.mark.parametrize("key", ["x{}".format, (1000).__add__], ids=["text", "number"])
def test_every_field_keeps_its_values(tmp_path, destination, key):
    texts = {name: [f"{name}-{n}" for n in range(12)] for name in ("geom", "Note", "note")}
    fields = {**texts, "fid": [key(n) for n in range(12)], "geometry": list("abcdefghijkl")}
    given = stations(tmp_path / "in.geojson", **fields)
    done = run("removetrend", INPUT=given, TREND=1, OUTPUT=f"{tmp_path}/{destination}")
    layer = gis.core.QgsVectorLayer(f"{tmp_path}/{destination}")
    columns = [list(map(str, gis.column(layer, name))) for name in layer.fields().names()]
    assert [name for name, values in fields.items() if list(map(str, values)) not in columns] == []
    assert "note → note_" in done.said
    assert not done.warned


def test_the_key_of_a_geopackage_does_not_become_a_field(tmp_path):
    given = stations(tmp_path / "in.geojson")
    run("removetrend", INPUT=given, TREND=1, OUTPUT=tmp_path / "a.gpkg")
    temporary = run("removetrend", INPUT=tmp_path / "a.gpkg", TREND=1)["OUTPUT"]
    for number, source in enumerate([tmp_path / "a.gpkg", temporary]):
        done = run("removetrend", INPUT=source, TREND=1, OUTPUT=tmp_path / f"{number}.gpkg")
        assert done["OUTPUT"].fields().names() == ["fid", "sp_mv", "trend_mv", "resid_mv"]


@pytest.mark.parametrize("destination", ["a.gpkg", "a.gpkg|layername=t", "a.shp"])
@pytest.mark.parametrize("first", [0, 1])
def test_points_of_which_only_some_have_z(tmp_path, destination, first):
    given = stations(tmp_path / "in.geojson", lambda n: [100.0 + n] if n % 2 == first else [])
    run("removetrend", INPUT=given, TREND=1, OUTPUT=f"{tmp_path}/{destination}")
    gis.close_layers(tmp_path)
    file = tmp_path / destination.split("|")[0]
    assert stored.rows(file)[first]["geometry"].endswith(f" {100 + first})")
    if file.suffix == ".gpkg":
        assert check(str(file), abort_at_first_error=False, extra_checks=True) == []
