"""Rows put straight into a new GeoPackage, several times faster than feature by feature.

QGIS makes the empty table, with its CRS, triggers and index. Only the rows are written here, as
the GeoPackage standard lays them down (OGC 12-128, clause 2.1.3 and annex F.3).
"""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Sequence
from contextlib import closing
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Callable

import numpy as np
from osgeo import ogr

from .....algorithms.numerics import Array
from ...compat import is_plain_field
from ...features import (
    LINE,
    NO_GEOMETRY,
    POINT,
    POINT_Z,
    WKB_POINT,
    WKB_POINT_Z,
    WKB_SEGMENT,
    Features,
)
from .rtree import fill_rtree
from .sql import insertion, quoted

_BATCH = 20_000
#: In `gpkg_geometry_columns`: some geometries have a Z or an M value, and others have none.
OPTIONAL = 2
#: The vertices and the axes of geometries whose size is fixed.
_SIMPLE = {WKB_POINT: (1, 2), WKB_POINT_Z: (1, 3), WKB_SEGMENT: (2, 2)}


def can_fill(features: Features) -> bool:
    return (
        features.records is not None
        and features.wkb_type in (POINT, POINT_Z, LINE, NO_GEOMETRY)
        and all(map(is_plain_field, features.fields))
        and _has_rtree()
    )


def fill_table(path: Path, features: Features, check: Callable[[], None]) -> int:
    """Fill the file's one table, which is empty. Returns the number of rows."""
    with closing(sqlite3.connect(path)) as database, database:
        # A draft that fails is thrown away, and one that does not is flushed before it is moved.
        database.executescript("PRAGMA journal_mode = MEMORY; PRAGMA synchronous = OFF")
        database.execute("PRAGMA cache_size = -8000")
        query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger'"
        triggers = database.execute(query).fetchall()
        for name, _ in triggers:
            database.execute(f"DROP TRIGGER {quoted(name)}")  # They call GDAL's own functions.
        table = _Table(database, features.fields.names())
        records = iter(features.records or ())
        while batch := list(islice(records, _BATCH)):
            check()
            table.add(*zip(*batch))
        table.finish()
        for _, statement in triggers:
            database.execute(statement)
    return table.count


class _Table:
    def __init__(self, database: sqlite3.Connection, fields: list[str]) -> None:
        self._run, self.count = database.execute, 0
        self._name, crs = self._run("SELECT table_name, srs_id FROM gpkg_contents").fetchone()
        found = self._run("SELECT column_name FROM gpkg_geometry_columns").fetchall()
        self._geometry = [name for (name,) in found]
        columns = self._run("SELECT name, pk FROM pragma_table_info(?)", [self._name]).fetchall()
        key = next(name for name, is_key in columns if is_key)
        #: A field with the name of the key is not copied: its values may repeat.
        self._kept = [n for n, name in enumerate(fields) if name.lower() != key.lower()]
        names = [key, *self._geometry, *(fields[n] for n in self._kept)]
        self._insert = insertion(self._name, names)
        index = f"rtree_{self._name}_{''.join(self._geometry)}"
        indexed = self._run("SELECT 1 FROM sqlite_master WHERE name = ?", [index]).fetchone()
        self._index = index if indexed else ""
        #: For a geometry with vertices, and for an empty one.
        self._headers = [struct.pack("<2sBBi", b"GP", 0, flags, crs or 0) for flags in (1, 17)]
        self._database, self._boxes = database, [np.zeros((0, 4))]
        #: The first bytes of the geometries, which give their byte order and their type.
        self._starts: set[bytes] = set()

    def add(self, shapes: Sequence[bytes], rows: Sequence[Sequence]) -> None:
        ids, columns = range(self.count + 1, self.count + len(rows) + 1), list(zip(*rows))
        self.count, blobs = ids[-1], []
        if self._geometry:
            self._boxes.append(_boxes(shapes))
            self._starts.update(shape[:5] for shape in shapes if shape)
            headers = [self._headers[empty] for empty in np.isnan(self._boxes[-1][:, 0]).tolist()]
            blobs = [[header + shape if shape else None for header, shape in zip(headers, shapes)]]
        values = zip(ids, *blobs, *(columns[n] for n in self._kept))
        self._database.executemany(self._insert, values)

    def finish(self) -> None:
        self._run("UPDATE gpkg_ogr_contents SET feature_count = ?", [self.count])
        self._declare_geometries()
        placed = np.flatnonzero(np.concatenate([np.isfinite(b).all(axis=1) for b in self._boxes]))
        if len(placed):
            boxes = np.concatenate([b[np.isfinite(b).all(axis=1)] for b in self._boxes])
            self._boxes.clear()
            extent = "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?"
            self._run(extent, np.r_[boxes[:, ::2].min(axis=0), boxes[:, 1::2].max(axis=0)].tolist())
            if self._index:
                fill_rtree(self._database, self._index, placed + 1, boxes)

    def _declare_geometries(self) -> None:
        """A layer may declare Z for all points though only some have it. A GeoPackage may not."""
        kinds = [int.from_bytes(s[1:], "little" if s[0] else "big") for s in self._starts]
        update = "UPDATE gpkg_geometry_columns SET"
        for column, has in (("z", ogr.GT_HasZ), ("m", ogr.GT_HasM)):
            found = {int(bool(has(kind))) for kind in kinds}
            if found:
                self._run(f"{update} {column} = ?", [OPTIONAL if len(found) > 1 else min(found)])


def _boxes(shapes: Sequence[bytes]) -> Array:
    """The least and greatest x, then y, of each geometry; NaN where there is none."""
    for start, shape in _SIMPLE.items():
        if all(wkb.startswith(start) for wkb in shapes):
            packed = np.frombuffer(
                b"".join(shapes), [("start", f"V{len(start)}"), ("at", "<f8", shape)]
            )
            vertices = packed["at"][..., :2]
            return np.stack([vertices.min(axis=1), vertices.max(axis=1)], axis=2).reshape(-1, 4)
    geometries = (ogr.CreateGeometryFromWkb(wkb) if wkb else None for wkb in shapes)
    return np.array(
        [g.GetEnvelope() if g and not g.IsEmpty() else [np.nan] * 4 for g in geometries]
    )


@cache
def _has_rtree() -> bool:
    with closing(sqlite3.connect(":memory:")) as database:
        return ("ENABLE_RTREE",) in database.execute("PRAGMA compile_options").fetchall()
