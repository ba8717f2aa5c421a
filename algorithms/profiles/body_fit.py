"""The fit of up to four polarised bodies to a profile, with confidence intervals and cautions."""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..errors import InputError
from ..i18n import format_list, tr
from ..numerics.arrays import Array
from ..parametric.doubt import depth_caution
from ..parametric.intervals import including_estimates
from ..parametric.reml import ScoredFit
from ..parametric.thresholds import MAX_BODIES, MAX_DELTA_IC, TIE_DELTA_IC
from ..parametric.varpro import FINAL_STEPS, Fit
from ..progress import Progress, silent
from .bodies import SHAPE_FACTORS, Interpretation, Model, Source
from .despike import remove_spikes_and_steps
from .problem import BodyProblem
from .profile import Profile, check_anomaly
from .reliability import result_warnings, with_cautions
from .significance import profile_significance
from .stepwise import BodySearch, models_of, with_intervals

# All these values are empirical.

#: A profile needs this many stations more than the fit has unknowns.
_SPARE_STATIONS = 2
#: Up to so many of the best models, within this difference of the criterion, are also tried with a
#: linear trend.
_MAX_SLOPE_TRIALS = 5
_SLOPE_TRIAL_DELTA_IC = 2 * MAX_DELTA_IC
#: A sheet whose depth is over this many half-lengths is a cylinder over again. Its intervals mean
#: nothing, so it does not count as an alternative model.
_CYLINDER_LIKE_RATIO = 4
#: The ordinary and the generalised fit agree on a position within this many depths.
_AGREEMENT_IN_DEPTHS = 0.5


class Background(IntEnum):
    """The regional trend that is fitted with the bodies. The value is its number of terms.

    Attributes
    ----------
    NONE
        No trend: the potential is zero far from the bodies.
    CONSTANT
        An unknown base level.
    LINEAR
        An unknown base level and slope.
    """

    NONE = 0
    CONSTANT = 1
    LINEAR = 2


@dataclass(frozen=True)
class BodyFit(Interpretation):
    """The result of `fit_bodies`.

    Attributes
    ----------
    profile, sources, predicted, warnings
        As in `Interpretation`.
    ranking : list of (str, float, float)
        For each model that was tried: its bodies in words, its RMS misfit in mV, and its
        information criterion less that of the chosen model. Lower is better.
    """

    ranking: list[tuple[str, float, float]]


def fit_bodies(
    profile: Profile,
    model: Model = Model.BEST,
    bodies: int = 0,
    background: Background = Background.CONSTANT,
    progress: Progress = silent,
) -> BodyFit:
    """Fit polarised bodies and a regional trend to a profile. No starting model is needed.

    A body that lies x metres along the line from a station and z metres below it gives, in mV,

        V = k (x cos θ + z sin θ) / (x² + z²)^q

    An inclined sheet gives k ln(r₁² / r₂²), where r₁ and r₂ are the distances to its edges. The
    ground is taken as uniform. Models are compared by restricted maximum likelihood with an
    information criterion, under noise that may be white, correlated or a random walk. A term
    proportional to elevation joins the trend if the data need it. A body that is not significant
    gets a caution.

    Parameters
    ----------
    profile : Profile
        The stations, with distances and elevations in metres and potentials in mV.
    model : Model
        The model of every body. `Model.BEST` chooses one for each.
    bodies : int
        The number of bodies, from 1 to 4, or 0 to choose it automatically.
    background : Background
        The regional trend.
    progress : callable
        Called with the fraction done.

    Returns
    -------
    BodyFit
        The bodies with their 95% confidence intervals, and the ranking of the models.

    Raises
    ------
    InputError
        If the profile is flat or has too few stations, or if its anomaly is cut off at an end.

    Examples
    --------
    >>> x = np.arange(0.0, 200, 4)
    >>> value = 12 - 5e4 * 20 / ((x - 90) ** 2 + 20**2) ** 1.5
    >>> (body,) = fit_bodies(make_profile(x, value), Model.FREE, 1).sources
    >>> [round(float(v), 1) for v in (body.distance, body.depth, body.shape)]
    [90.0, 20.0, 1.5]
    """
    if not 0 <= bodies <= MAX_BODIES:
        raise InputError(tr("The number of bodies must be from 1 to 4, or 0 for automatic."))
    unknowns_per_body = 4 if model in SHAPE_FACTORS else 5
    check_anomaly(profile, unknowns_per_body * max(bodies, 1) + background + _SPARE_STATIONS)
    despiked = remove_spikes_and_steps(profile)
    search = BodySearch(despiked.profile, background, model, bodies, progress)
    level = search.run()
    chosen = level[0]
    best = search.refit(chosen.fit.bodies, chosen.problem, FINAL_STEPS)
    with_slope = _with_linear_trend(search, level) if background == Background.CONSTANT else []

    # A depth is judged by the interval of its own model, and reported with the averaged one.
    alone = with_intervals(search.noise, [(1.0, best)])
    alternatives = _weighted_alternatives(search, chosen, level[1:] + with_slope)
    averaged = with_intervals(search.noise, [(1.0, best), *alternatives]) if alternatives else alone
    problem, fit = _reported_fit(search, best, alone)
    sources = [
        replace(
            source,
            limits=including_estimates(source, wide.limits),
            caution=depth_caution(narrow.limits["depth"]),
        )
        for source, wide, narrow in zip(problem.to_sources(fit), averaged, alone)
    ]
    significance = profile_significance(search.noise, best.problem, best.fit.bodies)
    sources = with_cautions(profile, sources, significance)
    predicted = problem.predicted(fit) + despiked.steps

    warnings = [*despiked.warnings, *significance.warnings]
    warnings += result_warnings(profile, sources, predicted, assumes_level_ground=False)
    if any(not source.caution for source in sources):
        warnings += _selection_warnings(search, level, with_slope)
    ranking = _ranking(profile, search, chosen, predicted, despiked.steps)
    return BodyFit(profile, sources, predicted, warnings, ranking)


