"""Anomalies of ideal bodies, written out from the papers."""

import numpy as np
from scipy.interpolate import CubicSpline

#: El-Araby's nine models as depth, angle and shape factor. All have k = −300.
NINE = [(z, angle, q) for q in (0.5, 1, 1.5) for z, angle in ((2, 30), (2, 60), (4, 30))]
SHORT, LONG = np.arange(-15.0, 16), np.arange(100.0)


def body(x, k, origin, z, angle, q):
    angle = np.radians(angle)
    return k * ((x - origin) * np.cos(angle) + z * np.sin(angle)) / ((x - origin) ** 2 + z**2) ** q


def sheet(x, k, origin, h, a, angle):
    dx, dz = a * np.cos(np.radians(angle)), a * np.sin(np.radians(angle))
    return k * np.log(
        ((x - origin - dx) ** 2 + (h - dz) ** 2) / ((x - origin + dx) ** 2 + (h + dz) ** 2)
    )


def jittered(value, share, seed):
    return value * (1 + np.random.default_rng(seed).uniform(-share, share, len(value)))


def noisy(value, sigma, seed):
    return value + np.random.default_rng(seed).normal(0, sigma, len(value))


STATIONS = 5.0 * np.arange(81)
HILL = 100 + 40 * np.exp(-(((STATIONS - 200) / 70) ** 2))
_LAG = np.abs(STATIONS - STATIONS[:, None])
#: Covariances in mV².
NOISES = {
    "white": 9 * np.eye(81),
    "correlated": 25 * np.exp(-_LAG / 30),
    "walk": 1.5**2 * np.minimum.outer(*[np.arange(1, 82)] * 2),
    "smooth": 25 * np.exp(-((_LAG / 30) ** 2)) + 1e-4 * np.eye(81),
}


def noise(kind, seed):
    """Of one of `NOISES`; or "mapped", a spline through 3 mV at every fifth station."""
    if kind == "mapped":
        return CubicSpline(STATIONS[::5], noise("white", seed)[::5])(STATIONS)
    return np.linalg.cholesky(NOISES[kind]) @ np.random.default_rng(seed).normal(size=81)


def cylinder(x=STATIONS, k=-2100, origin=190, z=28, angle=60):
    """Its anomaly spans about 75 mV."""
    return body(x, k, origin, z, angle, 1)


def ideal_width(kind):
    """Of the cylinder's 95% depth limits, with the true covariance."""
    truth = np.array([-2100.0, 190, 28, 60])
    slopes = [(cylinder(STATIONS, *(truth + 1e-5 * one)) - cylinder()) / 1e-5 for one in np.eye(4)]
    design = np.column_stack([*slopes, np.ones(81)])
    return 2 * 1.96 * np.sqrt(np.linalg.inv(design.T @ np.linalg.solve(NOISES[kind], design))[2, 2])
