"""Resistivity models, as their programs export them."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path
from typing import Callable

from ....i18n import format_list, tr
from ....numerics.arrays import Array
from ....tables import Dialect, read_table
from ....tables.files.decoding import decode_lines, read_bytes
from ....tables.files.spreadsheet import is_workbook
from ....tables.read import table_in_lines
from ..options import Georeferencer, Locator, Options
from ..units import Quantity
from .crtomo import read_crtomo
from .grid import is_grid, read_grid
from .model import ImportedSection, Vertical, clean_model, in_metres, in_ohm_metres
from .res2dinv import read_res2dinv
from .res2dinv_inv import is_inversion_result, read_inversion_result
from .tables import block_headings, from_blocks, from_sheet
from .vtk import is_vtk, read_vtk

#: The headings of a table of rectangular blocks, and those of a RES2DINV export.
_BLOCKS = re.compile(r"(?i)\bx1\b.*\bx2\b.*\bz1\b.*\bz2\b")
_RES2DINV = re.compile(rb"(?im)(^|\r)\s*/\s*X\s+(Depth|Elevation)\s+Resistivity")
#: Those headings are looked for in this many bytes at the start of the file. Empirical.
_HEADER_BYTES = 6000


def read_section(
    path: Path | str,
    dialect: Dialect | None = None,
    vertical: Vertical = Vertical.DETECT,
    to_metres: Callable[[Array], Array] | None = None,
    quantity: Quantity = Quantity.DETECT,
    horizontal_unit: float | None = None,
    vertical_unit: float | None = None,
    locate: Locator | None = None,
    prefer_degrees: bool = False,
    to_crs: Georeferencer | None = None,
) -> ImportedSection:
    """Read a resistivity model, in ohm·m and metres. The format is known by the file's content.

    Parameters
    ----------
    path : Path or str
        A result of RES2DINV, R2 or CRTomo, a VTK file, a grid that GDAL opens, or a table.
    dialect : Dialect, optional
        How a table is written. Its `columns` also name the arrays of a mesh or the bands of a grid.
    vertical : Vertical
        Whether the vertical coordinate is an elevation or a depth.
    to_metres : callable, optional
        Turns map coordinates into ground metres. Without it, they have the unit of distances.
    quantity : Quantity
        What the values are, whatever the file calls them.
    horizontal_unit, vertical_unit : float, optional
        Metres in one unit of the distances, and in one unit of the elevations and depths.
    locate : callable, optional
        Gives the distances of a table's map coordinates along a known route, or None if they do
        not lie on it. Without it, the route is found from the coordinates.
    prefer_degrees : bool
        Whether to read longitude and latitude from a table that has projected coordinates too.
    to_crs : callable, optional
        Takes a table and its `Coordinates`, and returns those in the CRS that `to_metres` and
        `locate` expect. Without it, they stay as the table gives them.

    Returns
    -------
    ImportedSection
        The centres of the cells, with the notes and warnings of the import.

    Examples
    --------
    >>> _ = Path("model.csv").write_text("x,depth,log10 rho\\n0,1,2\\n10,1,2\\n0,5,3\\n10,5,3\\n")
    >>> model = read_section("model.csv")
    >>> model.depth.tolist(), model.resistivity.tolist()
    ([1.0, 1.0, 5.0, 5.0], [100.0, 100.0, 1000.0, 1000.0])
    """
    path = Path(path)
    dialect = dialect or Dialect()
    options = Options(
        vertical,
        quantity,
        horizontal_unit,
        vertical_unit,
        dialect.columns,
        to_metres,
        locate,
        prefer_degrees,
        to_crs,
    )
    data = read_bytes(path)
    model = None if is_workbook(data) else _from_program(path, data, dialect, options)
    if model is None:
        model = _from_table(path, data, dialect, options)
    else:
        # Distances that were measured between map coordinates are in metres already.
        model = in_metres(model, horizontal_unit if model.place is None else None, vertical_unit)
    if dialect.columns.get("sensitivity") == "-":
        model = replace(model, sensitivity=None)
    model.warnings[:] = dict.fromkeys(model.warnings)
    return clean_model(model)


def _from_program(
    path: Path, data: bytes, dialect: Dialect, options: Options
) -> ImportedSection | None:
    """Read a format that fixes where the positions stand, in the file's own units of length."""
    if is_vtk(data):
        return read_vtk(data, options)
    if is_grid(path, data):
        return read_grid(path, options)
    start = data[:_HEADER_BYTES].replace(b"\0", b"")
    if _RES2DINV.search(start):
        lines = decode_lines(data, dialect.encoding)[0]
        model = read_res2dinv(path.name, lines, dialect, options.vertical)
    elif is_inversion_result(data.replace(b"\0", b"")):
        model = read_inversion_result(path.name, decode_lines(data, dialect.encoding)[0])
    else:
        return None if options.names_columns() else read_crtomo(path, data, dialect, options)
    unused = [
        dialect.setting(role) for role, name in dialect.columns.items() if name not in ("", "-")
    ]
    if unused:
        model.warnings.append(
            tr(
                "RES2DINV fixes its own columns, so these settings were not used: {names}.",
                names=format_list(unused),
            )
        )
    return in_ohm_metres(model, "", options.quantity or Quantity.RESISTIVITY)


def _from_table(path: Path, data: bytes, dialect: Dialect, options: Options) -> ImportedSection:
    """Read a text table or a workbook, of blocks or of cell centres."""
    start = data[:_HEADER_BYTES].replace(b"\0", b"")
    if not _BLOCKS.search(start.decode("latin-1")) or options.names_columns():
        return from_sheet(read_table(path, dialect), options, path)
    # The heading of blocks mixes tabs and spaces, and the order of their columns is fixed.
    lines = decode_lines(data, dialect.encoding)[0]
    headings = block_headings(next(filter(_BLOCKS.search, lines), ""))
    lines = ["" if _BLOCKS.search(line) else line for line in lines]
    sheet = table_in_lines(path.name, lines, dialect)
    if len(sheet.columns) >= 5 and not any(sheet.headings):
        return from_blocks(sheet, options, headings)
    return from_sheet(sheet, options, path)
