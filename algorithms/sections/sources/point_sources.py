"""Point-source inversion of a profile: the fewest poles and dipoles that explain it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...i18n import tr
from ...numerics.arrays import Array
from ...parametric.currents import CurrentSearch, SourceKind
from ...parametric.doubt import depth_caution
from ...parametric.intervals import including_estimates
from ...parametric.reml import ScoredFit
from ...parametric.thresholds import DATA_PER_SOURCE, MAX_DELTA_IC, MODEL_ERROR_FLOOR
from ...parametric.varpro import FINAL_STEPS, Fit
from ...profiles import Background, Profile
from ...profiles.despike import remove_spikes_and_steps
from ...profiles.problem import ProfileProblem
from ...profiles.reliability import caution_warnings, position_caution
from ...profiles.significance import profile_significance
from ...progress import Progress, silent, stage
from ..cells import Cells
from ..data import Data
from ..properties import Property
from .forward import Strike
from .green import Green


@dataclass(frozen=True)
class PointSource:
    """A pole or a dipole under a profile.

    Attributes
    ----------
    kind : SourceKind
        Pole or dipole.
    strike : Strike
        Whether the source is long across the line, or compact.
    distance, depth : float
        The position along the line and below the ground, in metres.
    strength : float
        The current of a pole, or the size of a dipole's moment. The units are mA/m and mA for a
        long source, and mA and mA·m for a compact one.
    angle : float
        The direction of a dipole's positive end, from 0° up to 360°: 0° is along the line and 90°
        is up. It is NaN for a pole.
    limits : dict of str to (float, float)
        The 95% confidence intervals of "distance", "depth" and "strength".
    caution : str
        Why the source is doubtful, or "" if it is not.
    """

    kind: SourceKind
    strike: Strike
    distance: float
    depth: float
    strength: float
    angle: float
    limits: dict[str, tuple[float, float]]
    caution: str = ""

    @property
    def moment(self) -> Array:
        """The components of a dipole's moment along the line and upwards."""
        angle = np.radians(self.angle)
        return self.strength * np.array([np.cos(angle), np.sin(angle)])


@dataclass(frozen=True)
class PointSources:
    """The result of `find_sources`.

    Attributes
    ----------
    strike : Strike
        The strike that was asked for.
    sources : list of PointSource
        The sources in order of distance, including the doubtful ones.
    predicted : ndarray of shape (stations,)
        The modelled potential at each station of the profile, in mV.
    prefers_other : bool
        Whether sources of the other strike fit clearly better.
    warnings : list of str
        What limits the reliability of the result.
    """

    strike: Strike
    sources: list[PointSource]
    predicted: Array
    prefers_other: bool
    warnings: list[str]


class SectionProblem(ProfileProblem):
    """Poles and dipoles under a profile, whose potentials follow the terrain and the resistivity.

    An amplitude times the range of the data is a current, or a moment along the line or upwards.
    """

    error_floor = MODEL_ERROR_FLOOR

    def __init__(self, profile: Profile, green: Green, terrain: bool) -> None:
        super().__init__(profile, Background.CONSTANT, terrain)
        self._green = green

    def potentials(self, kind: SourceKind, parameters: Array) -> Array:
        distance = self.profile.distance[0] + self.profile.length * parameters[:, 0]
        depth = self.profile.length * np.exp(parameters[:, 1])
        if kind is SourceKind.POLE:
            return self._green.pole(distance, depth)[..., None]
        return self._green.dipole(distance, depth)

    def bounds(self, kind: SourceKind) -> list[tuple[float, float]]:
        start = self.profile.distance[0]
        length = self.profile.length
        left, right = self._green.distance_range
        top, bottom = self._green.depth_range
        return [
            ((left - start) / length, (right - start) / length),
            (np.log(top / length), np.log(bottom / length)),
        ]

    def to_sources(self, fit: Fit) -> list[PointSource]:
        sources = []
        amplitudes = iter(fit.amplitudes[self.trend_count :] * self.data_range)
        for (kind, _), (distance, depth) in zip(fit.bodies, self.positions(fit.bodies)):
            if kind is SourceKind.POLE:
                strength = float(next(amplitudes))
                angle = np.nan
            else:
                moment = complex(next(amplitudes), next(amplitudes))
                strength = abs(moment)
                angle = float(np.degrees(np.angle(moment)) % 360)
            strike = self._green.strike
            sources.append(PointSource(kind, strike, distance, depth, strength, angle, {}))
        return sources


