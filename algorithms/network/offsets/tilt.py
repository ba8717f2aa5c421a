"""The electrode offset that loops cannot see.

Where every loop has as many readings walked each way, as on a grid walked in one direction, an
offset closes every loop and tilts the map. Only the mean reading hints at it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import special

from ...i18n import tr
from ...numerics.arrays import Array
from ..least_squares import LeastSquares
from ..problem import Problem

#: An offset that moves no station by more than this many times its size does little harm.
_HARMLESS = 5.0
#: The mean readings, in mV, that an offset is likely to cause.
_SMALLEST, _LARGEST = 0.3, 10.0


@dataclass(frozen=True)
class Tilt:
    """What 1 mV between the electrodes would add to the map."""

    #: To each station, in mV, and to the plane through them, in mV/m towards east and north.
    shift: Array
    slope: Array
    #: The mean reading in mV, and whether it looks like an offset.
    mean: float
    suspected: bool

    @property
    def text(self) -> str:
        return tr(
            "The loops cannot see an offset between the electrodes, as none has many more "
            "readings walked one way than the other. Each mV of offset would tilt the map by "
            "{span:.3g} mV from end to end: {slope:.3g} mV per 100 m, rising towards "
            "{bearing:.0f}°.",
            span=np.ptp(self.shift),
            slope=100 * np.hypot(*self.slope),
            bearing=np.round(np.degrees(np.arctan2(*self.slope))) % 360,
        )

    @property
    def suspicion(self) -> str:
        return tr(
            "The mean reading is {mean:.2g} mV, which suggests such an offset, unless the ground "
            "itself has this slope.",
            mean=self.mean,
        )

    @property
    def warning(self) -> str:
        cure = tr(
            "Check the electrodes tip to tip, or walk a line in reverse: “Suggest where to "
            "measure next” proposes one."
        )
        return f"{self.text} {self.suspicion} {cure}"


def find_tilt(problem: Problem, plain: LeastSquares, scale: float) -> Tilt | None:
    """None if the loops measure a common offset, or if one would hardly matter."""
    answer = plain.refit(problem.offset_design @ np.ones(problem.offset_design.shape[1]))
    seen = np.sum(answer.residual**2 / problem.variance) * np.median(problem.variance)
    shift, part = answer.potential[problem.datum.node], problem.datum.part - 1
    if seen > 4 or np.ptp(shift) < _HARMLESS:
        return None
    some = slice(None, None, 1 + len(shift) // 20_000)
    table, size = np.c_[problem.network.position[some], shift[some]], np.bincount(part[some])
    table -= (
        np.column_stack([np.bincount(part[some], c)[part[some]] for c in table.T])
        / (size[part[some], None])
    )
    slope = np.linalg.lstsq(table[:, :2], table[:, 2], rcond=0.01)[0]
    mean, stands_out = _mean_reading(problem, np.nan_to_num(scale))
    noise = np.nan_to_num(scale) * np.sqrt(plain.potential_variance.mean())
    matters = _SMALLEST <= abs(mean) <= _LARGEST and abs(mean) * np.ptp(shift) > 4 * noise
    return Tilt(shift, slope, mean, bool(stands_out and matters))


def _mean_reading(problem: Problem, scale: float) -> tuple[float, bool]:
    """The mean, and whether it is clear of zero, alike on all lines and alike in all directions."""
    network = problem.network
    steps = (problem.previous < 0) & (problem.gain != 0)
    steps[problem.previous[problem.previous >= 0]] = False
    rows = np.flatnonzero(steps)
    if len(rows) < 10:
        return 0.0, False
    rear, front, root = network.rear[rows], network.front[rows], np.sqrt(problem.variance[rows])
    gain, value = problem.gain[rows] / root, problem.measured[rows] / root
    weight = gain @ gain
    mean = float(gain @ value / weight)
    miss = gain * (value - mean * gain)
    run = np.cumsum(np.r_[0, (rear[1:] != front[:-1]) | (np.diff(problem.pair[rows]) != 0)])
    # Along a line the ground's own steps cancel, so whole lines scatter less than readings do.
    runs, least = int(run[-1]) + 1, 3.5 * scale / np.sqrt(weight)
    limit = 3.5 * np.sqrt(miss @ miss) / weight
    if runs >= 4:
        scatter = np.sqrt(np.sum(np.bincount(run, miss) ** 2) * runs / (runs - 1)) / weight
        limit = min(limit, special.stdtrit(runs - 1, 0.9975) * scatter)
    design = np.c_[gain, (network.position[front] - network.position[rear]) / root[:, None]]
    moment = design.T @ value
    with_plane = moment @ np.linalg.lstsq(design.T @ design, moment, rcond=1e-10)[0]
    return mean, abs(mean) > max(limit, least) and mean**2 * weight > 0.6 * with_plane
