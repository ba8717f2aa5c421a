"""Geometries as coordinates."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from qgis.core import QgsGeometry

from ....algorithms.numerics import Array
from ..features import WKB_POINT, WKB_POINT_Z, WKB_SEGMENT
from .metric_frame import unwrapped


def ends(shapes: Iterable[bytes]) -> Array:
    """The first and last vertex of each geometry, shape (count, 2, 2); NaN where it is empty."""
    packed = []
    for binary in shapes:
        if binary.startswith(WKB_SEGMENT):
            packed.append(binary[9:])
        elif binary.startswith((WKB_POINT, WKB_POINT_Z)):
            packed.append(binary[5:21] * 2)
        else:
            packed.append(np.array(_ends(binary), "<f8").tobytes())
    return np.frombuffer(b"".join(packed), "<f8").reshape(-1, 2, 2).copy()


def _ends(binary: bytes) -> list[float]:
    geometry = QgsGeometry()
    if binary:
        geometry.fromWkb(binary)
    if geometry.isEmpty():
        return [np.nan] * 4
    first, last = geometry.vertexAt(0), geometry.vertexAt(geometry.constGet().nCoordinates() - 1)
    return [first.x(), first.y(), last.x(), last.y()]


def vertices(geometry: QgsGeometry) -> Array:
    """All the vertices of a geometry in order, with its curves made into short segments."""
    straight = QgsGeometry(geometry)
    straight.convertToStraightSegment()
    return np.array([(vertex.x(), vertex.y()) for vertex in straight.vertices()]).reshape(-1, 2)


def parts(line: QgsGeometry) -> list[Array]:
    """The vertices of each part, with those that touch merged, from the line's own start."""
    if line.isEmpty() or line.constGet().partCount() < 2:
        return [vertices(line)]
    start = vertices(line)[0]
    found = [vertices(part) for part in line.mergeLines().asGeometryCollection()]
    found.sort(key=lambda path: np.hypot(*(path - start).T).min())
    if found and np.hypot(*(found[0][-1] - start)) < np.hypot(*(found[0][0] - start)):
        found[0] = found[0][::-1]
    return found or [vertices(line)]


def covered(polygon: QgsGeometry, points: Array, turn: float = 0.0) -> Array:
    """The numbers of the points that lie in a polygon or on its edge.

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
    if polygon.boundingBox().width() < turn / 2:
        return polygon
    corners = np.array([(vertex.x(), vertex.y()) for vertex in polygon.vertices()])
    corners, moved = unwrapped(corners, corners[0, 0], turn), QgsGeometry(polygon)
    if not 0 < np.ptp(corners[:, 0]) < turn / 10:
        return polygon
    for number, (x, y) in enumerate(corners.tolist()):
        moved.moveVertex(x, y, number)
    return moved
