"""The heights of a table's cells, where one of its columns may be the ground above them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...fieldbook import Sheet
from ...fieldbook.headings import meaning, tokens
from ...fieldbook.vocabulary import mentions
from ...language import tr
from .model import Imported, Vertical, with_vertical

_NO_DIRECTION = {"z", "y", "h", "m", "coord"}


def height_columns(sheet: Sheet) -> list[int]:
    """The columns whose headings speak of elevations or of the ground."""
    chosen = [sheet.require("elevation")] if sheet.dialect.columns.get("elevation") else []
    return chosen + [
        i
        for i, heading in enumerate(sheet.headings)
        if (_says_ground(heading) or (meaning(heading)[0] == "elevation" and not chosen))
        and i not in sheet.taken.values()
        and sheet.is_numeric(i)
    ]


def with_heights(model: Imported, sheet: Sheet, heights: list[int], vertical: Vertical) -> Imported:
    """Give the cells their elevations and depths, from the column of depths and the `heights`."""
    depth = sheet.taken.get("depth")
    if depth is not None:
        return _beside_depth(model, sheet, heights, sheet.metres(depth), vertical)
    level = [i for i in heights if _is_level(model.distance, sheet.metres(i))]
    grounds = level or [i for i in heights if _says_ground(sheet.headings[i])]
    others = [i for i in heights if i not in grounds]
    if grounds and others:
        sheet.taken["ground"] = grounds[0]
    elif level and _repeats(model.distance).mean() > 0.4:
        raise InputError(
            tr(
                "“{name}” is the same for all the cells under a station, so it is the ground. "
                "Say which column holds their depths with DEPTH_COLUMN.",
                name=sheet.title(level[0]),
            )
        )
    column = _elevation(sheet, others or heights)
    values = sheet.metres(column)
    chosen = bool(sheet.dialect.columns.get("elevation"))
    if "ground" in sheet.taken:
        vertical = vertical or Vertical(chosen and heights[0] == column)
        return _under(model, sheet.metres(grounds[0]), values, vertical)
    named = chosen or set(tokens(sheet.headings[column])) - _NO_DIRECTION
    return with_vertical(model, values, vertical or Vertical(bool(named)))


def _says_ground(heading: str) -> bool:
    words = tokens(heading)
    is_height = len(words) < 3 or any(meaning(word)[0] == "elevation" for word in words)
    return (
        is_height
        and mentions(" ".join(words), "ground")
        and all(meaning(word)[0] in ("", "elevation") for word in words)
        and not {"water", "temp", "temperature", "area", "type"} & set(words)
    )


def _elevation(sheet: Sheet, columns: list[int]) -> int:
    sheet.taken["elevation"] = columns[0] if len(columns) == 1 else sheet.require("elevation")
    return sheet.taken["elevation"]


def _beside_depth(
    model: Imported, sheet: Sheet, heights: list[int], depth: Array, vertical: Vertical
) -> Imported:
    """A column beside the depths holds the cells' own elevations, or else those of the ground."""
    below = np.abs(depth)
    # A z that repeats the depths adds nothing to another column of heights.
    heights = [
        i for i in heights if not np.allclose(np.abs(sheet.metres(i)), below, equal_nan=True)
    ] or heights
    if not heights:
        return with_vertical(model, depth, vertical or Vertical.DEPTH)
    verdicts = {i: _is_ground(model.distance, sheet.metres(i), below) for i in heights}
    grounds = [
        i for i, v in verdicts.items() if v or (v is None and _says_ground(sheet.headings[i]))
    ]
    if others := [i for i in heights if i not in grounds]:
        if grounds:
            sheet.taken["ground"] = grounds[0]
        column = _elevation(sheet, others)
        if verdicts[column] is None and not grounds:
            model.warnings.append(
                tr(
                    "“{name}” was taken as the elevation of the cells. If it is that of the "
                    "ground, head it “Topography”.",
                    name=sheet.title(column),
                )
            )
        return replace(with_vertical(model, sheet.metres(column), Vertical.ELEVATION), depth=below)
    sheet.taken.pop("elevation", None)
    sheet.taken["ground"] = grounds[0]
    return _under(model, sheet.metres(grounds[0]), depth, Vertical.DEPTH)


def _under(model: Imported, ground: Array, values: Array, vertical: Vertical) -> Imported:
    """Cells at depths or at elevations, under a known ground."""
    if np.isnan(ground).any():
        # The ground may be written once for each station.
        known = np.flatnonzero(np.isfinite(ground + model.distance))
        at = dict(zip(model.distance[known], ground[known]))
        ground = np.array([at.get(d, np.nan) for d in model.distance])
    if vertical == Vertical.DEPTH or (not vertical and _are_depths(values, ground)):
        model = with_vertical(model, values, Vertical.DEPTH)
        model.notes.append(tr("Each cell lies at the elevation of the ground less its depth."))
        return replace(model, elevation=ground - np.abs(values))
    return replace(with_vertical(model, values, Vertical.ELEVATION), depth=ground - values)


def _are_depths(values: Array, ground: Array) -> bool:
    """Depths have one sign, come again under each station, and start near zero."""
    if np.nanmin(values) < 0 < np.nanmax(values):
        return False
    if np.mean(values > ground) > 0.1:
        return True
    as_depth, as_elevation = (
        (len(np.unique(v.round(2))), np.nanmin(v)) for v in (np.abs(values), ground - values)
    )
    far_apart = abs(as_depth[1] - as_elevation[1]) > np.nanmax(values) - np.nanmin(values)
    return bool(as_depth[1] < as_elevation[1] if far_apart else as_depth < as_elevation)


def _repeats(distance: Array) -> Array:
    """In order of distance, whether each cell is under the same station as the next."""
    return np.diff(np.sort(distance)) == 0


def _is_level(distance: Array, values: Array) -> bool:
    steps = np.diff(values[np.argsort(distance)])[_repeats(distance)]
    return len(steps) > 0 and not np.nan_to_num(steps).any()


def _is_ground(distance: Array, height: Array, depth: Array) -> bool | None:
    """The ground is the smoother of `height` and `height + depth`. None if neither clearly is."""
    order, repeats = np.argsort(distance), _repeats(distance)
    if np.nan_to_num(np.diff(depth[order])[repeats]).any():
        if _is_level(distance, height):
            return True
        pairs = repeats
    else:
        pairs = np.ones(len(repeats), bool)
    alone, summed = (np.nansum(np.abs(np.diff(v[order])[pairs])) for v in (height, height + depth))
    return None if max(alone, summed) <= 1.5 * min(alone, summed) else bool(alone < summed)
