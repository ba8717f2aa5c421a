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
SUMMIT = (560_000.0, 1_700_000.0)
NOISE_MV = 2.0
_SPACING = 50.0
#: Junctions as (bearing in degrees, distance from the summit), and the traverses through them.
_JUNCTIONS = {
    "top": (0, 0), "n1": (5, 750), "e1": (80, 820), "se1": (150, 700), "sw1": (215, 800),
    "w1": (290, 760), "n2": (352, 1600), "e2": (88, 1750), "se2": (143, 1650),
    "sw2": (222, 1700), "w2": (283, 1620), "ne": (42, 1650), "s": (183, 1550),
    "w": (252, 1750), "nw": (318, 1700), "se": (116, 1600), "end": (40, 2150),
}  # fmt: skip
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
    """A vertically polarised sphere: its map position, depth and the anomaly above it in mV."""

    easting: float
    northing: float
    depth: float
    peak: float


#: A conductive body under the western traverse, for the profile methods to find.
BODY = Body(SUMMIT[0] - 1165.0, SUMMIT[1] + 320.0, 130.0, -260.0)


#: A line over that body, along the traverse.
SECTION_LINE = np.array([BODY.easting, BODY.northing]) + np.outer([-420, 420], [0.97, -0.243])


@dataclass(frozen=True)
class SampleSurvey:
    network: Network
    #: For each reading: its traverse, and its value with Gaussian noise of `NOISE_MV`.
    line: list[str]
    value: Array
    #: For each station. The potential is zero at the first.
    elevation: Array
    potential: Array
    grid: Grid
    terrain: Array


def terrain(points: Array) -> Array:
    """A gullied cone with a summit crater."""
    x, y = (points - SUMMIT).T
    radius, bearing = np.hypot(x, 1.08 * y), np.arctan2(x, y)
    cone = 1150 * np.exp(-((radius / 1350) ** 1.5)) - 130 * np.exp(-((radius / 190) ** 2))
    gullies = sum(np.sin(n * bearing + n + radius / (40 * n)) / n for n in (7, 12, 19, 31))
    parasite = 110 * np.exp(-((x - 1150) ** 2 + (y + 750) ** 2) / 260**2)
    return cone + parasite + 70 * gullies * (radius / 900) ** 2 * np.exp(1 - (radius / 900) ** 1.6)


def true_potential(points: Array) -> Array:
    """The W shape of many volcanoes: lows on the flanks from infiltration, a hydrothermal high."""
    x, y = (points - SUMMIT).T
    plume = 1050 / (1 + ((x - 60) ** 2 + (y + 40) ** 2) / 620**2) ** 2.5
    vent = 210 / (1 + ((x - 720) ** 2 + (y + 1150) ** 2) / 300**2) ** 1.5
    apart = np.hypot(points[:, 0] - BODY.easting, points[:, 1] - BODY.northing)
    above = terrain(points) - terrain(np.array([[BODY.easting, BODY.northing]])) + BODY.depth
    body = BODY.peak * BODY.depth**2 * above / np.hypot(apart, above) ** 3
    # The water table is a subdued copy of the terrain, without its gullies.
    water = 1000 * np.exp(-((np.hypot(x, 1.08 * y) / 1350) ** 2))
    return plume + vent + body - 0.55 * water


def sample_survey(seed: int = 0) -> SampleSurvey:
    """About 500 gradient readings on seven winding, interconnected traverses."""
    rng = np.random.default_rng(seed)
    places: list[Array] = []
    number: dict[str, int] = {}
    pairs, line = [], []
    for name, route in _TRAVERSES.items():
        stops = route.split()
        for start, end in zip(stops, stops[1:]):
            path = _wander(_junction(start), _junction(end), rng)
            labels = [start, *(f"{start} {end} {i}" for i in range(len(path) - 2)), end]
            for label, place in zip(labels, path):
                if label not in number:
                    number[label] = len(places)
                    places.append(place)
            pairs += [(number[a], number[b]) for a, b in zip(labels, labels[1:])]
            line += [name] * (len(path) - 1)
    position, (rear, front) = np.round(places, 1), np.array(pairs).T
    network = Network([f"P{i + 1:03d}" for i in range(len(position))], position, rear, front)
    potential = true_potential(position) - true_potential(position[:1])
    value = potential[front] - potential[rear] + rng.normal(0, NOISE_MV, len(rear))
    grid = Grid(SUMMIT[0] - 2600, SUMMIT[1] + 2600, 20.0, 260, 260)
    heights = terrain(grid.centres(*np.indices(grid.shape).reshape(2, -1))).reshape(grid.shape)
    elevation = terrain(position).round(1)
    return SampleSurvey(network, line, value.round(1), elevation, potential, grid, heights)


def field_book(survey: SampleSurvey) -> tuple[str, str]:
    """The survey as CSV: a fixed-base book, a day to each line, and its tip-to-tip checks."""
    book = ["Line,Station,Reference,Easting,Northing,Elevation,SP (mV),Time"]
    checks, network = ["Time,Offset (mV)"], survey.network
    for day, name in enumerate(dict.fromkeys(survey.line)):
        readings = [i for i, line in enumerate(survey.line) if line == name]
        walk = np.r_[network.rear[readings[0]], network.front[readings]]
        minutes = 1440 * day + 3 * np.arange(len(walk))
        clock = np.datetime64("2025-03-10T07:00") + minutes.astype("timedelta64[m]")
        offset = offsets(day, len(walk))
        times = [str(time).replace("T", " ") for time in clock]
        checks += [f"{times[i]},{offset[i]:.2f}" for i in (0, -1)]
        for i, station in enumerate(walk.tolist()):
            base = max(i - 1, 0) // 5 * 5
            true = survey.potential[station] - survey.potential[walk[base]]
            step = survey.potential[station] - survey.potential[walk[i - 1]]
            value = true + survey.value[readings[i - 1]] - step + offset[i] if i else 0
            x, y = network.position[station]
            book.append(
                f"{name},{network.names[station]},{network.names[walk[base]]},{x:.1f},{y:.1f},"
                f"{survey.elevation[station]:.1f},{value:.1f},{times[i]}"
            )
    return "\n".join(book) + "\n", "\n".join(checks) + "\n"


def offsets(day: int, stations: int) -> Array:
    """The electrodes' offset in mV, as it drifts from station to station."""
    return 0.5 + (1 + day % 3) * np.arange(stations) / 100


def _junction(name: str) -> Array:
    bearing, distance = np.radians(_JUNCTIONS[name][0]), _JUNCTIONS[name][1]
    return SUMMIT + distance * np.array([np.sin(bearing), np.cos(bearing)])


def _wander(start: Array, end: Array, rng: np.random.Generator) -> Array:
    """Evenly spaced stations on a path that winds from one junction to the next."""
    t = np.linspace(0, 1, 400)
    swing = sum(rng.normal(0, 0.05 / n) * np.sin(n * np.pi * t) for n in (2, 3, 4, 6))
    chord = end - start
    path = start + np.outer(t, chord) + np.outer(swing, [-chord[1], chord[0]])
    line = Polyline(path)
    return line.at(np.linspace(0, line.length, round(line.length / _SPACING) + 1))
