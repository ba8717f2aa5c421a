"""UBC-GIF meshes, tensor or octree, and the models that go with them."""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import Callable

import numpy as np

from ....errors import InputError
from ....i18n import tr
from ....numerics.arrays import Array
from ....tables.files.decoding import decode_lines, read_bytes
from ...limits import check_size
from .model import ImportedVolume


def is_mesh(data: bytes) -> bool:
    """Whether a file starts as a UBC mesh does: with three counts of cells, and then a corner."""
    lines = _words_by_line(
        data[:20_000].replace(b"\0", b"").decode("utf-8-sig", "replace").splitlines()
    )
    counts = len(lines) > 4 and len(lines[0]) == 3 and all(map(str.isdecimal, lines[0]))
    return counts and len(lines[1]) == 3


def require_model(name: str) -> InputError:
    """Return the error for a mesh that was given in place of its model."""
    return InputError(
        tr("“{name}” is a UBC mesh. Give it as MESH, and its model as INPUT.", name=name)
    )


def read_ubc(data: bytes, name: str, mesh: Path) -> ImportedVolume:
    """Read a model, whose values run down each column, then to the east, and then to the north."""
    try:
        cells, build = _read_mesh(_words_by_line(decode_lines(read_bytes(mesh))[0]))
    except InputError:
        raise
    except (ValueError, IndexError, OverflowError):
        raise InputError(
            tr(
                "“{name}” is cut short, or is not a 3-D UBC mesh: three counts of cells, the top "
                "south-west corner, and the widths. Choose another MESH.",
                name=mesh.name,
            )
        ) from None
    try:
        values, repeats = _numbers_and_repeats(_words(_words_by_line(decode_lines(data)[0])))
    except InputError:
        raise
    except ValueError:
        raise InputError(
            tr(
                "“{name}” holds more than numbers, so it is not a UBC model. If it is a table, "
                "clear MESH.",
                name=name,
            )
        ) from None
    if sum(repeats) != cells:
        raise InputError(
            tr(
                "“{name}” has {count} values, and the mesh has {cells} cells. Choose the MESH that "
                "this model was made on.",
                name=name,
                count=sum(repeats),
                cells=cells,
            )
        )
    values = np.repeat(values, repeats)
    centres, thickness = build()
    note = tr("UBC: read {count} cells.", count=len(values))
    place, height = centres[:, :2], centres[:, 2]
    return ImportedVolume(place, height, height * np.nan, values, "", [note], [], thickness)


def _words_by_line(lines: list[str]) -> list[list[str]]:
    """The words of each line that has any, without its comment."""
    words = (line.partition("!")[0].partition("#")[0].split() for line in lines)
    return [line for line in words if line]


def _words(lines: list[list[str]]) -> list[str]:
    return [word for line in lines for word in line]


def _numbers_and_repeats(words: list[str]) -> tuple[Array, list[int]]:
    """Numbers and how often each is repeated. In Fortran, 3*50 is three of 50, and D is E."""
    try:
        return np.array(words, float), [1] * len(words)
    except ValueError:
        text = re.sub(r"\s*\*\s*", "*", re.sub(r",(?= |$)", "", " ".join(words)))
    parts = [
        word.rpartition("*") for word in text.lower().replace("d", "e").replace(",", ".").split()
    ]
    repeats = [int(count or 1) for count, _, _ in parts]
    if min(repeats, default=0) < 0:
        raise ValueError("A number is repeated a negative number of times.")
    return np.array([float(value) for _, _, value in parts]), repeats


def _three_numbers(words: list[str]) -> Array:
    values, repeats = _numbers_and_repeats(words)
    if sum(repeats) != 3 or not np.isfinite(values).all():
        raise ValueError("The line does not hold three numbers.")
    return np.repeat(values, repeats)


def _read_mesh(lines: list[list[str]]) -> tuple[int, Callable[[], tuple[Array, Array]]]:
    """The number of cells, and a function that builds their centres and heights.

    Nothing large is built until the model is known to have as many values as the mesh declares.
    """
    shape = [int(count) for count in _three_numbers(lines[0])]
    corner = _three_numbers(lines[1])
    values, repeats = _numbers_and_repeats(_words(lines[2:]))
    if min(shape) < 1 or not (np.isfinite(values) & (values > 0)).all():
        raise ValueError("A count or a width is not positive.")
    if _is_octree(lines, shape):
        cells = values[len(values) - 4 * len(lines[4:]) :].reshape(-1, 4)
        return len(cells), lambda: _octree_cells(corner, _three_numbers(lines[2]), cells)
    check_size(math.prod(shape))
    if sum(repeats) != sum(shape):
        raise ValueError("The widths do not fit the counts.")
    return math.prod(shape), lambda: _tensor_cells(corner, shape, np.repeat(values, repeats))


def _is_octree(lines: list[list[str]], shape: list[int]) -> bool:
    """An octree has its smallest widths, its number of cells, and four integers for each cell."""
    if len(lines) < 5 or len(lines[3]) != 1 or sum(_numbers_and_repeats(lines[2])[1]) != 3:
        return False
    # A tensor mesh that is three cells wide can look the same. An octree's counts are powers of 2.
    if shape[0] == 3 and len(_words(lines[2:])) == sum(shape):
        return False
    rows = lines[4:]
    has_rows = all(len(row) == 4 and not any("*" in word for word in row) for row in rows)
    return has_rows and lines[3][0].isdecimal() and int(lines[3][0]) == len(rows)


def _octree_cells(corner: Array, smallest: Array, cells: Array) -> tuple[Array, Array]:
    """Each row of `cells` has three indices from 1 and a size, all counted in smallest cells."""
    middle = cells[:, :3] - 1 + cells[:, 3:] / 2
    return corner + middle * smallest * [1, 1, -1], cells[:, 3] * smallest[2]


def _tensor_cells(corner: Array, shape: list[int], all_widths: Array) -> tuple[Array, Array]:
    """Return the centres and heights of the cells, from their widths east, north and down."""
    widths = np.split(all_widths, np.cumsum(shape)[:2])
    east, north, down = (np.cumsum(width) - width / 2 for width in widths)
    y, x, z = (axis.ravel() for axis in np.meshgrid(north, east, -down, indexing="ij"))
    return corner + np.c_[x, y, z], np.resize(widths[2], len(z))
