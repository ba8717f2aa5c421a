"""The global fit of up to four bodies, chosen by their likelihood under correlated noise.

Bodies are added one at a time, by least squares and under the noise that suits them. The criterion
is the score of `noise.py`, with a price for each body, each further unknown and the terrain.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..errors import InputError
from ..language import listing, tr
from ..progress import Progress, silent
from .adding import add_body, next_level
from .bodies import (
    SHAPES,
    Interpretation,
    Model,
    Source,
    doubts,
    is_placed,
    judge_sources,
    unbounded,
)
from .evidence import PRICE, TERRAIN_PRICE, weigh_evidence
from .exploring import FURTHER, MOST_BODIES, explore, most_bodies
from .limits import spanning
from .measures import sources_of, with_limits
from .noise import EXACT, Noise
from .profile import Profile, check_anomaly
from .screening import Screened, screen
from .search import Rated, if_mapped, next_body, places, settle
from .separable import Fit, Separable

#: Differences of the criterion: under the first, models tie; beyond the second, they do not count.
_TIE, _FAR = 2.0, 12.0
#: A further body is sought in earnest if the first try at one gains this much.
_PROMISE = 17.0


class Background(IntEnum):
    NONE = 0
    CONSTANT = 1
    LINEAR = 2


@dataclass(frozen=True)
class BodyFit(Interpretation):
    #: For each model tried: its bodies in words, its RMS, and its criterion less the chosen one's.
    ranking: list[tuple[str, float, float]]


def fit_bodies(
    profile: Profile,
    model: Model = Model.BEST,
    bodies: int = 0,
    background: Background = Background.CONSTANT,
    progress: Progress = silent,
) -> BodyFit:
    """Fit a number of `bodies` and a background by least squares. No starting model is needed.

    A body at x metres from a station and z metres under it gives, in mV,

        V = k (x cos θ + z sin θ) / (x² + z²)^q

    and an inclined sheet gives k ln(r₁² / r₂²), with the distances to its two edges. The ground
    is taken as uniform. With 0 `bodies`, or the model `BEST`, the likelihood chooses. The noise may
    be white, correlated or a random walk, and a potential that follows the terrain joins the
    background. A body that does not stand out from those gets a caution.

    >>> x = np.arange(0.0, 200, 4)
    >>> value = 12 - 5e4 * 20 / ((x - 90) ** 2 + 20**2) ** 1.5
    >>> (body,) = fit_bodies(make_profile(x, value), Model.FREE, 1).sources
    >>> [round(float(v), 1) for v in (body.distance, body.depth, body.shape)]
    [90.0, 20.0, 1.5]
    """
    if not 0 <= bodies <= MOST_BODIES:
        raise InputError(tr("Ask for 1 to 4 bodies, or 0 to have their number chosen."))
    each = 4 if model in SHAPES else 5
    check_anomaly(profile, each * max(bodies, 1) + background + 2)
    screened = screen(profile)
    search = _Search(screened.profile, background, model)
    least = bodies or len(explore(search.noise, search.hilly, search.models[0]))
    most = bodies or most_bodies(search.bare)
    for count in range(1, most + 1):
        progress((count - 1) / most)
        if not search.add_level(count <= least) or (not bodies and search.is_done(count >= least)):
            break
    search.allow_for_map()
    chosen = search.levels[-1] if bodies else search.fewest()
    return _describe(profile, screened, search, chosen)


class _Search:
    """`levels` holds the fits with one body, with two and so on, the best of each first."""

    def __init__(self, profile: Profile, background: Background, model: Model) -> None:
        self.models = list(Model)[1:] if model == Model.BEST else [model]
        self.bare = Separable(profile, background)
        self.hilly = Separable(profile, background, terrain=background != Background.NONE)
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
        if self.criterion(fresh) < min(map(self.criterion, fits)) - _TIE:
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


def _describe(
    profile: Profile, screened: Screened, search: _Search, chosen: list[Rated]
) -> BodyFit:
    noise, first = search.noise, chosen[0]
    best = settle(noise, first.problem, first.fit.bodies, 80)

    def behind(rated: Rated) -> float:
        return search.criterion(rated) - search.criterion(first)

    near = [rated for rated in chosen if behind(rated) < 2 * _FAR][:5]
    sloping = [
        settle(noise, rated.problem.sloping(), rated.fit.bodies)
        for rated in near * (first.problem.polynomial.shape[1] == Background.CONSTANT)
    ]
    others = [
        rated for rated in chosen[1:] + sloping if behind(rated) < _FAR and _is_distinct(rated)
    ]
    rivals = [(np.exp(min(-behind(rated) / 2, 50)), rated) for rated in others]
    own = with_limits(noise, [(1.0, best)])
    limited = with_limits(noise, [(1.0, best), *rivals]) if rivals else own
    problem, fit = _reported(search, best, own)
    sources = [
        replace(
            source, limits=spanning(source, wide.limits), caution=unbounded(*narrow.limits["depth"])
        )
        for source, wide, narrow in zip(sources_of(problem, fit), limited, own)
    ]
    support = weigh_evidence(noise, best.problem.columns(best.fit.bodies))
    sources, predicted = judge_sources(profile, sources, support), problem.predicted(fit)
    predicted += screened.steps
    warnings = [*screened.warnings, *support.warnings, *doubts(profile, sources, predicted, False)]
    if not all(source.caution for source in sources):
        tied = dict.fromkeys(_words(r.fit) for r in chosen if behind(r) < _TIE)
        if len(tied) > 1:
            warnings.append(
                tr(
                    "These models fit equally well: {models}. The data cannot choose between "
                    "them, and the limits cover them all.",
                    models=listing(tied),
                )
            )
        if min(map(behind, sloping), default=0) < -_FAR:
            warnings.append(
                tr("A linear background fits much better. Choose it: the depths may change.")
            )
        elif search.could_use_more(first):
            warnings.append(
                tr(
                    "More bodies would fit better, but the data do not clearly place them. Set "
                    "their number to see them, or use a longer line."
                )
            )
    ranking = [
        (
            _words(r.fit) + f" + {tr('terrain')}" * r.problem.has_terrain,
            profile.misfit(
                predicted if r is first else r.problem.predicted(r.fit) + screened.steps
            ),
            behind(r),
        )
        for level in search.levels
        for r in level
    ]
    return BodyFit(profile, sources, predicted, warnings, ranking)


def _is_distinct(rated: Rated) -> bool:
    """A short sheet is a cylinder over again, with limits that mean nothing."""
    return not any(s.half_length < s.depth / 4 for s in sources_of(rated.problem, rated.fit))


def _reported(search: _Search, best: Rated, sources: list[Source]) -> tuple[Separable, Fit]:
    """Plain least squares, as in the literature, unless the noise shows that to be off."""
    problem = search.hilly if best.problem.has_terrain else search.bare
    plain = problem.refine(best.fit.bodies, 80)
    agrees = all(
        source.limits["depth"][0] <= other.depth <= source.limits["depth"][1]
        and abs(other.distance - source.distance) < source.depth / 2
        for source, other in zip(sources, sources_of(problem, plain))
    )
    return (problem, plain) if agrees or not problem.background else (best.problem, best.fit)


def _words(fit: Fit) -> str:
    return " + ".join(model.title for model in fit.models)
