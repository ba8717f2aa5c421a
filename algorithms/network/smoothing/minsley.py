"""The tie adjustment of Minsley, Coles, Vichabian and Morgan (2008), in the paper's notation.

`solve_minsley` is the method. Equation and step numbers are those of the paper, Geophysics 73(2),
F71, doi:10.1190/1.2829390.

==============  =========================================  ==========================
In the paper    What it is                                 Where it is
==============  =========================================  ==========================
eq. 1           The readings around a loop sum to zero     Implied by eq. 2
eq. 2           A v = d + e                                `TikhonovSystem`
eq. 3, 6        The L2 objective and its normal equations  `solve_minsley`
eq. 4, 5        W_m = AᵀX²A                                `roughness_operator`
eq. 7, A-1–A-6  The L1 objective and its iteration         `solve_minsley`
φ_d^tar         The target misfit                          `expected_misfit`
==============  =========================================  ==========================

Eq. 8 is the error against a known truth, which only the tests can compute. The searches for λ,
which call `solve_minsley`, are in `tradeoff.py`.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array
from ...numerics.linalg import Factor, Sparse, weighted_gram
from ...progress import Progress, silent

#: ε of eq. A-4, in units of σ. Residuals within the noise then count about as squares. With a much
#: smaller ε, the whole target misfit goes to the few readings across the sharpest anomaly.
EPSILON = 0.5
#: With λ = 0, ε is lowered to this, which gives the exact L1 solution. It is divided by 4 whenever
#: no residual changes by more than 10 ε. These values, and those below, are empirical.
_FINAL_EPSILON = 1e-5
#: The paper's δ: the iteration ends when no residual changes by this many σ, nor ln λ by this much.
_TOLERANCE = 1e-3
_MAX_ITERATIONS = 200
#: Newton's weights keep at least this fraction of eq. A-6, so that the matrix stays definite.
_MIN_WEIGHT_FRACTION = 1e-4
#: The lengths that the line search tries, as fractions of a full step.
_STEP_LENGTHS = 0.5 ** np.arange(20)


def roughness_operator(links: Sparse, spacing: Array, power: int = 2) -> Sparse:
    """Form W_m = AᵀX²A (eq. 4), where X is diagonal and holds the inverse spacings (eq. 5).

    `links` is the connectivity matrix A of neighbouring stations, with a column for every station,
    and `spacing` their distances in metres. The robust method sets `power` to 1, for AᵀXA.
    """
    return weighted_gram(links, 1 / spacing**power)


def misfit(weighted_residual: Array, norm: int) -> float:
    """Compute φ_d from W_d (d − A v): the sum of squares (eq. 3) or of magnitudes (eq. 7)."""
    return float(np.sum(np.abs(weighted_residual) ** norm))


def expected_misfit(count: int, norm: int) -> float:
    """Give φ_d^tar for M readings with Gaussian noise: M for the L2 norm, √(2/π) M for the L1."""
    if norm == 2:
        return float(count)
    return count * float(np.sqrt(2 / np.pi))


class TikhonovSystem:
    """The terms of eqs. 2 and 3, formed once and then used for many values of λ.

    The unknown is the change Δv = v − v₀ from a starting solution, which keeps full precision
    where the potentials are large.

    Parameters
    ----------
    connectivity
        A of eq. 2. A reading's row has +1 at its front station and −1 at its rear station. The
        column of the reference is left out.
    value
        d of eq. 2: the readings, in mV.
    sigma
        The standard deviation of each reading, in mV. W_d of eq. 3 is diag(1 / σ).
    start
        v₀, in mV: the least-squares solution.
    roughness
        W_m, and the vector that any known potentials add to W_m v.
    roughness_weight
        A weight for each station's squared roughness. Only the robust method gives it.
    """

    def __init__(
        self,
        connectivity: Sparse,
        value: Array,
        sigma: Array,
        start: Array,
        roughness: tuple[Sparse, Array],
        roughness_weight: Array | None = None,
    ) -> None:
        self.start = start
        #: W_d A, and W_d (d − A v₀).
        self.design = (sparse.diags(1 / sigma) @ connectivity).tocsr()
        self.start_residual = (value - connectivity @ start) / sigma
        #: W_m, and W_m v₀.
        self.operator, from_known = roughness
        self.start_roughness = self.operator @ start + from_known
        if roughness_weight is not None:
            self.operator = sparse.diags(np.sqrt(roughness_weight)) @ self.operator
            self.start_roughness = np.sqrt(roughness_weight) * self.start_roughness
        #: W_mᵀW_m, and W_mᵀW_m v₀.
        self.penalty_matrix = (self.operator.T @ self.operator).tocsc()
        self.start_penalty = self.operator.T @ self.start_roughness
        #: The λ at which the roughness and the readings weigh the same at a typical station.
        self.lambda_scale = self._median_diagonal_ratio()
        self._elimination_order: Array | None = None

    def residual(self, change: Array) -> Array:
        """Compute W_d (d − A v), each reading's residual in units of its σ (eq. A-2)."""
        return self.start_residual - self.design @ change

    def roughness(self, change: Array) -> float:
        """Compute ‖W_m v‖², the term that λ multiplies in eqs. 3 and 7 (see also eq. A-3)."""
        return float(np.sum((self.operator @ change + self.start_roughness) ** 2))

    def factorise(self, weight: Array, smoothing: float) -> Factor:
        """Factorise AᵀW_d R_d W_d A + λ W_mᵀW_m, the matrix of eq. A-5, and keep it as `matrix`.

        `weight` is the diagonal of R_d. With ones, the matrix is that of eq. 6.
        """
        self.matrix = weighted_gram(self.design, weight)
        if not smoothing:
            return Factor(self.matrix)
        self.matrix = self.matrix + smoothing * self.penalty_matrix
        factor = Factor(self.matrix, self._elimination_order)
        self._elimination_order = factor.order
        return factor

    def _median_diagonal_ratio(self) -> float:
        of_penalty = self.penalty_matrix.diagonal()
        of_data = np.asarray(self.design.power(2).sum(axis=0)).ravel()
        penalised = of_penalty > 0
        if not penalised.any():
            return 1.0
        return float(np.median(of_data[penalised] / of_penalty[penalised]))


