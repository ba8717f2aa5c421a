import numpy as np
import pytest

from self_potential.algorithms.network import Readings, Settings, adjust_network, diagnose
from support import shared, surveys


def diagnosed(network, value, sigma, method=0):
    return diagnose(adjust_network(network, Readings(value, sigma), None, Settings(method)))


@pytest.mark.parametrize("sigma", [surveys.PEAKS_SIGMA, pytest.param(None, marks=pytest.mark.slow)])
def test_clean_surveys_are_rarely_suspected(sigma):
    network, truth = surveys.peaks()
    draws = (surveys.noisy(network, truth, "gauss", seed) for seed in range(200))
    assert sum(diagnosed(network, value, sigma).suspect.any() for value in draws) <= 10


@pytest.mark.slow
def test_station_errors_cover_the_truth():
    network, truth = surveys.peaks()
    covered = []
    for seed in range(200):
        result = adjust_network(
            network, Readings(surveys.noisy(network, truth, "gauss", seed), 0.96)
        )
        free = result.standard_error > 0
        miss = result.potential - (truth - truth[~free])
        covered.append(np.mean(np.abs(miss[free]) < 1.96 * result.standard_error[free]))
    assert 0.93 <= np.mean(covered) <= 0.97


@pytest.mark.parametrize(("factor", "word"), [(-1, "reversed"), (10, "decimal")])
@pytest.mark.parametrize("stride", [10, pytest.param(1, marks=pytest.mark.slow)])
def test_every_large_tongariro_slip_is_among_the_few_named(factor, word, stride):
    network, value, _ = shared.tongariro()
    checked = adjust_network(network, Readings(value, 2)).redundancy > 0
    large = np.flatnonzero(checked & (np.abs(value) > 100))
    assert len(large) > 10
    for reading in large[::stride]:
        wrong = np.where(np.arange(len(value)) == reading, factor * value, value)
        named = [word in reason for reason in diagnosed(network, wrong, 2).reason]
        assert named[reading]
        assert sum(named) <= 10


@pytest.mark.parametrize("method", range(4))
def test_a_spike_is_singled_out_with_every_method(method):
    network, truth = surveys.peaks()
    value = surveys.noisy(network, truth, "gauss", 1)
    value[66] += 90
    found = diagnosed(network, value, 0.96, method)
    assert np.flatnonzero(found.suspect).tolist() == [66]
    assert "spike" in found.reason[66]
    assert found.cause[0] == "unchecked"


def test_an_error_with_no_sign_blames_the_whole_stretch():
    network, truth = surveys.peaks()
    value = surveys.noisy(network, truth, "gauss", 1)
    value[60:72] += 3
    found = diagnosed(network, value, 0.96)
    assert found.suspect[60:72].all()
    assert found.suspect.sum() <= 36
    assert "cannot tell" in found.findings[0].stretch


@pytest.mark.parametrize("sigma", [1, None])
def test_several_blunders_in_a_grid_come_worst_first(sigma):
    network = surveys.crossing_lines(12, range(12))
    value = surveys.noisy(network, np.zeros(144), "gauss", 0, 1)
    value[[40, 80, 200]] += [30, -90, 60]
    found = diagnosed(network, value, sigma)
    assert [finding.readings.tolist() for finding in found.findings] == [[80], [200], [40]]


def test_loops_that_close_exactly_give_no_suspects():
    network, truth = surveys.peaks()
    assert not diagnosed(network, surveys.differences(network, truth), None, 3).suspect.any()
