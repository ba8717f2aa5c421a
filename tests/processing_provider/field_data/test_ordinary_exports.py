"""Ordinary files that were once refused, or misread without a word."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support import gis
from support.cases import FOLDER
from support.gis import by_station, column, numbers, places, run

SP = [0, 4.5, 12.3, 25.8, 18.1, 7.6, -2.4, -8.2, -11, -5, 3, 9]
IMPORTERS = ["importreadings", "importstations", "importprofile"]


@pytest.fixture
def read(provider, tmp_path):
    """Import rows of text, which "|" may separate too."""

    def imported(name, *rows, **settings):
        (tmp_path / "t.csv").write_text("\n".join(rows).replace("|", "\n") + "\n", "utf-8")
        return run(name, INPUT=tmp_path / "t.csv", **{"CRS": "EPSG:32631", **settings})

    return imported


def at(east, north=0):
    return f"{500000 + east},{4000000 + north}"


def walk(read, name, headings, cells, count=6, **settings):
    """A line of stations 20 m apart with further columns, for any importer."""
    if name == "importreadings":
        settings.setdefault("LAYOUT", 2)
    rows = [f"{i + 1},{at(20 * i)},{SP[i]},{cells(i)}" for i in range(count)]
    return read(name, f"Station,X,Y,SP (mV),{headings}", *rows, **settings)


@pytest.mark.parametrize("word", ["k.A.", "s/d", "sin dato", "нет", "brak", "欠測", "Non mesuré"])
def test_no_data_in_other_languages(read, word):
    done = read("importprofile", f"Distance;Z;SP|0;100;1|10;{word};2|20;102;{word}|30;103;4")
    assert column(done["OUTPUT"], "sp_mv") == [1, 2, 4]
    assert column(done["OUTPUT"], "elev_m") == [100, None, 103]


def test_missing_is_still_a_reason_to_reject(read):
    done = walk(read, "importstations", "Reject", lambda i: "missing" if i == 2 else "")
    assert np.flatnonzero(numbers(done["OUTPUT"], "exclude")).tolist() == [2]


TITLES = [
    ("Profile A - south side", "Profile B - north side", "A", "B"),
    ("LINE 100N (west to east)", "LINE 200N (east to west)", "100N", "200N"),
    ("Traverse No. 1,,", "Traverse No. 2,,", "1", "2"),
    ("Line 1,13/05/2024", "Line 2,14/05/2024", "1", "2"),
    ("Line 1 along the road", "Line 2", "1", "2"),
    ("Day 1", "Day 2", "Day 1", "Day 2"),
    ("2024-05-14,", "2024-08-20,", "2024-05-14", "2024-08-20"),
    ("South field", "# North field", "South field", "North field"),
]


@pytest.mark.parametrize(("first", "second", "a", "b"), TITLES)
def test_a_title_between_blocks(read, first, second, a, b):
    done = read("importprofile", first, "Distance,SP|0,1|10,2|20,3|", second, "0,4|10,5|20,6")
    assert column(done["OUTPUT"], "profile") == [a] * 3 + [b] * 3
    assert not done.warned
    south = [f"a{i},{at(20 * i)},{SP[i]}" for i in range(3)]
    north = [f"b{i},{at(40 - 20 * i, 20)},{SP[i]}" for i in range(3)]
    done = read("importreadings", first, "Station,X,Y,dV", *south, second, *north, LAYOUT=1)
    assert column(done["OUTPUT"], "line") == [a, a, b, b]
    assert column(done["OUTPUT"], "front") == ["a1", "a2", "b1", "b2"]


def test_a_title_between_blocks_that_spaces_separate(read):
    done = read("importprofile", "Line 1 south|x SP|0 1|10 2|20 3|Line 2 north|0 4|10 5|20 6")
    assert column(done["OUTPUT"], "profile") == list("111222")


@pytest.mark.parametrize("note", ["lunch", "Line 3 crosses here", "Day 2"])
def test_a_note_is_no_title_where_the_line_goes_on(read, note):
    rows = [f"a{i},{at(20 * i)},{SP[i]}" for i in range(6)]
    done = read("importreadings", "Line 1|Station,X,Y,dV", *rows[:3], note, *rows[3:], LAYOUT=1)
    assert column(done["OUTPUT"], "dv_mv") == SP[1:6]
    assert note in done.warned
    done = read("importprofile", "Day 1|Distance,SP|0,1|10,2|20,3", note, "20,3|30,5|40,6")
    assert set(column(done["OUTPUT"], "profile")) == {"t"}


def test_headings_that_change_between_blocks(read):
    above = "Line A|Distance,SP (mV)|0,1|10,2|Line B"
    done = read("importprofile", above, "SP (mV),Distance|3,0|4,10")
    assert column(done["OUTPUT"], "sp_mv") == [1, 2, 3, 4]
    with pytest.raises(QgsProcessingException, match="one unit"):
        read("importprofile", above, "Distance,SP (V)|0,0.003|10,0.004")


def test_another_table_below_the_data(read):
    rows = [f"a{i},{at(20 * i)},{SP[i]}" for i in range(5)]
    done = read("importstations", "Station,X,Y,SP", *rows, "|Time,Offset (mV)|08:00,0.2|12:00,1.1")
    assert column(done["OUTPUT"], "sp_mv") == SP[:5]
    assert "Skipped rows 8, 9, 10" in done.warned


@pytest.mark.parametrize(
    "comment", ["% SP digitised from the figure|% x(m) V(mV)", "# SP of line 2 at the dam"]
)
def test_a_sentence_above_columns_that_spaces_separate(read, comment):
    done = read("importprofile", comment, "-10 1.5|0 2.5|10 4")
    assert column(done["OUTPUT"], "sp_mv") == [1.5, 2.5, 4]


@pytest.mark.parametrize("name", IMPORTERS)
@pytest.mark.parametrize(
    ("heading", "unit"),
    [
        ("RL", 1),
        ("m.ü.M.", 1),
        ("Ortho Ht", 1),
        ("Level", 1),
        ("Korkeusasema (m)", 1),
        ("Altitud (pies)", 0.3048),
        ("Elev (ft a.m.s.l.)", 0.3048),
    ],
)
def test_all_importers_share_one_rule_for_elevations(read, name, heading, unit):
    done = walk(
        read,
        name,
        f"Antenna height,Wire (m),{heading}",
        lambda i: f"2,{100 + 20 * i},{400 + i * i}",
    )
    field = "front_elev" if name == "importreadings" else "elev_m"
    assert numbers(done["OUTPUT"], field)[-1] == pytest.approx(425 * unit)


def test_elevations_of_a_profile_with_no_coordinates(read):
    rows = [f"{10 * i},{400 + i * i},{SP[i]}" for i in range(6)]
    done = read("importprofile", "Distance,Korkeusasema (m),SP", *rows)
    assert column(done["OUTPUT"], "elev_m") == [400, 401, 404, 409, 416, 425]


def test_elevations_in_two_units_and_in_none(read):
    headings = "Elevation (ft),Elevation (m),Height"
    done = walk(read, "importstations", headings, lambda i: f"{(400 + i) / 0.3048:.0f},{400 + i},2")
    assert column(done["OUTPUT"], "elev_m") == list(range(400, 406))
    done = read("importstations", "X (ft),Y (ft),Z,SP|0,0,900,1|50,0,905,2", CRS=None)
    assert "“Z” states no unit" in done.warned


@pytest.mark.parametrize(
    ("headings", "cells", "crs", "wanted", "warning"),
    [
        ("X,Y", "-7.54{0}1,110.44{0}1", None, (110.4401, -7.5401), "swapped"),
        ("X,Y", "44.40{0}1,-110.50{0}1", "EPSG:4326", (-110.5001, 44.4001), "swapped"),
        ("X,Y", "37.75{0}1,14.99{0}1", "EPSG:32633", (14.9901, 37.7501), "swapped"),
        ("X,Y", "50.75{0}1,6.99{0}1", "EPSG:4314", (6.9901, 50.7501), "swapped"),
        ("X (lat),Y (lon)", "37.75{0}1,14.99{0}1", None, (14.9901, 37.7501), ""),
        ("X,Y", "37.75{0}1N,14.99{0}1E", None, (14.9901, 37.7501), ""),
        ("X,Y", "14.99{0}1,37.75{0}1", "EPSG:4326", (14.9901, 37.7501), "reverse is possible"),
        ("X,Y", "110.44{0}1,-7.54{0}1", "EPSG:4326", (110.4401, -7.5401), ""),
    ],
)
def test_latitude_under_x(read, headings, cells, crs, wanted, warning):
    rows = [f"{cells.format(i)},{SP[i]}" for i in range(4)]
    done = read("importstations", f"{headings},SP", *rows, CRS=crs)
    found = done["OUTPUT"]
    found = found if found.crs().isGeographic() else gis.reprojected(found, "EPSG:4326")
    assert places(found)[0] == pytest.approx(wanted, abs=1e-6)
    assert warning in done.warned and bool(warning) == bool(done.warned)


@pytest.mark.parametrize("name", IMPORTERS)
@pytest.mark.parametrize("pattern", ["{}", "SP {}", "Reading {}", "SP (mV) {}"])
def test_repeats_numbered_one_to_five(read, name, pattern):
    headings = ",".join(map(pattern.format, ["I", "II", "III", "IV", "V"]))
    errors = np.array([-0.4, 0.1, -0.2, 0, 0.5])
    repeats = [",".join(f"{v:.1f}" for v in SP[i] + errors * (-1) ** i) for i in range(1, 8)]
    rows = [f"p{i},{at(20 * i)},{cells}" for i, cells in enumerate(repeats, 1)]
    settings = {"LAYOUT": 2} if name == "importreadings" else {}
    done = read(name, f"Station,X,Y,{headings}", f"p0,{at(0)},0,0,0,0,0", *rows, **settings)
    assert numbers(done["OUTPUT"], "dv_mv" if settings else "sp_mv")[-7:] == pytest.approx(SP[1:8])
    assert not done.warned


@pytest.mark.parametrize("heading", ["Spool", "Kela"])
@pytest.mark.parametrize("pattern", ["{:02}", "S{}"])
def test_spool_numbers_are_no_bases(read, heading, pattern):
    name = pattern.format
    rows = [f"{name(i + 1)},{at(20 * i)},{SP[i]},{name(1 + i // 4)}" for i in range(12)]
    done = read("importreadings", f"Station,X,Y,SP (mV),{heading}", *rows, LAYOUT=2)
    assert set(column(done["OUTPUT"], "rear")) == {name(1)}


def test_a_counter_that_may_follow_the_base_is_named(read):
    assert "only count" in walk(read, "importreadings", "Base no", lambda i: 1 + i // 4, 12).warned
    rows = [f"{i + 1},{at(20 * i)},{10 * (i if i < 6 else i - 5)},{1 + i // 6}" for i in range(12)]
    done = read("importreadings", "Station,X,Y,SP (mV),Reel", *rows, LAYOUT=2)
    assert "jump where “Reel” changes" in done.warned


@pytest.mark.parametrize(
    ("name", "gap"), [("3 bis", 1.5), ("3'", 2), ("3 well", 3), ("X1", 0.2), ("", 0.8)]
)
def test_an_extra_station_close_beside_another(read, name, gap):
    names = ["1", "2", "3", name, "4"] if name else [""] * 5
    rows = [f"{n},{at(x)},{v}" for n, x, v in zip(names, [0, 20, 40, 40 + gap, 60], SP)]
    for layout, wanted in ((1, np.cumsum(SP[:5])), (2, SP[:5])):
        book = read("importreadings", "Station,X,Y,mV", *rows, LAYOUT=layout)["OUTPUT"]
        tied = run("adjustnetwork", INPUT=book)["OUTPUT"]
        assert list(by_station(tied).values()) == pytest.approx(wanted)


def test_a_repeat_under_a_remark_is_no_extra_station(read):
    rows = f"1,{at(0)},|2,{at(20)},9|2 (again),{at(21)},9.4|3,{at(40)},5"
    done = read("importreadings", "Station,X,Y,dV", rows, LAYOUT=1)
    assert column(done["OUTPUT"], "front") == ["2", "2", "3"]


def test_a_station_beside_the_base(read):
    rows = [f"{i},BASE,{at(20 * i)},{SP[i]}" for i in range(1, 6)]
    done = read("importreadings", "Station,Ref,X,Y,SP", f"BASE,BASE,{at(60, 3)},0", *rows)
    assert column(done["OUTPUT"], "front") == list("12345")


def test_an_extra_station_in_another_book(read, tmp_path):
    (tmp_path / "b.csv").write_text(f"Station,X,Y,dV\n3a,{at(42)},\n9,{at(42, 20)},5\n")
    rows = [f"{i + 1},{at(20 * i)},{SP[i] or ''}" for i in range(3)]
    done = read("importreadings", "Station,X,Y,dV", *rows, MORE_FILES=[str(tmp_path / "b.csv")])
    assert column(done["OUTPUT"], "rear") == ["1", "2", "3a"]


def visits(days, distances):
    rows = [f"A,{day},{x},{at(x)},{x / 10}" for day, some in zip(days, distances) for x in some]
    return "Line,Date,Distance,X,Y,SP", *rows


@pytest.mark.parametrize(
    ("name", "field"), [("importprofile", "profile"), ("importstations", "line")]
)
def test_two_dates_on_one_line(read, name, field):
    days = ["14.05.2024 09:10", "15.05.2024 08:00", "20.08.2024 10:00"]
    table = visits(days, [range(0, 40, 10), range(30, 70, 10), range(0, 70, 10)])
    found = read(name, *table)["OUTPUT"]
    assert column(found, field) == ["A 14.05.2024"] * 8 + ["A 20.08.2024"] * 7
    assert set(column(read(name, *table, DATE_COLUMN="-")["OUTPUT"], field)) == {"A"}
    infill = visits(days, [range(0, 60, 10), range(5, 55, 10)])
    assert set(column(read(name, *infill)["OUTPUT"], field)) == {"A"}


def test_visits_are_laid_on_their_line(read):
    drawn = gis.lines([[(0, 5), (30, 5)], [(0, 9), (30, 9)]], name=["b", "a"])
    table = visits(["2023", "2024"], [range(0, 40, 10)] * 2)
    assert places(read("importprofile", *table, LINE=drawn)["OUTPUT"])[:, 1] == pytest.approx(9)


def test_a_nul_in_a_note_and_in_a_number(read):
    done = walk(read, "importstations", "Note", lambda i: "dry\0soil" if i == 1 else "")
    assert column(done["OUTPUT"], "Note")[1] == "dry soil"
    assert "NUL" in done.warned
    with pytest.raises(QgsProcessingException, match="row 3"):
        read("importprofile", "Distance,SP|0,1|10,1\x00234|20,3|30,4")


@pytest.mark.parametrize("odd", ["north", "North.", "Ｎorth"])
def test_a_line_in_two_spellings(read, odd):
    for name, field in zip(IMPORTERS, ("line", "line", "profile")):
        done = walk(read, name, "Line", lambda i: odd if i == 3 else "North")
        assert set(column(done["OUTPUT"], field)) == {"North"}


def test_whole_lines_and_distant_stations_may_differ_only_in_case(read):
    rows = [
        f"{n},{n}{i},{at(20 * i, y)},{SP[i]}" for n, y in (("A", 0), ("a", 90)) for i in range(3)
    ]
    done = read("importreadings", "Line,Station,X,Y,dV", *rows, LAYOUT=1)
    assert column(done["OUTPUT"], "front") == ["A1", "A2", "a1", "a2"]


@pytest.mark.parametrize(
    ("heading", "cells"),
    [("Ref", ["p1", "p1", "p1", "p3"]), ("Note", ["", "", "", "base moved to p3"])],
)
def test_a_base_in_another_case(read, heading, cells):
    rows = [f"P{i + 1},{at(20 * i)},{SP[i]},{cell}" for i, cell in enumerate(cells)]
    done = read("importreadings", f"Station,X,Y,SP,{heading}", *rows, LAYOUT=2)
    assert column(done["OUTPUT"], "rear") == ["P1", "P1", "P3"]


def test_a_station_in_another_case_in_another_book(read, tmp_path):
    (tmp_path / "b.csv").write_text(
        f"Station,X,Y,dV\np3,,,\nQ1,{at(60)},5\nQ2,{at(80)},6\np3,,,-11\n"
    )
    rows = [f"P{i + 1},{at(20 * i)},{SP[i] or ''}" for i in range(3)]
    done = read("importreadings", "Station,X,Y,dV", *rows, MORE_FILES=[str(tmp_path / "b.csv")])
    assert column(done["OUTPUT"], "front") == ["P2", "P3", "Q1", "Q2", "P3"]


@pytest.mark.parametrize("name", IMPORTERS)
def test_own_columns_whose_names_clash(read, tmp_path, name):
    path = tmp_path / "out.gpkg"
    done = walk(read, name, "fid,geom,Note,note", lambda i: "7,g,upper,lower", OUTPUT=path)
    kept = [column(done["OUTPUT"], field)[0] for field in ("fid_", "geom_", "Note", "note_")]
    assert kept == [7, "g", "upper", "lower"]


def test_a_column_named_fid_in_a_layer(provider):
    book = gis.table(Chainage=[0, 10, 20], dV=[0, 1, 2], fid=["a", "b", "c"], Station=list("123"))
    line = gis.lines([[(0, 0), (20, 0)]])
    done = run("readingsalonglines", INPUT=line, READINGS=book, LAYOUT=1)
    assert column(done["OUTPUT"], "fid_") == ["b", "c"]


def test_positions_in_a_table(read, tmp_path):
    path, book = tmp_path / "gnss.csv", "From,To,dV|g1,g2,4|g2,g3,-2"
    rows = [f"{i},G0{i},{at(20 * i)},{1000 + i},0.01,2.0" for i in (1, 2, 3)]
    path.write_text("\n".join(["Job 7", "ID,Name,E,N,RL (ft),E RMS,Antenna height", *rows]))
    done = read("importreadings", book, STATIONS=path)
    assert places(done["OUTPUT"])[:, 0] == pytest.approx(500000 + np.array([20, 40, 40, 60]))
    assert numbers(done["OUTPUT"], "front_elev") == pytest.approx([305.41, 305.71], abs=0.01)
    assert not done.warned
    path.write_text("a,b,c,d\ng1,5,0,9\ng2,5,20,8\ng3,5,40,7\n")
    with pytest.raises(QgsProcessingException, match="STATIONS_X_COLUMN"):
        read("importreadings", book, STATIONS=path)
    columns = {"STATIONS_X_COLUMN": "c", "STATIONS_Y_COLUMN": "b", "STATIONS_ELEVATION_COLUMN": "d"}
    done = read("importreadings", book, STATIONS=path, NAME_FIELD="a", CRS=None, **columns)
    assert places(done["OUTPUT"])[-1].tolist() == [40, 5]
    assert column(done["OUTPUT"], "front_elev") == [8, 7]


def test_points_give_elevations_by_the_same_headings(read):
    marks = gis.points([(0, 0), (20, 0)], "EPSG:32631", name=["a", "b"], Höhe=[300.0, 310.0])
    done = read("importreadings", "From,To,dV|a,b,4", STATIONS=marks)
    assert column(done["OUTPUT"], "front_elev") == [310]


def test_every_role_of_a_book_can_be_named(read):
    rows = f"{at(0)},7,{at(20)},8,4,6,n,A|{at(20)},8,{at(40)},9,1,3,r,B"
    roles = "REAR_X REAR_Y REAR_ELEVATION X Y ELEVATION".split()
    columns = {f"{role}_COLUMN": name for role, name in zip(roles, "abcdef")}
    columns.update(VALUE_COLUMN="g; h", POLARITY_COLUMN="i", ELECTRODES_COLUMN="j")
    found = read("importreadings", "a,b,c,d,e,f,g,h,i,j", rows, LAYOUT=1, **columns)["OUTPUT"]
    assert column(found, "dv_mv") == [5, -2]
    assert column(found, "rear_elev") == [7, 8]
    assert column(found, "electrodes") == ["A", "B"]
    assert places(found)[0].tolist() == [500000, 4000000]


def test_a_column_with_both_coordinates_can_be_named(read):
    rows = [f"POINT (5.0 6.0),POINT ({500000 + i}.5 4000000.5),{SP[i]}" for i in range(3)]
    done = read("importstations", "planned,surveyed,SP", *rows, POSITION_COLUMN="surveyed")
    assert places(done["OUTPUT"])[0].tolist() == [500000.5, 4000000.5]


def test_a_terrameter_export_gives_its_electrodes_places(provider):
    done = run("importreadings", INPUT=FOLDER / "exports" / "ls_with_fix.txt", LAYOUT=1)
    assert places(done["OUTPUT"])[1::2, 0].tolist() == [10, 20, 30, 40, 50, 60]
