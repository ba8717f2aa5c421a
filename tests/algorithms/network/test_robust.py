import numpy as np
import pytest

from self_potential.algorithms.network import Method, Readings, Settings, adjust_network
from self_potential.algorithms.sample.volcano import sample_survey
from support import shared, surveys


@pytest.mark.parametrize("given", [True, pytest.param(False, marks=pytest.mark.slow)])
@pytest.mark.parametrize(
    ("kind", "most"),
    [
        pytest.param("gauss", 1.05, marks=pytest.mark.slow),
        pytest.param("outliers", 0.82, marks=pytest.mark.slow),
        ("blunders", 0.25),
    ],
)
def test_error_on_the_peaks_survey(kind, most, given):
    assert surveys.error_ratio(*surveys.peaks(), kind, Method.ROBUST, 20, given=given) <= most


@pytest.mark.parametrize("given", [True, pytest.param(False, marks=pytest.mark.slow)])
def test_volcanoes_are_left_alone(given):
    network, _, truth = shared.tongariro()
    assert surveys.error_ratio(network, truth, "gauss", Method.ROBUST, 20, 2, given) <= 1.1
    sample = sample_survey()
    assert (
        surveys.error_ratio(sample.network, sample.potential, "gauss", Method.ROBUST, 8, 2, given)
        <= 1.1
    )


@pytest.mark.parametrize(
    ("centre", "width"), [((18, 24), 0.1), ((18, 24), 1), ((24, 24), 1), ((5, 12), 2)]
)
def test_a_sharp_anomaly_on_smooth_ground_is_kept(centre, width):
    network, truth = surveys.peaks()
    truth += 150 * np.exp(-np.sum((network.position - centre) ** 2, axis=1) / (2 * width**2))
    assert surveys.error_ratio(network, truth, "gauss", Method.ROBUST, 4) <= 1.1


def test_a_contact_across_the_survey_is_kept():
    network, truth = surveys.peaks()
    truth += 60 * (network.position[:, 0] > 18.5)
    assert surveys.error_ratio(network, truth, "gauss", Method.ROBUST, 4) <= 1.1


def test_a_huge_blunder_does_not_inflate_the_estimated_noise():
    network, truth = surveys.peaks()
    estimates = []
    for seed in range(15):
        value = surveys.noisy(network, truth, "gauss", seed)
        clean = adjust_network(network, Readings(value)).noise.sigma
        value[20] += 2000
        result = adjust_network(network, Readings(value), settings=Settings(Method.ROBUST))
        assert result.residual[20] == pytest.approx(2000, abs=5)
        estimates.append(result.noise.sigma / clean)
    assert np.median(estimates) == pytest.approx(1, rel=0.2)


def test_the_ensemble_is_the_mean_of_its_members():
    network, truth = surveys.peaks()
    value = surveys.noisy(network, truth, "gauss", 0)
    members = [
        adjust_network(
            network, Readings(value, sigma), None, Settings(1, misfit_factor=factor)
        ).potential
        for sigma in (0.6, 0.9, 1.35)
        for factor in (1, 1.5)
    ]
    result = adjust_network(network, Readings(value, 0.9), None, Settings(1, ensemble=True))
    assert result.potential == pytest.approx(np.mean(members, axis=0))
    assert result.envelope == pytest.approx(np.array([np.min(members, 0), np.max(members, 0)]))


@pytest.mark.parametrize("given", [True, pytest.param(False, marks=pytest.mark.slow)])
def test_real_jumps_are_kept_among_noisy_readings(given):
    network, _, truth = shared.tongariro()
    assert surveys.error_ratio(network, truth, "gauss", Method.ROBUST, 20, 20, given) <= 1.05
