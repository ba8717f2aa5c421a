from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support import books, gis, shared

pytestmark = pytest.mark.usefixtures("provider")


def tied(measurements, field="sp_mv"):
    return gis.by_station(gis.run("adjustnetwork", INPUT=measurements)["OUTPUT"], field)


def test_the_tongariro_book_returns_the_published_potentials():
    book = gis.run(
        "importreadings", INPUT=shared.data("tongariro/fieldbook_fixed_base.csv"), CRS="EPSG:2193"
    )
    fixed = gis.run(
        "correctdrift", INPUT=book["OUTPUT"], CHECKS=shared.data("tongariro/tip_to_tip.csv")
    )
    rows = shared.table("tongariro/stations.csv")
    truth = {row["station"]: float(row["sp_mv"]) + 10.7 for row in rows}
    assert tied(fixed["OUTPUT"]) == pytest.approx(truth, abs=0.1)
    assert 10 < max(abs(value - truth[name]) for name, value in tied(book["OUTPUT"]).items()) < 16
    assert tied(fixed["OUTPUT"], "elev_m") == {
        row["station"]: pytest.approx(float(row["elev_m"])) for row in rows
    }
    assert "fixed base" in book.said
    assert not book.warned + fixed.warned


def test_the_rio_grande_integrates_and_warns():
    path = shared.data("rio-grande/Self_Potential_Data_Rio_Grande.csv")
    with pytest.raises(QgsProcessingException, match="DIPOLE_LENGTH"):
        gis.run("importreadings", INPUT=path)
    out = gis.run("importreadings", INPUT=path, DIPOLE_LENGTH=0.5588)
    line, value = np.array(gis.column(out["OUTPUT"], "line")), gis.numbers(out["OUTPUT"], "dv_mv")
    sums = [value[line == name].sum() for name in "1234"]
    assert sums == pytest.approx([-61434, -162635, -26835, -42669], rel=0.01)
    assert "electrode offset could explain" in out.warned
    checks = path.with_name("Self_Potential_Electrode_Drift_Data_Rio_Grande.csv")
    fixed = gis.run("correctdrift", INPUT=out["OUTPUT"], CHECKS=checks, DETREND=1)
    assert "outside the checks" in fixed.warned
    assert gis.numbers(fixed["OUTPUT"], "dv_mv")[line == "2"].sum() == pytest.approx(0, abs=1e-5)


def test_positions_from_gpx_waypoints(tmp_path):
    marks = "".join(
        f'<wpt lat="45" lon="6.00{i}"><ele>{i}0</ele><name>00{i}</name></wpt>' for i in (1, 2, 3)
    )
    (tmp_path / "w.gpx").write_text(f'<?xml version="1.0"?><gpx version="1.1">{marks}</gpx>')
    path = books.write(
        tmp_path / "b.csv",
        [["From", "To", "SP", "Soil", "fid"], [1, 2, 5, "<wet>", 1], [2, 3, 7, "", 1]],
    )
    out = gis.run(
        "importreadings",
        INPUT=path,
        STATIONS=f"{tmp_path}/w.gpx|layername=waypoints",
        OUTPUT=tmp_path / "o.gpkg",
    )["OUTPUT"]
    assert gis.places(out)[[0, -1]] == pytest.approx(np.array([[6.001, 45], [6.003, 45]]))
    assert gis.column(out, "Soil") == ["<wet>", None]
    assert tied(out, "elev_m") == {"1": 10, "2": 20, "3": 30}


BENT = [[(0, 0), (30, 0), (30, 30)], [(100, 0), (100, 60)]]


@pytest.mark.parametrize("way", ["chainage", "evenly", "points", "no start row"])
def test_readings_follow_a_bent_line(way):
    columns = {"line": ["a"] * 4, "dv_mv": [None, 1.0, 2.0, 3.0]}
    readings = {
        "chainage": gis.table(**columns, chainage=[0, 20, 40, 60]),
        "evenly": gis.table(**columns),
        "points": gis.reprojected(
            gis.points([(0, 1), (20, -2), (33, 10), (29, 30)], dv_mv=columns["dv_mv"]), "EPSG:4326"
        ),
        "no start row": gis.table(line=["A"] * 3, dv_mv=[1, 2, 3]),
    }[way]
    out = gis.run("readingsalonglines", INPUT=gis.lines(BENT, line=["A", "B"]), READINGS=readings)
    stations = gis.run("adjustnetwork", INPUT=out["OUTPUT"])["OUTPUT"]
    assert gis.places(stations) == pytest.approx(
        np.array([(0, 0), (20, 0), (30, 10), (30, 30)]), abs=1e-4
    )
    assert gis.column(stations, "sp_mv") == pytest.approx([0, 1, 3, 6])


def test_a_chainage_off_the_line_is_named():
    readings = gis.table(line=["A"] * 2, dist=[0, 90], dv=[0, 1])
    with pytest.raises(QgsProcessingException, match="row 2.*60.0 m long"):
        gis.run("readingsalonglines", INPUT=gis.lines(BENT, line=["A", "B"]), READINGS=readings)


def plane(points):
    return np.asarray(points) @ [0.3, -0.2]


