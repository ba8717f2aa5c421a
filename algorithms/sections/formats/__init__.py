"""Resistivity models, as their programs export them."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Callable

import numpy as np

from ...arrays import Array
from ...fieldbook import Dialect, read_table
from ...fieldbook.decoding import decode_lines, read_bytes
from ...fieldbook.spreadsheet import is_workbook
from ...fieldbook.tables import table_in_lines
from .grids import is_grid, read_grid
from .model import Imported, Vertical, finished
from .res2dinv import read_res2dinv
from .tables import block_headings, from_blocks, from_sheet
from .vtk import read_vtk

__all__ = ["Imported", "Vertical", "read_section"]
_BLOCKS = re.compile(r"(?i)\bx1\b.*\bx2\b.*\bz1\b.*\bz2\b")


def read_section(
    path: Path | str,
    dialect: Dialect | None = None,
    vertical: Vertical = Vertical.DETECT,
    to_metres: Callable[[Array], Array] = np.asarray,
) -> Imported:
    """Read a resistivity model, in ohm·m and metres. The format is known by the file's content.

    It may be a RES2DINV or R2 export, legacy VTK, a grid that GDAL opens, or a table.
    `to_metres` turns the map coordinates of a table into ground metres.

    >>> _ = Path("model.csv").write_text("x,depth,log10 rho\\n0,1,2\\n10,1,2\\n0,5,3\\n10,5,3\\n")
    >>> model = read_section("model.csv")
    >>> model.depth.tolist(), model.resistivity.tolist()
    ([1.0, 1.0, 5.0, 5.0], [100.0, 100.0, 1000.0, 1000.0])
    """
    path, dialect = Path(path), dialect or Dialect()
    data = read_bytes(path)
    start = data[:6000].replace(b"\0", b"")
    if b"# vtk" in start[:40].lower():
        return finished(read_vtk(data, dialect.columns.get("resistivity", ""), vertical))
    if not is_workbook(data) and is_grid(path, data):
        return finished(read_grid(path, vertical))
    if re.search(rb"(?im)(^|\r)\s*/\s*X\s+(Depth|Elevation)\s+Resistivity", start):
        lines = decode_lines(data, dialect.encoding)[0]
        return finished(read_res2dinv(path.name, lines, dialect, vertical))
    if _BLOCKS.search(start.decode("latin-1")) and not any(dialect.columns.values()):
        # Its heading mixes tabs and spaces, and the order of its columns is fixed.
        lines = decode_lines(data, dialect.encoding)[0]
        headings = block_headings(next(filter(_BLOCKS.search, lines), ""))
        lines = ["" if _BLOCKS.search(line) else line for line in lines]
        sheet = table_in_lines(path.name, lines, dialect)
        if len(sheet.columns) >= 5 and not any(sheet.headings):
            return finished(from_blocks(sheet, vertical, headings))
        return finished(from_sheet(sheet, vertical, path, to_metres))
    return finished(from_sheet(read_table(path, dialect), vertical, path, to_metres))
