"""The syntax of legacy VTK files, as text or binary, up to version 5.1."""

from __future__ import annotations

import re
from itertools import islice
from urllib.parse import unquote

import numpy as np

from ...numerics.arrays import Array
from ...tables.files.decoding import decode_lines
from .dataset import CELL_LISTS, POLYHEDRON, Scalars, VtkMesh

#: The numpy type of each of VTK's types. Binary legacy files are big-endian.
_TYPES = {"float": ">f4", "double": ">f8", "vtkidtype": ">i4", "signed_char": "i1"}
for _name, _size in (("char", 1), ("short", 2), ("int", 4), ("long", 8)):
    _TYPES.update({_name: f">i{_size}", f"vtktypeint{8 * _size}": f">i{_size}"})
    _TYPES.update({f"unsigned_{_name}": f">u{_size}", f"vtktypeuint{8 * _size}": f">u{_size}"})
#: The numbers in each item of the attributes that a section does not need.
_WIDTHS = {"VECTORS": 3, "NORMALS": 3, "TENSORS": 9, "TENSORS6": 6}
_WIDTHS.update(GLOBAL_IDS=1, PEDIGREE_IDS=1, EDGE_FLAGS=1)
_WORD = re.compile(rb"\S+")
_LINE = re.compile(rb"([^\r\n]*)(\r?\n|\r|$)")


