"""Fits of one body, of two and so on, ranked by their likelihood under correlated noise.

Bodies are added one at a time, by least squares and under the noise that suits them. The criterion
is the score of `noise.py`, with a price for each body, each further unknown and the terrain.
"""

from __future__ import annotations

import numpy as np

from ..parametric.reml import Rated, next_body, settle
from ..parametric.significance import PRICE, TERRAIN_PRICE
from ..parametric.varpro import Fit
from .adding import add_body, next_level
from .bodies import Model, is_placed, unbounded
from .exploring import FURTHER
from .mapped import if_mapped, places
from .measures import with_limits
from .noise import EXACT, Noise
from .problem import Separable
from .profile import Profile

#: Models tie within this difference of the criterion.
TIE = 2.0
#: A further body is sought in earnest if the first try at one gains this much.
_PROMISE = 17.0


class Levels:
    """`levels` holds the fits with one body, with two and so on, the best of each first."""

    def __init__(self, profile: Profile, background: int, model: Model) -> None:
        self.models = list(Model)[1:] if model == Model.BEST else [model]
        self.bare = Separable(profile, background)
        self.hilly = Separable(profile, background, terrain=background > 0)
        self.levels: list[list[Rated]] = []
        #: The same by plain least squares.
        self._plain: list[list[Fit]] = [[]]
        self.noise = Noise(profile)

    def add_level(self, wanted: bool) -> bool:
        """Returns whether it was added. One that is not `wanted` must first show some promise."""
        others = self.levels[-1][0].fit.bodies if self.levels else []
        model = Model.HORIZONTAL_CYLINDER if len(self.models) > 1 else self.models[0]
        body = next_body(self.noise, self.hilly, others, model)
        fresh = settle(self.noise, self.hilly, [*others, body])
        if others and not wanted and not self._promises(fresh):
            return False
        self._plain.append(next_level(self.hilly, self._plain[-1], self.models))
        if self.noise.size < len(self.bare.x):
            self._renew(Noise(self.bare.profile, places(self.bare, self._plain[-1][0].bodies)))
            fresh = settle(self.noise, self.hilly, fresh.fit.bodies)
        fits = [settle(self.noise, self.hilly, fit.bodies) for fit in self._plain[-1]]
        # Least squares may have spent a body on a wander of the noise.
        if self.criterion(fresh) < min(map(self.criterion, fits)) - TIE:
            starts = [add_body(fresh.problem, others, model) for model in self.models]
            fits += [fresh, *(settle(self.noise, self.hilly, fit.bodies) for fit in starts)]
        self.levels.append(self._with_and_without_terrain(fits))
        return True

    def _promises(self, fresh: Rated) -> bool:
        last = self.levels[-1][0]
        noise = if_mapped(self.noise, last.problem, last.fit)
        if noise.is_mapped:
            last, fresh = (settle(noise, r.problem, r.fit.bodies) for r in (last, fresh))
        return fresh.score < last.score - _PROMISE

    def allow_for_map(self) -> None:
        best = min((level[0] for level in self.levels), key=self.criterion)
        noise = if_mapped(self.noise, best.problem, best.fit)
        if noise.is_mapped:
            self._renew(noise)

    def criterion(self, rated: Rated) -> float:
        count, size = len(rated.fit.bodies), self.noise.size
        further = rated.fit.unknowns - rated.problem.background - 4 * count
        each = np.log(size) * size / max(size - rated.fit.unknowns - 1, 1)
        return (
            rated.score
            + FURTHER * count
            + each * further
            + TERRAIN_PRICE * rated.problem.extras.shape[1]
        )

    def is_done(self, enough: bool) -> bool:
        """Whether the fit is exact, or has `enough` bodies and did not need the last."""
        if self._misfit(self.levels[-1][0]) <= EXACT:
            return True
        best = [self.criterion(level[0]) for level in self.levels]
        return enough and len(best) > 1 and best[-1] > min(best[:-1])

    def fewest(self) -> list[Rated]:
        """Take more bodies only where they are needed, and the data place every one of them."""
        chosen = self.levels[0]
        for level in self.levels[1:]:
            least = min(self.criterion(chosen[0]), self.criterion(level[0]) + PRICE)
            sound = [r for r in level if self.criterion(r) < least and self._is_sound(r)]
            if sound:
                chosen = sound + [r for r in level if self.criterion(r) >= least]
        return chosen

    def could_use_more(self, chosen: Rated) -> bool:
        more = self.levels[len(chosen.fit.bodies) :]
        return any(self.criterion(level[0]) < self.criterion(chosen) for level in more)

    def _is_sound(self, rated: Rated) -> bool:
        return all(
            is_placed(self.bare.profile, source) and not unbounded(*source.limits["depth"])
            for source in with_limits(self.noise, [(1.0, rated)])
        )

    def _misfit(self, rated: Rated) -> float:
        """As a share of the range."""
        return float(np.std(rated.problem.predicted(rated.fit) / self.bare.range - self.noise.data))

    def _ranked(self, fits: list[Rated]) -> list[Rated]:
        """The best fit of each combination of models, the best first."""
        best: dict[tuple, Rated] = {}
        for rated in sorted(fits, key=self.criterion):
            best.setdefault((rated.fit.models, rated.problem.has_terrain), rated)
        return list(best.values())

    def _with_and_without_terrain(self, fits: list[Rated]) -> list[Rated]:
        hilly = self._ranked(fits) if self.hilly.has_terrain else []
        return self._ranked(fits + [settle(self.noise, self.bare, r.fit.bodies) for r in hilly])

    def _renew(self, noise: Noise) -> None:
        """Score all the fits again, in other bins."""
        self.noise = noise
        for count, level in enumerate(self.levels):
            starts = [*self._plain[count + 1], level[0].fit]
            fits = [settle(noise, self.hilly, fit.bodies) for fit in starts]
            self.levels[count] = self._with_and_without_terrain(fits)
