"""3-D resistivity models, as their programs export them."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

from ....progress import Progress, silent
from ....tables import Dialect, read_table
from ....tables.files.decoding import read_bytes
from ..options import Options
from ..section.read import Vertical
from ..section.vtk import is_vtk
from .model import ImportedVolume, clean_model
from .tables import from_sheet
from .ubc import is_mesh, read_ubc, require_model
from .units import Quantity
from .vtk import read_vtk


def read_volume(
    path: Path | str,
    mesh: Path | str | None = None,
    quantity: Quantity = Quantity.DETECT,
    vertical: Vertical = Vertical.DETECT,
    dialect: Dialect | None = None,
    prefer_degrees: bool = False,
    progress: Progress = silent,
    vertical_unit: float | None = None,
) -> ImportedVolume:
    """Read a resistivity model in ohm·m, without its air. The format is known by the content.

    It may be a table, a VTK file, or a UBC model with its `mesh`. A file's name never decides
    between resistivity and conductivity: a heading or the values do, or else the `quantity`.
    `vertical_unit` is the number of metres in one unit of the elevations and depths.

    >>> _ = Path("cube.msh").write_text("1 1 3\\n0 0 100\\n50\\n50\\n3*10\\n")
    >>> _ = Path("cube.con").write_text("1e-8\\n0.01\\n0.1\\n")
    >>> model = read_volume("cube.con", "cube.msh")
    >>> model.elevation.tolist(), model.resistivity.tolist()
    ([85.0, 75.0], [100.0, 10.0])
    """
    path, dialect = Path(path), dialect or Dialect()
    data = read_bytes(path)
    if is_vtk(data):
        model = read_vtk(data, dialect.columns.get("resistivity", ""), vertical)
    elif is_mesh(data):
        raise require_model(path.name)
    elif mesh:
        model = read_ubc(data, path.name, Path(mesh))
    else:
        options = Options(vertical, quantity, None, vertical_unit, dialect.columns)
        model = from_sheet(read_table(path, dialect, progress), options, prefer_degrees)
    if vertical_unit and not model.table:
        heights = {name: getattr(model, name) for name in ("elevation", "depth", "thickness")}
        model = replace(
            model, **{k: v * vertical_unit for k, v in heights.items() if v is not None}
        )
    progress(1)
    return clean_model(model, quantity)
