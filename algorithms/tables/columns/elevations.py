"""The one rule by which books, station tables, profiles and position tables give elevations."""

from __future__ import annotations

from itertools import compress

import numpy as np

from ...i18n import tr
from ...numerics.arrays import Array
from ..headings import METRES, Match, heading_role, tokens, unit_factor
from ..sheet import Sheet
from ..values import SAMPLE
from ..vocabulary import mentions, words

#: A column of lengths whose least value is under this many metres is more likely to hold
#: offsets, depths or spacings than elevations.
_LOWEST_TERRAIN = 15.0
#: A column that changes by nearly the distance between stations measures distance, as the length
#: of wire does. The steepest ground that is walked has a slope of about 0.8.
_STEEPEST_TERRAIN = 0.85
#: Two columns give the same elevations if they differ by less than the rounding to whole metres.
_SAME_ELEVATION = 0.7
#: A constant height of up to this many metres is that of a survey pole.
_TALLEST_POLE = 3.0
#: Terrain has at least this many values, and the lowest exceeds this share of their range, which
#: sets it apart from a distance that starts near 0. Both are empirical.
_MIN_VALUES = 5
_MIN_SHARE_OF_RANGE = 0.25


def find_elevations(sheet: Sheet) -> Array:
    """Read the column that a setting or a heading names as the elevation.

    Parameters
    ----------
    sheet : Sheet
        The table. The column gets the role "elevation".

    Returns
    -------
    ndarray, shape (rows,)
        The elevation of each row in metres, or NaN where there is none.

    Examples
    --------
    >>> find_elevations(Sheet("book", ["Elevation (ft)"], [["1000"]], np.array([2]))).tolist()
    [304.8]
    """
    if sheet.is_open("elevation") and "elevation" not in sheet.stated:
        _choose_among_headings(sheet)
    return sheet.metres(sheet.find("elevation", ["front_elevation"]))


def with_elevations(
    sheet: Sheet, place: Array, degrees: bool, distance: Array | None = None
) -> Array:
    """If no heading names the elevations, take the one column of lengths that varies like terrain.

    Parameters
    ----------
    sheet : Sheet
        The table, whose other roles have been taken.
    place : Array
        x, y and elevation of each row.
    degrees : bool
        Whether x and y are longitude and latitude.
    distance : Array, optional
        The distance along a profile, in metres.

    Returns
    -------
    Array
        `place`, with the elevations in metres if any were found.
    """
    if not sheet.is_open("elevation"):
        return place
    if distance is not None:
        steps = np.abs(np.diff(distance[:SAMPLE]))
    elif degrees:
        steps = np.full(len(place[:SAMPLE]) - 1, np.nan)
    else:
        steps = np.hypot(*np.diff(place[:SAMPLE, :2], axis=0).T)
    terrain = [column for column in sheet.unknown() if _is_terrain(sheet, column, steps)]
    if len(terrain) != 1:
        return place
    column = sheet.infer("elevation", terrain[0], tr("it is a length, and varies like terrain"))
    return np.c_[place[:, :2], sheet.metres(column)]


def _sample_in_metres(sheet: Sheet, column: int) -> Array:
    return sheet.sample(column) * (unit_factor(sheet.headings[column], METRES) or 1.0)


def _choose_among_headings(sheet: Sheet) -> None:
    """Pass over the height of an antenna, and the same elevations in another unit than metres."""
    named = [
        column
        for column in sheet.free()
        if heading_role(sheet.headings[column]) == ("elevation", Match.USUAL)
        and sheet.is_numeric(column)
    ]
    if len(named) < 2:
        return
    heights = np.array([_sample_in_metres(sheet, column) for column in named])
    is_ground = [
        len(set(row[np.isfinite(row)].tolist())) > 1 or (row > _TALLEST_POLE).any()
        for row in heights
    ]
    named = list(compress(named, is_ground))
    heights = heights[is_ground]
    if named and not (np.abs(heights - heights[0]) > _SAME_ELEVATION).any():
        metric = [column for column in named if unit_factor(sheet.headings[column], METRES) == 1]
        sheet.stated["elevation"] = (metric or named)[0]


def _is_terrain(sheet: Sheet, column: int, steps: Array) -> bool:
    """Tell whether a column varies like terrain, over `steps` between rows in metres."""
    heading = sheet.headings[column]
    is_length = unit_factor(heading, METRES) or "".join(tokens(heading)) in words("level")
    if not is_length or not sheet.is_numeric(column):
        return False
    if mentions(" ".join(tokens(heading)), "not elevation", "equipment"):
        return False
    heights = _sample_in_metres(sheet, column)
    known = heights[np.isfinite(heights)]
    if len(known) < _MIN_VALUES or not np.ptp(known):
        return False
    slopes = np.abs(np.diff(heights))[steps > 0] / steps[steps > 0]
    slopes = slopes[np.isfinite(slopes)]
    if len(slopes) and np.median(slopes) > _STEEPEST_TERRAIN:
        return False
    return bool(known.min() > max(_LOWEST_TERRAIN, _MIN_SHARE_OF_RANGE * np.ptp(known)))
