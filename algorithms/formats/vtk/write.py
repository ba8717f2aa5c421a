"""A volume as a legacy VTK file, for ParaView."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

import numpy as np

from ...numerics.arrays import Array


def write_vtk(path: Path, points: Array, values: Mapping[str, Array], title: str) -> None:
    """Write a volume as a structured grid, in a legacy VTK text file.

    Parameters
    ----------
    path : Path
        The file to write.
    points : ndarray, shape (nx, ny, nz, 3)
        The x, y and elevation of each point, in metres. The third index runs downwards.
    values : mapping of str to ndarray, shape (nx, ny, nz)
        The arrays at the points, by names that have no spaces.
    title : str
        A description. It is written on one line of at most 250 ASCII characters.

    Examples
    --------
    >>> points = np.stack(np.meshgrid([0, 9], [0, 9], [0, -9], indexing="ij"), axis=-1)
    >>> write_vtk(Path("cube.vtk"), points, {"rho_ohmm": np.ones((2, 2, 2))}, "A cube")
    >>> Path("cube.vtk").read_text().splitlines()[4]
    'DIMENSIONS 2 2 2'
    """

    def ordered(array: Array) -> Array:
        """Make x run fastest and z upwards, so that no cell is inside out."""
        return array[:, :, ::-1].swapaxes(0, 2)

    count = points.size // 3
    with path.open("w", encoding="ascii", errors="replace", newline="\n") as file:
        file.write(f"# vtk DataFile Version 3.0\n{' '.join(title.split())[:250]}\nASCII\n")
        file.write("DATASET STRUCTURED_GRID\nDIMENSIONS {} {} {}\n".format(*points.shape))
        file.write(f"POINTS {count} double\n")
        np.savetxt(file, ordered(points).reshape(-1, 3), "%.3f")
        file.write(f"POINT_DATA {count}\n")
        for name, array in values.items():
            file.write(f"SCALARS {name} double 1\nLOOKUP_TABLE default\n")
            np.savetxt(file, ordered(array).reshape(-1, points.shape[0]), "%.7g")
