"""A fit's bodies in metres and mV, with their limits."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..numerics.arrays import Array
from ..parametric.intervals import common_limits
from ..parametric.reml import Rated
from ..parametric.varpro import Fit
from .bodies import SHAPES, Model, Source, angle_and_moment
from .noise import Noise
from .problem import Separable


def sources_of(problem: Separable, fit: Fit) -> list[Source]:
    sources, used = [], problem.background
    for model, parameters in fit.bodies:
        count = 1 if model == Model.INCLINED_SHEET else 2
        sources.append(_source(problem, model, parameters, fit.amplitudes[used : used + count]))
        used += count
    return sources


def with_limits(noise: Noise, rivals: Sequence[tuple[float, Rated]]) -> list[Source]:
    """The sources of the first of some weighted fits, with limits over the same body in all."""
    sources = []
    for source, limits in common_limits(noise, rivals, sources_of, lambda s: (s.model, s.shape)):
        kept = ("distance", "depth", "shape")[: 3 if source.model == Model.FREE else 2]
        sources.append(replace(source, limits=dict(zip(kept, limits))))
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
