"""The electrode arrays in which a survey may be measured."""

from __future__ import annotations

from enum import IntEnum

from ..i18n import tr


class Layout(IntEnum):
    """The electrode array of a field book. The numbers are the options of the parameter LAYOUT.

    Attributes
    ----------
    DETECT
        The array is to be recognised from the field book.
    GRADIENT
        Both electrodes advance, and each reading is the step from the station before.
    FIXED_BASE
        One electrode stays at a base station, which may move from time to time.
    LEAPFROG
        The rear electrode is carried past the front one, so the sign of the readings alternates.
    TOWED_DIPOLE
        A dipole of fixed length is logged on the move, with one position for each reading.
    """

    DETECT = 0
    GRADIENT = 1
    FIXED_BASE = 2
    LEAPFROG = 3
    TOWED_DIPOLE = 4

    @property
    def text(self) -> str:
        """The value of the field `layout`, which is never translated."""
        return self.name.lower().replace("_", " ")

    @property
    def label(self) -> str:
        """The translated name of the array, for use within a sentence."""
        return {
            Layout.DETECT: tr("automatic"),
            Layout.GRADIENT: tr("gradient"),
            Layout.FIXED_BASE: tr("fixed base"),
            Layout.LEAPFROG: tr("leapfrog"),
            Layout.TOWED_DIPOLE: tr("towed dipole"),
        }[self]
