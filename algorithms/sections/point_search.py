"""The search for a few poles and dipoles: add, refine together, swap kinds and split."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from enum import Enum
from functools import partial

import numpy as np

from ..arrays import Array
from ..profiles import Profile
from ..profiles.evidence import TERRAIN_PRICE
from ..profiles.noise import Noise
from ..profiles.search import Rated, if_mapped, next_body, places, settle
from ..profiles.separable import Body, Fit, Separable
from ..progress import Progress
from .green import Green

MOST_SOURCES = 6
#: How many fits by least squares go on to the next level.
_BEAM = 2
#: The share of the range to which the mesh's potentials are right.
_EXACT = 0.003


class Kind(Enum):
    POLE = "pole"
    DIPOLE = "dipole"

    @property
    def other(self) -> Kind:
        return Kind.DIPOLE if self is Kind.POLE else Kind.POLE


class Currents(Separable):
    """Amplitudes times the profile's range are currents, or moments along the line and upwards."""

    def __init__(self, profile: Profile, green: Green, terrain: bool) -> None:
        super().__init__(profile, 1, terrain)
        self.green = green

    def potentials(self, model: Kind, parameters: Array) -> Array:
        start, length = self.profile.distance[0], self.profile.length
        place = start + length * parameters[:, 0], length * np.exp(parameters[:, 1])
        return (
            self.green.pole(*place)[..., None] if model is Kind.POLE else self.green.dipole(*place)
        )

    def bounds(self, model: Kind) -> list[tuple[float, float]]:
        start, length = self.profile.distance[0], self.profile.length
        (left, right), (top, bottom) = self.green.across, self.green.down
        across = (left - start) / length, (right - start) / length
        return [across, (np.log(top / length), np.log(bottom / length))]


class PointSearch:
    """`rivals` holds the best fits with the best number of sources, the best first."""

    def __init__(self, profile: Profile, green: Green, progress: Progress) -> None:
        self._bare, self._hilly = (Currents(profile, green, terrain) for terrain in (False, True))
        self.noise = Noise(profile, exact=_EXACT)
        plain: list[list[Body]] = [[]]
        levels: list[list[Rated]] = []
        squares = np.inf
        for count in range(max(min(MOST_SOURCES, self.noise.size // 8), 1)):
            self._tick = partial(progress, count / (count + 2))
            fits, before = self._plain_level(plain), squares
            squares = fits[0].squares
            plain = [fit.bodies for fit in fits[:_BEAM]]
            if self.noise.size < len(profile.distance):
                self._renew(Noise(profile, places(self._bare, plain[0]), exact=_EXACT), levels)
            levels.append(self._level(fits, levels[-1][0].fit.bodies if levels else []))
            # A source may pass for noise as long as another does, so look further.
            best = int(np.argmin([self.criterion(level[0]) for level in levels]))
            if count > best and (squares > 0.6 * before or self._is_quiet(levels[best][0])):
                break
        # More than four sources can fit smooth noise so closely that it no longer shows.
        first = levels[min(best, 3)][0]
        noise = if_mapped(self.noise, first.problem, first.fit)
        if noise.is_mapped:
            self._renew(noise, levels)
        self.rivals = min(levels, key=lambda level: self.criterion(level[0]))

    def criterion(self, rated: Rated) -> float:
        terrain = TERRAIN_PRICE * rated.problem.extras.shape[1]
        return rated.score + self._price(rated.fit) + terrain

    def _price(self, fit: Fit) -> float:
        unknowns = sum(3 if kind is Kind.POLE else 4 for kind, _ in fit.bodies)
        return unknowns * np.log(self.noise.size) + 12 * len(fit.bodies)

    def _is_quiet(self, rated: Rated) -> bool:
        """Whether what is left is too small to hold two more sources."""
        profile = self.noise.profile
        left = np.std(profile.value - rated.problem.predicted(rated.fit))
        return bool(left < max(6 * profile.noise(), 2 * _EXACT * self._bare.range))

    def _plain_level(self, earlier: list[list[Body]]) -> list[Fit]:
        problem, count = self._hilly, len(self._hilly.x)

        def refine(bodies: list[Body]) -> Fit:
            self._tick()
            return problem.refine(bodies)

        def merit(fit: Fit) -> float:
            return count * np.log(fit.squares / count + _EXACT**2) + self._price(fit)

        starts = [
            [*bodies, body]
            for bodies in earlier
            for kind in Kind
            for body in problem.candidates(kind, bodies, 2)
        ]
        starts += [start for bodies in earlier for start in _splits(bodies)]
        fits = sorted(map(refine, starts), key=merit)
        for _ in range(2 if earlier[0] else 0):
            first = fits[0]
            # Each source is found afresh as either kind, now that the others are there.
            for i in range(len(first.bodies)):
                rest = first.bodies[:i] + first.bodies[i + 1 :]
                fits += [refine([*rest, *problem.candidates(k, rest, 1)]) for k in Kind]
            fits = sorted([*fits, *map(refine, _swaps(first.bodies))], key=merit)
            if merit(fits[0]) > merit(first) - 1:
                break
        distinct: dict[tuple, Fit] = {}
        for fit in fits:
            distinct.setdefault(_key(fit), fit)
        return list(distinct.values())

    def _level(self, plain: list[Fit], others: list[Body]) -> list[Rated]:
        noise, problem = self.noise, self._hilly
        starts = [fit.bodies for fit in plain[:3]]
        starts += [[*others, next_body(noise, problem, others, kind)] for kind in Kind]
        fits = self._ranked([settle(noise, problem, bodies) for bodies in starts])
        self._tick()
        fits += [settle(noise, problem, bodies) for bodies in _swaps(fits[0].fit.bodies)]
        if problem.has_terrain:
            fits += [settle(noise, self._bare, r.fit.bodies) for r in self._ranked(fits)[:3]]
        return self._ranked(fits)

    def _ranked(self, fits: list[Rated]) -> list[Rated]:
        best: dict[tuple, Rated] = {}
        for rated in sorted(fits, key=self.criterion):
            best.setdefault((_key(rated.fit), rated.problem.has_terrain), rated)
        return list(best.values())

    def _renew(self, noise: Noise, levels: list[list[Rated]]) -> None:
        self.noise = noise
        levels[:] = [
            self._ranked([settle(noise, r.problem, r.fit.bodies) for r in level])
            for level in levels
        ]


def _key(fit: Fit) -> tuple[Kind, ...]:
    """The kinds in order along the line."""
    return tuple(kind for kind, _ in sorted(fit.bodies, key=lambda body: body[1][0]))


def _swaps(bodies: Sequence[Body]) -> Iterator[list[Body]]:
    """With each source of the other kind. A dipole lies deeper than the pole that it mimics."""
    for i, (kind, place) in enumerate(bodies):
        deeper = np.array([0, 0.5 if kind is Kind.POLE else -0.5])
        yield [*bodies[:i], (kind.other, place + deeper), *bodies[i + 1 :]]


def _splits(bodies: Sequence[Body]) -> Iterator[list[Body]]:
    """With each source as two poles, side by side or one above the other, or as two dipoles."""
    for i, (kind, place) in enumerate(bodies):
        aside = np.array([0.6 * np.exp(place[1]), 0])
        ways = [(Kind.POLE, aside), (Kind.POLE, np.array([0, 0.4])), (Kind.DIPOLE, aside)]
        for half, shift in ways if kind is Kind.DIPOLE else ways[:1]:
            yield [*bodies[:i], (half, place + shift), (half, place - shift), *bodies[i + 1 :]]
