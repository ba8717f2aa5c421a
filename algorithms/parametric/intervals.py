"""95% confidence intervals, averaged over the candidate covariances and the models that fit.

Under each covariance a fit is linearised, which gives a Student t distribution for each quantity.
The distributions are mixed in proportion to their marginal likelihoods and to the weights of the
models. An interval runs between the 2.5% and 97.5% quantiles of the mixture.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable

import numpy as np
from scipy import optimize, special
from scipy.ndimage import convolve1d

from ..numerics.arrays import Array
from ..numerics.blas import product
from .noise import NoiseModel
from .reml import ScoredFit
from .varpro import DIFFERENCE_STEP, MIN_SINGULAR_VALUE, Fit, SeparableProblem

#: The lower and the upper end of the interval of each quantity, by the name of its attribute.
Intervals = dict[str, tuple[float, float]]

#: The probability in each tail of a 95% interval.
_TAIL = 0.025

# The values below are empirical.

#: The linearisation of an alternative model is followed for at most one depth horizontally, this
#: far in ln depth, and this far in the last quantity. Otherwise it alone would set the interval.
_MAX_LOG_DEPTH_SHIFT = 0.5
_MAX_LAST_SHIFT = 1.0
#: Components with less than this fraction of the greatest weight are left out of a mixture.
_MIN_RELATIVE_WEIGHT = 1e-4
#: An interval of logarithms that is wider than the first, or ends beyond the second, is unbounded.
_MAX_LOG_WIDTH = 10
_MAX_LOG_VALUE = 50
#: The local variance is a running mean over this fraction of the data, and at least so many.
_VARIANCE_WINDOW_FRACTION = 1 / 8
_MIN_VARIANCE_WINDOW = 9
#: It is used if the logarithm of its arithmetic mean over its geometric mean exceeds this.
_MIN_UNEVENNESS = 0.4


@dataclass(frozen=True)
class TMixture:
    """A mixture of Student t distributions, with one component for each candidate covariance.

    It describes several quantities, or one if the last axis of its arrays is absent.
    """

    #: Of shape (covariances,).
    weight: Array
    #: The fitted values, of shape (quantities,).
    value: Array
    #: The centre of each component less `value`, and its scale: (covariances, quantities).
    shift: Array
    scale: Array
    degrees_of_freedom: int

    def marginal(self, quantity: int, weight: float, limit: float) -> TMixture:
        """The mixture of one quantity, with a total `weight` and a `limit` on shift and scale."""
        return TMixture(
            weight * self.weight,
            self.value[quantity],
            np.clip(self.shift[:, quantity], -limit, limit),
            np.minimum(self.scale[:, quantity], limit),
            self.degrees_of_freedom,
        )


def model_averaged_intervals(
    noise: NoiseModel,
    weighted_fits: Sequence[tuple[float, ScoredFit]],
    axes: Sequence[str],
    last_name: str,
    last_quantity: Callable[[Any], tuple[Hashable, float]],
) -> list[Intervals]:
    """The intervals of each source of the first fit, averaged over the same source in all the fits.

    Parameters
    ----------
    noise
        The candidate covariances.
    weighted_fits
        The best fit and then its alternatives, each after its weight.
    axes
        The attributes that hold a source's horizontal coordinates.
    last_name, last_quantity
        The name of one more quantity, and a function that gives a source's kind and that quantity.
        The quantity is averaged only over sources of the same kind.

    Returns
    -------
    list of dict
        For each source, the intervals of the `axes`, of "depth" and of `last_name`.
    """

    def position(source: Any) -> Array:
        return np.array([getattr(source, axis) for axis in axes])

    def quantities(problem: SeparableProblem, fit: Fit) -> Array:
        rows = [
            (*position(source), np.log(source.depth), last_quantity(source)[1])
            for source in problem.to_sources(fit)
        ]
        return np.nan_to_num(rows).ravel()

    names = [*axes, "depth", last_name]
    models = []
    for weight, scored in weighted_fits:
        mixture = _t_mixture(noise, scored.problem, scored.fit, partial(quantities, scored.problem))
        models.append((weight, mixture, scored.problem.to_sources(scored.fit)))

    result = []
    for source in models[0][2]:
        marginals: dict[str, list[TMixture]] = {name: [] for name in names}
        for number, (weight, mixture, others) in enumerate(models):
            across = [np.linalg.norm(position(other) - position(source)) for other in others]
            down = [other.depth - source.depth for other in others]
            nearest = int(np.argmin(np.hypot(across, down)))
            match = others[nearest]
            # A match lies within one depth on a profile, and within four on a map, where a source
            # and its mirror image across a lone line of stations fit equally well.
            if not across[nearest] < max(source.depth, match.depth) * len(axes) ** 2:
                continue
            limits = [match.depth] * len(axes) + [_MAX_LOG_DEPTH_SHIFT, _MAX_LAST_SHIFT]
            is_same_kind = last_quantity(match)[0] == last_quantity(source)[0]
            for i, name in enumerate(names):
                if name != last_name or is_same_kind:
                    limit = np.inf if number == 0 else limits[i]
                    marginals[name].append(
                        mixture.marginal(len(names) * nearest + i, weight, limit)
                    )
        intervals = {name: _interval(mixtures) for name, mixtures in marginals.items()}
        intervals["depth"] = from_logarithms(intervals["depth"])
        result.append(intervals)
    return result


def including_estimates(source: Any, intervals: Intervals) -> Intervals:
    """Stretch the intervals of a source's attributes so that they hold its own values."""
    ends = {name: (*pair, getattr(source, name)) for name, pair in intervals.items()}
    return {name: (min(values), max(values)) for name, values in ends.items()}


