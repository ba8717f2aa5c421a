"""Sources near a lone line of stations, which hardly tells on which side of it they lie.

Turned about the line, a source keeps its distance from every station. Only the bends of the line,
the terrain and further stations then say where it is, and small errors in those can mislead.
"""

from __future__ import annotations

import numpy as np
from scipy.optimize import least_squares

from ...numerics.arrays import Array
from ...parametric.covariances import Covariances, together
from ...parametric.reml import Rated, rate
from ...parametric.stepwise import CLEAR, CurrentSearch
from ...parametric.varpro import Fit
from ...progress import Progress

#: In radians from the vertical. Within the first, a source counts as under its line.
_UNDER, _ANGLES = 0.4, (-1.1, -0.55, 0.55, 1.1, 0.0)
#: The share of an anomaly that wrong terrain or resistivity could make look like such a turn.
_MODEL_ERROR = 0.03


def around_lines(search: CurrentSearch, best: Rated, tick: Progress) -> tuple[Rated, list[Rated]]:
    """The fit to be listed, and rivals with one source turned about its line.

    The place under the line is listed, unless another fits clearly better.
    """
    rivals, count = [], len(best.fit.bodies)
    for number in range(count):
        tick(number / count)
        place = best.fit.bodies[number][1]
        if (line := _line_near(best.problem.x, place)) is None:
            continue
        angle = np.arctan2((place[:2] - line[0]) @ line[1], np.exp(place[2]))
        others = best.fit.bodies[:number] + best.fit.bodies[number + 1 :]
        signal = _loss(search.noise, best, best.problem.solve(others)[0])
        doubt = 1 + _MODEL_ERROR**2 * signal
        for other in (-angle, *_ANGLES):
            fit = _turned(best, number, line, other)
            # Under a noise of its own, a poor fit would pass: that may widen limits, and no more.
            loss = _loss(search.noise, best, fit)
            own = together(rate(search.noise, best.problem, fit.bodies))
            score = min(own, best.score + loss / doubt)
            rivals.append(Rated(best.problem, fit, best.noise, score))
        if abs(angle) > _UNDER and loss < max(CLEAR, 4 * doubt):
            best, rivals[-1] = rivals[-1], best
    return best, rivals


def _loss(noise: Covariances, best: Rated, fit: Fit) -> float:
    """What another fit adds to the sum of squares, in units of the noise's variance."""
    least = best.fit.squares
    return noise.size * (fit.squares - least) / (least + noise.floor[best.noise])


def _line_near(stations: Array, place: Array) -> Array | None:
    """If the stations that see a source make a line: a point on it, its normal and its course."""
    gap = np.hypot(np.linalg.norm(stations - place[:2], axis=1), np.exp(place[2]))
    weight = (gap.min() / gap) ** 6
    spread, axes = np.linalg.eigh(np.cov(stations.T, aweights=weight, ddof=0))
    is_line = spread[0] < 0.3 * spread[1]
    return np.vstack([np.average(stations, 0, weight), axes.T]) if is_line else None


def _turned(best: Rated, number: int, line: Array, angle: float) -> Fit:
    """The best fit with a source held at an angle. The others stay where they are."""
    bodies, (middle, across, along) = list(best.fit.bodies), line
    kind, place = bodies[number]
    low, high = np.transpose(best.problem.bounds(kind))

    def fitted(free: Array) -> Fit:
        radius = np.exp(free[1])
        spot = middle + free[0] * along + radius * np.sin(angle) * across
        bodies[number] = kind, np.clip([*spot, np.log(radius * np.cos(angle))], low, high)
        return best.problem.solve(bodies)[0]

    offset = place[:2] - middle
    start = np.array([offset @ along, np.log(np.hypot(offset @ across, np.exp(place[2])))])
    reach = np.array([np.exp(start[1]), 0.7])
    moved = least_squares(
        lambda step: fitted(start + reach * step).residual, [0, 0], bounds=(-1, 1), max_nfev=6,
        ftol=1e-4, method="dogbox",
    )  # fmt: skip
    return fitted(start + reach * moved.x)
