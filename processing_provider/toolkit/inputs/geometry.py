"""Geometries as coordinates."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from qgis.core import QgsGeometry

from ....algorithms.numerics import Array
from ..features import WKB_POINT, WKB_POINT_Z, WKB_SEGMENT
from .metric_frame import unwrapped

#: The coordinates in the well-known binary of a two-vertex line, and x and y in that of a point.
_SEGMENT_COORDINATES = slice(9, None)
_POINT_COORDINATES = slice(5, 21)
#: A polygon is unwrapped only if it then spans less than this fraction of the globe (empirical).
_MAX_UNWRAPPED_TURNS = 0.1


def ends(shapes: Iterable[bytes]) -> Array:
    """The first and last vertex of each geometry, shape (count, 2, 2); NaN where it is empty."""
    packed = []
    for binary in shapes:
        if binary.startswith(WKB_SEGMENT):
            packed.append(binary[_SEGMENT_COORDINATES])
        elif binary.startswith((WKB_POINT, WKB_POINT_Z)):
            packed.append(binary[_POINT_COORDINATES] * 2)  # A point is both of its own ends.
        else:
            packed.append(np.array(_ends(binary), "<f8").tobytes())
    return np.frombuffer(b"".join(packed), "<f8").reshape(-1, 2, 2).copy()


def _ends(binary: bytes) -> list[float]:
    geometry = QgsGeometry()
    if binary:
        geometry.fromWkb(binary)
    if geometry.isEmpty():
        return [np.nan] * 4
    first = geometry.vertexAt(0)
    last = geometry.vertexAt(geometry.constGet().nCoordinates() - 1)
    return [first.x(), first.y(), last.x(), last.y()]


def vertices(geometry: QgsGeometry) -> Array:
    """All the vertices of a geometry in order, with its curves made into short segments."""
    straight = QgsGeometry(geometry)
    straight.convertToStraightSegment()
    return np.array([(vertex.x(), vertex.y()) for vertex in straight.vertices()]).reshape(-1, 2)


def parts(line: QgsGeometry) -> list[Array]:
    """Return the vertices of each part of a line, with parts that touch merged into one.

    The parts are sorted by their distance from the line's first vertex, and the first part
    starts at its end nearer to that vertex.
    """
    if line.isEmpty() or line.constGet().partCount() < 2:
        return [vertices(line)]
    start = vertices(line)[0]
    paths = [vertices(part) for part in line.mergeLines().asGeometryCollection()]
    paths.sort(key=lambda path: np.hypot(*(path - start).T).min())
    if paths and np.hypot(*(paths[0][-1] - start)) < np.hypot(*(paths[0][0] - start)):
        paths[0] = paths[0][::-1]
    return paths or [vertices(line)]


def covered(polygon: QgsGeometry, points: Array, turn: float = 0.0) -> Array:
    """Return the indices of the points that lie in a polygon or on its edge.

    `turn` is the jump of x at the antimeridian, which a small polygon may cross.
    """
    if polygon.isEmpty():
        return np.zeros(0, int)
    if turn:
        polygon = _in_one_piece(polygon, turn)
        points = unwrapped(points, polygon.boundingBox().center().x(), turn)
    box = polygon.boundingBox()
    low, high = (box.xMinimum(), box.yMinimum()), (box.xMaximum(), box.yMaximum())
    near = np.flatnonzero(((points >= low) & (points <= high)).all(axis=1))
    return near[_within(polygon, *points[near].T)]


def _within(polygon: QgsGeometry, x: Array, y: Array) -> Array:
    import shapely.wkb  # Only a run with polygons needs it.

    straight = QgsGeometry(polygon.constGet().segmentize())
    straight.get().dropMValue()
    straight.get().dropZValue()
    area = shapely.wkb.loads(straight.asWkb().data())
    if hasattr(shapely, "intersects_xy"):
        return shapely.intersects_xy(area, x, y)
    from shapely.vectorized import contains  # Before shapely 2, only this test is fast.

    return contains(area, x, y) | contains(area.boundary.buffer(1e-9 * area.length), x, y)


def _in_one_piece(polygon: QgsGeometry, turn: float) -> QgsGeometry:
    """Unwrap a small polygon that crosses the antimeridian. Any other is returned unchanged."""
    if polygon.boundingBox().width() < turn / 2:
        return polygon
    corners = np.array([(vertex.x(), vertex.y()) for vertex in polygon.vertices()])
    corners = unwrapped(corners, corners[0, 0], turn)
    if not 0 < np.ptp(corners[:, 0]) < _MAX_UNWRAPPED_TURNS * turn:
        return polygon
    moved = QgsGeometry(polygon)
    for number, (x, y) in enumerate(corners.tolist()):
        moved.moveVertex(x, y, number)
    return moved
