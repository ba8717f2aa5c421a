"""95% limits that hold whatever the kind of noise, and across the models that fit.

Under each covariance the fit is linearised, and gives Student's distribution for each quantity. The
limits are those of all these together, each weighed by its marginal likelihood.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

import numpy as np
from scipy import optimize, special
from scipy.ndimage import convolve1d

from ..numerics.arrays import Array
from ..numerics.blas import product
from .covariances import Covariances
from .reml import Rated
from .varpro import Fit, Projection

_NUDGE = 1e-7


@dataclass(frozen=True)
class Spread:
    """For each covariance: its weight, and each quantity's shift from `value` and its scale."""

    weight: Array
    value: Array
    shift: Array
    scale: Array
    freedom: int

    def of(self, quantity: int, share: float, reach: float) -> Spread:
        """With a `share` of the weight, and its shift and scale held within a `reach`."""
        value, scale = self.value[quantity], np.minimum(self.scale[:, quantity], reach)
        shift = np.clip(self.shift[:, quantity], -reach, reach)
        return Spread(share * self.weight, value, shift, scale, self.freedom)


def common_limits(
    noise: Covariances,
    rivals: Sequence[tuple[float, Rated]],
    describe: Callable[[Any, Fit], list[Any]],
    own: Callable[[Any], tuple[Any, float]],
    axes: Sequence[str] = ("distance",),
) -> Iterator[tuple[Any, list[tuple[float, float]]]]:
    """Each source of the first of some weighted fits, with limits over the same source in all.

    `describe` gives a fit's sources. The limits are of the horizontal `axes`, the depth, and a
    quantity that `own` gives beside the kind of source for which it has a meaning.
    """

    def place(source: Any) -> Array:
        return np.array([getattr(source, axis) for axis in axes])

    def measure(problem: Projection, fit: Fit) -> Array:
        values = [(*place(s), np.log(s.depth), own(s)[1]) for s in describe(problem, fit)]
        return np.nan_to_num(values).ravel()

    count = len(axes) + 2
    spreads = [_spread_of(noise, r.problem, r.fit, partial(measure, r.problem)) for _, r in rivals]
    every = [describe(rated.problem, rated.fit) for _, rated in rivals]
    for source in every[0]:
        found: list[list[Spread]] = [[] for _ in range(count)]
        for (weight, _), spread, others in zip(rivals, spreads, every):
            aside = [np.linalg.norm(place(other) - place(source)) for other in others]
            nearest = int(np.argmin(np.hypot(aside, [o.depth - source.depth for o in others])))
            other = others[nearest]
            # Across a lone line of stations, a source and its mirror image fit alike.
            if aside[nearest] < max(source.depth, other.depth) * len(axes) ** 2:
                # A rival's linearisation is not followed far, or it would set the limits alone.
                reach = [other.depth] * len(axes) + [0.5, 1]
                for i in range(count - (own(other)[0] != own(source)[0])):
                    held = np.inf if others is every[0] else reach[i]
                    found[i].append(spread.of(count * nearest + i, weight, held))
        *across, depth, last = map(_limits_of, found)
        yield source, [*across, from_logarithms(depth), last]


def spanning(source: Any, limits: dict[str, tuple[float, float]]) -> dict[str, tuple[float, float]]:
    """The limits of a source's attributes, stretched to hold its own values."""
    ends = {key: (*pair, getattr(source, key)) for key, pair in limits.items()}
    return {key: (min(each), max(each)) for key, each in ends.items()}


def from_logarithms(limits: tuple[float, float]) -> tuple[float, float]:
    low, high = limits
    is_known = high - low < 10 and abs(high) < 50
    return (float(np.exp(low)), float(np.exp(high))) if is_known else (0.0, np.inf)


