"""Ground metres, whatever the layer's CRS."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsLineString

from ....algorithms.errors import InputError
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ..crs import angular_base, crs_code, is_on_globe, units_of

#: A projection whose relative scale error is below this, as that of UTM is, is used as it is.
_MAX_SCALE_ERROR = 0.005


def reproject(points: Array, source: Any, target: Any, context: Any) -> Array:
    """Transform points from the CRS `source` to `target`. Rows with NaN stay NaN.

    If either CRS is a local grid, the two are taken to be the same.
    """
    known = np.isfinite(points).all(axis=1)
    if source == target or not (is_on_globe(source) and is_on_globe(target) and known.any()):
        return points
    line = QgsLineString(*points[known].T.tolist())
    transform = QgsCoordinateTransform(source, target, context.transformContext())
    if not transform.isValid():
        # QGIS would hand the points back unchanged, with no error.
        raise InputError(
            tr(
                "QGIS cannot transform coordinates from {source} to {target}. If it could earlier, "
                "restart QGIS. Otherwise put all the layers into one CRS.",
                source=crs_code(source),
                target=crs_code(target),
            )
        )
    try:
        line.transform(transform)
    except QgsCsException:
        raise wrong_crs_error(source, points[known]) from None
    result = np.full(points.shape, np.nan)
    result[known] = np.frombuffer(line.asWkb().data()[9:], "<f8").reshape(-1, 2)
    if not np.isfinite(result[known]).all():
        raise wrong_crs_error(source, points[known])
    return result


def full_turn(crs: Any, context: Any) -> float:
    """Return the jump of x at the antimeridian, in map units.

    It is 0 unless the CRS is geographic or a cylindrical projection.
    """
    units = units_of(crs)
    if units.angular:
        return 360 / units.degrees
    if not units.on_globe or not crs.toProj().startswith(("+proj=merc", "+proj=eqc", "+proj=cea")):
        return 0.0
    base = angular_base(crs)
    probes = np.array([[1.0, 0], [2, 0], [3, 0]]) / units_of(base).degrees
    return 360 * float(np.abs(np.diff(reproject(probes, base, crs, context)[:, 0])).min())


def unwrapped(points: Array, middle: float, turn: float) -> Array:
    """Shift x by whole turns of the globe, to the side of the antimeridian where `middle` is."""
    if not turn:
        return points
    result = np.array(points, float)
    result[..., 0] -= turn * np.round((result[..., 0] - middle) / turn)
    return result


class MetricFrame:
    """Converts between a CRS and metres on the ground near some points.

    Map units are only multiplied where the CRS keeps true scale. Otherwise, as in degrees or
    Web Mercator, the metres are those of an azimuthal equidistant projection about the points.
    """

    def __init__(self, crs: Any, points: Array, context: Any) -> None:
        self.crs = crs
        self._context = context
        units = units_of(crs)
        #: Ground metres in one map unit along x and along y, in the middle of the points.
        self.scale = np.full(2, units.metres)
        #: The longitude and latitude of the centre of the azimuthal projection, if one is used.
        self._centre: Array | None = None
        #: The jump of x at the antimeridian, and the x about which to unwrap and to wrap it.
        self._turn = self._middle = self._wrap_centre = 0.0
        points = points[np.isfinite(points).all(axis=1)]
        if not (units.on_globe and len(points)):
            return
        impossible = (np.abs(points) * units.degrees > (360, 90)).any(axis=1)
        if units.angular and impossible.any():
            raise wrong_crs_error(crs, points[impossible])
        self._base = angular_base(crs)
        self._axes = units.axes
        self._degrees = units_of(self._base).degrees

        # The true scale is measured over a step of about 10 m along each axis.
        middle = np.sort(points, axis=0)[len(points) // 2]
        step = 1e-4 if units.angular else 10 / units.metres
        try:
            probes = self._to_degrees(middle + np.r_[[[0, 0]], step * np.eye(2)])
        except InputError:
            return  # The points lie where the projection has no place on the globe.
        moves = unwrapped(probes[1:] - probes[0], 0, 360) * self._degree_lengths(probes[0, 1])
        true_scale = np.hypot(*moves.T) / step

        self._turn = full_turn(crs, context)
        self._middle = float(middle[0])
        # Longitudes are given back as they came: from −180 to 180, or running on past 180.
        if (np.abs(points[:, 0]) > self._turn / 2).any():
            self._wrap_centre = self._middle
        crosses_antimeridian = 0 < self._turn < 2 * np.ptp(points[:, 0])
        scale_error = np.abs(true_scale / self.scale - 1).max()
        if units.angular or crosses_antimeridian or scale_error > _MAX_SCALE_ERROR:
            self.scale = true_scale
            self._centre = probes[0]

    def to_metres(self, points: Array) -> Array:
        """Convert map coordinates, of shape (..., 2), to ground metres."""
        if self._centre is None:
            return self.unwrapped(points) * self.scale
        degrees = self._to_degrees(points.reshape(-1, 2))
        bearing, _, distance = self._geod().inv(*self._centres(len(degrees)), *degrees.T.tolist())
        angle = np.radians(bearing)
        return np.c_[distance * np.sin(angle), distance * np.cos(angle)].reshape(points.shape)

    def to_map(self, points: Array) -> Array:
        """Convert ground metres, of shape (..., 2), to map coordinates."""
        if self._centre is None:
            return self.wrapped(points / self.scale)
        east, north = points.reshape(-1, 2).T
        bearing = np.degrees(np.arctan2(east, north))
        distance = np.hypot(east, north)
        destination = self._geod().fwd(
            *self._centres(len(east)), bearing.tolist(), distance.tolist()
        )
        angles = np.column_stack(destination[:2]) / self._degrees
        places = reproject(angles, self._base, self.crs, self._context)
        return self.wrapped(places).reshape(points.shape)

    def unwrapped(self, points: Array) -> Array:
        """Map coordinates that run on across the antimeridian, as a grid needs them."""
        return unwrapped(points, self._middle, self._turn)

    def wrapped(self, points: Array) -> Array:
        """Map coordinates in the range that the layer uses."""
        return unwrapped(points, self._wrap_centre, self._turn)

    def _to_degrees(self, points: Array) -> Array:
        return reproject(points, self.crs, self._base, self._context) * self._degrees

    def _centres(self, count: int) -> list[list[float]]:
        return np.tile(self._centre, (count, 1)).T.tolist()

    def _degree_lengths(self, latitude: float) -> Array:
        """Return the metres in a degree of longitude and of latitude, on the CRS's ellipsoid.

        This is computed here so that most layers do not need pyproj.
        """
        major, minor = self._axes
        angle = np.radians(latitude)
        squared_ratio = (minor / major) ** 2  # This is 1 − e², where e is the eccentricity.
        w = 1 - (1 - squared_ratio) * np.sin(angle) ** 2
        return np.radians(major) / np.sqrt(w) * np.array([np.cos(angle), squared_ratio / w])

    def _geod(self) -> Any:
        from pyproj import Geod

        return Geod(a=self._axes[0], b=self._axes[1])


def wrong_crs_error(crs: Any, points: Array) -> InputError:
    """Return the error for coordinates that are impossible in a CRS. It quotes the first point."""
    return InputError(
        tr(
            "Coordinates such as {x:.10g}, {y:.10g} do not fit the CRS {crs}. Set the CRS in which "
            "they were measured.",
            x=points[0, 0],
            y=points[0, 1],
            crs=crs.authid() or crs.description(),
        )
    )
