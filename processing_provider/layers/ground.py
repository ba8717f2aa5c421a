"""Ground metres, whatever the layer's CRS."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsLineString,
    QgsUnitTypes,
)

from ...algorithms.arrays import Array
from ...algorithms.errors import InputError
from ...algorithms.language import tr

#: A projection whose scale is this close to true, as in UTM, is used as it is.
_TRUE_SCALE = 0.005


def reproject(points: Array, source: Any, target: Any, context: Any) -> Array:
    """Points in another CRS. A layer with no CRS is taken to share that of the other."""
    known = np.isfinite(points).all(axis=1)
    if source == target or not (source.isValid() and target.isValid() and known.any()):
        return points
    line = QgsLineString(*points[known].T.tolist())
    try:
        line.transform(QgsCoordinateTransform(source, target, context.transformContext()))
    except QgsCsException:
        raise _outside(source, points[known]) from None
    result = np.full(points.shape, np.nan)
    result[known] = np.frombuffer(line.asWkb().data()[9:], "<f8").reshape(-1, 2)
    if not np.isfinite(result[known]).all():
        raise _outside(source, points[known])
    return result


def metres_in_unit(crs: Any) -> float:
    metres = QgsUnitTypes.DistanceUnit.DistanceMeters
    return QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), metres)


class Ground:
    """Converts between a CRS and metres on the ground near some points.

    Map units are only multiplied where the CRS keeps true scale. Otherwise, as in degrees or
    Web Mercator, the metres are those of an azimuthal equidistant projection about the points.
    """

    def __init__(self, crs: Any, points: Array, context: Any) -> None:
        self.crs, self._context = crs, context
        #: Ground metres in one map unit along x and along y, in the middle of the points.
        self.scale = np.ones(2)
        self._centre: Array | None = None
        points = points[np.isfinite(points).all(axis=1)]
        if not (crs.isValid() and len(points)):
            return
        self.scale *= metres_in_unit(crs)
        self._degrees = crs
        if not crs.isGeographic():
            self._degrees = QgsCoordinateReferenceSystem(crs.geographicCrsAuthId() or "EPSG:4326")
        elif (np.abs(points) > (360, 90)).any():
            raise _outside(crs, points[(np.abs(points) > (360, 90)).any(axis=1)])
        middle = np.sort(points, axis=0)[len(points) // 2]
        step = 10 / self.scale[0]
        try:
            probes = reproject(
                middle + np.r_[[[0, 0]], step * np.eye(2)], crs, self._degrees, context
            )
        except InputError:
            return  # A local grid has no place on the globe.
        true = np.hypot(*((probes[1:] - probes[0]) * _degree_lengths(probes[0, 1])).T) / step
        if crs.isGeographic() or np.abs(true / self.scale - 1).max() > _TRUE_SCALE:
            self.scale, self._centre = true, probes[0]

    def to_metres(self, points: Array) -> Array:
        if self._centre is None:
            return points * self.scale
        degrees = reproject(points.reshape(-1, 2), self.crs, self._degrees, self._context)
        bearing, distance = _polar(self._centre, degrees)
        return np.c_[distance * np.sin(bearing), distance * np.cos(bearing)].reshape(points.shape)

    def to_map(self, points: Array) -> Array:
        if self._centre is None:
            return points / self.scale
        east, north = points.reshape(-1, 2).T
        start = np.tile(self._centre, (len(east), 1)).T
        degrees = _geod().fwd(*start, np.degrees(np.arctan2(east, north)), np.hypot(east, north))
        places = reproject(np.column_stack(degrees[:2]), self._degrees, self.crs, self._context)
        return places.reshape(points.shape)


def _degree_lengths(latitude: float) -> Array:
    """Metres in a degree east and north on WGS 84. Most layers need no more, and so no pyproj."""
    angle, squared_eccentricity = np.radians(latitude), 0.00669438
    w = 1 - squared_eccentricity * np.sin(angle) ** 2
    return (
        np.radians(6378137.0)
        / np.sqrt(w)
        * np.array([np.cos(angle), (1 - squared_eccentricity) / w])
    )


def _geod() -> Any:
    from pyproj import Geod

    return Geod(ellps="WGS84")


def _polar(centre: Array, degrees: Array) -> tuple[Array, Array]:
    bearing, _, distance = _geod().inv(*np.tile(centre, (len(degrees), 1)).T, *degrees.T)
    return np.radians(bearing), np.asarray(distance)


def _outside(crs: Any, points: Array) -> InputError:
    return InputError(
        tr(
            "Coordinates such as {x:.10g}, {y:.10g} do not fit the CRS {crs}. Set the CRS in which "
            "they were measured.",
            x=points[0, 0],
            y=points[0, 1],
            crs=crs.authid() or crs.description(),
        )
    )
