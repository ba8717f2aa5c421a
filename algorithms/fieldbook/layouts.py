"""The electrode arrays."""

from __future__ import annotations

from enum import IntEnum


class Layout(IntEnum):
    DETECT = 0
    GRADIENT = 1
    FIXED_BASE = 2
    LEAPFROG = 3
    TOWED_DIPOLE = 4

    @property
    def text(self) -> str:
        """What the field `layout` holds. It is never translated."""
        return self.name.lower().replace("_", " ")
