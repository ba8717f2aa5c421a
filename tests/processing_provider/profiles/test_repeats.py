"""A line that was surveyed twice is two profiles, and a line that took two days is one."""

import numpy as np
import pytest
from qgis import core

from self_potential.algorithms.profiles.repeats import find_surveys
from support import gis
from support.gis import run

X = np.arange(0.0, 201, 5)
TWICE, COUNT = np.r_[X, X], len(X)
DATES = ["2024-03-01"] * COUNT + ["2024-09-01"] * COUNT


def anomaly(x, centre):
    return -2000 * 15 / ((x - centre) ** 2 + 15**2)


VALUE = np.r_[anomaly(X, 70), anomaly(X, 130)]
CLOCKS = [f"{8 + n // 20}:{3 * (n % 20):02d}" for n in range(2 * COUNT)]


@pytest.mark.parametrize("order", [np.arange(2 * COUNT), np.argsort(TWICE, kind="stable")])
@pytest.mark.parametrize(
    ("field", "labels", "names"),
    [
        ("Date", DATES, ["2024-03-01", "2024-09-01"]),
        ("time", [f"{d}T{t}" for d, t in zip(DATES, CLOCKS)], ["2024-03-01", "2024-09-01"]),
        ("book", ["a.csv"] * COUNT + ["b.csv"] * COUNT, ["a.csv", "b.csv"]),
        ("time", CLOCKS, ["1", "2"]),
        ("note", [""] * 2 * COUNT, ["1", "2"]),
    ],
)
def test_each_survey_has_its_own_source(order, field, labels, names):
    columns = {"dist_m": TWICE, "sp_mv": VALUE, field: np.array(labels)}
    layer = gis.table(profile=["L1"] * 2 * COUNT, **{k: v[order] for k, v in columns.items()})
    done = run("shapefactor", INPUT=layer)
    assert gis.column(done["OUTPUT"], "profile") == [f"L1 ({name})" for name in names]
    assert gis.numbers(done["OUTPUT"], "dist_m") == pytest.approx([70, 130], abs=1)
    assert "surveyed more than once" in done.warned


def test_stations_on_the_map(tmp_path):
    jitter = np.random.default_rng(0).normal(0, 0.3, (2 * COUNT, 2))
    layer = gis.points(np.c_[TWICE, 0 * TWICE] + jitter, sp_mv=VALUE, date=DATES)
    done = run("extractprofile", INPUT=gis.lines([[(-5, 0), (205, 0)]]), STATIONS=layer)
    assert gis.column(done["OUTPUT"], "profile") == [f"1 ({date})" for date in DATES]
    assert gis.numbers(done["OUTPUT"], "sp_mv") == pytest.approx(VALUE)
    assert "2024-09-01" in run("plotprofiles", INPUT=layer, OUTPUT=tmp_path / "p.png").warned
    with pytest.raises(core.QgsProcessingException, match="several profiles.*2024-03-01"):
        run("invertsources", INPUT=layer)


def test_parallel_lines_in_a_corridor_are_not_repeats():
    layer = gis.points(np.c_[TWICE, np.repeat([-3, 3], COUNT)], sp_mv=VALUE, date=DATES)
    done = run("extractprofile", INPUT=gis.lines([[(0, 0), (200, 0)]]), STATIONS=layer)
    assert (set(gis.column(done["OUTPUT"], "profile")), done.warned) == ({"1"}, "")


def test_a_name_in_two_letter_cases_is_one_profile():
    layer = gis.table(profile=["West"] * 15 + ["WEST"] * 26, dist_m=X, sp_mv=anomaly(X, 70))
    assert gis.column(run("shapefactor", INPUT=layer)["OUTPUT"], "profile") == ["West"]


@pytest.mark.parametrize(
    ("x", "days", "overlaps"),
    [
        (np.r_[X[:22], X[19:]], [22, 22], False),
        (np.repeat(X, 3), [3 * COUNT], False),
        (np.r_[X, X[::-1]], [2 * COUNT], True),
        (np.r_[X, X[10:16]], [COUNT, 6], True),
        (np.r_[X, X + 2.5], [COUNT, COUNT], True),
    ],
)
def test_one_survey_with_readings_that_repeat(x, days, overlaps):
    value = anomaly(x, 70) + np.random.default_rng(0).normal(0, 2, len(x))
    labels = np.repeat(["Monday", "Tuesday"][: len(days)], days).tolist()
    found = find_surveys(np.c_[x, 0 * x], x, value, [labels])
    assert (len(found.rows), found.overlaps) == (1, overlaps)


def test_two_surveys_of_two_days_each():
    labels = np.repeat(["May 1", "May 2", "June 1", "June 2"], [20, 21, 15, 26]).tolist()
    found = find_surveys(np.c_[TWICE, 0 * TWICE], TWICE, VALUE, [labels])
    assert found.names == ["May 1, May 2", "June 1, June 2"]
