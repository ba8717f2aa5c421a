"""What the text files of some instruments and programs hold besides their table.

Rows keep their numbers: a line that is no part of the table is emptied, not removed.
"""

from __future__ import annotations

import re

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ..sheet import Sheet

#: The number of lines, from the top, that are searched for a header, and for the headings of a
#: Terrameter LS. These limits are empirical.
_HEADER_LINES = 60
_TERRAMETER_HEADER_LINES = 500


def table_lines(lines: list[str]) -> tuple[list[str], list[float]]:
    """Return the lines without an instrument's header, and the no-data codes that it declares."""
    if re.match(r'"?TOA5"?[,;\t]', lines[0]) and len(lines) > 4:
        # Campbell: the logger, the fields, their units, and how each was processed.
        units = re.sub(r"\b(TS|RN)\b", "", lines[2])
        return ["", lines[1], units, "", *lines[4:]], []
    head = "\n".join(lines[:_HEADER_LINES])
    if counts := re.search(r"(?im)^rows header/data/topography:\s*(\d+)\s+(\d+)", head):
        # ABEM AMP: the last row of the header holds the headings.
        top = int(counts[1]) - 1
        count = int(counts[2])
        top = next((n for n, line in enumerate(lines[:_HEADER_LINES]) if "M(x)" in line), top)
        return [""] * top + lines[top : top + 1 + count], []
    headings = [n for n, line in enumerate(lines[:_TERRAMETER_HEADER_LINES]) if "\tM(x)" in line]
    if headings:
        return _terrameter_readings(lines, headings[0]), []
    declared = re.findall(r"(?im)^/+\s*dummy\b[\s/:=]*([-+]?\d[\d.]*(?:e[-+]?\d+)?)", head)
    is_geosoft = head.lstrip().startswith("/") and re.search(r"(?im)^ *(line|tie) +\S+ *$", head)
    if is_geosoft:
        lines = _geosoft_titles(lines)
    return lines, [float(code) for code in declared]


def _terrameter_readings(lines: list[str], top: int) -> list[str]:
    """Empty the electrode tests and the log that a Terrameter LS adds below a rule of dashes."""
    end = next((n for n in range(top + 2, len(lines)) if lines[n].startswith("-----")), len(lines))
    tabs = lines[top].rstrip().count("\t")
    return lines[:end] + [line if line.count("\t") >= tabs else "" for line in lines[end:]]


def _geosoft_titles(lines: list[str]) -> list[str]:
    """Rewrite a title such as "Trend 5" as "Line Trend5", since each kind is numbered apart."""
    kinds = re.compile(r"(?i) *(line|tie|trend|base|random|special|test) +(\d\S*) *")
    found = {n: title for n, line in enumerate(lines) if (title := kinds.fullmatch(line))}
    usual = {title[2] for title in found.values() if title[1].lower() == "line"}
    for n, title in found.items():
        kind = title[1].lower()
        if kind != "line" and (kind != "tie" or title[2] in usual):
            lines[n] = f"Line {title[1]}{title[2]}"
    return lines


def place_electrodes(sheet: Sheet) -> None:
    """State the roles of the columns in ABEM's files, whose reading is V(M) − V(N)."""
    column = {re.sub(r"\s", "", heading): n for n, heading in enumerate(sheet.headings)}
    if not {"M(x)", "N(x)"} <= set(column):
        return
    if "I(mA)" in column and "SP(V)" not in column and np.nanmax(sheet.numbers(column["I(mA)"])):
        raise InputError(
            tr(
                "These readings were made with injected current, so they are not SP readings. "
                "Export the SP measurements from the instrument instead."
            )
        )
    for letter, prefix in (("M", ""), ("N", "rear_")):
        for axis, role in (("x", "x"), ("y", "y"), ("z", "elevation")):
            found = column.get(f"{letter}({axis})")
            if found is not None and (axis != "z" or np.nan_to_num(sheet.numbers(found)).any()):
                sheet.stated[prefix + role] = found
    if "SP(V)" in column:
        sheet.stated["value"] = column["SP(V)"]
