"""Which columns hold the names, the coordinates, the potentials and the times."""
