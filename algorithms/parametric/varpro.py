"""Separable least squares by variable projection.

The potential is linear in the amplitudes of the sources and in the regional trend. Those are solved
for exactly at every step, so only the positions and shapes of the sources are iterated.
"""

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
from .noise import Whitener

#: The `Model` of a body, or the `SourceKind` of a current source.
Kind = Any
#: A source in a fit: its kind and its nonlinear parameters, which are scaled to be of order 1.
Body = tuple[Kind, Array]
Problem = TypeVar("Problem", bound="SeparableProblem")

#: The step of finite differences, near the square root of the machine precision.
DIFFERENCE_STEP = 1e-7
#: The most evaluations of the misfit during the search, and for a fit that is reported. Empirical.
SEARCH_STEPS = 25
FINAL_STEPS = 80
#: Singular values of the normalised design matrix below this count as zero.
MIN_SINGULAR_VALUE = 1e-10


@dataclass(frozen=True)
class Fit:
    """Some sources with their least-squares amplitudes."""

    bodies: list[Body]
    #: The coefficients of the trend, and then those of each source, in units of the data's range.
    amplitudes: Array
    #: Whitened, and in units of the data's range.
    residual: Array

    @property
    def sum_of_squares(self) -> float:
        return float(self.residual @ self.residual)

    @property
    def unknowns(self) -> int:
        """The number of linear and nonlinear unknowns, with those of the trend."""
        return len(self.amplitudes) + sum(len(parameters) for _, parameters in self.bodies)


