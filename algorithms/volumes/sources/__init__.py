"""The inversion of a map for currents in cells, and for point sources."""
