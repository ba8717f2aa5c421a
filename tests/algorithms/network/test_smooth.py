import numpy as np
import pytest
from scipy import sparse
from scipy.optimize import linprog

from self_potential.algorithms.network import (
    Constraints,
    Method,
    Readings,
    Settings,
    Tradeoff,
    adjust_network,
)
from self_potential.algorithms.network.smoothing import minsley
from support import shared, surveys

SMOOTH = [Method.SMOOTH_L2, Method.SMOOTH_L1]


@pytest.mark.parametrize(
    ("method", "kind", "most"),
    [
        (SMOOTH[0], "gauss", 1.3),
        pytest.param(SMOOTH[1], "outliers", 0.95, marks=pytest.mark.slow),
        (SMOOTH[1], "blunders", 0.3),
    ],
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


@pytest.mark.parametrize("norm", [2, 1])
def test_minsleys_function_solves_the_papers_equations_written_out_densely(norm):
    network, d = surveys.named(surveys.TABLE_1, surveys.TABLE_1_PLACES)
    d += np.random.default_rng(0).normal(0, 2.5, len(d))
    sigma, smoothing = np.full(len(d), 2.5), 1e6
    whole = surveys.dense_design(network)
    w_m = (whole.T @ np.diag(network.length**-2.0) @ whole)[:, 1:]  # Eqs. 4 and 5.
    a, w_d, r_d = whole[:, 1:], np.diag(1 / sigma), np.eye(len(d))
    penalty = (smoothing if norm == 2 else 2 * smoothing) * w_m.T @ w_m
    for _ in range(1 if norm == 2 else 300):
        weight = w_d @ r_d @ w_d
        v = np.linalg.solve(a.T @ weight @ a + penalty, a.T @ weight @ d)  # Eqs. 6 and A-5.
        r_d = np.diag(1 / np.hypot(w_d @ (d - a @ v), minsley.EPSILON))  # Eq. A-6.

    operator = minsley.roughness_operator(sparse.csr_matrix(whole), network.length)[:, 1:]
    start = np.linalg.lstsq(a, d, rcond=None)[0]
    system = minsley.TikhonovSystem(sparse.csr_matrix(a), d, sigma, start, (operator, 0.0))
    assert np.abs(v - start).max() > 0.5
    solution = minsley.solve_minsley(system, norm, smoothing)
    assert start + solution.change == pytest.approx(v, abs=1e-4)
    settings = Settings(SMOOTH[2 - norm], Tradeoff.GIVEN, smoothing)
    adjusted = adjust_network(network, Readings(d, sigma), settings=settings)
    assert adjusted.potential[1:] == pytest.approx(v, abs=1e-4)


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
