"""Stations with correlated errors, and surveys that are repeated."""

import numpy as np
from scipy.spatial.distance import cdist

from self_potential.algorithms.mapping import TrendKind, Visit, compare_surveys, fit_trend
from self_potential.algorithms.network import Readings, adjust_network
from self_potential.algorithms.sample.volcano import sample_survey

from .surveys import differences

GRID = np.array([(x, y) for x in range(0, 400, 20) for y in range(0, 400, 20)], float)


def ground(points):
    return 80 * np.sin(points[:, 0] / 70) * np.cos(points[:, 1] / 90)


def repeated(seed, radius=0, stated=True, moved=False, count=400):
    """1.5 m of scatter, a zero 85 mV lower, 60 mV more within `radius`, and 1 mV of noise.

    With `moved`, the electrodes really stand where the GPS says. Returns the true change too.
    """
    rng, old = np.random.default_rng(seed), GRID[:count]
    new, change = old + rng.normal(0, 1.5, old.shape), 60.0 * (np.hypot(*(old - 200).T) < radius)
    sigma, noise = np.ones(count) if stated else None, rng.normal(0, 1, (2, count))
    later = Visit(new, ground(new if moved else old) + change - 85 + noise[0], sigma)
    found = compare_surveys(later, Visit(old, ground(old) + noise[1], sigma))
    return found, change[found.matches.now]


def repeated_network(seed, radius=0):
    """The sample volcano, walked in steps with 2 mV of noise and adjusted, twice."""
    rng, survey = np.random.default_rng(seed), sample_survey()
    network, points = survey.network, survey.network.position
    change, visits = 60.0 * (np.hypot(*(points - points[100]).T) < radius), []
    for truth in (survey.potential + change, survey.potential):
        value = differences(network, truth) + rng.normal(0, 2, len(network.rear))
        tied = adjust_network(network, Readings(value, 2.0))
        visits.append(Visit(points, tied.potential, tied.relative_error, tied.part, True))
    return compare_surveys(*visits), change


def gradient_errors(points, elevation, reach, draws):
    """A gradient's misses and stated errors, under 20 mV of noise correlated to `reach`."""
    root = np.linalg.cholesky(np.exp(-cdist(points, points) / reach))
    noises = (20 * root @ np.random.default_rng(n).normal(size=len(points)) for n in range(draws))
    fits = [fit_trend(TrendKind.ELEVATION, points, elevation, n - 2 * elevation) for n in noises]
    return np.array([(fit.gradient + 2, fit.gradient_error) for fit in fits]).T, root
