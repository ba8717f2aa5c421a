"""Anomalies of ideal bodies, written out from the papers."""

import numpy as np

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
