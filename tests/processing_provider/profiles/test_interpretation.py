import numpy as np
import pytest

from self_potential.algorithms.sample.volcano import BODY
from support import shared
from support.anomalies import LONG, body
from support.gis import column, numbers, places, points, reprojected, run, table

ANOMALY = body(LONG, -900, 45, 8, 60, 1)


@pytest.mark.parametrize(
    ("name", "rms", "said"),
    [("Surda", 6.02, "repeated distance"), ("Kalava", 2.28, "were out of order")],
)
def test_real_sheets(name, rms, said):
    profile = run("importprofile", INPUT=shared.data(f"profiles/{name}_anomaly.dat"))
    assert said in profile.warned
    assert "row" in profile.warned
    found = run("fitbodies", INPUT=profile["OUTPUT"], MODEL=5, BODIES=1, BACKGROUND=0)["OUTPUT"]
    assert column(found, "rms_mv") == pytest.approx([rms], rel=0.02)
    assert column(found, "shape_q") == [None]


@pytest.mark.parametrize("method", ["shapefactor", "fitbodies"])
def test_the_synthetic_cylinder(method):
    profile = run("importprofile", INPUT=shared.data("profiles/synthetic_cylinder.txt"))["OUTPUT"]
    found = run(method, INPUT=profile)["OUTPUT"]
    fields = ["moment", "depth_m", "angle_deg", "dist_m", "shape_q"]
    assert [column(found, f)[0] for f in fields] == pytest.approx([-1200, 8, 35, 55, 1], rel=1e-3)
    assert places(found)[0] == pytest.approx([55, -8], abs=0.01)
    assert not found.crs().isValid()


@pytest.mark.parametrize("crs", [pytest.param("EPSG:32620", marks=pytest.mark.slow), "EPSG:4326"])
@pytest.mark.parametrize("source", ["RASTER", "STATIONS"])
def test_from_the_map_to_a_source(sample, crs, source):
    stations = reprojected(sample["STATIONS"], crs)
    data = stations if source == "STATIONS" else run("gridpotential", INPUT=stations)["OUTPUT"]
    profile = run(
        "extractprofile",
        INPUT=reprojected(sample["LINE"], crs),
        DEM=sample["DEM"],
        **{source: data},
    )
    found = run("fitbodies", INPUT=profile["OUTPUT"], MODEL=2, BODIES=1, BACKGROUND=2)["OUTPUT"]
    assert found.crs().authid() == crs
    (place,) = places(reprojected(found, "EPSG:32620"))
    assert np.hypot(*(place - (BODY.easting, BODY.northing))) < 0.3 * BODY.depth
    assert column(found, "depth_m") == pytest.approx([BODY.depth], rel=0.2)


@pytest.mark.parametrize(
    "method",
    [
        "localwavenumber",
        pytest.param("shapefactor", marks=pytest.mark.slow),
        pytest.param("fitbodies", marks=pytest.mark.slow),
    ],
)
def test_one_failing_profile_does_not_stop_the_others(method, tmp_path):
    names = ["<b>O'Neil & $7$</b>"] * 100 + ["flat"] * 100
    both = table(profile=names, DIST_M=np.r_[LONG, LONG], sp_mv=np.r_[ANOMALY, 0 * LONG])
    done = run(method, INPUT=both, FIT="TEMPORARY_OUTPUT", REPORT=tmp_path / "r.html")
    assert column(done["OUTPUT"], "profile") == names[:1]
    assert "Profile “flat”: The profile is flat" in done.warned
    assert numbers(done["FIT"], "calc_mv") == pytest.approx(ANOMALY, abs=2)
    assert "<b>O" not in (tmp_path / "r.html").read_text()
    assert done["OUTPUT"].labelsEnabled()
    again = run(method, INPUT=done["FIT"])["OUTPUT"]
    assert places(again) == pytest.approx(places(done["OUTPUT"]))


def test_stations_without_distances_on_a_bent_line():
    path = np.c_[np.minimum(LONG, 30), np.maximum(LONG - 30, 0)] + (5e5, 1e6)
    done = run("localwavenumber", INPUT=points(path, sp_mv=ANOMALY), CURVES="TEMPORARY_OUTPUT")
    assert places(done["OUTPUT"])[0] == pytest.approx([5e5 + 30, 1e6 + 15], abs=0.2)
    assert numbers(done["CURVES"], "kx").max() == pytest.approx(2 / 8, rel=0.05)
