import pytest
from qgis.core import QgsProcessingException

from support import gis, shared
from support.gis import run


def imported(tmp_path, text, **settings):
    (tmp_path / "t.txt").write_text(text, "utf-8")
    return run("importstations", INPUT=tmp_path / "t.txt", **settings)


def test_the_published_tongariro_table():
    done = run("importstations", INPUT=shared.data("tongariro/stations.csv"), CRS="EPSG:2193")
    rows = shared.table("tongariro/stations.csv")
    for field in ("station", "line", "sp_mv", "elev_m"):
        kind = float if "_" in field else str
        assert gis.column(done["OUTPUT"], field) == [kind(row[field]) for row in rows]
    assert not done.warned


@pytest.mark.parametrize(
    "text",
    [
        "0 0 12\n10 0 15\n0 10 19\n10 10 31\n",
        "1,0,0,12\n2,10,0,15\n3,0,10,19\n4,10,10,31\n",
        "A 0 0 12\nB 10 0 15\nC 0 10 19\nD 10 10 31\n",
        "X;Y;Z\n0;0;12\n10;0;15\n0;10;19\n10;10;31\n",
        "SP (V),y,x,z\n0.012,0,0,5\n0.015,0,10,6\n0.019,10,0,5\n0.031,10,10,7\n",
    ],
)
def test_a_small_local_grid(tmp_path, text):
    found = imported(tmp_path, text)["OUTPUT"]
    assert gis.numbers(found, "sp_mv") == pytest.approx([12, 15, 19, 31])
    assert gis.places(found).tolist() == [[0, 0], [10, 0], [0, 10], [10, 10]]
    assert gis.column(found, "sigma_mv") == [None] * 4


def test_bare_degrees_need_no_crs(tmp_path):
    found = imported(tmp_path, "14.9934 37.7510 -5\n14.9941 37.7512 8\n14.9947 37.7519 3\n")
    assert found["OUTPUT"].crs().authid() == "EPSG:4326"
    assert gis.places(found["OUTPUT"])[0].tolist() == [14.9934, 37.751]


@pytest.mark.parametrize(
    ("text", "cure"),
    [
        ("0 0 900 12\n10 0 905 -15\n0 10 903 19\n", "VALUE_COLUMN"),
        ("0 12\n10 15\n20 19\n", "Import a profile"),
        ("Station,SP\nA,1\nB,2\n", "X_COLUMN"),
        ("X,Y,Elevation\n0,0,900\n10,0,905\n", "VALUE_COLUMN"),
        ("Station,Base,X,Y,SP\nA,A,0,0,0\nB,A,9,0,4\nC,B,18,0,3\n", "Import a field book"),
        ("X,Y,SP (mV/m)\n0,0,1\n9,0,4\n18,0,3\n", "Import a field book"),
    ],
)
def test_what_is_no_table_of_potentials_is_refused(tmp_path, text, cure):
    with pytest.raises(QgsProcessingException, match=cure):
        imported(tmp_path, text)


def test_a_setting_chooses_among_bare_columns(tmp_path):
    text = "0 0 900 12\n10 0 905 -15\n0 10 903 19\n"
    found = imported(tmp_path, text, VALUE_COLUMN="4", ELEVATION_COLUMN="3")["OUTPUT"]
    assert gis.column(found, "sp_mv") == [12, -15, 19]
    assert gis.column(found, "elev_m") == [900, 905, 903]
