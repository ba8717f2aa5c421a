"""Text above and among the numbers: time zones, titles between rules, and remarks in cells."""

import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.fieldbook import read_book, read_log, read_stations, read_table
from self_potential.algorithms.formats.profile_table import read_profiles

LOG = ["Time,SP (mV)", "2024-05-14 09:00,1.5", "2024-05-14 10:00,2.5", "2024-05-14 11:00,2.0"]
SP = [0.0, -4.2, -11.6, -27.3, -48.9, -61.4]


@pytest.fixture
def table(tmp_path):
    def read(*lines):
        (tmp_path / "table.txt").write_text("\n".join(lines), "utf-8")
        return read_table(tmp_path / "table.txt")

    return read


@pytest.mark.parametrize(
    ("title", "hours"),
    [
        ("# All times are UTC", 0),
        ("# Time base: UTC", 0),
        ("# UTC", 0),
        ("GMT+05:30", 5.5),
        ("Base dipole, all times NZST", 12),
        ("# Logger clock runs on UTC-3", -3),
        ("# UTC time", 0),
        ("Time reference,UTC+7", 7),
        ("# Toutes les heures sont en TU", 0),
        ("# Alle Zeiten in MEZ", 1),
        ("# Hora local (UTC-5)", -5),
        ("# Time zone: UTC+12, no daylight saving", 12),
    ],
)
def test_a_title_that_gives_the_zone_is_used(table, title, hours):
    sheet = table(title, *LOG)
    assert read_log(sheet).zone.offset == 3600 * hours
    assert not sheet.warnings


@pytest.mark.parametrize(
    "titles",
    [
        ["# Downloaded at 03:00 UTC"],
        ["# Times are in local time and not UTC"],
        ["# Local time is UTC+12 but the logger is on GMT"],
        ["# Kaikki ajat UTC"],
        ["# Time zone: CST"],
        ["# Times are EST"],
        ["# Time zone: Pacific/Auckland"],
        ["# Time zone: UTC", "# All times are NZST"],
    ],
    ids=str,
)
def test_any_other_title_that_names_a_zone_is_quoted(table, titles):
    sheet = table(*titles, *LOG)
    assert read_log(sheet).zone is None
    (warning,) = sheet.warnings
    assert "time zone" in warning
    assert titles[-1][2:] in warning


@pytest.mark.parametrize("title", ["# Moab, UT", "# Offset: +2 mV", "# TEST of the art school"])
def test_a_title_with_no_zone_gets_no_warning(table, title):
    sheet = table(title, *LOG)
    assert (read_log(sheet).zone, sheet.warnings) == (None, [])


def test_a_heading_overrules_a_title_with_a_warning(table):
    sheet = table("# All times are UTC", "Time (UTC+7),SP (mV)", *LOG[1:])
    assert read_log(sheet).zone.offset == 7 * 3600
    assert "All times are UTC" in sheet.warnings[0]


def test_a_zone_may_stand_under_the_headings(table):
    assert read_log(table(LOG[0], "# All times are WIB", *LOG[1:])).zone.offset == 7 * 3600


def test_a_zone_in_a_comment_of_a_workbook(tmp_path):
    gdal = pytest.importorskip("osgeo.gdal")
    (tmp_path / "log.csv").write_text("\n".join(["# All times are WIB,Base", *LOG]))
    gdal.VectorTranslate(str(tmp_path / "log.xlsx"), str(tmp_path / "log.csv"), format="XLSX")
    assert read_log(read_table(tmp_path / "log.xlsx")).zone.offset == 7 * 3600


def block(separator, northing):
    rows = ([n + 1, 500_000 + 25 * n, northing, value] for n, value in enumerate(SP))
    return [separator.join(map(str, row)) for row in rows]


@pytest.mark.parametrize("separator", [" ", "   ", ",", "\t"])
@pytest.mark.parametrize(
    ("pattern", "names"),
    [
        ("===== {} =====", ["L100N", "L200N"]),
        ("--- Line {} ---", ["1", "2"]),
        ("--- Line {}", ["1", "2"]),
        ("*** {} ***", ["Crater", "Road 2"]),
        ("~~~~{}~~~~", ["L1", "L2"]),
        ("=== {} ===", ["100", "200"]),
        ("#### {} ####", ["L1", "L2"]),
        ("{} ======", ["L1", "L2"]),
        ("==========\n{}\n==========", ["L100N", "L200N"]),
    ],
)
def test_titles_between_rules_name_the_lines(table, separator, pattern, names):
    headings = separator.join(["Stn", "East", "North", "SP_mV"])
    first, second = (pattern.format(name) for name in names)
    lines = [first, headings, *block(separator, 4_000_000), second, *block(separator, 4_000_100)]
    stations = read_stations(table(*lines))
    assert stations.line.tolist() == np.repeat(names, 6).tolist()
    assert stations.value.tolist() == SP * 2
    assert read_book(table(*lines)).line.tolist() == stations.line.tolist()


