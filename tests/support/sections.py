"""Closed forms and reference models for the sections."""

import numpy as np

from self_potential.algorithms.profiles import make_profile
from self_potential.algorithms.sections import CellSizes, FlowSetting, Zones
from self_potential.tests.support import shared

STATIONS = np.linspace(0, 400, 81)
ZONES, AQUIFER = Zones((0, 50), (750, 800)), CellSizes(depth=80)
SETTING = FlowSetting(ZONES, 1e-6, 1e-4, 100.0)
_FLAT, _UPRIGHT = (300, 500, 10, 35), (380, 420, 10, 80)
#: The streaming models: the body's distances and depths, and its permeability.
MODELS = {
    "uniform": (_FLAT, 1e-6),
    "flat_high": (_FLAT, 1e-4),
    "flat_low": (_FLAT, 1e-8),
    "upright_high": (_UPRIGHT, 1e-4),
    "upright_low": (_UPRIGHT, 1e-8),
}


def line_sources(x, sources, rho=100.0):
    """The half-space potential of (distance, depth, current) line sources."""
    return sum(-rho * i / np.pi * np.log(np.hypot(x - at, z)) for at, z, i in sources)


def recovered(section, sources):
    """For each true source: the errors of its centroid, over its depth, and of its current."""
    cells, current = section.cells, section.values["source_mam"]
    errors = []
    for at, z, i in sources:
        nearby = np.maximum(current * np.sign(i), 0) * (
            np.hypot(cells.distance - at, cells.depth - z) < 1.5 * z
        )
        x, depth = (nearby @ v / (nearby.sum() + 1e-300) for v in (cells.distance, cells.depth))
        errors.append((np.hypot(x - at, depth - z) / z, abs(nearby.sum() / abs(i) - 1)))
    return np.array(errors)


def inside(box, x, depth):
    return (x > box[0]) & (x < box[1]) & (depth > box[2]) & (depth < box[3])


def with_body(box, value, background):
    """A property that has one value in a box of distances and depths, and another outside."""
    return lambda x, depth: np.where(inside(box, x, depth), value, background)


def fluxes():
    """The flux through each reference model, in m²/s."""
    return {row["model"]: float(row["flux_m2s"]) for row in shared.table("streaming/fluxes.csv")}


def streaming(name, noise=0.0, seed=0):
    """The aquifer's cells under one of the independent profiles."""
    x, value = shared.columns("streaming/profiles.csv", "dist_m", name)
    value = value + np.random.default_rng(seed).normal(0, noise, len(x))
    return ZONES.cells(make_profile(x, value), AQUIFER)


def contrast(section, box):
    """The mean log₁₀ k inside a box, less the mean outside it."""
    body, log = inside(box, section.cells.distance, section.cells.depth), section.values["log_k"]
    return log[body].mean() - log[~body].mean()
