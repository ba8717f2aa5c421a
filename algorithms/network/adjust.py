"""One consistent potential per station from a network of readings.

Least squares is solved first, for the errors, the noise and the stretches that close badly. The
smooth and robust methods start from it and change only the potentials.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..language import tr
from ..progress import Progress, silent, stage
from . import smooth
from .chains import find_chains
from .datum import Constraints
from .least_squares import LeastSquares, solve_least_squares
from .noise import Noise, assess_noise
from .penalised import Penalised
from .problem import Problem, pose
from .readings import Readings
from .robust import solve_robust
from .screening import Screening, screen
from .topology import Network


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

    @property
    def norm(self) -> int:
        return 1 if self.method == Method.SMOOTH_L1 else 2


@dataclass(frozen=True)
class Adjustment:
    """The result. Errors and redundancies are those of least squares, whatever the method."""

    problem: Problem
    least_squares: LeastSquares
    #: The noise behind the errors. A robust fit leaves its blunders out of an estimate of it.
    noise: Noise
    #: The stretches that close badly.
    screening: Screening
    robust: bool
    #: For each station: mV, its standard error relative to the part's zero, and the part.
    potential: Array
    standard_error: Array
    part: Array
    #: For each reading: read minus adjusted, and the σ that was given or estimated.
    residual: Array
    reading_sigma: Array
    #: The least-squares residual over its own standard deviation; NaN in no loop.
    standardised: Array
    redundancy: Array
    misfit: float
    #: λ, and the L-curve (columns of λ, misfit and roughness) if one was traced.
    smoothing: float
    curve: Array | None
    #: An ensemble's lowest and highest potential at each station, shape (2, stations).
    envelope: Array | None
    warnings: tuple[str, ...]

    @cached_property
    def relative_error(self) -> Array:
        """Each station's standard error against the mean of its part, which no reference moves."""
        plain, node, part = self.least_squares, self.problem.datum.node, self.part - 1
        size = np.bincount(part)
        with_mean = plain.spread(np.bincount(node, 1 / size[part]))[node]
        of_mean = np.bincount(part, with_mean) / size
        variance = plain.potential_variance[node] - 2 * with_mean + of_mean[part]
        return self.noise.scale * np.sqrt(np.maximum(variance, 0))

    def difference(self, rear: Array, front: Array) -> Array:
        """V(front) − V(rear); NaN where a station is −1, or the two have no common zero."""
        datum = self.problem.datum
        zero = np.where(np.isin(self.part, self.part[datum.known]), 0, self.part)
        comparable = (rear >= 0) & (front >= 0) & (zero[rear] == zero[front])
        return np.where(comparable, self.potential[front] - self.potential[rear], np.nan)


def adjust_network(
    network: Network,
    readings: Readings,
    constraints: Constraints | None = None,
    settings: Settings | None = None,
    progress: Progress = silent,
) -> Adjustment:
    """Give each station one potential in mV, and its standard error.

    The potentials V minimise

        Σ |(reading − (V[front] − V[rear])) / σ|^p + λ ‖W V‖²

    Least squares has p = 2 and λ = 0. The smooth methods of Minsley et al. (2008) have p = 2
    or 1, and W is a second difference along the lines. The errors of the readings are taken as
    independent, and the ground's potential as steady during the survey.

    A triangle that misses by 3 mV gives each of its readings a third of that:

    >>> network = build_network([(0, 0), (50, 0), (0, 50)], [(50, 0), (0, 50), (0, 0)])
    >>> result = adjust_network(network, Readings([10, 5, -18], sigma=1.0))
    >>> result.potential.round(2).tolist(), result.standard_error.round(2).tolist()
    ([0.0, 11.0, 17.0], [0.0, 0.82, 0.82])
    """
    settings = settings or Settings()
    problem = pose(network, readings, constraints or Constraints(), settings.spread_closure)
    datum = problem.datum
    split = 0.95 if settings.method == Method.LEAST_SQUARES else 0.2
    chains = find_chains(datum.node[problem.rear], datum.node[network.front], datum.node_count)
    plain = solve_least_squares(chains, problem.value, problem.variance, stage(progress, 0, split))
    noise = assess_noise(problem, plain, given=readings.sigma is not None)
    screening = screen(problem, plain, noise)
    fit = _fit(problem, plain, noise, screening, settings, stage(progress, split, 1))
    robust = settings.method == Method.ROBUST
    if robust and not noise.given and fit.scale > 0:
        noise = _noise_without_blunders(problem, screening, noise, fit)
    sigma = noise.scale * np.sqrt(problem.variance)
    error = noise.scale * np.sqrt(plain.potential_variance[datum.node])
    potential = datum.potentials(fit.potential)
    unsmoothed = settings.method == Method.LEAST_SQUARES
    adjusted_residual = (
        plain.residual if unsmoothed else problem.value - problem.design @ fit.potential
    )
    residual = adjusted_residual
    if settings.spread_closure:
        residual = problem.measured - (potential[network.front] - potential[network.rear])
    departure = potential - plain.potential[datum.node] - datum.offset
    return Adjustment(
        problem,
        plain,
        noise,
        screening,
        robust,
        potential,
        error,
        datum.part,
        residual,
        sigma,
        standardised=_ratio(plain.residual, sigma * np.sqrt(plain.redundancy)),
        redundancy=plain.redundancy,
        misfit=smooth.misfit(_ratio(adjusted_residual, sigma), settings.norm),
        smoothing=fit.smoothing,
        curve=fit.curve,
        envelope=None if fit.envelope is None else np.array([*map(datum.potentials, fit.envelope)]),
        warnings=(
            *network.warnings,
            *datum.warnings,
            *noise.warnings,
            *fit.warnings,
            *_check_unused(settings),
            *(
                ()
                if robust or not fit.smoothing > 0
                else _check_departure(network, datum.part, departure, error)
            ),
        ),
    )


