"""What the user may state about a model, where a reader would otherwise have to judge."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Callable, Optional

import numpy as np

from ...numerics.arrays import Array
from ...tables import Coordinates, Sheet
from .section.model import Vertical
from .units import Quantity

#: Metres in each unit of the unit parameters, in the order of their options. None is "Automatic".
LENGTH_UNITS = (None, 1.0, 0.3048, 1000.0, 0.01)
#: The semi-major axis in metres, and the squared eccentricity, of the WGS 84 ellipsoid.
_SEMI_MAJOR_AXIS = 6_378_137.0
_ECCENTRICITY_SQUARED = 6.69438e-3

#: Takes map coordinates, and returns their distances along a known route, or None.
Locator = Callable[[Array], Optional[Array]]
#: Takes a table and the coordinates found in it, and returns them in the CRS of the output.
Georeferencer = Callable[[Sheet, Coordinates], Coordinates]


@dataclass(frozen=True)
class Options:
    """The settings of one import, which every format's reader receives."""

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
    #: Whether longitude and latitude are read from a table that has projected coordinates too.
    prefer_degrees: bool = False
    to_crs: Georeferencer | None = None

    def map_metres(
        self, place: Array, unit_in_file: float | None = None, in_degrees: bool = False
    ) -> Array:
        """Convert map coordinates to metres: by their CRS, or else by their unit."""
        if self.to_metres:
            return self.to_metres(place)
        if in_degrees:
            return _degrees_to_metres(place)
        return place * (self.horizontal_unit or unit_in_file or 1.0)

    def names_columns(self) -> bool:
        """Whether the user has named a column of positions or of the model's values."""
        return any(
            name not in ("", "-") for role, name in self.columns.items() if role != "sensitivity"
        )


def _degrees_to_metres(place: Array) -> Array:
    """Convert longitudes and latitudes on WGS 84 to metres east and north of the first position."""
    known = place[np.isfinite(place).all(axis=1)]
    latitude = np.radians(known[:, 1].mean())
    factor = 1 - _ECCENTRICITY_SQUARED * np.sin(latitude) ** 2
    parallel_radius = _SEMI_MAJOR_AXIS * np.cos(latitude) / np.sqrt(factor)
    meridian_radius = _SEMI_MAJOR_AXIS * (1 - _ECCENTRICITY_SQUARED) / factor**1.5
    # The remainder keeps a line whole where it crosses the antimeridian.
    offset = (place - known[0] + 180) % 360 - 180
    return np.radians(offset) * [parallel_radius, meridian_radius]
