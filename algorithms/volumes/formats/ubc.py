"""UBC-GIF meshes, tensor or octree, and the models that go with them."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...fieldbook.decoding import decode_lines, read_bytes
from ...language import tr
from .model import ImportedVolume

_MOST_CELLS = 20_000_000


def is_mesh(data: bytes) -> bool:
    """Three counts, then a corner, and no table of three columns."""
    lines = _lines(data[:20_000].replace(b"\0", b"").decode("utf-8-sig", "replace").splitlines())
    counts = len(lines) > 4 and len(lines[0]) == 3 and all(map(str.isdecimal, lines[0]))
    return counts and len(lines[1]) == 3


def require_model(name: str) -> InputError:
    return InputError(
        tr("“{name}” is a UBC mesh. Give it as MESH, and its model as INPUT.", name=name)
    )


def read_ubc(data: bytes, name: str, mesh: Path) -> ImportedVolume:
    """The model runs down each column, then to the east, and then to the north."""
    try:
        centres, thickness = _cells(_lines(decode_lines(read_bytes(mesh))[0]))
    except InputError:
        raise
    except (ValueError, IndexError):
        raise InputError(
            tr(
                "“{name}” is cut short, or is no 3-D UBC mesh: three counts of cells, the top "
                "south-west corner, and the widths. Choose another MESH.",
                name=mesh.name,
            )
        ) from None
    try:
        values = _numbers([word for line in _lines(decode_lines(data)[0]) for word in line])
    except InputError:
        raise
    except ValueError:
        raise InputError(
            tr(
                "“{name}” holds more than numbers, so it is no UBC model. For a table, clear MESH.",
                name=name,
            )
        ) from None
    if len(values) != len(centres):
        raise InputError(
            tr(
                "“{name}” has {count} values, and the mesh has {cells} cells. Choose the MESH that "
                "this model was made on.",
                name=name,
                count=len(values),
                cells=len(centres),
            )
        )
    note = tr("UBC: read {count} cells.", count=len(values))
    place, height = centres[:, :2], centres[:, 2]
    return ImportedVolume(place, height, height * np.nan, values, "", [note], [], thickness)


def _lines(lines: list[str]) -> list[list[str]]:
    """The words of each line that has any, without its comment."""
    words = (line.partition("!")[0].partition("#")[0].split() for line in lines)
    return [line for line in words if line]


def _numbers(words: list[str]) -> Array:
    """As Fortran writes them: 3*50 is three of 50, and D may stand for E."""
    try:
        return np.array(words, float)
    except ValueError:
        text = re.sub(r"\s*\*\s*", "*", re.sub(r",(?= |$)", "", " ".join(words)))
    parts = [
        word.rpartition("*") for word in text.lower().replace("d", "e").replace(",", ".").split()
    ]
    counts = [int(count or 1) for count, _, _ in parts]
    if sum(counts) > _MOST_CELLS:
        raise ValueError
    return np.repeat([float(value) for _, _, value in parts], counts)


def _cells(lines: list[list[str]]) -> tuple[Array, Array]:
    """Their centres and their heights."""
    counts, corner = _numbers(lines[0]).astype(int), _numbers(lines[1])
    rest = _numbers([word for line in lines[2:] for word in line])
    if len(counts) != 3 or len(corner) != 3 or not (np.isfinite(corner).all() and (rest > 0).all()):
        raise ValueError
    if len(lines[2]) == 3 and len(lines[3]) == 1 and len(rest) == 4 + 4 * rest[3]:
        octree = rest[4:].reshape(-1, 4)
        middle = octree[:, :3] - 1 + octree[:, 3:] / 2
        return corner + middle * rest[:3] * [1, 1, -1], octree[:, 3] * rest[2]
    if len(rest) != counts.sum() or not 0 < counts.astype(float).prod() <= _MOST_CELLS:
        raise ValueError
    widths = np.split(rest, np.cumsum(counts)[:2])
    east, north, down = (np.cumsum(width) - width / 2 for width in widths)
    y, x, z = (axis.ravel() for axis in np.meshgrid(north, east, -down, indexing="ij"))
    return corner + np.c_[x, y, z], np.resize(widths[2], len(z))
