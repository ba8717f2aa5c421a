"""Polarised bodies as a family of sources for the stepwise search of parametric/stepwise.py."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..numerics.arrays import Array
from ..parametric.doubt import depth_caution
from ..parametric.intervals import model_averaged_intervals
from ..parametric.noise import NoiseModel
from ..parametric.reml import ScoredFit, iterated_gls
from ..parametric.stepwise import StepwiseSearch
from ..parametric.thresholds import (
    BODY_SELECTION,
    MAX_BODIES,
    MIN_TRIAL_GAIN,
    SOURCE_PENALTY,
    STATIONS_PER_BODY,
    TIE_DELTA_IC,
)
from ..parametric.varpro import FINAL_STEPS, Body, Fit
from ..progress import Progress
from .bodies import SHAPE_FACTORS, Model, Source, nearest_model
from .problem import BodyProblem
from .profile import Profile
from .reliability import is_under_profile

# The effort and the step sizes of the search. All are empirical.

#: The number of trial bodies from which each model starts, in the search and in the first estimate.
_TRIALS = 3
_GREEDY_TRIALS = 2
#: The first estimate refits for this many steps, and ends at this multiple of the noise.
_GREEDY_STEPS = 6
_GREEDY_NOISE_MULTIPLE = 1.5
#: The halves of a split body move sideways by this many depths.
_SPLIT_SIDEWAYS = 0.5
#: How many fits with bodies of different models are kept in each level.
_MIXED_FITS = 2


class BodySearch(StepwiseSearch[BodyProblem]):
    """The stepwise search for bodies of one `model`, or of any.

    `count` is the number of bodies, or 0 to let the information criterion choose it. The regional
    trend is a polynomial of `trend_terms` terms.
    """

    penalty = BODY_SELECTION

    def __init__(
        self, profile: Profile, trend_terms: int, model: Model, count: int, progress: Progress
    ) -> None:
        without_terrain = BodyProblem(profile, trend_terms)
        with_terrain = BodyProblem(profile, trend_terms, terrain=trend_terms > 0)
        super().__init__(without_terrain, with_terrain, with_terrain.noise_model(), progress)
        self._models = [model]
        self._trial_model = model
        if model == Model.BEST:
            self._models = [one for one in Model if one != Model.BEST]
            self._trial_model = Model.HORIZONTAL_CYLINDER
        self._count = count
        self._min_bodies = count or len(greedy_bodies(self.noise, with_terrain, self._models[0]))

    def max_sources(self) -> int:
        return self._count or _max_bodies(self.with_terrain)

    def should_add_source(self) -> bool:
        """Go on to the first estimate's number, and beyond it while each further body gains.

        This makes the first trial of the next level, which `generalised_fits` uses again.
        """
        is_wanted = len(self.levels) < self._min_bodies
        if self.levels and not self._count:
            if self._is_exact(self.levels[-1][0]):
                return False
            if not is_wanted and self.best_level() < len(self.levels) - 1:
                return False
        self._earlier_bodies = self.best_bodies()
        self._trial = self.add_under_noise(self._trial_model, self._earlier_bodies)
        self._trial_noise = self.noise
        return is_wanted or self._is_promising(self._trial)

    def _is_exact(self, scored: ScoredFit[BodyProblem]) -> bool:
        problem = scored.problem
        residual = problem.predicted(scored.fit) / problem.data_range - self.noise.data
        return bool(np.std(residual) <= problem.error_floor)

    def _is_promising(self, trial: ScoredFit[BodyProblem]) -> bool:
        """Whether a first trial with one more body gains enough to justify the full search."""
        last = self.levels[-1][0]
        gridded = last.problem.gridded_noise(last.fit)
        if gridded is not None:
            last = iterated_gls(gridded, last.problem, last.fit.bodies)
            trial = iterated_gls(gridded, trial.problem, trial.fit.bodies)
        return trial.deviance < last.deviance - MIN_TRIAL_GAIN

    def ordinary_fits(self) -> list[Fit]:
        """For each model a fit whose bodies are all of that model, and then fits that mix them."""
        earlier = self.ordinary_levels[-1] if self.ordinary_levels else []
        fits = []
        for model in self._models:
            alike = (fit.bodies for fit in earlier if set(models_of(fit)) == {model})
            fits.append(self._add_body(self.with_terrain, next(alike, []), model))
        if earlier and len(self._models) > 1:
            fits += self._mixed_fits(free=fits[0], fewer=earlier[0])
        return sorted(fits, key=self._bic)

    def _bic(self, fit: Fit) -> float:
        return self.white_noise_bic(fit, len(fit.residual))

    def _add_body(self, problem: BodyProblem, others: list[Body], model: Model) -> Fit:
        """The best fit with one more body, under the covariance that `problem` has."""
        starts = [*problem.additions(model, others, _TRIALS), *self.splits(others)]
        fits = (self.refine(start, problem) for start in starts)
        best = min(fits, key=lambda fit: fit.sum_of_squares)
        # Each earlier body is found again in turn. Either way it moves to the end of the list.
        for _ in others:
            first, *rest = best.bodies
            replaced = self.replace(best.bodies, 0, first[0], problem)
            if replaced.sum_of_squares < best.sum_of_squares:
                best = replaced
            else:
                best = problem.solve([*rest, first])
        return self.refine(best.bodies, problem, FINAL_STEPS)

    def _mixed_fits(self, free: Fit, fewer: Fit) -> list[Fit]:
        """Swap each `free` body for the nearest ideal one, or add another model to `fewer`."""
        starts = [[(nearest_model(values[2]), values[:2]) for _, values in free.bodies]]
        for model in (*SHAPE_FACTORS, Model.INCLINED_SHEET):
            if set(models_of(fewer)) != {model}:
                starts += self.with_terrain.additions(model, fewer.bodies, 1)
        fits = sorted(map(self.refine, starts), key=self._bic)
        return [self.refine(fit.bodies, steps=FINAL_STEPS) for fit in fits[:_MIXED_FITS]]

    def generalised_fits(self, ordinary: list[Fit]) -> list[ScoredFit[BodyProblem]]:
        trial = self._trial
        if self.noise is not self._trial_noise:
            trial = self.refit(trial.fit.bodies)
        fits = [self.refit(fit.bodies) for fit in ordinary]
        if self.criterion(trial) < min(map(self.criterion, fits)) - TIE_DELTA_IC:
            # Ordinary least squares spent a body on the noise, so every model starts again under
            # the covariance of the trial.
            fits.append(trial)
            for model in self._models:
                start = self._add_body(trial.problem, self._earlier_bodies, model)
                fits.append(self.refit(start.bodies))
        return fits

    def halves(self, body: Body) -> Iterator[tuple[Model, Array]]:
        """Two bodies of the same model, side by side."""
        model, parameters = body
        shift = np.zeros(len(parameters))
        shift[0] = _SPLIT_SIDEWAYS * np.exp(parameters[1])
        if model == Model.INCLINED_SHEET:
            shift[2] = shift[0]
        yield model, shift

    def signature(self, fit: Fit) -> Hashable:
        return models_of(fit)

    def refitted_level(self, index: int) -> list[ScoredFit[BodyProblem]]:
        """Every model starts again from its ordinary fit, which no covariance has biased."""
        starts = [*self.ordinary_levels[index], self.levels[index][0].fit]
        return self.rank_with_and_without_terrain([self.refit(fit.bodies) for fit in starts])

    def chosen_level(self) -> list[ScoredFit[BodyProblem]]:
        """Take more bodies only if they lower the criterion and the data locate all of them."""
        if self._count:
            return self.levels[-1]
        chosen = self.levels[0]
        for level in self.levels[1:]:
            limit = min(self.criterion(chosen[0]), self.criterion(level[0]) + SOURCE_PENALTY)
            better = [scored for scored in level if self.criterion(scored) < limit]
            located = [scored for scored in better if self._is_located(scored)]
            if located:
                chosen = located + level[len(better) :]
        return chosen

    def _is_located(self, scored: ScoredFit[BodyProblem]) -> bool:
        return all(
            is_under_profile(scored.problem.profile, source)
            and not depth_caution(source.limits["depth"])
            for source in with_intervals(self.noise, [(1.0, scored)])
        )

    def more_bodies_fit_better(self, chosen: ScoredFit[BodyProblem]) -> bool:
        """Whether a level with more bodies has a lower criterion, although it was not chosen."""
        later = self.levels[len(chosen.fit.bodies) :]
        return any(self.criterion(level[0]) < self.criterion(chosen) for level in later)


def models_of(fit: Fit) -> tuple[Model, ...]:
    """The models of a fit's bodies, sorted."""
    return tuple(sorted(model for model, _ in fit.bodies))