class VtkFile(VtkMesh):
    """A legacy file. Every array is read from bytes that the file really holds."""

    def __init__(self, data: bytes) -> None:
        super().__init__()
        self._binary = bool(re.search(rb"(?im)^\s*BINARY\s*$", data[:600]))
        self._data = data if self._binary else "\n".join(decode_lines(data)[0]).encode()
        self._position = self._data.upper().index(b"\nDATASET")
        # The keyword CELL_DATA or POINT_DATA that governs the next arrays, and their length.
        self._owner = ""
        self._count = 0
        while words := self._words():
            self._read(words[0].upper(), words)
        if POLYHEDRON in self._parts.get("CELL_TYPES", []):
            self._cells["CELLS"] = _without_faces(*self._cells["CELLS"], self._parts["CELL_TYPES"])

    def _read(self, key: str, words: list[str]) -> None:
        """Read the item that a line of `words` introduces. An unknown keyword is passed over."""
        # An array of a FIELD has no keyword, but a name, two counts and a type.
        if len(words) == 4 and words[1].isdigit() and words[2].isdigit() and words[3][0].isalpha():
            self._array(words[0], int(words[1]), int(words[2]), words[3])
        elif key in ("DIMENSIONS", "ORIGIN", "SPACING", "ASPECT_RATIO"):
            self._parts[key.replace("ASPECT_RATIO", "SPACING")] = np.array(words[1:4], float)
        elif key == "DIRECTION":
            self._parts[key] = np.array(words[1:10], float)
        elif key == "BLANKING":
            # Before vtkGhostType, a structured grid gave each point 1 if it was visible.
            visible = self._numbers(int(words[1]), words[2])
            self.arrays.append(Scalars("vtkValidPointMask", "vtkValidPointMask", visible, False))
        elif key == "EXTENT":
            self._parts[key] = extent = np.array(words[1:7], float)
            self._parts["DIMENSIONS"] = extent[1::2] - extent[::2] + 1
        elif key in ("POINTS", "X_COORDINATES", "Y_COORDINATES", "Z_COORDINATES"):
            width = 3 if key == "POINTS" else 1
            self._parts[key] = self._numbers(int(words[1]) * width, words[2])
            self._metadata(width)
        elif key in CELL_LISTS:
            self._cells[key] = self._cell_list(int(words[1]), int(words[2]))
        elif key == "CELL_TYPES":
            self._parts[key] = self._numbers(int(words[1]), "int")
        elif key in ("CELL_DATA", "POINT_DATA"):
            self._owner, self._count = key, int(words[1])
        elif key == "SCALARS":
            if self._next_word_is(b"LOOKUP_TABLE"):
                self._words()
            *name, kind, size = words[1:] if words[-1].isdigit() else [*words[1:], "1"]
            self._array(" ".join(name), int(size), self._count, kind)
        elif key in _WIDTHS or key == "TEXTURE_COORDINATES":
            self._array("", _WIDTHS.get(key) or int(words[2]), self._count, words[-1])
        elif key in ("COLOR_SCALARS", "LOOKUP_TABLE"):
            self._array("", int(words[2]), 4 if key == "LOOKUP_TABLE" else self._count, "char")

    def _array(self, name: str, width: int, count: int, kind: str) -> None:
        """Read an array, and keep it if it has a name and gives numbers to cells or points."""
        if not 0 < width <= len(self._data) or count < 0:
            raise ValueError("The size of an array is impossible.")
        name = unquote(name)
        kind = kind.lower()
        values = None
        if kind in ("string", "utf8_string", "variant"):
            self._skip_texts(width * count, self._binary and kind != "variant")
        elif kind == "bit" and self._binary:
            self._position += (width * count + 7) // 8
        else:
            values = self._numbers(width * count, kind)
        components, unit = self._metadata(width)
        if values is None or kind == "bit" or not (name and self._owner):
            return
        for n, component in enumerate(components or [""]):
            label = " ".join([name, *(f"({part})" for part in (component, unit) if part)])
            self.arrays.append(Scalars(name, label, values[n::width], self._owner == "CELL_DATA"))

    def _metadata(self, width: int) -> tuple[list[str], str]:
        """The names of the components of the array just read, and its unit."""
        components, unit = [], ""
        if self._next_word_is(b"METADATA"):
            self._words()
            while line := self._line().strip():
                if line.upper() == "COMPONENT_NAMES":
                    components = [unquote(self._line().strip()) for _ in range(width)]
                elif line.startswith("NAME UNITS_LABEL"):
                    unit = unquote(self._line().removeprefix("DATA").strip())
        return components, unit

    def _cell_list(self, count: int, size: int) -> tuple[Array, Array]:
        """Read each cell's number of corners, and the points at all the corners."""
        if self._next_word_is(b"OFFSETS"):
            sizes = np.diff(self._numbers(count, self._words()[1]))
            self._metadata(1)
            corners = self._numbers(size, self._words()[1])
            self._metadata(1)
            return sizes, corners
        # Before version 5.1, each cell is its number of corners followed by their points.
        packed = self._numbers(size, "int").astype(int)
        size_positions = [0] if count else []
        if count > size or (packed < 0).any():
            raise ValueError("The list of cells does not hold its declared count.")
        for _ in range(count - 1):
            size_positions.append(size_positions[-1] + packed[size_positions[-1]] + 1)
        return packed[size_positions], np.delete(packed, size_positions)

    def _skip_texts(self, count: int, packed: bool) -> None:
        """A packed text follows its length, whose top two bits say how many bytes that takes."""
        if count > len(self._data) - self._position:
            raise ValueError("The file is too short for the texts that it declares.")
        for _ in range(count):
            if packed:
                size = 8 >> (self._data[self._position] >> 6)
                length = int.from_bytes(self._data[self._position : self._position + size], "big")
                self._position += size + length % (1 << (8 * size - 2))
            else:
                self._line()

    def _next_word_is(self, word: bytes) -> bool:
        found = _WORD.search(self._data, self._position)
        return bool(found and found[0].upper() == word)

    def _line(self) -> str:
        found = _LINE.match(self._data, self._position)
        self._position = found.end() if found else len(self._data)
        return found[1].decode("utf-8", "replace") if found else ""

    def _words(self) -> list[str]:
        """The next line that is not empty."""
        words: list[str] = []
        while not words and self._position < len(self._data):
            words = self._line().split()
        return words

    def _numbers(self, count: int, kind: str) -> Array:
        """Read `count` numbers of VTK's type `kind`, from text or from bytes."""
        if not 0 <= count <= len(self._data) - self._position:
            raise ValueError("The file is too short for the numbers that it declares.")
        if self._binary:
            values = np.frombuffer(self._data, _TYPES[kind.lower()], count, self._position)
            self._position += values.nbytes
            return values.astype(float)
        words = list(islice(_WORD.finditer(self._data, self._position), count))
        self._position = words[count - 1].end() if count else self._position
        return np.array([float(word[0]) for word in words])


def _without_faces(sizes: Array, entries: Array, types: Array) -> tuple[Array, Array]:
    """Give each polyhedron a list of its corners, as other cells have.

    The file lists the number of its faces, and then for each face a count and the points.
    """
    cells = np.split(entries.astype(int), np.cumsum(sizes).astype(int)[:-1])
    for number in np.flatnonzero(types == POLYHEDRON):
        faces, *stream = cells[number].tolist()
        corners: set[int] = set()
        position = 0
        while position < len(stream) and stream[position] > 0:
            end = position + 1 + stream[position]
            corners.update(stream[position + 1 : end])
            position = end
            faces -= 1
        if faces or position != len(stream):
            raise ValueError("The faces of a polyhedron do not fill its list.")
        cells[number] = np.array(sorted(corners))
    return np.array([len(cell) for cell in cells]), np.concatenate(cells)