def _with_linear_trend(search: BodySearch, level: list[ScoredFit]) -> list[ScoredFit]:
    """The best fits of a level, refitted with a regional slope."""
    limit = search.criterion(level[0]) + _SLOPE_TRIAL_DELTA_IC
    close = [scored for scored in level if search.criterion(scored) < limit]
    return [
        search.refit(scored.fit.bodies, scored.problem.with_regional_slope())
        for scored in close[:_MAX_SLOPE_TRIALS]
    ]


def _weighted_alternatives(
    search: BodySearch, chosen: ScoredFit, others: list[ScoredFit]
) -> list[tuple[float, ScoredFit]]:
    """The other fits that are not clearly worse, each after its weight against 1 for `chosen`."""
    weighted = []
    for scored in others:
        delta = search.criterion(scored) - search.criterion(chosen)
        has_short_sheet = any(
            source.half_length < source.depth / _CYLINDER_LIKE_RATIO
            for source in scored.problem.to_sources(scored.fit)
        )
        if delta < MAX_DELTA_IC and not has_short_sheet:
            # The limit only keeps the exponential from overflowing.
            weighted.append((np.exp(min(-delta / 2, 50)), scored))
    return weighted


def _reported_fit(
    search: BodySearch, best: ScoredFit, sources: list[Source]
) -> tuple[BodyProblem, Fit]:
    """The fit by ordinary least squares, as in the literature, unless `best` shows it to be off."""
    problem = search.with_terrain if best.problem.has_terrain else search.without_terrain
    ordinary = problem.refine(best.fit.bodies, FINAL_STEPS)
    agrees = all(
        source.limits["depth"][0] <= other.depth <= source.limits["depth"][1]
        and abs(other.distance - source.distance) < _AGREEMENT_IN_DEPTHS * source.depth
        for source, other in zip(sources, problem.to_sources(ordinary))
    )
    if agrees or not problem.trend_count:
        return problem, ordinary
    return best.problem, best.fit


def _selection_warnings(
    search: BodySearch, level: list[ScoredFit], with_slope: list[ScoredFit]
) -> list[str]:
    """Warnings that other models fit as well as the first of `level`, or better."""
    warnings = []
    criterion = search.criterion(level[0])
    tied = dict.fromkeys(
        _titles(scored.fit)
        for scored in level
        if search.criterion(scored) - criterion < TIE_DELTA_IC
    )
    if len(tied) > 1:
        warnings.append(
            tr(
                "These models fit equally well: {models}. The data cannot distinguish between "
                "them, and the confidence intervals cover them all.",
                models=format_list(tied),
            )
        )
    if any(search.criterion(scored) - criterion < -MAX_DELTA_IC for scored in with_slope):
        warnings.append(
            tr(
                "A linear regional trend fits much better than a constant one. Set BACKGROUND to "
                "linear: the depths may change."
            )
        )
    elif search.more_bodies_fit_better(level[0]):
        warnings.append(
            tr(
                "More bodies would fit better, but their positions are poorly constrained. Set "
                "the number of bodies to see them, or measure a longer line."
            )
        )
    return warnings


def _ranking(
    profile: Profile, search: BodySearch, chosen: ScoredFit, predicted: Array, steps: Array
) -> list[tuple[str, float, float]]:
    """The rows of `BodyFit.ranking`. `predicted` is the reported potential of the chosen model."""
    rows = []
    for level in search.levels:
        for scored in level:
            title = _titles(scored.fit)
            if scored.problem.has_terrain:
                title += f" + {tr('terrain effect')}"
            modelled = predicted
            if scored is not chosen:
                modelled = scored.problem.predicted(scored.fit) + steps
            delta = search.criterion(scored) - search.criterion(chosen)
            rows.append((title, profile.misfit(modelled), delta))
    return rows


def _titles(fit: Fit) -> str:
    return " + ".join(model.title for model in models_of(fit))
