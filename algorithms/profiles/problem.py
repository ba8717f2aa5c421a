"""Least-squares fits of bodies under a profile.

A body's parameters are its distance and log depth, then q if it is free, or a sheet's other end.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..numerics.arrays import Array
from ..parametric.varpro import Body, Kind, Projection
from .bodies import SHAPES, Model, dipole_terms
from .profile import Profile
from .significance import polynomial, relief


class Separable(Projection):
    """Lengths are in units of the profile's length, from its start; potentials, of its range."""

    def __init__(self, profile: Profile, background: int, terrain: bool = False) -> None:
        """With `terrain`, the background has a term that follows the elevations."""
        self.profile = profile
        self.x = (profile.distance - profile.distance[0]) / profile.length
        self.height = (profile.elevation - profile.elevation.mean()) / profile.length
        self.shallowest = 0.1 * profile.spacing / profile.length
        sigma = np.ones(len(self.x)) if profile.sigma is None else profile.sigma
        super().__init__(
            profile.value,
            polynomial(profile, background),
            relief(profile, background)[:, : int(terrain)],
            partial(np.multiply, (np.median(sigma) / sigma)[:, None]),
        )

    def ground(self, x: Array) -> Array:
        return np.interp(x, self.x, self.height)

    def potentials(self, model: Kind, parameters: Array) -> Array:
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

    def candidates(self, model: Kind, others: Sequence[Body], count: int) -> list[Body]:
        least = np.log(0.6 * self.profile.spacing / self.profile.length)
        depths = np.linspace(least, min(self.bounds(model)[1][1], np.log(0.6)), 11)
        stops = np.unique(
            np.r_[
                np.linspace(0, 1, 21), np.quantile(self.x, np.linspace(0, 1, min(len(self.x), 61)))
            ].round(3)
        )
        basis, rest = self.unexplained(others)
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
