"""The heights of a table's cells, where one of its columns may be the ground above them."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from typing import Callable

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array
from ...numerics.elevation_outliers import HIGHEST, bad_model_elevations, no_data_codes
from ...tables import Sheet
from ...tables.headings import heading_role, tokens
from ...tables.vocabulary import mentions
from .false_heights import warn_of_false_heights
from .options import Options
from .section.model import ImportedSection, Vertical, with_vertical

#: Words of a heading that do not say whether a vertical coordinate runs up or down.
_NO_DIRECTION = {"z", "y", "h", "m", "coord"}

# The thresholds below are empirical.
#: A table holds soundings if over this share of its cells lie under the same station as the next.
_MIN_SOUNDING_SHARE = 0.4
#: Values are not elevations if over this share of them would lie above the ground.
_MAX_SHARE_ABOVE_GROUND = 0.1
#: Of two possible ground surfaces, one is clearly smoother if the other is this many times rougher.
_ROUGHNESS_RATIO = 1.5


def column_in_metres(sheet: Sheet, column: int, unit: float | None) -> Array:
    """Read a column in metres. A stated `unit`, in metres, overrules that of the heading."""
    return sheet.numbers(column) * unit if unit else sheet.metres(column)


def height_columns(sheet: Sheet) -> list[int]:
    """The columns whose headings speak of elevations or of the ground.

    A column that the user has named as the ground is not among them.
    """
    settings = sheet.dialect.columns
    if settings.get("ground"):
        sheet.find("ground")
    found = []
    if settings.get("elevation", "") not in ("", "-"):
        found.append(sheet.require("elevation"))
    for i, heading in enumerate(sheet.headings):
        if _says_ground(heading):
            is_open = not settings.get("ground")
        else:
            is_open = heading_role(heading)[0] == "elevation" and not settings.get("elevation")
        if is_open and i not in sheet.taken.values() and sheet.is_numeric(i):
            found.append(i)
    return found


def with_heights(
    model: ImportedSection, sheet: Sheet, heights: list[int], options: Options
) -> ImportedSection:
    """Give the cells their elevations and depths, from the column of depths and the `heights`."""

    @cache
    def metres(column: int) -> Array:
        values = column_in_metres(sheet, column, options.vertical_unit)
        if column not in heights and column != sheet.taken.get("ground"):
            return values
        # A code would mislead the tests that tell the ground from the cells.
        written = sheet.numbers(column)
        coded = no_data_codes(written) & ((written <= HIGHEST) | (values > HIGHEST))
        if not 0 < coded.sum() < np.isfinite(values).sum():
            return values
        coded &= bad_model_elevations(written)
        warn_of_false_heights(values[coded], model.warnings)
        return np.where(coded, np.nan, values)

    vertical = options.vertical
    if sheet.dialect.columns.get("ground"):
        return _with_stated_ground(model, sheet, heights, metres, vertical)
    if "depth" in sheet.taken:
        return _with_depth_column(model, sheet, heights, metres, vertical)
    level = [i for i in heights if _is_level(model.distance, metres(i))]
    grounds = level or [i for i in heights if _says_ground(sheet.headings[i])]
    others = [i for i in heights if i not in grounds]
    if grounds and others:
        sheet.taken["ground"] = grounds[0]
    elif level and _shares_station_with_next(model.distance).mean() > _MIN_SOUNDING_SHARE:
        raise InputError(
            tr(
                "“{name}” is the same for all the cells under a station, so it is the ground. "
                "Say which column holds their depths with DEPTH_COLUMN.",
                name=sheet.title(level[0]),
            )
        )
    column = _take_elevation_column(sheet, others or heights)
    if "ground" in sheet.taken:
        is_named_by_user = sheet.dialect.columns.get("elevation") and heights[0] == column
        if vertical == Vertical.DETECT and is_named_by_user:
            vertical = Vertical.ELEVATION
        return _under_ground(model, metres(grounds[0]), metres(column), vertical)
    return with_vertical(model, metres(column), vertical or _vertical_of(sheet, column))


def _vertical_of(sheet: Sheet, column: int) -> Vertical:
    """A column holds elevations if the user or its heading says so. A bare "z" leaves it open."""
    is_named = set(tokens(sheet.headings[column])) - _NO_DIRECTION
    if sheet.dialect.columns.get("elevation") or is_named:
        return Vertical.ELEVATION
    return Vertical.DETECT


def _with_stated_ground(
    model: ImportedSection,
    sheet: Sheet,
    heights: list[int],
    metres: Callable[[int], Array],
    vertical: Vertical,
) -> ImportedSection:
    """The user has named the column of the ground, or has said that there is none."""
    ground, depth = sheet.taken.get("ground"), sheet.taken.get("depth")
    is_chosen = sheet.dialect.columns.get("elevation", "") not in ("", "-")
    if depth is not None and ground is not None and not is_chosen:
        return _under_ground(model, metres(ground), metres(depth), Vertical.DEPTH)
    if depth is not None and not heights:
        return with_vertical(model, metres(depth), vertical or Vertical.DEPTH)
    column = _take_elevation_column(sheet, heights)
    if depth is not None:
        return _with_elevation_and_depth(model, metres(column), metres(depth))
    vertical = vertical or _vertical_of(sheet, column)
    if ground is None:
        return with_vertical(model, metres(column), vertical)
    return _under_ground(model, metres(ground), metres(column), vertical)


def _with_elevation_and_depth(
    model: ImportedSection, elevation: Array, depth: Array
) -> ImportedSection:
    """Cells that have their own elevations, and depths that may be positive or negative down."""
    model = with_vertical(model, elevation, Vertical.ELEVATION)
    if np.nanmin(depth) < 0 < np.nanmax(depth):
        model.warnings.append(
            tr(
                "The depths have both signs, so they are not measured from the ground. They were "
                "estimated from the elevations instead."
            )
        )
        return model
    return replace(model, depth=np.abs(depth))


def _says_ground(heading: str) -> bool:
    """Whether a heading names the elevation of the ground surface, as "Topography (m)" does."""
    words = tokens(heading)
    is_height = len(words) < 3 or any(heading_role(word)[0] == "elevation" for word in words)
    return (
        is_height
        and mentions(" ".join(words), "ground")
        and all(heading_role(word)[0] in ("", "elevation") for word in words)
        and not {"water", "temp", "temperature", "area", "type"} & set(words)
    )


def _take_elevation_column(sheet: Sheet, columns: list[int]) -> int:
    """Take the one candidate as the column of elevations, or else let the table reader choose."""
    sheet.taken["elevation"] = columns[0] if len(columns) == 1 else sheet.require("elevation")
    return sheet.taken["elevation"]


def _with_depth_column(
    model: ImportedSection,
    sheet: Sheet,
    heights: list[int],
    metres: Callable[[int], Array],
    vertical: Vertical,
) -> ImportedSection:
    """A column beside the depths holds the cells' own elevations, or else those of the ground."""
    depth = metres(sheet.taken["depth"])
    below = np.abs(depth)
    # A z that repeats the depths adds nothing to another column of heights.
    heights = [
        i for i in heights if not np.allclose(np.abs(metres(i)), below, equal_nan=True)
    ] or heights
    if not heights:
        return with_vertical(model, depth, vertical or Vertical.DEPTH)
    is_ground = {i: _is_ground(model.distance, metres(i), below) for i in heights}
    # Where the values do not tell, the heading does.
    grounds = [
        i
        for i in heights
        if is_ground[i] or (is_ground[i] is None and _says_ground(sheet.headings[i]))
    ]
    if others := [i for i in heights if i not in grounds]:
        if grounds:
            sheet.taken["ground"] = grounds[0]
        column = _take_elevation_column(sheet, others)
        if is_ground[column] is None and not grounds:
            model.warnings.append(
                tr(
                    "“{name}” was taken as the elevation of the cells. If it is that of the "
                    "ground, name it in GROUND_COLUMN.",
                    name=sheet.title(column),
                )
            )
        return _with_elevation_and_depth(model, metres(column), depth)
    sheet.taken.pop("elevation", None)
    sheet.taken["ground"] = grounds[0]
    return _under_ground(model, metres(grounds[0]), depth, Vertical.DEPTH)


