"""The propagation of systematic errors, against dense algebra."""

import numpy as np
import pytest
from scipy import sparse

from self_potential.algorithms.network import Constraints, Readings
from self_potential.algorithms.network.least_squares import solve_problem
from self_potential.algorithms.network.problem import build_problem
from self_potential.algorithms.network.quality import propagation
from support import surveys


@pytest.mark.parametrize("seed", range(12))
def test_against_dense_algebra(seed, monkeypatch):
    rng = np.random.default_rng(seed)
    if seed % 2:
        monkeypatch.setattr(propagation, "_MAX_BLOCK_SIZE", 1)
        monkeypatch.setattr(propagation, "_MAX_CACHED_SIZE", 0)
    network, value = surveys.random_network(seed, extra=[0, 3, 12][seed % 3])
    sigma = rng.uniform(0.5, 5, len(value))
    known = Constraints(fixed={3: 1.0, 9: 2.0}, equipotentials=[[5, 20]]) if seed > 5 else None
    problem = build_problem(network, Readings(value, sigma), known or Constraints())
    gains = rng.normal(size=(len(value), 7)) * (rng.random((len(value), 7)) < 0.15)
    if seed % 4 == 0:
        gains = np.eye(7)[rng.integers(0, 2, len(value))] * rng.choice([-1, 1], (len(value), 1))
    found = propagation.ErrorPropagation(solve_problem(problem), sparse.csr_matrix(gains))

    design, weighted = problem.design.toarray() / sigma[:, None], gains / sigma[:, None]
    answer, root = np.linalg.pinv(design) @ weighted, rng.normal(size=(7, 6))
    assert found.information() == pytest.approx(weighted.T @ (weighted - design @ answer), abs=1e-8)
    assert found.node_variance(root)[1:] == pytest.approx(((answer @ root) ** 2).sum(axis=1))
