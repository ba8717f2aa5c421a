"""The syntax of VTK's XML files (.vti, .vtr, .vts, .vtu and .vtp): text, base64 or raw bytes."""

from __future__ import annotations

import base64
import re
from typing import Any

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array
from ..limits import MOST_CELLS, check_size
from .compression import decompress
from .dataset import Scalars, VtkMesh
from .xml_tree import Element, parse_xml

_DATA_SETS = ("ImageData", "RectilinearGrid", "StructuredGrid", "UnstructuredGrid", "PolyData")
#: For each list of cells: its keyword in the legacy format, and the attribute that counts it.
_CELL_LISTS = {
    "Cells": ("CELLS", "NumberOfCells"),
    "Verts": ("VERTICES", "NumberOfVerts"),
    "Lines": ("LINES", "NumberOfLines"),
    "Polys": ("POLYGONS", "NumberOfPolys"),
    "Strips": ("TRIANGLE_STRIPS", "NumberOfStrips"),
}
#: The numbers in all the arrays of one file: enough for the largest mesh of hexahedra.
_MOST_NUMBERS = 16 * MOST_CELLS
#: The corners of an average cell. A cubic hexahedron has 64, and a Voronoi cell about 27.
_MOST_CORNERS = 1000


class VtkXml(VtkMesh):
    """A file of one piece. No array is unpacked beyond the size that the mesh gives it."""

    def __init__(self, data: bytes) -> None:
        super().__init__()
        tail = re.search(rb"<AppendedData([^>]*)>\s*_", data)
        root = parse_xml(data[: tail.start()] + b"</VTKFile>" if tail else data)
        self._appended = memoryview(data)[tail.end() if tail else len(data) :]
        self._is_raw = bool(tail and b"raw" in tail[1])
        self._settings = root.attributes
        self._numbers_read = 0
        kind = root.attributes["type"]
        pieces = root.find_all(kind, "Piece")
        if kind not in _DATA_SETS or len(pieces) > 1:
            raise InputError(
                tr(
                    "The VTK file is made of several pieces or blocks. Join them with Merge Blocks "
                    "in ParaView, and save the result as one .vtu file."
                )
            )
        self._read_points(root.find_all(kind)[0], pieces[0])
        self._read_cells(pieces[0])
        for owner in ("PointData", "CellData"):
            for item in pieces[0].find_all(owner, "DataArray"):
                self._read_array(item, on_cells=owner == "CellData")

    def _read_points(self, grid: Element, piece: Element) -> None:
        parts = self._parts
        if "Extent" in piece.attributes:
            extent = np.array(piece.attributes["Extent"].split(), float)
            parts["EXTENT"] = extent
            parts["DIMENSIONS"] = extent[1::2] - extent[::2] + 1
            count = self.count(on_cells=False)
        else:
            count = int(piece.attributes["NumberOfPoints"])
            check_size(count)
        if grid.tag == "ImageData":
            parts["SPACING"] = np.ones(3)
            for key in {"Origin", "Spacing", "Direction"} & set(grid.attributes):
                parts[key.upper()] = np.array(grid.attributes[key].split(), float)
        for n, item in enumerate(piece.find_all("Coordinates", "DataArray")):
            parts[f"{'XYZ'[n]}_COORDINATES"] = self._values(item, int(parts["DIMENSIONS"][n]))
        for item in piece.find_all("Points", "DataArray"):
            parts["POINTS"] = self._values(item, 3 * count)

    def _read_cells(self, piece: Element) -> None:
        for tag, (key, counter) in _CELL_LISTS.items():
            count = int(piece.attributes.get(counter, 0))
            if not count:
                continue
            check_size(count)
            items = {item.attributes["Name"]: item for item in piece.find_all(tag, "DataArray")}
            ends = self._values(items["offsets"], count)
            if ends[-1] > _MOST_CORNERS * count:
                raise ValueError("The cells have too many corners.")
            corners = self._values(items["connectivity"], int(ends[-1]))
            self._cells[key] = np.diff(ends, prepend=0), corners
            if "types" in items:
                self._parts["CELL_TYPES"] = self._values(items["types"], count)

    def _read_array(self, item: Element, on_cells: bool) -> None:
        """Keep an array that gives one number to each cell or point."""
        name = item.attributes.get("Name", "")
        is_scalar = item.attributes.get("NumberOfComponents", "1") == "1"
        if not name or not is_scalar or item.attributes["type"] in ("Bit", "String"):
            return
        label = name
        for key in item.find_all("InformationKey"):
            if key.attributes.get("name") == "UNITS_LABEL":
                label = f"{name} ({key.text.strip()})"
        self.arrays.append(Scalars(name, label, self._values(item, self.count(on_cells)), on_cells))

    def _values(self, item: Element, count: int) -> Array:
        """The `count` numbers that an array must hold."""
        self._numbers_read += count
        if count < 0 or self._numbers_read > _MOST_NUMBERS:
            raise InputError(
                tr("The VTK file holds too many values. Save it with only the resistivity array.")
            )
        if item.attributes["format"] == "ascii":
            return np.array(item.text.split(), float).reshape(count)
        if item.attributes["format"] == "appended":
            stream, is_raw = self._appended[int(item.attributes["offset"]) :], self._is_raw
        else:
            stream, is_raw = memoryview("".join(item.text.split()).encode()), False
        kind = self._type(item.attributes["type"])
        data = self._unpacked(stream, is_raw, count * kind.itemsize)
        return np.frombuffer(data, kind).astype(float).reshape(count)

    def _type(self, name: str) -> Any:
        """Return the numpy type of one of VTK's types, in the file's byte order."""
        kind = re.fullmatch(r"(Float(?=32|64)|Int|UInt)(8|16|32|64)", name)
        if not kind:
            raise ValueError("The type of an array is unknown.")
        order = ">" if self._settings.get("byte_order") == "BigEndian" else "<"
        return np.dtype(f"{order}{kind[1][0].lower()}{int(kind[2]) // 8}")

    def _unpacked(self, stream: memoryview, is_raw: bool, size: int) -> bytes:
        """The `size` bytes of an array.

        Plain data follow their length. Compressed data follow the number of blocks, the size of a
        whole block, the size of the last block, and the compressed length of each block.
        """
        word = self._type(self._settings.get("header_type", "UInt32"))

        def take(start: int, length: int) -> tuple[bytes, int]:
            """Return `length` decoded bytes, and the position after them in the stream."""
            # Base64 writes four characters for each three bytes, or part of three.
            end = start + (length if is_raw else 4 * ((length + 2) // 3))
            part = bytes(stream[start:end])
            return (part if is_raw else base64.b64decode(part))[:length], end

        head, end = take(0, word.itemsize)
        compressor = self._settings.get("compressor")
        if not compressor:
            # The length may be encoded on its own, and then ends in base64's padding.
            if is_raw or bytes(stream[:end]).endswith(b"="):
                return take(end, size)[0]
            return take(0, word.itemsize + size)[0][word.itemsize :]
        head, end = take(0, (3 + int(np.frombuffer(head, word)[0])) * word.itemsize)
        count, whole, last, *lengths = np.frombuffer(head, word).tolist()
        sizes = [whole] * len(lengths)
        if sizes and last:
            sizes[-1] = last
        if len(lengths) != count or sum(sizes) != size:
            raise ValueError("The compressed blocks do not fit the mesh.")
        packed = take(end, sum(lengths))[0]
        blocks = []
        start = 0
        for length, block_size in zip(lengths, sizes):
            blocks.append(decompress(compressor, packed[start : start + length], block_size))
            start += length
        return b"".join(blocks)
