"""The evidence for sources that a method has found without a fit of its own."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..i18n import tr
from ..parametric.reml import settle
from ..parametric.significance import CERTAIN, PRICE, Support
from ..parametric.varpro import Body
from .bodies import Model, Source
from .exploring import explore
from .mapped import if_mapped, places
from .noise import Noise
from .problem import Separable
from .profile import Profile
from .significance import varies_widely, weigh_evidence

#: So many sources are moved to where they fit best, and so many tested in every subset.
_MOST_MOVED, _MOST_TESTED = 4, 7


def weigh_claims(profile: Profile, sources: Sequence[Source]) -> tuple[list[Source], Support]:
    """A source is supported if a body near it stands out. They come the strongest first.

    Returns them, with a caution where that body lies at quite another depth.
    """
    noise = Noise(profile, [(source.distance, source.depth) for source in sources])
    problem = Separable(profile, 2, terrain=True)
    claimed: list[Body] = [(Model.FREE, _parameters(profile, source)) for source in sources]
    bodies = _moved(noise, problem, claimed)
    if 0 < len(bodies) <= _MOST_MOVED:
        noise = if_mapped(noise, problem, problem.solve(bodies)[0])
        bodies = _moved(noise, problem, claimed) if noise.is_mapped else bodies
    support = weigh_evidence(noise, problem.columns(bodies[:_MOST_TESTED]))
    if sources and not (support.gain > PRICE).any():
        # Bodies that the method did not claim would count as noise, and hide those that it did.
        found, seen = _explored(noise, problem)
        if (seen.gain > PRICE).any():
            nearest = [_nearest(body, found) for body in claimed]
            bodies = [body if i is None else found[i] for body, i in zip(claimed, nearest)]
            gains = np.array([0.0 if i is None else seen.gain[i] for i in nearest])
            support = Support(gains, gains < 0, seen.gradient, another=True)
    gain, by_terrain = np.zeros(len(sources)), np.zeros(len(sources), bool)
    tested = min(len(sources), _MOST_TESTED)
    gain[:tested], by_terrain[:tested] = support.gain[:tested], support.by_terrain[:tested]
    judged = []
    for source, (_, depth) in zip(sources, places(problem, bodies)):
        caution = tr("a fit that allows for the noise puts it {depth:.3g} m deep", depth=depth)
        judged.append(
            source if 0.5 < source.depth / depth < 2 else replace(source, caution=caution)
        )
    return judged, replace(support, gain=gain, by_terrain=by_terrain)


def hides_a_body(profile: Profile) -> bool:
    """Whether more than noise is surely there, though a method has found none."""
    support = _explored(Noise(profile), Separable(profile, 2, terrain=True))[1]
    return varies_widely(profile) or bool((support.gain > CERTAIN).any())


def _explored(noise: Noise, problem: Separable) -> tuple[list[Body], Support]:
    bodies = explore(noise, problem)
    noise = if_mapped(
        Noise(noise.profile, places(problem, bodies)), problem, problem.solve(bodies)[0]
    )
    return bodies, weigh_evidence(noise, problem.columns(settle(noise, problem, bodies).fit.bodies))


def _nearest(body: Body, others: list[Body]) -> int | None:
    """The other body that lies at the same place, within the lesser of their depths."""
    gaps = [abs(place[0] - body[1][0]) / np.exp(min(place[1], body[1][1])) for _, place in others]
    return int(np.argmin(gaps)) if min(gaps) < 1 else None


def _parameters(profile: Profile, source: Source) -> np.ndarray:
    along = (source.distance - profile.distance[0]) / profile.length
    return np.array([along, np.log(source.depth / profile.length), np.clip(source.shape, 0.2, 2.5)])


def _moved(noise: Noise, problem: Separable, bodies: list[Body]) -> list[Body]:
    """Where they fit best. One stays where it was if the fit takes it far away."""
    if not bodies or noise.size < 5 * len(bodies[:_MOST_MOVED]) + 5:
        return bodies
    moved = settle(noise, problem, bodies[:_MOST_MOVED]).fit.bodies
    step = problem.profile.spacing / problem.profile.length
    for i, ((_, before), (_, after)) in enumerate(zip(bodies, moved)):
        if abs(after[0] - before[0]) > max(np.exp(min(before[1], after[1])), 2 * step):
            moved[i] = bodies[i]
    return moved + bodies[_MOST_MOVED:]
