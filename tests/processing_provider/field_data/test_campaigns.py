"""Several books in one import."""

import shutil
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support import books, gis, shared
from support.gis import run

UTM, EAST, NORTH = "EPSG:32620", 500_000, 4_000_000


def field(points):
    x, y = np.transpose(points)
    return np.round(40 * np.sin(x / 50) + 0.3 * y + 0.002 * x * y, 2)


def day(path, route, names=None, scatter=0, headings=(), extra=lambda row: ()):
    """A gradient book. `scatter` moves the positions that are written, not those that are read."""
    route = np.array(route, float)
    steps = ["", *np.diff(field(route)).round(2)]
    written = (route + scatter + (EAST, NORTH)).round(2)
    rows = [
        [name, *place, step, *extra(row)]
        for row, (name, place, step) in enumerate(
            zip(names or range(1, len(route) + 1), written, steps)
        )
    ]
    path.parent.mkdir(exist_ok=True)
    return books.write(path, [["Station", "Easting", "Northing", "dV (mV)", *headings], *rows])


def east(y, count=8, step=20):
    return [(step * i, y) for i in range(count)]


def north(x, count=8, start=0):
    return [(x, start + 20 * i) for i in range(count)]


def imported(first, *more, **settings):
    return run("importreadings", INPUT=first, MORE_FILES=list(more), **{"CRS": UTM, **settings})


def stations(done):
    return run("adjustnetwork", INPUT=done["OUTPUT"])["OUTPUT"]


def cut_tongariro(folder, size):
    """Each line in files of `size` readings. A file places its base, and numbers from 1."""
    rows, files = shared.table("tongariro/fieldbook_fixed_base.csv"), []
    placed = {row["Station"]: row for row in rows}
    for line in dict.fromkeys(row["Line"] for row in rows):
        own = [row for row in rows if row["Line"] == line][1:]
        for start in range(0, len(own), size):
            part = own[start : start + size]
            base = part[0]["Reference"]
            first = {**placed[base], "Reference": base, "SP (mV)": 0, "Time": part[0]["Time"]}
            number = {}
            for row in (first, *part):
                number.setdefault(row["Station"], len(number) + 1)
            table = [
                [number[r["Station"]], number[r["Reference"]], *list(r.values())[3:]]
                for r in (first, *part)
            ]
            files.append(books.write(folder / f"{len(files)}.csv", [list(first)[1:], *table]))
    return files


@pytest.mark.parametrize("size", [1000, 23])
def test_tongariro_in_daily_files_returns_the_published_potentials(tmp_path, size):
    book = imported(*cut_tongariro(tmp_path, size), CRS="EPSG:2193")
    checks = shared.data("tongariro/tip_to_tip.csv")
    found = stations(run("correctdrift", INPUT=book["OUTPUT"], CHECKS=checks))
    x, y, published = shared.columns("tongariro/stations.csv", "easting", "northing", "sp_mv")
    by_place = dict(zip(map(tuple, gis.places(found)), gis.numbers(found, "sp_mv")))
    assert by_place == pytest.approx(dict(zip(zip(x, y), published + 10.7)), abs=0.1)
    assert not book.warned


@pytest.mark.parametrize(
    "seed", [0, *(pytest.param(n, marks=pytest.mark.slow) for n in range(1, 6))]
)
def test_a_ring_of_four_days_closes_through_gps_scatter(tmp_path, seed):
    rng = np.random.default_rng(seed)
    routes = [east(0), north(140), east(140)[::-1], north(0)[::-1]]
    files = [
        day(tmp_path / f"d{n}.csv", route, scatter=rng.normal(0, 1.2, (8, 2)))
        for n, route in enumerate(routes)
    ]
    done = imported(*files, REPORT=tmp_path / "r.html")
    truth = field([place for route in routes for place in route[:-1]])
    assert gis.numbers(stations(done), "sp_mv") == pytest.approx(truth, abs=0.02)
    assert "1 (d1.csv) = 8 (d0.csv)" in done.said
    assert "kept apart" in done.said
    assert not done.warned
    assert "<h2>Stations joined across field books" in Path(done["REPORT"]).read_text("utf-8")


@pytest.mark.parametrize(("apart", "step"), [(5, 5), (2, 10), (5, 20), (1, 1)])
def test_parallel_lines_that_each_number_from_1_stay_apart(tmp_path, apart, step):
    files = [day(tmp_path / f"{n}.csv", east(n * apart, step=step)) for n in range(3)]
    done = imported(*files)
    assert len(stations(done)) == 24
    assert not done.warned


def test_a_line_walked_again_is_joined_when_the_tolerance_says_so(tmp_path):
    wander = np.random.default_rng(0).normal([0, 4], 0.5, (8, 2))
    files = day(tmp_path / "a.csv", east(0)), day(tmp_path / "b.csv", east(0)[::-1], scatter=wander)
    assert "side by side" in imported(*files).warned
    assert len(stations(imported(*files, JOIN_TOLERANCE=6))) == 8


def test_a_name_that_slipped_is_kept_apart_with_a_warning(tmp_path):
    first = day(tmp_path / "a.csv", east(0), [f"P{n}" for n in range(1, 9)])
    second = day(tmp_path / "b.csv", north(140), ["P8", "P9", "P1", *(f"P1{n}" for n in range(5))])
    done = imported(first, second)
    assert {"P1", "b:P1", "P9"} <= set(gis.column(stations(done), "station"))
    assert "P1" in done.warned


