"""Variable projection: only the places and shapes of bodies are searched. The rest is linear."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np
from scipy.linalg import orth
from scipy.optimize import least_squares

from ..numerics.arrays import Array
from .covariances import Weigher

#: The model of a body, or the kind of a current source.
Kind = Any
#: That, and its parameters, which are of the order of 1.
Body = tuple[Kind, Array]
Own = TypeVar("Own", bound="Projection")
STEP = 1e-7


@dataclass(frozen=True)
class Fit:
    bodies: list[Body]
    #: The background's coefficients, then each body's.
    amplitudes: Array
    #: Weighted, and in units of the data's range.
    residual: Array

    @property
    def squares(self) -> float:
        return float(self.residual @ self.residual)

    @property
    def unknowns(self) -> int:
        return len(self.amplitudes) + sum(len(parameters) for _, parameters in self.bodies)

    @property
    def models(self) -> tuple[Kind, ...]:
        return tuple(sorted(model for model, _ in self.bodies))


class Projection(ABC):
    """The columns of the `polynomial` are always fitted. The `extras` must earn their place."""

    #: The horizontal coordinates of the stations, in units of the survey's size.
    x: Array

    def __init__(self, value: Array, polynomial: Array, extras: Array, weigh: Weigher) -> None:
        self.value, self.range = value, float(np.ptp(value))
        self.polynomial, self.extras, self.has_terrain = polynomial, extras, bool(extras.size)
        self.background = polynomial.shape[1] + extras.shape[1]
        self._use(weigh)

    @abstractmethod
    def potentials(self, model: Kind, parameters: Array) -> Array:
        """A body's potentials for each row of parameters: (rows, stations, terms)."""

    @abstractmethod
    def bounds(self, model: Kind) -> list[tuple[float, float]]: ...

    @abstractmethod
    def candidates(self, model: Kind, others: Sequence[Body], count: int) -> list[Body]:
        """From a grid of trial bodies, the few distinct ones that best explain what is left."""

    def under(self: Own, weigh: Weigher) -> Own:
        """The same problem for another kind of noise."""
        other = copy(self)
        other._use(weigh)
        return other

    def sloping(self: Own) -> Own:
        """The same problem, with slopes among its `extras`."""
        other = copy(self)
        other.extras = np.c_[self.extras, self.x]
        other.background = self.polynomial.shape[1] + other.extras.shape[1]
        other._use(self.weigh)
        return other

    def _use(self, weigh: Weigher) -> None:
        white = weigh(np.c_[self.polynomial, self.extras, self.value / self.range])
        self.weigh, self.trend, self.data = weigh, white[:, :-1], white[:, -1]

    def unexplained(self, bodies: Sequence[Body]) -> tuple[Array, Array]:
        """A basis of the potentials that some bodies can make, and what they leave of the data."""
        design = self.design(bodies)
        basis = orth(design / (np.linalg.norm(design, axis=0) + 1e-300)) if design.size else design
        return basis, self.data - basis @ (basis.T @ self.data)

    def terms(self, model: Kind, parameters: Array) -> Array:
        return self.weigh(self.potentials(model, parameters))

    def columns(self, bodies: Sequence[Body]) -> list[Array]:
        """Each body's potentials, not weighted."""
        return [self.potentials(model, parameters[None])[0] for model, parameters in bodies]

    def design(self, bodies: Sequence[Body]) -> Array:
        return np.hstack([self.trend, *(self.terms(m, p[None])[0] for m, p in bodies)])

    def predicted(self, fit: Fit) -> Array:
        """In mV, at every station."""
        design = np.hstack([self.polynomial, self.extras, *self.columns(fit.bodies)])
        return self.range * design @ fit.amplitudes

    def solve(self, bodies: Sequence[Body]) -> tuple[Fit, Array]:
        """The best amplitudes for some bodies, and a basis of the potentials that they can make."""
        design = self.design(bodies)
        size = np.linalg.norm(design, axis=0) + 1e-300
        u, s, vt = np.linalg.svd(design / size, full_matrices=False)
        basis, s, vt = u[:, s > 1e-10], s[s > 1e-10], vt[s > 1e-10]
        part = basis.T @ self.data
        return Fit(list(bodies), (part / s) @ vt / size, self.data - basis @ part), basis

    def slopes(self, fit: Fit) -> Array:
        """The derivatives of the prediction by each parameter, with the amplitudes held."""
        columns, used = [], self.background
        for model, parameters in fit.bodies:
            nudges = np.r_[np.zeros((1, len(parameters))), STEP * np.eye(len(parameters))]
            terms = self.terms(model, parameters + nudges)
            potential = terms @ fit.amplitudes[used : used + terms.shape[2]]
            columns.append((potential[1:] - potential[0]).T / STEP)
            used += terms.shape[2]
        return np.hstack(columns)

    def refine(self, bodies: Sequence[Body], steps: int = 25, origin: float | None = None) -> Fit:
        """Variable projection with Kaufman's Jacobian. `origin` holds the first body's distance."""
        low, high = np.array([b for model, _ in bodies for b in self.bounds(model)]).T
        start = np.clip(np.concatenate([p for _, p in bodies]), low + 1e-9, high - 1e-9)
        cuts, held = np.cumsum([len(p) for _, p in bodies])[:-1], [] if origin is None else [origin]
        last: dict[bytes, tuple[Fit, Array]] = {}

        def state(values: Array) -> tuple[Fit, Array]:
            if values.tobytes() not in last:
                parts = np.split(np.concatenate([held, values]), cuts)
                last.clear()
                last[values.tobytes()] = self.solve([(m, p) for (m, _), p in zip(bodies, parts)])
            return last[values.tobytes()]

        def jacobian(values: Array) -> Array:
            fit, basis = state(values)
            slopes = self.slopes(fit)[:, len(held) :]
            return basis @ (basis.T @ slopes) - slopes

        free = slice(len(held), None)
        with np.errstate(divide="ignore", invalid="ignore"):
            found = least_squares(
                lambda values: state(values)[0].residual, start[free], jacobian,
                (low[free], high[free]), ftol=1e-4 if steps <= 25 else 1e-10,
                xtol=1e-10, gtol=1e-14, max_nfev=steps,
            )  # fmt: skip
        return state(found.x)[0]