class LambdaSearch(Protocol):
    """Step 7 of Appendix A: a rule that moves λ towards the target misfit at each L1 iteration."""

    def __call__(
        self, smoothing: float, change: Array, step: Array, factor: Factor
    ) -> tuple[float, Array]:
        """Return the change of ln λ, and the step of the potentials for that new λ."""


@dataclass(frozen=True)
class MinsleySolution:
    #: Δv = v − v₀, in mV.
    change: Array
    #: λ.
    smoothing: float
    #: The factorised matrix of the last system that was solved.
    factor: Factor


def solve_minsley(
    system: TikhonovSystem,
    norm: int,
    smoothing: float,
    search: LambdaSearch | None = None,
    progress: Progress = silent,
) -> MinsleySolution:
    """Find the potentials v that minimise the objective of Minsley et al. (2008).

        Φ(v) = ‖W_d (d − A v)‖₂² + λ ‖W_m v‖₂²      eq. 3, for `norm` = 2
        Φ(v) = ‖W_d (d − A v)‖₁  + λ ‖W_m v‖₂²      eq. 7, for `norm` = 1

    The L1 iteration departs from Appendix A in these ways:

    - It starts from least squares (λ = 0), and aims at the L1 target misfit at once. The paper
      starts from the smooth L2 solution and lowers the target gradually (steps 3 and 6).
    - ε is fixed at σ/2. The paper chooses it from a plot at each iteration (step 4).
    - The weights of eq. A-6 are multiplied by 1 − y x / η, where y tracks the slope x / η of the
      norm (Chan, Golub and Mulet 1999). That makes the iteration Newton's method, which reaches
      the same minimum in far fewer steps. With y = 0 it is the paper's IRLS.
    - Eq. A-5 is solved with 2λ, which differentiating eq. 7 gives, and with R_m = I, as in the
      paper's own examples.

    Parameters
    ----------
    system
        A, d, W_d and W_m (steps 1 and 2).
    norm
        2 or 1.
    smoothing
        λ, in m⁴/mV². With a `search`, it is the first guess.
    search
        For the L1 norm, the rule that adjusts λ. Without one, λ stays as given.
    progress
        Receives the fraction done.

    Returns
    -------
    MinsleySolution
    """
    weighted_design = system.design  # W_d A
    count = len(system.start_residual)

    if norm == 2:
        # Eq. 6: (AᵀW_d²A + λ W_mᵀW_m) v = AᵀW_d² d, with the terms in v₀ moved to the right.
        factor = system.factorise(np.ones(count), smoothing)
        right = weighted_design.T @ system.start_residual - smoothing * system.start_penalty
        return MinsleySolution(factor.solve(right), smoothing, factor)

    def objective(change: Array) -> float:
        # Eq. 7, with the sum of magnitudes (eq. A-1) rounded as in eq. A-4.
        data_misfit = np.hypot(system.residual(change), epsilon).sum()
        return data_misfit + smoothing * system.roughness(change)

    change = np.zeros(len(system.start))
    y = np.zeros(count)
    epsilon = EPSILON
    for iteration in range(_MAX_ITERATIONS):
        progress(iteration / (iteration + 6))

        # Step 5. Eq. A-2: x = W_d (d − A v). Eq. A-6: R_d = diag(1 / η), with η = √(x² + ε²).
        x = system.residual(change)
        eta = np.hypot(x, epsilon)
        weight = np.maximum(1 - y * x / eta, _MIN_WEIGHT_FRACTION) / eta

        # Eq. A-5: (AᵀW_d R_d W_d A + 2λ W_mᵀW_m) v = AᵀW_d R_d W_d d, for the step from this v.
        factor = system.factorise(weight, 2 * smoothing)
        penalty_gradient = 2 * smoothing * (system.penalty_matrix @ change + system.start_penalty)
        step = factor.solve(weighted_design.T @ (x / eta) - penalty_gradient)

        # Step 7: move λ so that φ_d approaches φ_d^tar.
        log_lambda_step = 0.0
        if search:
            log_lambda_step, step = search(smoothing, change, step, factor)
            smoothing *= float(np.exp(log_lambda_step))

        # Not in the paper: update y, and halve the step until Φ does not rise.
        predicted_step = weighted_design @ step
        y = np.clip(x / eta - weight * predicted_step, -1, 1)
        before = objective(change)
        length = next((t for t in _STEP_LENGTHS if objective(change + t * step) <= before), 0.0)
        change = change + length * step

        # Step 8: stop when the solution no longer changes.
        largest_change = length * float(np.abs(predicted_step).max())
        if not smoothing and epsilon > _FINAL_EPSILON:
            if largest_change < 10 * epsilon:
                epsilon /= 4
        elif largest_change < _TOLERANCE and abs(log_lambda_step) < _TOLERANCE:
            break
    return MinsleySolution(change, smoothing, factor)
