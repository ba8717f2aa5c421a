"""Times as loggers and crews write them, and how a log is put on the readings' clock."""

from dataclasses import replace

import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.fieldbook import (
    DateOrder,
    Dialect,
    correct_drift,
    read_book,
    read_log,
    read_table,
)
from self_potential.algorithms.tables.parse.times import format_times, parse_times

HOURS = (9, 10, 11, 12)


def stamps(*texts):
    return np.array(texts, "datetime64[s]").astype(float).tolist()


MAY_14 = stamps(*(f"2024-05-14T{hour:02d}" for hour in HOURS))


@pytest.fixture
def sheet(tmp_path):
    def read(text, **settings):
        (tmp_path / "table.csv").write_text(text, "utf-8")
        return read_table(tmp_path / "table.csv", Dialect(**settings))

    return read


@pytest.fixture
def log(sheet):
    def read(heading, times, values=None, title=""):
        rows = [f"{time};{value}" for time, value in zip(times, values or range(len(times)))]
        return read_log(sheet("\n".join([title, f"{heading};SP (mV)", *rows])))

    return read


def corrected(readings, **logs):
    ones = np.ones(len(readings.time))
    return correct_drift(readings, ones, ones, base_level=0, **logs)


def hourly(pattern, hours=HOURS):
    return [pattern.format(h=h, s=3600 * h, unix=int(MAY_14[0]) + 3600 * (h - 9)) for h in hours]


@pytest.mark.parametrize("as_book", [False, True])
@pytest.mark.parametrize(
    ("heading", "pattern"),
    [
        ("Year;Month;Day;Hour;Minute;Second", "2024;5;14;{h};0;0"),
        ("YYYY;MM;DD;hh;mm;ss", "2024;05;14;{h:02d};00;00.0"),
        ("Jour;Mois;Année;Heure;Minute", "14;5;24;{h};0"),
        ("Year;Month;Day;Hour", "2024.0;5.0;14.0;{h}.0"),
        ("Year;Month;Day;Time", "2024;May;14;{h}:00"),
        ("Year;DOY;Hour;Min", "2024;135;{h};0"),
        ("Year;Day;HHMM", "2024;135;{h}00"),
        ("Date;Hour;Minute", "14/05/2024;{h};00"),
        ("DATE;TIME", "20240514;{h:02d}0000"),
        ("DATE;TIME", "20240514;{h}0000"),
        ("DATE;TIME", "20240514.0;{h}0000.0"),
        ("DATE;TIME", "240514;{h:02d}0000.00"),
        ("Date;Time", "14052024;{h:02d}00"),
        ("Date;Time (h)", "2024-05-14;{h:02d}00"),
        ("Date;Time", "2024-05-14 17:45:00;{h}:00"),
        ("Date;Time", "2024-05-14;1899-12-30 {h:02d}:00:00"),
        ("Date;Seconds since midnight", "2024-05-14;{s}"),
        ("Timestamp", "20240514{h:02d}0000"),
        ("Timestamp", "20240514{h:02d}00"),
        ("Timestamp", "20240514T{h:02d}0000Z"),
        ("Timestamp", "20240514_{h:02d}0000"),
        ("Timestamp", "2024-05-14 {h:02d}0000"),
        ("Timestamp", "{unix}000"),
        ("Timestamp", "2024-05-14_{h:02d}-00-00"),
        ("Date;Time;Time zone", "2024-05-14;{h}:00;UTC"),
        ("Epoch", "{unix}"),
        ("Time;Elapsed (s)", "2024-05-14 {h}:00;{s}"),
    ],
)
def test_one_morning_however_it_is_written(sheet, heading, pattern, as_book):
    places = [f"P{i};{500_000 + 20 * i};4000000;" * as_book for i in range(4)]
    rows = [f"{p}{t};{v}" for p, t, v in zip(places, hourly(pattern), (1.5, -2.5, 4.5, 0.5))]
    table = sheet("\n".join(["Station;X;Y;" * as_book + f"{heading};SP (mV)", *rows]))
    read = read_book(table) if as_book else read_log(table)
    assert read.time.tolist() == MAY_14
    assert read.value.tolist() == [1.5, -2.5, 4.5, 0.5]
    assert not table.warnings


@pytest.mark.parametrize(
    ("headings", "columns"),
    [("", {}), ("a b c d e f mV\n", {"date": "1+2+3", "time": "d + e + f"})],
)
def test_parts_with_no_known_headings(sheet, headings, columns):
    text = headings + "\n".join(hourly("2024 05 14 {h:02d} 00 00 -{h}.5"))
    assert read_log(sheet(text, columns=columns)).time.tolist() == MAY_14


def test_a_part_out_of_range_is_refused_by_its_row(log):
    with pytest.raises(InputError, match="row 5"):
        log("Date;Hour;Minute", ["2024-05-14;9;0", "2024-05-14;9;30", "2024-05-14;9;75"])


