"""A series of values in time: readings, tip-to-tip checks or a base station's log."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...numerics.arrays import Array
from ...tables.parse.dates import DATED
from ...tables.parse.time_zones import Zone


@dataclass(frozen=True)
class TimeSeries:
    """Values in time. The texts are object arrays, "" where unknown."""

    time: Array
    value: Array
    line: Array
    electrodes: Array
    #: True for the first check of fresh electrodes.
    fresh: Array | None = None
    #: The zone in which the times were written. They are then held as UTC.
    zone: Zone | None = None
    #: The crew or the book that each value belongs to.
    crew: Array | None = None
    #: For elapsed times, the time from which they count: 0 if that is unknown.
    start: float | None = None

    @property
    def is_dated(self) -> bool:
        """Whether every known time has a date."""
        return bool(np.nanmin(self.time) > DATED)
