"""The reader of resistivity sections, under the names that it was released with."""

from ..formats.resistivity.section.read import Imported, Quantity, Vertical, read_section

__all__ = ["Imported", "Quantity", "Vertical", "read_section"]
