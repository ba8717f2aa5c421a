"""Minsley's L1 objective, Σ |residual / σ| + λ ‖W v‖² (his eq. 7 and Appendix A).

As in eq. A-4, |r| is rounded to η = √(r² + ε²), and each step solves a reweighted system.
The weights are (1 − y r / η) / η, where y tracks the slope r / η. With y = 0 they are those of
eq. A-6; tracking it (Chan, Golub and Mulet 1999) makes the iteration Newton's method, which
reaches the same minimum in far fewer steps.
"""

from __future__ import annotations

import numpy as np
from scipy.optimize import brentq

from ...numerics.arrays import Array
from ...progress import Progress, silent
from .tikhonov import Penalised

#: ε, in units of σ. Residuals within the noise then count about as squares. With a much
#: smaller ε the whole misfit allowance goes to the few readings across the sharpest anomaly.
EPSILON = 0.5
_EXACT_EPSILON = 1e-5
_MAX_STEPS = 200


def solve_l1(system: Penalised, smoothing: float, progress: Progress = silent) -> Array:
    """The change to the potentials for a given λ. With λ = 0, ε is taken down to nothing."""
    descent = _Descent(system)
    epsilon = EPSILON
    for count in range(_MAX_STEPS):
        progress(count / (count + 6))
        moved = descent.step(smoothing, epsilon)[0]
        if not smoothing and epsilon > _EXACT_EPSILON:
            epsilon /= 4 if moved < 10 * epsilon else 1
        elif moved < 1e-3:
            break
    return descent.change


def solve_l1_to_target(
    system: Penalised, target: float, limit: float, progress: Progress = silent
) -> tuple[Array, float]:
    """The change, and the λ within `limit` times the balance, whose Σ |r| is nearest `target`."""
    descent = _Descent(system)
    # Start where smoothing pulls on a typical reading about as hard as the L1 norm resists.
    pull = np.sqrt(np.mean(system.rough_start**2) * system.balance)
    smoothing, stride, last = system.balance / max(1.0, float(pull)), 1.5, 0.0
    for count in range(_MAX_STEPS):
        progress(count / (count + 6))
        room = np.log(system.balance / smoothing) + np.log(limit) * np.array([-2, 1])
        moved, shift = descent.step(smoothing, EPSILON, target, np.clip(room, -stride, stride))
        smoothing *= float(np.exp(shift))
        if moved < 1e-3 and abs(shift) < 1e-3:
            break
        stride = stride / 2 if shift * last < 0 else min(1.5, stride * 1.2)
        last = shift
    return descent.change, smoothing


class _Descent:
    """The current change to the potentials, and the slope of the norm at each reading."""

    def __init__(self, system: Penalised) -> None:
        self.system = system
        self.change = np.zeros(len(system.start))
        self.slope = np.zeros(len(system.data))

    def step(
        self,
        smoothing: float,
        epsilon: float,
        target: float | None = None,
        bounds: Array | None = None,
    ) -> tuple[float, float]:
        """Take one step, moving ln λ within `bounds` towards any `target`.

        Returns the largest change of a residual, and the move of ln λ.
        """
        system = self.system
        residual = system.residual(self.change)
        size = np.hypot(residual, epsilon)
        weight = np.maximum(1 - self.slope * residual / size, 1e-4) / size
        factor = system.factor(weight, 2 * smoothing)
        pull = 2 * smoothing * (system.hessian @ self.change + system.pull)
        step = factor.solve(system.design.T @ (residual / size) - pull)
        shift = 0.0
        if target is not None and bounds is not None:
            per_shift = -factor.solve(pull + 2 * smoothing * (system.hessian @ step))
            landing, drift = system.residual(self.change + step), system.design @ per_shift
            shift = _aim(landing, drift, target, bounds)
            step = step + shift * per_shift
        gain = system.design @ step
        self.slope = np.clip(residual / size - weight * gain, -1, 1)
        length = self._line_search(step, smoothing * np.exp(shift), epsilon)
        self.change = self.change + length * step
        return length * float(np.abs(gain).max()), shift

    def _line_search(self, step: Array, smoothing: float, epsilon: float) -> float:
        def objective(length: float) -> float:
            change = self.change + length * step
            fit = np.hypot(self.system.residual(change), epsilon).sum()
            return fit + smoothing * self.system.roughness(change)

        here = objective(0.0)
        return next((length for length in 0.5 ** np.arange(20) if objective(length) <= here), 0.0)


def _aim(residual: Array, drift: Array, target: float, bounds: Array) -> float:
    """The move within `bounds` for which Σ |residual − move × drift| comes nearest `target`."""

    def excess(shift: float) -> float:
        return float(np.abs(residual - shift * drift).sum()) - target

    end = float(bounds[0] if excess(0.0) > 0 else bounds[1])
    return float(brentq(excess, 0.0, end)) if excess(0.0) * excess(end) < 0 else end
