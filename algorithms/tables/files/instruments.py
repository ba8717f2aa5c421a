"""What the text files of some instruments and programs hold besides their table.

Rows keep their numbers: a line that is no part of the table is emptied, not removed.
"""

from __future__ import annotations

import re

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ..sheet import Sheet


def table_lines(lines: list[str]) -> tuple[list[str], list[float]]:
    """The lines of the table, and the codes for no value that the file declares."""
    if re.match(r'"?TOA5"?[,;\t]', lines[0]) and len(lines) > 4:
        # Campbell: the logger, the fields, their units, and how each was processed.
        units = re.sub(r"\b(TS|RN)\b", "", lines[2])
        return ["", lines[1], units, "", *lines[4:]], []
    head = "\n".join(lines[:60])
    if counts := re.search(r"(?im)^rows header/data/topography:\s*(\d+)\s+(\d+)", head):
        # ABEM AMP: the last row of the header holds the headings.
        top, count = int(counts[1]) - 1, int(counts[2])
        top = next((n for n, line in enumerate(lines[:60]) if "M(x)" in line), top)
        return [""] * top + lines[top : top + 1 + count], []
    headings = [n for n, line in enumerate(lines[:500]) if "\tM(x)" in line]
    if headings:
        return _terrameter_readings(lines, headings[0]), []
    declared = re.findall(r"(?im)^/+\s*dummy\b[\s/:=]*([-+]?\d[\d.]*(?:e[-+]?\d+)?)", head)
    is_geosoft = head.lstrip().startswith("/") and re.search(r"(?im)^ *(line|tie) +\S+ *$", head)
    return _geosoft_titles(lines) if is_geosoft else lines, [float(code) for code in declared]


def _terrameter_readings(lines: list[str], top: int) -> list[str]:
    """A Terrameter LS adds its electrode tests and its log, each below a rule of dashes."""
    end = next((n for n in range(top + 2, len(lines)) if lines[n].startswith("-----")), len(lines))
    tabs = lines[top].rstrip().count("\t")
    return lines[:end] + [line if line.count("\t") >= tabs else "" for line in lines[end:]]


def _geosoft_titles(lines: list[str]) -> list[str]:
    """Each kind of line is numbered apart, so the kind joins a name that would be mistaken."""
    kinds = re.compile(r"(?i) *(line|tie|trend|base|random|special|test) +(\d\S*) *")
    found = {n: title for n, line in enumerate(lines) if (title := kinds.fullmatch(line))}
    usual = {title[2] for title in found.values() if title[1].lower() == "line"}
    for n, title in found.items():
        kind = title[1].lower()
        if kind != "line" and (kind != "tie" or title[2] in usual):
            lines[n] = f"Line {title[1]}{title[2]}"
    return lines


def place_electrodes(sheet: Sheet) -> None:
    """ABEM's files give the places of the electrodes M and N, and read V(M) − V(N)."""
    column = {re.sub(r"\s", "", heading): n for n, heading in enumerate(sheet.headings)}
    if not {"M(x)", "N(x)"} <= set(column):
        return
    if "I(mA)" in column and "SP(V)" not in column and np.nanmax(sheet.numbers(column["I(mA)"])):
        raise InputError(
            tr("These readings were made with current, and are no self-potentials. Export the SP.")
        )
    for letter, prefix in (("M", ""), ("N", "rear_")):
        for axis, role in (("x", "x"), ("y", "y"), ("z", "elevation")):
            found = column.get(f"{letter}({axis})")
            if found is not None and (axis != "z" or np.nan_to_num(sheet.numbers(found)).any()):
                sheet.stated[prefix + role] = found
    if "SP(V)" in column:
        sheet.stated["value"] = column["SP(V)"]
