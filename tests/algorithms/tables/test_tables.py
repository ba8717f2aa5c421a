import datetime as dt
import random

import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.fieldbook import DateOrder, Dialect, read_book, read_table
from self_potential.algorithms.tables.parse.angles import parse_angle
from support import books

LANGUAGES = [
    ["Line", "Station", "Easting", "Northing", "Elevation", "SP", "Reference", "Time"],
    ["Profil", "Point", "X", "Y", "Altitude", "PS", "Référence", "Heure"],
    ["Línea", "Estación", "Este", "Norte", "Cota", "Potencial", "Referencia", "Hora"],
    ["Linea", "Stazione", "Est", "Nord", "Quota", "Potenziale", "Riferimento", "Ora"],
    ["Linie", "Messpunkt", "Rechtswert", "Hochwert", "Höhe", "Eigenpotential", "Basis", "Uhrzeit"],
]
STAMPS = [
    "%Y-%m-%d %H:%M",
    "%d/%m/%Y %H:%M:%S",
    "%m/%d/%Y %I:%M %p",
    "%d.%m.%y %H:%M",
    "%Y-%m-%dT%H:%M:%S",
]
START = dt.datetime(2024, 2, 13, 8)


def untidy(rng, path, rows):
    delimiter = rng.choice([",", ";", "\t", " ", "   "])
    encoding = rng.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252", "cp850"])
    decimal = "." if delimiter == "," else rng.choice(".,")
    minus = rng.choice("-−") if "utf" in encoding else "-"
    unit, stamp, case = (
        rng.choice(["mV", "V"]),
        rng.choice(STAMPS),
        rng.choice([str, str.upper, str.lower]),
    )
    headings = [case(heading) for heading in rng.choice(LANGUAGES)]
    top = [headings, ["-", "-", "m", "m", "m", unit, "-", "-"]]
    if rng.random() < 0.5:
        headings[5] += rng.choice([" ({})", "_{}", " [{}]"]).format(unit)
        top = [headings]
    table = []
    for i, row in enumerate(rows):
        numbers = [*row[2:5], round(row[5] / (1000 if unit == "V" else 1), 5)]
        numbers = [str(n).replace(".", decimal).replace("-", minus) for n in numbers]
        table.append(
            [*row[:2], *numbers, row[6], (START + dt.timedelta(minutes=9 * i)).strftime(stamp)]
        )
    order = rng.sample(range(8), 8)
    table = [[row[i] for i in order] for row in top + table]
    if delimiter.strip(" ") and rng.random() < 0.4:
        table = [["", *row[:3], "", *row[3:], ""] for row in table]
    for extra in ([], [""] * 8, ["# rain from 10:00"]):
        if rng.random() < 0.5:
            table.insert(rng.randrange(2, len(table)), extra)
    titles = [["SP survey of 13 February 2024"], ["Operator", "crew 2"], []]
    table[:0] = titles[: rng.randrange(4)]
    return books.write(path, table, delimiter, encoding, rng.choice(["\n", "\r\n", "\r"]))


@pytest.mark.parametrize(
    "seed", [*range(60), *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(60, 300))]
)
def test_a_book_reads_the_same_however_it_was_saved(tmp_path, seed):
    rows = books.book("reference")[1:]
    book = read_book(read_table(untidy(random.Random(seed), tmp_path / "book.txt", rows)))
    assert [book.line.tolist(), book.station.tolist(), book.rear.tolist()] == [
        [r[i] for r in rows] for i in (0, 1, 6)
    ]
    assert np.c_[book.place, book.value] == pytest.approx(
        np.array([row[2:6] for row in rows]), abs=1e-8
    )
    start = START.replace(tzinfo=dt.timezone.utc).timestamp()
    assert book.time.tolist() == [start + 540 * i for i in range(len(rows))]


@pytest.fixture
def read(tmp_path):
    def book(text, **settings):
        (tmp_path / "book.csv").write_text(text, "utf-8")
        return read_book(read_table(tmp_path / "book.csv", Dialect(**settings)))

    return book


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Stn,SP raw,SP final\nA,1,2\nB,3,4", "SP raw.*SP final.*VALUE_COLUMN"),
        ("Stn,SP,Time\nA,1,03/04/2024 08:00\nB,2,03/04/2024 09:00", "DATE_ORDER"),
        ("Stn;SP\nA;1,234\nB;2,500", "DECIMAL"),
        ("Title\n\nStn,SP\nA,1\nB,2O\nC,3", "“2O”.*row 5"),
        ("Stn,SP\nA,1\nB,abc\nC,3", "“abc”.*row 3"),
        ("Stn,X,SP\nA,0,1\nB,1,2,5\nC,2,3", "Row 3 has 4 cells"),
        ('Stn,X,SP\nA,0,1\n"B,1,2\nC,2,3\nD,3,4', "Row 3 opens a quotation"),
        ("Stn,Lon,Lat,SP\nA,10,95,1\nB,10,45,2", "out of range in row 2"),
        ("Stn,Temp\nA,1\nB,2", "Stn, Temp.*VALUE_COLUMN"),
        ("", "no table"),
    ],
)
def test_what_cannot_be_known_is_named(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text, columns={"value": ""})


def test_settings_settle_it(read):
    text = "Stn;SP raw;SP final;Time\nA;1;1,234;03/04/2024 08:00\nB;3;2,500;03/04/2024 09:00"
    book = read(
        text, columns={"value": "sp FINAL"}, decimal=",", date_order=DateOrder.MONTH_FIRST, unit=1e3
    )
    assert book.value == pytest.approx([1234, 2500])
    assert dt.datetime.fromtimestamp(book.time[0], dt.timezone.utc).month == 3


def test_lined_up_columns_may_have_gaps_and_spaces(read):
    book = read(
        "Line    Stn   SP (mV)   Notes\nWest 1  A               wet clay\n"
        "West 1  B     -2.5\nWest 1  C     12.0      rock"
    )
    assert book.line.tolist() == ["West 1"] * 3
    assert book.value[1:].tolist() == [-2.5, 12]
    assert book.sheet.others() == {"Notes": ["wet clay", "", "rock"]}


def test_notes_and_totals_are_skipped_aloud(read):
    book = read("Stn,X,Y,SP\nA,0,0,1\nlunch,,,\nStn,X,Y,SP\nB,5,0,2\nTotal,,,3")
    assert book.value.tolist() == [1, 2]
    assert "rows 3, 6" in book.sheet.warnings[0]


@pytest.mark.parametrize("text", ["39°07.5'S", "S 39 07.5", "-39°7′30″", "39,125° S", '39d07m30"W'])
def test_degrees_and_minutes(text):
    assert parse_angle(text) == pytest.approx(-39.125)


@pytest.mark.parametrize("driver", ["XLSX", "ODS"])
def test_workbooks(tmp_path, driver):
    gdal = pytest.importorskip("osgeo.gdal")
    rows = [[*row, f"2024-02-03 08:{i:02d}:00"] for i, row in enumerate(books.book("reference"))]
    rows[0][-1] = "Time"
    source = books.write(tmp_path / "book.csv", rows)
    source.with_suffix(".csvt").write_text("String,String,Real,Real,Real,Real,String,DateTime")
    gdal.VectorTranslate(str(tmp_path / f"book.{driver.lower()}"), str(source), format=driver)
    book, clean = (read_book(read_table(p)) for p in (tmp_path / f"book.{driver.lower()}", source))
    assert book.station.tolist() == clean.station.tolist()
    assert np.c_[book.place, book.value, book.time] == pytest.approx(
        np.c_[clean.place, clean.value, clean.time], abs=1e-3
    )
