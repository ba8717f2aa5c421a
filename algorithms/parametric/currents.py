"""Poles and dipoles as a family of sources for the stepwise search, under a profile or a map.

The parameters of a source are its horizontal coordinates and then the logarithm of its depth, all
in units of the survey's size.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from enum import Enum
from typing import Any, Callable

import numpy as np

from ..i18n import tr
from ..numerics.arrays import Array
from ..progress import Progress
from .intervals import Intervals, from_logarithms, model_averaged_intervals
from .noise import NoiseModel
from .reml import ScoredFit
from .stepwise import Geometry, StepwiseSearch, first_of_each
from .thresholds import (
    CURRENT_SELECTION,
    DATA_PER_SOURCE,
    MAX_DELTA_IC,
    MAX_SOURCES,
    MIN_ITERATION_GAIN,
)
from .varpro import Body, Fit

# The effort and the step sizes of the search. All are empirical.

#: How many ordinary fits of a level are extended to the next level, and how many are refitted.
_BEAM_WIDTH = 2
_REFITTED = 3
#: The number of trial sources of each kind that are added to each of those fits.
_TRIALS = 2
#: The most rounds in which every source is found again and swapped for the other kind.
_REPLACEMENT_ROUNDS = 2
#: A dipole lies deeper than the pole that it mimics, by about this much in ln depth.
_SWAP_LOG_DEPTH = 0.5
#: The halves of a split source move sideways by this many depths, or vertically by this ln depth.
_SPLIT_SIDEWAYS = 0.6
_SPLIT_LOG_DEPTH = 0.4
#: The search looks past a level that did not improve the criterion, if that level cut the sum of
#: squares to this fraction and the residual of the best level could still hold two sources. To do
#: so it must exceed these multiples of the station noise and of the error floor.
_PROMISING_FRACTION = 0.6
_QUIET_NOISE_MULTIPLE = 6
_QUIET_FLOOR_MULTIPLE = 2
#: The most weight that an alternative has in the confidence intervals, against 1 for the best fit.
_MAX_ALTERNATIVE_WEIGHT = 3.0


class SourceKind(Enum):
    """The kind of a point source of current.

    Attributes
    ----------
    POLE
        A source (+) or a sink (−), whose strength is a current.
    DIPOLE
        A source and a sink close together, whose strength is a moment with a direction.
    """

    POLE = "pole"
    DIPOLE = "dipole"

    @property
    def title(self) -> str:
        """The name in the user's language."""
        return tr("pole") if self is SourceKind.POLE else tr("dipole")

    @property
    def other(self) -> SourceKind:
        """The other kind."""
        return SourceKind.DIPOLE if self is SourceKind.POLE else SourceKind.POLE


