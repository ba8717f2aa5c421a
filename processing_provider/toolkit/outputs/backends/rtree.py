"""An SQLite R-tree packed in one go, which takes a tenth of the time of inserting its boxes.

The boxes are sorted into strips and tiles (Leutenegger et al. 1997), and the nodes are written as
SQLite's `rtree.c` describes them: a depth, a count, and then a number and a box for each entry.
"""

from __future__ import annotations

import sqlite3
import struct

import numpy as np

from .....algorithms.numerics import Array
from .sql import insertion, quoted

_ENTRY = np.dtype([("id", ">i8"), ("box", ">f4", 4)])


def fill_rtree(database: sqlite3.Connection, name: str, ids: Array, boxes: Array) -> None:
    """Fill an empty tree. A box is the least and greatest x, and then y."""
    nodes = f"{name}_node"
    (size,) = database.execute(f"SELECT length(data) FROM {quoted(nodes)}").fetchone()  # noqa: S608 # nosec
    room = (size - 4) // _ENTRY.itemsize
    if len(ids) <= room or not _cleared(database, nodes):
        columns = ["id", "minx", "maxx", "miny", "maxy"]
        database.executemany(insertion(name, columns), zip(ids.tolist(), *boxes.T.tolist()))
        return
    boxes, depth, free = _outwards(boxes), 0, 2
    while True:
        order, count = _tiled(boxes, room), -(-len(ids) // room)
        entries, starts = np.empty(len(ids), _ENTRY), room * np.arange(count)
        entries["id"], entries["box"] = ids[order], boxes[order]
        numbers = free + np.arange(count) if count > 1 else np.ones(1, int)
        pages = (entries[start : start + room] for start in starts.tolist())
        blobs = (struct.pack(">HH", depth * (count == 1), len(p)) + p.tobytes() for p in pages)
        padded = (blob.ljust(size, b"\0") for blob in blobs)
        database.executemany(insertion(nodes, ["nodeno", "data"]), zip(numbers.tolist(), padded))
        links = ("parent", "nodeno", "parentnode") if depth else ("rowid", "rowid", "nodeno")
        holders = map(int, numbers[np.argsort(order) // room])
        database.executemany(
            insertion(f"{name}_{links[0]}", links[1:]), zip(map(int, ids), holders)
        )
        if count == 1:
            return
        low, high = (way.reduceat(boxes[order], starts) for way in (np.minimum, np.maximum))
        boxes = np.where([True, False, True, False], low, high)
        ids, depth, free = numbers, depth + 1, free + count


def _cleared(database: sqlite3.Connection, nodes: str) -> bool:
    """Some builds of SQLite let only the tree itself write its nodes."""
    try:
        database.execute(f"DELETE FROM {quoted(nodes)}")  # noqa: S608 # nosec
    except sqlite3.OperationalError:
        return False
    return True


def _outwards(boxes: Array) -> Array:
    """In single precision, and no smaller than they were."""
    single, way = boxes.astype(np.float32), np.array([-1, 1, -1, 1], np.float32)
    inside = np.where(way > 0, boxes > single, boxes < single)
    return np.nextafter(single, way * np.inf, out=single, where=inside)


def _tiled(boxes: Array, room: int) -> Array:
    x, y = boxes[:, :2].mean(axis=1), boxes[:, 2:].mean(axis=1)
    strip = room * int(np.ceil(np.sqrt(len(boxes) / room)))
    return np.lexsort((y, np.argsort(np.argsort(x, kind="stable")) // strip))
