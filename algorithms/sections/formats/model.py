"""What every format is read into, and the conventions that all of them need."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from enum import IntEnum

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...language import tr
from ...polyline import along_axis, walked
from ..properties import depth_below_top


class Vertical(IntEnum):
    DETECT = 0
    ELEVATION = 1
    DEPTH = 2


@dataclass(frozen=True)
class Imported:
    """The centres of the cells, in metres. What the file does not give is None."""

    distance: Array
    resistivity: Array
    elevation: Array | None = None
    depth: Array | None = None
    area: Array | None = None
    #: Map coordinates.
    place: Array | None = None
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def runs_down(values: Array, middle: float = 0.52) -> bool:
    """Whether a coordinate starts near zero and crowds there: models are finest at the top."""
    low, high = np.nanmin(values), np.nanmax(values)
    return _from_zero(values) and bool(np.nanmedian(values) < low + middle * (high - low))


def _from_zero(values: Array) -> bool:
    levels = np.unique(values[np.isfinite(values)])
    return len(levels) > 1 and 0 <= levels[0] <= max(levels[1] - levels[0], 0.05 * levels[-1])


def with_vertical(model: Imported, values: Array, vertical: Vertical) -> Imported:
    """Take `values` as elevations or as depths."""
    low, high = np.nanmin(values), np.nanmax(values)
    if vertical == Vertical.DETECT:
        vertical = Vertical.DEPTH if runs_down(values) else Vertical.ELEVATION
        if _from_zero(values):
            model.warnings.append(
                tr("The file does not say whether it gives depths or elevations. VERTICAL sets it.")
            )
    if vertical == Vertical.ELEVATION:
        model.notes.append(tr("The vertical coordinate was taken as elevation, positive up."))
        return replace(model, elevation=values)
    if low < 0 < high:
        raise InputError(tr("The depths have both signs. If they are elevations, set VERTICAL."))
    up = tr("The vertical coordinate was taken as depth, negative down.")
    down = tr("The vertical coordinate was taken as depth, positive down.")
    model.notes.append(up if low < 0 else down)
    return replace(model, depth=np.abs(values))


def resistivity_from(values: Array, name: str) -> Array:
    """Ohm·m from a column or an array, which its name may call a logarithm."""
    if "log" in name.casefold() and np.nanmax(np.abs(values)) < 12:
        return 10**values
    return values


def along_line(place: Array) -> Array:
    """Distances of map points along the line that they lie under, from the first one's end."""
    along = along_axis(place)
    stops, first = np.unique(along.round(3), return_index=True)
    first, stops = first[np.isfinite(stops)], stops[np.isfinite(stops)]
    distance = walked(place[first])
    if len(stops) < 2 or distance[-1] > 2 * np.ptp(stops):
        raise InputError(tr("The model does not lie under one line. Export a 2-D section of it."))
    return np.interp(along, stops, distance)


def finished(model: Imported) -> Imported:
    """Drop the cells that are blank, and give every cell a depth."""
    given = [v for v in (model.distance, model.elevation, model.depth) if v is not None]
    good = np.isfinite(given).all(axis=0) & (model.resistivity > 0) & (model.resistivity < 1e30)
    if not good.any():
        raise InputError(
            tr(
                "No cell has a position and a resistivity above zero. If the values are "
                "logarithms, put “log10” in their heading."
            )
        )
    if not good.all():
        model.warnings.append(
            tr(
                "Skipped {count} of {total} cells with no position or no resistivity above zero.",
                count=int((~good).sum()),
                total=len(good),
            )
        )
    model = replace(model, **{k: v[good] for k, v in vars(model).items() if isinstance(v, Array)})
    if model.elevation is not None and np.abs(np.median(model.elevation)) > 5e4:
        raise InputError(tr("The file holds a map. A section needs distance against elevation."))
    if model.depth is None and model.elevation is not None:
        model.notes.append(tr("Depths were estimated from the highest cells."))
        return replace(model, depth=depth_below_top(model.distance, model.elevation))
    return model
