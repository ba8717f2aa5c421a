"""The toolbox group that ties readings into potentials and maps them."""
