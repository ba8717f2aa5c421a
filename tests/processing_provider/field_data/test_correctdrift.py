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
