"""Benchmarks of the network adjustment, with one sparse factorisation as the yardstick.

The first functions make surveys of about so many readings. The others return the call to time.
"""

import numpy as np
from scipy.sparse.linalg import splu

from self_potential.algorithms import network as tie
from self_potential.algorithms.numerics.linalg import incidence
from self_potential.algorithms.sample.volcano import sample_survey
from support import surveys


def _measured(network):
    truth = surveys.peaks_at(network.position, network.position.max() + 1)
    return network, tie.Readings(surveys.noisy(network, truth, "gauss", 0, 1), 1.0)


def lines(readings):
    """200 crossing lines."""
    size = readings // 200 + 1
    count = min(100, size // 2)
    size = readings // (2 * count) + 1
    return _measured(surveys.crossing_lines(size, np.linspace(0, size - 1, count).astype(int)))


def offset_lines(readings):
    """The same, with every second line walked back, and electrodes that differ on each."""
    network = lines(readings)[0]
    starts_line = np.r_[True, network.rear[1:] != network.front[:-1]]
    line = np.cumsum(starts_line) - 1
    rng = np.random.default_rng(0)
    ends = np.where(line % 2, [network.front, network.rear], [network.rear, network.front])
    network, exact = _measured(tie.Network(network.names, network.position, *ends))
    offset = rng.normal(1.2, 1.2, line.max() + 1)[line]
    return network, tie.Readings(exact.value + offset, 1.0, line=line)


def grid(readings):
    size = round(np.sqrt(readings / 2))
    return _measured(surveys.crossing_lines(size, range(size)))


def sample(_):
    survey = sample_survey()
    return survey.network, tie.Readings(survey.value, 2.0)


def adjust(method, survey, size, _):
    network, readings = survey(size)
    return lambda: tie.adjust_network(network, readings, None, tie.Settings(tie.Method(method)))


def factor(survey, size, _):
    network, readings = survey(size)
    design = incidence(network.rear, network.front, len(network.names))[:, 1:]
    normal = (design.T @ design).tocsc()
    right = design.T @ readings.value
    return lambda: splu(normal).solve(right)


def loops(survey, size, _):
    result = tie.adjust_network(*survey(size))
    return lambda: tie.find_loops(result)


def ties(size, _):
    network, readings = lines(size)
    return lambda: tie.suggest_ties(network, readings)


def crossings(size, _):
    """The lines that run north are shifted, so that they share no station with the others."""
    network, readings = lines(size)
    shift = np.outer(np.arange(len(network.rear)) >= len(network.rear) // 2, [0.4, 0.4])
    apart = tie.build_network(
        *(network.position[end] + shift for end in (network.rear, network.front))
    )
    return lambda: tie.tie_crossings(apart, readings)
