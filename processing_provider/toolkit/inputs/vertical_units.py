"""The unit of elevations, as a CRS or a raster band states it."""

from __future__ import annotations

import contextlib
import re
from typing import Any

from osgeo import gdal, osr

from ..crs import wkt_of
from ..datasources.uri import DataSource

#: The lengths of the two usual feet, in metres.
FOOT = 0.3048
US_SURVEY_FOOT = 1200 / 3937
#: GDAL leaves the unit of a band as free text. The first pattern that matches gives its metres.
_UNITS = (
    (r"(us|u s|survey) ?(survey )?(foot|feet|ft)|(foot|feet|ft) ?(us|survey)", US_SURVEY_FOOT),
    (r"foot|feet|ft|pieds?|pies?", FOOT),
    (r"mm|millimet(er|re)s?", 0.001),
    (r"cm|centimet(er|re)s?", 0.01),
    (r"dm|decimet(er|re)s?", 0.1),
    (r"km|kilomet(er|re)s?", 1000.0),
    (r"m|masl|m[eè]t(er|re|ro)s?", 1.0),
)


def unit_in_metres(unit: str) -> float | None:
    """The metres in a unit such as "ft" or "US survey foot", or None if it is not a length."""
    words = re.sub(r"[\W_]+", " ", unit.casefold())
    return next((size for name, size in _UNITS if re.search(rf"\b({name})\b", words)), None)


def vertical_unit(wkt: str) -> float | None:
    """The metres in the unit of the vertical part of a CRS, or None if it has no such part."""
    if not wkt:
        return None
    crs = osr.SpatialReference(wkt)
    return crs.GetTargetLinearUnits("VERT_CS") if crs.IsVertical() else None


def layer_vertical_unit(crs: Any, place: DataSource) -> float | None:
    """The metres in the vertical unit of a vector layer, or None if nothing states one.

    Older releases of QGIS drop the vertical part of a CRS, so its EPSG code and the layer's file
    are asked as well.
    """
    if not crs.isValid():
        return None
    unit = vertical_unit(wkt_of(crs))
    # GDAL reports a failure by an exception or by returning None, depending on its settings.
    with contextlib.suppress(RuntimeError):
        if unit is None and crs.authid().startswith("EPSG:"):
            known = osr.SpatialReference()
            known.SetFromUserInput(crs.authid())
            unit = vertical_unit(known.ExportToWkt())
    with contextlib.suppress(RuntimeError, AttributeError):
        if unit is None and place.provider == "ogr" and place.path:
            dataset = gdal.OpenEx(place.path, gdal.OF_VECTOR)
            layer = dataset.GetLayerByName(place.table) if place.table else dataset.GetLayer(0)
            unit = vertical_unit(layer.GetSpatialRef().ExportToWkt())
    return unit


def is_feet(metres: float | None) -> bool:
    """Whether a unit of so many metres is a foot. All the feet in use agree to 0.001%."""
    return metres is not None and abs(metres / FOOT - 1) < 1e-3
