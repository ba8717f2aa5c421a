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


class Vertical(IntEnum):
    DETECT = 0
    ELEVATION = 1
    DEPTH = 2


@dataclass(frozen=True)
class ImportedSection:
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
    #: Sensitivity or coverage, on the file's own scale.
    sensitivity: Array | None = None


def runs_down(values: Array, middle: float = 0.52) -> bool:
    """Whether a coordinate starts near zero and crowds there: models are finest at the top."""
    values = without_false_elevations(values)
    low, high = np.nanmin(values), np.nanmax(values)
    return _from_zero(values) and bool(np.nanmedian(values) < low + middle * (high - low))


def _from_zero(values: Array) -> bool:
    levels = np.unique(values[np.isfinite(values)])
    return len(levels) > 1 and 0 <= levels[0] <= max(levels[1] - levels[0], 0.05 * levels[-1])


def with_vertical(model: ImportedSection, values: Array, vertical: Vertical) -> ImportedSection:
    """Take `values` as elevations or as depths."""
    low, high = np.nanmin(values), np.nanmax(values)
    if vertical == Vertical.DETECT:
        vertical = Vertical.DEPTH if runs_down(values) else Vertical.ELEVATION
        if _from_zero(without_false_elevations(values)):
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
    given = {name: getattr(model, name) for name in factors}
    return replace(model, **{k: v * factors[k] for k, v in given.items() if v is not None})


def with_sensitivity_values(
    model: ImportedSection, sensitivity: Array, name: str
) -> ImportedSection:
    model.notes.append(tr("“{name}” is kept as sensitiv, on the file's own scale.", name=name))
    return replace(model, sensitivity=np.where(np.isfinite(sensitivity), sensitivity, np.nan))


def with_sensitivity(
    model: ImportedSection, sheet: Sheet, column: int, name: str
) -> ImportedSection:
    """A column of sensitivities that cannot be read does not stop the import."""
    try:
        return with_sensitivity_values(model, sheet.numbers(column), name)
    except InputError as error:
        model.warnings.append(tr("The sensitivities were left out. {cause}", cause=error))
        return model


def clean_model(model: ImportedSection) -> ImportedSection:
    """Drop the cells that are blank, and give every cell a depth."""
    given = [v for v in (model.distance, model.elevation, model.depth) if v is not None]
    known = np.isfinite(given).all(axis=0) & (model.resistivity > 0)
    good = known & (model.resistivity >= LOWEST) & (model.resistivity <= HIGHEST)
    if not good.any():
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
    warn_of_impossible(model.resistivity[known & ~good], model.warnings)
    warn_of_outliers(model.resistivity[good], model.warnings)
    unknown = np.full(len(good), np.nan)
    elevation, depth = (unknown if v is None else v for v in (model.elevation, model.depth))
    if np.abs(np.median(elevation[good])) > 5e4:
        raise InputError(tr("The file holds a map. A section needs distance against elevation."))
    good[good] = ~false_heights(model.distance[good], elevation[good], depth[good], model.warnings)
    if not good.any():
        raise no_true_heights()
    model = replace(model, **{k: v[good] for k, v in vars(model).items() if isinstance(v, Array)})
    if model.depth is None and model.elevation is not None:
        model.notes.append(tr("Depths were estimated from the highest cells."))
        return replace(model, depth=depth_below_top(model.distance, model.elevation))
    return model