class SeparableProblem(ABC):
    """Data, a regional trend and a whitening operator, to which sources can be fitted.

    Parameters
    ----------
    value
        The potentials in mV, of shape (stations,).
    fixed_columns
        The columns of the trend that every model has, such as the unknown zero.
    optional_columns
        The columns of the trend that are penalised: the elevations, or none.
    whiten
        The operator for ordinary least squares, which only weights the stations.
    """

    #: The horizontal coordinates of the stations, in units of the survey's size.
    x: Array

    def __init__(
        self, value: Array, fixed_columns: Array, optional_columns: Array, whiten: Whitener
    ) -> None:
        self.value = value
        self.data_range = float(np.ptp(value))
        self.fixed_columns = fixed_columns
        self.optional_columns = optional_columns
        self.has_terrain = bool(optional_columns.size)
        self._set_whitener(whiten)

    @abstractmethod
    def potentials(self, kind: Kind, parameters: Array) -> Array:
        """The potentials of unit amplitudes, of shape (rows of parameters, stations, terms)."""

    @abstractmethod
    def bounds(self, kind: Kind) -> list[tuple[float, float]]:
        """The least and the greatest value of each nonlinear parameter."""

    @abstractmethod
    def to_sources(self, fit: Fit) -> list[Any]:
        """The sources of a fit in physical units, without confidence intervals."""

    @property
    def trend_count(self) -> int:
        """The number of columns in the regional trend."""
        return self.fixed_columns.shape[1] + self.optional_columns.shape[1]

    def whitened_by(self: Problem, whiten: Whitener) -> Problem:
        """The same problem under another covariance."""
        other = copy(self)
        other._set_whitener(whiten)
        return other

    def with_regional_slope(self: Problem) -> Problem:
        """The same problem with the horizontal coordinates as further optional columns."""
        other = copy(self)
        other.optional_columns = np.c_[self.optional_columns, self.x]
        other._set_whitener(self.whiten)
        return other

    def _set_whitener(self, whiten: Whitener) -> None:
        data = self.value / self.data_range
        white = whiten(np.c_[self.fixed_columns, self.optional_columns, data])
        self.whiten = whiten
        self.white_trend = white[:, :-1]
        self.white_data = white[:, -1]

    def white_potentials(self, kind: Kind, parameters: Array) -> Array:
        return self.whiten(self.potentials(kind, parameters))

    def columns(self, bodies: Sequence[Body]) -> list[Array]:
        """The potentials of each source, not whitened, of shape (stations, terms)."""
        return [self.potentials(kind, parameters[None])[0] for kind, parameters in bodies]

    def design(self, bodies: Sequence[Body]) -> Array:
        """The whitened design matrix: the columns of the trend, and then those of each source."""
        columns = (self.white_potentials(kind, parameters[None])[0] for kind, parameters in bodies)
        return np.hstack([self.white_trend, *columns])

    def predicted(self, fit: Fit) -> Array:
        """The modelled potential at every station, in mV."""
        design = np.hstack([self.fixed_columns, self.optional_columns, *self.columns(fit.bodies)])
        return self.data_range * design @ fit.amplitudes

    def project_out(self, bodies: Sequence[Body]) -> tuple[Array, Array]:
        """An orthonormal basis of the design matrix, and the whitened residual."""
        basis = self.design(bodies)
        if basis.size:
            basis = orth(basis / (np.linalg.norm(basis, axis=0) + 1e-300))
        return basis, self.white_data - basis @ (basis.T @ self.white_data)

    def solve(self, bodies: Sequence[Body]) -> Fit:
        """Fit the amplitudes of sources that stay where they are."""
        return self._solve_with_basis(bodies)[0]

    def _solve_with_basis(self, bodies: Sequence[Body]) -> tuple[Fit, Array]:
        design = self.design(bodies)
        norms = np.linalg.norm(design, axis=0) + 1e-300
        u, singular, vt = np.linalg.svd(design / norms, full_matrices=False)
        kept = singular > MIN_SINGULAR_VALUE
        basis = u[:, kept]
        components = basis.T @ self.white_data
        amplitudes = (components / singular[kept]) @ vt[kept] / norms
        return Fit(list(bodies), amplitudes, self.white_data - basis @ components), basis

    def jacobian(self, fit: Fit) -> Array:
        """The derivatives of the whitened model by each nonlinear parameter, amplitudes fixed."""
        columns = []
        first = self.trend_count
        for kind, parameters in fit.bodies:
            count = len(parameters)
            steps = np.r_[np.zeros((1, count)), DIFFERENCE_STEP * np.eye(count)]
            terms = self.white_potentials(kind, parameters + steps)
            potential = terms @ fit.amplitudes[first : first + terms.shape[2]]
            columns.append((potential[1:] - potential[0]).T / DIFFERENCE_STEP)
            first += terms.shape[2]
        return np.hstack(columns)

    def refine(
        self, bodies: Sequence[Body], steps: int = SEARCH_STEPS, origin: float | None = None
    ) -> Fit:
        """Move all the sources together to the nearest minimum of the misfit.

        The Jacobian is Kaufman's approximation. If `origin` is given, the first parameter of the
        first source is held at that value.
        """
        kinds = [kind for kind, _ in bodies]
        low, high = np.array([pair for kind in kinds for pair in self.bounds(kind)]).T
        start = np.concatenate([parameters for _, parameters in bodies])
        start = np.clip(start, low + 1e-9, high - 1e-9)
        cuts = np.cumsum([len(parameters) for _, parameters in bodies])[:-1]
        held = [] if origin is None else [origin]
        free = slice(len(held), None)
        # The optimiser asks for the residual and the Jacobian at the same point in turn.
        latest: dict[bytes, tuple[Fit, Array]] = {}

        def solved(values: Array) -> tuple[Fit, Array]:
            key = values.tobytes()
            if key not in latest:
                parameters = np.split(np.concatenate([held, values]), cuts)
                latest.clear()
                latest[key] = self._solve_with_basis(list(zip(kinds, parameters)))
            return latest[key]

        def residual_jacobian(values: Array) -> Array:
            fit, basis = solved(values)
            jacobian = self.jacobian(fit)[:, free]
            return basis @ (basis.T @ jacobian) - jacobian

        with np.errstate(divide="ignore", invalid="ignore"):
            result = least_squares(
                lambda values: solved(values)[0].residual,
                start[free],
                residual_jacobian,
                (low[free], high[free]),
                ftol=1e-4 if steps <= SEARCH_STEPS else 1e-10,
                xtol=1e-10,
                gtol=1e-14,
                max_nfev=steps,
            )
        return solved(result.x)[0]