def walked(paths, fixed_base=False):
    steps = [
        (path[0] if fixed_base else a, b, str(n))
        for n, path in enumerate(paths)
        for a, b in zip(path, path[1:])
    ]
    return gis.lines(
        [s[:2] for s in steps],
        line=[s[2] for s in steps],
        dv_mv=[float(plane(b) - plane(a)) for a, b, _ in steps],
        sigma_mv=[2.0] * len(steps),
    )


@pytest.mark.parametrize("fixed_base", [False, True])
def test_tied_lines_recover_a_plane(fixed_base):
    rng = np.random.default_rng(1)
    along = np.arange(0, 101, 10.0)
    paths = [np.c_[along, y + rng.normal(0, 2, 11)] for y in (23, 71)]
    paths += [np.c_[x + rng.normal(0, 2, 11), along] for x in (17, 48, 84)]
    out = gis.run("tiecrossings", INPUT=walked(paths, fixed_base), CROSSINGS="memory:", TOLERANCE=0)
    assert out["CROSSINGS"].featureCount() == 6
    result = gis.run("adjustnetwork", INPUT=out["OUTPUT"])
    assert result["REDUNDANCY"] == 2
    places = gis.places(result["OUTPUT"])
    assert gis.numbers(result["OUTPUT"], "sp_mv") == pytest.approx(plane(places - places[0]))


def test_a_crossing_splits_values_and_variances():
    out = gis.run("tiecrossings", INPUT=walked([[(0, 0), (40, 0)], [(10, -10), (10, 10)]]))[
        "OUTPUT"
    ]
    assert gis.column(out, "dv_mv") == pytest.approx([3, 9, -2, -2])
    assert gis.numbers(out, "sigma_mv") ** 2 == pytest.approx([1, 3, 2, 2])


@pytest.mark.parametrize(
    ("end", "tolerance", "ties"),
    [((15, 3), 4, 1), ((15, 3), 2, 0), ((43, 0), 4, 1), ((20, 1.5), 30, 1), ((20, 0), 4, 0)],
)
def test_a_near_miss_is_tied_once(end, tolerance, ties):
    paths = [[(x, 0) for x in range(0, 41, 10)], [(end[0], end[1] + y) for y in (20, 10, 0)]]
    out = gis.run("tiecrossings", INPUT=walked(paths), TOLERANCE=tolerance, CROSSINGS="memory:")
    assert out["CROSSINGS"].featureCount() == ties
    assert len(set(tied(out["OUTPUT"], "part").values())) == (2 if tolerance == 2 else 1)


def timed(*times, **columns):
    stamps = [f"2024-05-{time}" for time in times]
    return gis.lines(
        [[(i, 0), (i + 1, 0)] for i in range(len(times))],
        dv_mv=[10.0] * len(times),
        time=stamps,
        **columns,
    )


def test_checks_are_never_carried_across_days_or_electrodes():
    times = ["01 08:00", "01 10:00", "01 12:00", "01 14:00", "02 08:00"]
    checks = gis.table(
        time=[f"2024-05-{t}" for t in times], offset=[0, 2, -5, -1, 9], pair=list("aabbb")
    )
    readings = timed(
        "01 09:00",
        "01 09:30",
        "01 11:00",
        "01 13:00",
        "01 20:00",
        "03 09:00",
        polarity=[1, -1, 1, 1, 1, 1],
    )
    out = gis.run("correctdrift", INPUT=readings, CHECKS=checks)
    assert gis.column(out["OUTPUT"], "drift_mv") == [1, -1.5, 2, -3, -1, None]
    assert gis.column(out["OUTPUT"], "dv_mv") == [9, 11.5, 8, 13, 11, 10]
    assert gis.column(out["OUTPUT"], "raw_mv") == [10] * 6
    assert "features 3, 5" in out.warned
    assert "feature 6" in out.warned


def test_an_untidy_base_log_is_subtracted(tmp_path):
    rows = [["Base sud"], ["Heure", "PS (V)"], ["8h00", "0,050"], ["10h00", "0,054"]]
    log = books.write(tmp_path / "log.csv", rows, ";", "utf-16")
    out = gis.run(
        "correctdrift", INPUT=timed("01 09:00", "01 09:30", polarity=[1, -1]), BASE_LOG=log
    )
    assert gis.column(out["OUTPUT"], "dv_mv") == pytest.approx([8, 7])


def test_a_linear_trend_is_removed_in_time():
    readings = gis.lines([[(0, 0), (1, 0)]] * 3, dv_mv=[1, 2, 5], time=["08:00", "08:10", "08:40"])
    out = gis.run("correctdrift", INPUT=readings, DETREND=2)
    assert gis.column(out["OUTPUT"], "dv_mv") == pytest.approx([0, 0, 0], abs=1e-9)


def test_the_sample_book_gives_the_sample_truth(sample):
    book = gis.run("importreadings", INPUT=sample["FIELD_BOOK"], CRS="EPSG:32620")["OUTPUT"]
    fixed = gis.run("correctdrift", INPUT=book, CHECKS=sample["CHECKS"])
    assert tied(fixed["OUTPUT"]) == pytest.approx(gis.by_station(sample["TRUTH"]), abs=15)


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
