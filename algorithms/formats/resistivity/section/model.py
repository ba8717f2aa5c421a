"""What every format is read into, and the conventions that all of them need."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from enum import IntEnum

import numpy as np

from ....errors import InputError
from ....i18n import tr
from ....numerics.arrays import Array
from ....sections.properties import depth_below_top
from ....tables import Sheet
from ..false_heights import false_heights, no_true_heights, without_false_elevations
from ..plausibility import (
    HIGHEST,
    LOWEST,
    check_for_logarithms,
    warn_of_impossible,
    warn_of_outliers,
)
from ..units import Quantity, convert, mentions_logarithm, resistivity_from

# The thresholds below are empirical.
#: A coordinate is a depth if its median lies within this share of its range from the top. A little
#: over a half admits layers of even thickness.
_MAX_MEDIAN_SHARE = 0.52
#: A coordinate starts at zero if its least value is within one layer, or within this share of its
#: largest value.
_NEAR_ZERO = 0.05
#: "Elevations" whose median exceeds this many metres are northings.
_MAX_ELEVATION = 5e4


class Vertical(IntEnum):
    """What a vertical coordinate is. The numbers are the options of the parameter VERTICAL.

    Attributes
    ----------
    DETECT
        Decided from its heading and its values.
    ELEVATION
        An elevation, positive up.
    DEPTH
        A depth below the ground, of either sign.
    """

    DETECT = 0
    ELEVATION = 1
    DEPTH = 2


@dataclass(frozen=True)
class ImportedSection:
    """The centres of the n cells of a 2-D resistivity model. What the file does not give is None.

    Attributes
    ----------
    distance : ndarray, shape (n,)
        Metres along the section.
    resistivity : ndarray, shape (n,)
        Ω·m.
    elevation : ndarray, shape (n,), optional
        Metres, positive up.
    depth : ndarray, shape (n,), optional
        Metres below the ground. `read_section` estimates them if the file has only elevations.
    area : ndarray, shape (n,), optional
        The area of each cell in the plane of the section, in m².
    place : ndarray, shape (n, 2), optional
        Map coordinates, in the unit of their CRS.
    notes, warnings : list of str
        How the file was read, and what the user should check.
    sensitivity : ndarray, shape (n,), optional
        Sensitivity or coverage, on the file's own scale.
    """

    distance: Array
    resistivity: Array
    elevation: Array | None = None
    depth: Array | None = None
    area: Array | None = None
    place: Array | None = None
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    sensitivity: Array | None = None


def runs_down(values: Array, max_median_share: float = _MAX_MEDIAN_SHARE) -> bool:
    """Whether a coordinate starts near zero and crowds there: models are finest at the top."""
    values = without_false_elevations(values)
    low, high = np.nanmin(values), np.nanmax(values)
    crowds_at_start = np.nanmedian(values) < low + max_median_share * (high - low)
    return _starts_at_zero(values) and bool(crowds_at_start)


def _starts_at_zero(values: Array) -> bool:
    levels = np.unique(values[np.isfinite(values)])
    return len(levels) > 1 and 0 <= levels[0] <= max(levels[1] - levels[0], _NEAR_ZERO * levels[-1])


def with_vertical(model: ImportedSection, values: Array, vertical: Vertical) -> ImportedSection:
    """Take `values` as elevations or as depths."""
    low, high = np.nanmin(values), np.nanmax(values)
    if vertical == Vertical.DETECT:
        vertical = Vertical.DEPTH if runs_down(values) else Vertical.ELEVATION
        if _starts_at_zero(without_false_elevations(values)):
            model.warnings.append(
                tr("The file does not say whether it gives depths or elevations. VERTICAL sets it.")
            )
    if vertical == Vertical.ELEVATION:
        model.notes.append(tr("The vertical coordinate was taken as elevation, positive up."))
        return replace(model, elevation=values)
    if low < 0 < high:
        raise InputError(tr("The depths have both signs. If they are elevations, set VERTICAL."))
    if low < 0:
        model.notes.append(tr("The vertical coordinate was taken as depth, negative down."))
    else:
        model.notes.append(tr("The vertical coordinate was taken as depth, positive down."))
    return replace(model, depth=np.abs(values))


def in_ohm_metres(model: ImportedSection, name: str, quantity: Quantity) -> ImportedSection:
    """Convert the values of the column, array or band called `name`. A `quantity` overrules it."""
    if quantity:
        return replace(model, resistivity=convert(model.resistivity, quantity))
    values = resistivity_from(model.resistivity, name, model.notes, model.warnings)
    return replace(model, resistivity=values)


def check_titles(sheet: Sheet, column: int, quantity: Quantity) -> None:
    """Distrust the unit in a heading if the text above the table speaks of logarithms."""
    titles = " ".join([*sheet.titles, *sheet.comments.values()])
    if not quantity and mentions_logarithm(titles) and not mentions_logarithm(sheet.title(column)):
        check_for_logarithms(sheet.numbers(column), False, sheet.warnings)


def in_metres(
    model: ImportedSection, horizontal: float | None, vertical: float | None
) -> ImportedSection:
    """Scale a model by the metres in its horizontal and vertical units, where they are given."""
    across, down = horizontal or 1.0, vertical or 1.0
    factors = {"distance": across, "elevation": down, "depth": down, "area": across * down}
    scaled = {
        name: getattr(model, name) * factor
        for name, factor in factors.items()
        if getattr(model, name) is not None
    }
    return replace(model, **scaled)


def with_sensitivity_values(
    model: ImportedSection, sensitivity: Array, name: str
) -> ImportedSection:
    """Attach the sensitivities that the file calls `name`, and note that in the log."""
    model.notes.append(
        tr("“{name}” is kept in the column sensitiv, on the file's own scale.", name=name)
    )
    return replace(model, sensitivity=np.where(np.isfinite(sensitivity), sensitivity, np.nan))


def with_sensitivity(
    model: ImportedSection, sheet: Sheet, column: int, name: str
) -> ImportedSection:
    """Attach a column of sensitivities. One that cannot be read gives only a warning."""
    try:
        return with_sensitivity_values(model, sheet.numbers(column), name)
    except InputError as error:
        model.warnings.append(tr("The sensitivities were left out. {cause}", cause=error))
        return model


def clean_model(model: ImportedSection) -> ImportedSection:
    """Drop the cells that are blank or impossible, with warnings, and give every cell a depth."""
    axes = [axis for axis in (model.distance, model.elevation, model.depth) if axis is not None]
    known = np.isfinite(axes).all(axis=0) & (model.resistivity > 0)
    kept = known & (model.resistivity >= LOWEST) & (model.resistivity <= HIGHEST)
    if not kept.any():
        raise InputError(
            tr(
                "No cell has a position and a possible resistivity. If the values are logarithms "
                "or conductivities, set QUANTITY."
            )
        )
    if not known.all():
        model.warnings.append(
            tr(
                "Skipped {count} of {total} cells with no position or no resistivity above zero.",
                count=int((~known).sum()),
                total=len(known),
            )
        )
    warn_of_impossible(model.resistivity[known & ~kept], model.warnings)
    warn_of_outliers(model.resistivity[kept], model.warnings)
    unknown = np.full(len(kept), np.nan)
    elevation = unknown if model.elevation is None else model.elevation
    depth = unknown if model.depth is None else model.depth
    if np.abs(np.median(elevation[kept])) > _MAX_ELEVATION:
        raise InputError(tr("The file holds a map. A section needs distance against elevation."))
    kept[kept] = ~false_heights(model.distance[kept], elevation[kept], depth[kept], model.warnings)
    if not kept.any():
        raise no_true_heights()
    arrays = {name: value for name, value in vars(model).items() if isinstance(value, Array)}
    model = replace(model, **{name: array[kept] for name, array in arrays.items()})
    if model.depth is None and model.elevation is not None:
        model.notes.append(tr("Depths were estimated from the highest cells."))
        return replace(model, depth=depth_below_top(model.distance, model.elevation))
    return model
