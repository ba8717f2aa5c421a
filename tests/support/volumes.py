"""The shared potentials of known 3-D sources, and closed forms."""

from functools import cache
from typing import NamedTuple

import numpy as np
from osgeo import gdal

from self_potential.algorithms.volumes.resistivity import Volume
from self_potential.algorithms.volumes.terrain import Terrain
from support import shared

FOLDERS = ["slope", "layers", "contact", "hill", "tongariro"]


class Case(NamedTuple):
    stations: np.ndarray
    #: Rows of easting, northing and depth.
    places: np.ndarray
    #: Rows of a current and a moment.
    strengths: np.ndarray
    terrain: object
    resistivity: object
    potential: np.ndarray


@cache
def read_terrain(name):
    raster = gdal.Open(str(shared.data(name)))
    west, dx, _, north, _, dy = raster.GetGeoTransform()
    cells = np.frombuffer(raster.GetRasterBand(1).ReadRaster(buf_type=gdal.GDT_Float64))
    cells = cells.reshape(raster.RasterYSize, -1)[::-1].T
    x, y = (np.arange(count) + 0.5 for count in cells.shape)
    return Terrain(west + dx * x, north + dy * y[::-1], cells)


@cache
def cases(folder):
    here, terrain, resistivity = f"volumes/{folder}/", None, 100.0
    if folder in ("layers", "contact"):
        rows = shared.columns(here + "resistivity.csv", "easting", "northing", "elev_m", "rho_ohmm")
        resistivity = Volume(rows[:3].T, rows[3])
    else:
        terrain = read_terrain(("tongariro/" if folder == "tongariro" else here) + "dem.tif")
    stations = shared.columns(here + "potentials.csv", "easting", "northing").T
    fields = "easting northing depth_m source_ma moment_x moment_y moment_z".split()
    names = np.array([row["case"] for row in shared.table(here + "cases.csv")])
    rows, found = shared.columns(here + "cases.csv", *fields).T, {}
    for name in dict.fromkeys(names.tolist()):
        own, (potential,) = rows[names == name], shared.columns(here + "potentials.csv", name)
        found[name] = Case(stations, own[:, :3], own[:, 3:], terrain, resistivity, potential)
    return found


def half_space(stations, place, current=0.0, moment=(0, 0, 0), resistivity=100.0):
    """In mV on level ground, from a source at an easting, a northing and a depth."""
    offset = np.c_[stations - place[:2], np.full(len(stations), place[2])]
    r = np.linalg.norm(offset, axis=1)
    return resistivity / (2 * np.pi) * (current / r + offset @ np.asarray(moment, float) / r**3)


def error(found, wanted):
    """RMS, as a share of the range."""
    return np.sqrt(np.mean((found - wanted) ** 2)) / np.ptp(wanted)
