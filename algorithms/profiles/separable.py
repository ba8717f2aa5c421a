"""Least-squares fits of bodies. Only their places and shapes are searched: the rest is linear."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeVar

import numpy as np
from scipy.linalg import orth
from scipy.optimize import least_squares

from ..arrays import Array
from .bodies import SHAPES, Model, dipole_terms
from .evidence import polynomial, relief
from .noise import Weigher
from .profile import Profile

#: A `Model`, or what a subclass fits instead.
Kind = Any
#: A model and its parameters: distance and log depth, then q if it is free, or a sheet's other end.
Body = tuple[Kind, Array]
Own = TypeVar("Own", bound="Separable")
_STEP = 1e-7


@dataclass(frozen=True)
class Fit:
    bodies: list[Body]
    #: The background's coefficients, then each body's.
    amplitudes: Array
    #: Weighted, and in units of the profile's range.
    residual: Array

    @property
    def squares(self) -> float:
        return float(self.residual @ self.residual)

    @property
    def unknowns(self) -> int:
        return len(self.amplitudes) + sum(len(parameters) for _, parameters in self.bodies)

    @property
    def models(self) -> tuple[Model, ...]:
        return tuple(sorted(model for model, _ in self.bodies))


class Separable:
    """Lengths are in units of the profile's length, from its start; potentials, of its range."""

    def __init__(self, profile: Profile, background: int, terrain: bool = False) -> None:
        """With `terrain`, the background has a term that follows the elevations."""
        self.profile, self.polynomial = profile, polynomial(profile, background)
        self.x = (profile.distance - profile.distance[0]) / profile.length
        self.height = (profile.elevation - profile.elevation.mean()) / profile.length
        self.range = float(np.ptp(profile.value))
        #: Terms of the background that must earn their place.
        self.extras = relief(profile, background)[:, : int(terrain)]
        self.has_terrain = bool(self.extras.size)
        self.background = background + self.extras.shape[1]
        self.shallowest = 0.1 * profile.spacing / profile.length
        sigma = np.ones(len(self.x)) if profile.sigma is None else profile.sigma
        self._use(partial(np.multiply, (np.median(sigma) / sigma)[:, None]))

    def under(self: Own, weigh: Weigher) -> Own:
        """The same problem for another kind of noise."""
        other = copy(self)
        other._use(weigh)
        return other

    def sloping(self: Own) -> Own:
        """The same problem, with a slope among its `extras`."""
        other = copy(self)
        other.extras, other.background = np.c_[self.extras, self.x], self.background + 1
        other._use(self.weigh)
        return other

    def _use(self, weigh: Weigher) -> None:
        self.weigh, self.trend = weigh, weigh(np.c_[self.polynomial, self.extras, self.x])[:, :-1]
        self.data = weigh(self.profile.value[:, None] / self.range)[:, 0]

    def ground(self, x: Array) -> Array:
        return np.interp(x, self.x, self.height)

    def potentials(self, model: Kind, parameters: Array) -> Array:
        """A body's potentials for each row of parameters: (rows, stations, terms)."""

        def offsets(column: int) -> tuple[Array, Array]:
            x, depth = parameters[:, [column]], np.exp(parameters[:, [column + 1]])
            return self.x - x, self.height - self.ground(x) + depth

        if model == Model.INCLINED_SHEET:
            first, second = (a**2 + b**2 + 1e-30 for a, b in (offsets(0), offsets(2)))
            return np.log(first / second)[..., None]
        return dipole_terms(
            *offsets(0), parameters[:, [2]] if model == Model.FREE else SHAPES[model]
        )

    def bounds(self, model: Kind) -> list[tuple[float, float]]:
        place = [(-0.25, 1.25), (np.log(self.shallowest), np.log(2))]
        return place + {Model.FREE: [(0.2, 2.5)], Model.INCLINED_SHEET: place}.get(model, [])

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
            nudges = np.r_[np.zeros((1, len(parameters))), _STEP * np.eye(len(parameters))]
            terms = self.terms(model, parameters + nudges)
            potential = terms @ fit.amplitudes[used : used + terms.shape[2]]
            columns.append((potential[1:] - potential[0]).T / _STEP)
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

    def candidates(self, model: Kind, others: Sequence[Body], count: int) -> list[Body]:
        """From a grid of trial bodies, the few distinct ones that best explain what is left."""
        least = np.log(0.6 * self.profile.spacing / self.profile.length)
        depths = np.linspace(least, min(self.bounds(model)[1][1], np.log(0.6)), 11)
        stops = np.unique(
            np.r_[
                np.linspace(0, 1, 21), np.quantile(self.x, np.linspace(0, 1, min(len(self.x), 61)))
            ].round(3)
        )
        design = self.design(others)
        basis = orth(design / (np.linalg.norm(design, axis=0) + 1e-300)) if design.size else design
        rest = self.data - basis @ (basis.T @ self.data)
        stops = np.r_[stops, self.x[np.abs(rest).argmax() * len(self.x) // len(rest)]]
        grid = np.array([(x, z) for x in stops for z in depths])
        kind = Model.HORIZONTAL_CYLINDER if model == Model.INCLINED_SHEET else model
        if model == Model.FREE:
            grid = np.concatenate([np.c_[grid, np.full(len(grid), q)] for q in (0.6, 1.25)])
        gains = []
        for block in np.array_split(grid, 1 + len(grid) * len(self.x) // 500_000):
            terms = [t - (t @ basis) @ basis.T for t in np.moveaxis(self.terms(kind, block), 2, 0)]
            gains.append(_explained(terms, rest))
        gain, found = np.concatenate(gains), []
        for _ in range(count):
            best = grid[gain.argmax()]
            found.append(best)
            close = np.abs(grid[:, 0] - best[0]) < 1.5 * np.exp(best[1])
            gain[close & (np.abs(grid[:, 1] - best[1]) < 1)] = -1
        if model != Model.INCLINED_SHEET:
            return [(model, parameters) for parameters in found]
        return [
            max(
                self._sheets(x, np.exp(z)), key=lambda body: -self.solve([*others, body])[0].squares
            )
            for x, z in found
        ]

    @staticmethod
    def _sheets(x: float, depth: float) -> list[Body]:
        ends = [
            (size * depth * np.cos(a), size * np.sin(a))
            for size in (0.4, 0.85)
            for a in np.arange(8) * np.pi / 8
        ]
        return [
            (
                Model.INCLINED_SHEET,
                np.array([x + dx, np.log(depth * (1 - dz)), x - dx, np.log(depth * (1 + dz))]),
            )
            for dx, dz in ends
        ]


def _explained(terms: list[Array], rest: Array) -> Array:
    """The sum of squares that each row's one or two terms take from `rest`."""
    a, b = terms[0], terms[-1]
    aa, ab, bb, ra, rb = (a * a).sum(1), (a * b).sum(1), (b * b).sum(1), a @ rest, b @ rest
    if len(terms) == 1:
        return ra**2 / (aa + 1e-300)
    return (bb * ra**2 - 2 * ab * ra * rb + aa * rb**2) / (aa * bb * (1 + 1e-9) - ab**2 + 1e-300)