@pytest.mark.parametrize(
    ("title", "heading", "hours"),
    [
        ("", "Date Time, GMT+12:00", 12),
        ("", "Time (UTC−05:00)", -5),
        ("", "Time UTC+5.5", 5.5),
        ("", "Time (+0545)", 5.75),
        ("", "Time (NZST)", 12),
        ("", "time_utc", 0),
        ("Time zone: UTC+7", "Time", 7),
        ("All times in WITA", "Time", 8),
        ("Downloaded 03:00 UTC+2", "Time", None),
        ("", "Start time", None),
    ],
)
def test_a_zone_that_is_stated_once(log, title, heading, hours):
    read = log(heading, hourly("2024-05-14 {h}:00"), title=title)
    assert (read.zone and read.zone.offset / 3600) == hours
    assert (read.time + 3600 * (hours or 0)).tolist() == MAY_14


def test_a_zone_holds_for_the_times_below_it(log):
    assert np.diff(log("Time", ["08:00 WIB", "09:00", "10:00"]).time).tolist() == [3600, 3600]


@pytest.mark.parametrize("text", ["2024-05-14T10:00:00+12:00", "03:00:00-05:30", "PT30H05M00S"])
def test_times_are_written_as_they_were_read(log, text):
    read = log("Time", [text] * 2)
    assert format_times(read.time, read.zone) == [text] * 2


@pytest.mark.parametrize(
    ("in_book", "in_log", "logged", "first", "doubtful"),
    [
        ("", "+12:00", range(24), 9, False),
        ("", "+02:00", range(24), 9, True),
        ("", " WIB", range(24), 9, False),
        ("", "Z", range(24), 9, True),
        ("+02:00", "", range(24), 9, False),
        ("+02:00", "Z", range(24), 7, False),
        ("+08:00", "", range(6), 1, True),
        ("", "+08:00", range(16, 22), 17, True),
    ],
)
def test_zones_of_book_and_log(log, in_book, in_log, logged, first, doubtful):
    readings = log("Time", hourly("2024-05-14 {h:02d}:00" + in_book))
    base = log("Time", hourly("2024-05-14 {h:02d}:00" + in_log, logged), list(logged))
    result = corrected(readings, base=base)
    assert result.drift.tolist() == [first + i for i in range(4)]
    assert ["time zone" in warning for warning in result.warnings] == [True] * doubtful


@pytest.mark.parametrize(
    ("dates", "order", "first"),
    [
        (["24/05/14", "24/05/15"], 0, "2024-05-14"),
        (["24-May-14", "24-May-15"], 0, "2024-05-14"),
        (["98.05.14"], 0, "1998-05-14"),
        (["14/05/24", "15/05/24"], 0, "2024-05-14"),
        (["14/05/24"], 0, "2024-05-14"),
        (["24/05/14"], 3, "2024-05-14"),
    ],
)
def test_two_digit_years(dates, order, first):
    assert parse_times(dates, DateOrder(order))[0][0] == stamps(first)[0]


def test_a_mistyped_day_does_not_become_a_year():
    assert parse_times(["30/04/24", "31/04/24"])[1] == [1]


def test_the_other_table_tells_the_order_of_a_date(log, sheet):
    plain = log("Time", hourly("2024-05-14 {h}:00"))
    text = "\n".join(["Time;mV", *hourly("24/05/14 {h}:00;{h}")])
    assert read_log(sheet(text), plain).time.tolist() == MAY_14
    result = corrected(read_log(sheet(text)), checks=plain)
    assert result.drift.tolist() == [0, 1, 2, 3]
    assert "taken as 2024-05-14" in result.warnings[0]


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        *(
            (heading, [0, 1800, 108_000])
            for heading in (
                "Time (s)", "t [s]", "Seconds", "Elapsed seconds", "elapsed_s", "time_sec",
                "Time since start (s)", "Temps (secondes)", "Zeit in Sekunden", "t/s",
            )
        ),
        ("Time (ms)", [0, 1_800_000, 108_000_000]),
        ("Time (s)", ["0", "1,800", "108,000"]),
        ("Time (mm:ss)", ["00:00", "30:00", "1800:00"]),
        ("Minutes", [0, 30, 1800]),
        ("Elapsed (h)", [0, 0.5, 30]),
        ("Time", ["0 s", "1800 s", "108000 s"]),
        ("Elapsed time", ["0:00:00", "0:30:00", "30:00:00"]),
    ],
)  # fmt: skip
def test_elapsed_time(log, heading, cells):
    assert log(heading, cells).time.tolist() == [0, 1800, 108_000]


def test_elapsed_time_needs_a_unit(log):
    with pytest.raises(InputError, match="put the unit in its heading"):
        log("Elapsed", [600, 1200, 1800])


