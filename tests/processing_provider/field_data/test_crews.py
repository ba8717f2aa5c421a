"""Books of several crews and days, with their checks; and slips that would pass for data."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support import books, gis
from support.gis import run

UTM = "EPSG:32620"


def book(path, y, rows=8, day="", title=(), extra=None, steps=None, heading="dV (mV)"):
    """A line of steps of 5 mV, or of `steps`, every ten minutes from 8:00."""
    steps, extra = ["", *([5] * (rows - 1) if steps is None else steps)], extra or {}
    table = [["Station", "Easting", "Northing", heading, "Time", *extra]]
    for i, step in enumerate(steps):
        time = f"{day} {8 + i // 6:02d}:{i % 6}0".strip()
        table.append([i + 1, 5e5 + 20 * i, 4e6 + y, step, time, *(v[i] for v in extra.values())])
    return books.write(path, [*title, *table])


def imported(first, *more, **settings):
    return run("importreadings", INPUT=first, MORE_FILES=list(more), CRS=UTM, **settings)


def drift(folder, files, checks):
    path = books.write(folder / "checks.csv", checks)
    done = run("correctdrift", INPUT=imported(*files)["OUTPUT"], CHECKS=str(path))
    return gis.numbers(done["OUTPUT"], "drift_mv")[[0, -1]].tolist(), done.warned


@pytest.mark.parametrize(
    ("heading", "names", "own"),
    [("Book", ["crewA.csv", "crewB"], None), ("Crew", "AB", None), ("Team", ["Ana", "Bo"], "Team")],
)
def test_two_crews_on_one_day_each_get_their_own_checks(tmp_path, heading, names, own):
    files = [
        book(
            tmp_path / f"crew{c}.csv", 500 * i, 8, "2024-04-15", extra=own and {own: [names[i]] * 8}
        )
        for i, c in enumerate("AB")
    ]
    checks = [
        [name, f"2024-04-15 {hour}:0{i}", (1, -4)[i]]
        for hour in ("07", "12")
        for i, name in enumerate(names)
    ]
    assert drift(tmp_path, files, [[heading, "Time", "Offset (mV)"], *checks]) == ([1, -4], "")
    unnamed = [["Time", "Offset (mV)"], *(row[1:] for row in checks)]
    assert "read at the same time" in drift(tmp_path, files, unnamed)[1]


TWO_DAYS = [
    ["Time", "Offset (mV)"],
    *([f"2024-04-{day} {hour}:00", mv] for day, mv in ((15, 1), (16, -4)) for hour in ("07", "12")),
]


def test_a_book_with_no_date_does_not_take_that_of_the_book_before(tmp_path):
    files = book(tmp_path / "a.csv", 0, 14, "2024-04-15"), book(tmp_path / "b.csv", 500)
    found, warned = drift(tmp_path, files, TWO_DAYS)
    assert found == [1, -4]
    assert "in this order: a.csv, b.csv" in warned


def test_a_date_above_the_headings_dates_the_book(tmp_path):
    files = [
        book(tmp_path / f"{day}.csv", 50 * day, title=[[f"Date: {day}/04/2024"]])
        for day in (16, 15)
    ]
    assert drift(tmp_path, files, TWO_DAYS) == ([-4, 1], "")


def test_one_layout_for_books_of_two_kinds(tmp_path):
    steps = book(tmp_path / "a.csv", 0)
    levels = [["Station", "Easting", "Northing", "SP (mV)"]]
    levels += [[i, 5e5 + 20 * i, 4e6 + 500, 3 * i] for i in range(8)]
    bare = books.write(tmp_path / "b.csv", levels)
    with pytest.raises(QgsProcessingException, match="holds for every field book"):
        imported(steps, bare)
    assert (
        "a.csv: The field book itself reads as gradient" in imported(steps, bare, LAYOUT=2).warned
    )
    done = imported(steps, books.write(tmp_path / "c.csv", [["Fixed base"], *levels]))
    assert gis.column(done["OUTPUT"], "layout") == ["gradient"] * 7 + ["fixed base"] * 7


def test_a_rounded_copy_is_read_once(tmp_path):
    steps = np.random.default_rng(0).normal(0, 9, 12).round(2)
    files = [book(tmp_path / f"{n}.csv", 0, steps=steps.round(n)) for n in (2, 1)]
    done = imported(*files)
    assert gis.column(done["OUTPUT"], "dv_mv") == steps.tolist()
    assert "read once" in done.warned


def test_a_ring_of_steps_whose_last_is_nearly_zero(tmp_path):
    turn = np.linspace(0, 2 * np.pi, 31)
    for seed in range(12):
        steps = np.diff(40 * (1 - np.cos(turn))) + np.random.default_rng(seed).normal(0, 0.7, 30)
        steps[-2:] = steps[-2:].sum() - 0.03, 0.03
        rows = zip(5e5 + 90 * np.cos(turn), 4e6 + 90 * np.sin(turn), ["", *steps.round(2)])
        path = books.write(tmp_path / f"{seed}.csv", [["X", "Y", "dV (mV)"], *rows])
        assert set(gis.column(imported(path)["OUTPUT"], "layout")) == {"gradient"}


def test_a_flag_among_steps_moves_no_base(tmp_path):
    done = imported(book(tmp_path / "a.csv", 0, extra={"Flag": [0, 0, 0, 1, 0, 0, 0, 0]}))
    assert set(gis.column(done["OUTPUT"], "layout")) == {"gradient"}
    assert "“Flag” marks row 5" in done.warned


def test_a_verdict_late_in_a_remark_is_warned_of(tmp_path):
    remarks = {"Remarks": ["", "", "bad reading - do not use", "", "", "", "", ""]}
    assert "do not use” in row 4" in imported(book(tmp_path / "a.csv", 0, extra=remarks)).warned


def published(path, headings, *columns):
    x = 5e5 + 20.0 * np.arange(12)
    rows = zip(x, 4e6 + x % 60, *(column(np.arange(12)) for column in columns))
    return run("importstations", INPUT=books.write(path, [["X", "Y", *headings], *rows]), CRS=UTM)


def test_columns_of_two_years_are_not_averaged(tmp_path):
    with pytest.raises(QgsProcessingException, match="VALUE_COLUMN"):
        published(
            tmp_path / "a.csv",
            ["SP 2022 (mV)", "SP 2023 (mV)"],
            lambda i: 9 * i,
            lambda i: 9 * i + i % 2,
        )


def test_published_headings(tmp_path):
    headings = ["SPcorr", "SPraw", "+/- (mV)", "part"]
    columns = (
        lambda i: i**2 - 9,
        lambda i: i**2 - 9 + i / 9,
        lambda i: 1 + i % 2,
        lambda i: i // 6,
    )
    layer = published(tmp_path / "a.csv", headings, *columns)["OUTPUT"]
    for name, column in zip(("sp_mv", "sigma_mv", "part"), (columns[0], *columns[2:])):
        assert gis.numbers(layer, name) == pytest.approx(column(np.arange(12)))


def test_potentials_that_no_ground_gives(tmp_path):
    assert "up to 99 V" in published(tmp_path / "a.csv", ["V"], lambda i: 9 * i).warned
    path = books.write(tmp_path / "b.xyz", [[i, 5e5 + 20 * i, 4e6 + i % 3] for i in (4, -2, 9, 1)])
    with pytest.raises(QgsProcessingException, match="looks like a coordinate"):
        run("importstations", INPUT=path, CRS=UTM)
