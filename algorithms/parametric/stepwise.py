"""The search for a few poles and dipoles: add, refine together, swap kinds and split."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from enum import Enum
from functools import partial
from typing import Any

import numpy as np

from ..i18n import tr
from ..numerics.arrays import Array
from ..progress import Progress
from .covariances import Covariances
from .reml import Rated, next_body, settle
from .significance import TERRAIN_PRICE
from .varpro import Body, Fit

MOST_SOURCES = 6
#: The share of the range to which a mesh's potentials are right.
EXACT = 0.003
#: A fit that is this far behind in the criterion is clearly worse.
CLEAR = 12.0
#: How many fits by least squares go on to the next level.
_BEAM = 2


class SourceKind(Enum):
    POLE = "pole"
    DIPOLE = "dipole"

    @property
    def title(self) -> str:
        return tr("pole") if self is SourceKind.POLE else tr("dipole")

    @property
    def other(self) -> SourceKind:
        return SourceKind.DIPOLE if self is SourceKind.POLE else SourceKind.POLE


class CurrentSearch:
    """`rivals` holds the best fits with the best number of sources, the best first.

    A source's parameters are its horizontal coordinates, and then its log depth in the same unit.
    `hilly` has a term that follows the terrain. `roughness` is the noise between neighbours, in mV.
    """

    def __init__(
        self, bare: Any, hilly: Any, noise: Covariances, roughness: float, progress: Progress
    ) -> None:
        self.bare, self._hilly, self.noise, self._roughness = bare, hilly, noise, roughness
        plain: list[list[Body]] = [[]]
        levels: list[list[Rated]] = []
        fits: list[Fit] = []
        for count in range(max(min(MOST_SOURCES, self.noise.size // 8), 1)):
            self._tick = partial(progress, count / (count + 2))
            earlier, fits = fits, self._plain_level(plain)
            if earlier and self.is_futile(*map(hilly.predicted, (earlier[0], fits[0]))):
                break
            squares, before = fits[0].squares, earlier[0].squares if earlier else np.inf
            plain = [fit.bodies for fit in fits[:_BEAM]]
            self._renew(self.focused(fits[0]), levels)
            levels.append(self._level(fits, levels[-1][0].fit.bodies if levels else []))
            # A source may pass for noise as long as another does, so look further.
            best = int(np.argmin([self.criterion(level[0]) for level in levels]))
            if count > best and (squares > 0.6 * before or self._is_quiet(levels[best][0])):
                break
        # More than four sources can fit smooth noise so closely that it no longer shows.
        self._renew(self.reviewed(levels[min(best, 3)][0]), levels)
        self.rivals = min(levels, key=lambda level: self.criterion(level[0]))

    def is_futile(self, before: Array, after: Array) -> bool:
        """Whether a further source changes the potentials too little to be believed."""
        return False

    def focused(self, fit: Fit) -> Covariances:
        """The noise for each new level, given its best fit by least squares."""
        return self.noise

    def reviewed(self, rated: Rated) -> Covariances:
        """The noise for the last choice among the levels."""
        return self.noise

    def criterion(self, rated: Rated) -> float:
        terrain = TERRAIN_PRICE * rated.problem.extras.shape[1]
        return rated.score + self._price(rated.fit, rated.problem.background) + terrain

    def weighed(self, best: Rated, others: Sequence[Rated]) -> list[tuple[float, Rated]]:
        """Those of some `others` that fit about as well, and the weight of each beside 1."""
        behind = [(self.criterion(rated) - self.criterion(best), rated) for rated in others]
        return [(min(np.exp(min(-gap / 2, 9)), 3), r) for gap, r in behind if gap < CLEAR]

    def _price(self, fit: Fit, background: int) -> float:
        return (fit.unknowns - background) * np.log(self.noise.size) + 12 * len(fit.bodies)

    def _is_quiet(self, rated: Rated) -> bool:
        """Whether what is left is too small to hold two more sources."""
        left = np.std(self.bare.value - rated.problem.predicted(rated.fit))
        return bool(left < max(6 * self._roughness, 2 * EXACT * self.bare.range))

    def _plain_level(self, earlier: list[list[Body]]) -> list[Fit]:
        problem, count = self._hilly, len(self._hilly.value)

        def refine(bodies: list[Body]) -> Fit:
            self._tick()
            return problem.refine(bodies)

        def merit(fit: Fit) -> float:
            return count * np.log(fit.squares / count + EXACT**2) + self._price(
                fit, problem.background
            )

        starts = [
            [*bodies, body]
            for bodies in earlier
            for kind in SourceKind
            for body in problem.candidates(kind, bodies, 2)
        ]
        starts += [start for bodies in earlier for start in _splits(bodies)]
        fits = sorted(map(refine, starts), key=merit)
        for _ in range(2 if earlier[0] else 0):
            first = fits[0]
            # Each source is found afresh as either kind, now that the others are there.
            for i in range(len(first.bodies)):
                rest = first.bodies[:i] + first.bodies[i + 1 :]
                fits += [refine([*rest, *problem.candidates(k, rest, 1)]) for k in SourceKind]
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
        starts += [[*others, next_body(noise, problem, others, kind)] for kind in SourceKind]
        fits = self._ranked([settle(noise, problem, bodies) for bodies in starts])
        self._tick()
        fits += [settle(noise, problem, bodies) for bodies in _swaps(fits[0].fit.bodies)]
        if problem.has_terrain:
            fits += [settle(noise, self.bare, r.fit.bodies) for r in self._ranked(fits)[:3]]
        return self._ranked(fits)

    def _ranked(self, fits: list[Rated]) -> list[Rated]:
        best: dict[tuple, Rated] = {}
        for rated in sorted(fits, key=self.criterion):
            best.setdefault((_key(rated.fit), rated.problem.has_terrain), rated)
        return list(best.values())

    def _renew(self, noise: Covariances, levels: list[list[Rated]]) -> None:
        if noise is self.noise:
            return
        self.noise = noise
        levels[:] = [
            self._ranked([settle(noise, r.problem, r.fit.bodies) for r in level])
            for level in levels
        ]


def _key(fit: Fit) -> tuple[SourceKind, ...]:
    """The kinds in order along the first axis."""
    return tuple(kind for kind, _ in sorted(fit.bodies, key=lambda body: body[1][0]))


def _swaps(bodies: Sequence[Body]) -> Iterator[list[Body]]:
    """With each source of the other kind. A dipole lies deeper than the pole that it mimics."""
    for i, (kind, place) in enumerate(bodies):
        deeper = np.eye(len(place))[-1] * (0.5 if kind is SourceKind.POLE else -0.5)
        yield [*bodies[:i], (kind.other, place + deeper), *bodies[i + 1 :]]


def _splits(bodies: Sequence[Body]) -> Iterator[list[Body]]:
    """With each source as two poles, side by side or one above the other, or as two dipoles."""
    for i, (kind, place) in enumerate(bodies):
        *across, down = np.eye(len(place))
        aside = [0.6 * np.exp(place[-1]) * axis for axis in across]
        ways = [(SourceKind.POLE, shift) for shift in aside]
        if kind is SourceKind.DIPOLE:
            ways += [
                (SourceKind.POLE, 0.4 * down),
                *((SourceKind.DIPOLE, shift) for shift in aside),
            ]
        for half, shift in ways:
            yield [*bodies[:i], (half, place + shift), (half, place - shift), *bodies[i + 1 :]]
