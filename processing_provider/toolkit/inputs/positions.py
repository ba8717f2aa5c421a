"""The coordinates of a file, put into a CRS whose area they must lie in."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Union

import numpy as np

from ....algorithms.errors import InputError
from ....algorithms.fieldbook import Book, StationTable
from ....algorithms.formats.profile_table import ProfileTable
from ....algorithms.i18n import tr
from ....algorithms.numerics import Array
from ....algorithms.tables import (
    METRES,
    Coordinates,
    Sheet,
    has_lettered_axes,
    is_degrees,
    unit_factor,
)
from ..crs import make_crs, units_of
from ..log import RunLog
from .metric_frame import reproject

#: Positions within this many degrees of a CRS's area of use are taken to fit it (empirical).
_NEAR = 1.0
#: Positions more than this many degrees outside the area of use get a warning (empirical).
_FAR = 12.0
#: Axes that the headings name are swapped only if, as written, they miss the area of use by more
#: than this many degrees (empirical).
_MIN_MISS_TO_SWAP_NAMED_AXES = 3 * _NEAR
#: Coordinates within ±180 look like degrees if their median step is below this (empirical).
_MIN_STEP_METRES = 0.01
#: Two units are the same if they differ by less than this fraction, as the feet in use do.
_UNIT_TOLERANCE = 1e-3
#: A point is outside a projection's domain if it moves by more than this many map units when it is
#: transformed to degrees and back (empirical).
_MAX_ROUND_TRIP_ERROR = 100

#: What the readers return. Each says whether its coordinates are degrees and its axes are known.
ReaderResult = Union[Book, Coordinates, ProfileTable, StationTable]


def in_crs(
    sheet: Sheet, place: Array, parsed: ReaderResult, crs: Any, context: Any, log: RunLog
) -> tuple[Array, Any]:
    """Return a file's positions, as rows of x, y and elevation, and the CRS that they are in.

    Units are converted and swapped axes are put in order, each with a message. Degrees are taken
    to be on WGS 84 unless `crs` is geographic.
    """
    lettered = has_lettered_axes(sheet)
    if lettered and not parsed.degrees and _are_degrees(sheet, place, crs, context):
        parsed = replace(parsed, degrees=True)
    degrees = parsed.degrees
    stated = unit_factor(sheet.headings[sheet.taken["x"]], METRES) if "x" in sheet.taken else None
    if stated and not degrees and not crs.isGeographic():
        ratio = stated / units_of(crs).metres
        if abs(ratio - 1) > _UNIT_TOLERANCE:
            log.warn(tr("The coordinates were converted to the unit of the CRS."))
            place = place * [ratio, ratio, 1]
    if not degrees:
        _check_elevation_unit(sheet, stated or units_of(crs).metres, log)
    if lettered and degrees:
        place = _longitude_first(sheet, place, crs, log)
    place = _easting_first(sheet, place, parsed, crs, context, log)
    known = _known_xy(place)
    wgs84 = make_crs("EPSG:4326")
    if degrees and not crs.isValid():
        return place, wgs84
    if degrees and not crs.isGeographic():
        log.info(tr("Longitudes and latitudes were taken to be on WGS 84."))
        return np.c_[reproject(place[:, :2], wgs84, crs, context), place[:, 2]], crs
    if len(known) > 1 and not crs.isGeographic():
        steps = np.hypot(*np.diff(known, axis=0).T)
        has_tiny_steps = steps.any() and np.median(steps[steps > 0]) < _MIN_STEP_METRES
        if has_tiny_steps and (np.abs(known) <= 180).all():
            raise InputError(
                tr("The coordinates look like degrees. Choose a geographic CRS, such as EPSG:4326.")
            )
        if not crs.isValid():
            log.warn(
                tr("No CRS was given, so the coordinates are taken as metres on a local grid.")
            )
    return place, crs


def _known_xy(place: Array) -> Array:
    """Return x and y of the rows that have both."""
    return place[np.isfinite(place[:, :2]).all(axis=1), :2]


def _are_degrees(sheet: Sheet, place: Array, crs: Any, context: Any) -> bool:
    """Whether the columns X and Y hold longitudes and latitudes, in either order."""
    known = _known_xy(place)
    if not len(known) or unit_factor(sheet.headings[sheet.taken["x"]], METRES):
        return False
    if not all(is_degrees(sheet, sheet.taken[axis]) for axis in "xy"):
        return False
    middle = np.median(known, axis=0)
    if np.abs(middle).min() > 90:
        return False
    if crs.isGeographic():
        return True
    if crs.isValid():
        return any(
            _degrees_outside_crs(xy, True, crs, context) <= _NEAR for xy in (middle, middle[::-1])
        )
    # With no CRS they could be metres on a laboratory tank, but that is not 90 m from its origin.
    return bool(np.abs(middle).max() > 90)


def _longitude_first(sheet: Sheet, place: Array, crs: Any, log: RunLog) -> Array:
    """Order degrees under the letters X and Y, by their range or else by the area of the CRS."""
    known = _known_xy(place)
    if not len(known):
        return place
    middle = np.median(known, axis=0)
    fits = [
        abs(xy[1]) <= 90 and not _degrees_outside_area(xy, crs.bounds()) > _NEAR
        for xy in (middle, middle[::-1])
    ]
    x, y = (sheet.title(sheet.taken[axis]) for axis in "xy")
    if abs(middle[1]) > 90 or fits == [False, True]:
        log.warn(
            tr("“{x}” holds latitudes and “{y}” longitudes, so the axes were swapped.", x=x, y=y)
        )
        sheet.taken["x"], sheet.taken["y"] = sheet.taken["y"], sheet.taken["x"]
        return place[:, [1, 0, 2]]
    if all(fits):
        log.warn(
            tr(
                "“{x}” was read as the longitude and “{y}” as the latitude, but the reverse is "
                "possible too. Say which is which with {x_setting} and {y_setting}.",
                x=x,
                y=y,
                x_setting=sheet.dialect.setting("x"),
                y_setting=sheet.dialect.setting("y"),
            )
        )
    return place


def _check_elevation_unit(sheet: Sheet, metres_in_unit: float, log: RunLog) -> None:
    """Warn if the coordinates are in feet and the elevations, which may be too, state no unit."""
    column = sheet.taken.get("elevation")
    in_feet = abs(metres_in_unit / METRES["ft"] - 1) < _UNIT_TOLERANCE
    if in_feet and "x" in sheet.taken and column is not None and not sheet.length_unit(column):
        log.warn(
            tr(
                "The coordinates are in feet, but “{column}” states no unit and was read as "
                "metres. Add (ft) or (m) to its heading.",
                column=sheet.title(column),
            )
        )


def _easting_first(
    sheet: Sheet, place: Array, parsed: ReaderResult, crs: Any, context: Any, log: RunLog
) -> Array:
    """Swap x and y if only the swapped positions lie in the CRS's area of use.

    Surveyors in many countries call the northing X. If neither the headings nor the area of use
    decides the order, the file is refused.
    """
    known = _known_xy(place)
    if not len(known):
        return place
    middle = np.median(known[:: 1 + len(known) // 1000], axis=0)
    as_read, swapped = (
        _degrees_outside_crs(xy, parsed.degrees, crs, context) for xy in (middle, middle[::-1])
    )
    columns = [
        sheet.title(sheet.taken.get(a, sheet.taken.get(b, 0)))
        for a, b in (("x", "lon"), ("y", "lat"))
    ]
    min_miss = _MIN_MISS_TO_SWAP_NAMED_AXES if parsed.axes_known else _NEAR
    if swapped <= _NEAR and as_read > min_miss:
        if parsed.axes_known:
            log.warn(
                tr(
                    "As written, the positions lie outside the area of {crs}, so the axes were "
                    "swapped: “{y}” is taken as x and “{x}” as y.",
                    crs=crs.authid() or crs.description(),
                    x=columns[0],
                    y=columns[1],
                )
            )
        for a, b in (("x", "y"), ("lon", "lat")):
            if a in sheet.taken:
                sheet.taken[a], sheet.taken[b] = sheet.taken[b], sheet.taken[a]
        return place[:, [1, 0, 2]]
    fits_only_as_read = as_read <= _NEAR < swapped or (as_read == 0 and swapped > _NEAR / 3)
    if not (parsed.axes_known or fits_only_as_read):
        if "position" in sheet.taken and parsed.degrees:
            log.warn(tr("Each position was read as latitude, then longitude. Check it on the map."))
            return place
        raise InputError(
            tr(
                "“{x}” and “{y}” hold coordinates, and nothing tells which is the easting or "
                "longitude. Say so with {x_setting} and {y_setting}, or give a projected CRS.",
                x_setting=sheet.dialect.setting("x"),
                y_setting=sheet.dialect.setting("y"),
                x=columns[0],
                y=columns[1],
            )
        )
    if as_read > _FAR:
        log.warn(
            tr(
                "The positions lie far outside the area of {crs}. Check the CRS, the signs and the "
                "order of the coordinates.",
                crs=crs.authid() or crs.description(),
            )
        )
    return place


def _degrees_outside_crs(point: Array, degrees: bool, crs: Any, context: Any) -> float:
    """By how many degrees a point misses the area of a projected CRS; NaN if it has none."""
    units, area = units_of(crs), crs.bounds()
    if not units.on_globe or units.angular or area.isEmpty():
        return np.nan
    wgs84 = make_crs("EPSG:4326")
    try:
        on_globe = point[None] if degrees else reproject(point[None], crs, wgs84, context)
        # Far from its zone, a projection's inverse may land anywhere.
        if not degrees:
            round_trip = reproject(on_globe, wgs84, crs, context)
            if np.abs(round_trip - point).max() > _MAX_ROUND_TRIP_ERROR:
                return np.inf
    except InputError:
        return np.inf
    return _degrees_outside_area(on_globe[0], area)


def _degrees_outside_area(point: Array, area: Any) -> float:
    """By how many degrees a longitude and a latitude miss a rectangle; NaN if that is empty."""
    if area.isEmpty():
        return np.nan
    east, north = point
    width = (area.xMaximum() - area.xMinimum()) % 360 or 360
    from_centre = abs((east - area.xMinimum() - width / 2 + 180) % 360 - 180)
    return max(from_centre - width / 2, area.yMinimum() - north, north - area.yMaximum(), 0.0)
