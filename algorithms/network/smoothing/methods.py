"""The four methods of adjustment, and how each chooses its smoothing."""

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
from ..quality.blunders import Culprits
from ..quality.noise import Noise
from ..quality.snooping import Screening
from ..topology import Network
from . import tradeoff as minsley_l2
from .robust import solve_robust
from .roughness import trusted_readings
from .tikhonov import Penalised


class Method(IntEnum):
    LEAST_SQUARES = 0
    SMOOTH_L2 = 1
    SMOOTH_L1 = 2
    ROBUST = 3


class Tradeoff(IntEnum):
    """How the smooth methods choose λ."""

    TARGET_MISFIT = 0
    L_CURVE = 1
    GIVEN = 2


@dataclass(frozen=True)
class Settings:
    method: Method = Method.LEAST_SQUARES
    tradeoff: Tradeoff = Tradeoff.TARGET_MISFIT
    #: λ, for `Tradeoff.GIVEN`.
    smoothing: float | None = None
    #: Multiplies the misfit that Gaussian noise would give, to make the target.
    misfit_factor: float = 1.0
    #: Adjust fixed-base runs as steps along the walk, not as measured.
    spread_closure: bool = False
    #: For the smooth methods: average over several noise levels and target misfits.
    ensemble: bool = False
    offsets: Offsets = Offsets.IF_SHOWN

    @property
    def norm(self) -> int:
        return 1 if self.method == Method.SMOOTH_L1 else 2


def fit_potentials(
    problem: Problem,
    plain: LeastSquares,
    noise: Noise,
    screening: Screening,
    culprits: Sequence[Culprits],
    settings: Settings,
    progress: Progress,
) -> minsley_l2.Smoothed:
    start = plain.potential[1:]
    if settings.method == Method.LEAST_SQUARES or not len(start):
        return minsley_l2.Smoothed(start, 0.0)
    if settings.method == Method.ROBUST:
        return _fit_robustly(problem, plain, noise, screening.scale, culprits, progress)
    tradeoff = Tradeoff.TARGET_MISFIT if settings.ensemble else settings.tradeoff
    if tradeoff == Tradeoff.TARGET_MISFIT and not noise.scale > 0:
        warning = tr(
            "A target misfit needs the noise of a reading, and the loops cannot give it. "
            "No smoothing was applied (λ = 0). Give the noise to smooth."
        )
        return minsley_l2.Smoothed(start, 0.0, (warning,))
    # A blunder would raise an estimate of the noise, and the smoothing with it.
    sigma = (screening.scale if screening.scale > 0 else 1.0) * np.sqrt(problem.variance)
    system = Penalised(problem, sigma, start, problem.roughness)
    if tradeoff == Tradeoff.L_CURVE:
        return minsley_l2.smooth_at_corner(system, settings.norm, progress)
    if tradeoff == Tradeoff.GIVEN:
        if settings.smoothing is None or not settings.smoothing >= 0:
            raise InputError(tr("Give a λ of 0 or more, or choose another way to set it."))
        return minsley_l2.smooth_with(system, settings.norm, settings.smoothing, progress)
    if not settings.misfit_factor > 0:
        raise InputError(tr("The misfit factor must be above zero. The usual value is 1."))
    target = settings.misfit_factor * minsley_l2.expected_misfit(len(problem.value), settings.norm)
    if settings.ensemble:
        systems = [
            Penalised(problem, n * sigma, start, problem.roughness)
            for n in minsley_l2.ENSEMBLE_NOISES
        ]
        return minsley_l2.smooth_ensemble(systems, settings.norm, target, progress)
    return minsley_l2.smooth_to_target(system, settings.norm, target, progress)


def _fit_robustly(
    problem: Problem,
    plain: LeastSquares,
    noise: Noise,
    from_loops: float,
    culprits: Sequence[Culprits],
    progress: Progress,
) -> minsley_l2.Smoothed:
    start = plain.potential[1:]
    if not noise.scale > 0:
        warning = tr(
            "The robust method needs the noise of a reading, and the loops cannot give it. "
            "The result is that of least squares. Give the noise to go further."
        )
        return minsley_l2.Smoothed(start, 0.0, (warning,))
    most = from_loops * noise.without(len(culprits)).widening
    trusted = trusted_readings(problem, plain, most, culprits)
    if noise.given or trusted.mean() > 0.1:
        return solve_robust(problem, start, from_loops, True, trusted, progress)
    # Rough ground looks like noise, so the loops set a ceiling on any estimate of it.
    ceiling = from_loops * (1.2 + 4 / np.sqrt(problem.redundancy))
    fit = solve_robust(problem, start, ceiling, False, trusted, progress)
    if fit.scale < 0.99 * ceiling:
        return fit
    # A fit at the ceiling has taken real steps for noise.
    return solve_robust(problem, start, from_loops, True, trusted, progress)


def noise_without_blunders(
    problem: Problem, screened: Screening, noise: Noise, fit: minsley_l2.Smoothed
) -> Noise:
    residual = problem.value - problem.design @ fit.potential
    blunder = np.abs(residual) > 6 * fit.scale * np.sqrt(problem.variance)
    if not blunder.any():
        return noise
    # The fit's own scale runs low on smooth ground, so it serves only if no sound loops are left.
    scale = max(screened.scale, fit.scale) if screened.faults else fit.scale
    sigma = noise.sigma * scale / noise.scale
    return replace(noise.without(len(screened.faults)), scale=scale, sigma=sigma)


def check_unused(settings: Settings) -> Iterator[str]:
    smooths = settings.method in (Method.SMOOTH_L2, Method.SMOOTH_L1)
    if settings.ensemble and not smooths:
        yield tr("The ensemble applies only to the smooth methods, so it was not used.")
    uses_given = smooths and settings.tradeoff == Tradeoff.GIVEN and not settings.ensemble
    if settings.smoothing is not None and not uses_given:
        yield tr("The given λ was not used. It needs a smooth method, with TRADEOFF set to it.")


def check_departure(network: Network, part: Array, shift: Array, error: Array) -> tuple[str, ...]:
    """Warn if smoothing has moved the potentials by far more than their errors."""
    shift = shift - (np.bincount(part - 1, shift) / np.bincount(part - 1))[part - 1]
    moved, allowed = np.sqrt(np.mean(shift**2)), np.sqrt(np.mean(error**2))
    worst = int(np.argmax(np.abs(shift)))
    if not (moved > 3 * allowed > 0 or abs(shift[worst]) > 8 * error.max() > 0):
        return ()
    return (
        tr(
            "Smoothing moved the potentials from least squares by {moved:.3g} mV RMS ({worst:.3g} "
            "mV at {name}), far more than their errors of {allowed:.3g} mV explain. It has either "
            "removed bad readings or shaved real anomalies: compare with least squares.",
            moved=moved,
            worst=abs(shift[worst]),
            name=network.names[worst],
            allowed=allowed,
        ),
    )