def find_sources(
    cells: Cells,
    resistivity: Property = 100.0,
    strike: Strike = Strike.LONG,
    progress: Progress = silent,
) -> PointSources:
    """Find the fewest poles and dipoles that explain a profile. They are not bound to the cells.

    The sources minimise the information criterion −2 ln L + Σ (k ln n + 12). L is the restricted
    likelihood of the n stations under correlated noise, and k is 3 for a pole and 4 for a dipole.
    Their potentials follow the terrain and the resistivity. A source that is not significant above
    the noise and the terrain effect gets a caution. The other strike is fitted too, and the
    confidence intervals include it unless it fits clearly worse.

    Parameters
    ----------
    cells : Cells
        The model cells, which hold the profile.
    resistivity : float or callable
        In ohm·m: one value, or a function of the distance and the depth in metres.
    strike : Strike
        Whether the sources are long across the line, or compact.
    progress : callable
        Called with the fraction done.

    Returns
    -------
    PointSources
        Up to six sources with their 95% confidence intervals. There are none if the profile is flat
        or has fewer than eight stations.

    Examples
    --------
    >>> x = np.arange(0.0, 201, 5)
    >>> cells = source_cells(make_profile(x, -200 / np.pi * np.log(np.hypot(x - 80, 20))))
    >>> (pole,) = find_sources(cells, 100.0).sources
    >>> pole.kind.value, [round(float(v), 1) for v in (pole.distance, pole.depth, pole.strength)]
    ('pole', [80.0, 20.0, 2.0])
    """
    profile = cells.profile
    data = Data(profile)
    x = data.distance
    is_flat = np.ptp(data.value) < 1e-9 * np.abs(data.value).max() + 1e-18
    if len(x) < DATA_PER_SOURCE or is_flat:
        warning = tr("The profile is flat or has too few stations, so no sources are listed.")
        mean = np.full(len(profile.value), profile.value.mean())
        return PointSources(strike, [], mean, False, [warning])
    averaged = Profile(
        x, data.value, profile.ground(x), profile.has_elevation, 1 / data.weight, np.arange(len(x))
    )
    despiked = remove_spikes_and_steps(averaged)

    def new_search(of_strike: Strike, part: Progress) -> CurrentSearch[SectionProblem]:
        green = Green(cells, x, resistivity, of_strike, stage(part, 0, 0.5))
        without_terrain = SectionProblem(despiked.profile, green, terrain=False)
        with_terrain = SectionProblem(despiked.profile, green, terrain=True)
        noise = with_terrain.noise_model()
        station_noise = despiked.profile.noise()
        return CurrentSearch(
            without_terrain, with_terrain, noise, station_noise, stage(part, 0.5, 1)
        )

    search = new_search(strike, stage(progress, 0, 0.5))
    chosen, *alternatives = search.run()
    best = search.refit(chosen.fit.bodies, chosen.problem, FINAL_STEPS)
    significance = profile_significance(search.noise, best.problem, best.fit.bodies)
    prefers_other = False
    if significance.is_significant.any():
        opposite = Strike.COMPACT if strike == Strike.LONG else Strike.LONG
        other_search = new_search(opposite, stage(progress, 0.5, 1))
        other = other_search.run()[0]
        # Both strikes are judged under one noise model. The smooth misfit of the wrong strike may
        # have been taken for the error of a grid, so that model is avoided.
        prefers_other = _is_clearly_better(
            other_search if search.is_gridded else search, other, than=best
        )
        other = search.refit(other.fit.bodies, other.problem)
        alternatives.append(other)
        for scored in (best, other):
            with_slope = scored.problem.with_regional_slope()
            alternatives.append(search.refit(scored.fit.bodies, with_slope))

    sources = [
        replace(source, caution=significance.caution(i) or source.caution)
        for i, source in enumerate(_with_intervals(search, best, alternatives))
    ]
    sources.sort(key=lambda source: source.distance)
    warnings = [*despiked.warnings, *significance.warnings, *caution_warnings(sources)]
    if prefers_other:
        warnings.append(other_strike(strike))
    predicted = data.at_stations(best.problem.predicted(best.fit) + despiked.steps)
    return PointSources(strike, sources, predicted, prefers_other, warnings)


def other_strike(strike: Strike) -> str:
    """Word the warning that sources of the other strike fit clearly better.

    Parameters
    ----------
    strike : Strike
        The strike that was asked for.

    Returns
    -------
    str
        The warning in the user's language.

    Examples
    --------
    >>> other_strike(Strike.LONG).endswith("Set STRIKE to point sources.")
    True
    """
    if strike == Strike.LONG:
        return tr(
            "Point sources fit clearly better than line sources, so these depths are biased. Set "
            "STRIKE to point sources."
        )
    return tr(
        "Line sources fit clearly better than point sources, so these depths are biased. Set "
        "STRIKE to line sources."
    )


def _is_clearly_better(search: CurrentSearch, scored: ScoredFit, than: ScoredFit) -> bool:
    """Compare two fits after refitting both under the noise model of `search`."""
    first, second = (
        search.criterion(search.refit(one.fit.bodies, one.problem)) for one in (scored, than)
    )
    return bool(first < second - MAX_DELTA_IC)


def _with_intervals(
    search: CurrentSearch, best: ScoredFit, alternatives: list[ScoredFit]
) -> list[PointSource]:
    """The sources of `best`, with confidence intervals and with cautions about their positions."""
    sources = []
    for source, alone, averaged in search.confidence_intervals(
        best, alternatives, ["distance"], lambda source: (source.kind, source.strike)
    ):
        caution = position_caution(best.problem.profile, source.distance, source.depth)
        caution = caution or depth_caution(alone["depth"])
        limits = including_estimates(source, averaged)
        sources.append(replace(source, limits=limits, caution=caution))
    return sources
