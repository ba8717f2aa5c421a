"""Volumes in VTK files: read from legacy or XML ones, and written for ParaView."""

from __future__ import annotations

import zlib
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from ...arrays import Array, group_mean
from ...errors import InputError
from ...language import tr
from ...sections.formats.model import Vertical, runs_down
from ...sections.formats.vtk import chosen_array
from ...sections.formats.vtk_file import VtkFile
from .model import ImportedVolume
from .vtk_xml import VtkXml


def is_vtk(data: bytes) -> bool:
    start = data[:600].replace(b"\0", b"")
    return b"# vtk" in start[:40].lower() or b"<VTKFile" in start


def read_vtk(data: bytes, wanted: str, vertical: Vertical) -> ImportedVolume:
    try:
        file = VtkXml(data) if b"<VTKFile" in data[:600] else VtkFile(data)
        points, array = file.points(), chosen_array(file.arrays, wanted)
        values, thickness, span = array.values, None, np.ptp(points, axis=0)
        if array.on_cells:
            points, thickness, solid = _centres(points, *file.cells())
            values = values[solid] if len(values) == len(solid) else values[:0]
        if len(values) != len(points) or not len(values):
            raise ValueError
    except InputError:
        raise
    except (ValueError, KeyError, IndexError, SyntaxError, zlib.error):
        raise InputError(
            tr("The VTK file is cut short, or holds no 3-D mesh. Export it again as legacy VTK.")
        ) from None
    if span.min() <= 1e-9 * span.max():
        raise InputError(
            tr("The mesh is flat. Use “Import a resistivity section” (importsection).")
        )
    height = points[:, 2]
    note = tr(
        "VTK: read {count} values of the array “{name}”.", count=len(values), name=array.label
    )
    heights, warnings = (height, height * np.nan), []
    if vertical == Vertical.DEPTH or (not vertical and runs_down(height, 0.35)):
        heights = height * np.nan, np.abs(height)
        down = tr("The mesh's vertical axis was taken to point down. VERTICAL sets this.")
        warnings = [down] * (not vertical)
    return ImportedVolume(points[:, :2], *heights, values, array.label, [note], warnings, thickness)


def _centres(points: Array, sizes: Array, corners: Array) -> tuple[Array, Array, Array]:
    """The centres and the heights of the cells, and which are solid rather than marks or faces."""
    cell, starts = np.repeat(np.arange(len(sizes)), sizes), np.cumsum(sizes) - sizes
    centres = np.column_stack([group_mean(cell, axis[corners]) for axis in points.T])
    top = np.maximum.reduceat(points[corners, 2], starts)
    solid = sizes >= min(4, sizes.max())
    return centres[solid].round(9), 2 * (top - centres[:, 2])[solid], solid


def write_vtk(path: Path, points: Array, values: Mapping[str, Array], title: str) -> None:
    """A legacy structured grid, as text. The `points` have the shape (x, y, depth, 3)."""

    def ordered(array: Array) -> Array:
        """x runs fastest, and z upwards, so that no cell is inside out."""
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