class CurrentSearch(StepwiseSearch[Geometry]):
    """The stepwise search for poles and dipoles.

    `station_noise` is the standard deviation, in mV, of the noise that neighbours do not share.
    """

    penalty = CURRENT_SELECTION
    max_terrain_trials = _REFITTED

    def __init__(
        self,
        without_terrain: Geometry,
        with_terrain: Geometry,
        noise: NoiseModel,
        station_noise: float,
        progress: Progress,
    ) -> None:
        super().__init__(without_terrain, with_terrain, noise, progress)
        self._station_noise = station_noise
        self._max_sources = max(min(MAX_SOURCES, noise.size // DATA_PER_SOURCE), 1)

    def max_sources(self) -> int:
        return self._max_sources

    def should_add_source(self) -> bool:
        """Go on while the criterion improves, and beyond that while the misfit falls fast.

        A source can pass for correlated noise for as long as another is left in the residual.
        """
        if not self.levels or self.best_level() == len(self.levels) - 1:
            return True
        previous, last = (level[0].sum_of_squares for level in self.ordinary_levels[-2:])
        if last > _PROMISING_FRACTION * previous:
            return False
        best = self.levels[self.best_level()][0]
        problem = best.problem
        quiet = max(
            _QUIET_NOISE_MULTIPLE * self._station_noise,
            _QUIET_FLOOR_MULTIPLE * problem.error_floor * problem.data_range,
        )
        return bool(np.std(problem.value - problem.predicted(best.fit)) >= quiet)

    def ordinary_fits(self) -> list[Fit]:
        def bic(fit: Fit) -> float:
            return self.white_noise_bic(fit, self.noise.size)

        beam: list[list[Body]] = [[]]
        if self.ordinary_levels:
            beam = [fit.bodies for fit in self.ordinary_levels[-1][:_BEAM_WIDTH]]
        starts = []
        for bodies in beam:
            for kind in SourceKind:
                starts += self.with_terrain.additions(kind, bodies, _TRIALS)
        for bodies in beam:
            starts += self.splits(bodies)
        fits = sorted(map(self.refine, starts), key=bic)
        if self.ordinary_levels:
            for _ in range(_REPLACEMENT_ROUNDS):
                best = fits[0]
                for index in range(len(best.bodies)):
                    fits += [self.replace(best.bodies, index, kind) for kind in SourceKind]
                fits += map(self.refine, _swaps(best.bodies))
                fits.sort(key=bic)
                if bic(fits[0]) > bic(best) - MIN_ITERATION_GAIN:
                    break
        return first_of_each(fits, self.signature)

    def generalised_fits(self, ordinary: list[Fit]) -> list[ScoredFit[Geometry]]:
        fits = [self.refit(fit.bodies) for fit in ordinary[:_REFITTED]]
        fits += [self.add_under_noise(kind, self.best_bodies()) for kind in SourceKind]
        fits = self.rank(fits)
        return fits + [self.refit(bodies) for bodies in _swaps(fits[0].fit.bodies)]

    def halves(self, body: Body) -> Iterator[tuple[SourceKind, Array]]:
        """Two poles side by side. A dipole also gives one pole above another, or two dipoles."""
        kind, parameters = body
        *horizontal_axes, vertical_axis = np.eye(len(parameters))
        sideways = [_SPLIT_SIDEWAYS * np.exp(parameters[-1]) * axis for axis in horizontal_axes]
        for shift in sideways:
            yield SourceKind.POLE, shift
        if kind is SourceKind.DIPOLE:
            yield SourceKind.POLE, _SPLIT_LOG_DEPTH * vertical_axis
            for shift in sideways:
                yield SourceKind.DIPOLE, shift

    def signature(self, fit: Fit) -> Hashable:
        """The kinds of the sources, in their order along the first axis."""
        return tuple(kind for kind, _ in sorted(fit.bodies, key=lambda body: body[1][0]))

    def confidence_intervals(
        self,
        best: ScoredFit[Geometry],
        alternatives: Sequence[ScoredFit[Geometry]],
        axes: Sequence[str],
        kind_of: Callable[[Any], Hashable],
    ) -> Iterator[tuple[Any, Intervals, Intervals]]:
        """Yield each source of `best`, its intervals in that model alone, and the averaged ones.

        The intervals are of the horizontal `axes`, "depth" and "strength". They are averaged over
        the `alternatives` that are not clearly worse. Strengths are only comparable, and so only
        averaged, between sources for which `kind_of` gives the same.
        """

        def log_strength(source: Any) -> tuple[Hashable, float]:
            return kind_of(source), np.log(abs(source.strength) + 1e-300)

        weighted = [(1.0, best)]
        for scored in alternatives:
            delta = self.criterion(scored) - self.criterion(best)
            if delta < MAX_DELTA_IC:
                # The inner limit only keeps the exponential from overflowing.
                weighted.append((min(np.exp(min(-delta / 2, 9)), _MAX_ALTERNATIVE_WEIGHT), scored))
        alone, averaged = (
            model_averaged_intervals(self.noise, fits, axes, "strength", log_strength)
            for fits in (weighted[:1], weighted)
        )
        for source, *both in zip(best.problem.to_sources(best.fit), alone, averaged):
            for intervals in both:
                ends = np.copysign(from_logarithms(intervals["strength"]), source.strength).tolist()
                intervals["strength"] = (min(ends), max(ends))
            yield source, both[0], both[1]


def _swaps(bodies: Sequence[Body]) -> Iterator[list[Body]]:
    """Starting models in which one source is swapped for the other kind."""
    for i, (kind, parameters) in enumerate(bodies):
        moved = parameters.copy()
        moved[-1] += _SWAP_LOG_DEPTH if kind is SourceKind.POLE else -_SWAP_LOG_DEPTH
        yield [*bodies[:i], (kind.other, moved), *bodies[i + 1 :]]
