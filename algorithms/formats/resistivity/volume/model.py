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
#: The largest resistivity of a model is air, though under `AIR`, if it is at least the first share
#: of `AIR`, fills the second share of the cells, and exceeds the 99th percentile of the others by
#: the factor. Empirical.
_MIN_AIR_RATIO = 0.099
_MIN_AIR_SHARE = 0.01
_MIN_AIR_CONTRAST = 10
#: Where cells do not stand in columns, the ground is the top of each group of this many. Empirical.
_CELLS_PER_GROUP = 100


@dataclass(frozen=True)
class ImportedVolume:
    """The centres of the n cells of a 3-D resistivity model.

    Attributes
    ----------
    place : ndarray, shape (n, 2)
        Map coordinates, in the unit of the file.
    elevation, depth : ndarray, shape (n,)
        Metres, and NaN if unknown.
    resistivity : ndarray, shape (n,)
        Ω·m.
    name : str
        What the file calls its values, if anything.
    notes, warnings : list of str
        How the file was read, and what the user should check.
    thickness : ndarray, shape (n,), optional
        The height of each cell in metres, if the file gives it.
    table : tuple of Sheet and Coordinates, optional
        The table that the model was read from, with the positions of all its rows.
    """

    place: Array
    elevation: Array
    depth: Array
    resistivity: Array
    name: str = ""
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    thickness: Array | None = None
    table: tuple[Sheet, Coordinates] | None = None


def vertical_columns(place: Array) -> Array:
    """Number the distinct map positions, so that the cells above one another share a number."""
    return np.unique(np.nan_to_num(place) @ [1, 1j], return_inverse=True)[1]


def clean_model(model: ImportedVolume, quantity: Quantity) -> ImportedVolume:
    """Convert to ohm·m, drop the air and the blank or impossible cells, and give each a depth."""
    value = in_ohm_metres(model.resistivity, model.name, quantity, model.notes, model.warnings)
    # A cell with only a depth has no place among cells that have elevations.
    height = model.elevation if np.isfinite(model.elevation).any() else -model.depth
    known = np.isfinite(np.c_[model.place, height]).all(axis=1) & (value > 0)
    air = _find_air(value, height, known, model.warnings)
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
        if model.table:
            model.warnings.append(skipped)
        else:
            model.notes.append(skipped)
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
    arrays = {name: array for name, array in vars(model).items() if isinstance(array, Array)}
    model = replace(model, **{name: array[kept] for name, array in arrays.items()})
    column_count = vertical_columns(model.place).max() + 1
    if column_count > 2 and is_collinear(model.place):
        raise InputError(
            tr("The cells lie under one line. Use “Import a resistivity section” (importsection).")
        )
    low, middle, high = np.percentile(model.resistivity, [1, 50, 99])
    model.notes.append(
        tr(
            "The median resistivity is {middle:.3g} Ω·m, and 98% of the cells lie between "
            "{low:.3g} and {high:.3g} Ω·m.",
            low=low,
            middle=middle,
            high=high,
        )
    )
    return (
        model if np.isfinite(model.depth).all() else replace(model, depth=_estimate_depths(model))
    )


def _find_air(value: Array, height: Array, known: Array, warnings: list[str]) -> Array:
    """Find the cells of air.

    Some programs give their air a resistivity that ice might have. It is then known by being one
    value, far above all the others, that reaches the top of the model.
    """
    air = known & (value >= AIR)
    largest = value[known].max(initial=0)
    has_largest = known & (value == largest)
    others = known & ~has_largest
    if air.any() or not others.any():
        return air
    if largest < _MIN_AIR_RATIO * AIR or has_largest.sum() < _MIN_AIR_SHARE * known.sum():
        return air
    if largest < _MIN_AIR_CONTRAST * np.percentile(value[others], 99):
        return air
    if height[has_largest].max() < height[others].max():
        return air
    warnings.append(tr("The cells of {value:.3g} Ω·m at the top were taken as air.", value=largest))
    return has_largest


def _warn_of_buried_air(
    place: Array, height: Array, value: Array, air: Array, rock: Array, warnings: list[str]
) -> None:
    """A few cells of air with rock above them are more likely blunders than caves."""
    column = vertical_columns(place)
    top = np.full(column.max() + 1, -np.inf)
    np.maximum.at(top, column[rock], height[rock])
    buried = air & (height < top[column])
    if are_few(buried):
        warn_of_impossible(value[buried], warnings)


def _estimate_depths(model: ImportedVolume) -> Array:
    """Measure depths from the top of each column of cells, or else from the highest cell nearby."""
    elevation = model.elevation
    cell_top = elevation if model.thickness is None else elevation + model.thickness / 2
    column = vertical_columns(model.place)
    counts = np.bincount(column)
    top_down = np.lexsort((-elevation, column))
    starts = np.cumsum(counts) - counts
    highest = top_down[starts]
    second_highest = top_down[starts + np.minimum(1, counts - 1)]
    lowest = top_down[starts + counts - 1]
    # The cells of an octree stand in columns too, but those start and end anywhere.
    is_octree = model.thickness is not None and np.ptp(counts) and np.ptp(elevation[lowest])
    lacks_columns = is_octree or np.median(counts) < 2
    if lacks_columns or model.thickness is None:
        model.notes.append(tr("Depths were estimated from the highest cells."))
    if lacks_columns:
        group = clusters(model.place, 1 + len(elevation) // _CELLS_PER_GROUP)
        ground = np.full(group.max() + 1, -np.inf)
        np.maximum.at(ground, group, cell_top)
        return ground[group] - elevation
    if model.thickness is None:
        # The ground lies half a cell above the highest centre.
        ground = 1.5 * elevation[highest] - 0.5 * elevation[second_highest]
    else:
        ground = cell_top[highest]
    return ground[column] - elevation
