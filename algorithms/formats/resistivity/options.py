"""What the user may state about a model, where a reader would otherwise have to judge."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Callable, Optional

from ...numerics.arrays import Array
from .section.model import Vertical
from .units import Quantity

#: Metres in each unit of the unit parameters, in the order of their options. None is "detect".
LENGTH_UNITS = (None, 1.0, 0.3048, 1000.0, 0.01)
#: Takes map coordinates, and returns their distances along a known route, or None.
Locator = Callable[[Array], Optional[Array]]


@dataclass(frozen=True)
class Options:
    vertical: Vertical = Vertical.DETECT
    quantity: Quantity = Quantity.DETECT
    #: Metres in one unit of the file. None takes the unit from a heading, or else is metres.
    horizontal_unit: float | None = None
    vertical_unit: float | None = None
    #: For a role, the name of its column, array or band. A dash says that there is none.
    columns: Mapping[str, str] = field(default_factory=dict)
    #: Turns map coordinates into ground metres, if their CRS is known.
    to_metres: Callable[[Array], Array] | None = None
    locate: Locator | None = None

    def map_metres(self, place: Array, unit_in_file: float | None = None) -> Array:
        """Map coordinates in metres: by their CRS, or else by the unit that is stated for them."""
        if self.to_metres:
            return self.to_metres(place)
        return place * (self.horizontal_unit or unit_in_file or 1.0)

    def names_columns(self) -> bool:
        """Whether the user has named a column of positions or of the model's values."""
        return any(
            name not in ("", "-") for role, name in self.columns.items() if role != "sensitivity"
        )
