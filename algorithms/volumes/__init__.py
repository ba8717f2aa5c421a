"""Volumes: current sources in three dimensions, under real terrain."""

from .forward import Potentials, forward_volume
from .inversion import Inversion, invert_volume
from .points import VolumeSource
from .resistivity import Volume
from .stations import Stations
from .terrain import Terrain

__all__ = [
    "Inversion",
    "Potentials",
    "Stations",
    "Terrain",
    "Volume",
    "VolumeSource",
    "forward_volume",
    "invert_volume",
]
