"""What every format is read into, and the air that is left out of it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ....errors import InputError
from ....i18n import tr
from ....numerics.arrays import Array, clusters
from ....tables import Sheet
from ....tables.columns.coordinates import Coordinates
from ....volumes.resistivity import AIR
from ....volumes.terrain import is_collinear
from ..false_heights import false_heights, no_true_heights
from ..plausibility import LOWEST, are_few, warn_of_impossible, warn_of_outliers
from .units import Quantity, in_ohm_metres

#: The metres in a degree of latitude, which is near enough to judge the steepness of terrain.
_DEGREE = 111_000.0


@dataclass(frozen=True)
class ImportedVolume:
    """The centres of the cells. Elevations and depths are in metres, and NaN if unknown."""

    #: Map coordinates.
    place: Array
    elevation: Array
    depth: Array
    resistivity: Array
    #: What the file calls its values, if anything.
    name: str = ""
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    #: The height of each cell, if the file gives it.
    thickness: Array | None = None
    #: The table that it was read from, if any, with the positions of all its rows.
    table: tuple[Sheet, Coordinates] | None = None


def clean_model(model: ImportedVolume, quantity: Quantity) -> ImportedVolume:
    """In ohm·m, without the air and the blank cells, and with a depth for every cell."""
    value = in_ohm_metres(model.resistivity, model.name, quantity, model.notes, model.warnings)
    # A cell with only a depth has no place among cells that have elevations.
    height = model.elevation if np.isfinite(model.elevation).any() else -model.depth
    known = np.isfinite(np.c_[model.place, height]).all(axis=1) & (value > 0)
    air = _air(value, height, known, model.warnings)
    impossible = known & (value < LOWEST)
    kept = known & ~air & ~impossible
    if not kept.any():
        raise InputError(
            tr("No cell has a position and a resistivity of rock. Check QUANTITY, and the file.")
        )
    if not known.all():
        skipped = tr(
            "Skipped {count} of {total} cells with no position or no resistivity above zero.",
            count=int((~known).sum()),
            total=len(known),
        )
        # A mesh has to hold something in its air, and that is often a code for no value.
        (model.warnings if model.table else model.notes).append(skipped)
    warn_of_impossible(value[impossible], model.warnings)
    warn_of_outliers(value[kept], model.warnings)
    if air.any():
        _warn_of_buried_air(model.place, height, value, air, kept, model.warnings)
        model.notes.append(tr("Left out {count} cells of air.", count=int(air.sum())))
    in_degrees = model.table is not None and model.table[1].degrees
    positions = model.place[kept] * (_DEGREE if in_degrees else 1)
    kept[kept] = ~false_heights(positions, model.elevation[kept], model.depth[kept], model.warnings)
    if not kept.any():
        raise no_true_heights()
    model = replace(model, resistivity=value, warnings=list(dict.fromkeys(model.warnings)))
    model = replace(model, **{k: v[kept] for k, v in vars(model).items() if isinstance(v, Array)})
    if len(np.unique(model.place[:, 0] + 1j * model.place[:, 1])) > 2 and is_collinear(model.place):
        raise InputError(
            tr("The cells lie under one line. Use “Import a resistivity section” (importsection).")
        )
    low, middle, high = np.percentile(model.resistivity, [1, 50, 99])
    model.notes.append(
        tr(
            "The median is {middle:.3g} Ω·m, and most cells lie between {low:.3g} and {high:.3g}.",
            low=low,
            middle=middle,
            high=high,
        )
    )
    return model if np.isfinite(model.depth).all() else replace(model, depth=_depths(model))


def _air(value: Array, height: Array, known: Array, warnings: list[str]) -> Array:
    """Some programs give their air a value that ice might have. Its place then tells."""
    air = known & (value >= AIR)
    highest = value[known].max(initial=0)
    top = known & (value == highest)
    rest = known & ~top
    if air.any() or highest < 0.099 * AIR or top.sum() < 0.01 * known.sum() or not rest.any():
        return air
    if highest < 10 * np.percentile(value[rest], 99) or height[top].max() < height[rest].max():
        return air
    warnings.append(tr("The cells of {value:.3g} Ω·m at the top were taken as air.", value=highest))
    return top


def _warn_of_buried_air(
    place: Array, height: Array, value: Array, air: Array, rock: Array, warnings: list[str]
) -> None:
    """A few cells of air with rock above them are more likely blunders than caves."""
    column = np.unique(np.nan_to_num(place) @ [1, 1j], return_inverse=True)[1]
    top = np.full(column.max() + 1, -np.inf)
    np.maximum.at(top, column[rock], height[rock])
    buried = air & (height < top[column])
    if are_few(buried):
        warn_of_impossible(value[buried], warnings)


def _depths(model: ImportedVolume) -> Array:
    """Below the top of each column of cells, or, where there are none, the highest cell nearby."""
    height, half = model.elevation, 0 if model.thickness is None else model.thickness / 2
    column = np.unique(model.place @ [1, 1j], return_inverse=True)[1]
    order, counts = np.lexsort((-height, column)), np.bincount(column)
    starts = np.cumsum(counts) - counts
    first, second, last = (order[starts + np.minimum(n, counts - 1)] for n in (0, 1, len(order)))
    # The cells of an octree stand in columns too, but those start and end anywhere.
    is_ragged = model.thickness is not None and np.ptp(counts) and np.ptp(height[last])
    is_loose = is_ragged or np.median(counts) < 2
    if is_loose or model.thickness is None:
        model.notes.append(tr("Depths were estimated from the highest cells."))
    if is_loose:
        group = clusters(model.place, 1 + len(height) // 100)
        top = np.full(group.max() + 1, -np.inf)
        np.maximum.at(top, group, height + half)
        return top[group] - height
    if model.thickness is None:
        return (1.5 * height[first] - 0.5 * height[second])[column] - height
    return (height + half)[first][column] - height
