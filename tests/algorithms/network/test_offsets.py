from dataclasses import replace

import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.network import (
    Method,
    Offsets,
    Readings,
    Settings,
    adjust_network,
    diagnose,
    find_loops,
)
from self_potential.algorithms.network.offsets import search
from support import field, shared, surveys

WEB = field.web()


def adjust(survey, readings, **settings):
    return adjust_network(survey.network, readings, None, Settings(**settings))


@pytest.mark.parametrize(
    ("kind", "most"),
    [
        pytest.param("none", 1.05, marks=pytest.mark.slow),
        ("1.2 mV throughout", 0.35),
        pytest.param("1.2 mV for each line", 0.85, marks=pytest.mark.slow),
    ],
)
def test_errors_fall_and_limits_hold_on_a_web(kind, most):
    ratio, covered, _ = field.performance(WEB, field.KINDS[kind], 60)
    assert ratio <= most
    assert 0.90 <= covered <= 0.99


@pytest.mark.parametrize("layout", ["leapfrog", "fixed base"])
@pytest.mark.parametrize(
    "kind",
    [
        pytest.param("none", marks=pytest.mark.slow),
        "1.2 mV throughout",
        pytest.param("1.2 mV for each line", marks=pytest.mark.slow),
    ],
)
def test_other_layouts_are_no_worse(layout, kind):
    ratio, covered, before = field.performance(field.web(layout), field.KINDS[kind], 20)
    assert ratio <= 1.01
    assert covered >= before - 0.01


@pytest.mark.parametrize("method", list(Method))
@pytest.mark.parametrize("given", [True, False])
def test_every_method_removes_an_offset_and_blames_no_reading(method, given):
    result = adjust(WEB, WEB.readings(1, 1.2, given=given)[0], method=method)
    clean = adjust(WEB, WEB.readings(1, given=given)[0], method=method)
    assert result.offsets.value == pytest.approx(1.2, abs=0.2)
    assert np.std(result.potential - clean.potential) < 2
    assert not diagnose(result).suspect.any()
    assert (clean.offsets, result.warnings) == (None, ())


def test_one_offset_is_that_of_least_squares_with_one_more_unknown():
    readings = WEB.readings(3, 1.2)[0]
    result = adjust(WEB, readings, offsets=Offsets.COMMON)
    design = np.c_[surveys.dense_design(WEB.network)[:, 1:], WEB.gain]
    covariance = np.linalg.inv(design.T @ design)
    solution, errors = covariance @ design.T @ readings.value, np.sqrt(np.diag(covariance))
    assert result.potential[1:] == pytest.approx(solution[:-1], abs=0.005)
    assert result.standard_error[1:] == pytest.approx(errors[:-1], rel=0.01)
    assert result.offsets.value == pytest.approx(solution[-1], rel=1e-3)
    assert result.offsets.error == pytest.approx(errors[-1], rel=0.02)
    assert result.redundancy == pytest.approx(1 - np.diag(design @ covariance @ design.T), abs=1e-4)
    stations = np.pad(covariance[:-1, :-1], (1, 0))
    relative = np.diag(stations) - 2 * stations.mean(axis=0) + stations.mean()
    assert result.relative_error == pytest.approx(np.sqrt(relative), rel=0.01)


@pytest.mark.slow
def test_each_lines_offset_lies_within_its_errors():
    misses = []
    for seed in range(60):
        readings, truth = WEB.readings(seed, 0, 1.2)
        fit = adjust(WEB, readings, offsets=Offsets.BY_PAIR).offsets
        misses.append((fit.value - truth) / fit.error)
    assert 0.90 <= np.mean(np.abs(misses) < 1.96) <= 0.99


@pytest.mark.parametrize("sigma", [0.01, None])
def test_readings_with_no_noise_give_the_truth(sigma):
    readings = replace(WEB.readings(0, 1.2, sigma=0)[0], sigma=sigma)
    result = adjust(WEB, readings)
    assert result.potential == pytest.approx(WEB.truth, abs=0.01)
    assert not diagnose(result).suspect.any()


def test_offsets_follow_the_pairs_and_not_the_lines():
    pair = 7 + 3 * (np.arange(len(WEB.line)) >= 190)
    readings = WEB.readings(0)[0]
    readings = replace(readings, value=readings.value + np.where(pair == 7, 2, -3), pair=pair)
    fit = adjust(WEB, readings).offsets
    assert fit.of(np.array([7, 10])) == pytest.approx([2, -3], abs=0.4)


@pytest.mark.parametrize("spread_closure", [False, True])
def test_a_fixed_base_offset_moves_the_rovers_alike(spread_closure):
    survey = field.web("fixed base")
    readings = survey.readings(0, 3.0, sigma=0.01)[0]
    result = adjust(survey, readings, spread_closure=spread_closure)
    assert result.offsets.value == pytest.approx(3, abs=0.02)
    assert result.potential == pytest.approx(survey.truth, abs=0.2)
    assert np.abs(result.residual).max() < 0.2


def test_loops_keep_their_closures_as_read():
    readings = WEB.readings(0, 1.2)[0]
    solved, unsolved = (find_loops(adjust(WEB, readings, offsets=o)) for o in (0, Offsets.NONE))
    assert solved.closure == pytest.approx(unsolved.closure)
    assert np.abs((solved.closure - solved.offset) / solved.expected).max() < 3
    assert np.isnan(unsolved.offset).all()


