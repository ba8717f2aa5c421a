"""Station errors where readings are in doubt, or the noise is barely known."""

from dataclasses import replace

import numpy as np
import pytest

from self_potential.algorithms.mapping import Visit, compare_surveys
from self_potential.algorithms.network import (
    Constraints,
    Method,
    Readings,
    Settings,
    adjust_network,
    diagnose,
)
from self_potential.algorithms.network.problem import build_problem
from self_potential.algorithms.network.quality.spikes import find_spikes
from support import field, shared, surveys


@pytest.mark.parametrize("method", list(Method))
@pytest.mark.parametrize("given", [True, pytest.param(False, marks=pytest.mark.slow)])
@pytest.mark.parametrize("tie", [-1, -2])
@pytest.mark.parametrize("error", [40, pytest.param(-40, marks=pytest.mark.slow)])
def test_errors_span_both_ties_when_either_may_be_bad(method, given, tie, error):
    survey = field.two_ties()
    readings = survey.readings(5, given=given)[0]
    readings.value[tie] += error
    result = adjust_network(survey.network, readings, None, Settings(method))
    assert (np.abs(result.potential - survey.truth) <= 3 * result.standard_error).all()
    assert result.standard_error.max() < 35
    (finding,) = diagnose(result).findings
    assert sorted(finding.readings) == [48, 49]


def test_a_blunder_that_the_robust_method_mends_leaves_small_errors():
    survey = field.web()
    readings = survey.readings(0)[0]
    clean = adjust_network(survey.network, readings).standard_error
    readings.value[150] += 200
    robust, lsq = (adjust_network(survey.network, readings, None, Settings(m)) for m in (3, 0))
    assert np.median(robust.standard_error[1:] / clean[1:]) < 1.25
    assert (np.abs(lsq.potential - survey.truth) <= 3 * lsq.standard_error).all()


@pytest.mark.slow
def test_errors_from_four_loops_cover_the_truth():
    network, truth = surveys.peaks()
    covered = []
    for seed in range(200):
        result = adjust_network(network, Readings(surveys.noisy(network, truth, "gauss", seed)))
        free = result.standard_error > 0
        miss = (result.potential - truth + truth[~free])[free]
        covered.append(np.mean(np.abs(miss) < 1.96 * result.standard_error[free]))
    assert 0.92 <= np.mean(covered) <= 0.98


@pytest.mark.parametrize("method", [Method.LEAST_SQUARES, Method.ROBUST])
@pytest.mark.parametrize("layout", ["gradient", "leapfrog", "fixed base"])
@pytest.mark.parametrize(
    "place",
    [0, pytest.param(1, marks=pytest.mark.slow), 5, pytest.param(11, marks=pytest.mark.slow)],
)
def test_a_spike_on_a_spur_is_the_only_suspect(method, layout, place):
    square = [(0, 0), (200, 0), (200, 200), (0, 200), (0, 0)]
    sides = [np.linspace(a, b, 9) for a, b in zip(square, square[1:])]
    survey = field.walk([*sides, np.linspace((200, 200), (440, 380), 13)], layout, base_interval=20)
    readings = survey.readings(place)[0]
    assert not diagnose(adjust_network(survey.network, readings)).suspect.any()
    readings.value[32 + place] += 700
    result = adjust_network(survey.network, readings, None, Settings(method))
    found = diagnose(result)
    assert np.flatnonzero(found.suspect).tolist() == [32 + place]
    assert found.findings[0].error == pytest.approx(700, abs=30)
    assert (np.abs(result.potential - survey.truth) <= 3.5 * result.standard_error).all()


@pytest.mark.parametrize("width", [5, 15, 40])
def test_a_real_anomaly_on_a_spur_is_no_spike(width):
    x = 25.0 * np.arange(40)
    line = field.walk([np.c_[x, 0 * x]])
    line = replace(line, truth=700 * np.exp(-(((x - 500) / width) ** 2)))
    assert not diagnose(adjust_network(line.network, line.readings(0)[0])).suspect.any()


def test_tongariros_rough_ground_has_no_spikes_even_with_no_loop_to_check_it():
    network, value, _ = shared.tongariro()
    problem = build_problem(network, Readings(value), Constraints())
    assert not len(find_spikes(problem, np.ones(len(value), bool), 2).reading)


@pytest.mark.slow
def test_errors_against_the_mean_hold_in_each_part_and_with_a_doubt():
    web = field.web()
    paths = [web.network.position[pair] for pair in np.c_[web.network.rear, web.network.front]]
    both = field.walk([*paths, *(path + 5000 for path in paths)])
    both = replace(both, line=np.r_[web.line, web.line + 10])
    part, squares, stated = both.network.parts, 0, 0
    for seed in range(30):
        readings = both.readings(seed, 1.2, 0.5)[0]
        readings.value[40] += 60
        result = adjust_network(both.network, readings)
        miss = result.potential - both.truth
        squares += np.bincount(
            part, (miss - (np.bincount(part, miss) / np.bincount(part))[part]) ** 2
        )
        stated += np.bincount(part, result.relative_error**2)
    assert np.sqrt(squares / stated) == pytest.approx([1, 1], abs=0.2)


@pytest.mark.parametrize(
    "kind",
    [
        pytest.param("none", marks=pytest.mark.slow),
        "1.2 mV throughout",
        pytest.param("1.2 mV for each line", marks=pytest.mark.slow),
    ],
)
def test_other_electrodes_a_year_later_are_no_change(kind):
    web, marked = field.web(), []
    common, each = field.KINDS[kind]
    for seed in range(20):
        fits = [
            adjust_network(web.network, web.readings(2 * seed + i, sign * common, each)[0])
            for i, sign in enumerate((1, -1))
        ]
        points = web.network.position
        visits = [Visit(points, f.potential, f.relative_error, f.part, True) for f in fits]
        marked.append(compare_surveys(*visits).changed.mean())
    assert np.mean(marked) < 0.08
