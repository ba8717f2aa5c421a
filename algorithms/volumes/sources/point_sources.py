"""A short list of poles and dipoles that explains a map, with limits and doubts."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy.spatial import ConvexHull

from ...i18n import tr
from ...numerics.arrays import Array
from ...parametric.intervals import common_limits, from_logarithms, spanning
from ...parametric.reml import Rated, settle
from ...parametric.significance import LARGE, Background, Support, beyond, is_wide, weigh_sources
from ...parametric.stepwise import MOST_SOURCES, CurrentSearch, SourceKind
from ...parametric.varpro import Fit
from ...profiles.bodies import unbounded
from ...progress import Progress, stage
from ..fem.green import Green
from ..fem.interpolation import surface_at
from ..fem.mesh import Mesh
from .line_ambiguity import around_lines
from .noise import Noise
from .problem import Currents, Trials, VolumeSearch

#: What a source must take from the score. A volume has more places to search than a section.
PRICE = 35.0


@dataclass(frozen=True)
class VolumeSource:
    kind: SourceKind
    #: In metres. The depth is straight down from the ground.
    x: float
    y: float
    depth: float
    elevation: float
    #: A pole's current in mA, or the size of a dipole's moment in mA·m.
    strength: float
    #: East, north and up. NaN for a pole.
    moment: Array
    #: 95% limits of "x", "y", "depth" and "strength".
    limits: dict[str, tuple[float, float]]
    #: Why not to trust it, if there is a reason.
    caution: str = ""


@dataclass(frozen=True)
class PointSourceFit:
    #: The best supported first.
    sources: list[VolumeSource]
    #: The potential at each station.
    predicted: Array
    #: The mV for each metre of elevation, if the potential follows the terrain; else NaN.
    gradient: float
    warnings: list[str]
    #: The best fit, which holds the doubtful sources too.
    best: Rated[Currents]


def list_sources(green: Green, noise: Noise, progress: Progress) -> PointSourceFit:
    bins, trials = green.bins, Trials(green, stage(progress, 0, 0.1))
    height = bins.average @ green.mesh.terrain.at(bins.stations.points) / bins.size
    height -= height.mean()
    bare = Currents(green, trials, np.zeros((len(bins), 0)))
    hilly = Currents(green, trials, beyond(height, bins.zeros))
    search = VolumeSearch(bare, hilly, noise, bins.roughness, stage(progress, 0.1, 0.9))
    best = settle(noise, search.rivals[0].problem, search.rivals[0].fit.bodies, 80)
    whole = bins.zeros
    for column in (*bare.x.T, height):
        whole = np.c_[whole, beyond(column, whole)]
    background = Background(bins.zeros, whole, hilly.extras, bare.range / bins.size)

    def weighed(rated: Rated) -> Support:
        columns = bare.columns(rated.fit.bodies)
        return weigh_sources(noise, columns, background, is_wide(bins.value, whole), PRICE)

    support, rivals = weighed(best), search.rivals[1:]
    sloping, slope = _on_a_slope(search, best, support)
    if slope:
        best, support, rivals = sloping, weighed(sloping), []
    best, turned = around_lines(search, best, stage(progress, 0.9, 1))
    problem, bodies = best.problem, best.fit.bodies
    rivals += [*turned, *[sloping] * (not slope)]
    sources = _with_limits(search, best, rivals)
    sound = [source for source, gain in zip(sources, support.gain) if gain > PRICE]
    left = np.std(bins.value - problem.predicted(best.fit))
    is_poor = bool(left > max(LARGE, 0.7 * np.std(bins.value)))
    poor = tr("the listed sources leave most of the map unexplained") * is_poor
    sources = [
        replace(s, caution=support.reason(i) or s.caution or _crowded(s, sound) or poor)
        for i, s in enumerate(sources)
    ]
    order = sorted(range(len(sources)), key=lambda i: (bool(sources[i].caution), -support.gain[i]))
    places = problem.metres(np.array([place for _, place in bodies]))
    predicted = green.at_stations(problem.predicted(best.fit), places, problem.strengths(best.fit))
    full = tr(
        "The list is full at {count} sources. Some may only stand in for broad or further ones. To "
        "place one anomaly better, select the stations around it.",
        count=MOST_SOURCES,
    )
    warnings = support.warnings + slope + [full] * (len(sound) == MOST_SOURCES)
    return PointSourceFit([sources[i] for i in order], predicted, support.gradient, warnings, best)


def _on_a_slope(search: CurrentSearch, best: Rated, support: Support) -> tuple[Rated, list[str]]:
    """The sound sources on a regional slope, and a warning if that is the better fit."""
    kept = np.flatnonzero(support.gain >= min(PRICE, support.gain.max())).tolist()
    bodies = [best.fit.bodies[number] for number in kept]
    rated = settle(search.noise, best.problem.sloping(), bodies, 80)
    problem = rated.problem
    rise = rated.fit.amplitudes[problem.background - 2 : problem.background]
    if search.criterion(rated) >= search.criterion(best) or np.ptp(problem.x @ rise) < 0.1:
        return rated, []
    warning = tr(
        "The map has a regional slope of {slope:.2g} mV/km. The list allows for it, and the image "
        "does not. Take it out first, with “Remove a trend” (removetrend).",
        slope=1000 * np.hypot(*rise) * problem.range / problem.size,
    )
    return rated, [warning]


def _sources(problem: Currents, fit: Fit) -> list[VolumeSource]:
    mesh, places = problem.green.mesh, problem.metres(np.array([p for _, p in fit.bodies]))
    ground = mesh.terrain.at(places)
    # The mesh smooths the ground, and must not lift a source into the air.
    places[:, 2] = np.maximum(places[:, 2] + ground - surface_at(mesh, places), places[:, 2] / 4)
    sources = []
    for (kind, _), place, top, own in zip(fit.bodies, places, ground, problem.strengths(fit)):
        (x, y, depth), is_pole = place.tolist(), kind is SourceKind.POLE
        strength = float(own[0] if is_pole else np.linalg.norm(own))
        moment = own[1:] * (np.nan if is_pole else 1)
        sources.append(VolumeSource(kind, x, y, depth, float(top - depth), strength, moment, {}))
    return sources


def _with_limits(search: CurrentSearch, best: Rated, others: list[Rated]) -> list[VolumeSource]:
    """Place and depth span the `others` that fit well too, and strength those of its own kind."""
    limited = partial(common_limits, search.noise, describe=_sources, own=_size, axes="xy")
    narrow, wide = (limited([(1.0, best), *some]) for some in ([], search.weighed(best, others)))
    sources, reach = [], 2 * best.problem.size
    for (source, own), (_, (x, y, depth, size)) in zip(narrow, wide):
        low, high = sorted(np.copysign(from_logarithms(size), source.strength).tolist())
        depth = min(depth[0], own[2][0]), max(depth[1], own[2][1])
        x, y = np.clip([x, y], *np.add.outer([-reach, reach], [[source.x], [source.y]])).tolist()
        limits = spanning(source, {"x": x, "y": y, "depth": depth, "strength": (low, high)})
        source = replace(source, limits=_widened(source, limits, best.problem.green.mesh))
        caution = _misplaced(best.problem, source) or unbounded(*own[2])
        sources.append(replace(source, caution=caution))
    return sources


def _widened(source: VolumeSource, limits: dict, mesh: Mesh) -> dict[str, tuple[float, float]]:
    """By what the mesh moves a source in exact data, which is more under a slope."""
    around = source.depth * np.array([[1, 0], [0, 1], [-1, 0], [0, -1]])
    relief = np.ptp(mesh.terrain.at(np.add(around, [source.x, source.y])))
    slip, widened = 0.02 * (source.depth + relief) + 0.03 * mesh.cell, {}
    for key, (low, high) in limits.items():
        own = getattr(source, key)
        more = 0.04 * own if key == "strength" else slip
        widened[key] = own - math.hypot(own - low, more), own + math.hypot(high - own, more)
    return {**widened, "depth": (max(widened["depth"][0], 0.0), widened["depth"][1])}


def _size(source: VolumeSource) -> tuple[SourceKind, float]:
    return source.kind, np.log(abs(source.strength) + 1e-300)


def _misplaced(problem: Currents, source: VolumeSource) -> str:
    """Why the stations cannot place a source there, if they cannot."""
    bins, mesh = problem.green.bins, problem.green.mesh
    place = (np.array([source.x, source.y]) - problem.origin) / problem.size
    outside = (ConvexHull(problem.x, qhull_options="QJ").equations @ [*place, 1]).max() * bins.size
    if outside > 0.5 * source.depth:
        return tr("it lies outside the stations, which see only a flank of its anomaly")
    if source.depth > 0.75 * bins.size:
        return tr("it is too deep for a survey of this size")
    if source.depth < 0.6 * bins.spacing:
        return tr("it is shallower than the spacing of the stations can resolve")
    if source.depth < 0.6 * mesh.cell:
        return tr("it is shallower than the mesh can resolve, so lower CELL_SIZE")
    if max(np.ptp(source.limits[axis]) for axis in "xy") > 4 * source.depth:
        return tr("the data hardly constrain its position")
    return ""


def _crowded(source: VolumeSource, others: list[VolumeSource]) -> str:
    """A list that is full has not explained the map, and is trusted less."""
    least = 1.0 if len(others) == MOST_SOURCES else 0.7
    for other in others:
        gap = math.dist(*((s.x, s.y, s.elevation) for s in (source, other)))
        if other is not source and gap < min(
            least * max(source.depth, other.depth), 6 * source.depth
        ):
            return tr("it lies so near another that together they may stand for one broad body")
    return ""
