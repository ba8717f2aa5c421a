"""The syntax and the geometry of VTK files."""
