"""Readings that are set aside, from the book to the residuals."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support import books, gis
from support.gis import run

TEMP = "TEMPORARY_OUTPUT"
RING = np.array([(0, 0), (20, 0), (40, 0), (40, 20), (40, 40), (20, 40), (0, 40), (0, 20), (0, 0)])
TRUTH = np.array([0, 4, 9, 15, 11, 2, -6, -3, 0.0])


def ring(bad, named=True, tick=1, **more):
    """Every step is read twice, and the reading `bad` is 300 mV off."""
    steps, is_bad = list(range(8)) * 2, np.arange(16) == bad
    names = {"rear": [f"P{i}" for i in steps], "front": [f"P{(i + 1) % 8}" for i in steps]}
    return gis.lines(
        [RING[i : i + 2] for i in steps],
        dv_mv=np.diff(TRUTH)[steps] + 300 * is_bad,
        exclude=[tick if flag else None for flag in is_bad],
        **(names if named else {}),
        **more,
    )


def by_place(stations):
    return dict(zip(map(tuple, gis.places(stations)), gis.numbers(stations, "sp_mv")))


@pytest.mark.parametrize("method", range(4))
@pytest.mark.parametrize(("bad", "named", "tick"), [(3, True, 1), (0, True, "yes"), (0, False, 1)])
def test_excluding_a_blunder_restores_the_potentials(bad, named, tick, method):
    done = run("adjustnetwork", INPUT=ring(bad, named, tick), METHOD=method, RESIDUALS=TEMP)
    assert by_place(done["OUTPUT"]) == pytest.approx(dict(zip(map(tuple, RING), TRUTH)), abs=1e-6)
    residuals = done["RESIDUALS"]
    assert gis.numbers(residuals, "resid_mv") == pytest.approx(
        300 * (np.arange(16) == bad), abs=1e-6
    )
    assert gis.column(residuals, "cause")[bad] == "excluded"
    assert done["SUSPECTS"] == 0


def test_it_has_its_own_symbol_and_a_tick_box():
    residuals = run("adjustnetwork", INPUT=ring(3), RESIDUALS=TEMP)["RESIDUALS"]
    for layer in (residuals, run("correctdrift", INPUT=ring(3), DETREND=1)["OUTPUT"]):
        assert len(layer.renderer().rootRule().children()) > 1
        for rule in layer.renderer().rootRule().children():
            drawn = [f.id() for f in layer.getFeatures(rule.filterExpression())]
            assert (drawn == [4]) if rule.label() == "Rejected" else 4 not in drawn
        assert layer.editorWidgetSetup(layer.fields().indexOf("exclude")).type() == "CheckBox"


def test_it_takes_no_part_in_a_trend_a_crossing_or_a_suggested_tie():
    drift = gis.numbers(run("correctdrift", INPUT=ring(3), DETREND=1)["OUTPUT"], "drift_mv")
    assert drift == pytest.approx(-np.diff(TRUTH)[3] / 15)
    paths = [[(0, 0), (20, 0)], [(10, -10), (10, 10)], [(20, 0), (20, 20)]]
    crossed = gis.lines(paths, dv_mv=[1, 2, 3], exclude=[0, 1, 0])
    assert gis.column(run("tiecrossings", INPUT=crossed)["OUTPUT"], "dv_mv") == [1, 3, 2]
    ties = run("suggestties", INPUT=crossed, MAX_LENGTH=100)["OUTPUT"]
    assert set(gis.places(ties)[:, 0]) <= {0, 20}


def test_the_reference_outlasts_the_tying_of_crossings():
    tied = run("tiecrossings", INPUT=ring(0))["OUTPUT"]
    assert by_place(run("adjustnetwork", INPUT=tied)["OUTPUT"])[0, 0] == 0


def test_a_reading_that_held_two_parts_together_has_no_residual():
    line = gis.lines([RING[i : i + 2] for i in range(5)], dv_mv=[1] * 5, exclude=[0, 0, 1, 0, 0])
    done = run("adjustnetwork", INPUT=line, RESIDUALS=TEMP)
    assert gis.column(done["RESIDUALS"], "resid_mv") == [0, 0, None, 0, 0]
    assert (
        "falls into parts without these readings, which are rejected in the layer “made”: feature 3"
        in done.warned
    )
    with pytest.raises(QgsProcessingException, match="Every feature"):
        run("adjustnetwork", INPUT=gis.lines([RING[:2]], dv_mv=[1], exclude=[1]))


def test_a_piece_of_a_split_reading_names_the_others():
    pages = {"book": ["a.csv"] * 16, "row": [2, 3, 4, 5, 5, *range(6, 17)], "var_factor": [1] * 16}
    done = run("adjustnetwork", INPUT=ring(3, **pages))
    assert "still used: P4 → P5 (a.csv, row 5)" in done.warned


def test_a_suspect_is_named_by_its_book_and_row(sample, tmp_path):
    days = [sample[f"DAY_{day}"] for day in range(1, 8)]
    book = run("importreadings", INPUT=days[0], MORE_FILES=days[1:], CRS="EPSG:32620")
    readings = run("correctdrift", INPUT=book["OUTPUT"], CHECKS=sample["CHECKS"])
    tied = run("tiecrossings", INPUT=readings["OUTPUT"])["OUTPUT"]
    done = run("adjustnetwork", INPUT=tied, REPORT=tmp_path / "r.html")
    assert not book.warned + readings.warned
    assert "Suspect readings: day4:20 → day3:52 (day4.csv, row 23)." in done.warned
    assert "(day4.csv, row 23)" in Path(done["REPORT"]).read_text("utf-8")


def test_a_station_that_is_set_aside_is_not_mapped():
    places = [(x, y) for x in range(0, 50, 10) for y in range(0, 50, 10)]
    spike = np.arange(25) == 12
    stations = gis.points(places, sp_mv=5 + 300.0 * spike, exclude=1.0 * spike)
    assert gis.pixels(run("gridpotential", INPUT=stations)["OUTPUT"])[1] == pytest.approx(5)


def imported(tmp_path, heading, cells, **settings):
    rows = [[n + 1, 500_000 + 20 * n, 4e6, n or "", cell] for n, cell in enumerate(["", *cells])]
    path = books.write(tmp_path / "b.csv", [["Station", "X", "Y", "dV (mV)", heading], *rows], ";")
    return run("importreadings", INPUT=path, CRS="EPSG:32620", **settings)


@pytest.mark.parametrize(
    ("heading", "keep", "reject"),
    [
        ("Reject", "", "x"),
        ("reject?", "0", "1"),
        ("exclude", "FALSE", "TRUE"),
        ("Bad reading", "no", "yes"),
        ("Rejeté", "-", "fil coupé"),
        ("Брак", "нет", "да"),
        ("Rejected", "hapana", "x"),
        ("Do not use", "", "1"),
        ("Use", "1", "0"),
        ("Valid", "✓", "x"),
        ("QC", "ok", "bad"),
        ("Remarks", "wet soil", "Reject: loose wire"),
    ],
)
def test_a_book_rejects_a_reading(tmp_path, heading, keep, reject):
    done = imported(tmp_path, heading, [keep, keep, reject, keep, keep, keep])
    assert gis.column(done["OUTPUT"], "exclude") == [0, 0, 1, 0, 0, 0]
    assert gis.column(done["OUTPUT"], "dv_mv") == [1, 2, 3, 4, 5, 6]
    assert "rejects row 5" in done.said


@pytest.mark.parametrize(
    ("heading", "cells", "warns"),
    [
        ("Use", ["forest", "road", "forest"], False),
        ("Samples rejected", ["0", "3", "1"], False),
        ("Weather", ["good", "bad", "good"], False),
        ("Remarks", ["", "not rejected", ""], False),
        ("Remarks", ["", "noisy, maybe reject this", ""], True),
    ],
)
def test_other_columns_reject_nothing(tmp_path, heading, cells, warns):
    done = imported(tmp_path, heading, cells)
    assert gis.column(done["OUTPUT"], "exclude") == [0, 0, 0]
    assert bool(done.warned) == warns


def test_the_column_can_be_named_or_ruled_out(tmp_path):
    for heading, setting, wanted in (("Kataa", "Kataa", 1), ("Reject", "-", 0)):
        done = imported(tmp_path, heading, ["", "x", ""], EXCLUDE_COLUMN=setting)
        assert gis.column(done["OUTPUT"], "exclude") == [0, wanted, 0]
