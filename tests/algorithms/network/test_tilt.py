"""The offset that closes every loop."""

from dataclasses import replace

import numpy as np
import pytest

from self_potential.algorithms.network import Network, Readings, adjust_network, suggest_ties
from support import field, surveys

GRID = field.grid(6, 8)
CENTRED = replace(GRID, truth=200 * np.exp(-np.sum((GRID.network.position - 500) ** 2, 1) / 4e4))


def test_the_tilt_is_what_an_offset_does():
    clean, tilted = (adjust_network(GRID.network, CENTRED.readings(0, b)[0]) for b in (0, 1.2))
    assert tilted.potential - clean.potential == pytest.approx(1.2 * tilted.tilt.shift)
    assert tilted.tilt.slope == pytest.approx([1 / 25, 1 / 25])
    assert "80 mV from end to end: 5.66 mV per 100 m, rising towards 45°" in tilted.warnings[0]


@pytest.mark.parametrize("given", [True, pytest.param(False, marks=pytest.mark.slow)])
def test_only_a_suspicious_mean_reading_is_warned_of(given):
    sloping = replace(GRID, truth=0.05 * GRID.network.position[:, 0])
    for seed in range(15):
        cases = [(CENTRED, 0), (sloping, 0), (GRID.rough(), 0), (CENTRED, -1.2), (sloping, 2)]
        found = [
            adjust_network(GRID.network, survey.readings(seed, offset, given=given)[0]).tilt
            for survey, offset in cases
        ]
        assert [tilt.suspected for tilt in found] == [False, False, False, True, True]


@pytest.mark.parametrize("survey", [field.web(), field.web("leapfrog"), field.grid(back=True)])
def test_nothing_is_said_where_an_offset_is_seen_or_harmless(survey):
    assert adjust_network(survey.network, survey.readings(0, 1.2)[0]).tilt is None


def test_the_suggested_reverse_walk_measures_the_offset():
    network, readings = GRID.network, CENTRED.readings(0, 1.2)[0]
    ties = suggest_ties(network, readings, 3)
    route = ties.walk.stations
    assert set(zip(route[1:], route[:-1])) <= set(zip(network.rear, network.front))
    assert len(route) == 41

    more = Network(
        network.names,
        network.position,
        np.r_[network.rear, route[:-1]],
        np.r_[network.front, route[1:]],
    )
    value = surveys.noisy(more, CENTRED.truth, "gauss", 0, 1) + 1.2
    result = adjust_network(more, Readings(value, 1.0))
    assert result.offsets.value == pytest.approx(1.2, abs=3 * ties.walk.error)
    assert result.offsets.error == pytest.approx(ties.walk.error, rel=0.1)


def test_the_ties_are_turned_so_that_they_measure_the_offset_too():
    network = GRID.network
    ties = suggest_ties(network, CENTRED.readings(0, 1.2)[0])
    rear, front = np.r_[network.rear, ties.rear], np.r_[network.front, ties.front]
    more = Network(network.names, network.position, rear, front)
    value = surveys.noisy(more, CENTRED.truth, "gauss", 0, 1) + 1.2
    assert adjust_network(more, Readings(value, 1.0)).offsets.value == pytest.approx(1.2, abs=0.4)
