"""CRTomo's model files: the number of cells and the misfit, then x, z and log10 of ohm·m."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ....errors import InputError
from ....i18n import tr
from ....tables import Dialect
from ....tables.files.decoding import decode_lines
from ....tables.read import table_in_lines
from ..options import Options
from ..units import Quantity
from .model import ImportedSection, Vertical, in_ohm_metres, with_vertical

_NUMBER = r"[-+]?[\d.]+(?:[eE][-+]?\d+)?"
_START = re.compile(rf"\s*(\d+)([ \t]+{_NUMBER})?[ \t]*[\r\n]+(?:[ \t]*{_NUMBER}(?=\s)){{3}}")
#: CRTomo writes its coverage, resolution and covariance in the same form as its models.
_OTHER_RESULTS = re.compile(r"(?i)^(coverage|res_m|ata_|cov\d)|\.pha$")
#: A log10 above this is no resistivity of the ground, so the file has another origin.
_LARGEST_LOG10 = 8.0


def read_crtomo(
    path: Path, data: bytes, dialect: Dialect, options: Options
) -> ImportedSection | None:
    """Read a file of magnitudes, such as rho04.mag.

    Parameters
    ----------
    path : Path
        The file. Only its name tells a model from CRTomo's other results.
    data : bytes
        Its content.
    dialect : Dialect
        How its text is written.
    options : Options
        What the user has stated.

    Returns
    -------
    ImportedSection or None
        None if the file is not CRTomo's.
    """
    start = _START.match(data[:1000].replace(b"\0", b"").decode("ascii", "ignore"))
    has_suffix = path.suffix.lower() in (".mag", ".pha")
    if not start or not (has_suffix or start[2]):
        return None
    lines = decode_lines(data, dialect.encoding)[0]
    first = next(n for n, line in enumerate(lines) if line.strip()) + 1
    sheet = table_in_lines(path.name, [""] * first + lines[first:], dialect)
    is_whole = len(sheet) == int(start[1]) and len(sheet.columns) == 3
    if not has_suffix and not (is_whole and (sheet.numbers(2) < _LARGEST_LOG10).all()):
        return None
    if _OTHER_RESULTS.search(path.name):
        raise InputError(
            tr(
                "“{name}” is a result of CRTomo that holds no resistivities. Choose the .mag file "
                "of the last iteration, such as rho04.mag.",
                name=path.name,
            )
        )
    if not is_whole:
        raise InputError(
            tr(
                "“{name}” should have {count} rows of x, z and log10 of the resistivity, as its "
                "first line says. It has {rows} rows of {columns} columns. Copy it again, or name "
                "its columns and set QUANTITY.",
                name=path.name,
                count=int(start[1]),
                rows=len(sheet),
                columns=len(sheet.columns),
            )
        )
    note = tr("CRTomo: read {count} cells: x, z, log10 of the resistivity.", count=len(sheet))
    distance, height, values = np.array([sheet.numbers(n) for n in range(3)])
    model = ImportedSection(distance, values, notes=[note], warnings=sheet.warnings)
    if not has_suffix and not options.quantity:
        model.warnings.append(
            tr(
                "The file has the form of a CRTomo model, so its values were read as log10 of the "
                "resistivity. If they are something else, set QUANTITY."
            )
        )
    model = in_ohm_metres(model, "", options.quantity or Quantity.LOG10_RESISTIVITY)
    return with_vertical(model, height, options.vertical or Vertical.ELEVATION)
