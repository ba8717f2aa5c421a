"""Features on their way from an input, or from arrays, to an output."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsFeature, QgsWkbTypes

POINT = QgsWkbTypes.Type.Point
POINT_Z = QgsWkbTypes.Type.PointZ
LINE = QgsWkbTypes.Type.LineString
NO_GEOMETRY = QgsWkbTypes.Type.NoGeometry
#: How well-known binary starts for a point, a point with Z, and a line of two vertices.
WKB_POINT = b"\x01\x01\0\0\0"
WKB_POINT_Z = b"\x01\xe9\x03\0\0"
WKB_SEGMENT = b"\x01\x02\0\0\0\x02\0\0\0"


@dataclass(frozen=True)
class Features:
    """A layer that is yet to be written, from one pass through its `rows` or its `records`."""

    fields: Any
    wkb_type: Any
    crs: Any
    rows: Iterable[QgsFeature]
    #: The same features as well-known binary and Python values, if those are quicker to get.
    records: Iterable[tuple[bytes, Sequence]] | None = None
    #: Fields such as `fid`, in lower case, that hold the user's own numbers and are not a key.
    own_ids: frozenset[str] = frozenset()
