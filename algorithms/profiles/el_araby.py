"""El-Araby's (2004) shape factor, from the anomaly at the origin and at two symmetric points.

For a trial q, F gives the depth, P the angle and V(0) the moment. The paper iterates for q, which
can diverge, so the misfit is minimised over a bracket here.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import minimize_scalar

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array
from ..parametric.significance import CERTAIN
from .bodies import (
    Interpretation,
    Model,
    Source,
    angle_and_moment,
    dipole_terms,
    doubts,
    judge_sources,
    nearest_model,
)
from .claims import weigh_claims
from .despike import screen
from .measures import sources_of
from .problem import Separable
from .profile import Profile, check_anomaly

_SHAPES = np.linspace(0.1, 3.0, 59)
_MOST_OFFSETS = 500


@dataclass(frozen=True)
class ShapeFactor(Interpretation):
    base_level: float
    #: The origin and the base level by Stanley's construction, before they were refined.
    stanley: tuple[float, float]
    #: For each usable offset: s, q, depth, angle, moment and RMS.
    trials: Array
    offset: float


def stanley(profile: Profile) -> tuple[float, float]:
    """The line from maximum to minimum meets the curve at the origin, where V = max + min."""
    x, value = profile.merged(profile.value)
    first, last = sorted((int(value.argmax()), int(value.argmin())))
    x, value = x[first : last + 1], value[first : last + 1]
    above = (value - np.interp(x, x[[0, -1]], value[[0, -1]]))[1:-1]
    crossings = np.flatnonzero(above[1:] * above[:-1] <= 0)
    if len(crossings):
        i = crossings[np.abs(np.diff(above))[crossings].argmax()]
        origin = x[i + 1] + (x[i + 2] - x[i + 1]) * above[i] / (above[i] - above[i + 1] or 1.0)
    else:
        ends = value[[0, -1]]
        origin = x[[0, -1]][np.abs(ends - np.median(profile.value)).argmax()]
    return float(origin), float(value[0] + value[-1] - np.interp(origin, x, value))


def shape_factor(
    profile: Profile,
    origin: float | None = None,
    offset: float | None = None,
    base_level: float | None = None,
) -> ShapeFactor:
    """Find the depth and the shape of one body, by the method of El-Araby (2004).

    The body lies under level, uniform ground, and at x metres from its `origin` gives

        V = k (x cos θ + z sin θ) / (x² + z²)^q + base level

    in mV. q is 0.5 for a vertical cylinder, 1 for a horizontal one and 1.5 for a sphere. Each
    `offset` s gives F = (V(s) + V(−s)) / 2V(0) and P = (V(s) − V(−s)) / 2V(0), which leave q as
    the only unknown of the misfit. The offset with the least misfit is taken. V(0) must not be
    near zero. A source that does not stand out from the noise and the terrain gets a caution.

    >>> x = np.arange(-50.0, 51)
    >>> (body,) = shape_factor(make_profile(x, -900 * (0.6 * x + 0.8 * 8) / (x**2 + 8**2))).sources
    >>> [round(float(v), 1) for v in (body.depth, body.shape, body.angle, body.moment)]
    [8.0, 1.0, 53.1, -900.0]
    """
    check_anomaly(profile, 7)
    if origin is not None and not profile.distance[0] < origin < profile.distance[-1]:
        raise InputError(
            tr(
                "The origin must lie within the profile, between {start:g} and {end:g} m.",
                start=profile.distance[0],
                end=profile.distance[-1],
            )
        )
    screened = screen(profile)
    mended, construction = screened.profile, stanley(screened.profile)
    guide, base = _refine(mended, construction[0], origin, base_level)
    trials, best = np.zeros((0, 6)), np.nan
    try:
        trials = _trials(mended, guide, base, offset)
    except InputError:
        support = weigh_claims(mended, [guide])[1]
        judge_sources(profile, [guide], support)
        if support.gain[0] > CERTAIN:
            raise
        source = replace(guide, caution=tr("no pair of points gives a solution"))
    else:
        best, shape, depth, angle, moment, _ = trials[trials[:, 5].argmin()].tolist()
        source = Source(nearest_model(shape), guide.distance, depth, shape, angle, moment)
        (source,), support = weigh_claims(mended, [source])
    (source,) = judge_sources(profile, [source], support)
    predicted = base + _anomaly(source, profile.distance - source.distance) + screened.steps
    warnings = [*screened.warnings, *support.warnings, *doubts(profile, [source], predicted, True)]
    if not (source.caution or 0.25 < source.shape < 1.9):
        warnings.append(
            tr("A shape factor of {shape:.2f} is like no ideal body.", shape=source.shape)
        )
    return ShapeFactor(profile, [source], predicted, warnings, base, construction, trials, best)


def _trials(profile: Profile, guide: Source, base: float, offset: float | None) -> Array:
    centre = guide.distance
    x, value = profile.distance - centre, profile.value - base
    knots, rest = profile.merged(value - _anomaly(guide, x))

    def at(distance: Array) -> Array:
        # Between stations the curve follows the refined fit, and at a station it is the reading.
        return _anomaly(guide, distance) + np.interp(distance + centre, knots, rest)

    middle = float(at(np.zeros(1))[0])
    if abs(middle) < 0.04 * np.ptp(value):
        raise InputError(
            tr(
                "The anomaly is close to zero at the origin, as over a body polarised along the "
                "line, and this method divides by it. Use “Fit bodies”."
            )
        )
    reach = min(-x[0], x[-1]) * (1 + 1e-6)
    step = max(profile.spacing, reach / _MOST_OFFSETS)
    offsets = np.arange(1, int(reach / step) + 1) * step if offset is None else np.array([offset])
    offsets = offsets[(offsets > 0) & (offsets <= reach)]
    even, odd = ((at(offsets) + sign * at(-offsets)) / (2 * middle) for sign in (1, -1))
    found = [
        _solve(x, value, middle, *three) for three in zip(offsets, even, odd) if 0 < three[1] < 1
    ]
    if not found:
        raise InputError(
            tr(
                "No offset s is usable: it must stay within {reach:.4g} m of the origin, and give "
                "0 < F < 1. Clear the origin and the offset, or use “Fit bodies”.",
                reach=reach,
            )
        )
    return np.array(found)


def _anomaly(source: Source, x: Array) -> Array:
    angle = np.radians(source.angle)
    return (
        source.moment * dipole_terms(x, source.depth, source.shape) @ [np.cos(angle), np.sin(angle)]
    )


def _refine(
    profile: Profile, start: float, origin: float | None, base: float | None
) -> tuple[Source, float]:
    """The origin and the base level with the least misfit. The base stays 0 unless it must move."""
    level = Profile(
        profile.distance,
        profile.value - (base or 0),
        0 * profile.distance,
        False,
        None,
        profile.index,
    )
    place = ((start if origin is None else origin) - profile.distance[0]) / profile.length
    results = []
    for background in (0, 1) if base is None else (0,):
        problem = Separable(level, background)
        starts = problem.candidates(Model.FREE, [], 2)
        starts.append((Model.FREE, np.r_[place, starts[0][1][1:]]))
        fits = [problem.refine([body], 100, None if origin is None else place) for body in starts]
        results.append((problem, min(fits, key=lambda fit: fit.squares)))
    problem, fit = results[-1]
    gain = (results[0][1].squares - fit.squares) * _independence(fit.residual)
    if gain <= 7 * np.mean(fit.residual**2):
        problem, fit = results[0]
    found = fit.amplitudes[0] * problem.range if problem.background else base or 0.0
    (guide,) = sources_of(problem, fit)
    centre = guide.distance if origin is None else origin
    return replace(guide, model=nearest_model(guide.shape), distance=centre), float(found)


def _independence(residual: Array) -> float:
    """The share of the residuals that count as independent, by their first autocorrelation."""
    alike = residual[1:] @ residual[:-1] / (residual @ residual + 1e-300)
    if alike < 2 / np.sqrt(len(residual)):
        return 1.0
    return float(max((1 - alike) / (1 + alike), min(1.0, 8 / len(residual))))


def _solve(x: Array, value: Array, middle: float, s: float, even: float, odd: float) -> tuple:
    """Minimise the paper's equation 12 over a bracket, because its iteration can diverge."""

    def misfit(q: Array) -> Array:
        q = np.asarray(q)[..., None]
        u, share = x / s, np.maximum(even ** (1 / q), 1e-30)
        curve = middle * (u * odd + even) / (u**2 + share * (1 - u**2)) ** q
        return np.mean((value - curve) ** 2, axis=-1)

    near = int(misfit(_SHAPES).argmin())
    bracket = _SHAPES[np.clip([near - 1, near + 1], 0, len(_SHAPES) - 1)]
    q = minimize_scalar(misfit, bounds=bracket, method="bounded", options={"xatol": 1e-9}).x
    depth = s * np.sqrt(even ** (1 / q) / (1 - even ** (1 / q)))
    sine = middle * depth ** (2 * q - 1)
    return s, q, depth, *angle_and_moment(sine * odd * depth / (s * even), sine), np.sqrt(misfit(q))
