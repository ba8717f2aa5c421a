"""The rotational ambiguity of a source near a lone line of stations.

A source that is rotated about a straight line keeps its distance from every station on it. Only the
bends of the line, the terrain and further stations then fix its angle, and small errors in those
can mislead.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.optimize import least_squares

from ...numerics.arrays import Array
from ...parametric.noise import NoiseModel
from ...parametric.reml import ScoredFit, marginal_deviance, reml_deviance
from ...parametric.thresholds import MAX_DELTA_IC
from ...parametric.varpro import Fit
from ...progress import Progress

# All these values are empirical. Angles are in radians from the vertical.

#: Within this angle a source counts as under its line.
_UNDER_LINE_ANGLE = 0.4
#: The angles that are tried, besides the mirror image and the vertical.
_TRIAL_ANGLES = (-1.1, -0.55, 0.55, 1.1)
#: The fraction of an anomaly that a wrong terrain or resistivity could make look like a rotation.
_MODEL_ERROR = 0.03
#: A position beside the line is kept only if it gains this many standard deviations of that error.
_MODEL_ERROR_SIGMAS = 2
#: Stations are weighted by this power of their nearness to the source. They make a line if their
#: variance across it is less than this fraction of that along it.
_NEARNESS_POWER = 6
_LINE_VARIANCE_RATIO = 0.3
#: At each angle, ln radius may change by this much, in so many evaluations of the misfit.
_MAX_LOG_RADIUS_CHANGE = 0.7
_MAX_EVALUATIONS = 6


class _Line(NamedTuple):
    """A point on a straight line of stations, and the horizontal unit vectors there."""

    centre: Array
    across: Array
    along: Array


def rotate_about_lines(
    noise: NoiseModel, best: ScoredFit, progress: Progress
) -> tuple[ScoredFit, list[ScoredFit]]:
    """The fit to report, and alternatives in which one source is rotated about its line.

    A source is reported under its line, unless a position beside the line fits clearly better.
    """
    alternatives = []
    count = len(best.fit.bodies)
    for index in range(count):
        progress(index / count)
        parameters = best.fit.bodies[index][1]
        line = _line_near(best.problem.x, parameters)
        if line is None:
            continue
        angle = np.arctan2((parameters[:2] - line.centre) @ line.across, np.exp(parameters[2]))
        others = best.fit.bodies[:index] + best.fit.bodies[index + 1 :]
        signal = _misfit_increase(noise, best, best.problem.solve(others))
        # The variance of the noise and of the model's error, over that of the noise alone.
        inflation = 1 + _MODEL_ERROR**2 * signal
        for trial_angle in (-angle, *_TRIAL_ANGLES, 0.0):
            fit = _rotated(best, index, line, trial_angle)
            # Under a covariance of its own a poor fit could pass. That may widen the confidence
            # intervals, but only the misfit under the same covariance may move the source.
            deviance = min(
                marginal_deviance(reml_deviance(noise, best.problem, fit.bodies)),
                best.deviance + _misfit_increase(noise, best, fit) / inflation,
            )
            alternatives.append(ScoredFit(best.problem, fit, best.covariance_index, deviance))
        under_line = alternatives[-1]
        tolerance = max(MAX_DELTA_IC, _MODEL_ERROR_SIGMAS**2 * inflation)
        is_beside = abs(angle) > _UNDER_LINE_ANGLE
        if is_beside and _misfit_increase(noise, best, under_line.fit) < tolerance:
            alternatives[-1] = best
            best = under_line
    return best, alternatives


def _misfit_increase(noise: NoiseModel, best: ScoredFit, fit: Fit) -> float:
    """What another fit adds to the sum of squares, in units of the variance of the noise."""
    least = best.fit.sum_of_squares
    return noise.size * (fit.sum_of_squares - least) / (least + noise.floor[best.covariance_index])


def _line_near(stations: Array, parameters: Array) -> _Line | None:
    """The line that the stations nearest to a source make, or None if they cover an area."""
    horizontal = np.linalg.norm(stations - parameters[:2], axis=1)
    distance = np.hypot(horizontal, np.exp(parameters[2]))
    weight = (distance.min() / distance) ** _NEARNESS_POWER
    variances, axes = np.linalg.eigh(np.cov(stations.T, aweights=weight, ddof=0))
    if variances[0] < _LINE_VARIANCE_RATIO * variances[1]:
        return _Line(np.average(stations, 0, weight), *axes.T.copy())
    return None


def _rotated(best: ScoredFit, index: int, line: _Line, angle: float) -> Fit:
    """The best fit with one source held at an angle about a line, and the others in place."""
    bodies = list(best.fit.bodies)
    kind, parameters = bodies[index]
    low, high = np.transpose(best.problem.bounds(kind))
    offset = parameters[:2] - line.centre
    # The unknowns are the distance along the line and ln radius, as scaled steps from their start.
    log_radius = np.log(np.hypot(offset @ line.across, np.exp(parameters[2])))
    start = np.array([offset @ line.along, log_radius])
    scale = np.array([np.exp(log_radius), _MAX_LOG_RADIUS_CHANGE])

    def fit_at(step: Array) -> Fit:
        along, log_radius = start + scale * step
        radius = np.exp(log_radius)
        position = line.centre + along * line.along + radius * np.sin(angle) * line.across
        bodies[index] = kind, np.clip([*position, np.log(radius * np.cos(angle))], low, high)
        return best.problem.solve(bodies)

    result = least_squares(
        lambda step: fit_at(step).residual,
        [0, 0],
        bounds=(-1, 1),
        max_nfev=_MAX_EVALUATIONS,
        ftol=1e-4,
        method="dogbox",
    )
    return fit_at(result.x)
