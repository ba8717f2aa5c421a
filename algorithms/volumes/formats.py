"""The reader of resistivity volumes, under the names that it was released with."""

from ..formats.resistivity.volume.read import ImportedVolume, Quantity, read_volume

__all__ = ["ImportedVolume", "Quantity", "read_volume"]