def test_elapsed_time_is_not_taken_for_the_time_of_day(log):
    seconds = [0, 36_000, 72_000]
    readings = log("Time", hourly("2024-05-14 {h}:00"))
    with pytest.raises(InputError, match="unknown start"):
        corrected(readings, base=log("Time (s)", seconds))
    started = log("Time (s)", seconds, title="Start: 2024-05-14 07:00")
    assert corrected(readings, base=started).drift == pytest.approx([0.2, 0.3, 0.4, 0.5])
    undated = corrected(log("Time", hourly("{h}:00")), base=log("Time (s)", seconds))
    assert "same start" in undated.warnings[0]
    whole_day = log("Time", hourly("2024-05-14 {h}:00", range(24)))
    assert "elapsed" in corrected(log("Time (s)", [0, 600]), base=whole_day).warnings[0]


def test_an_elapsed_log_may_outlast_the_readings(log):
    base = log("Time (h)", range(0, 60, 2))
    result = corrected(log("Time (s)", [0, 3600, 7200]), base=base)
    assert (result.drift.tolist(), result.warnings) == ([0, 0.5, 1], [])


@pytest.mark.parametrize("step", [1, -1])
@pytest.mark.parametrize("date", ["2024-05-{}", "{}/05/2024"])
def test_midnight_under_the_old_date(log, date, step):
    times = [(14, "23:40"), (14, "23:50"), (14, "00:00"), (15, "00:10"), (15, "00:20")]
    read = log("Time", [f"{date.format(day)} {clock}" for day, clock in times][::step])
    assert np.diff(read.time).tolist() == [600 * step] * 4


def test_a_night_under_one_date(sheet):
    table = sheet("Date;Time;mV\n2024-05-14;23:30;1\n;00:00;2\n;00:30;3\n2024-05-15;01:00;4")
    assert np.diff(read_log(table).time).tolist() == [1800] * 3
    assert "rows 3, 4" in table.warnings[0]


def test_a_clock_that_was_set_back(log):
    base = log("Time", hourly("2024-05-14 {h}:00", [8, 9, 10, 11]) + hourly("2024-05-14 {h}:30"))
    result = corrected(log("Time", ["2024-05-14 10:00", "2024-05-14 11:00"]), base=base)
    assert result.drift.tolist() == [4.5, 5.5]
    assert "go back to 2024-05-14 09:30" in result.warnings[0]


@pytest.mark.parametrize(
    "hours",
    [[13, 12, 11, 10, 9, 8], [11, 12, 13, 8, 9, 10], [8, 9, 10, 11, 10, 11, 12, 13]],
    ids=["newest first", "downloads out of order", "downloads that overlap"],
)
def test_rows_out_of_order_are_not_a_clock_set_back(log, hours):
    base = log("Time", hourly("2024-05-14 {h}:00", hours), hours)
    result = corrected(log("Time", hourly("2024-05-14 {h}:00")), base=base)
    assert (result.drift.tolist(), result.warnings) == (list(HOURS), [])


def test_electrodes_are_matched_in_either_letter_case(log):
    checks = replace(log("Time", ["8:00", "12:00"]), electrodes=np.array(["A", "a"], object))
    readings = replace(log("Time", ["9:00", "10:00"]), electrodes=np.array(["a", "A"], object))
    assert corrected(readings, checks=checks).drift.tolist() == [0.25, 0.5]


def test_a_change_of_electrodes_in_a_row_with_no_value(sheet):
    table = sheet("Time;mV;Note\n8:00;1;\n9:00;2;\n9:55;;new electrodes\n10:00;7;\n11:00;8;")
    assert read_log(table).fresh.tolist() == [False, False, True, False]


@pytest.mark.parametrize(
    ("heading", "cells", "step"),
    [
        ("Date;Time", ["20240514;0", "20240514;10000", "20240514;20000"], 3600),
        ("Date;Time (s)", ["2024-05-14;85800", "2024-05-15;0", "2024-05-15;600"], 600),
        ("Year;Month;Day;Hour", ["2024;5;14;9", "2024;5;14;9.5", "2024;5;14;10"], 1800),
    ],
)
def test_bare_numbers_beside_a_date(log, heading, cells, step):
    time = log(heading, cells).time
    assert time[0] >= stamps("2024-05-14")[0]
    assert np.diff(time).tolist() == [step] * 2


def test_a_zone_in_a_column_of_its_own(log):
    assert log("Time;TZ", hourly("{h}:00;UTC+7")).zone.offset == 7 * 3600


def test_a_start_in_two_title_lines(log):
    title = "Date: 2024-05-14\nStart time: 09:00"
    assert log("Time (s)", range(0, 14_400, 3600), title=title).time.tolist() == MAY_14


def test_a_slip_among_packed_times_is_named(log):
    with pytest.raises(InputError, match="“1000OO”"):
        log("Time", ["090000", "093000", "1000OO", "103000"])