def from_logarithms(interval: tuple[float, float]) -> tuple[float, float]:
    """The interval of a quantity from that of its logarithm, or (0, ∞) if it is unbounded."""
    low, high = interval
    if high - low < _MAX_LOG_WIDTH and abs(high) < _MAX_LOG_VALUE:
        return float(np.exp(low)), float(np.exp(high))
    return 0.0, np.inf


def _t_mixture(
    noise: NoiseModel, problem: SeparableProblem, fit: Fit, quantities: Callable[[Fit], Array]
) -> TMixture:
    """Linearise a fit under every covariance.

    `quantities` gives the values of interest, in terms in which their errors are symmetric.
    """
    unweighted = problem.whitened_by(np.asarray)
    design = unweighted.design(fit.bodies)
    jacobian = np.hstack([unweighted.jacobian(fit), design])
    white = noise.whiten_all(np.c_[jacobian, unweighted.white_data - design @ fit.amplitudes])
    white_jacobian = white[..., :-1]
    white_residual = white[..., -1:]

    # One Gauss–Newton step under each covariance, and the marginal likelihood at its end.
    norms = np.linalg.norm(white_jacobian, axis=1) + 1e-300
    u, singular, vt = np.linalg.svd(white_jacobian / norms[:, None], full_matrices=False)
    singular = np.maximum(singular, MIN_SINGULAR_VALUE)
    components = u.transpose(0, 2, 1) @ white_residual
    residual = (white_residual - u @ components)[..., 0]
    freedom = max(noise.size - jacobian.shape[1], 1)
    squares = (residual**2).sum(axis=1) + noise.floor
    normal_log_det = 2 * np.log(singular * norms).sum(axis=1)
    deviances = freedom * np.log(squares) + noise.log_det + normal_log_det
    weight = np.exp((deviances.min() - deviances) / 2)

    # The errors of the whitened data are propagated to the quantities.
    values, gradients = _linearise(fit, quantities)
    by_component = (gradients / norms[:, None]) @ vt.transpose(0, 2, 1) / singular[:, None]
    by_datum = product(by_component, u.transpose(0, 2, 1))
    variance = _local_variance(residual) + noise.floor[:, None] / noise.size
    scale = np.sqrt((by_datum**2 @ variance[..., None])[..., 0] * noise.size / freedom)
    shift = (by_component @ components)[..., 0]
    return TMixture(weight / weight.sum(), values, shift, scale + 1e-12, freedom)


def _interval(mixtures: Sequence[TMixture]) -> tuple[float, float]:
    """The 95% interval of one quantity, from its mixture in each model."""
    weight = np.concatenate([mixture.weight for mixture in mixtures])
    kept = weight > _MIN_RELATIVE_WEIGHT * weight.max()
    weight = weight[kept]
    centre = np.concatenate([mixture.value + mixture.shift for mixture in mixtures])[kept]
    scale = np.concatenate([mixture.scale for mixture in mixtures])[kept]
    freedom = np.repeat(
        [mixture.degrees_of_freedom for mixture in mixtures],
        [len(mixture.weight) for mixture in mixtures],
    )[kept]

    def quantile(probability: float) -> float:
        def excess(value: float) -> float:
            below = special.stdtr(freedom, (value - centre) / scale)
            return weight @ below / weight.sum() - probability

        # The quantile of a mixture lies between those of its components.
        of_components = centre + scale * special.stdtrit(freedom, probability)
        low = (of_components - 0.01 * scale).min()
        high = (of_components + 0.01 * scale).max()
        return optimize.brentq(excess, low, high, xtol=1e-4 * scale.min(), disp=False)

    return quantile(_TAIL), quantile(1 - _TAIL)


def _local_variance(residual: Array) -> Array:
    """The variance at each datum of each row. It is the row's mean unless it clearly varies."""
    squares = residual**2
    count = residual.shape[-1]
    width = max(_MIN_VARIANCE_WINDOW, int(count * _VARIANCE_WINDOW_FRACTION))
    window = np.hanning(min(count, width))
    coverage = convolve1d(np.ones(count), window, mode="constant")
    local = convolve1d(squares, window, mode="constant") / coverage
    mean = squares.mean(axis=-1, keepdims=True)
    unevenness = np.log(mean + 1e-300) - np.log(local + 1e-300).mean(axis=-1, keepdims=True)
    return np.where(unevenness > _MIN_UNEVENNESS, local, mean)


def _linearise(fit: Fit, quantities: Callable[[Fit], Array]) -> tuple[Array, Array]:
    """The quantities, and their derivatives by the nonlinear parameters and the amplitudes."""
    kinds = [kind for kind, _ in fit.bodies]
    cuts = np.cumsum([len(parameters) for _, parameters in fit.bodies])
    start = np.concatenate([*(parameters for _, parameters in fit.bodies), fit.amplitudes])

    def evaluate(unknowns: Array) -> Array:
        *parameters, amplitudes = np.split(unknowns, cuts)
        return quantities(Fit(list(zip(kinds, parameters)), amplitudes, fit.residual))

    steps = DIFFERENCE_STEP * np.r_[np.ones(cuts[-1]), np.abs(fit.amplitudes) + 1e-30]
    values = evaluate(start)
    stepped = np.array([evaluate(start + step) for step in np.diag(steps)])
    return values, (stepped - values).T / steps
