"""Point-source inversion of a map: the fewest poles and dipoles that explain it."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import ConvexHull

from ...i18n import tr
from ...numerics.arrays import Array
from ...parametric.currents import CurrentSearch
from ...parametric.doubt import Doubt, depth_caution
from ...parametric.intervals import Intervals, including_estimates
from ...parametric.noise import NoiseModel
from ...parametric.reml import ScoredFit
from ...parametric.significance import (
    NullModel,
    Significance,
    independent_column,
    source_significance,
)
from ...parametric.thresholds import (
    AREA_TEST,
    MAX_NOISE_STD,
    MAX_SOURCES,
    MIN_DEPTH_IN_SPACINGS,
    MIN_TREND_FRACTION,
)
from ...parametric.varpro import FINAL_STEPS
from ...progress import Progress, stage
from ..fem.green import Green
from ..fem.mesh import Mesh
from .line_ambiguity import rotate_about_lines
from .problem import TrialSources, VolumeProblem, VolumeSource

# All these thresholds are empirical. "Sizes" are the greater horizontal extent of the survey.

#: A source is doubtful if it lies this many depths outside the stations, or this many sizes deep,
#: or if the confidence interval of x or y is this many depths wide.
_MAX_OUTSIDE_IN_DEPTHS = 0.5
_MAX_DEPTH_IN_SIZES = 0.75
_MAX_INTERVAL_IN_DEPTHS = 4
#: Two sources are doubtful if they lie closer than this many depths of the deeper. A full list has
#: not explained the map, and has the second limit. A shallow source is spared beyond the third
#: number of its own depths.
_MIN_SEPARATION = 0.7
_MIN_SEPARATION_IF_FULL = 1.0
_MAX_SEPARATION_IN_OWN_DEPTHS = 6
#: All are doubtful if the residual is more than noise, and over this fraction of the data's
#: standard deviation.
_MAX_UNEXPLAINED_FRACTION = 0.7
#: The confidence intervals of x and y end this many sizes from the source.
_MAX_INTERVAL_IN_SIZES = 2
#: In exact data the mesh moves a source by about these fractions of its depth plus the relief, and
#: of a cell. It changes a strength by the last fraction.
_MESH_SHIFT_OF_DEPTH = 0.02
_MESH_SHIFT_OF_CELL = 0.03
_MESH_STRENGTH_ERROR = 0.04


@dataclass(frozen=True)
class PointSourceFit:
    """The poles and dipoles under a map."""

    #: The trusted sources and then the doubtful ones, each in order of their significance.
    sources: list[VolumeSource]
    #: The modelled potential at each station, in mV.
    predicted: Array
    #: The terrain effect in mV per metre of elevation, or NaN if there is none.
    gradient: float
    warnings: list[str]
    #: The fit that the sources come from.
    best: ScoredFit[VolumeProblem]


def find_point_sources(green: Green, noise: NoiseModel, progress: Progress) -> PointSourceFit:
    """Search for sources, test them, and give them confidence intervals and cautions."""
    blocks = green.bins
    trials = TrialSources(green, stage(progress, 0, 0.1))
    height = blocks.average @ green.mesh.terrain.at(blocks.stations.points) / blocks.size
    height -= height.mean()
    without_terrain = VolumeProblem(green, trials, np.zeros((len(blocks), 0)))
    with_terrain = VolumeProblem(green, trials, independent_column(height, blocks.zeros))
    search = CurrentSearch(
        without_terrain, with_terrain, noise, blocks.roughness, stage(progress, 0.1, 0.9)
    )
    chosen, *alternatives = search.run()
    best = search.refit(chosen.fit.bodies, chosen.problem, FINAL_STEPS)
    significance = _significance(search, best, height)

    with_slope = _with_regional_slope(search, best, significance)
    slope_warning = _slope_warning(search, best, with_slope)
    if slope_warning:
        best = with_slope
        significance = _significance(search, best, height)
        alternatives = []
    best, rotated = rotate_about_lines(noise, best, stage(progress, 0.9, 1))
    alternatives += rotated
    if not slope_warning:
        alternatives.append(with_slope)

    problem = best.problem
    in_blocks = problem.predicted(best.fit)
    sources = _with_intervals(search, best, alternatives)
    sources = _with_cautions(sources, significance, blocks.value, in_blocks)
    order = sorted(
        range(len(sources)), key=lambda i: (bool(sources[i].caution), -significance.gain[i])
    )
    predicted = green.at_stations(
        in_blocks, problem.positions(best.fit.bodies), problem.strengths(best.fit)
    )
    warnings = significance.warnings
    if slope_warning:
        warnings.append(slope_warning)
    if significance.is_significant.sum() == MAX_SOURCES:
        warnings.append(
            tr(
                "The list has reached its maximum of {count} sources. There may be more, and "
                "several of those listed may represent one broad body. To locate one anomaly "
                "better, select the stations around it.",
                count=MAX_SOURCES,
            )
        )
    ordered = [sources[i] for i in order]
    return PointSourceFit(ordered, predicted, significance.gradient, warnings, best)


def _significance(search: CurrentSearch, scored: ScoredFit, height: Array) -> Significance:
    """Test the sources of a fit against the zero of each part, a regional slope and the terrain."""
    problem = search.with_terrain
    zeros = problem.fixed_columns
    trend = zeros
    for column in (*problem.x.T, height):
        trend = np.c_[trend, independent_column(column, trend)]
    gradient_unit = problem.data_range / problem.size
    null_model = NullModel(zeros, trend, problem.optional_columns, gradient_unit)
    columns = problem.columns(scored.fit.bodies)
    return source_significance(search.noise, problem.value, columns, null_model, AREA_TEST)


def _with_regional_slope(
    search: CurrentSearch, best: ScoredFit, significance: Significance
) -> ScoredFit:
    """Refit the significant sources, or else the strongest, with a regional slope."""
    least_gain = min(significance.threshold, significance.gain.max())
    bodies = [body for body, gain in zip(best.fit.bodies, significance.gain) if gain >= least_gain]
    return search.refit(bodies, best.problem.with_regional_slope(), FINAL_STEPS)


def _slope_warning(search: CurrentSearch, best: ScoredFit, with_slope: ScoredFit) -> str:
    """A warning if the fit with a regional slope is better and its slope matters, or else ""."""
    problem = with_slope.problem
    slope = with_slope.fit.amplitudes[problem.trend_count - 2 : problem.trend_count]
    is_better = search.criterion(with_slope) < search.criterion(best)
    if not is_better or np.ptp(problem.x @ slope) < MIN_TREND_FRACTION:
        return ""
    return tr(
        "The map has a regional trend with a slope of {slope:.2g} mV/km. The list of sources "
        "allows for it, but the image does not. Remove it first with “Remove a trend” "
        "(removetrend).",
        slope=1000 * np.hypot(*slope) * problem.data_range / problem.size,
    )


def _with_intervals(
    search: CurrentSearch, best: ScoredFit, alternatives: list[ScoredFit]
) -> list[VolumeSource]:
    """The sources of `best`, with confidence intervals and with cautions about their positions."""
    problem = best.problem
    radius = _MAX_INTERVAL_IN_SIZES * problem.size
    sources = []
    for source, alone, intervals in search.confidence_intervals(
        best, alternatives, ["x", "y"], lambda source: source.kind
    ):
        # Averaging over other models must not narrow the interval of the depth.
        depths = (*intervals["depth"], *alone["depth"])
        intervals["depth"] = (min(depths), max(depths))
        for axis, centre in (("x", source.x), ("y", source.y)):
            low, high = np.clip(intervals[axis], centre - radius, centre + radius).tolist()
            intervals[axis] = (low, high)
        intervals = including_estimates(source, intervals)
        source = replace(source, limits=_with_mesh_error(source, intervals, problem.green.mesh))
        caution = _position_caution(problem, source) or depth_caution(alone["depth"])
        sources.append(replace(source, caution=caution))
    return sources


def _with_mesh_error(source: VolumeSource, intervals: Intervals, mesh: Mesh) -> Intervals:
    """Widen the intervals in quadrature by the error of the mesh, which is larger under a slope."""
    around = source.depth * np.array([[1, 0], [0, 1], [-1, 0], [0, -1]])
    relief = np.ptp(mesh.terrain.at(np.add(around, [source.x, source.y])))
    shift = _MESH_SHIFT_OF_DEPTH * (source.depth + relief) + _MESH_SHIFT_OF_CELL * mesh.cell
    widened = {}
    for name, (low, high) in intervals.items():
        value = getattr(source, name)
        error = _MESH_STRENGTH_ERROR * value if name == "strength" else shift
        low = value - math.hypot(value - low, error)
        high = value + math.hypot(high - value, error)
        widened[name] = (max(low, 0.0) if name == "depth" else low, high)
    return widened


def _position_caution(problem: VolumeProblem, source: VolumeSource) -> str:
    """Why the stations cannot locate a source where it is, or "" if they can."""
    position = (np.array([source.x, source.y]) - problem.origin) / problem.size
    edges = ConvexHull(problem.x, qhull_options="QJ").equations
    outside = (edges @ [*position, 1]).max() * problem.size
    if outside > _MAX_OUTSIDE_IN_DEPTHS * source.depth:
        return Doubt.OUTSIDE_STATIONS.caution()
    if source.depth > _MAX_DEPTH_IN_SIZES * problem.size:
        return Doubt.TOO_DEEP.caution()
    if source.depth < MIN_DEPTH_IN_SPACINGS * problem.green.bins.spacing:
        return Doubt.SHALLOWER_THAN_SPACING.caution()
    if source.depth < MIN_DEPTH_IN_SPACINGS * problem.green.mesh.cell:
        return Doubt.SHALLOWER_THAN_MESH.caution()
    if max(np.ptp(source.limits[axis]) for axis in "xy") > _MAX_INTERVAL_IN_DEPTHS * source.depth:
        return Doubt.POSITION_UNCONSTRAINED.caution()
    return ""


def _with_cautions(
    sources: list[VolumeSource], significance: Significance, observed: Array, predicted: Array
) -> list[VolumeSource]:
    """Give each source its main reason for doubt, if it has one."""
    significant = [source for source, kept in zip(sources, significance.is_significant) if kept]
    tolerated = max(MAX_NOISE_STD, _MAX_UNEXPLAINED_FRACTION * np.std(observed))
    is_unexplained = np.std(observed - predicted) > tolerated
    judged = []
    for i, source in enumerate(sources):
        caution = significance.caution(i) or source.caution
        if not caution and _is_crowded(source, significant):
            caution = Doubt.CLOSE_TO_ANOTHER.caution()
        if not caution and is_unexplained:
            caution = Doubt.MAP_UNEXPLAINED.caution()
        judged.append(replace(source, caution=caution))
    return judged


def _is_crowded(source: VolumeSource, significant: list[VolumeSource]) -> bool:
    """Whether a source lies so close to another that the two may stand for one broad body."""
    separation = _MIN_SEPARATION_IF_FULL if len(significant) == MAX_SOURCES else _MIN_SEPARATION
    for other in significant:
        distance = math.dist(*((one.x, one.y, one.elevation) for one in (source, other)))
        least = min(
            separation * max(source.depth, other.depth),
            _MAX_SEPARATION_IN_OWN_DEPTHS * source.depth,
        )
        if other is not source and distance < least:
            return True
    return False
