import numpy as np
import pytest

from support import shared
from support.gis import column, lines, numbers, places, run


def test_a_line_places_an_imported_profile(tmp_path):
    (tmp_path / "p.csv").write_text(
        "X;SP (V);Höhe;note\n-10;0,001;5;a\n10;0,003;7;c\n0;0,002;6;b\n"
    )
    line = lines([[(5e5, 1e6), (5e5 + 10, 1e6), (5e5 + 10, 1e6 + 10)]])
    made = run("importprofile", INPUT=tmp_path / "p.csv", LINE=line)["OUTPUT"]
    assert places(made) - (5e5, 1e6) == pytest.approx(np.array([(0, 0), (10, 0), (10, 10)]))
    assert [column(made, f) for f in ("sp_mv", "elev_m", "note")] == [
        [1, 2, 3],
        [5, 6, 7],
        list("abc"),
    ]


def test_a_profile_with_coordinates():
    made = run("importprofile", INPUT=shared.data("tongariro/west_profile.csv"), CRS="EPSG:2193")
    x, y, distance = shared.columns("tongariro/west_profile.csv", "easting", "northing", "dist_m")
    assert places(made["OUTPUT"]) == pytest.approx(np.c_[x, y])
    assert numbers(made["OUTPUT"], "dist_m") == pytest.approx(distance)
