"""The four methods of adjustment, their settings, and the checks on what smoothing has done."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...numerics.arrays import Array
from ...progress import Progress
from ..least_squares import LeastSquares
from ..offsets.model_average import Offsets
from ..problem import Problem
from ..quality.blunders import BlunderCandidates
from ..quality.noise import Noise
from ..quality.snooping import SnoopingResult
from ..topology import Network
from .minsley import TikhonovSystem, expected_misfit
from .robust import solve_robust
from .roughness import trusted_readings
from .tradeoff import (
    ENSEMBLE_NOISE_FACTORS,
    PotentialFit,
    smooth_at_corner,
    smooth_ensemble,
    smooth_to_target,
    smooth_with,
)

# These thresholds are empirical.
#: The robust fit makes no noise estimate if over this fraction of the readings is on rough ground.
_MAX_ROUGH_FRACTION = 0.1
#: Its estimate may exceed that of f loops by the factor `_NOISE_MARGIN` + `_LOOP_MARGIN` / √f.
_NOISE_MARGIN = 1.2
_LOOP_MARGIN = 4
#: An estimate above this fraction of that limit has reached the limit.
_AT_LIMIT = 0.99
#: A residual of the robust fit marks a blunder if it exceeds this many σ.
_BLUNDER_SIGMAS = 6
#: A warning is given if smoothing moves the stations by this many times their RMS standard error,
_MAX_RMS_SHIFT = 3
#: or moves one station by this many times the largest standard error.
_MAX_STATION_SHIFT = 8


class Method(IntEnum):
    """The method of adjustment.

    Attributes
    ----------
    LEAST_SQUARES
        Weighted least squares, with no smoothing.
    SMOOTH_L2
        Minsley et al. (2008, eq. 3): squared residuals, and a penalty on roughness.
    SMOOTH_L1
        Minsley et al. (2008, eq. 7): absolute residuals, which resist blunders, and that penalty.
    ROBUST
        Student-t errors, with as much smoothing as maximises the marginal likelihood.
    """

    LEAST_SQUARES = 0
    SMOOTH_L2 = 1
    SMOOTH_L1 = 2
    ROBUST = 3


class Tradeoff(IntEnum):
    """How the smooth methods choose λ, the weight of roughness against misfit.

    Attributes
    ----------
    TARGET_MISFIT
        Smooth until the misfit is what the noise would give.
    L_CURVE
        Take the corner of the curve of roughness against misfit.
    GIVEN
        Use `Settings.smoothing`.
    """

    TARGET_MISFIT = 0
    L_CURVE = 1
    GIVEN = 2


@dataclass(frozen=True)
class Settings:
    """The options of `adjust_network`.

    Attributes
    ----------
    method : Method
        The method of adjustment.
    tradeoff : Tradeoff
        How the smooth methods choose λ.
    smoothing : float or None
        λ in m⁴/mV², for `Tradeoff.GIVEN`.
    misfit_factor : float
        The target misfit, as a multiple of the misfit that Gaussian noise would give.
    spread_closure : bool
        Whether to adjust fixed-base runs as steps along the walk, and not as they were measured.
    ensemble : bool
        Whether the smooth methods average over several noise levels and target misfits.
    offsets : Offsets
        Which electrode offsets to solve for.
    """

    method: Method = Method.LEAST_SQUARES
    tradeoff: Tradeoff = Tradeoff.TARGET_MISFIT
    smoothing: float | None = None
    misfit_factor: float = 1.0
    spread_closure: bool = False
    ensemble: bool = False
    offsets: Offsets = Offsets.IF_SHOWN

    @property
    def norm(self) -> int:
        """The power of the residuals in the misfit."""
        return 1 if self.method == Method.SMOOTH_L1 else 2


def fit_potentials(
    problem: Problem,
    lsq: LeastSquares,
    noise: Noise,
    snooping: SnoopingResult,
    candidates: Sequence[BlunderCandidates],
    settings: Settings,
    progress: Progress,
) -> PotentialFit:
    """Run the method that `settings` names, starting from the least-squares solution."""
    start = lsq.potential[1:]
    if settings.method == Method.LEAST_SQUARES or not len(start):
        return PotentialFit(start, 0.0)
    if settings.method == Method.ROBUST:
        return _fit_robustly(problem, lsq, noise, snooping.scale, candidates, progress)
    tradeoff = Tradeoff.TARGET_MISFIT if settings.ensemble else settings.tradeoff
    if tradeoff == Tradeoff.TARGET_MISFIT and not noise.scale > 0:
        warning = tr(
            "A target misfit needs the noise of a reading, and the loops cannot give it. "
            "No smoothing was applied (λ = 0). Give the noise to smooth."
        )
        return PotentialFit(start, 0.0, (warning,))

    # The noise is taken without the blunders, which would raise it and the smoothing with it.
    scale = snooping.scale if snooping.scale > 0 else 1.0
    sigma = scale * np.sqrt(problem.variance)

    def system_for(sigma: Array) -> TikhonovSystem:
        return TikhonovSystem(problem.design, problem.value, sigma, start, problem.roughness)

    if tradeoff == Tradeoff.L_CURVE:
        return smooth_at_corner(system_for(sigma), settings.norm, progress)
    if tradeoff == Tradeoff.GIVEN:
        if settings.smoothing is None or not settings.smoothing >= 0:
            raise InputError(tr("Give a λ of 0 or more, or choose another way to set it."))
        return smooth_with(system_for(sigma), settings.norm, settings.smoothing, progress)
    if not settings.misfit_factor > 0:
        raise InputError(tr("The misfit factor must be above zero. The usual value is 1."))
    target = settings.misfit_factor * expected_misfit(len(problem.value), settings.norm)
    if settings.ensemble:
        systems = [system_for(factor * sigma) for factor in ENSEMBLE_NOISE_FACTORS]
        return smooth_ensemble(systems, settings.norm, target, progress)
    return smooth_to_target(system_for(sigma), settings.norm, target, progress)


def _fit_robustly(
    problem: Problem,
    lsq: LeastSquares,
    noise: Noise,
    loop_scale: float,
    candidates: Sequence[BlunderCandidates],
    progress: Progress,
) -> PotentialFit:
    """Run the robust method. `loop_scale` is the noise scale once the blunders are left out."""
    start = lsq.potential[1:]
    if not noise.scale > 0:
        warning = tr(
            "The robust method needs the noise of a reading, and the loops cannot give it. "
            "The result is that of least squares. Give the noise to use the robust method."
        )
        return PotentialFit(start, 0.0, (warning,))
    widened_scale = loop_scale * noise.with_fewer_loops(len(candidates)).student_factor
    trusted = trusted_readings(problem, lsq, widened_scale, candidates)
    if noise.given or trusted.mean() > _MAX_ROUGH_FRACTION:
        return solve_robust(problem, start, loop_scale, True, trusted, progress)
    # Rough ground looks like noise, so the loops set an upper limit on the fit's own estimate.
    max_scale = loop_scale * (_NOISE_MARGIN + _LOOP_MARGIN / np.sqrt(problem.redundancy))
    fit = solve_robust(problem, start, max_scale, False, trusted, progress)
    if fit.scale < _AT_LIMIT * max_scale:
        return fit
    # A fit at the limit has taken real steps of the potential for noise.
    return solve_robust(problem, start, loop_scale, True, trusted, progress)


def noise_without_blunders(
    problem: Problem, snooping: SnoopingResult, noise: Noise, fit: PotentialFit
) -> Noise:
    """Estimate the noise again if a robust fit has rejected any reading."""
    residual = problem.value - problem.design @ fit.potential
    is_blunder = np.abs(residual) > _BLUNDER_SIGMAS * fit.scale * np.sqrt(problem.variance)
    if not is_blunder.any():
        return noise
    # The fit's own scale is too low on smooth ground, so the loops without blunders set a floor.
    scale = max(snooping.scale, fit.scale) if snooping.blunders else fit.scale
    sigma = noise.sigma * scale / noise.scale
    return replace(noise.with_fewer_loops(len(snooping.blunders)), scale=scale, sigma=sigma)


def check_unused(settings: Settings) -> Iterator[str]:
    """Yield a warning for each setting that the chosen method ignores."""
    smooths = settings.method in (Method.SMOOTH_L2, Method.SMOOTH_L1)
    if settings.ensemble and not smooths:
        yield tr("The ensemble applies only to the smooth methods, so it was not used.")
    uses_given = smooths and settings.tradeoff == Tradeoff.GIVEN and not settings.ensemble
    if settings.smoothing is not None and not uses_given:
        yield tr(
            "The given λ was not used. To use it, choose a smooth method and set “Amount of "
            "smoothing” (TRADEOFF) to “The given λ”."
        )


def check_departure(network: Network, part: Array, shift: Array, error: Array) -> tuple[str, ...]:
    """Warn if smoothing has moved the potentials by far more than their standard errors."""
    mean_of_part = np.bincount(part - 1, shift) / np.bincount(part - 1)
    shift = shift - mean_of_part[part - 1]
    rms_shift = np.sqrt(np.mean(shift**2))
    rms_error = np.sqrt(np.mean(error**2))
    worst = int(np.argmax(np.abs(shift)))
    all_moved = rms_shift > _MAX_RMS_SHIFT * rms_error > 0
    one_moved = abs(shift[worst]) > _MAX_STATION_SHIFT * error.max() > 0
    if not (all_moved or one_moved):
        return ()
    return (
        tr(
            "Smoothing moved the potentials from least squares by {moved:.3g} mV RMS ({worst:.3g} "
            "mV at station {name}), far more than their standard error of {allowed:.3g} mV RMS. It "
            "has either removed blunders or flattened real anomalies: compare with least squares.",
            moved=rms_shift,
            worst=abs(shift[worst]),
            name=network.names[worst],
            allowed=rms_error,
        ),
    )
