"""Volumes: current sources in three dimensions, under real terrain."""

from .coverage import check_cover
from .fem.forward import Potentials, forward_volume
from .inversion import Inversion, invert_volume
from .resistivity import AIR, Resistivity, Volume, resistivity_at
from .sources.eloreta import SourceDistribution
from .sources.point_sources import VolumeSource
from .stations import Stations
from .terrain import Terrain, fill_holes, sample_axes, terrain_through_stations

__all__ = [
    "AIR",
    "Inversion",
    "Potentials",
    "Resistivity",
    "SourceDistribution",
    "Stations",
    "Terrain",
    "Volume",
    "VolumeSource",
    "check_cover",
    "fill_holes",
    "forward_volume",
    "invert_volume",
    "resistivity_at",
    "sample_axes",
    "terrain_through_stations",
]
