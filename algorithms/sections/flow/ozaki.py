"""The inversion of SP for hydraulic conductivity, after Ozaki et al. (2014).

`gauss_newton` is the method, with the equation numbers of the paper. `permeability.py` adds the
level of k, a compact option and the warnings. Eqs. 1 to 5 are the forward problem, in `darcy.py`.

==========  =====================================  =============================================
Symbol      Meaning                                Here
==========  =====================================  =============================================
k           Hydraulic conductivity                 `permeability`
m           ln k, relative to a background         `FlowState.contrast`
H           Head at the nodes, F₁⁻¹(k) Q (Eq. 4)   `UnitFlow.head`
−F₂⁻¹ F₃    From head to SP (Eq. 5)                `Aquifer.head_to_sp`, `Observations.matrix`
Φ_obs       The observed SP                        `Observations.values`
Φ           The modelled SP (Eq. 6)                `simulate`
U           The objective function (Eq. 7)         `objective`
C           The smoothness constraint (Eq. 7)      `prior`, which is the covariance (CᵀC)⁻¹
λ           The hyperparameter (Eq. 7)             `damping`
∂Φ/∂k       The Jacobian (Eq. 8), here by ln k     `jacobian`, from `UnitFlow.jacobian`
==========  =====================================  =============================================

The paper prescribes the flux. Here the SP is modelled for a unit forcing, and the forcing (such as
the head drop) and the zero of the SP are fitted to the data for every model.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...numerics.arrays import Array
from ...numerics.tikhonov import AbicCurve, DataSpaceSolver, nuisance_projector, sensitivity
from ..smoothness import Smoothness
from .darcy import UnitFlow
from .observations import Observations

#: No step changes a cell's ln k by more than this. On some draws of noise ABIC chooses a tiny λ at
#: the first step, and without a cap the iteration then stalls. The value is empirical.
_MAX_STEP = 1.5
#: The line search tries these fractions of a step, in turn (empirical).
_STEP_FRACTIONS = 0.4 ** np.arange(5)
#: The iteration has converged when no ln k changes by this much (empirical).
_TOLERANCE = 0.03


@dataclass(frozen=True)
class FlowState:
    """A model of ln k, its flow, and its fit to the observations."""

    contrast: Array
    flow: UnitFlow
    #: The weighted observations that a unit forcing would give.
    unit_response: Array
    #: The number of units of forcing, and the base head in metres, that fit best.
    forcing: float
    base_head: float
    #: Φ_obs − Φ, weighted.
    residual: Array


@dataclass(frozen=True)
class Solution:
    """The final model, and the diagnostics of the last linear step."""

    state: FlowState
    converged: bool
    #: By how much ABIC prefers the best damping to the largest one, at the first step. If the
    #: iteration starts from uniform ground, that is the evidence for any contrast at all.
    first_abic_gain: float
    abic: AbicCurve
    #: The standard deviation of the noise that the chosen damping implies, in mV.
    implied_noise: float
    sensitivity: Array
    resolution: Array


def simulate(observations: Observations, contrast: Array) -> FlowState:
    """Evaluate Eq. 6, Φ = −F₂⁻¹(σ) F₃(l) F₁⁻¹(k) Q, for the ln k of each cell."""
    aquifer = observations.aquifer
    flow = UnitFlow(aquifer, np.exp(contrast)[aquifer.cell])  # Eq. 4
    unit_response = observations.matrix @ flow.head  # Eq. 5
    forcing, base_head, residual = observations.fit_forcing(unit_response)
    return FlowState(contrast, flow, unit_response, forcing, base_head, residual)


def objective(state: FlowState, damping: float, prior: Smoothness, scale: Array | float) -> float:
    """Evaluate Eq. 7, U = ‖Φ_obs − Φ‖² + λ ‖C m‖², with m divided by the prior's `scale`."""
    model = state.contrast / scale
    return state.residual @ state.residual + damping * model @ prior.times(model, power=-1)


def gauss_newton(
    observations: Observations,
    state: FlowState,
    prior: Smoothness,
    noise: tuple[float, bool],
    iterations: int,
    bounds: Callable[[FlowState], tuple[float, float]],
    on_step: Callable[[FlowState], object],
    prior_scale: Callable[[Array], Array] | None = None,
) -> Solution:
    """Minimise Eq. 7 from a starting `state`, choosing λ by ABIC at every step.

    `noise` holds the arguments of `DataSpaceSpectrum.abic`, and `on_step` is called after each of
    up to `iterations` steps. Two arguments are our additions: `bounds` gives the limits of m for a
    state, and `prior_scale` gives a factor of each cell's prior standard deviation for a model.
    """
    converged = False
    for iteration in range(iterations):
        scale = 1.0 if prior_scale is None else prior_scale(state.contrast)

        # Eq. 8: ∂Φ/∂m = −F₂⁻¹ F₃ ∂H/∂m. The forcing and the zeros are fitted, so their patterns
        # are projected out of the Jacobian and of the residuals.
        projector = nuisance_projector(np.c_[state.unit_response, observations.offsets])
        jacobian = (state.forcing * projector) @ state.flow.jacobian(observations.matrix)

        # Eq. 7, linearised about the present model, is a linear problem for the next model.
        linear_data = projector @ state.residual + jacobian @ state.contrast
        solver = DataSpaceSolver(jacobian, prior.times(jacobian * scale) * scale, linear_data)

        # As in the text under Eq. 8, λ minimises ABIC.
        abic = solver.abic(*noise)
        damping = abic.best_damping
        if iteration == 0:
            first_abic_gain = float(abic.abic[-1] - abic.abic.min())
        step = solver.model(damping) - state.contrast
        step *= min(1.0, _MAX_STEP / (np.abs(step).max() + 1e-300))

        # The step is shortened until it lowers U, with the flow still in its own direction.
        present_objective = objective(state, damping, prior, scale)
        lower, upper = bounds(state)
        change = 0.0
        for fraction in _STEP_FRACTIONS:
            trial = simulate(observations, np.clip(state.contrast + fraction * step, lower, upper))
            if trial.forcing > 0 and objective(trial, damping, prior, scale) < present_objective:
                change = np.abs(trial.contrast - state.contrast).max()
                state = trial
                on_step(state)
                break
        if change < _TOLERANCE:
            converged = True
            break
    return Solution(
        state,
        converged,
        first_abic_gain,
        abic,
        solver.implied_noise(damping),
        sensitivity(jacobian),
        solver.resolution(damping),
    )
