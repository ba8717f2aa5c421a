"""The reader of resistivity sections, under the names that it was released with."""

from ..formats.resistivity.section.read import ImportedSection, Quantity, Vertical, read_section

__all__ = ["Imported", "ImportedSection", "Quantity", "Vertical", "read_section"]

# The names that these had in version 0.1.0.
Imported = ImportedSection
