import numpy as np
import pytest

from self_potential.algorithms.network import Network, Readings, adjust_network, suggest_ties
from support import surveys


def mean_variance(network, rear=(), front=()):
    ends = np.r_[network.rear, rear].astype(int), np.r_[network.front, front].astype(int)
    tied = Network(network.names, network.position, *ends)
    return np.mean(adjust_network(tied, Readings(np.zeros(len(ends[0])), 1)).standard_error ** 2)


@pytest.mark.parametrize("size", [49, 601])
def test_each_predicted_gain_is_the_gain_found_by_adjusting_again(size):
    network = surveys.crossing_lines(size, [size // 4, size // 2, 3 * size // 4])
    ties = suggest_ties(network, Readings(np.zeros(len(network.rear))), 4, size / 3)
    variance = np.array([mean_variance(network, ties.rear[:n], ties.front[:n]) for n in range(5)])
    assert ties.gain == pytest.approx(100 * (1 - variance[1:] / variance[:-1]))
    assert (
        np.hypot(*(network.position[ties.rear] - network.position[ties.front]).T).max() <= size / 3
    )


def test_each_choice_is_the_best_of_all_pairs():
    network, value = surveys.random_network(0, stations=14, extra=2)
    ties = suggest_ties(network, Readings(value), 3, 1e4)
    for n in range(3):
        rear, front = ties.rear[:n], ties.front[:n]
        best = min(
            mean_variance(network, [*rear, a], [*front, b]) for a in range(14) for b in range(a)
        )
        assert mean_variance(network, ties.rear[: n + 1], ties.front[: n + 1]) == pytest.approx(
            best
        )


def test_parts_are_joined_first_where_the_wire_reaches():
    places = {1: (0, 0), 2: (10, 0), 3: (25, 0), 4: (35, 0), 5: (500, 0), 6: (510, 0)}
    network, value = surveys.named([(1, 2, 0), (3, 4, 0), (5, 6, 0)], places)
    ties = suggest_ties(network, Readings(value), 2, 40)
    assert (ties.rear[0], ties.front[0]) == (1, 2)
    assert np.isnan(ties.gain).tolist() == [True, False]
    assert "465 m apart" in ties.warnings[0]