def _under_ground(
    model: ImportedSection, ground: Array, values: Array, vertical: Vertical
) -> ImportedSection:
    """Place the cells under a known `ground`. The `values` are their depths or their elevations."""
    if np.isnan(ground).any():
        # The ground may be written once for each station.
        known = np.flatnonzero(np.isfinite(ground + model.distance))
        ground_at = dict(zip(model.distance[known], ground[known]))
        ground = np.array([ground_at.get(distance, np.nan) for distance in model.distance])
    if vertical == Vertical.DEPTH or (not vertical and _are_depths(values, ground)):
        model = with_vertical(model, values, Vertical.DEPTH)
        model.notes.append(tr("Each cell lies at the elevation of the ground less its depth."))
        return replace(model, elevation=ground - np.abs(values))
    return replace(with_vertical(model, values, Vertical.ELEVATION), depth=ground - values)


def _are_depths(values: Array, ground: Array) -> bool:
    """Depths have one sign, come again under each station, and start near zero."""
    if np.nanmin(values) < 0 < np.nanmax(values):
        return False
    if np.mean(values > ground) > _MAX_SHARE_ABOVE_GROUND:
        return True
    # These are the depths that the cells would have, under each reading of the values.
    if_depths = np.abs(values)
    if_elevations = ground - values
    top_if_depths, top_if_elevations = np.nanmin(if_depths), np.nanmin(if_elevations)
    tops_differ = abs(top_if_depths - top_if_elevations) > np.nanmax(values) - np.nanmin(values)
    levels_if_depths = len(np.unique(if_depths.round(2)))
    levels_if_elevations = len(np.unique(if_elevations.round(2)))
    if tops_differ or levels_if_depths == levels_if_elevations:
        return bool(top_if_depths < top_if_elevations)
    return levels_if_depths < levels_if_elevations


def _shares_station_with_next(distance: Array) -> Array:
    """In order of distance, whether each cell is under the same station as the next."""
    return np.diff(np.sort(distance)) == 0


def _is_level(distance: Array, values: Array) -> bool:
    """Whether a column has one value for all the cells under each station."""
    steps = np.diff(values[np.argsort(distance)])[_shares_station_with_next(distance)]
    return len(steps) > 0 and not np.nan_to_num(steps).any()


def _is_ground(distance: Array, height: Array, depth: Array) -> bool | None:
    """The ground is the smoother of `height` and `height + depth`. None if neither clearly is."""
    order = np.argsort(distance)
    repeats = _shares_station_with_next(distance)
    if np.nan_to_num(np.diff(depth[order])[repeats]).any():
        if _is_level(distance, height):
            return True
        pairs = repeats
    else:
        pairs = np.ones(len(repeats), bool)

    def roughness(surface: Array) -> float:
        return np.nansum(np.abs(np.diff(surface[order])[pairs]))

    alone, with_depth = roughness(height), roughness(height + depth)
    if max(alone, with_depth) <= _ROUGHNESS_RATIO * min(alone, with_depth):
        return None
    return bool(alone < with_depth)
