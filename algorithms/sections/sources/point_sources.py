"""A short list of poles and dipoles that explains a profile, with limits and doubts."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...i18n import tr
from ...numerics.arrays import Array
from ...parametric.intervals import common_limits, from_logarithms, spanning
from ...parametric.reml import Rated, settle
from ...parametric.significance import PRICE
from ...parametric.stepwise import CLEAR, SourceKind
from ...parametric.varpro import Fit
from ...profiles import Profile
from ...profiles.bodies import distrust, misplaced, unbounded
from ...profiles.despike import screen
from ...profiles.mapped import places
from ...profiles.significance import weigh_evidence
from ...progress import Progress, silent, stage
from ..cells import Cells
from ..data import Data
from ..properties import Property
from .forward import Strike
from .green import Green
from .point_search import PointSearch

_FEWEST = 8


@dataclass(frozen=True)
class PointSource:
    kind: SourceKind
    strike: Strike
    distance: float
    depth: float
    #: A pole's current, or the size of a dipole's moment: in mA/m and mA if it is long, and in mA
    #: and mA·m if it is compact.
    strength: float
    #: Where a dipole's positive end points, in degrees: 0 along the line, 90 up. NaN for a pole.
    angle: float
    #: 95% limits of "distance", "depth" and "strength".
    limits: dict[str, tuple[float, float]]
    #: Why not to trust it, if there is a reason.
    caution: str = ""

    @property
    def moment(self) -> Array:
        """Along the line, and upwards."""
        turn = np.radians(self.angle)
        return self.strength * np.array([np.cos(turn), np.sin(turn)])


@dataclass(frozen=True)
class PointSources:
    strike: Strike
    sources: list[PointSource]
    #: The potential at each station of the profile.
    predicted: Array
    #: Whether sources of the other strike fit clearly better.
    prefers_other: bool
    warnings: list[str]


def find_sources(
    cells: Cells,
    resistivity: Property = 100.0,
    strike: Strike = Strike.LONG,
    progress: Progress = silent,
) -> PointSources:
    """The fewest poles and dipoles that explain the profile of the `cells`, off their grid.

    They minimise −2 ln L + Σ (k ln n + 12), where L is the likelihood of the n stations under
    correlated noise, and k is 3 for a pole and 4 for a dipole. Their potentials follow the terrain
    and the `resistivity` in ohm·m. One that does not stand out from the noise and the terrain gets
    a caution. The other `strike` is tried too, and the limits span it unless it fits clearly worse.

    >>> x = np.arange(0.0, 201, 5)
    >>> cells = source_cells(make_profile(x, -200 / np.pi * np.log(np.hypot(x - 80, 20))))
    >>> (pole,) = find_sources(cells, 100.0).sources
    >>> pole.kind.value, [round(float(v), 1) for v in (pole.distance, pole.depth, pole.strength)]
    ('pole', [80.0, 20.0, 2.0])
    """
    whole, data = cells.profile, Data(cells.profile)
    if len(data.distance) < _FEWEST or np.ptp(data.value) < 1e-9 * np.abs(data.value).max() + 1e-18:
        warning = tr("The profile is flat or has too few stations, so no sources are listed.")
        return PointSources(strike, [], 0 * whole.value + whole.value.mean(), False, [warning])
    x, rows = data.distance, np.arange(len(data.distance))
    screened = screen(
        Profile(x, data.value, whole.ground(x), whole.has_elevation, 1 / data.weight, rows)
    )

    def searched(kind: Strike, part: Progress) -> PointSearch:
        green = Green(cells, x, resistivity, kind, stage(part, 0, 0.5))
        return PointSearch(screened.profile, green, stage(part, 0.5, 1))

    search = searched(strike, stage(progress, 0, 0.5))
    best = settle(search.noise, search.rivals[0].problem, search.rivals[0].fit.bodies, 80)
    support = weigh_evidence(search.noise, best.problem.columns(best.fit.bodies))
    rivals, prefers_other = search.rivals[1:], False
    if (support.gain > PRICE).any():
        other = searched(Strike(1 - strike), stage(progress, 0.5, 1))
        # Both are judged under one noise, which a misfit of the wrong strike may have coarsened.
        judge = other if search.noise.is_mapped else search
        ours, theirs = (
            judge.criterion(settle(judge.noise, rated.problem, rated.fit.bodies))
            for rated in (best, other.rivals[0])
        )
        prefers_other = bool(theirs < ours - CLEAR)
        across = settle(search.noise, other.rivals[0].problem, other.rivals[0].fit.bodies)
        sloping = [settle(search.noise, r.problem.sloping(), r.fit.bodies) for r in (best, across)]
        rivals = [*rivals, across, *sloping]
    sources = [
        replace(source, caution=support.reason(i) or source.caution)
        for i, source in enumerate(_with_limits(search, best, rivals))
    ]
    sources.sort(key=lambda source: source.distance)
    warnings = [*screened.warnings, *support.warnings]
    warnings += distrust([(source.distance, source.caution) for source in sources])
    if prefers_other:
        warnings.append(other_strike(strike))
    predicted = best.problem.predicted(best.fit) + screened.steps
    return PointSources(strike, sources, data.at_stations(predicted), prefers_other, warnings)


def other_strike(strike: Strike) -> str:
    if strike == Strike.LONG:
        return tr(
            "Compact sources fit clearly better than long ones, so these depths are off. Set "
            "STRIKE to compact."
        )
    return tr(
        "Sources that are long across the line fit clearly better than compact ones, so these "
        "depths are off. Set STRIKE to long."
    )


def _sources(problem: Any, fit: Fit) -> list[PointSource]:
    sources, amplitudes = [], list(fit.amplitudes[problem.background :] * problem.range)
    for (kind, _), place in zip(fit.bodies, places(problem, fit.bodies)):
        strength, angle = amplitudes.pop(0), np.nan
        if kind is SourceKind.DIPOLE:
            moment = complex(strength, amplitudes.pop(0))
            strength, angle = abs(moment), float(np.degrees(np.angle(moment)) % 360)
        sources.append(PointSource(kind, problem.green.strike, *place, float(strength), angle, {}))
    return sources


def _with_limits(search: PointSearch, best: Rated, others: list[Rated]) -> list[PointSource]:
    """Place and depth span the `others` that fit well too, and strength those of its own kind."""
    noise, weighed = search.noise, search.weighed(best, others)

    def own_kind(source: PointSource) -> tuple[tuple, float]:
        return (source.kind, source.strike), np.log(abs(source.strength) + 1e-300)

    narrow, wide = (
        common_limits(noise, [(1.0, best), *some], _sources, own_kind) for some in ([], weighed)
    )
    sources = []
    for (source, own), (_, (distance, depth, size)) in zip(narrow, wide):
        low, high = sorted(np.copysign(from_logarithms(size), source.strength).tolist())
        limits = spanning(source, {"distance": distance, "depth": depth, "strength": (low, high)})
        caution = misplaced(noise.profile, source.distance, source.depth) or unbounded(*own[1])
        sources.append(replace(source, limits=limits, caution=caution))
    return sources