def _spread_of(
    noise: Covariances, problem: Projection, fit: Fit, measure: Callable[[Fit], Array]
) -> Spread:
    """`measure` gives the quantities of a fit, in terms in which their errors are symmetric."""
    bare = problem.under(np.asarray)
    design = bare.design(fit.bodies)
    jacobian = np.hstack([bare.slopes(fit), design])
    white = noise.whitened(np.c_[jacobian, bare.data - design @ fit.amplitudes])
    size = np.linalg.norm(white[..., :-1], axis=1) + 1e-300
    u, s, vt = np.linalg.svd(white[..., :-1] / size[:, None], full_matrices=False)
    s, part = np.maximum(s, 1e-10), u.transpose(0, 2, 1) @ white[..., -1:]
    residual = (white[..., -1:] - u @ part)[..., 0]
    freedom = max(noise.size - jacobian.shape[1], 1)
    squares = (residual**2).sum(axis=1) + noise.floor
    scores = freedom * np.log(squares) + noise.volume + 2 * np.log(s * size).sum(axis=1)
    weight = np.exp((scores.min() - scores) / 2)

    values, slopes = _linearised(fit, measure)
    reach = (slopes / size[:, None]) @ vt.transpose(0, 2, 1) / s[:, None]
    variance = local_variance(residual) + noise.floor[:, None] / noise.size
    influence = product(reach, u.transpose(0, 2, 1))
    scale = np.sqrt((influence**2 @ variance[..., None])[..., 0] * noise.size / freedom)
    return Spread(weight / weight.sum(), values, (reach @ part)[..., 0], scale + 1e-12, freedom)


def _limits_of(spreads: Sequence[Spread], tail: float = 0.025) -> tuple[float, float]:
    """Of one quantity, over rival fits."""
    weight, centre, scale = np.hstack([(s.weight, s.value + s.shift, s.scale) for s in spreads])
    freedom = np.repeat([s.freedom for s in spreads], [len(s.weight) for s in spreads])
    kept = weight > 1e-4 * weight.max()
    weight, centre, scale, freedom = weight[kept], centre[kept], scale[kept], freedom[kept]

    def quantile(share: float) -> float:
        def below(value: float) -> float:
            return weight @ special.stdtr(freedom, (value - centre) / scale) / weight.sum() - share

        each = centre + scale * special.stdtrit(freedom, share)
        low, high = (each - 0.01 * scale).min(), (each + 0.01 * scale).max()
        return optimize.brentq(below, low, high, xtol=1e-4 * scale.min(), disp=False)

    return quantile(tail), quantile(1 - tail)


def local_variance(residual: Array) -> Array:
    """The variance at each station of each row: one for all, unless it clearly changes."""
    squares, count = residual**2, residual.shape[-1]
    window = np.hanning(min(count, max(9, count // 8)))
    local, whole = (
        convolve1d(values, window, mode="constant") for values in (squares, np.ones(count))
    )
    local, mean = local / whole, squares.mean(axis=-1, keepdims=True)
    uneven = np.log(mean + 1e-300) - np.log(local + 1e-300).mean(axis=-1, keepdims=True) > 0.4
    return np.where(uneven, local, mean)


def _linearised(fit: Fit, measure: Callable[[Fit], Array]) -> tuple[Array, Array]:
    """The quantities, and their slopes by the bodies' parameters and then by the amplitudes."""
    cuts = np.cumsum([len(own) for _, own in fit.bodies])
    start = np.concatenate([*(own for _, own in fit.bodies), fit.amplitudes])

    def at(flat: Array) -> Array:
        *parts, amplitudes = np.split(flat, cuts)
        bodies = [(model, own) for (model, _), own in zip(fit.bodies, parts)]
        return measure(Fit(bodies, amplitudes, fit.residual))

    steps = _NUDGE * np.r_[np.ones(cuts[-1]), np.abs(fit.amplitudes) + 1e-30]
    values = at(start)
    return values, (np.array([at(start + step) for step in np.diag(steps)]) - values).T / steps
