import numpy as np
import pytest
from scipy.optimize import linprog

from self_potential.algorithms.network import (
    Constraints,
    Method,
    Readings,
    Settings,
    Tradeoff,
    adjust_network,
)
from support import shared, surveys

SMOOTH = [Method.SMOOTH_L2, Method.SMOOTH_L1]


@pytest.mark.parametrize(
    ("method", "kind", "most"),
    [(SMOOTH[0], "gauss", 1.3), (SMOOTH[1], "outliers", 0.95), (SMOOTH[1], "blunders", 0.3)],
)
def test_error_on_the_peaks_survey(method, kind, most):
    assert surveys.error_ratio(*surveys.peaks(), kind, method, draws=50) <= most


@pytest.mark.parametrize("seed", range(4))
def test_l1_without_smoothing_matches_linear_programming(seed):
    network, value = surveys.random_network(seed)
    settings = Settings(Method.SMOOTH_L1, Tradeoff.GIVEN, 0.0)
    result = adjust_network(network, Readings(value, 2.0), settings=settings)
    design, eye = surveys.dense_design(network)[:, 1:], np.eye(len(value))
    cost = np.r_[np.zeros(design.shape[1]), np.ones(2 * len(value))]
    bounds = [(None, None)] * design.shape[1] + [(0, None)] * 2 * len(value)
    best = linprog(cost, A_eq=np.c_[design, eye, -eye], b_eq=value, bounds=bounds)
    assert result.misfit == pytest.approx(best.fun / 2, rel=1e-3)


@pytest.mark.parametrize("method", SMOOTH)
def test_the_target_is_met_whatever_the_reference(method):
    network, truth = surveys.peaks()
    readings = Readings(surveys.noisy(network, truth, "gauss", 0), surveys.PEAKS_SIGMA)
    a, b = (
        adjust_network(network, readings, Constraints(network.names[i]), Settings(method))
        for i in (0, 140)
    )
    assert a.misfit == pytest.approx(288 * (1 if method == SMOOTH[0] else 0.7979), rel=2e-3)
    assert np.ptp(a.potential - b.potential) < 0.01


def test_the_l_curve_finds_a_useful_corner():
    network, truth = surveys.peaks()
    readings = Readings(surveys.noisy(network, truth, "gauss", 0), surveys.PEAKS_SIGMA)
    result = adjust_network(network, readings, settings=Settings(SMOOTH[0], Tradeoff.L_CURVE))
    assert result.smoothing > 0
    assert np.std(result.potential - truth) < 6


def test_a_target_out_of_reach_means_no_smoothing():
    network, value = surveys.random_network(0)
    result = adjust_network(network, Readings(value, 0.1), settings=Settings(SMOOTH[0]))
    assert result.smoothing == 0
    assert any("out of reach" in warning for warning in result.warnings)


def test_shaving_a_rough_volcano_is_warned_of():
    network, value, _ = shared.tongariro()
    result = adjust_network(network, Readings(value, 2.0), settings=Settings(SMOOTH[1]))
    assert any("Smoothing moved" in warning for warning in result.warnings)


def test_a_blunder_does_not_set_the_smoothing():
    network, truth = surveys.peaks()
    value = surveys.noisy(network, truth, "gauss", 0)
    value[66] += 300
    result = adjust_network(network, Readings(value), settings=Settings(Method.SMOOTH_L1))
    assert result.smoothing == 0
    assert any("out of reach" in warning for warning in result.warnings)
