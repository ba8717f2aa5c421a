"""The test of significance under a profile, for fitted sources and for those of direct methods."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..numerics.arrays import Array
from ..parametric.doubt import Doubt
from ..parametric.noise import NoiseModel
from ..parametric.reml import iterated_gls
from ..parametric.significance import NullModel, Significance, exceeds_noise, source_significance
from ..parametric.thresholds import DECISIVE_GAIN, LINE_TEST, MAX_BODIES
from ..parametric.varpro import Body
from .bodies import FREE_SHAPE_BOUNDS, Model, Source
from .noise import profile_noise_model
from .problem import BodyProblem, ProfileProblem, elevation_column, polynomial_columns
from .profile import Profile
from .stepwise import greedy_bodies

#: The number of terms in a linear trend.
_LINEAR = 2
#: A body with a free shape factor has five unknowns.
_UNKNOWNS_PER_BODY = 5
#: The most sources that are tested, since the test takes all their 2ⁿ subsets. Empirical.
_MAX_TESTED = 7
#: A direct method's depth is doubtful if a fit differs from it by this factor. Empirical.
_MAX_DEPTH_FACTOR = 2
#: A refitted body is still the same one within its depth, or this many station spacings. Empirical.
_SAME_BODY_SPACINGS = 2


def profile_significance(
    noise: NoiseModel, problem: ProfileProblem, bodies: Sequence[Body]
) -> Significance:
    """Test some sources against noise, a linear trend, the terrain and one step."""
    profile = problem.profile
    null_model = NullModel(
        zeros=polynomial_columns(profile, 1),
        trend=_trend(profile),
        elevation=elevation_column(profile, 1),
        gradient_unit=problem.data_range / profile.length,
        step=_largest_step(profile),
    )
    return source_significance(noise, profile.value, problem.columns(bodies), null_model, LINE_TEST)


def validate_sources(
    profile: Profile, sources: Sequence[Source]
) -> tuple[list[Source], Significance]:
    """Test the sources of a direct method, such as El-Araby's or Pham's, given strongest first.

    Such a method does not minimise a misfit, so the test is of the best-fitting body near each
    source. A source is returned with a caution if that body lies at quite another depth.
    """
    noise = profile_noise_model(profile, [(source.distance, source.depth) for source in sources])
    problem = BodyProblem(profile, _LINEAR, terrain=True)
    claimed = [_to_body(profile, source) for source in sources]
    bodies = _refitted(noise, problem, claimed)
    if 0 < len(bodies) <= MAX_BODIES:
        gridded = problem.gridded_noise(problem.solve(bodies))
        if gridded is not None:
            noise = gridded
            bodies = _refitted(noise, problem, claimed)
    significance = profile_significance(noise, problem, bodies[:_MAX_TESTED])
    if sources and not significance.is_significant.any():
        # Bodies that the method missed would count as noise, and hide those that it found.
        greedy, of_greedy = _greedy_significance(noise, problem)
        if of_greedy.is_significant.any():
            gains = np.zeros(len(claimed))
            bodies = list(claimed)
            for i, body in enumerate(claimed):
                match = _matching_body(body, greedy)
                if match is not None:
                    bodies[i] = greedy[match]
                    gains[i] = of_greedy.gain[match]
            significance = Significance(
                gains, of_greedy.threshold, gains < 0, of_greedy.gradient, needs_another_body=True
            )

    validated = []
    for source, (_, depth) in zip(sources, problem.positions(bodies)):
        if not 1 / _MAX_DEPTH_FACTOR < source.depth / depth < _MAX_DEPTH_FACTOR:
            source = replace(source, caution=Doubt.DEPTH_DISAGREES.caution(depth))
        validated.append(source)
    # Sources beyond those that are tested have no gain.
    padding = (0, max(len(sources) - _MAX_TESTED, 0))
    return validated, replace(
        significance,
        gain=np.pad(significance.gain[:_MAX_TESTED], padding),
        explained_by_terrain=np.pad(significance.explained_by_terrain[:_MAX_TESTED], padding),
    )


def has_anomaly(profile: Profile) -> bool:
    """Whether a profile certainly holds more than noise, although a method found no source."""
    problem = BodyProblem(profile, _LINEAR, terrain=True)
    _, significance = _greedy_significance(problem.noise_model(), problem)
    is_decisive = bool((significance.gain > DECISIVE_GAIN).any())
    return is_decisive or exceeds_noise(profile.value, _trend(profile))


def _trend(profile: Profile) -> Array:
    """The columns of a linear trend and of the elevations."""
    return np.c_[polynomial_columns(profile, _LINEAR), elevation_column(profile, _LINEAR)]


def _largest_step(profile: Profile) -> Array:
    """A unit step at the largest jump, which may be a bad reading that despiking did not catch."""
    x, value = profile.merged(profile.value)
    jump = np.diff(value) - np.diff(x) * np.median(np.diff(value) / np.diff(x))
    before = np.abs(jump).argmax()
    return (profile.distance[:, None] > x[before : before + 2].mean()).astype(float)


def _greedy_significance(
    noise: NoiseModel, problem: BodyProblem
) -> tuple[list[Body], Significance]:
    """The bodies of a quick search of the whole profile, and their test."""
    bodies = greedy_bodies(noise, problem)
    noise = problem.gridded_noise(problem.solve(bodies)) or problem.noise_model(bodies)
    refitted = iterated_gls(noise, problem, bodies).fit.bodies
    return bodies, profile_significance(noise, problem, refitted)


def _matching_body(body: Body, others: list[Body]) -> int | None:
    """The index of the nearest other body, if they are closer than the lesser of their depths."""
    x, log_depth = body[1][:2]
    gaps = [abs(other[0] - x) / np.exp(min(other[1], log_depth)) for _, other in others]
    return int(np.argmin(gaps)) if min(gaps) < 1 else None


def _to_body(profile: Profile, source: Source) -> Body:
    x = (source.distance - profile.distance[0]) / profile.length
    log_depth = np.log(source.depth / profile.length)
    return Model.FREE, np.array([x, log_depth, np.clip(source.shape, *FREE_SHAPE_BOUNDS)])


def _refitted(noise: NoiseModel, problem: BodyProblem, bodies: list[Body]) -> list[Body]:
    """Move the strongest bodies to where they fit best. One that would move far stays in place."""
    strongest = bodies[:MAX_BODIES]
    if not bodies or noise.size < _UNKNOWNS_PER_BODY * (len(strongest) + 1):
        return bodies
    moved = iterated_gls(noise, problem, strongest).fit.bodies
    spacing = problem.profile.spacing / problem.profile.length
    for i, ((_, before), (_, after)) in enumerate(zip(strongest, moved)):
        lesser_depth = np.exp(min(before[1], after[1]))
        if abs(after[0] - before[0]) > max(lesser_depth, _SAME_BODY_SPACINGS * spacing):
            moved[i] = bodies[i]
    return moved + bodies[MAX_BODIES:]
