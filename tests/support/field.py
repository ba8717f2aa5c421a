"""Surveys as crews walk them, with electrodes that differ."""

from dataclasses import dataclass, replace

import numpy as np

from self_potential.algorithms.network import (
    Method,
    Network,
    Readings,
    Settings,
    adjust_network,
    build_network,
)

from .surveys import dense_design, differences

#: The common offset, and the standard deviation of each line's own offset, in mV.
KINDS = {"none": (0, 0), "1.2 mV throughout": (1.2, 0), "1.2 mV for each line": (0, 1.2)}


def hill(places):
    """A smooth true potential in mV: one anomaly on a regional trend."""
    x, y = places.T
    return 150 * np.exp(-((x - 120) ** 2 + (y + 60) ** 2) / 200**2) - 0.05 * x


@dataclass(frozen=True)
class Walked:
    """A network, the line and offset gain of each reading, and the true potentials in mV."""

    network: Network
    line: np.ndarray
    gain: np.ndarray
    truth: np.ndarray
    fixed_base: np.ndarray

    def readings(self, seed, common=0.0, each=0.0, sigma=1.0, given=True):
        """Draw readings with noise and electrode offsets. Return them, and each line's offset."""
        rng = np.random.default_rng(seed)
        noise = rng.normal(0, sigma, len(self.line))
        offset = common + rng.normal(0, each, self.line.max() + 1)
        value = differences(self.network, self.truth) + noise + self.gain * offset[self.line]
        stated = sigma if given else None
        known = {"line": self.line, "gain": self.gain, "fixed_base": self.fixed_base}
        return Readings(value, stated, **known), offset

    def rough(self, size=30.0):
        """Return the survey with a true potential that jumps from station to station."""
        jumps = np.random.default_rng(99).laplace(0, size, len(self.truth))
        return replace(self, truth=self.truth + jumps - jumps[0])


def walk(paths, layout="gradient", base_interval=6):
    """Walk each path. A fixed base moves up every `base_interval` stations, and at junctions."""
    rear, front, line, gain = [], [], [], []
    places, visits = np.unique(np.concatenate(paths).round(3), axis=0, return_counts=True)
    junctions = set(map(tuple, places[visits > 1]))
    for number, path in enumerate(paths):
        path = np.round(path, 3)
        base = 0
        for i in range(1, len(path)):
            rear.append(path[base])
            front.append(path[i])
            line.append(number)
            gain.append(-1.0 if layout == "leapfrog" and i % 2 == 0 else 1.0)
            if layout != "fixed base" or i - base == base_interval or tuple(path[i]) in junctions:
                base = i
    network = build_network(rear, front, tolerance=0.01)
    truth = hill(network.position)
    fixed = np.full(len(line), float(layout == "fixed base"))
    return Walked(network, np.array(line), np.array(gain), truth - truth[0], fixed)


def web(layout="gradient", spokes=7, rings=(6, 12, 18), inner=3):
    """15 loops: spokes walked outwards, and rings walked one way, in steps of about 25 m."""

    def at(radius, turn):
        return np.c_[radius * np.cos(2 * np.pi * turn), radius * np.sin(2 * np.pi * turn)]

    out = 25.0 * np.arange(inner, rings[-1] + 1)
    paths = [at(out, spoke / spokes) for spoke in range(spokes)]
    for ring in rings:
        steps = spokes * round(2 * np.pi * ring / spokes)
        paths.append(at(25.0 * ring, np.arange(steps + 1) / steps))
    return walk(paths, layout)


def grid(lines=6, every=4, back=False):
    """Lines walked east and north, or every second one back."""
    along = 25.0 * np.arange((lines - 1) * every + 1)
    paths = []
    for number, across in enumerate(along[::every]):
        east = np.c_[along, 0 * along + across]
        if back and number % 2:
            east = east[::-1]
        paths += [east, east[:, ::-1]]
    return walk(paths)


def two_ties():
    """Two lines, each walked out and back, and then two ties between them."""
    south = np.c_[25.0 * np.arange(13), np.zeros(13)]
    north = south + np.array([0, 50])
    ties = [np.array([south[i], north[i]]) for i in (2, 10)]
    return walk([south, south[::-1], north, north[::-1], *ties])


def performance(survey, offsets, draws=30, method=Method.LEAST_SQUARES, given=True):
    """Compare a method with least squares that ignores offsets.

    Returns the ratio of their RMS errors, and the coverage of each one's 95% confidence intervals.
    """
    squares = np.zeros(2)
    covered = []
    design = dense_design(survey.network)[:, 1:]
    inverse = np.linalg.pinv(design)
    for seed in range(draws):
        readings = survey.readings(seed, *offsets, given=given)[0]
        fit = adjust_network(survey.network, readings, None, Settings(method))
        lsq = inverse @ readings.value
        deviations = np.array([fit.potential[1:], lsq]) - survey.truth[1:]
        residual = readings.value - design @ lsq
        sigma = 1 if given else np.sqrt(residual @ residual / fit.problem.redundancy)
        errors = np.array([fit.standard_error[1:], sigma * np.linalg.norm(inverse, axis=1)])
        squares += np.mean(deviations**2, axis=1)
        covered.append(np.mean(abs(deviations) < 1.96 * errors, axis=1))
    return np.sqrt(squares[0] / squares[1]), *np.mean(covered, axis=0)
