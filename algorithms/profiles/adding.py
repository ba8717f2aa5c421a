"""One more body, of each model, by least squares from several starts."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..parametric.varpro import Body, Fit
from .bodies import SHAPES, Model, nearest_model
from .noise import EXACT
from .problem import Separable


def next_level(problem: Separable, earlier: Sequence[Fit], models: Sequence[Model]) -> list[Fit]:
    """The fits with one body more than the `earlier` ones, of which the best comes first."""
    fits = []
    for model in models:
        alike = [fit.bodies for fit in earlier if set(fit.models) == {model}]
        fits.append(add_body(problem, alike[0] if alike else [], model))
    if earlier and len(models) > 1:
        fits += _mixtures(problem, fits[0], earlier[0])
    return sorted(fits, key=_criterion)


def _criterion(fit: Fit) -> float:
    count = len(fit.residual)
    return count * np.log(fit.squares / count + EXACT**2) + fit.unknowns * np.log(count)


def add_body(problem: Separable, others: list[Body], model: Model) -> Fit:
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
    fits = sorted((problem.refine(start) for start in starts), key=_criterion)
    return [problem.refine(fit.bodies, 80) for fit in fits[:2]]
