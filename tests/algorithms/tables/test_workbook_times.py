"""A workbook's dates and times keep their whole value, whatever their format shows."""

import re
import zipfile
from html import escape

import pytest

from self_potential.algorithms.fieldbook import read_table
from self_potential.algorithms.tables.parse.times import format_times
from support.shared import ROOT

TEMPLATE = ROOT / "tests" / "cases" / "everyday" / "time_single_h.xlsx"
MAY_14, TWENTY_PAST_NINE = 45426, 28 / 72


def xlsx(path, code, values, kind="n"):
    """The template with another format, given as a code or a built-in number, and other times."""
    values = iter(values)
    with zipfile.ZipFile(TEMPLATE) as source, zipfile.ZipFile(path, "w") as book:
        for name in source.namelist():
            text = source.read(name).decode()
            if isinstance(code, int):
                text = text.replace('<xf numFmtId="165"', f'<xf numFmtId="{code}"')
            else:
                text = text.replace(r"m/d/yy\ h:mm;@", escape(code))
            cell = r's="1" t="n"><v>[^<]*'
            text = re.sub(cell, lambda _: f's="1" t="{kind}"><v>{next(values, "")}', text)
            book.writestr(name, text)
    return read_table(path)


@pytest.mark.parametrize(
    "code",
    [
        *(14, 20, 22, 32, 47),
        r"m/d/yy\ h:mm\ AM/PM",
        "d/m/yyyy H:mm:ss",
        "dd/mm/yyyy",
        "hh:mm",
        "mm:ss.0",
        "[$-F400]h:mm:ss",
        'yyyy"年"m"月"d"日" h"時"mm"分"',
    ],
)
def test_a_date_and_time_in_any_format(tmp_path, code):
    sheet = xlsx(tmp_path / "a.xlsx", code, [MAY_14, MAY_14 + TWENTY_PAST_NINE])
    assert format_times(sheet.times()[:2]) == ["2024-05-14T00:00:00", "2024-05-14T09:20:00"]


@pytest.mark.parametrize("code", [20, 46, "h:mm", "[h]:mm:ss", "[hh]:mm", "dd/mm/yy hh:mm"])
def test_a_time_with_no_date(tmp_path, code):
    sheet = xlsx(tmp_path / "a.xlsx", code, [0, 0.25, 0.5, 1.25])
    assert (sheet.times()[:4] / 3600).tolist() == [0, 6, 12, 30]


@pytest.mark.parametrize("kind", ["d", "str"])
def test_a_date_that_is_stored_as_text(tmp_path, kind):
    sheet = xlsx(tmp_path / "a.xlsx", 22, ["2024-05-14T09:20:00"], kind)
    assert format_times(sheet.times()[:1]) == ["2024-05-14T09:20:00"]


@pytest.mark.parametrize("code", ['0.0" mV added"', "[Red]0.0", r"0.0\ \m", "General"])
def test_a_number_is_not_taken_for_a_date(tmp_path, code):
    assert xlsx(tmp_path / "a.xlsx", code, [12.5]).texts(5)[0] == "12.5"


def test_whole_days_have_no_time(tmp_path):
    assert xlsx(tmp_path / "a.xlsx", 14, [MAY_14]).texts(5)[0] == "2024/05/14"


@pytest.mark.parametrize(
    ("date", "time"),
    [("2024-05-14", "PT09H20M00S"), ("2024-05-14", "PT33H20M00S"), ("", "PT1090233H20M00S")],
)
def test_times_of_an_open_document(tmp_path, date, time):
    def cell(kind, attribute, value):
        typed = f'office:value-type="{kind}" office:{attribute}="{value}"' if value else ""
        return f"<table:table-cell {typed}><text:p>{value}</text:p></table:table-cell>"

    head = "".join(cell("string", "string-value", text) for text in ("Date", "Time", "mV"))
    row = cell("date", "date-value", date) + cell("time", "time-value", time)
    rows = [head, *(row + cell("float", "value", value) for value in (1.5, 2.5))]
    table = "".join(f"<table:table-row>{cells}</table:table-row>" for cells in rows)
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr(
            "content.xml",
            '<?xml version="1.0"?><office:document-content><office:body><office:spreadsheet>'
            f'<table:table table:name="a">{table}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    assert format_times(read_table(tmp_path / "a.ods").times()) == ["2024-05-14T09:20:00"] * 2
