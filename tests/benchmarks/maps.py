"""Gridding, against GMT."""

import subprocess

import numpy as np

from self_potential.algorithms.mapping import Interpolation, grid_potential
from support import surveys


def _points(count):
    """x, y and value, and the cells along each side."""
    side = {1000: 158, 10_000: 500, 100_000: 1000}[count]
    rng = np.random.default_rng(0)
    places = rng.uniform(0, side, (count, 2))
    return np.c_[places, surveys.peaks_at(places, side) + rng.normal(0, 1, count)], side


def _gridding(method, count):
    points, side = _points(count)
    return lambda: grid_potential(*points.T, method, cell_size=1, extent=(0, 0, side, side))


def curvature(count, _):
    return _gridding(Interpolation.MINIMUM_CURVATURE, count)


def kriging(count, _):
    return _gridding(Interpolation.KRIGING, count)


def gmt(count, folder):
    points, side = _points(count)
    np.savetxt(folder / "points.xyz", points)
    command = f"gmt surface points.xyz -R0/{side}/0/{side} -I1 -T0.25 -Gmap.nc -Vq".split()
    return lambda: subprocess.run(command, cwd=folder, check=True)
