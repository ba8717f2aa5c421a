"""Volumes: current sources in three dimensions, under real terrain."""

from .fem.forward import Potentials, forward_volume
from .inversion import Inversion, invert_volume
from .resistivity import Volume
from .sources.point_sources import VolumeSource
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
