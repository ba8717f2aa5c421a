import pytest

from support import books, gis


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


def square(offset):
    """A ring of four readings that are each `offset` too high, from 09:00 to 12:00."""
    corners = [(0, 0), (20, 0), (20, 20), (0, 20), (0, 0)]
    return gis.lines(
        list(zip(corners, corners[1:])),
        dv_mv=[value + offset for value in (5, 7, -3, -9)],
        time=[f"2024-05-01 {hour:02d}:00" for hour in range(9, 13)],
        book=["mon.csv"] * 4,
        row=[3, 4, 5, 6],
    )


def test_the_report_gives_closures_and_what_no_check_covers(tmp_path):
    checks = gis.table(time=["2024-05-01 08:00", "2024-05-01 10:30"], offset=[2, 2])
    base = gis.table(time=["2024-05-01 08:00", "2024-05-01 13:00"], sp=[50, 50])
    out = gis.run(
        "correctdrift", INPUT=square(2), CHECKS=checks, BASE_LOG=base, REPORT=tmp_path / "r.html"
    )
    page = (tmp_path / "r.html").read_text("utf-8")
    assert "4 mV in each reading before the correction, and 0 mV after" in page
    assert "outside the times of the checks or the base log: 2." in page
    assert "mon.csv, rows 5–6" in page
    assert "(mon.csv, rows 5–6)" in out.warned


def test_checks_with_the_leads_reversed_are_noticed(tmp_path):
    checks = gis.table(time=["2024-05-01 08:00", "2024-05-01 13:00"], offset=[-4, -4])
    out = gis.run("correctdrift", INPUT=square(2), CHECKS=checks, REPORT=tmp_path / "r.html")
    assert "close worse" in out.warned


@pytest.mark.parametrize("settings", [{"DETREND": 1}, {"PASS_THROUGH": True}])
def test_a_table_with_no_times_or_loops_gets_a_report(tmp_path, settings):
    gis.run("correctdrift", INPUT=gis.table(dv_mv=[1, 2]), REPORT=tmp_path / "r.html", **settings)
    assert "Correct drift" in (tmp_path / "r.html").read_text("utf-8")


def test_each_book_has_its_own_trend_and_undated_books_are_said_to_go_in_order():
    days = {"book": ["a.csv"] * 2 + ["b.csv"] * 2, "time": ["09:00", "11:00"] * 2}
    readings = gis.table(dv_mv=[1, 3, 11, 13], **days)
    out = gis.run("correctdrift", INPUT=readings, DETREND=1)
    assert gis.column(out["OUTPUT"], "drift_mv") == [2, 2, 12, 12]
    checks = gis.table(time=["08:00", "12:00"] * 2, offset=[1, 1, 5, 5])
    out = gis.run("correctdrift", INPUT=readings, CHECKS=checks)
    assert gis.column(out["OUTPUT"], "drift_mv") == [1, 1, 5, 5]
    assert "in this order: a.csv, b.csv" in out.warned


@pytest.mark.parametrize(("table", "prefix"), [("CHECKS", "CHECKS"), ("BASE_LOG", "BASE")])
def test_each_column_can_be_named(tmp_path, table, prefix):
    rows = [
        ["a", "b", "Time", "c", "d", "Line", "e"],
        ["2024-05-01", "08:00", "01:00", 0, "x", "other", ""],
        ["2024-05-01", "10:00", "02:00", 0.004, "x", "other", ""],
        ["2024-05-01", "12:00", "03:00", 0.02, "x", "other", "new electrodes"],
    ]
    columns = {"DATE": "a", "TIME": "b", "VALUE": "c", "ELECTRODES": "d", "LINE": "-", "NOTE": "e"}
    out = gis.run(
        "correctdrift",
        INPUT=timed("01 09:00", "01 10:00", pots=["x", "x"]),
        PAIR_FIELD="pots",
        **{table: books.write(tmp_path / "log.csv", rows), f"{prefix}_UNIT": 2},
        **{f"{prefix}_{role}_COLUMN": heading for role, heading in columns.items()},
    )
    assert gis.column(out["OUTPUT"], "drift_mv") == pytest.approx([2, 4])
    assert not out.warned


def test_crews_can_be_named_in_any_column():
    checks = gis.table(
        time=["2024-05-01 08:00", "2024-05-01 12:00"] * 2, mV=[1, 1, 5, 5], who=list("aabb")
    )
    readings = timed("01 09:00", "01 09:00", by=["b", "a"])
    out = gis.run(
        "correctdrift", INPUT=readings, CHECKS=checks, CREW_FIELD="by", CHECKS_CREW_COLUMN="who"
    )
    assert gis.column(out["OUTPUT"], "drift_mv") == [5, 1]


def test_elapsed_seconds_in_a_book_or_a_field(tmp_path):
    seconds = [1800, 72_000, 108_000]
    rows = [[f"P{i}", 500_000 + 20 * i, 4_000_000, 5, s] for i, s in enumerate(seconds, 1)]
    rows[:0] = [["Station", "X", "Y", "dV (mV)", "Elapsed seconds"], ["P0", 500_000, 4e6, "", 0]]
    book = books.write(tmp_path / "book.csv", rows)
    imported = gis.run("importreadings", INPUT=book, CRS="EPSG:32620")["OUTPUT"]
    drawn = gis.lines([[(0, 0), (1, 0)]] * 3, dv_mv=[5] * 3, time_s=seconds)
    log = gis.table(seconds=[3600 * hour for hour in range(40)], mV=list(range(40)))
    for readings, field in ((imported, "time"), (drawn, "time_s")):
        out = gis.run("correctdrift", INPUT=readings, BASE_LOG=log, TIME_FIELD=field)
        assert gis.column(out["OUTPUT"], "drift_mv") == [0.5, 20, 30]
        assert not out.warned
