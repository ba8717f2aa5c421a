"""One station with a GPS slip of 500 km sizes no grid and no search."""

import tracemalloc

import numpy as np
import pytest
from qgis import core

from support import gis
from support.gis import run

SLIP = np.array([4e5, 3e5])


def crossing_lines(slip=0, count=1):
    """Twenty lines each way, of 100 steps, with no station in common. E7-50 may have slipped."""
    paths, rear, front = [], [], []
    for name, order in (("E", 1), ("N", -1)):
        for line in range(20):
            places = np.c_[10.0 * np.arange(101), np.full(101, 25.0 + 50 * line)][:, ::order]
            places[50 : 50 + count] += slip * ((name, line) == ("E", 7))
            paths += list(np.stack([places[:-1], places[1:]], 1))
            rear += [f"{name}{line}-{n}" for n in range(100)]
            front += [f"{name}{line}-{n + 1}" for n in range(100)]
    return gis.lines(paths, rear=rear, front=front, dv_mv=np.ones(4000))


@pytest.fixture
def little_memory():
    tracemalloc.start()
    yield
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 100e6


@pytest.mark.parametrize(
    ("slip", "count"),
    [
        pytest.param(SLIP, 1, marks=pytest.mark.slow),
        pytest.param(SLIP / 1000, 1, marks=pytest.mark.slow),
        (SLIP / 100, 2),
    ],
)
def test_crossings_are_tied_but_not_on_the_way_to_a_slip(little_memory, slip, count):
    done = run("tiecrossings", INPUT=crossing_lines(slip, count), CROSSINGS="memory:")
    assert len(done["CROSSINGS"]) == 400
    assert "E7-50" in done.warned


def test_ties_on_a_leap_that_may_be_real_are_named():
    assert "E7-49 → E7-50" in run("tiecrossings", INPUT=crossing_lines(SLIP / 100, 51)).warned


def test_a_tolerance_that_spans_the_survey(little_memory):
    with pytest.raises(core.QgsProcessingException, match=r"station “\w+-\d+”.*lower TOLERANCE"):
        run("tiecrossings", INPUT=crossing_lines(), TOLERANCE=10_000)


@pytest.mark.parametrize("wire", [pytest.param(None, marks=pytest.mark.slow), 1e6])
def test_no_tie_is_suggested_to_a_slip(wire):
    tied = run("tiecrossings", INPUT=crossing_lines(SLIP))["OUTPUT"]
    done = run("suggestties", INPUT=tied, MAX_LENGTH=wire, COUNT=2)
    assert gis.numbers(done["OUTPUT"], "length_m").max() < (1500 if wire else 51)
    assert len(done["OUTPUT"]) == 2
    assert "E7-50" in done.warned


def stations(slip):
    places = np.mgrid[0:300:30.0, 0:300:30.0].reshape(2, -1).T
    value = places[:, 0] / 10 + np.sin(places[:, 1])
    places[44] += slip
    return gis.points(places, sp_mv=value, station=[f"P{n}" for n in range(100)])


@pytest.mark.parametrize("cell", [None, 5])
def test_a_map_covers_the_survey(cell):
    clean, slipped = (run("gridpotential", INPUT=stations(s), CELL_SIZE=cell) for s in (0, SLIP))
    assert slipped["OUTPUT"].extent() == clean["OUTPUT"].extent()
    assert (clean.warned, "P44" in slipped.warned) == ("", True)


def test_a_trend_is_not_tilted():
    done = run("removetrend", INPUT=stations(SLIP), TREND=2)
    assert done["GRADIENT"] == pytest.approx(0.1, abs=0.002)
    assert gis.by_station(done["OUTPUT"], "trend_mv")["P44"] is None
    assert "P44" in done.warned


def profile(slip=SLIP):
    x = np.arange(0.0, 400, 5)
    places = np.c_[x, 0 * x] + np.outer(x == 100, slip)
    return x, places, -1500 * 20 / ((x - 250) ** 2 + 20**2)


@pytest.mark.parametrize("distances", [pytest.param(False, marks=pytest.mark.slow), True])
@pytest.mark.parametrize("name", ["fitbodies", "localwavenumber", "shapefactor", "invertsources"])
def test_a_source_is_found_in_its_place(name, distances):
    x, places, value = profile()
    layer = gis.points(places, sp_mv=value, **({"dist_m": x} if distances else {}))
    done = run(name, INPUT=layer, MODEL=3, BODIES=1)
    row = gis.numbers(done["OUTPUT"], "source_mam").argmin() if name == "invertsources" else 0
    assert gis.places(done["OUTPUT"])[row] == pytest.approx([250, 0], abs=5)
    assert np.abs(gis.places(done["OUTPUT"])).max() < 400
    assert "feature 21" in done.warned


def test_a_small_slip_does_not_lengthen_a_profile():
    _, places, value = profile([0, 2000])
    done = run("fitbodies", INPUT=gis.points(places, sp_mv=value), MODEL=3, BODIES=1)
    assert gis.column(done["OUTPUT"], "dist_m") == pytest.approx([250])


@pytest.mark.parametrize("slip", [SLIP, [0, 2000]])
def test_an_imported_profile_keeps_its_distances(tmp_path, slip):
    x, places, value = profile(slip)
    table = np.c_[places + 5e5, value]
    np.savetxt(tmp_path / "p.csv", table, "%.2f", ",", header="x,y,sp_mv", comments="")
    done = run("importprofile", INPUT=tmp_path / "p.csv", CRS="EPSG:32620")
    assert gis.numbers(done["OUTPUT"], "dist_m") == pytest.approx(x[x != 100])
    assert "row 22" in done.warned