def test_a_number_with_no_position_is_not_taken_from_another_day(tmp_path):
    first, second = day(tmp_path / "a.csv", east(0)), day(tmp_path / "b.csv", north(140))
    Path(second).write_text(Path(second).read_text().replace("500140.0,4000060.0", ","))
    found = stations(imported(first, second))
    places = dict(zip(gis.column(found, "station"), gis.places(found).tolist()))
    assert places["b:4"] == [EAST + 140, NORTH + 60]


def test_books_and_rows_are_those_of_an_editor(tmp_path):
    first = day(tmp_path / "mon" / "book.csv", east(0, 3), headings=["Soil"], extra=lambda r: [r])
    second = day(
        tmp_path / "tue" / "book.csv", north(40, 3), headings=["SOIL"], extra=lambda _: ["ash"]
    )
    Path(second).write_text("Tuesday\n\n" + Path(second).read_text())
    layer = imported(first, second)["OUTPUT"]
    assert gis.column(layer, "book") == ["mon/book.csv"] * 2 + ["tue/book.csv"] * 2
    assert gis.column(layer, "row") == [3, 4, 5, 6]
    assert gis.column(layer, "Soil") == ["1", "2", "ash", "ash"]
    assert len(set(gis.column(layer, "line"))) == 2


def test_the_same_readings_are_read_once(tmp_path):
    first, second = day(tmp_path / "a.csv", east(0)), day(tmp_path / "b.csv", north(140))
    copy = shutil.copy(first, tmp_path / "copy.csv")
    for again, message in ((first, "given twice"), (copy, "same readings as “a.csv”")):
        done = imported(first, second, again)
        assert len(done["OUTPUT"]) == 14
        assert message in done.warned
    lines = Path(first).read_text().splitlines()
    Path(copy).write_text("\n".join([*lines[:-1], lines[-1] + "5"]))
    with pytest.raises(QgsProcessingException, match="another version of “a.csv”.*row 9"):
        imported(first, copy)


@pytest.mark.parametrize("crs", ["", "EPSG:4326"])
def test_degrees_beside_metres_need_the_crs_of_the_metres(tmp_path, crs):
    rows = [["Station", "Lon", "Lat", "dV"], [1, -63, 36.14, ""], [2, -63.0002, 36.14, 4]]
    files = day(tmp_path / "a.csv", east(0)), books.write(tmp_path / "b.csv", rows)
    with pytest.raises(QgsProcessingException, match="different CRSs: b.csv in degrees"):
        imported(*files, CRS=crs)


def test_an_error_names_its_book_and_a_setting_serves_the_books_that_it_fits(tmp_path):
    first = day(tmp_path / "a.csv", east(0), headings=["dV2 (mV)"], extra=lambda r: [r * r or ""])
    second = day(tmp_path / "b.csv", north(140))
    values = gis.numbers(imported(first, second, VALUE_COLUMN="dV2")["OUTPUT"], "dv_mv")
    assert values == pytest.approx([*np.arange(1, 8) ** 2, *np.diff(field(north(140)))], abs=0.01)
    with pytest.raises(QgsProcessingException, match="VALUE_COLUMN is “dV3”"):
        imported(first, second, VALUE_COLUMN="dV3")
    with pytest.raises(QgsProcessingException, match="gone.csv: .*cannot be read"):
        imported(second, tmp_path / "gone.csv")


def test_no_output_may_replace_a_further_book(tmp_path):
    first, second = day(tmp_path / "a.csv", east(0)), day(tmp_path / "b.csv", north(140))
    before = Path(second).read_text()
    in_model = {"adjust:Stations": second, "grid:Map": "TEMPORARY_OUTPUT"}
    for name, outputs in (("importreadings", {"OUTPUT": second}), ("fieldbooktomap", in_model)):
        with pytest.raises(QgsProcessingException, match="would overwrite.*MORE_FILES"):
            run(name, INPUT=first, MORE_FILES=[second], CRS=UTM, **outputs)
    assert Path(second).read_text() == before


def test_a_book_with_no_noise_column_does_not_stop_the_adjustment(tmp_path):
    first = day(tmp_path / "a.csv", east(0), headings=["Sigma"], extra=lambda _: [0.5])
    done = run(
        "adjustnetwork", INPUT=imported(first, day(tmp_path / "b.csv", north(140)))["OUTPUT"]
    )
    assert "state no noise (b.csv)" in done.warned


def test_lines_that_only_cross_come_out_of_the_model_as_one_part(tmp_path):
    files = day(tmp_path / "a.csv", east(0)), day(tmp_path / "b.csv", north(70, start=-50))
    outputs = dict.fromkeys(["adjust:Stations", "adjust:Residuals", "grid:Map"], "TEMPORARY_OUTPUT")
    done = run("fieldbooktomap", INPUT=files[0], MORE_FILES=[files[1]], CRS=UTM, **outputs)
    found = done["adjust:Stations"]
    assert set(gis.column(found, "part")) == {1}
    truth = field(gis.places(found) - (EAST, NORTH))
    assert gis.numbers(found, "sp_mv") == pytest.approx(truth, abs=1)
    assert gis.column(done["adjust:Residuals"], "row") == [
        3,
        4,
        5,
        6,
        6,
        7,
        8,
        9,
        3,
        4,
        5,
        5,
        6,
        7,
        8,
        9,
    ]


def test_the_model_leaves_the_crossing_of_a_connected_book_untied(tmp_path):
    route = [*east(0, 5), (80, 20), (60, 30), (50, 10), (50, -10)]
    book = day(tmp_path / "a.csv", route)
    outputs = dict.fromkeys(["adjust:Stations", "grid:Map"], "TEMPORARY_OUTPUT")
    found = run("fieldbooktomap", INPUT=book, CRS=UTM, **outputs)["adjust:Stations"]
    assert gis.numbers(found, "sp_mv") == pytest.approx(field(route), abs=0.02)