def with_intervals(
    noise: NoiseModel, weighted_fits: Sequence[tuple[float, ScoredFit[BodyProblem]]]
) -> list[Source]:
    """The bodies of the first fit, with confidence intervals averaged over all the fits."""
    best = weighted_fits[0][1]
    all_intervals = model_averaged_intervals(
        noise, weighted_fits, ["distance"], "shape", lambda source: (source.model, source.shape)
    )
    sources = []
    for source, intervals in zip(best.problem.to_sources(best.fit), all_intervals):
        if source.model != Model.FREE:
            del intervals["shape"]
        sources.append(replace(source, limits=intervals))
    return sources


def greedy_bodies(noise: NoiseModel, problem: BodyProblem, model: Model = Model.FREE) -> list[Body]:
    """A quick first estimate of the bodies, each added to the last fit with no other moves.

    Among several bodies, each passes for noise until nearly all have been fitted. This estimate
    tells the full search how far to go before it may stop.
    """
    fits: list[Fit] = []
    relative_noise = _GREEDY_NOISE_MULTIPLE * problem.profile.noise() / problem.data_range
    for _ in range(_max_bodies(problem)):
        starts = problem.additions(model, fits[-1].bodies if fits else [], _GREEDY_TRIALS)
        fits.append(min(map(problem.refine, starts), key=lambda fit: fit.sum_of_squares))
        if np.std(fits[-1].residual) < max(relative_noise, problem.error_floor):
            break
    noise = problem.gridded_noise(fits[-1]) or noise
    scored = [iterated_gls(noise, problem, fit.bodies, _GREEDY_STEPS) for fit in fits]
    best = min(scored, key=lambda one: one.deviance + BODY_SELECTION.fixed * len(one.fit.bodies))
    return best.fit.bodies


def _max_bodies(problem: BodyProblem) -> int:
    return max(1, min(MAX_BODIES, len(problem.x) // STATIONS_PER_BODY))
