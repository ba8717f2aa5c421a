"""The sheets of a workbook as rows of text, through GDAL."""

from __future__ import annotations

import datetime as dt
import re
import uuid
import zipfile
import zlib
from pathlib import Path
from typing import Any

from ...errors import InputError
from ...i18n import tr
from .splitting import Row
from .workbook_times import tidy_times, with_full_times

_OPTIONS = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "ODS", "XLS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
#: How GDAL writes a date.
_DATE = re.compile(r"^((?:19[1-9]|20\d)\d)/(0[1-9]|1[0-2])/([0-3]\d)")


def is_workbook(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def read_workbook(path: Path) -> dict[str, tuple[list[Row], list[int]]]:
    """For each sheet, its rows that are not empty and their numbers."""
    from osgeo import gdal

    for option, value in _OPTIONS.items():
        gdal.SetThreadLocalConfigOption(option, value)
    copy = ""
    try:
        if rewritten := with_full_times(path):
            copy = f"/vsimem/{uuid.uuid4().hex}.xlsx"
            gdal.FileFromMemBuffer(copy, rewritten)
        book = gdal.OpenEx(copy or str(path), gdal.OF_VECTOR, ["XLSX", "ODS", "XLS"])
        if book is None:
            raise RuntimeError
        sheets = (book.GetLayer(i) for i in range(book.GetLayerCount()))
        found = {sheet.GetName(): _rows(sheet) for sheet in sheets}
        if _counts_from_1904(path):
            for row in (row for rows, _ in found.values() for row in rows):
                row[:] = [_DATE.sub(_four_years_on, cell) for cell in row]
        for rows, _ in found.values():
            tidy_times(rows)
        return found
    except (RuntimeError, zipfile.BadZipFile, zlib.error, EOFError):
        raise InputError(
            tr(
                "{path} is not a workbook that can be opened. Save it again as XLSX, ODS or CSV, "
                "with no password.",
                path=path,
            )
        ) from None
    finally:
        if copy:
            gdal.Unlink(copy)
        for option in _OPTIONS:
            gdal.SetThreadLocalConfigOption(option, None)


def _counts_from_1904(path: Path) -> bool:
    """GDAL counts every workbook's dates from 1900."""
    try:
        with zipfile.ZipFile(path) as book:
            return bool(re.search(rb'date1904="(1|true)"', book.read("xl/workbook.xml")))
    except (KeyError, zipfile.BadZipFile):
        return False


def _four_years_on(date: re.Match) -> str:
    return str(dt.date(*map(int, date.groups())) + dt.timedelta(1462))


def _rows(sheet: Any) -> tuple[list[Row], list[int]]:
    rows, numbers = [], []
    for feature in sheet:
        row = [feature.GetFieldAsString(i) for i in range(feature.GetFieldCount())]
        if any(row) and not row[0].startswith(("# ", "//")):
            rows.append(row)
            numbers.append(feature.GetFID())
    return rows, numbers
