"""Columns and layouts that only the numbers show, and what is said of them."""

import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.fieldbook import (
    Detrend,
    Dialect,
    Layout,
    TimeSeries,
    correct_drift,
    pair_readings,
    read_book,
    read_log,
    read_table,
)
from self_potential.algorithms.tables.accounting import describe_columns
from self_potential.algorithms.tables.vocabulary import use_own_words
from support import books, nonsense


@pytest.fixture
def table(tmp_path):
    def read(text, dialect=None):
        (tmp_path / "book.csv").write_text(text, "utf-8")
        return read_table(tmp_path / "book.csv", dialect)

    return read


def rows(heading, *cells):
    """A line of stations 20 m apart, with these cells after their positions."""
    body = (f"S{n},{500_000 + 20 * n},4000000,{cell}" for n, cell in enumerate(cells))
    return "\n".join([f"Station,X,Y,{heading}", *body])


def series(hours, values, line=""):
    names = np.full(len(hours), line, object)
    return TimeSeries(3600 * np.array(hours, float), np.array(values, float), names, names * 0)


@pytest.mark.parametrize("count", [70, pytest.param(210, marks=pytest.mark.slow)])
def test_books_with_nonsense_headings_are_read_or_refused_by_cause(tmp_path, count):
    verdicts = [nonsense.verdict(seed, tmp_path / "book.csv") for seed in range(count)]
    refusals = [verdict for verdict in verdicts if verdict != "read"]
    assert all(v.startswith("refused") and ("LAYOUT" in v or "_COLUMN" in v) for v in refusals)
    assert len(refusals) < 0.15 * len(verdicts)


def test_every_column_is_accounted_for_and_a_clean_book_gives_no_warning(tmp_path):
    book = read_book(read_table(books.write(tmp_path / "book.csv", books.book("note"))))
    assert not pair_readings(book).warnings
    (said,) = describe_columns(book.sheet)
    assert all(f"“{heading}” → " in said for heading in [*books.HEADINGS, "Notes"])
    assert "“Notes” → its remarks move the base" in said


@pytest.mark.parametrize(
    ("page", "headings"),
    [
        ("cp1252", "Estación;Elevación;Potencial"),
        ("cp1250", "Stanowisko;Wysokość;Potencjał"),
        ("cp1251", "Пикет;Высота;Потенциал"),
        ("cp1253", "Σταθμός;Υψόμετρο;Δυναμικό"),
        ("cp1254", "İstasyon;Rakım;Potansiyel"),
        ("cp932", "測点;標高;電位"),
        ("gb18030", "测点;高程;电位"),
        ("cp949", "측점;표고;전위"),
    ],
)
def test_the_code_page_is_told_by_the_headings(tmp_path, page, headings):
    (tmp_path / "book.csv").write_bytes(f"{headings}\n1;100;0\n2;104;5".encode(page))
    sheet = read_table(tmp_path / "book.csv")
    assert sheet.headings == headings.split(";")
    assert page in sheet.warnings[0]


def test_a_long_file_reports_its_progress(tmp_path):
    (tmp_path / "book.csv").write_text(rows("SP", *range(3500)))
    done = []
    assert len(read_table(tmp_path / "book.csv", progress=done.append)) == 3500
    assert done == pytest.approx([2 / 7, 4 / 7, 6 / 7, 1], abs=0.001)


def test_accountants_negatives(table):
    book = read_book(table(rows("SP (mV)", "0", "(5)", "5-", "(1.25)", "7")))
    assert book.value.tolist() == [0, -5, -5, -1.25, 7]


def test_repeats_give_their_mean_and_its_error(table):
    cells = (f"{v - 1},{v},{v + 1}" for v in (10, 50, -30, 80, 20))
    book = read_book(table(rows("SP 1 (mV),SP 2 (mV),SP 3 (mV)", *cells)))
    assert book.value == pytest.approx([10, 50, -30, 80, 20])
    assert book.sigma == pytest.approx(np.full(5, 1 / np.sqrt(3)))


def test_two_potentials_that_differ_are_refused_and_one_can_be_chosen(table):
    text = rows("SP east (mV),SP north (mV)", "1,40", "-9,22", "30,-7", "4,4", "12,-50", "0,9")
    with pytest.raises(InputError, match="VALUE_COLUMN"):
        read_book(table(text, Dialect(columns={"value": ""})))
    assert read_book(table(text, Dialect(columns={"value": "5"}))).value[0] == 40


@pytest.mark.parametrize(("unit", "factor"), [("mVolts", 1), ("Volts", 1000), ("uVolts", 0.001)])
def test_a_campbell_logger_s_units(table, unit, factor):
    head = f'"TOA5","Base"\n"TIMESTAMP","RECORD","SP_Avg"\n"TS","RN","{unit}"\n"","","Avg"'
    body = (f'"2024-03-01 08:0{n}:00",{n},{cell}' for n, cell in enumerate([0.5, '"NAN"', 0.75]))
    assert read_log(table("\n".join([head, *body]))).value.tolist() == [factor / 2, factor * 0.75]


