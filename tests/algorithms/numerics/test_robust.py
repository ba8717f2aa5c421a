import numpy as np
import pytest

from self_potential.algorithms.numerics.robust import (
    biweight,
    biweight_location,
    biweight_regression,
)


def test_the_weight_falls_to_zero_at_the_cutoff():
    assert biweight(np.array([0.0, -1, 2, 5]), 2).tolist() == [1, 0.5625, 0, 0]


def test_the_location_ignores_a_large_minority():
    values = np.random.default_rng(0).normal(0, 1, 200)
    values[:80] += 30
    assert biweight_location(values, 0.0) == pytest.approx(values[80:].mean(), abs=0.05)


def test_the_regression_rejects_outliers_at_one_end():
    x = np.linspace(0, 1, 100)
    values = 3 + 2 * x + np.random.default_rng(0).normal(0, 0.01, 100)
    values[75:] += 5
    coefficients, weights = biweight_regression(np.c_[np.ones(100), x], values)
    assert coefficients == pytest.approx([3, 2], abs=0.02)
    assert np.flatnonzero(weights == 0).tolist() == list(range(75, 100))
