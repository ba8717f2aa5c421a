"""The units of a CRS, and whether it is georeferenced or only a local grid.

GDAL is asked, since QGIS knows no grads, links or chains, and takes a local grid for a projection.
"""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Any, NamedTuple

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...algorithms.i18n import tr
from .main_thread import is_main_thread, on_main_thread

#: GeoPackage's own name for a grid with no place on the globe.
LOCAL_METRES = 'LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]'
#: The CRSs that `make_crs` has built in the main thread.
_cache: dict[str, Any] = {}


class Units(NamedTuple):
    """The units of a CRS. The defaults describe a local grid in metres."""

    #: Whether the CRS is georeferenced, unlike a local grid.
    on_globe: bool = False
    #: Whether x and y are a longitude and a latitude.
    angular: bool = False
    #: Metres in one unit of x, unless that is an angle.
    metres: float = 1.0
    #: Degrees in one unit of the longitudes and latitudes behind the CRS.
    degrees: float = 1.0
    #: The semi-major and semi-minor axes of the ellipsoid, in metres.
    axes: tuple[float, float] = (0.0, 0.0)


def make_crs(definition: str) -> Any:
    """A CRS from a code such as "EPSG:4326", or from "WKT:…" or "PROJ:…"; invalid if unknown.

    Every CRS is built through this function, because one that is built in a worker thread
    stops working when that thread ends: see `main_thread`.
    """

    def build() -> Any:
        crs = QgsCoordinateReferenceSystem(definition)
        if is_main_thread():
            _cache[definition] = crs
        return crs

    crs = _cache[definition] if definition in _cache else on_main_thread(build)
    return QgsCoordinateReferenceSystem(crs)


def units_of(crs: Any) -> Units:
    """Return the units of a CRS. With no CRS, coordinates are metres on a local grid."""
    return _units(wkt_of(crs)) if stated(crs).isValid() else Units()


def is_on_globe(crs: Any) -> bool:
    return units_of(crs).on_globe


def stated(crs: Any) -> Any:
    """Return a CRS, or an invalid one for the "undefined" CRS of a GeoPackage that has none."""
    undefined = crs.isValid() and crs.description().lower().startswith("undefined")
    return QgsCoordinateReferenceSystem() if undefined else crs


def crs_name(crs: Any) -> str:
    """Return a name such as "EPSG:2193, NZGD2000 / New Zealand Transverse Mercator 2000"."""
    if crs is None or not stated(crs).isValid():
        return tr("none (local coordinates)")
    described = crs.description() if crs.description().lower() != "unknown" else ""
    return ", ".join(filter(None, [crs.authid(), described])) or crs.toProj()


def crs_code(crs: Any) -> str:
    """Return a code such as "EPSG:2193", or the name of a CRS that has no code."""
    return stated(crs).authid() or crs_name(crs)


def angular_base(crs: Any) -> Any:
    """Return the geographic CRS that a projection is based on."""
    if units_of(crs).angular:
        return crs
    reference = make_crs(crs.geographicCrsAuthId())
    if reference.isValid():
        return reference
    base = osr.SpatialReference(wkt_of(crs)).CloneGeogCS()
    return make_crs(f"WKT:{base.ExportToWkt()}")


def wkt_of(crs: Any) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)


@lru_cache(maxsize=32)
def _units(wkt: str) -> Units:
    reference = osr.SpatialReference(wkt)
    if reference.IsLocal():
        return Units(metres=reference.GetLinearUnits())
    return Units(
        True,
        bool(reference.IsGeographic()),
        reference.GetLinearUnits(),
        round(math.degrees(reference.GetAngularUnits()), 12),
        (reference.GetSemiMajor(), reference.GetSemiMinor()),
    )
