"""The science: arrays in, frozen dataclasses out. Nothing here imports QGIS or Qt.

Potentials are in mV, and `easting`, `northing` and all lengths in ground metres.
Depth is positive down, elevation positive up, and NaN stands for an unknown value.

The examples in docstrings take `np`, `Path` and the public names as imported.
"""
