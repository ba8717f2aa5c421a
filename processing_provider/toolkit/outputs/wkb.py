"""Coordinates as well-known binary."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Iterator

import numpy as np

from ....algorithms.numerics import Array
from ..features import WKB_POINT, WKB_POINT_Z, WKB_SEGMENT


def points(coordinates: Array) -> Iterator[bytes]:
    """One for each row of x, y and maybe z. It is empty where x is NaN."""
    start = WKB_POINT if coordinates.shape[1] == 2 else WKB_POINT_Z
    return _packed(start, coordinates, ~np.isnan(coordinates[:, 0]))


def lines(paths: Iterable[Array]) -> Iterator[bytes]:
    """One for each array of vertices."""
    return (struct.pack("<BII", 1, 2, len(path)) + path.astype("<f8").tobytes() for path in paths)


def segments(ends: Array) -> Iterator[bytes]:
    """One for each pair of ends, shape (count, 2, 2); empty where they are NaN."""
    return _packed(WKB_SEGMENT, ends.reshape(-1, 4), np.isfinite(ends).all(axis=(1, 2)))


def _packed(start: bytes, rows: Array, known: Array) -> Iterator[bytes]:
    data, size = np.ascontiguousarray(rows, "<f8").ravel().view("u1").data, 8 * rows.shape[1]
    for row, has in enumerate(known.tolist()):
        yield start + data[row * size : (row + 1) * size] if has else b""