def _ratio(top: Array, bottom: Array) -> Array:
    return np.divide(top, bottom, out=np.full(len(top), np.nan), where=np.nan_to_num(bottom) > 0)


def _fit(
    problem: Problem,
    plain: LeastSquares,
    noise: Noise,
    screening: Screening,
    settings: Settings,
    progress: Progress,
) -> smooth.Smoothed:
    start = plain.potential[1:]
    if settings.method == Method.LEAST_SQUARES or not len(start):
        return smooth.Smoothed(start, 0.0)
    if settings.method == Method.ROBUST:
        return _fit_robustly(problem, start, noise, screening.scale, progress)
    tradeoff = Tradeoff.TARGET_MISFIT if settings.ensemble else settings.tradeoff
    if tradeoff == Tradeoff.TARGET_MISFIT and not noise.scale > 0:
        warning = tr(
            "A target misfit needs the noise of a reading, and the loops cannot give it. "
            "No smoothing was applied (λ = 0). Give the noise to smooth."
        )
        return smooth.Smoothed(start, 0.0, (warning,))
    # A blunder would raise an estimate of the noise, and the smoothing with it.
    sigma = (screening.scale if screening.scale > 0 else 1.0) * np.sqrt(problem.variance)
    system = Penalised(problem, sigma, start, problem.roughness)
    if tradeoff == Tradeoff.L_CURVE:
        return smooth.smooth_at_corner(system, settings.norm, progress)
    if tradeoff == Tradeoff.GIVEN:
        if settings.smoothing is None or not settings.smoothing >= 0:
            raise InputError(tr("Give a λ of 0 or more, or choose another way to set it."))
        return smooth.smooth_with(system, settings.norm, settings.smoothing, progress)
    if not settings.misfit_factor > 0:
        raise InputError(tr("The misfit factor must be above zero. The usual value is 1."))
    target = settings.misfit_factor * smooth.expected_misfit(len(problem.value), settings.norm)
    if settings.ensemble:
        systems = [
            Penalised(problem, n * sigma, start, problem.roughness) for n in smooth.ENSEMBLE_NOISES
        ]
        return smooth.smooth_ensemble(systems, settings.norm, target, progress)
    return smooth.smooth_to_target(system, settings.norm, target, progress)


def _fit_robustly(
    problem: Problem, start: Array, noise: Noise, from_loops: float, progress: Progress
) -> smooth.Smoothed:
    if not noise.scale > 0:
        warning = tr(
            "The robust method needs the noise of a reading, and the loops cannot give it. "
            "The result is that of least squares. Give the noise to go further."
        )
        return smooth.Smoothed(start, 0.0, (warning,))
    if noise.given:
        return solve_robust(problem, start, 1.0, True, progress)
    # Rough ground looks like noise, so the loops set a ceiling on any estimate of it.
    ceiling = from_loops * (1.2 + 4 / np.sqrt(problem.redundancy))
    fit = solve_robust(problem, start, ceiling, False, progress)
    if fit.scale < 0.99 * ceiling:
        return fit
    # A fit at the ceiling has taken real steps for noise.
    return solve_robust(problem, start, from_loops, True, progress)


def _noise_without_blunders(
    problem: Problem, screened: Screening, noise: Noise, fit: smooth.Smoothed
) -> Noise:
    residual = problem.value - problem.design @ fit.potential
    blunder = np.abs(residual) > 6 * fit.scale * np.sqrt(problem.variance)
    if not blunder.any():
        return noise
    # The fit's own scale runs low on smooth ground, so it serves only if no sound loops are left.
    scale = max(screened.scale, fit.scale) if screened.faults else fit.scale
    return replace(noise, scale=scale, sigma=noise.sigma * scale / noise.scale)


def _check_unused(settings: Settings) -> Iterator[str]:
    smooths = settings.method in (Method.SMOOTH_L2, Method.SMOOTH_L1)
    if settings.ensemble and not smooths:
        yield tr("The ensemble applies only to the smooth methods, so it was not used.")
    uses_given = smooths and settings.tradeoff == Tradeoff.GIVEN and not settings.ensemble
    if settings.smoothing is not None and not uses_given:
        yield tr("The given λ was not used. It needs a smooth method, with TRADEOFF set to it.")


def _check_departure(network: Network, part: Array, shift: Array, error: Array) -> tuple[str, ...]:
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
