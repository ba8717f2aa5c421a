"""The electrode offset that the loops cannot detect.

Where every loop has as many readings walked each way, as on a grid walked in one direction, an
offset leaves every loop closed and tilts the map. Only the mean reading hints at it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import special

from ...i18n import tr
from ...numerics.arrays import Array
from ..least_squares import LeastSquares
from ..problem import Problem

# These thresholds are empirical.
#: The loops measure a common offset if their information on it exceeds that of this many readings,
#: which makes its standard error less than half the noise.
_MIN_INFORMATION = 4
#: An offset does little harm if it tilts the map by less than this many times its own size.
_HARMLESS_TILT = 5.0
#: The mean readings, in mV, that an offset is likely to cause.
_MIN_OFFSET = 0.3
_MAX_OFFSET = 10.0
#: A suspected tilt exceeds this many times the RMS standard error of the stations.
_MIN_TILT_SIGMAS = 4
#: The mean reading is tested if there are this many readings, at this many standard errors.
_MIN_READINGS = 10
_MEAN_SIGMAS = 3.5
#: With this many lines, it may pass a t test on the scatter between lines, at this quantile.
_MIN_LINES = 4
_T_QUANTILE = 0.9975
#: The mean alone must explain this fraction of what the mean and a regional slope explain together.
_MIN_EXPLAINED_FRACTION = 0.6
#: The plane is fitted to about this many stations at most.
_MAX_PLANE_STATIONS = 20_000


@dataclass(frozen=True)
class Tilt:
    """What an electrode offset of 1 mV would add to the map."""

    #: The shift of each station, in mV.
    shift: Array
    #: The slope of the plane through those shifts, in mV/m towards the east and the north.
    slope: Array
    #: The mean reading in mV, and whether it looks like an offset.
    mean: float
    suspected: bool

    @property
    def text(self) -> str:
        """A description of the tilt, for the log."""
        return tr(
            "The loops cannot detect an electrode offset, because none of them has many more "
            "readings walked one way than the other. Each mV of offset would tilt the map by "
            "{span:.3g} mV from end to end: {slope:.3g} mV per 100 m, rising towards "
            "{bearing:.0f}° (clockwise from north).",
            span=np.ptp(self.shift),
            slope=100 * np.hypot(*self.slope),
            bearing=np.round(np.degrees(np.arctan2(*self.slope))) % 360,
        )

    @property
    def suspicion(self) -> str:
        """The reason for suspecting an offset."""
        return tr(
            "The mean reading is {mean:.2g} mV, which suggests such an offset, unless the SP "
            "has a regional trend of this slope.",
            mean=self.mean,
        )

    @property
    def warning(self) -> str:
        """The description, the reason and the cure."""
        cure = tr(
            "Check the electrodes tip to tip, or walk a line in reverse: “Suggest where to "
            "measure next” proposes one."
        )
        return f"{self.text} {self.suspicion} {cure}"


def find_tilt(problem: Problem, lsq: LeastSquares, scale: float) -> Tilt | None:
    """Find the tilt of a common offset; None if the loops measure one or it hardly matters."""
    unit_effect = lsq.refit(problem.offset_design @ np.ones(problem.offset_design.shape[1]))
    information = np.sum(unit_effect.residual**2 / problem.variance) * np.median(problem.variance)
    shift = unit_effect.potential[problem.datum.node]
    if information > _MIN_INFORMATION or np.ptp(shift) < _HARMLESS_TILT:
        return None
    scale = np.nan_to_num(scale)
    mean, is_significant = _mean_reading(problem, scale)
    station_error = scale * np.sqrt(lsq.potential_variance.mean())
    is_plausible = _MIN_OFFSET <= abs(mean) <= _MAX_OFFSET
    matters = abs(mean) * np.ptp(shift) > _MIN_TILT_SIGMAS * station_error
    suspected = bool(is_significant and is_plausible and matters)
    return Tilt(shift, _plane_slope(problem, shift), mean, suspected)


def _plane_slope(problem: Problem, shift: Array) -> Array:
    """Fit one slope to the shifts, with a separate level for each part of the survey."""
    sample = slice(None, None, 1 + len(shift) // _MAX_PLANE_STATIONS)
    part = problem.datum.part[sample] - 1
    table = np.c_[problem.network.position[sample], shift[sample]]
    part_sums = np.column_stack([np.bincount(part, column)[part] for column in table.T])
    table -= part_sums / np.bincount(part)[part, None]
    return np.linalg.lstsq(table[:, :2], table[:, 2], rcond=0.01)[0]


def _mean_reading(problem: Problem, scale: float) -> tuple[float, bool]:
    """Give the mean reading, and whether it is significant and alike in all walking directions."""
    network = problem.network
    # Fixed-base runs are left out, since an offset does not accumulate along them.
    is_step = (problem.previous < 0) & (problem.gain != 0)
    is_step[problem.previous[problem.previous >= 0]] = False
    rows = np.flatnonzero(is_step)
    if len(rows) < _MIN_READINGS:
        return 0.0, False
    rear, front = network.rear[rows], network.front[rows]
    std = np.sqrt(problem.variance[rows])
    gain = problem.gain[rows] / std
    value = problem.measured[rows] / std
    weight = gain @ gain
    mean = float(gain @ value / weight)

    residual = gain * (value - mean * gain)
    from_noise = _MEAN_SIGMAS * scale / np.sqrt(weight)
    from_scatter = _MEAN_SIGMAS * np.sqrt(residual @ residual) / weight
    # The real steps of the potential cancel along a line, so lines scatter less than readings do.
    starts_line = (rear[1:] != front[:-1]) | (np.diff(problem.pair[rows]) != 0)
    line = np.cumsum(np.r_[0, starts_line])
    line_count = int(line[-1]) + 1
    if line_count >= _MIN_LINES:
        line_squares = np.sum(np.bincount(line, residual) ** 2)
        standard_error = np.sqrt(line_squares * line_count / (line_count - 1)) / weight
        from_lines = special.stdtrit(line_count - 1, _T_QUANTILE) * standard_error
        from_scatter = min(from_scatter, from_lines)
    is_significant = abs(mean) > max(from_scatter, from_noise)

    design = np.c_[gain, (network.position[front] - network.position[rear]) / std[:, None]]
    right = design.T @ value
    explained_with_slope = right @ np.linalg.lstsq(design.T @ design, right, rcond=1e-10)[0]
    is_isotropic = mean**2 * weight > _MIN_EXPLAINED_FRACTION * explained_with_slope
    return mean, is_significant and is_isotropic
