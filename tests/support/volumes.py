"""The shared potentials of known 3-D sources, and closed forms."""

from functools import cache
from typing import NamedTuple

import numpy as np
from osgeo import gdal
from scipy.spatial.distance import cdist

from self_potential.algorithms.numerics.arrays import typical_spacing
from self_potential.algorithms.volumes.resistivity import Volume
from self_potential.algorithms.volumes.terrain import Terrain
from support import shared

FOLDERS = ["slope", "layers", "contact", "hill", "tongariro"]
#: Nine lines of nine stations, 25 m apart.
GRID = np.mgrid[0:201:25, 0:201:25].reshape(2, -1).T.astype(float)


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


def noisy(case, seed, share=0.02):
    """With white noise of a `share` of the range, and a shifted zero."""
    rng, size = np.random.default_rng(seed), np.ptp(case.potential)
    return case.potential + size * (rng.uniform(-2, 2) + rng.normal(0, share, len(case.potential)))


def matched(case, sources):
    """For each true source: the nearest of `sources`, its miss over the depth, and its cover."""
    for place in case.places:
        gaps = [np.linalg.norm([s.x, s.y, s.depth] - place) / place[2] for s in sources]
        source = sources[int(np.argmin(gaps))]
        limits = np.array([source.limits[key] for key in ("x", "y", "depth")])
        yield source, min(gaps), (limits[:, 0] <= place) & (place <= limits[:, 1])


def field_noise(kind, points, seed):
    """In mV. The `points` were walked in order, and one line ends where they leap."""
    rng, count = np.random.default_rng(seed), len(points)
    lag = cdist(points, points) / typical_spacing(points)
    line = np.r_[0, np.cumsum(np.diagonal(lag, 1) > 3)]
    walked = np.minimum.outer(*[np.arange(count) - np.searchsorted(line, line) + 1] * 2)
    covariance = {
        "white": 9 * np.eye(count),
        "correlated": 25 * np.exp(-lag / 3),
        "walk": 1.5**2 * walked * (line == line[:, None]),
        "offsets": 36 * (line == line[:, None]) + np.eye(count),
        "smooth": 25 * np.exp(-((lag / 3) ** 2)) + 0.01 * np.eye(count),
    }[kind]
    return np.linalg.cholesky(covariance) @ rng.normal(size=count)
