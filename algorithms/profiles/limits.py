"""A fit's bodies in metres and mV, with linearised 95% limits."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import special

from ..arrays import Array
from .bodies import SHAPES, Model, Source, angle_and_moment
from .separable import Fit, Separable


def independence(residual: Array) -> float:
    """The share of the residuals that count as independent, by their first autocorrelation."""
    alike = residual[1:] @ residual[:-1] / (residual @ residual + 1e-300)
    if alike < 2 / np.sqrt(len(residual)):
        return 1.0
    return float(max((1 - alike) / (1 + alike), min(1.0, 8 / len(residual))))


def local_variance(residual: Array) -> Array:
    """The variance at each station: one for all, unless it clearly changes along the line."""
    squares, window = residual**2, np.hanning(min(len(residual), max(9, len(residual) // 8)))
    local = np.convolve(squares, window, "same") / np.convolve(
        np.ones(len(squares)), window, "same"
    )
    uneven = np.log(squares.mean() + 1e-300) - np.log(local + 1e-300).mean() > 0.4
    return local if uneven else np.full(len(squares), squares.mean())


def sources_of(problem: Separable, fit: Fit) -> list[Source]:
    jacobian = np.hstack([problem.slopes(fit), problem.design(fit.bodies)])
    size = np.linalg.norm(jacobian, axis=0) + 1e-300
    u, s, vt = np.linalg.svd(jacobian / size, full_matrices=False)
    influence = (vt.T / np.maximum(s, 1e-12)) @ u.T / size[:, None]
    count, share = len(fit.residual), independence(fit.residual)
    freedom = max(count - fit.unknowns, 1)
    covariance = (influence * local_variance(fit.residual)) @ influence.T * count / freedom / share
    quantile = special.stdtrit(max(freedom * share, 3), 0.975)
    sources, first, used = [], 0, problem.background
    for model, parameters in fit.bodies:
        amplitudes = fit.amplitudes[used : used + (1 if model == Model.INCLINED_SHEET else 2)]
        source = _source(problem, model, parameters, amplitudes)
        nudged = [
            _source(problem, model, parameters + step, amplitudes)
            for step in 1e-7 * np.eye(len(parameters))
        ]
        values = np.array([(s.distance, np.log(s.depth), s.shape) for s in (source, *nudged)])
        slope, own = (values[1:] - values[0]).T / 1e-7, slice(first, first + len(parameters))
        reach = quantile * np.sqrt(np.abs(((slope @ covariance[own, own]) * slope).sum(axis=1)))
        x, z, q = np.c_[values[0] - reach, values[0] + reach]
        limits = {"distance": tuple(x), "depth": tuple(np.exp(z)) if reach[1] < 5 else (0, np.inf)}
        if model == Model.FREE:
            limits["shape"] = tuple(q)
        sources.append(replace(source, limits=limits))
        first, used = first + len(parameters), used + len(amplitudes)
    return sources


def _source(problem: Separable, model: Model, parameters: Array, amplitudes: Array) -> Source:
    start, length = problem.profile.distance[0], problem.profile.length
    if model != Model.INCLINED_SHEET:
        shape = float(parameters[2]) if model == Model.FREE else SHAPES[model]
        angle, moment = angle_and_moment(*(amplitudes * problem.range * length ** (2 * shape - 1)))
        return Source(
            model,
            start + length * parameters[0],
            length * np.exp(parameters[1]),
            shape,
            angle,
            moment,
        )
    x = parameters[::2]
    height = problem.ground(x) - np.exp(parameters[1::2])
    angle, half = angle_and_moment((x[0] - x[1]) / 2, (height[0] - height[1]) / 2)
    depth = max(float(problem.ground(x.mean()) - height.mean()), problem.shallowest)
    moment = float(amplitudes[0] * problem.range * np.sign(half))
    return Source(
        model, start + length * x.mean(), length * depth, np.nan, angle, moment, length * abs(half)
    )
