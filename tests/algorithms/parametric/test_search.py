"""The pieces that the searches under profiles and under maps share."""

import numpy as np
import pytest
from scipy import sparse

from self_potential.algorithms.numerics.covariance import exponential, gaussian, matern32, matern52
from self_potential.algorithms.parametric import noise, thresholds
from self_potential.algorithms.parametric.doubt import Doubt, is_noise
from self_potential.algorithms.parametric.reml import SubsetDeviance
from self_potential.algorithms.profiles import fit_bodies, make_profile
from self_potential.algorithms.profiles.noise import profile_noise_model
from self_potential.algorithms.sections import find_sources, source_cells
from support import anomalies
from support.anomalies import STATIONS


def test_the_penalties_are_those_of_the_manual():
    assert (thresholds.LINE_TEST.total(2), thresholds.AREA_TEST.total(2)) == (50, 70)
    assert thresholds.BODY_SELECTION.total(2, 8, 81, 1) == 64
    assert thresholds.BODY_SELECTION.total(1, 5, 81, 1) == pytest.approx(32 + np.log(81) * 81 / 74)
    assert thresholds.CURRENT_SELECTION.total(2, 7, 81, 1) == pytest.approx(24 + 7 * np.log(81))


def test_every_reason_for_doubt_has_a_text_of_its_own():
    cautions = [doubt.caution() for doubt in Doubt]
    assert len(set(cautions)) == len(Doubt) == 18
    assert [caution.doubt for caution in cautions] == list(Doubt)
    assert [caution.doubt for caution in cautions if is_noise(caution)] == [
        Doubt.NOT_SIGNIFICANT,
        Doubt.EXPLAINED_BY_TERRAIN,
    ]


def test_the_correlations_at_one_correlation_length():
    values = [
        function(np.array([0.0, 1])) for function in (exponential, matern32, matern52, gaussian)
    ]
    expected = [(1, 1 / np.e), (1, 2 / np.e), (1, 7 / 3 / np.e), (1, np.e**-0.5)]
    assert np.array(values) == pytest.approx(np.array(expected))


def test_both_whitenings_give_the_deviance_of_the_formula():
    lag = np.abs(np.arange(20.0) - np.arange(20.0)[:, None])
    readings = np.diag(np.linspace(0.5, 2, 20))
    series = [noise.white_series(readings)]
    series += noise.smooth_series(matern52, lag, np.array([2.0, 5]), readings, [0.01, 1])
    priors = {noise.NoiseKind.WHITE: 0.2, noise.NoiseKind.SMOOTH: 0.8}
    value = np.random.default_rng(0).normal(size=20)
    data = value / np.ptp(value)
    expected = []
    for one in series:
        for nugget in one.nuggets:
            covariance = one.shared() + nugget * one.readings
            inverse = np.linalg.inv(covariance)
            residual = data - inverse.sum(axis=0) @ data / inverse.sum()
            squares = residual @ inverse @ residual + 0.01**2 * np.trace(inverse)
            log_det = np.linalg.slogdet(covariance)[1] + np.log(inverse.sum())
            expected.append(19 * np.log(squares) + log_det - 2 * np.log(0.2))
    assert len(expected) == 5
    cholesky = noise.CholeskyWhitening(series, sparse.identity(20, format="csr"))
    for whitening in (cholesky, noise.EigenWhitening(series)):
        model = noise.NoiseModel(value, series, priors, 0.01, whitening)
        deviances = SubsetDeviance(model, np.ones((20, 1)), []).by_covariance([])
        assert deviances == pytest.approx(expected)


def test_a_profile_has_77_candidate_covariances():
    assert len(profile_noise_model(make_profile(STATIONS, anomalies.cylinder())).labels) == 77


@pytest.mark.parametrize("is_section", [False, True])
def test_progress_never_runs_backwards(is_section):
    profile = make_profile(STATIONS, anomalies.cylinder() + anomalies.noise("white", 0))
    steps = []
    if is_section:
        find_sources(source_cells(profile), progress=steps.append)
    else:
        fit_bodies(profile, progress=steps.append)
    assert 0 <= steps[0] <= steps[-1] <= 1
    assert steps == sorted(steps)
