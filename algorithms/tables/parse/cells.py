"""A column of text that takes little more memory than its part of the file."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Any


class Cells(Sequence):
    """A column of texts that are stored joined in blocks, and split again when they are read."""

    def __init__(self, cells: Iterable[str] = ()) -> None:
        self._blocks: list[str] = []
        self._starts = [0]
        self._last: tuple[int, list[str]] = (-1, [])
        self.extend(list(cells))

    def extend(self, cells: Sequence[str]) -> None:
        if cells:
            self._blocks.append("\0".join(cells))
            self._starts.append(len(self) + len(cells))

    def __len__(self) -> int:
        return self._starts[-1]

    def __iter__(self) -> Iterator[str]:
        return chain.from_iterable(block.split("\0") for block in self._blocks)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            start, stop, step = index.indices(len(self))
            return list(islice(self, start, stop, step)) if step > 0 else list(self)[index]
        index = range(len(self))[index]
        block = bisect_right(self._starts, index) - 1
        if self._last[0] != block:
            self._last = block, self._blocks[block].split("\0")
        return self._last[1][index - self._starts[block]]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and list(self) == list(other)

    def joined(self) -> str:
        return "\n".join(self._blocks).replace("\0", "\n")


def joined_cells(cells: Sequence[str]) -> str:
    """Join the cells into one text, with a line for each."""
    return cells.joined() if isinstance(cells, Cells) else "\n".join(cells)
