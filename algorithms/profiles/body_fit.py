"""The global fit of up to four bodies: the one that is reported, with its limits and doubts."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..errors import InputError
from ..i18n import format_list, tr
from ..parametric.intervals import spanning
from ..parametric.reml import Rated, settle
from ..parametric.varpro import Fit
from ..progress import Progress, silent
from .bodies import (
    SHAPES,
    Interpretation,
    Model,
    Source,
    doubts,
    judge_sources,
    unbounded,
)
from .despike import Screened, screen
from .exploring import MOST_BODIES, explore, most_bodies
from .measures import sources_of, with_limits
from .problem import Separable
from .profile import Profile, check_anomaly
from .significance import weigh_evidence
from .stepwise import TIE, Levels

#: A model that is this far behind in the criterion does not count.
_FAR = 12.0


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
    search = Levels(screened.profile, background, model)
    least = bodies or len(explore(search.noise, search.hilly, search.models[0]))
    most = bodies or most_bodies(search.bare)
    for count in range(1, most + 1):
        progress((count - 1) / most)
        if not search.add_level(count <= least) or (not bodies and search.is_done(count >= least)):
            break
    search.allow_for_map()
    chosen = search.levels[-1] if bodies else search.fewest()
    return _describe(profile, screened, search, chosen)


def _describe(profile: Profile, screened: Screened, search: Levels, chosen: list[Rated]) -> BodyFit:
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
        tied = dict.fromkeys(_words(r.fit) for r in chosen if behind(r) < TIE)
        if len(tied) > 1:
            warnings.append(
                tr(
                    "These models fit equally well: {models}. The data cannot choose between "
                    "them, and the limits cover them all.",
                    models=format_list(tied),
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


def _reported(search: Levels, best: Rated, sources: list[Source]) -> tuple[Separable, Fit]:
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
