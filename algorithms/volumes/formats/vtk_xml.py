"""The syntax of VTK's XML files (.vti, .vtr, .vts and .vtu), as text, base64 or raw bytes."""

from __future__ import annotations

import base64
import re
import zlib
from typing import Any
from xml.etree import ElementTree

import numpy as np

from ...arrays import Array
from ...sections.formats.vtk_file import Scalars, VtkFile


class VtkXml(VtkFile):
    """One piece, packed with zlib or not at all. A damaged file may raise SyntaxError too."""

    def __init__(self, data: bytes) -> None:
        tail = re.search(rb"<AppendedData([^>]*)>\s*_", data)
        text = data[: tail.start()] + b"</VTKFile>" if tail else data
        if b"<!ENTITY" in text:
            raise ValueError
        self._appended, self._is_raw = (
            (data[tail.end() :], b"raw" in tail[1]) if tail else (b"", False)
        )
        self._root = ElementTree.fromstring(text)  # noqa: S314
        self._order = ">" if self._root.get("byte_order") == "BigEndian" else "<"
        grid: Any = self._root.find(self._root.attrib["type"])
        (piece,) = self._root.findall("*/Piece")
        self._parts, self._cells = {}, {}
        self._geometry(grid, piece)
        self.arrays = [
            Scalars(
                item.attrib["Name"], item.attrib["Name"], self._values(item), owner == "CellData"
            )
            for owner in ("PointData", "CellData")
            for item in piece.findall(f"{owner}/DataArray")
            if item.get("NumberOfComponents", "1") == "1" and item.get("type") != "Bit"
        ]

    def _geometry(self, grid: Any, piece: Any) -> None:
        parts = self._parts
        if "Extent" in piece.attrib:
            parts["EXTENT"] = extent = np.array(piece.get("Extent").split(), float)
            parts["DIMENSIONS"] = extent[1::2] - extent[::2] + 1
        if grid.tag == "ImageData":
            for key in ("Origin", "Spacing"):
                parts[key.upper()] = np.array(grid.attrib[key].split(), float)
            turn = np.array(grid.get("Direction", "").split(), float)
            if turn.size and not np.allclose(turn, np.eye(3).ravel()):
                raise ValueError
        for axis, item in zip("XYZ", piece.findall("Coordinates/DataArray")):
            parts[f"{axis}_COORDINATES"] = self._values(item)
        for item in piece.findall("Points/DataArray"):
            parts["POINTS"] = self._values(item)
        if cells := {item.get("Name"): item for item in piece.findall("Cells/DataArray")}:
            sizes = np.diff(self._values(cells["offsets"]), prepend=0)
            self._cells["CELLS"] = sizes, self._values(cells["connectivity"])

    def _values(self, item: Any) -> Array:
        if item.attrib["format"] == "ascii":
            return np.array((item.text or "").split(), float)
        if item.attrib["format"] == "appended":
            stream, is_raw = self._appended[int(item.attrib["offset"]) :], self._is_raw
        else:
            stream, is_raw = "".join((item.text or "").split()).encode(), False
        return np.frombuffer(
            self._unpacked(stream, is_raw), self._type(item.attrib["type"])
        ).astype(float)

    def _type(self, name: str) -> Any:
        kind = re.fullmatch(r"(Float|Int|UInt)(8|16|32|64)", name)
        if not kind:
            raise ValueError
        return np.dtype(f"{self._order}{kind[1][0].lower()}{int(kind[2]) // 8}")

    def _unpacked(self, stream: bytes, is_raw: bool) -> bytes:
        """A header gives the length; or the number of blocks, two sizes, and their lengths."""
        word = self._type(self._root.get("header_type", "UInt32"))

        def take(start: int, size: int) -> tuple[bytes, int]:
            end = start + (size if is_raw else 4 * -(-size // 3))
            return (stream[start:end] if is_raw else base64.b64decode(stream[start:end]))[
                :size
            ], end

        head, end = take(0, word.itemsize)
        first = int(np.frombuffer(head, word)[0])
        if not self._root.get("compressor"):
            if is_raw or stream[:end].endswith(b"="):
                return take(end, first)[0]
            return take(0, word.itemsize + first)[0][word.itemsize :]
        head, end = take(0, (3 + first) * word.itemsize)
        ends = np.cumsum([0, *np.frombuffer(head, word)[3:].tolist()]).tolist()
        packed = take(end, ends[-1])[0]
        return b"".join(zlib.decompress(packed[a:b]) for a, b in zip(ends, ends[1:]))
