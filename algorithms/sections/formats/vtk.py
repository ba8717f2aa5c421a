"""Legacy VTK files, as text or binary."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import islice

import numpy as np

from ...arrays import Array, group_mean
from ...errors import InputError
from ...fieldbook.decoding import decode_lines
from ...language import listing, tr
from .model import Imported, Vertical, along_line, resistivity_from, runs_down, with_vertical

_TYPES = {"float": ">f4", "double": ">f8", "int": ">i4", "unsigned_int": ">u4", "long": ">i8"}
_TYPES.update(
    vtktypeint64=">i8", vtktypeint32=">i4", vtkidtype=">i4", unsigned_char="u1", short=">i2"
)
_WORD, _LINE = re.compile(rb"\S+"), re.compile(rb"\s*([^\r\n]*)(\r?\n|\r|$)")


class _File:
    """The points, the cells and the scalar arrays of a file."""

    def __init__(self, data: bytes) -> None:
        self._binary = bool(re.search(rb"(?im)^\s*BINARY\s*$", data[:600]))
        self._data = data if self._binary else "\n".join(decode_lines(data)[0]).encode()
        self._at = self._data.upper().index(b"\nDATASET")
        self.parts: dict[str, Array] = {}
        self.arrays: dict[str, Array] = {}
        count = 0
        while words := self._line():
            key = words[0].upper()
            if key in ("DIMENSIONS", "ORIGIN", "SPACING"):
                self.parts[key] = np.array(words[1:4], float)
            elif key == "POINTS" or key.endswith("_COORDINATES"):
                self.parts[key] = self._numbers(
                    int(words[1]) * (3 if key == "POINTS" else 1), words[2]
                )
            elif key in ("CELLS", "POLYGONS"):
                self._cells(int(words[1]), int(words[2]))
            elif key in ("CELL_DATA", "POINT_DATA"):
                count = int(words[1])
            elif key in ("CELL_TYPES", "VECTORS", "NORMALS"):
                self._numbers(
                    *((int(words[1]), "int") if key == "CELL_TYPES" else (3 * count, words[2]))
                )
            elif key == "SCALARS":
                if self._peek().startswith(b"LOOKUP_TABLE"):
                    self._line()
                typed = -2 if words[-1].isdigit() else -1
                width = int(words[-1]) if typed == -2 else 1
                self.arrays[" ".join(words[1:typed])] = self._numbers(count * width, words[typed])[
                    ::width
                ]
            elif len(words) == 4 and words[1].isdigit() and words[2].isdigit():
                width = int(words[1])
                self.arrays[words[0]] = self._numbers(width * int(words[2]), words[3])[::width]

    def points(self) -> Array:
        if "POINTS" in self.parts:
            return self.parts["POINTS"].reshape(-1, 3)
        if "SPACING" in self.parts:
            sizes = zip(*(self.parts[key] for key in ("DIMENSIONS", "ORIGIN", "SPACING")))
            axes = [start + step * np.arange(count) for count, start, step in sizes]
        else:
            axes = [self.parts[f"{axis}_COORDINATES"] for axis in "XYZ"]
        return np.stack(np.meshgrid(*axes[::-1], indexing="ij")[::-1], axis=-1).reshape(-1, 3)

    def corners(self) -> tuple[Array, Array]:
        """For each corner of each cell: the cell, and the point."""
        if "DIMENSIONS" not in self.parts:
            sizes = self.parts["sizes"].astype(int)
            return np.repeat(np.arange(len(sizes)), sizes), self.parts["corners"].astype(int)
        grid = (
            np.arange(len(self.points()))
            .reshape(self.parts["DIMENSIONS"][::-1].astype(int))
            .squeeze()
        )
        quads = np.stack([grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]], axis=-1)
        return np.arange(quads.size) // 4, quads.ravel()

    def _cells(self, count: int, size: int) -> None:
        if self._peek().startswith(b"OFFSETS"):
            self.parts["sizes"] = np.diff(self._numbers(count, self._line()[1]))
            self.parts["corners"] = self._numbers(size, self._line()[1])
            return
        packed, heads = self._numbers(size, "int").astype(int), [0]
        for _ in range(count - 1):
            heads.append(heads[-1] + packed[heads[-1]] + 1)
        self.parts["sizes"], self.parts["corners"] = packed[heads], np.delete(packed, heads)

    def _peek(self) -> bytes:
        return self._data[self._at : self._at + 80].lstrip().upper()

    def _line(self) -> list[str]:
        found = _LINE.match(self._data, self._at)
        self._at = found.end() if found else len(self._data)
        return found[1].decode("utf-8", "replace").split() if found else []

    def _numbers(self, count: int, kind: str) -> Array:
        if self._binary:
            values = np.frombuffer(self._data, _TYPES[kind.lower()], count, self._at)
            self._at += values.nbytes
            return values.astype(float)
        words = list(islice(_WORD.finditer(self._data, self._at), count))
        self._at = words[count - 1].end() if count else self._at
        return np.array([float(word[0]) for word in words])


def read_vtk(data: bytes, wanted: str, vertical: Vertical) -> Imported:
    """`wanted` names the array. A flat model has its elevation in whichever of y and z varies."""
    try:
        file = _File(data)
        points, name = file.points(), _array(list(file.arrays), wanted)
        values = resistivity_from(file.arrays[name], name)
        has_cells = "sizes" in file.parts or "DIMENSIONS" in file.parts
        cell, point = file.corners() if has_cells else (np.arange(len(points)),) * 2
        if len(values) != cell[-1] + 1:
            cell = point = np.arange(len(points)).reshape(len(values))
        corners = points[point]
    except InputError:
        raise
    except (ValueError, KeyError, IndexError):
        raise InputError(
            tr("The VTK file is cut short, or is not a 2-D section. Export it again as legacy VTK.")
        ) from None
    varies = np.ptp(corners, axis=0) > 1e-9 * np.ptp(corners, axis=0).max()
    place = None
    if varies.all():
        x, z = along_line(corners[:, :2]), corners[:, 2]
        place = np.column_stack([group_mean(cell, corners[:, axis]) for axis in (0, 1)])
    elif varies.sum() == 2:
        x, z = corners[:, varies].T
    else:
        raise InputError(tr("The model does not lie under one line. Export a 2-D section of it."))
    note = tr("VTK: read {count} values of the array “{name}”.", count=len(values), name=name)
    distance, height = group_mean(cell, x), group_mean(cell, z)
    model = Imported(distance, values, place=place, notes=[note])
    if vertical == Vertical.DEPTH or (not vertical and runs_down(height, 0.35)):
        z, height = -z, -height
        model.warnings.append(
            tr("The mesh's vertical axis was taken to point down. VERTICAL sets this.")
        )
    model = with_vertical(model, height, Vertical.ELEVATION)
    if len(cell) == len(values):
        return model
    area, top = (
        _areas(cell, x - distance[cell], z - height[cell]),
        _top(cell, x, z, distance, height),
    )
    return replace(model, area=area, depth=top - height)


def _array(names: list[str], wanted: str) -> str:
    if wanted:
        found = [name for name in names if name.casefold() == wanted.casefold()]
    else:
        found = [
            n for n in names if re.search(r"(?i)rho|resist|magnitude|(^|_|\()res($|[_(/)])", n)
        ]
        found = sorted(found, key=lambda name: "log" in name.casefold()) or names[: len(names) == 1]
    if not found:
        raise InputError(
            tr(
                "No array of resistivities was recognised among: {names}. Name it in "
                "RESISTIVITY_COLUMN.",
                names=listing(names) or "–",
            )
        )
    return found[0]


def _ring(cell: Array, x: Array, z: Array) -> tuple[Array, Array]:
    """Each corner and the next one anticlockwise, for coordinates from the middle of its cell."""
    order = np.lexsort((np.arctan2(z, x), cell))
    following = np.arange(1, len(cell) + 1)
    starts = np.flatnonzero(np.diff(cell, prepend=-1))
    following[np.r_[starts[1:], len(cell)] - 1] = starts
    return order, order[following]


def _areas(cell: Array, x: Array, z: Array) -> Array:
    a, b = _ring(cell, x, z)
    return np.bincount(cell[a], x[a] * z[b] - x[b] * z[a]) / 2


def _top(cell: Array, x: Array, z: Array, distance: Array, height: Array) -> Array:
    """The ground above each cell: the upward edges that belong to no other cell."""
    a, b = _ring(cell, x - distance[cell], z - height[cell])
    middle = ((x[a] + x[b]) + 1j * (z[a] + z[b])).round(3)
    _, edge, uses = np.unique(middle, return_inverse=True, return_counts=True)
    upward = (uses[edge] == 1) & (x[a] - x[b] > 0.2 * np.abs(z[a] - z[b]))
    ends = np.r_[a[upward], b[upward]]
    stops, stop = np.unique(x[ends].round(3), return_inverse=True)
    highest = np.full(len(stops), -np.inf)
    np.maximum.at(highest, stop, z[ends])
    return np.maximum(np.interp(distance, stops, highest), height)
