"""El-Araby's shape factor, from the anomaly at the origin and at two symmetric points.

El-Araby, H. M. (2004). A new method for complete quantitative interpretation of self-potential
anomalies. Journal of Applied Geophysics 55, 211–224. doi:10.1016/j.jappgeo.2003.11.002

`el_araby` is the published method, with the paper's symbols and equation numbers, and `stanley` is
the construction of its section 3. `shape_factor` wraps them with our additions: despiking, a
refined origin and base level, and a test of significance. See docs/methods-el-araby.md.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize_scalar

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array
from ..parametric.doubt import Doubt
from ..parametric.thresholds import DECISIVE_GAIN
from ..parametric.varpro import Fit
from .bodies import Interpretation, Model, Source, dipole_terms, nearest_model
from .body_fit import Background
from .despike import remove_spikes_and_steps
from .problem import BodyProblem
from .profile import Profile, check_anomaly
from .reliability import check_under_profile, result_warnings, with_cautions
from .significance import validate_sources

# All these values are ours, and empirical.

#: The values of q among which the minimum of φ(q) is bracketed.
_SHAPE_GRID = np.linspace(0.1, 3.0, 59)
_MIN_STATIONS = 7
_MAX_OFFSETS = 500
#: The method divides by V(0), which must be at least this fraction of the range of the data.
_MIN_ORIGIN_FRACTION = 0.04
#: A shape factor outside this range gets a warning. Ideal bodies have 0.5 to 1.5.
_PLAUSIBLE_SHAPES = (0.25, 1.9)
#: The most evaluations of the misfit while the origin is refined.
_ORIGIN_STEPS = 100
#: A base level is fitted if it lowers the sum of squares by this many variances of the residual.
_BASE_LEVEL_GAIN = 7
#: However correlated the residuals are, at least this many count as independent.
_MIN_INDEPENDENT = 8


class Solution(NamedTuple):
    """The body that one offset s gives. Lengths are in metres, θ in degrees and the RMS in mV."""

    s: float
    q: float
    z: float
    theta: float
    k: float
    rms: float


def el_araby(
    x: Array, Y: Array, s: float, V0: float, V_plus: float, V_minus: float
) -> Solution | None:
    """The method of El-Araby (2004), for one pair of symmetric points.

    It fits V = k (x cos θ + z sin θ) / (x² + z²)^q, which is eq. 1. Eqs. 2 and 4–6 are steps of the
    derivation, and need no code. The paper finds the minimum of eq. 12 by the fixed-point iteration
    of eqs. 13–15. That can diverge, so here the same minimum is bracketed.

    Parameters
    ----------
    x, Y : ndarray of shape (stations,)
        The distances from the origin in metres, and the observed anomaly in mV.
    s : float
        The offset of the two points from the origin, in metres.
    V0, V_plus, V_minus : float
        V(0), V(s) and V(−s), in mV.

    Returns
    -------
    Solution or None
        None unless 0 < F < 1, without which eq. 9 gives no depth.

    Examples
    --------
    >>> x = np.arange(-15.0, 16)
    >>> Y = -300 * (x * np.cos(np.pi / 6) + 2 * np.sin(np.pi / 6)) / (x**2 + 2**2)
    >>> [round(float(v), 2) for v in el_araby(x, Y, 5.0, Y[15], Y[20], Y[10])]
    [5.0, 1.0, 2.0, 30.0, -300.0, 0.0]
    """
    F = (V_plus + V_minus) / (2 * V0)  # eq. 7
    P = (V_plus - V_minus) / (2 * V0)  # eq. 8
    if not 0 < F < 1:
        return None

    def W(q: Array) -> Array:  # eq. 11
        F_root = np.maximum(F ** (1 / q), 1e-30)  # The floor keeps x = 0 from dividing by zero.
        return s ** (2 * q - 1) * (x * P + s * F) / (x**2 + F_root * (s**2 - x**2)) ** q

    def phi(q: Array) -> Array:  # eq. 12
        return np.sum((Y - V0 * W(q)) ** 2, axis=-1)

    # In place of eqs. 13–15.
    nearest = int(phi(_SHAPE_GRID[:, None]).argmin())
    bracket = _SHAPE_GRID[np.clip([nearest - 1, nearest + 1], 0, len(_SHAPE_GRID) - 1)]
    q = minimize_scalar(phi, bounds=bracket, method="bounded", options={"xatol": 1e-9}).x

    z = np.sqrt(s**2 * F ** (1 / q) / (1 - F ** (1 / q)))  # eq. 9
    cot_theta = P / (s * F) * z  # eq. 10
    theta = np.arctan2(1, cot_theta)
    k = V0 * z ** (2 * q - 1) / np.sin(theta)  # eq. 3
    rms = np.sqrt(phi(q) / len(x))  # eq. 16
    return Solution(s, q, z, np.degrees(theta), k, rms)


def stanley(profile: Profile) -> tuple[float, float]:
    """The origin in metres and the base level in mV, by Stanley's construction (section 3, fig. 2).

    The straight line from the maximum M to the minimum m meets the curve at the origin, where
    V(0) = M + m. That is exact for a horizontal cylinder, and approximate for other bodies.
    """
    x, value = profile.merged(profile.value)
    first, last = sorted((int(value.argmax()), int(value.argmin())))
    x = x[first : last + 1]
    value = value[first : last + 1]
    end_distances = x[[0, -1]]
    end_values = value[[0, -1]]
    above_line = (value - np.interp(x, end_distances, end_values))[1:-1]
    crossings = np.flatnonzero(above_line[1:] * above_line[:-1] <= 0)
    if len(crossings):
        # Noise may give several crossings, of which the steepest is taken.
        i = crossings[np.abs(np.diff(above_line))[crossings].argmax()]
        drop = above_line[i] - above_line[i + 1] or 1.0
        origin = x[i + 1] + (x[i + 2] - x[i + 1]) * above_line[i] / drop
    else:
        # The anomaly has only one extreme, which lies over the body.
        origin = end_distances[np.abs(end_values - np.median(profile.value)).argmax()]
    return float(origin), float(value[0] + value[-1] - np.interp(origin, x, value))


@dataclass(frozen=True)
class ShapeFactor(Interpretation):
    """The result of `shape_factor`.

    Attributes
    ----------
    profile, sources, predicted, warnings
        As in `Interpretation`. There is one source.
    base_level : float
        The potential far from the body, in mV.
    stanley : (float, float)
        The origin in metres and the base level in mV by Stanley's construction, before refinement.
    trials : ndarray of shape (offsets, 6)
        A row for each usable offset: s (m), q, depth (m), θ (degrees), k and the RMS misfit (mV).
    offset : float
        The offset s with the least RMS misfit, in metres. It is NaN if no offset is usable.
    """

    base_level: float
    stanley: tuple[float, float]
    trials: Array
    offset: float


def shape_factor(
    profile: Profile,
    origin: float | None = None,
    offset: float | None = None,
    base_level: float | None = None,
) -> ShapeFactor:
    """Find the depth and the shape of one body, by the method of El-Araby (2004).

    The body lies under level, uniform ground. At x metres from its origin it gives, in mV,

        V = k (x cos θ + z sin θ) / (x² + z²)^q + base level

    The shape factor q is 0.5 for a vertical cylinder, 1 for a horizontal one and 1.5 for a sphere.
    V(0), V(s) and V(−s) leave q as the only unknown of the misfit. V(0) must not be near zero. A
    source that is not significant above the noise and the terrain effect gets a caution.

    Parameters
    ----------
    profile : Profile
        The stations, with distances in metres and potentials in mV.
    origin : float, optional
        The distance of the body along the line, in metres. By default it is fitted.
    offset : float, optional
        The offset s in metres. By default the one with the least RMS misfit is taken.
    base_level : float, optional
        The potential far from the body, in mV. By default it is 0, unless the data need another.

    Returns
    -------
    ShapeFactor
        The body, and the solution for every offset.

    Raises
    ------
    InputError
        If the profile is flat or too short, or if it has a clear anomaly that is cut off or that
        gives no solution.

    Examples
    --------
    >>> x = np.arange(-50.0, 51)
    >>> (body,) = shape_factor(make_profile(x, -900 * (0.6 * x + 0.8 * 8) / (x**2 + 8**2))).sources
    >>> [round(float(v), 1) for v in (body.depth, body.shape, body.angle, body.moment)]
    [8.0, 1.0, 53.1, -900.0]
    """
    check_anomaly(profile, _MIN_STATIONS)
    if origin is not None and not profile.distance[0] < origin < profile.distance[-1]:
        raise InputError(
            tr(
                "The origin must lie within the profile, between {start:g} and {end:g} m.",
                start=profile.distance[0],
                end=profile.distance[-1],
            )
        )
    despiked = remove_spikes_and_steps(profile)
    construction = stanley(despiked.profile)
    fitted, base = _fit_origin(despiked.profile, construction[0], origin, base_level)
    try:
        trials = np.array(_solve_offsets(despiked.profile, fitted, base, offset))
    except InputError:
        # A profile of noise need not have a solution. Only a clear anomaly makes that an error.
        _, significance = validate_sources(despiked.profile, [fitted])
        check_under_profile(profile, [fitted], significance)
        if significance.gain[0] > DECISIVE_GAIN:
            raise
        trials = np.zeros((0, len(Solution._fields)))
        best_offset = np.nan
        source = replace(fitted, caution=Doubt.NO_USABLE_OFFSET.caution())
    else:
        best = min(map(Solution._make, trials.tolist()), key=lambda solution: solution.rms)
        best_offset = best.s
        source = Source(nearest_model(best.q), fitted.distance, best.z, best.q, best.theta, best.k)
        (source,), significance = validate_sources(despiked.profile, [source])
    (source,) = with_cautions(profile, [source], significance)
    predicted = base + _anomaly(source, profile.distance - source.distance) + despiked.steps

    warnings = [*despiked.warnings, *significance.warnings]
    warnings += result_warnings(profile, [source], predicted, assumes_level_ground=True)
    if not source.caution and not _PLAUSIBLE_SHAPES[0] < source.shape < _PLAUSIBLE_SHAPES[1]:
        warnings.append(
            tr(
                "The shape factor of {shape:.2f} does not match any ideal body. Those range from "
                "0.5 (vertical cylinder) to 1.5 (sphere).",
                shape=source.shape,
            )
        )
    return ShapeFactor(
        profile, [source], predicted, warnings, base, construction, trials, best_offset
    )


def _solve_offsets(
    profile: Profile, fitted: Source, base_level: float, offset: float | None
) -> list[Solution]:
    """Apply `el_araby` about the origin of a `fitted` body, for one offset or for all."""
    origin = fitted.distance
    x = profile.distance - origin
    observed = profile.value - base_level
    distances, residual = profile.merged(observed - _anomaly(fitted, x))

    def interpolate(points: Array) -> Array:
        # Between stations the curve follows the fitted body, and at a station it is the reading.
        return _anomaly(fitted, points) + np.interp(points + origin, distances, residual)

    at_origin = float(interpolate(np.zeros(1))[0])
    if abs(at_origin) < _MIN_ORIGIN_FRACTION * np.ptp(observed):
        raise InputError(
            tr(
                "The anomaly is close to zero at the origin, as it is over a horizontally "
                "polarised body, and this method divides by that value. Use “Fit bodies”."
            )
        )
    max_offset = min(-x[0], x[-1]) * (1 + 1e-6)
    if offset is None:
        step = max(profile.spacing, max_offset / _MAX_OFFSETS)
        offsets = np.arange(1, int(max_offset / step) + 1) * step
    else:
        offsets = np.array([offset])
    offsets = offsets[(offsets > 0) & (offsets <= max_offset)]
    solutions = (
        el_araby(x, observed, s, at_origin, ahead, behind)
        for s, ahead, behind in zip(offsets, interpolate(offsets), interpolate(-offsets))
    )
    usable = [solution for solution in solutions if solution is not None]
    if not usable:
        raise InputError(
            tr(
                "No offset s is usable. It must be at most {reach:.4g} m, and the mean of V(s) and "
                "V(−s) must lie between zero and V(0). Clear the origin and the offset, or use "
                "“Fit bodies”.",
                reach=max_offset,
            )
        )
    return usable


def _anomaly(source: Source, x: Array) -> Array:
    """Eq. 1 of the paper: the potential in mV, at distances x from the origin."""
    angle = np.radians(source.angle)
    terms = dipole_terms(x, source.depth, source.shape)
    return source.moment * terms @ [np.cos(angle), np.sin(angle)]


def _fit_origin(
    profile: Profile, start: float, origin: float | None, base_level: float | None
) -> tuple[Source, float]:
    """The body and the base level with the least misfit, starting from the origin `start`.

    An `origin` or a `base_level` that is given is held. Otherwise the base level stays 0 unless
    another fits significantly better.
    """
    level_ground = Profile(
        profile.distance,
        profile.value - (base_level or 0),
        elevation=np.zeros(len(profile.distance)),
        has_elevation=False,
        sigma=None,
        index=profile.index,
    )
    position = ((start if origin is None else origin) - profile.distance[0]) / profile.length
    held = None if origin is None else position

    def best_fit(problem: BodyProblem) -> Fit:
        starts = problem.candidates(Model.FREE, [], 2)
        depth_and_shape = starts[0][1][1:]
        starts.append((Model.FREE, np.r_[position, depth_and_shape]))
        fits = (problem.refine([body], _ORIGIN_STEPS, held) for body in starts)
        return min(fits, key=lambda fit: fit.sum_of_squares)

    problem = BodyProblem(level_ground, Background.NONE)
    fit = best_fit(problem)
    if base_level is None:
        with_base = BodyProblem(level_ground, Background.CONSTANT)
        other = best_fit(with_base)
        gain = (fit.sum_of_squares - other.sum_of_squares) * _independent_fraction(other.residual)
        if gain > _BASE_LEVEL_GAIN * np.mean(other.residual**2):
            problem = with_base
            fit = other
            base_level = fit.amplitudes[0] * problem.data_range
    (body,) = problem.to_sources(fit)
    distance = body.distance if origin is None else origin
    return replace(body, model=nearest_model(body.shape), distance=distance), float(base_level or 0)


def _independent_fraction(residual: Array) -> float:
    """The effective number of independent residuals over their count, by their autocorrelation."""
    correlation = residual[1:] @ residual[:-1] / (residual @ residual + 1e-300)
    if correlation < 2 / np.sqrt(len(residual)):
        return 1.0
    least = min(1.0, _MIN_INDEPENDENT / len(residual))
    return float(max((1 - correlation) / (1 + correlation), least))
