import numpy as np
import pytest

from support.repeats import gradient_errors


@pytest.mark.parametrize("correlation_length", [pytest.param(0.01, marks=pytest.mark.slow), 120])
def test_the_gradients_error_allows_for_correlated_stations(correlation_length):
    points = np.random.default_rng(0).uniform(0, 1000, (100, 2))
    elevation = 500 * np.exp(-((np.hypot(*(points - 500).T) / 400) ** 2))
    (miss, stated), root = gradient_errors(points, elevation, correlation_length, 16)
    weights = np.linalg.pinv(np.c_[np.ones(100), elevation])[1]
    assert np.median(stated) == pytest.approx(20 * np.linalg.norm(weights @ root), rel=0.35)
    assert np.mean(np.abs(miss) < 1.96 * stated) > 0.85
