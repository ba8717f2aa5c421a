"""The forward stepwise search, which every parametric inversion uses.

A *level* holds the fits that have the same number of sources. `StepwiseSearch.run` makes each level
from the one before it:

1. Add a source, from a grid of trials or by splitting one in two, and refine all the sources by
   ordinary least squares. Drop each source in turn and find it again, and try other kinds.
2. Refit the best of these by generalised least squares, under the covariance that suits each.
3. Drop the terrain term, and refit.
4. Rank the fits by the information criterion: the deviance plus the penalties.

Two things plug into the search. A `SourceProblem` is a geometry: its potentials, its trial sources
and its noise model. A subclass of `StepwiseSearch` is a family of sources: which kinds are tried in
which order, and when to stop. The families are poles and dipoles (currents.py) and polarised bodies
(profiles/stepwise.py).
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import Any, Callable, Generic, TypeVar

import numpy as np

from ..numerics.arrays import Array
from ..progress import Progress, silent
from .noise import NoiseModel
from .reml import ScoredFit, iterated_gls, marginal_deviance, reml_deviance
from .thresholds import (
    DEGENERATE_PENALTY,
    MAX_SOURCES_IN_GRID_TEST,
    TERRAIN_PENALTY,
    SourcePenalty,
)
from .varpro import SEARCH_STEPS, Body, Fit, Kind, SeparableProblem

#: Two trial sources are the same if they are within this many depths of each other horizontally,
#: and this close in ln depth. Empirical.
_SAME_TRIAL_DISTANCE = 1.5
_SAME_TRIAL_LOG_DEPTH = 1.0

Item = TypeVar("Item")


class SourceProblem(SeparableProblem):
    """What a geometry supplies to the search, besides its potentials."""

    #: The error of the potentials, as a fraction of the range of the data.
    error_floor: float

    @abstractmethod
    def candidates(self, kind: Kind, others: Sequence[Body], count: int) -> list[Body]:
        """The `count` distinct trial sources that best explain what the `others` leave."""

    def additions(self, kind: Kind, others: Sequence[Body], count: int) -> list[list[Body]]:
        """Starting models that have the `others` and one of the best `count` trial sources."""
        return [[*others, body] for body in self.candidates(kind, others, count)]

    def rebinned_noise(self, noise: NoiseModel, fit: Fit) -> NoiseModel | None:
        """A noise model whose bins are finest near the sources, or None if bins do not move."""
        return None

    def gridded_noise(self, fit: Fit) -> NoiseModel | None:
        """A noise model for data sampled from a grid, or None if the residuals show no grid."""
        return None

    def is_negligible(self, before: Fit, after: Fit) -> bool:
        """Whether a further source changes the potentials by less than their own error."""
        return False

    def is_degenerate(self, fit: Fit) -> bool:
        """Whether the sources of a fit combine into something that is not a source of any kind."""
        return False


Geometry = TypeVar("Geometry", bound=SourceProblem)


class StepwiseSearch(ABC, Generic[Geometry]):
    """Forward stepwise selection of sources by an information criterion.

    Parameters
    ----------
    without_terrain, with_terrain
        The problem without and with a term proportional to elevation. On level ground they agree.
    noise
        The noise model to begin with. The problem may replace it as sources are found.
    progress
        Called before every fit, so that the search can be cancelled.

    Attributes
    ----------
    levels
        The GLS fits with one source, with two and so on. The best of each level comes first.
    ordinary_levels
        The fits by ordinary least squares from which those were started.
    is_gridded
        Whether the data turned out to be samples of a grid.
    """

    penalty: SourcePenalty
    #: How many of the best fits of a level are also tried without the terrain term. None is all.
    max_terrain_trials: int | None = None

    def __init__(
        self,
        without_terrain: Geometry,
        with_terrain: Geometry,
        noise: NoiseModel,
        progress: Progress = silent,
    ) -> None:
        self.without_terrain = without_terrain
        self.with_terrain = with_terrain
        self.noise = noise
        self.levels: list[list[ScoredFit[Geometry]]] = []
        self.ordinary_levels: list[list[Fit]] = []
        self.is_gridded = False
        self._progress = progress

    def run(self) -> list[ScoredFit[Geometry]]:
        """Search, and return the fits of the level that is chosen, with the best first."""
        problem = self.with_terrain
        while len(self.levels) < self.max_sources() and self.should_add_source():
            ordinary = self.ordinary_fits()
            if self.levels and problem.is_negligible(self.ordinary_levels[-1][0], ordinary[0]):
                break
            self.ordinary_levels.append(ordinary)
            self._change_noise(problem.rebinned_noise(self.noise, ordinary[0]))
            self.levels.append(self.rank_with_and_without_terrain(self.generalised_fits(ordinary)))
        best = self.levels[min(self.best_level(), MAX_SOURCES_IN_GRID_TEST - 1)][0]
        gridded = best.problem.gridded_noise(best.fit)
        self.is_gridded = gridded is not None
        self._change_noise(gridded)
        # The caller may go on to use the moves, after its progress has passed this stage.
        self._progress = silent
        return self.chosen_level()

    def _change_noise(self, noise: NoiseModel | None) -> None:
        """Deviances under different noise models cannot be compared, so every level is refitted."""
        if noise is not None:
            self.noise = noise
            self.levels = [self.refitted_level(index) for index in range(len(self.levels))]

    # What a family of sources decides

    @abstractmethod
    def max_sources(self) -> int:
        """The number of sources at which the search ends in any case."""

    @abstractmethod
    def should_add_source(self) -> bool:
        """Whether to make another level. The answer must be yes while there is none."""

    @abstractmethod
    def ordinary_fits(self) -> list[Fit]:
        """The next level by ordinary least squares, with the best fit first."""

    @abstractmethod
    def generalised_fits(self, ordinary: list[Fit]) -> list[ScoredFit[Geometry]]:
        """The next level by GLS, with the terrain term, given its `ordinary` fits."""

    @abstractmethod
    def halves(self, body: Body) -> Iterable[tuple[Kind, Array]]:
        """The ways to split a source: the kind of both halves, and the ± shift of parameters."""

    @abstractmethod
    def signature(self, fit: Fit) -> Hashable:
        """What tells one model from another. A level keeps the best fit of each signature."""

    def refitted_level(self, index: int) -> list[ScoredFit[Geometry]]:
        """A level under a new noise model."""
        return self.rank(self.refit(old.fit.bodies, old.problem) for old in self.levels[index])

    def chosen_level(self) -> list[ScoredFit[Geometry]]:
        """The result of the search."""
        return self.levels[self.best_level()]

    # The moves

    def best_bodies(self) -> list[Body]:
        """The sources of the best fit in the last level, or none before the first level."""
        return self.levels[-1][0].fit.bodies if self.levels else []

    def add_under_noise(self, kind: Kind, others: Sequence[Body]) -> ScoredFit[Geometry]:
        """Add the best trial source under any of a few covariances, and refit by GLS.

        Ordinary least squares may spend a source on an excursion of correlated noise. This move
        gives a start that does not.
        """
        noise = self.noise
        problem = self.with_terrain
        likeliest = int(reml_deviance(noise, problem, others).argmin())
        starts = (
            problem.whitened_by(noise.whitener(index)).additions(kind, others, 1)[0]
            for index in noise.representatives(likeliest)
        )
        return self.refit(
            min(starts, key=lambda start: marginal_deviance(reml_deviance(noise, problem, start)))
        )

    def splits(self, bodies: Sequence[Body]) -> Iterator[list[Body]]:
        """Starting models with one source split in two, since it may stand for two that overlap."""
        for i, body in enumerate(bodies):
            parameters = body[1]
            for kind, shift in self.halves(body):
                pair = [(kind, parameters + shift), (kind, parameters - shift)]
                yield [*bodies[:i], *pair, *bodies[i + 1 :]]

    def replace(
        self, bodies: Sequence[Body], index: int, kind: Kind, problem: Geometry | None = None
    ) -> Fit:
        """Drop one source, find one of a given kind in the presence of the rest, and refine."""
        problem = problem or self.with_terrain
        others = [*bodies[:index], *bodies[index + 1 :]]
        return self.refine(problem.additions(kind, others, 1)[0], problem)

    def refine(
        self, bodies: Sequence[Body], problem: Geometry | None = None, steps: int = SEARCH_STEPS
    ) -> Fit:
        """Refine by ordinary least squares, or under the covariance that `problem` has."""
        self._report_progress()
        return (problem or self.with_terrain).refine(bodies, steps)

    def refit(
        self, bodies: Sequence[Body], problem: Geometry | None = None, steps: int = SEARCH_STEPS
    ) -> ScoredFit[Geometry]:
        """Refine by GLS, under the covariance that the residuals favour."""
        self._report_progress()
        return iterated_gls(self.noise, problem or self.with_terrain, bodies, steps)

    def _report_progress(self) -> None:
        # The final number of levels is not known, so the fraction only approaches 1.
        self._progress(len(self.levels) / (len(self.levels) + 2))

    # The ranking

    def criterion(self, scored: ScoredFit[Geometry]) -> float:
        """The information criterion: the deviance plus the penalties. Lower is better."""
        problem = scored.problem
        fit = scored.fit
        source_unknowns = fit.unknowns - problem.trend_count
        criterion = scored.deviance + self.penalty.total(
            len(fit.bodies), source_unknowns, self.noise.size, problem.trend_count
        )
        criterion += TERRAIN_PENALTY * problem.optional_columns.shape[1]
        if problem.is_degenerate(fit):
            criterion += DEGENERATE_PENALTY
        return criterion

    def white_noise_bic(self, fit: Fit, data_count: int) -> float:
        """The BIC of an ordinary fit, with ln `data_count` for each unknown. It ranks starts."""
        stations = len(fit.residual)
        variance = fit.sum_of_squares / stations + self.with_terrain.error_floor**2
        return stations * np.log(variance) + fit.unknowns * np.log(data_count)

    def best_level(self) -> int:
        """The index of the level that holds the lowest criterion."""
        return int(np.argmin([self.criterion(level[0]) for level in self.levels]))

    def rank(self, fits: Iterable[ScoredFit[Geometry]]) -> list[ScoredFit[Geometry]]:
        """The best fit of each model, in order of the criterion."""
        return first_of_each(
            sorted(fits, key=self.criterion),
            lambda scored: (self.signature(scored.fit), scored.problem.has_terrain),
        )

    def rank_with_and_without_terrain(
        self, fits: list[ScoredFit[Geometry]]
    ) -> list[ScoredFit[Geometry]]:
        """Refit the best fits without their terrain term, and rank them all together."""
        if self.with_terrain.has_terrain:
            best = self.rank(fits)[: self.max_terrain_trials]
            fits = fits + [self.refit(scored.fit.bodies, self.without_terrain) for scored in best]
        return self.rank(fits)


def first_of_each(items: Iterable[Item], key: Callable[[Item], Any]) -> list[Item]:
    """The first item that has each key, in their order."""
    first: dict[Any, Item] = {}
    for item in items:
        first.setdefault(key(item), item)
    return list(first.values())


def best_distinct_trials(gain: Array, horizontal: Array, depth: Array, count: int) -> list[int]:
    """The indices of the `count` trial sources with the most gain, none of them close to another.

    `horizontal` has the shape (trials, axes), and the same unit as `depth`.
    """
    gain = gain.copy()
    chosen = []
    for _ in range(count):
        best = int(gain.argmax())
        chosen.append(best)
        distance = np.linalg.norm(horizontal - horizontal[best], axis=1)
        is_beside = distance < _SAME_TRIAL_DISTANCE * depth[best]
        is_level = np.abs(np.log(depth / depth[best])) < _SAME_TRIAL_LOG_DEPTH
        gain[is_beside & is_level] = -1
    return chosen
