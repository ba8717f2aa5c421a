"""The file formats of finished surveys, profiles, rasters and resistivity models."""