@pytest.mark.parametrize("kind", field.KINDS)
@pytest.mark.parametrize(
    "reading",
    [pytest.param(10, marks=pytest.mark.slow), 120, pytest.param(300, marks=pytest.mark.slow)],
)
def test_a_blunder_is_named_and_is_not_taken_for_an_offset(kind, reading):
    readings, truth = WEB.readings(2, *field.KINDS[kind])
    readings.value[reading] += 300
    result = adjust(WEB, readings)
    assert np.flatnonzero(diagnose(result).suspect).tolist() == [reading]
    assert bool(result.offsets) == truth.any()
    if result.offsets:
        assert (np.abs(result.offsets.value - truth) < 3 * result.offsets.error).all()


def test_understated_noise_is_not_taken_for_offsets():
    draws = [replace(WEB.readings(seed, sigma=4)[0], sigma=1) for seed in range(30)]
    results = [adjust(WEB, readings) for readings in draws]
    assert sum(bool(result.offsets) for result in results) <= 2
    assert sum("close worse" in result.warnings[0] for result in results) == 30


def test_one_loop_on_rough_ground_cannot_tell_an_offset_from_a_blunder():
    turn = np.linspace(0, 2 * np.pi, 41)
    ring = field.walk([200 * np.c_[np.cos(turn), np.sin(turn)]])
    assert adjust(ring, ring.readings(0, 1.2)[0]).offsets.value == pytest.approx(1.2, abs=0.3)
    result = adjust(ring, ring.rough().readings(0, 1.2)[0])
    assert result.offsets is None
    assert "could also explain" in result.warnings[-1]


@pytest.mark.parametrize("sigma", [2, None])
@pytest.mark.parametrize("by_line", [True, False])
def test_tongariro_is_left_as_it_is(sigma, by_line):
    network, value, _ = shared.tongariro()
    line = np.cumsum(np.r_[0, network.rear[1:] != network.front[:-1]]) if by_line else None
    result = adjust_network(network, Readings(value, sigma, line=line))
    assert (result.offsets, result.warnings) == (None, ())


@pytest.mark.parametrize(("each", "differ"), [(0, False), (1.2, True)])
def test_a_large_survey_is_tested_before_each_line_is_solved(each, differ, monkeypatch):
    survey = field.grid(12, back=True)
    readings = survey.readings(0, 1.2, each)[0]
    full = adjust(survey, readings)
    monkeypatch.setattr(search, "_MAX_COST_WITHOUT_TEST", 0)
    quick = adjust(survey, readings)
    assert quick.offsets.differ == differ
    assert quick.potential == pytest.approx(full.potential, abs=0.3)
    monkeypatch.setattr(search, "MAX_PAIRS", 5)
    assert ("at most 5" in " ".join(adjust(survey, readings).warnings)) == differ


def test_offsets_that_nothing_measures():
    line = field.walk([np.c_[25.0 * np.arange(30), np.zeros(30)]])
    readings = line.readings(0)[0]
    asked = adjust(line, readings, offsets=Offsets.COMMON)
    assert asked.potential == pytest.approx(adjust(line, readings).potential)
    assert asked.standard_error[-1] > 29 * 5
    unknown = adjust(line, replace(readings, sigma=None), offsets=Offsets.BY_PAIR)
    assert "No offset was solved" in " ".join(unknown.warnings)
    with pytest.raises(InputError, match="finite gain"):
        adjust(line, replace(readings, gain=[1, 2]))


@pytest.mark.parametrize("given", [True, pytest.param(False, marks=pytest.mark.slow)])
def test_large_offsets_and_a_blunder_together(given):
    right = 0
    for seed in range(20):
        readings = WEB.readings(seed, 1, 2, given=given)[0]
        readings.value[110 + 10 * seed] += 80
        result = adjust(WEB, readings)
        named = np.flatnonzero(diagnose(result).suspect).tolist()
        right += bool(result.offsets) and named == [110 + 10 * seed]
    assert right >= 18


def peaks_with_blunders(seed, each=0.0, given=True):
    network, truth = surveys.peaks()
    line = np.arange(len(network.rear)) // 48
    offset = np.random.default_rng(seed).normal(0, each, 6)
    value = surveys.noisy(network, truth, "blunders", seed) + offset[line]
    return adjust_network(network, Readings(value, 0.96 if given else None, line=line))


@pytest.mark.parametrize("given", [True, pytest.param(False, marks=pytest.mark.slow)])
def test_three_blunders_in_four_loops_are_seldom_taken_for_offsets(given):
    false = sum(bool(peaks_with_blunders(seed, 0, given).offsets) for seed in range(1000, 1100))
    assert false <= (4 if given else 2)


def test_offsets_are_still_found_among_three_blunders():
    found = 0
    for seed in range(20):
        readings = WEB.readings(seed, 0, 1.2)[0]
        readings.value[np.random.default_rng(seed).choice(len(WEB.line), 3)] += [50, -50, 50]
        found += bool(adjust(WEB, readings).offsets)
    assert found >= 17
