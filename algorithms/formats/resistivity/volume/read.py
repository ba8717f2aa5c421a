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
    """Read a 3-D resistivity model in ohm·m, without its air. The content tells the format.

    A file's name never decides between resistivity and conductivity: a heading or the values do, or
    else the `quantity`.

    Parameters
    ----------
    path : Path or str
        A table, a VTK file, or a UBC model.
    mesh : Path or str, optional
        The tensor or octree mesh of a UBC model.
    quantity : Quantity
        What the values are, whatever the file calls them.
    vertical : Vertical
        Whether the vertical coordinate is an elevation or a depth.
    dialect : Dialect, optional
        How a table is written. Its `columns` also name the array of a VTK file.
    prefer_degrees : bool
        Whether to read longitude and latitude from a table that has projected coordinates too.
    progress : callable, optional
        Receives the share of the work that is done.
    vertical_unit : float, optional
        Metres in one unit of the elevations and depths.

    Returns
    -------
    ImportedVolume
        The centres of the cells, with the notes and warnings of the import.

    Examples
    --------
    >>> _ = Path("cube.msh").write_text("1 1 3\\n0 0 100\\n50\\n50\\n3*10\\n")
    >>> _ = Path("cube.con").write_text("1e-8\\n0.01\\n0.1\\n")
    >>> model = read_volume("cube.con", "cube.msh")
    >>> model.elevation.tolist(), model.resistivity.tolist()
    ([85.0, 75.0], [100.0, 10.0])
    """
    path = Path(path)
    dialect = dialect or Dialect()
    data = read_bytes(path)
    if is_vtk(data):
        model = read_vtk(data, dialect.columns.get("resistivity", ""), vertical)
    elif is_mesh(data):
        raise require_model(path.name)
    elif mesh:
        model = read_ubc(data, path.name, Path(mesh))
    else:
        options = Options(
            vertical,
            quantity,
            vertical_unit=vertical_unit,
            columns=dialect.columns,
            prefer_degrees=prefer_degrees,
        )
        model = from_sheet(read_table(path, dialect, progress), options)
    if vertical_unit and not model.table:
        model = replace(
            model,
            elevation=model.elevation * vertical_unit,
            depth=model.depth * vertical_unit,
            thickness=None if model.thickness is None else model.thickness * vertical_unit,
        )
    progress(1)
    return clean_model(model, quantity)
