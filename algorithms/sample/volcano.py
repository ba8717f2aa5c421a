"""A generated survey of an imaginary volcano, with its terrain and its true potentials."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..mapping import Grid
from ..network import Network
from ..numerics.arrays import Array
from ..numerics.polyline import Polyline

#: UTM zone 20 north. The place is open sea, so that nobody mistakes the island for a real one.
CRS = "EPSG:32620"
#: The easting and northing of the summit, in metres.
SUMMIT = (560_000.0, 1_700_000.0)
#: The standard deviation of the noise of each reading, in mV.
NOISE_MV = 2.0
#: The distance between stations, in metres.
_SPACING = 50.0
#: The DEM reaches this many metres from the summit, in cells of this size and number.
_DEM_HALF_WIDTH, _DEM_CELL_SIZE, _DEM_CELLS = 2600, 20.0, 260
#: In the field book, the base moves after this many stations, which are this many minutes distance.
_STATIONS_PER_BASE, _MINUTES_PER_STATION = 5, 3
#: The junctions of the lines, as (bearing in degrees, distance in metres) from the summit.
_JUNCTIONS = {
    "top": (0, 0), "n1": (5, 750), "e1": (80, 820), "se1": (150, 700), "sw1": (215, 800),
    "w1": (290, 760), "n2": (352, 1600), "e2": (88, 1750), "se2": (143, 1650),
    "sw2": (222, 1700), "w2": (283, 1620), "ne": (42, 1650), "s": (183, 1550),
    "w": (252, 1750), "nw": (318, 1700), "se": (116, 1600), "end": (40, 2150),
}  # fmt: skip
#: The junctions through which each line runs.
_TRAVERSES = {
    "Coast": "n2 ne e2 se se2 s sw2 w w2 nw n2",
    "North": "n2 n1 top se1 se2",
    "West": "w2 w1 top e1 e2",
    "Rim": "n1 e1 se1 sw1 w1 n1",
    "Gully": "sw2 sw1",
    "Cape": "ne end",
    "Ridge": "e1 ne",
}


@dataclass(frozen=True)
class Body:
    """A vertically polarised sphere: its position and depth in metres, and its peak in mV."""

    easting: float
    northing: float
    depth: float
    peak: float


#: A conductive body under the western traverse, for the profile methods to find.
BODY = Body(SUMMIT[0] - 1165.0, SUMMIT[1] + 320.0, 130.0, -260.0)


#: The two ends of a line 840 m long over that body, along the traverse, as rows of x and y.
SECTION_LINE = np.array([BODY.easting, BODY.northing]) + np.outer([-420, 420], [0.97, -0.243])


@dataclass(frozen=True)
class SampleSurvey:
    """A generated survey, with the truth that it was made from.

    Attributes
    ----------
    network : Network
        The stations, with positions in the metres of `CRS`, and the readings between them.
    line : list of str
        The line of each reading.
    value : ndarray, shape (readings,)
        V(front) − V(rear) in mV, with Gaussian noise of 2 mV.
    elevation : ndarray, shape (stations,)
        The elevation of each station, in metres.
    potential : ndarray, shape (stations,)
        The true SP in mV, which is zero at the first station.
    grid : Grid
        The cells of the DEM.
    terrain : ndarray, shape (rows, columns)
        The elevations of the DEM, in metres.
    """

    network: Network
    line: list[str]
    value: Array
    elevation: Array
    potential: Array
    grid: Grid
    terrain: Array


def terrain(points: Array) -> Array:
    """Return the elevation in metres of a gullied cone with a crater, at rows of x and y."""
    x, y = (points - SUMMIT).T
    radius = np.hypot(x, 1.08 * y)
    bearing = np.arctan2(x, y)
    cone = 1150 * np.exp(-((radius / 1350) ** 1.5)) - 130 * np.exp(-((radius / 190) ** 2))
    gullies = sum(np.sin(n * bearing + n + radius / (40 * n)) / n for n in (7, 12, 19, 31))
    flank_cone = 110 * np.exp(-((x - 1150) ** 2 + (y + 750) ** 2) / 260**2)
    erosion = 70 * gullies * (radius / 900) ** 2 * np.exp(1 - (radius / 900) ** 1.6)
    return cone + flank_cone + erosion


def true_potential(points: Array) -> Array:
    """Return the SP in mV at rows of x and y.

    It has the W shape of many volcanoes: lows on the flanks from infiltration, and a hydrothermal
    high at the summit. A vent on the flank and the buried sphere add to that.
    """
    x, y = (points - SUMMIT).T
    plume = 1050 / (1 + ((x - 60) ** 2 + (y + 40) ** 2) / 620**2) ** 2.5
    vent = 210 / (1 + ((x - 720) ** 2 + (y + 1150) ** 2) / 300**2) ** 1.5
    distance = np.hypot(points[:, 0] - BODY.easting, points[:, 1] - BODY.northing)
    height = terrain(points) - terrain(np.array([[BODY.easting, BODY.northing]])) + BODY.depth
    body = BODY.peak * BODY.depth**2 * height / np.hypot(distance, height) ** 3
    # The water table is a subdued copy of the terrain, without its gullies.
    water_table = 1000 * np.exp(-((np.hypot(x, 1.08 * y) / 1350) ** 2))
    return plume + vent + body - 0.55 * water_table


def sample_survey(seed: int = 0) -> SampleSurvey:
    """Generate about 500 gradient readings on seven winding, interconnected lines.

    Parameters
    ----------
    seed : int
        Another seed gives other paths and other noise on the same volcano.

    Returns
    -------
    SampleSurvey
        The readings, the DEM and the true potentials.

    Examples
    --------
    >>> survey = sample_survey()
    >>> len(set(survey.line)), float(survey.potential[0])
    (7, 0.0)
    """
    rng = np.random.default_rng(seed)
    places: list[Array] = []
    number: dict[str, int] = {}
    pairs = []
    line = []
    for name, route in _TRAVERSES.items():
        stops = route.split()
        for start, end in zip(stops, stops[1:]):
            path = _winding_path(_junction(start), _junction(end), rng)
            labels = [start, *(f"{start} {end} {i}" for i in range(len(path) - 2)), end]
            for label, place in zip(labels, path):
                if label not in number:
                    number[label] = len(places)
                    places.append(place)
            pairs += [(number[a], number[b]) for a, b in zip(labels, labels[1:])]
            line += [name] * (len(path) - 1)
    position = np.round(places, 1)
    rear, front = np.array(pairs).T
    network = Network([f"P{i + 1:03d}" for i in range(len(position))], position, rear, front)
    potential = true_potential(position) - true_potential(position[:1])
    value = potential[front] - potential[rear] + rng.normal(0, NOISE_MV, len(rear))
    west, north = SUMMIT[0] - _DEM_HALF_WIDTH, SUMMIT[1] + _DEM_HALF_WIDTH
    grid = Grid(west, north, _DEM_CELL_SIZE, _DEM_CELLS, _DEM_CELLS)
    heights = terrain(grid.centres(*np.indices(grid.shape).reshape(2, -1))).reshape(grid.shape)
    elevation = terrain(position).round(1)
    return SampleSurvey(network, line, value.round(1), elevation, potential, grid, heights)


def field_book(survey: SampleSurvey) -> tuple[str, str]:
    """Write the survey as a fixed-base field book with electrode drift, one day to each line.

    Parameters
    ----------
    survey : SampleSurvey
        The survey.

    Returns
    -------
    book : str
        The field book as CSV, with positions in metres and readings in mV.
    checks : str
        The tip-to-tip checks at the start and the end of each day, as CSV.

    Examples
    --------
    >>> book, checks = field_book(sample_survey())
    >>> checks.splitlines()[:2]
    ['Time,Offset (mV)', '2025-03-10 07:00,0.50']
    """
    book = ["Line,Station,Reference,Easting,Northing,Elevation,SP (mV),Time"]
    checks = ["Time,Offset (mV)"]
    network, potential = survey.network, survey.potential
    for day, name in enumerate(dict.fromkeys(survey.line)):
        readings = [i for i, line in enumerate(survey.line) if line == name]
        walk = np.r_[network.rear[readings[0]], network.front[readings]]
        minutes = 24 * 60 * day + _MINUTES_PER_STATION * np.arange(len(walk))
        clock = np.datetime64("2025-03-10T07:00") + minutes.astype("timedelta64[m]")
        offset = electrode_offsets(day, len(walk))
        times = [str(time).replace("T", " ") for time in clock]
        checks += [f"{times[i]},{offset[i]:.2f}" for i in (0, -1)]
        for i, station in enumerate(walk.tolist()):
            base = walk[max(i - 1, 0) // _STATIONS_PER_BASE * _STATIONS_PER_BASE]
            value = 0.0
            if i > 0:
                # The reading has the same noise as the gradient reading that ends at its station.
                true_value = potential[station] - potential[base]
                true_step = potential[station] - potential[walk[i - 1]]
                value = true_value + survey.value[readings[i - 1]] - true_step + offset[i]
            x, y = network.position[station]
            book.append(
                f"{name},{network.names[station]},{network.names[base]},{x:.1f},{y:.1f},"
                f"{survey.elevation[station]:.1f},{value:.1f},{times[i]}"
            )
    return "\n".join(book) + "\n", "\n".join(checks) + "\n"


def electrode_offsets(day: int, stations: int) -> Array:
    """Return the electrode offset in mV at each station of a day, through which it drifts."""
    return 0.5 + (1 + day % 3) * np.arange(stations) / 100


def _junction(name: str) -> Array:
    degrees, distance = _JUNCTIONS[name]
    bearing = np.radians(degrees)
    return SUMMIT + distance * np.array([np.sin(bearing), np.cos(bearing)])


def _winding_path(start: Array, end: Array, rng: np.random.Generator) -> Array:
    """Return evenly spaced stations on a path that winds from one junction to the next."""
    fraction = np.linspace(0, 1, 400)
    sideways = sum(rng.normal(0, 0.05 / n) * np.sin(n * np.pi * fraction) for n in (2, 3, 4, 6))
    chord = end - start
    path = start + np.outer(fraction, chord) + np.outer(sideways, [-chord[1], chord[0]])
    line = Polyline(path)
    return line.at(np.linspace(0, line.length, round(line.length / _SPACING) + 1))