def test_a_ruled_code_starts_a_line_whatever_its_first_reading(table):
    first, second = block(" ", 4_000_000), block(" ", 4_000_100)[1:]
    book = read_book(table("=== L1 ===", "Stn East North SP", *first, "=== L2 ===", *second))
    assert book.line.tolist() == ["L1"] * 6 + ["L2"] * 5


def test_ruled_titles_need_no_headings(table):
    rows = [f"{10 * n} {value}" for n, value in enumerate(SP)]
    profiles = read_profiles(table("--- Line 1 ---", *rows, "--- Line 2 ---", *rows))
    assert profiles.name == ["1"] * 6 + ["2"] * 6


def test_a_ruled_note_is_no_title_and_dashes_may_be_missing_values(table):
    rows = block(" ", 4_000_000)
    rows[4] = "--- 500100 4000000 ---"
    sheet = table("=== L1 ===", "Stn East North SP", *rows[:3], "=== lunch ===", *rows[3:])
    stations = read_stations(sheet)
    assert (len(stations.line), len(set(stations.line))) == (6, 1)
    assert "lunch" in sheet.warnings[0]


def with_cells(column, cells, unit=""):
    rows = [
        [f"P{n}", f"175.60{n}1", "-39.1201", f"81{n}.5{unit}", str(value), f"{n}.5"]
        for n, value in enumerate(SP)
    ]
    for row, cell in zip(rows[::2], cells):
        row[column] = cell
    return ["Station;Lon;Lat;Elevation;SP (mV);Wind", *map(";".join, rows)]


@pytest.mark.parametrize(("column", "unit"), [(1, ""), (3, ""), (3, " m"), (4, "")])
def test_remarks_among_numbers_are_missing_values_and_are_quoted(table, column, unit):
    sheet = table(*with_cells(column, ["no fix", "kallio"], unit))
    stations = read_stations(sheet)
    missing = np.argwhere(np.isnan(np.c_[stations.place, stations.value]))
    assert missing.tolist() == [[0, column - 1], [2, column - 1]]
    (warning,) = sheet.warnings
    assert "“no fix”, “kallio” (rows 2, 4)" in warning


@pytest.mark.parametrize("column", [1, 3, 4])
@pytest.mark.parametrize("cell", ["1O.5", "12..3", "lO.S", "e", "about 12"])
def test_a_typing_error_is_still_refused(table, column, cell):
    with pytest.raises(InputError, match=f"“{cell}”.*row 4"):
        read_stations(table(*with_cells(column, ["no fix", cell])))


@pytest.mark.parametrize("remark", ["wet", "wet clay", "wet grey clay"])
def test_a_remark_that_slid_into_a_column_of_numbers_is_refused(table, remark):
    rows = [f"P{n} {500_000 + 25 * n} 4000000 81{n} {value} dry" for n, value in enumerate(SP)]
    rows[2] = f"P2 500050 4000000 -11.6 {remark}"
    with pytest.raises(InputError, match=r"“wet”.*row 4"):
        read_stations(table("Station X Y Elevation SP Notes", *rows))


def test_a_column_with_no_role_keeps_its_remarks(table):
    sheet = table(*with_cells(5, ["calm"]))
    read_stations(sheet)
    assert (sheet.others()["Wind"][:2], sheet.warnings) == (["calm", "1.5"], [])


def test_the_warning_about_unknown_repeats_names_them_all(table):
    rows = (
        f"P{n};{500_000 + 25 * n};4000000;{v - 0.3:.1f};{v + 0.5:.1f};{v - 0.2:.1f}"
        for n, v in enumerate(SP)
    )
    sheet = table("Station;X;Y;Luk. I;Luk. II;Luk. III", *rows)
    assert read_book(sheet).value == pytest.approx(SP)
    (warning,) = sheet.warnings
    assert "“Luk. I”, “Luk. II”, “Luk. III”" in warning
    assert "mean of all 3" in warning
