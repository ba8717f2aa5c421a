"""Resistivity models, as their programs export them."""

from .options import LENGTH_UNITS
from .section.read import ImportedSection, Quantity, Vertical, read_section
from .volume.read import ImportedVolume, read_volume

__all__ = [
    "LENGTH_UNITS",
    "ImportedSection",
    "ImportedVolume",
    "Quantity",
    "Vertical",
    "read_section",
    "read_volume",
]