def test_every_kind_of_geosoft_line(table):
    kinds = ["Line 10", "Tie 10", "Trend 5", "Base 1", "Random 2"]
    body = (f"{kind}\n{n}0 5 1.5\n{n}0 25 *\n{n}0 45 -2.5" for n, kind in enumerate(kinds, 1))
    book = read_book(table("\n".join(["/ X Y SP", "//Date 2024/03/01", *body])))
    assert len(set(book.line.tolist())) == 5
    assert book.value == pytest.approx([1.5, np.nan, -2.5] * 5, nan_ok=True)


def test_volts_with_no_known_unit_are_named(table):
    book = read_book(table(rows("Reading [Vx]", 0, 0.0013, -0.0042, 0.0311, 0.0107, 0.002)))
    assert "If they are volts" in book.sheet.warnings[0]


def test_totals_in_any_language_are_known_by_their_values(table):
    text = rows("SP (mV)", 0, 4, -9, 13, 2) + "\nKeskiarvo,,,2.0\nSuurin,,,13"
    book = read_book(table(text))
    assert book.value.tolist() == [0, 4, -9, 13, 2]
    assert book.sheet.warnings == ["Left out rows 7, 8 as totals."]


def test_a_count_of_days_is_no_base(table):
    text = "Station,X,Y,SP,Turno\n1,0,5,0,1\n2,20,5,4,1\n3,40,5,7,2\n4,60,5,9,2\n5,80,5,12,2"
    assert not pair_readings(read_book(table(text)), Layout.FIXED_BASE).pairs.rear.any()


def test_a_potential_difference_alone_does_not_settle_the_layout(table):
    survey = pair_readings(read_book(table(rows("Potential difference (mV)", 0, 4, -9, 3))))
    assert "choose the LAYOUT" in survey.warnings[0]


def test_a_marked_column_that_was_left_out_is_named(table):
    cells = (f"{3 * n},{'x' if n == 4 else ''}" for n in range(10))
    survey = pair_readings(read_book(table(rows("SP (mV),Foto", *cells))), Layout.FIXED_BASE)
    assert not survey.pairs.rear.any()
    assert "“Foto” marks some rows" in survey.warnings[0]


@pytest.mark.parametrize(
    ("heading", "cells", "hours"),
    [
        ("Time", ["8h15", "9h", "13h30"], [8.25, 9, 13.5]),
        ("Time", ["8.45", "9.15", "10.30"], [8.75, 9.25, 10.5]),
        ("Time", ["11:30", "12:15", "1:00"], [11.5, 12.25, 13]),
        ("Time", ["11:30 AM", "12:15 PM", "1:00 PM"], [11.5, 12.25, 13]),
        ("Time", ["午前11:30", "午後12:15", "午後1:00"], [11.5, 12.25, 13]),
        ("Time", ["08:00 WIB", "09:00 WIB", "10:00 WIB"], [1, 2, 3]),
        ("Elapsed (min)", ["0", "30", "90"], [0, 0.5, 1.5]),
    ],
)
def test_times(table, heading, cells, hours):
    sheet = table("\n".join([f"{heading};Offset (mV)", *(f"{cell};1.5" for cell in cells)]))
    assert read_log(sheet).time / 3600 == pytest.approx(hours)


def test_dates_saved_as_serial_numbers(table):
    sheet = table("Date,Time,Offset (mV)\n45292,06:00,1\n45293,12:00,2")
    wanted = np.array(["2024-01-01T06", "2024-01-02T12"], "datetime64[s]").astype(float)
    assert sheet.times().tolist() == wanted.tolist()


def test_work_goes_on_through_midnight_but_not_through_a_night():
    day = 24 * 20_000
    checks = series(day + np.array([22, 26, 42, 56]), [0, 4, 10, 20])
    readings = series(day + np.array([23, 25, 43]), [0, 0, 0])
    assert correct_drift(readings, np.ones(3), np.ones(3), checks).drift.tolist() == [1, 3, 10]


def test_checks_with_dates_alone_are_refused():
    checks, readings = series([480_000] * 2, [0, 4]), series([480_009], [0])
    with pytest.raises(InputError, match="no times of day"):
        correct_drift(readings, np.ones(1), np.ones(1), checks)


def test_a_trend_that_two_readings_cannot_determine_is_refused():
    with pytest.raises(InputError, match=r"too few readings.*: L7"):
        correct_drift(series([8, 9], [3, 8], "L7"), np.ones(2), np.ones(2), detrend=Detrend.LINEAR)


def test_a_user_adds_words(table, tmp_path):
    text, path = rows("Uku (mV),Kiwi (mV)", "0,5", "4,-20", "9,31", "2,8"), tmp_path / "words.txt"
    with pytest.raises(InputError, match="Several columns"):
        read_book(table(text))
    try:
        path.write_text("[potential]\nmi: kiwi\n")
        use_own_words(path)
        assert read_book(table(text)).value.tolist() == [5, -20, 31, 8]
        path.write_text("[potentials]\nmi: kiwi\n")
        with pytest.raises(InputError, match=r"unknown kind: \[potentials\]"):
            use_own_words(path)
    finally:
        use_own_words(None)
