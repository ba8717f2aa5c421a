from pathlib import Path

import numpy as np
import pytest

from support import gis, repeats


def plane(points):
    return np.asarray(points) @ [0.3, -0.2]


def test_the_elevation_trend_ignores_an_anomaly(tmp_path):
    rng = np.random.default_rng(0)
    places = rng.uniform(0, 1000, (200, 2))
    height = 500 + 0.4 * places[:, 0]
    anomaly = np.where(places[:, 0] > 800, 400, 0)
    stations = gis.points(
        places, elev_m=height, sp_mv=-2 * height + anomaly + rng.normal(0, 3, 200)
    )
    out = gis.run("removetrend", INPUT=stations, REPORT=tmp_path / "r.html")
    assert out["GRADIENT"] == pytest.approx(-2, abs=0.01)
    assert gis.numbers(out["OUTPUT"], "resid_mv") == pytest.approx(anomaly, abs=12)
    assert "-2 mV/m" in Path(out["REPORT"]).read_text("utf-8")


def test_a_regional_surface_is_fitted_over_an_area():
    places = np.random.default_rng(0).uniform(0, 1000, (200, 2))
    extra = np.where(places[:, 0] > 300, 90, 0)
    area = gis.layer("Polygon", ["Polygon((0 0,300 0,300 1000,0 1000,0 0))"])
    for trend, bend in ((1, 0), (2, 1e-4)):
        stations = gis.points(places, sp_mv=plane(places) + bend * places.prod(axis=1) + extra)
        out = gis.run("removetrend", INPUT=stations, TREND=trend, FIT_AREA=area)
        assert gis.numbers(out["OUTPUT"], "resid_mv") == pytest.approx(extra, abs=1e-5)


def test_elevations_come_from_a_dem_in_another_crs(sample):
    places = gis.places(sample["TRUTH"])
    stations = gis.points(places, sp_mv=-1.5 * gis.numbers(sample["TRUTH"], "elev_m"))
    out = gis.run("removetrend", INPUT=gis.reprojected(stations, "EPSG:4326"), DEM=sample["DEM"])
    assert gis.numbers(out["OUTPUT"], "resid_mv") == pytest.approx(0, abs=3)
    assert out["GRADIENT"] == pytest.approx(-1.5, abs=0.002)


def test_the_detrended_stations_map_the_residual():
    places = np.array([(x, y) for x in range(0, 200, 20) for y in range(0, 200, 20)])
    bump = 50.0 * (np.hypot(*(places - 100).T) < 25)
    stations = gis.points(places, sp_mv=500 + plane(places) + bump)
    out = gis.run("removetrend", INPUT=stations, TREND=1, DETRENDED="TEMPORARY_OUTPUT")
    assert gis.numbers(out["DETRENDED"], "sp_mv") == pytest.approx(bump, abs=1e-6)
    assert gis.column(out["DETRENDED"], "raw_mv") == gis.column(out["OUTPUT"], "sp_mv")
    mapped = gis.run("gridpotential", INPUT=out["DETRENDED"])
    assert np.median(gis.pixels(mapped["OUTPUT"])[1]) == pytest.approx(0, abs=0.1)
    assert not mapped.warned
    assert "DETRENDED" in gis.run("gridpotential", INPUT=out["OUTPUT"]).warned
    assert not gis.run("gridpotential", INPUT=out["OUTPUT"], VALUE_FIELD="sp_mv").warned


def test_a_lost_elevation_is_named_and_gets_no_trend():
    x = 20.0 * np.arange(30)
    height = 800 + x / 4
    stations = gis.points(np.c_[x, x % 60], sp_mv=-2 * height, elev_m=height * (x != 140))
    done = gis.run("removetrend", INPUT=stations, DETRENDED="TEMPORARY_OUTPUT")
    left = gis.numbers(done["DETRENDED"], "sp_mv")
    assert np.isnan(left[7])
    assert np.delete(left, 7) == pytest.approx(0, abs=1e-6)
    assert "far above or below" in done.warned


def test_the_trend_of_a_change_leaves_its_map_and_its_marks():
    places, level = repeats.GRID, repeats.ground(repeats.GRID)
    local = 30.0 * (np.hypot(*(places - 200).T) < 30)
    now, before = (
        gis.points(places, sp_mv=values, sigma_mv=np.ones(400))
        for values in (level + local + places[:, 0] / 50, level)
    )
    change = gis.run("comparesurveys", INPUT=now, BEFORE=before)["OUTPUT"]
    left = gis.run("removetrend", INPUT=change, TREND=1, DETRENDED="TEMPORARY_OUTPUT")["DETRENDED"]
    assert gis.numbers(left, "change_mv") == pytest.approx(local, abs=0.01)
    assert gis.numbers(left, "changed") == pytest.approx(local / 30)
