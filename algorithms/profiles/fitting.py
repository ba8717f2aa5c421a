"""The global fit of up to four bodies, chosen by the Bayesian information criterion.

Bodies are added one at a time. Each starts from the best of a grid of trials, and then all are
refined together. BIC = n ln(RSS / n) + unknowns × ln n, with n lowered where the residuals are
correlated.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..arrays import rms
from ..errors import InputError
from ..language import listing, tr
from ..progress import Progress, silent
from .bodies import (
    SHAPES,
    Interpretation,
    Model,
    Source,
    doubts,
    is_bounded,
    is_placed,
    judge_sources,
    nearest_model,
)
from .limits import independence, local_variance, sources_of
from .profile import Profile, check_anomaly
from .separable import Body, Fit, Separable

MOST_BODIES = 4
#: Differences of the criterion: under the first two models tie; a further body needs the second.
_TIE, _STRONG = 2.0, 6.0
#: No fit counts as better than this share of the profile's range, so that rounding is not fitted.
_EXACT = 2e-5
#: A misfit of this share of the range is plain to see.
_GROSS = 0.04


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
    is taken as uniform. With 0 `bodies`, or the model `BEST`, the Bayesian information criterion
    chooses.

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
    problem = Separable(profile, background)
    models = list(Model)[1:] if model == Model.BEST else [model]
    most = bodies or max(1, min(MOST_BODIES, len(profile.distance) // 12))
    levels: list[list[Fit]] = []
    for count in range(most):
        fits: list[Fit] = []
        for number, kind in enumerate(models):
            progress((count + number / len(models)) / most)
            earlier = [f.bodies for f in (levels[-1] if levels else []) if set(f.models) == {kind}]
            fits.append(_add_body(problem, earlier[0] if earlier else [], kind))
        if levels and model == Model.BEST:
            fits += _mixtures(problem, fits[0], levels[-1][0])
        levels.append(_ranked(fits))
        exact = _rms(levels[-1][0]) <= _EXACT
        if not bodies and (exact or (count and not _is_needed(levels[-2][0], levels[-1][0]))):
            break
    chosen = levels[-1] if bodies else _fewest(problem, levels)
    return _describe(problem, chosen, [fit for level in levels for fit in level])


def _fewest(problem: Separable, levels: list[list[Fit]]) -> list[Fit]:
    """Take more bodies only where they are needed, and where the data place every one of them."""
    chosen = levels[0]
    for level in levels[1:]:
        sound = [
            fit
            for fit in level
            if all(
                is_placed(problem.profile, s) and is_bounded(s) for s in sources_of(problem, fit)
            )
        ]
        if sound and _is_needed(chosen[0], sound[0]) and not _is_needed(sound[0], level[0]):
            # Small misfits that more bodies only lessen, such as a map's wiggles, are left alone.
            noise = max(problem.profile.noise() / problem.range, _EXACT)
            if _rms(chosen[0]) > _GROSS or _rms(sound[0]) < 1.5 * noise:
                chosen = sound
    return chosen


def _rms(fit: Fit) -> float:
    return float(np.sqrt(fit.squares / len(fit.residual)))


def _advice(problem: Separable, best: Fit, tried: list[Fit]) -> list[str]:
    if problem.background < Background.LINEAR:
        sloping = Separable(problem.profile, Background.LINEAR).refine(best.bodies)
        spare = len(problem.x) - sloping.unknowns
        if spare > 4 and _rms(best) > max(1.6 * _rms(sloping), 10 * _EXACT):
            return [tr("A linear background fits much better. Choose it: the depths may change.")]
    if any(len(fit.bodies) > len(best.bodies) and _is_needed(best, fit) for fit in tried):
        return [
            tr(
                "More bodies would fit better, but the data do not clearly place them. Set their "
                "number to see them, or use a longer line."
            )
        ]
    return []


def _add_body(problem: Separable, others: list[Body], model: Model) -> Fit:
    starts = [[*others, body] for body in problem.candidates(model, others, 3)]
    for i, (kind, parameters) in enumerate(others):
        # One body may have been standing in for two that overlap.
        shift = np.resize([0.5 * np.exp(parameters[1]), 0], len(parameters))
        shift[2:] *= kind == Model.INCLINED_SHEET
        halves = [(kind, parameters + shift), (kind, parameters - shift)]
        starts.append([*others[:i], *halves, *others[i + 1 :]])
    best = min(map(problem.refine, starts), key=lambda fit: fit.squares)
    for _ in others:
        # Each earlier body is found afresh, now that the later ones are there.
        rest = best.bodies[1:]
        again = problem.refine([*rest, *problem.candidates(best.bodies[0][0], rest, 1)])
        best = again if again.squares < best.squares else problem.solve([*rest, best.bodies[0]])[0]
    return problem.refine(best.bodies, 80)


def _mixtures(problem: Separable, free: Fit, fewer: Fit) -> list[Fit]:
    """Bodies of different kinds: the nearest ideal ones, and the last best with one more."""
    starts = [[(nearest_model(p[2]), p[:2]) for _, p in free.bodies]]
    for model in (*SHAPES, Model.INCLINED_SHEET):
        if set(fewer.models) != {model}:
            starts.append([*fewer.bodies, *problem.candidates(model, fewer.bodies, 1)])
    fits = _ranked([problem.refine(start) for start in starts])
    return [problem.refine(fit.bodies, 80) for fit in fits[:2]]


def _criterion(fit: Fit, share: float) -> float:
    count = len(fit.residual)
    small_sample = count / max(count - fit.unknowns - 1, 1)
    misfit = share * count * np.log(fit.squares / count + _EXACT**2)
    return float(misfit + fit.unknowns * np.log(share * count) * small_sample)


def _ranked(fits: list[Fit]) -> list[Fit]:
    """The best fit of each combination of models, the best first."""
    share = independence(min(fits, key=lambda fit: fit.squares).residual)
    best: dict[tuple, Fit] = {}
    for fit in sorted(fits, key=lambda fit: _criterion(fit, share)):
        best.setdefault(fit.models, fit)
    return list(best.values())


def _is_needed(fewer: Fit, more: Fit) -> bool:
    """A body counts for less where the residuals are correlated, or locally large."""
    change, variance = (fewer.residual - more.residual) ** 2, local_variance(more.residual)
    local = change @ variance / (change.sum() + 1e-300)
    share = independence(more.residual) * min(1.0, variance.mean() / (local + 1e-300))
    share = max(share, min(1.0, 8 / len(change)))
    return _criterion(more, share) < _criterion(fewer, share) - _STRONG


def _describe(problem: Separable, chosen: list[Fit], tried: list[Fit]) -> BodyFit:
    profile, best = problem.profile, chosen[0]
    share = independence(min(chosen, key=lambda fit: fit.squares).residual)

    def words(fit: Fit) -> str:
        return " + ".join(model.title for model in fit.models)

    def behind(fit: Fit) -> float:
        return _criterion(fit, share) - _criterion(best, share)

    def misses(fit: Fit) -> np.ndarray:
        return fit.residual * problem.range / problem.weight

    rivals = [fit for fit in chosen[1:] if behind(fit) < _TIE]
    others = [source for fit in rivals for source in sources_of(problem, fit)]
    sources = judge_sources(profile, [_widened(s, others) for s in sources_of(problem, best)])
    predicted = profile.value - misses(best)
    warnings = doubts(profile, sources, predicted, level=False)
    if rivals:
        warnings.append(
            tr(
                "These models fit equally well: {models}. The data cannot choose between them, "
                "and the limits cover them all.",
                models=listing(map(words, [best, *rivals])),
            )
        )
    warnings += _advice(problem, best, tried)
    ranking = [(words(f), rms(misses(f)), behind(f)) for f in tried]
    return BodyFit(profile, sources, predicted, warnings, ranking)


def _widened(source: Source, rivals: list[Source]) -> Source:
    """Stretch the limits over the same body in the models that fit as well."""
    same = [source, *(r for r in rivals if abs(r.distance - source.distance) < source.depth)]
    limits = {}
    for key in source.limits:
        ends = np.array([s.limits[key] for s in same if key in s.limits])
        limits[key] = float(ends.min()), float(ends.max())
    return replace(source, limits=limits)
