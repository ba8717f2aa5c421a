import pytest

from support import books, gis

HILL = [812.4, 815.1, 819.7, 823.2, 828.9, 831.5, 830.2, 827.0, 824.1, 820.6]
IMPORTS = ["importprofile", "importstations", "importreadings", "readingsalonglines"]


def imported(tmp_path, algorithm, elevations, named=True):
    rows = [["Station", "Easting", "Northing", "Elevation", "SP (mV)"]]
    rows += [[f"P{i}", 500_000 + 25 * i, 4_000_000, z, 3 * i] for i, z in enumerate(elevations)]
    path = books.write(tmp_path / "a.csv", rows if named else [row[1:] for row in rows])
    if algorithm == "readingsalonglines":
        line = gis.lines([[(500_000, 4_000_000), (500_225, 4_000_000)]])
        return gis.run(algorithm, INPUT=line, READINGS=path, LAYOUT=2)
    settings = {"LAYOUT": 2} if algorithm == "importreadings" else {}
    return gis.run(algorithm, INPUT=path, CRS="EPSG:32620", **settings)


@pytest.mark.parametrize("false", [0, 2500])
@pytest.mark.parametrize("algorithm", IMPORTS)
def test_false_elevations_are_named(tmp_path, algorithm, false):
    done = imported(tmp_path, algorithm, [*HILL[:6], false, false, *HILL[8:]])
    assert "writes 0: P6, P7 (rows 8, 9)." in done.warned


@pytest.mark.parametrize("ground", [HILL, [0] * 10, [0, 0, 0, 2, 9, 21, 30, 44, 51, 60]])
@pytest.mark.parametrize("algorithm", IMPORTS)
def test_a_hill_a_plain_and_a_shore_get_no_warning(tmp_path, algorithm, ground):
    assert not imported(tmp_path, algorithm, ground).warned


@pytest.mark.parametrize(
    ("algorithm", "named"), [("importprofile", r"m (row 8)."), ("importstations", "0: row 8.")]
)
def test_stations_with_no_names_are_found_by_their_rows(tmp_path, algorithm, named):
    assert named in imported(tmp_path, algorithm, [*HILL[:6], 0, *HILL[7:]], named=False).warned
